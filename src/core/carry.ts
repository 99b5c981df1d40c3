/**
 * A buffer for bytes that must outlive their chunk. `Input` keeps a cut token in one, with the
 * state of the tables' walk through it.
 *
 * If a kernel's window already has those bytes, the copy can be **deferred**: the carry notes where
 * they are, and `fetch()` copies them when they are read or the window is about to be overwritten.
 * Most cut lines are finished in the window and never copied.
 */
import { type Machine, marks as registers } from "../../gen/runtime.ts";
import { GrowableBuffer } from "./growable_buffer.ts";
import { NO_BYTES } from "./bytes.ts";
import { beginWalk, copyWalk, walk } from "./walk.ts";

// Engines fold local constants into the code, which they do not do for imports.
const marks = registers;

const FIRST_SIZE = 256;

// Carries are lent from a small pool, so that an idle parser owns none and a cut allocates nothing.
const LARGEST_SPARE = 16 * 1024;
export const MOST_SPARES = 16;
const spares: Carry[] = [];

/** At most one carry has a deferred copy. */
let deferred: Carry | null = null;

export class Carry {
  readonly #buffer = new GrowableBuffer(FIRST_SIZE);
  /** Whether the bytes were held without the tables, which must then walk them from the start. */
  isUnwalked = false;
  /** Where the bytes lie while their copy is deferred. */
  #source: Uint8Array = NO_BYTES;
  #start = 0;
  #end = 0;
  readonly #registers = new Int32Array(marks.length);

  static borrow(): Carry {
    return spares.pop() ?? new Carry();
  }

  /** Makes the deferred copy, if there is one. Call this before a window is overwritten. */
  static fetchDeferred(): void {
    deferred?.fetch();
  }

  get bytes(): Uint8Array {
    return this.#buffer.bytes;
  }

  giveBack(): void {
    this.isUnwalked = false;
    if (deferred === this) deferred = null;
    // The array is empty only if a caller has transferred its buffer.
    const { length } = this.bytes;
    if (length > 0 && length <= LARGEST_SPARE && spares.length < MOST_SPARES) spares.push(this);
  }

  /** Puts `source[start, end)` after the first `held` bytes. Doubling stops at `most` bytes. */
  append(
    held: number,
    source: Uint8Array,
    start: number,
    end: number,
    most: number = Infinity,
  ): void {
    if (deferred === this) deferred = null;
    this.#buffer.length = held;
    this.#buffer.append(source, start, end, most);
  }

  get isDeferred(): boolean {
    return deferred === this;
  }

  /** Notes that the bytes are `source[start, end)`. No other carry may have a deferred copy. */
  defer(source: Uint8Array, start: number, end: number): void {
    deferred = this;
    this.#source = source;
    this.#start = start;
    this.#end = end;
  }

  /** Makes any deferred copy, and returns `bytes`. */
  fetch(): Uint8Array {
    if (deferred === this) this.append(0, this.#source, this.#start, this.#end, Infinity);
    return this.bytes;
  }

  /** The registers are shared, so a walk that has to wait for input keeps its own here. */
  saveWalk(): void {
    copyWalk(marks, this.#registers);
  }

  /** Sets the registers to the state and the marks that `machine` has after the `held` bytes. */
  restoreWalk(machine: Machine, held: number): void {
    if (!this.isUnwalked) return copyWalk(this.#registers, marks);
    beginWalk();
    walk(machine, this.fetch(), 0, held, 0, 0);
    this.isUnwalked = false;
  }
}
