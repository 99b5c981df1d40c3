/** `deno task bench [words]`: runs the suites whose names hold the words, and prints ratios. */
import process from "node:process";
import { geometricMean, measure } from "./measure.js";
import { SUITES } from "./suites.js";

const filter = process.argv.slice(2).join(" ").toLowerCase();
for (const suite of SUITES.filter(({ name }) => name.toLowerCase().includes(filter))) {
  console.log(`\n${suite.name}`);
  const ratios = [];
  for (const [name, prepare] of Object.entries(suite.workloads)) {
    const { bytes, items, contenders } = prepare();
    const { weir, ...peers } = await measure(contenders);
    ratios.push(Math.min(...Object.values(peers)) / weir);
    const each = Object.entries(peers).map(([peer, ms]) => `${(ms / weir).toFixed(2)}x ${peer}`);
    const speed = `${(bytes / weir / 1e3).toFixed(0)} MB/s, ${(weir * 1e6 / items).toFixed(0)} ns`;
    console.log(`  ${name.padEnd(22)} ${speed.padEnd(24)} ${each.join(", ")}`);
  }
  console.log(`  geometric mean against the fastest peer: ${geometricMean(ratios).toFixed(2)}x`);
}
