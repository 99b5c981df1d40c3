/**
 * A step is a move to a value on a path: which path selects that value, or `NO_MATCH`; how many keys
 * lead to it; the last of those, as an index or `BY_KEY`; and its offset. A long line may hold
 * millions, so each number takes only the bytes that it needs: seven bits in each, lowest first, with
 * the top bit set in all but the last. 300 is `AC 02`.
 */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import { NO_MATCH } from "../../core/path.ts";
import type { ByteBuffer } from "./byte_buffer.ts";

const MORE = 0x80;

/** Four numbers of 53 bits. */
const LONGEST_STEP = 32;

/** In place of an index: the step is to the value that the one before it has led to. */
export const SAME_PLACE = BY_KEY - 1;

/**
 * In place of an index, and only for the refiner: a mend has put the copy of a held value out of step
 * with the input. In place of the depth is the position in that copy which has this offset.
 */
export const SHIFT = BY_KEY - 2;

export function writeStep(
  steps: ByteBuffer,
  match: number,
  depth: number,
  index: number,
  offset: number,
): void {
  const bytes = steps.reserve(LONGEST_STEP);
  let at = writeNumber(bytes, steps.length, match - NO_MATCH);
  at = writeNumber(bytes, at, depth);
  at = writeNumber(bytes, at, index - SHIFT);
  steps.length = writeNumber(bytes, at, offset);
}

/** Returns where the number ends. */
function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  // Division, since an offset may not fit in 32 bits.
  for (; value >= MORE; value = Math.floor(value / MORE)) bytes[at++] = value & 0x7f | MORE;
  bytes[at] = value;
  return at + 1;
}

export class StepReader {
  match = 0;
  depth = 0;
  index = 0;
  offset = 0;
  #bytes: Uint8Array = NO_BYTES;
  #at = 0;

  open(steps: Uint8Array): void {
    this.#bytes = steps;
    this.#at = 0;
  }

  /** Moves to the next step, if there is one. */
  next(): boolean {
    if (this.#at >= this.#bytes.length) return false;
    this.match = this.#readNumber() + NO_MATCH;
    this.depth = this.#readNumber();
    this.index = this.#readNumber() + SHIFT;
    this.offset = this.#readNumber();
    return true;
  }

  #readNumber(): number {
    for (let value = 0, scale = 1;; scale *= MORE) {
      const byte = this.#bytes[this.#at++];
      value += (byte & 0x7f) * scale;
      if (byte < MORE) return value;
    }
  }
}
