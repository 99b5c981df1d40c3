/** JSON's kernel. grammar/kernels/json/ describes its calls. */
import { BINARY, TAPE, WINDOW } from "../../../gen/json_kernel.ts";
import type { Input } from "../../core/input.ts";
import { Kernel } from "../../core/kernel.ts";
import * as Byte from "./bytes.ts";

interface Calls {
  tokens(at: number, origin: number, phase: number, nesting: number, limit: number): void;
  lineFeeds(at: number, end: number): number;
  pass(at: number, phase: number, nesting: number, limit: number, floor: number): number;
  build(at: number, phase: number, nesting: number, limit: number, floor: number): number;
  members(at: number, node: number, inObject: number, index: number, limit: number): void;
  documents(at: number, node: number, byLine: number, limit: number): void;
}

const kernel = /* @__PURE__ */ new Kernel<Calls>({ BINARY, TAPE, WINDOW });

export const tape: Kernel<Calls> = kernel;

/** Whether another parser has taken the window while it held the next byte of `input`. */
export function hasLostWindow(input: Input): boolean {
  return input.at < input.windowEnd && !kernel.shows(input);
}

/** How many line feeds `chunk[from, to)` has. If the window is the input's, it must hold them. */
export function countLineFeeds({ id, chunk }: Input, from: number, to: number): number {
  if (kernel.owner === id) return kernel.calls.lineFeeds(kernel.origin + from, kernel.origin + to);
  let count = 0;
  for (let at = from; at < to; at++) if (chunk[at] === Byte.LINE_FEED) count++;
  return count;
}
