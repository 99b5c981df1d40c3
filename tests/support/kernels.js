/** Ways to make the kernels' rare cases common. */
import { useWebAssembly } from "../../src/core/kernel.ts";
import { tape as http } from "../../src/http/parsing/tape.ts";
import { tape as json } from "../../src/json/tokens/tape.ts";
import { variable } from "./needs.js";

const KERNELS = [http, json];

/** False in the run of the suite that `without_kernels.js` is loaded ahead of. */
const ARE_ON = variable("WEIR_KERNEL") !== "off";

export function withKernels(areOn, run) {
  useWebAssembly(areOn);
  try {
    return run();
  } finally {
    useWebAssembly(ARE_ON);
  }
}

/** Runs with windows of `size` bytes, so that many tokens cross an edge. */
export function withWindows(size, run) {
  const sizes = KERNELS.map(({ firstWindow, laterWindow }) => ({ firstWindow, laterWindow }));
  for (const kernel of KERNELS) kernel.firstWindow = kernel.laterWindow = size;
  try {
    return withKernels(true, run);
  } finally {
    KERNELS.forEach((kernel, index) => Object.assign(kernel, sizes[index]));
  }
}

/** A function that pulls one token of `bytes` with `parser`, and begins again when they run out. */
export function rival(parser, bytes) {
  return function takeTurn() {
    try {
      if (parser.next() !== null) return;
    } catch (error) {
      if (error.name !== "ParseError") throw error;
    }
    parser.reset();
    parser.feed(bytes);
  };
}
