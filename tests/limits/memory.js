/** Runs rows of memory_cases.js in a small heap, from the index that it is given, and reports. */
import { bytesOf } from "../support/cuts.js";
import { FUNCTIONS, READERS } from "./memory_cases.js";
import { byteByByte } from "./shapes.js";

const [large, tiny, first] = Deno.args.map(Number);

function inUse() {
  // The second collection waits for the first to have freed its arrays.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

/** `held` is what the reader has in memory when nearly all of the input has come. */
async function inTinyPieces(make, use) {
  const bytes = bytesOf(make(tiny)), before = inUse();
  let held;
  function* watched() {
    yield* byteByByte(bytes.subarray(0, -16));
    held = inUse() - before;
    yield* byteByByte(bytes.subarray(-16));
  }
  return { tiny: (await use(watched())).length, held };
}

const runs = [
  ...READERS.map(([, make, use]) => async () => ({
    large: (await use([bytesOf(make(large))])).length,
    ...await inTinyPieces(make, use),
  })),
  ...FUNCTIONS.map(([, make, use]) => async () => ({ large: (await use(make(large))).length })),
];

for (const run of runs.slice(first)) {
  console.log(JSON.stringify(await run().catch((error) => ({ error: String(error) }))));
}
