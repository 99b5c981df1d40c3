/**
 * Measures, and writes the figures into the README and the manual.
 *
 *     deno task bench:report [runs] [parts…] [--folder FOLDER]
 *
 * Each figure is the median of `runs`, 3 by default. Without `parts` it runs all of report/parts.js.
 * A part rewrites only its own figures, as soon as it is done. Its results are also kept in the
 * folder, with the packages that are installed, so that 0 runs write the pages again from those.
 *
 * With `WEIR_BENCH=quick` it only tries the report: one short round, written to a copy of the pages.
 */
import { cpSync, existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { DENO, ROOT, run } from "../package/installs/project.js";
import { CORPUS } from "./corpus.js";
import { IS_QUICK } from "./measure.js";
import { checkHeadlines } from "./report/headlines.js";
import { publish } from "./report/pages.js";
import { PARTS } from "./report/parts.js";
import { install } from "./report/runtimes.js";
import { medians } from "./report/results.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: "string" } },
});
const runs = /^\d+$/.test(positionals[0]) ? Number(positionals.shift()) : IS_QUICK ? 1 : 3;
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!parts.every((part) => Object.hasOwn(PARTS, part))) {
  throw new Error(`The parts are: ${Object.keys(PARTS).join(", ")}`);
}
if (runs > 0 && !CORPUS) {
  throw new Error("Set WEIR_CORPUS: the pages say that their figures come from real data");
}

const folder = resolve(values.folder ?? `${homedir()}/.cache/weir-bench`);
const kept = `${folder}/${IS_QUICK ? "quick" : "results"}`;
const pages = IS_QUICK ? `${kept}/` : ROOT;
mkdirSync(kept, { recursive: true });
if (IS_QUICK) {
  for (const name of ["README.md", "docs"]) cpSync(ROOT + name, pages + name, { recursive: true });
}

/** Saves after each run, so that a report that is stopped loses little. */
async function measure(part, file) {
  const samples = [], start = performance.now();
  while (samples.length < runs) {
    console.error(`${part}, run ${samples.length + 1} of ${runs}`);
    samples.push(await PARTS[part](folder));
    Deno.writeTextFileSync(file, JSON.stringify(medians(samples)));
  }
  console.error(`${part} took ${Math.round((performance.now() - start) / 1000)} s`);
}

if (runs > 0) {
  await checkHeadlines();
  await install(folder);
}
for (const part of parts) {
  const file = `${kept}/${part}.json`;
  try {
    if (runs > 0) await measure(part, file);
    if (!existsSync(file)) throw new Error(`there are no results in ${kept}`);
    const written = publish(pages, part, JSON.parse(Deno.readTextFileSync(file)));
    await run(pages, DENO, "fmt", "--quiet", "--no-config", "--line-width=100", ...written);
  } catch (error) {
    console.error(`${part} keeps its old figures: ${error.message}`);
    Deno.exitCode = 1;
  }
}
console.error(`The pages are in ${pages}`);
