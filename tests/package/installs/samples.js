// `deno test --doc` runs the manual's samples on Deno. This runs them on the oldest Node.
import { assert } from "@std/assert";
import { pathToFileURL } from "node:url";
import { samples } from "../pages.js";
import { installed, needsNpm, ROOT, run, runtimePath } from "./project.js";

/** The oldest Node lacks `JSON.rawJSON`. */
const NEEDS_DENO = /\bDeno\.|\brawJSON\b/;

Deno.test("the manual's samples run on Node, unless they need Deno", needsNpm(), async (t) => {
  const folder = await installed();
  const portable = samples(pathToFileURL(ROOT), "ts", "js").filter((s) => !NEEDS_DENO.test(s.text));
  assert(portable.length > 0);
  const files = portable.map((_, index) => `sample_${index}`);
  portable.forEach(({ text }, index) =>
    Deno.writeTextFileSync(`${folder}/${files[index]}.ts`, text)
  );
  await run(
    folder,
    `${folder}/node_modules/.bin/esbuild`,
    ...files.map((file) => `${file}.ts`),
    ...["--bundle", "--format=esm", "--platform=node", "--target=node20", "--outdir=."],
    "--external:@weir/parsers",
    `--alias:@std/assert=${ROOT}tests/support/std/assert.js`,
  );
  for (const [index, { place }] of portable.entries()) {
    await t.step(place, () => run(folder, runtimePath(folder, "node"), `${files[index]}.js`));
  }
});
