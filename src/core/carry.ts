/** Holds a token that straddles chunks: its bytes so far, and the registers of its walk. */
import { type Held, marks as registers } from "../../gen/runtime.ts";
import { copy as copyBytes } from "./bytes.ts";
import { copyWalk } from "./walk.ts";

// Engines fold local constants into the code, which they do not do for imports.
const marks = registers, copy = copyBytes;

const FIRST_SIZE = 256;

// Carries are lent from a small pool, so that an idle parser owns none and a cut allocates nothing.
const LARGEST_SPARE = 16 * 1024;
export const MOST_SPARES = 16;
const spares: Carry[] = [];

export class Carry implements Held {
  bytes: Uint8Array = new Uint8Array(FIRST_SIZE);
  view: DataView = new DataView(this.bytes.buffer);
  readonly registers: Int32Array = new Int32Array(marks.length);

  static borrow(): Carry {
    return spares.pop() ?? new Carry();
  }

  giveBack(): void {
    if (this.bytes.length <= LARGEST_SPARE && spares.length < MOST_SPARES) spares.push(this);
  }

  /** Puts `source[start, end)` after the first `held` bytes. No room is made ahead past `most`. */
  append(
    held: number,
    source: Uint8Array,
    start: number,
    end: number,
    most: number = Infinity,
  ): void {
    const length = held + end - start;
    if (length > this.bytes.length) this.#grow(held, length, most);
    copy(source, start, end, this.bytes, held);
  }

  #grow(held: number, length: number, most: number): void {
    const grown = new Uint8Array(Math.max(length, Math.min(this.bytes.length * 2, most)));
    copy(this.bytes, 0, held, grown, 0);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }

  /** Marks are kept as distances from `origin`, the token's start. */
  saveWalk(origin: number): void {
    copyWalk(marks, this.registers, origin);
  }

  restoreWalk(): void {
    copyWalk(this.registers, marks, 0);
  }
}
