/**
 * `deno task bench [words] [--seasoned] [--json]` runs the suites whose names hold the words, and
 * prints Weir's speed as a multiple of each peer's. `--file=json_values` keeps the suites of that
 * file, and `--suite=NAME` the one of exactly that name. Both may be repeated.
 */
import { parseArgs } from "node:util";
import { measure } from "./measure.js";
import { comparisons } from "./ratios.js";
import { season } from "./season.js";
import { allSuites } from "./suites.js";

const flag = { type: "boolean" }, names = { type: "string", multiple: true };
const { values, positionals } = parseArgs({
  options: { seasoned: flag, json: flag, file: names, suite: names },
  allowPositionals: true,
});
const print = values.json ? () => {} : console.log;
const filter = positionals.join(" ").toLowerCase();
const isWanted = ({ name }) => values.suite?.includes(name) ?? name.toLowerCase().includes(filter);

if (values.seasoned) season();
const results = [];
for (const suite of (await allSuites(values.file)).filter(isWanted)) {
  print(`\n${suite.name}`);
  const ratios = {};
  for (const [name, prepare] of Object.entries(suite.workloads)) {
    const { bytes, items, contenders } = prepare();
    const { weir, ...peers } = await measure(contenders);
    ratios[name] = Object.entries(peers).map(([peer, ms]) => [peer, ms / weir]);
    const each = ratios[name].map(([peer, ratio]) => `${ratio.toFixed(2)}x ${peer}`);
    const speed = `${(bytes / weir / 1e3).toFixed(0)} MB/s, ${(weir * 1e6 / items).toFixed(0)} ns`;
    print(`  ${name.padEnd(22)} ${speed.padEnd(24)} ${each.join(", ")}`);
  }
  for (const comparison of comparisons(suite, ratios)) {
    const [mean, ratio] = comparison.rows.at(-1);
    if (comparison.rows.length > 1) print(`  ${mean}: ${ratio.toFixed(2)}x ${comparison.peer}`);
    results.push(comparison);
  }
}
if (values.json) console.log(JSON.stringify(results));
