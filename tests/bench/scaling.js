/**
 * `deno run tests/bench/scaling.js [filter]`: what ten times the input costs, as a ratio, for each
 * shape that a limit guards. About 10 is linear, and about 100 is quadratic.
 */
import { cpuUsage } from "node:process";
import { byteByByte, finite, SHAPES } from "../limits/shapes.js";

const ROUNDS = 5;
const ROUND_MS = 10;

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function busyMs() {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

async function timePerPass(run) {
  const start = busyMs();
  let passes = 0;
  do {
    await run();
    passes++;
  } while (busyMs() - start < ROUND_MS);
  return (busyMs() - start) / passes;
}

/** Of the best times, since noise only ever adds. */
async function ratio(shape, cut) {
  const inputs = [shape.count, Math.round(shape.count / 10)].map((count) => finite(shape, count));
  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, input] of inputs.entries()) {
      best[index] = Math.min(best[index], await timePerPass(() => shape.read(cut(input))));
    }
  }
  return (best[0] / best[1]).toFixed(1);
}

function printRow(name, whole, bytewise) {
  console.log(name.padEnd(40) + whole.padStart(8) + bytewise.padStart(10));
}

const [filter = ""] = Deno.args;
printRow("", "whole", "bytewise");
for (const shape of SHAPES) {
  if (shape.tail === undefined || !shape.name.includes(filter)) continue;
  const whole = await ratio(shape, (input) => [input]);
  printRow(shape.name, whole, shape.isWhole ? "" : await ratio(shape, byteByByte));
}
