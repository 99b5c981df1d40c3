/** JSON's kernel, which grammar/json.wat describes, and the two searches that need no tape. */
import * as layout from "../../../gen/json_kernel.ts";
import type { Input } from "../../core/input.ts";
import { Kernel } from "../../core/kernel.ts";
import { decodeLoosely } from "../../core/utf8.ts";
import { Byte } from "./syntax.ts";

interface Calls {
  tokens(
    at: number,
    end: number,
    origin: number,
    phase: number,
    nesting: number,
    limit: number,
    floor: number,
    ceiling: number,
    stride: number,
  ): void;
  bounds(at: number, end: number, origin: number, levels: number, enough: number): number;
  lineFeeds(at: number, end: number): number;
}

const kernel = /* @__PURE__ */ new Kernel<Calls>(layout);
const FIRST_BOUND = layout.COMMAS;

export const tape: Kernel<Calls> = kernel;

/**
 * Lists the closer of the open container, and its commas up to `batch` bytes on. Looks no further
 * than `end`, nor more than `levels` deeper. The window must show `input`. Returns the count.
 */
export function findBounds(input: Input, end: number, levels: number, batch: number): number {
  const { origin } = kernel, at = origin + input.at;
  const stop = origin + Math.min(end, input.end, input.windowEnd);
  return kernel.calls.bounds(at, stop, origin, Math.min(levels, stop), batch && at + batch);
}

/** Where in the chunk the comma or closer lies that `findBounds` has just listed. */
export function bound(index: number): number {
  return kernel.cells[FIRST_BOUND + index];
}

/**
 * What lies between two places in the chunk, as the text of an array. The brackets are put in the
 * window for a moment, because joining them to the text would copy it once more.
 */
export function arrayText(before: number, after: number): string {
  const { bytes, origin } = kernel, opener = origin + before, closer = origin + after;
  const first = bytes[opener], last = bytes[closer];
  bytes[opener] = Byte.BeginArray;
  bytes[closer] = Byte.EndArray;
  const text = decodeLoosely(bytes, opener, closer + 1);
  bytes[opener] = first;
  bytes[closer] = last;
  return text;
}

/** How many line feeds `chunk[from, to)` has. If the window is the input's, it must hold them. */
export function countLineFeeds({ id, chunk }: Input, from: number, to: number): number {
  if (kernel.owner === id) return kernel.calls.lineFeeds(kernel.origin + from, kernel.origin + to);
  let count = 0;
  for (let at = from; at < to; at++) if (chunk[at] === Byte.LineFeed) count++;
  return count;
}
