/** Times contenders in alternating rounds, so that a noisy machine slows them all alike. */

import { env } from "node:process";

/** With `WEIR_BENCH=quick` a benchmark only shows that it runs, and its figures mean nothing. */
export const IS_QUICK = env.WEIR_BENCH === "quick";

const WARM_UP_MS = 200;
const ROUND_MS = IS_QUICK ? 0 : 10;
const ROUNDS = IS_QUICK ? 1 : 15;

/** Returns each contender's median time for one pass, in milliseconds. */
export async function measure(contenders) {
  const entries = Object.entries(contenders);
  const counts = [];
  for (const [, run] of entries) counts.push(await run());
  if (!(counts[0] > 0) || counts.some((count) => count !== counts[0])) {
    throw new Error(`the contenders did different work: ${Object.keys(contenders)} = ${counts}`);
  }
  if (!IS_QUICK) { for (const [, run] of entries) await timePerPass(run, WARM_UP_MS); }
  const times = entries.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [, run]] of entries.entries()) {
      times[index].push(await timePerPass(run, ROUND_MS));
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index])]));
}

async function timePerPass(run, leastMs) {
  const start = performance.now();
  let passes = 0;
  do {
    await run();
    passes++;
  } while (performance.now() - start < leastMs);
  return (performance.now() - start) / passes;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
