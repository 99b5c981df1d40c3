/**
 * A part's results have a list of comparisons for each runtime. A comparison is `{ suite, peer,
 * rows }`, and a row is a workload's name and Weir's speed as a multiple of the peer's.
 */
import { median } from "../measure.js";

/** Joins the results of several runs of one part. */
export function medians(samples) {
  const joined = structuredClone(samples[0]);
  for (const [runtime, comparisons] of Object.entries(joined)) {
    for (const [at, { rows }] of comparisons.entries()) {
      for (const [index, row] of rows.entries()) {
        row[1] = median(samples.map((sample) => sample[runtime][at].rows[index][1]));
      }
    }
  }
  return joined;
}

/** The rows of a suite against its first peer, or undefined if it is not among these results. */
export function rowsOf(results, runtime, suite) {
  return results[runtime]?.find((comparison) => comparison.suite === suite)?.rows;
}

/** Without a `workload`, this is the suite's last row, which is the mean of any others. */
export function ratioOf(results, runtime, suite, workload) {
  return rowsOf(results, runtime, suite)?.findLast(([name]) => name === (workload ?? name))?.[1];
}
