/**
 * The input of a pull parser: the chunk that it has borrowed, any chunks that were fed early, and
 * the start of a token that a chunk's end has cut. That start is **held** in a buffer of our own,
 * the **carry**, so that the caller can have its chunk back. Each driver owns one `Input`. It is a
 * member and not a base class, so that V8 sees objects of one shape in this code.
 *
 *     carry  |Ho|     chunk  |st: a\r\nAccept…|
 *     before the field is taken:  held = 2, start = -2, at = 0
 *     after it:                   held = 0, start = -2, at = 7, and the carry has "Host: a\r\n"
 *
 * Invariants:
 * - The stream not yet consumed is `held` bytes of the carry, `chunk[at, end)`, then the queue.
 *   While `held > 0`, `at` is 0 and `start` is `-held`.
 * - `base` is the stream offset of `chunk[0]`.
 * - `start` is where the current token begins in `chunk`. It is negative if the token began in an
 *   earlier chunk, and then all of the token lies at the front of the carry. `bytes`, `from` and
 *   the marks hide that difference.
 * - After `park()`, nothing of the caller's is referenced.
 *
 * Drivers read the fields directly, for speed, but change them only through the methods here and
 * those of `Kernel`.
 */
import type { Machine } from "../../gen/runtime.ts";
import { checkBytes, concat, emptyBytes, NO_BYTES as EMPTY } from "./bytes.ts";
import { Carry } from "./carry.ts";
import type { ParseError } from "./error.ts";
import { decodeLatin1 } from "./latin1.ts";
import { Queue } from "./queue.ts";
import { beginWalk, endWalk, isTerminal, leadsOn, shiftMarks, walk } from "./walk.ts";

/**
 * How {@linkcode Input.match} came out. In every case `bytes[from, stoppedAt())` is the token so
 * far; after `"refused"`, `bytes[stoppedAt()]` is the bad byte.
 */
export type Outcome = "matched" | "starved" | "refused" | "too-long" | "cut-short";

/** No chunk or token is longer, which keeps every index a small integer on every engine. */
export const LONGEST = 2 ** 29;

// Engines fold local constants into the code, which they do not do for imports or exports.
const NO_BYTES = EMPTY, LONGEST_CHUNK = LONGEST;

/** Decoding this much costs about as much as two short calls, and covers most HTTP heads. */
const TEXT_WINDOW = 2048;

/** A position before every token, so that nothing counts as decoded. */
const NO_TEXT = -(2 ** 30);

let inputsMade = 0;

export class Input {
  /** Lets a kernel remember whose bytes are in its window, without keeping that parser alive. */
  readonly id: number = ++inputsMade;
  chunk: Uint8Array = NO_BYTES;
  at = 0;
  end = 0;
  start = 0;
  held = 0;
  /** The index in `chunk` at which the last window that a kernel was given ends. */
  windowEnd = 0;
  // -0 makes V8 store this as a double from the start, as it must once a stream passes 2 GiB.
  base = -0;
  /** No more chunks will come. */
  ended = false;
  /** The error that stopped the driver, which it throws again until `reset()`. */
  failure: ParseError | null = null;
  carry: Carry | null = null;
  /** For `tokenText()`: its latest decoding, and the index in `chunk` at which that begins. */
  decoded = "";
  decodedStart = NO_TEXT;
  #queue: Queue<Uint8Array> | null = null;

  /** The array that holds the current token. Callers get it, so it is never the shared empty one. */
  get bytes(): Uint8Array {
    if (this.start < 0 && this.carry !== null) return this.carry.fetch();
    return this.chunk === NO_BYTES ? emptyBytes() : this.chunk;
  }

  /** Where the current token begins in `bytes`. */
  get from(): number {
    return this.start < 0 ? 0 : this.start;
  }

  /** Where the current token ends in `bytes`. */
  get to(): number {
    return this.start < 0 ? this.at - this.start : this.at;
  }

  /** The stream offset of the current token. */
  get offset(): number {
    return this.base + this.start;
  }

  /** The stream offset of `bytes[index]`. */
  offsetOf(index: number): number {
    return this.offset + index - this.from;
  }

  /** Ends the current token: the driver must forget it. */
  feed(chunk: Uint8Array): void {
    // The usual case is spared the call.
    if (!(chunk instanceof Uint8Array)) checkBytes("A chunk", chunk);
    if (this.ended) throw new TypeError("Cannot feed a parser after end(); reset() it first");
    const { length } = chunk;
    if (this.at === this.end && this.#queue === null && length <= LONGEST_CHUNK) {
      this.load(chunk, length);
    } else this.enqueue(chunk);
  }

  private enqueue(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += LONGEST) {
      (this.#queue ??= new Queue()).push(chunk.subarray(at, at + LONGEST));
    }
  }

  /** Says that no more chunks will come. */
  close(): void {
    this.ended = true;
  }

  /** Keeps `error` as the failure, and returns it for the driver to throw. */
  fail(error: ParseError): ParseError {
    return this.failure = error;
  }

  /** Makes `chunk[start, stop)` the current token, and consumes everything before `stop`. */
  setToken(start: number, stop: number): void {
    this.start = start;
    this.at = stop;
  }

  /** Consumes everything before `at`, and leaves an empty token there. */
  moveTo(at: number): void {
    this.start = this.at = at;
  }

  /** Moves on from a used-up chunk to one that was fed early, if there is one. */
  refill(): boolean {
    const queue = this.#queue;
    if (queue === null) return false;
    const chunk = queue.shift()!;
    this.load(chunk, chunk.length);
    if (queue.size === 0) this.#queue = null;
    return true;
  }

  /** Lets go of a used-up chunk. A driver calls this before it returns `null`. */
  park(): null {
    this.leave();
    this.chunk = NO_BYTES;
    this.end = 0;
    if (this.held === 0 && this.carry !== null) {
      this.carry.giveBack();
      this.carry = null;
    }
    return null;
  }

  /** Whether any byte is left, if need be in the next chunk of the queue. If none is, it parks. */
  refillOrPark(): boolean {
    if (this.at < this.end || this.held > 0 || this.#queue !== null && this.refill()) return true;
    this.park();
    return false;
  }

  /** Like `park()` for a parser that has stopped early: what is left is copied for `unread()`. */
  keepRest(): null {
    do this.hold(Infinity); while (this.refill());
    return this.park();
  }

  /** Takes the token that a scanner found from `at` to `stop`, unless it gave up or needs more room. */
  accept(stop: number, room: number): boolean {
    const { at } = this;
    if (stop < 0 || stop - at > room) return false;
    this.start = at;
    this.at = stop;
    return true;
  }

  /**
   * Matches the next token by the tables, or goes on with the one that is held. The token may take
   * `room` bytes, at most `LONGEST`, and may not fire an action in `refused`. After `"starved"`
   * the input is parked. After a failure, nothing of the token is consumed.
   */
  match(machine: Machine, room: number, refused: number): Outcome {
    if (this.held > 0) this.carry!.restoreWalk(machine, this.held);
    else beginWalk();
    let stop = this.at;
    for (;; stop = 0) {
      const start = this.start = this.at - this.held;
      stop = walk(machine, this.chunk, stop, Math.min(this.end, start + room + 1), start, refused);
      if (stop - start > room) return this.settle(stop, "too-long");
      if (stop < this.end || isTerminal(machine)) break;
      this.hold(room);
      if (this.refill()) continue;
      this.park();
      if (this.ended) return this.settle(0, endWalk(machine) ? "matched" : "cut-short");
      if (this.held > 0) this.carry!.saveWalk();
      return "starved";
    }
    if (this.isRefused(machine, stop)) return this.settle(stop + 1, "refused");
    return this.settle(stop, "matched");
  }

  /** Whether the input needs another `feed()` once this chunk is used up. */
  get awaitsFeed(): boolean {
    return !this.ended && this.#queue === null;
  }

  /**
   * Holds the rest of the chunk as part of a cut token, without walking it, and parks. Use it when
   * something quicker than the tables has shown that the token does not end in this chunk. Then go
   * on with `finishHeld()`, or with `match()`, which first walks what is held.
   */
  holdRest(room: number): null {
    this.hold(room);
    if (this.held > 0) this.carry!.isUnwalked = true;
    return this.park();
  }

  /** Ends the held token at `chunk[stop]`, and makes all of it the current token. */
  finishHeld(stop: number): void {
    this.carry!.isUnwalked = false;
    this.settle(stop, "matched");
  }

  /**
   * Calls `read` with all after `chunk[stop]` hidden: the rest of the chunk, the queue, and the end
   * of the input. So a driver starves there, and its caller can copy or refuse what it has passed.
   */
  readUpTo<Result>(stop: number, read: () => Result): Result {
    const { chunk, end, ended } = this, queue = this.#queue;
    this.end = stop;
    this.#queue = null;
    this.ended = ended && stop === end && queue === null;
    try {
      return read();
    } finally {
      this.#queue = queue;
      this.ended = ended;
      if (this.chunk === chunk) this.end = end;
      else if (stop < end) this.load(chunk.subarray(stop), end - stop);
    }
  }

  /** Takes back the current token, so that after an error `unread()` begins with it. */
  retract(): void {
    this.held = this.start < 0 ? -this.start : 0;
    this.at = this.from;
  }

  /** Makes up to `most` bytes the current token, without copying, and returns how many. */
  take(most: number): number {
    if (this.at === this.end) this.refill();
    const available = this.end - this.at;
    const count = most < available ? most | 0 : available;
    this.start = this.at;
    this.at += count;
    return count;
  }

  /** What `take()` has just taken. */
  taken(): Uint8Array<ArrayBuffer> {
    return this.view(this.start, this.at);
  }

  /** Passes over `count` bytes: first those that were fed, then some that never will be. */
  skip(count: number): void {
    for (let taken; count > 0 && (taken = this.take(count)) > 0;) count -= taken;
    this.base += count;
    this.start = this.at;
  }

  /** All that has not been consumed: a view if it lies in one chunk, and a copy otherwise. */
  unread(): Uint8Array<ArrayBuffer> {
    const rest = this.view(this.at, this.end);
    if (this.held === 0 && this.#queue === null) return rest;
    const held = this.carry?.fetch().subarray(0, this.held) ?? NO_BYTES;
    return concat([held, rest, ...this.#queue?.toArray() ?? []]);
  }

  /** Forgets all input and any failure. The next chunk begins at the stream offset `offset`. */
  reset(offset: number = 0): void {
    this.#queue = this.failure = null;
    this.held = 0;
    this.park();
    this.base = offset;
    this.ended = false;
  }

  /** Typed as web APIs want it. Only a caller who feeds shared memory gets shared memory back. */
  private view(start: number, end: number): Uint8Array<ArrayBuffer> {
    // A view of the shared empty array could be transferred, which would spoil it for all.
    if (this.chunk === NO_BYTES) return emptyBytes();
    return this.chunk.subarray(start, end) as Uint8Array<ArrayBuffer>;
  }

  private load(chunk: Uint8Array, length: number): void {
    if (this.end > 0) this.leave();
    this.end = length | 0;
    this.chunk = chunk;
    this.start = 0 - this.held;
  }

  /** Counts the current chunk as passed. */
  private leave(): void {
    this.base += this.end;
    this.at = this.windowEnd = 0;
    this.decodedStart = NO_TEXT;
    this.start = 0 - this.held;
    this.decoded = "";
  }

  /** Whether a walk stopped at `stop` for a refused action, or where its token cannot end. */
  private isRefused(machine: Machine, stop: number): boolean {
    return stop < this.end && leadsOn(machine, this.chunk[stop]) || !endWalk(machine);
  }

  /** Adds the rest of the chunk to the held token. */
  private hold(room: number): void {
    if (this.at === this.end) return;
    (this.carry ??= Carry.borrow()).append(this.held, this.chunk, this.at, this.end, room + 1);
    this.held += this.end - this.at;
    this.at = this.end;
  }

  /** Puts all of the token up to `stop` in one array, and makes the marks indexes into that. */
  private settle(stop: number, outcome: Outcome): Outcome {
    if (this.held > 0) this.carry!.append(this.held, this.chunk, 0, stop, 0);
    else shiftMarks(this.start);
    if (outcome === "matched") {
      this.at = stop;
      this.held = 0;
    }
    return outcome;
  }
}

/**
 * Part of the current token, one code unit per byte. Tokens that lie close share one decoding. It is
 * no method, so that a format without such text does not bundle it.
 */
export function tokenText(input: Input, from: number, to: number): string {
  // An index in the carry, less the token's held length, is the index that it would have in `chunk`.
  const shift = input.start < 0 ? input.start : 0;
  if (to + shift - input.decodedStart > input.decoded.length) decode(input, to);
  const origin = input.decodedStart - shift;
  return input.decoded.slice(from - origin, to - origin);
}

/** Decodes from the start of the token to `bytes[to]`, and on from there if bytes are at hand. */
function decode(input: Input, to: number): void {
  const { from } = input, available = input.start < 0 ? input.to : input.end;
  const end = Math.max(to, Math.min(available, from + TEXT_WINDOW));
  input.decoded = decodeLatin1(input.bytes, from, end);
  input.decodedStart = input.start;
}
