import { assert, assertEquals } from "@std/assert";
import { readdirSync } from "node:fs";
import { systemTest } from "../support/needs.js";
import { deadLinks } from "./pages.js";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => Deno.readTextFileSync(new URL(path, ROOT));
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, ROOT), { recursive: true })
    .filter((name) => name.endsWith(ending)).map((name) => folder + name);

systemTest("the manual lists every error code in the source", () => {
  const code =
    /"((?:bad|cut|extra|conflicting|unsupported)-[a-z0-9-]+|[a-z-]+-(?:limit|timeout))"/g;
  const codes = filesIn("src/", ".ts").flatMap((file) => [...read(file).matchAll(code)]);
  const manual = filesIn("docs/", ".md").map(read).join("\n");
  assert(codes.length > 30);
  assertEquals(codes.map(([, name]) => name).filter((name) => !manual.includes(`\`${name}\``)), []);
});

systemTest("every link in the README and the manual leads to a file", () => {
  assertEquals(deadLinks(ROOT), []);
});
