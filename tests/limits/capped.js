/** Runs in a process with a small heap, and prints one line of JSON for each shape that it tries. */
import { byteByByte, endless, finite, REFUSED, TRICKLED } from "./shapes.js";

const LARGE = 1024 * 1024;

/** Typed arrays lie outside the capped heap, so they are counted here. */
function arrayBytes() {
  return Deno.memoryUsage().external;
}

async function refusal(shape) {
  const { name, read, within = 0 } = shape;
  // One unit at a time shows where the refusal comes, but would take too long for large limits.
  const repeats = within > LARGE ? 16_384 : 1;
  // The second collection waits for the first to have freed its arrays.
  globalThis.gc();
  globalThis.gc();
  const before = arrayBytes();
  let accepted = 0, held = 0;
  function* watched() {
    for (const chunk of endless(shape, repeats)) {
      try {
        yield chunk;
      } finally {
        if (repeats > 1 || accepted === 0) held = Math.max(held, arrayBytes() - before);
      }
      accepted += chunk.length;
      if (accepted > within + LARGE) return;
    }
  }
  try {
    await read(watched());
    return { name, accepted, held };
  } catch (error) {
    return { name, code: error.code ?? String(error), accepted, held };
  }
}

const tasks = {
  async refuse() {
    for (const shape of REFUSED) {
      console.log(JSON.stringify(await refusal(shape)));
    }
  },
  async trickle() {
    for (const shape of TRICKLED) {
      await shape.read(byteByByte(finite(shape, shape.count)));
      console.log(JSON.stringify({ name: shape.name }));
    }
  },
};

await tasks[Deno.args[0]]();
