// What the packages hold.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deadLinks } from "../pages.js";
import { DENO, emptyProject, installed, needsNpm, ROOT, run, VERSIONS } from "./project.js";

Deno.test("the package can be published to JSR with no warning, and holds no tests or tools", async () => {
  const { stderr } = await run(ROOT, DENO, "publish", "--dry-run", "--allow-dirty");
  assert(!/^warning/im.test(stderr), stderr);
  const prefix = pathToFileURL(ROOT).href;
  const files = stderr.split(/\s+/).filter((word) => word.startsWith(prefix));
  const tops = new Set(files.map((file) => file.slice(prefix.length).split("/")[0]));
  assertEquals([...tops].sort().join(" "), "LICENSE README.md deno.json docs gen mod.ts src");
});

Deno.test("packing prints the tarball's name and nothing else", needsNpm(), async () => {
  const file = `${emptyProject()}/weir.tgz`;
  assertEquals(await run(ROOT, DENO, "task", "-q", "pack", file), { stdout: file, stderr: "" });
});

Deno.test("the tarball has the manual, and no source maps", needsNpm(), async () => {
  const folder = `${await installed()}/node_modules/@weir/parsers/`;
  assertEquals(readdirSync(folder).sort().join(" "), "LICENSE README.md dist docs package.json");
  assertEquals(deadLinks(pathToFileURL(folder)), []);
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|map)$/.test(file)) continue;
    assert(!/sourceMappingURL|"mappings"/.test(Deno.readTextFileSync(folder + file)), file);
  }
});

Deno.test("the README names the oldest runtimes that are checked", () => {
  const [deno, node, bun] = Object.values(VERSIONS).map(([oldest]) =>
    oldest.replace(/(\.0)+$/, "")
  );
  const readme = Deno.readTextFileSync(`${ROOT}README.md`).replaceAll("\n", " ");
  assertStringIncludes(readme, `Deno ${deno}, Node ${node} and Bun ${bun}`);
});
