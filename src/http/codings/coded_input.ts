/** The data of one coding, as its decoder reads it. Nothing that it gives depends on the cuts. */
import { concat, NO_BYTES } from "../../core/bytes.ts";
import { describeByte, type ParseError } from "../../core/error.ts";
import { makeWay } from "../../core/event_loop.ts";
import type { Decompressor, Output } from "./decompressor.ts";
import { codingError, overLimit } from "./errors.ts";
import type { Settings } from "./options.ts";

/** No chunk is empty, and each may be overwritten once the next is asked for. */
export type Chunks<Result = void> = AsyncGenerator<Uint8Array, Result>;

/**
 * How many coded bytes each decoded byte excuses from `limits.overhead`. Even a sender that gives
 * each byte a gzip member of its own needs only 21.
 */
const CODED_PER_DECODED = 32;

/**
 * The event loop gets a turn after this much work. The unit is a decoded byte. A coded byte may cost
 * far more, since it may define a Huffman code, and so does each asynchronous step.
 */
const WORK_PER_TURN = 2 * 2 ** 20;
const CODED_BYTE_WORK = 16;
const STEP_WORK = 1024;

/** A decompressor cannot be stopped while it gives no output, so it gets at most a turn's work. */
const MOST_PEEKED = WORK_PER_TURN / CODED_BYTE_WORK;

export class CodedInput {
  /** How many bytes have been consumed. */
  offset = 0;
  /** How many bytes they have decoded to. */
  decoded = 0;
  /** How many bytes `excuse()` has taken out of `limits.overhead`. */
  #excused = 0;
  #steps = 0;
  #workAtLastTurn = 0;
  #unread: Uint8Array = NO_BYTES;
  readonly #chunks: Chunks;
  readonly #coding: string;
  readonly #settings: Settings;

  constructor(chunks: Chunks, coding: string, settings: Settings) {
    this.#chunks = chunks;
    this.#coding = coding;
    this.#settings = settings;
  }

  /** The bytes at hand, which it does not consume. They are `least` or more, unless the input ends. */
  async peek(least: number = 1): Promise<Uint8Array> {
    await this.#fill(least);
    const allowance = Math.min(this.#allowance, MOST_PEEKED);
    if (this.#unread.length <= allowance) return this.#unread;
    if (allowance >= least) return this.#unread.subarray(0, allowance);
    throw overLimit(this.#settings, "overhead", this.offset + allowance);
  }

  /** Like `peek`, where the input may not end. */
  async need(least: number = 1): Promise<Uint8Array> {
    const bytes = await this.peek(least);
    if (bytes.length < least) throw this.cutShort();
    return bytes;
  }

  consume(count: number): void {
    this.offset += count;
    this.#unread = this.#unread.subarray(count);
  }

  /** Lets `count` bytes decode to nothing, if `limits.body` has room for all that are so excused. */
  excuse(count: number): void {
    if (this.#excused + count <= this.#settings.limits.body) this.#excused += count;
  }

  /** Consumes the next `count` bytes, and gives them in pieces. */
  async *take(count: number): Chunks {
    while (count > 0) {
      const piece = (await this.need()).subarray(0, count);
      yield piece;
      this.consume(piece.length);
      count -= piece.length;
    }
  }

  /**
   * Whether another gzip member or zstd frame comes next. `fits` says whether a byte may stand at
   * that index of its magic number.
   */
  async hasMagic(length: number, fits: (byte: number, index: number) => boolean): Promise<boolean> {
    for (let index = 0; index < length; index++) {
      await this.#fill(index + 1);
      if (index < this.#unread.length) {
        if (!fits(this.#unread[index], index)) return false;
      } else if (index === 0 || this.offset > 0 && this.#settings.ignoresTrailingBytes) {
        return false;
      } else throw this.cutShort();
    }
    return true;
  }

  /** Decompresses data whose end only `decompressor` can tell, and then closes that. */
  async *decompress(decompressor: Decompressor): Chunks {
    try {
      for (let bytes; (bytes = await this.peek()).length > 0;) {
        const used = yield* this.output(decompressor.write(bytes));
        this.consume(used);
        if (used < bytes.length) return;
      }
      yield* this.output(decompressor.end(), () => this.cutShort());
    } finally {
      decompressor.close();
    }
  }

  /** Passes on what a decompressor gives, and counts it. */
  async *output<Result>(
    steps: Output<Result>,
    fault: () => ParseError = () => this.damaged(),
  ): Chunks<Result> {
    for (;;) {
      let step;
      try {
        step = await steps.next();
      } catch {
        throw fault();
      }
      if (step.done) return step.value;
      this.decoded += step.value.length;
      yield step.value;
      if (this.#countStep()) await makeWay();
    }
  }

  /** Whether no byte is left. */
  async isOver(): Promise<boolean> {
    await this.#fill(1);
    return this.#unread.length === 0;
  }

  /** Deals with whatever follows the coded data. */
  async finish(): Promise<void> {
    if (await this.isOver()) return;
    if (!this.#settings.ignoresTrailingBytes) {
      const found = describeByte(this.#unread[0]);
      const detail = `bytes follow the end of the ${this.#coding} data, starting with ${found}`;
      throw codingError(this.#settings, "bad-coding", this.offset, detail, "trailingBytes");
    }
    // Reading on lets the message, or an outer coding, check its own end. A long tail is abandoned.
    do this.consume(this.#unread.length); while (this.#allowance >= 0 && !await this.isOver());
  }

  /** The offset is 0, because a decompressor does not say which byte was bad. */
  damaged(): ParseError {
    return codingError(this.#settings, "bad-coding", 0, `it is not valid ${this.#coding} data`);
  }

  cutShort(): ParseError {
    const length = this.offset + this.#unread.length;
    return codingError(this.#settings, "cut-short", length, `it ends inside ${this.#coding} data`);
  }

  /** How many more bytes may be consumed before something has to come of them. */
  get #allowance(): number {
    const earned = CODED_PER_DECODED * this.decoded + this.#excused;
    return this.#settings.limits.overhead + earned - this.offset;
  }

  /** Returns whether the event loop is now due a turn. */
  #countStep(): boolean {
    const work = this.decoded + CODED_BYTE_WORK * this.offset + STEP_WORK * ++this.#steps;
    if (work - this.#workAtLastTurn < WORK_PER_TURN) return false;
    this.#workAtLastTurn = work;
    return true;
  }

  async #fill(least: number): Promise<void> {
    if (this.#countStep()) await makeWay();
    while (this.#unread.length < least) {
      // Copied first, because the next chunk may overwrite them.
      const held = this.#unread = this.#unread.length > 0 ? concat([this.#unread]) : NO_BYTES;
      const { done, value } = await this.#chunks.next();
      if (done) return;
      this.#unread = held.length > 0 ? concat([held, value]) : value;
    }
  }
}

/** The number in `width` bytes at `at`, lowest first. */
export function littleEndian(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  while (width-- > 0) value = value * 256 + bytes[at + width];
  return value;
}
