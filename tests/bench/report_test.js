import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { cpSync } from "node:fs";
import { systemTest } from "../support/needs.js";
import { figure, fillIn } from "./report/tables.js";

const PAGE = `Before.
<!-- figures: speed -->

| Call | Deno | Node |
| ---- | ---: | ---: |
| a    | 1.10 | 1.20 |
| gone | 1.30 | 1.40 |

<!-- end of figures -->
After.`;

const table = (name, ...rows) => ({
  name,
  titles: ["Call"],
  columns: ["Deno", "Node"],
  rows: rows.map(([label, ...ratios]) => ({ labels: [label], figures: ratios.map(figure) })),
});

Deno.test("a table keeps the figures that were not measured, and shows losses in bold", () => {
  const rows = [["a", 0.994, undefined], ["b", undefined, 0.996], ["c", undefined, undefined]];
  const lines = fillIn(PAGE, table("speed", ...rows)).page.split("\n");
  assertEquals(lines.slice(5, -3), ["| a | **0.99** | 1.20 |", "| b |  | 1.00 |"]);
  assertEquals([lines[0], lines.at(-1)], ["Before.", "After."]);
  assertThrows(() => fillIn(PAGE, table("size")), Error, "no place");
});

systemTest("one part of the report changes only its own figures in the real pages", async () => {
  const { publish } = await import("./report/pages.js");
  const root = `${Deno.makeTempDirSync()}/`, paths = ["README.md", "docs/performance.md"];
  const rows = (path) =>
    Deno.readTextFileSync(root + path).split("\n").filter((line) => /^\| [^-]/.test(line))
      .map((line) => line.replace(/ +/g, " "));
  try {
    for (const name of ["README.md", "docs"]) {
      cpSync(new URL(`../../${name}`, import.meta.url), root + name, { recursive: true });
    }
    const before = paths.map(rows);
    const results = [{ suite: "serve / Deno.serve", rows: [["GET", 77], ["POST", 88]] }];
    publish(root, "servers", { Deno: results });
    for (const [at, after] of paths.map(rows).entries()) {
      const changed = after.filter((row) => !before[at].includes(row));
      assert(after.length === before[at].length && changed.length === 1, changed.join("\n"));
      assertMatch(changed[0], /`serve`.* 77\.00 /);
    }
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
});
