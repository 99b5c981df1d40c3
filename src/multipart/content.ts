/**
 * Divides the input into data and delimiters. A chunk may end in what could be the start of a
 * delimiter. Those few bytes are held, and searched again with the start of the next chunk.
 */
import { concat, copy, NO_BYTES } from "../core/bytes.ts";
import type { Input } from "../core/input.ts";
import { type Delimiter, LONGEST_DELIMITER } from "./delimiter.ts";

const DASH = 0x2d;
const CRLF = /* @__PURE__ */ Uint8Array.of(0x0d, 0x0a);

/** Scratch space for the held bytes and the start of the chunk. */
const joined = /* @__PURE__ */ new Uint8Array(2 * LONGEST_DELIMITER);

/** `null` is nothing until more input comes. */
export type Found = "data" | "delimiter" | "last" | "too-long" | null;

export class Content {
  delimiter: Delimiter;
  /** What was found is `bytes[start, end)`. That is the chunk, unless `released` holds a copy. */
  released: Uint8Array<ArrayBuffer> | null = null;
  start = 0;
  end = 0;
  /** The stream offset of what was found. */
  offset = 0;
  /** The search that ended the last data has shown that a whole delimiter comes next. */
  isAtDelimiter = false;
  readonly #input: Input;
  /** Bytes that have left the input, but may begin a delimiter. */
  #held: Uint8Array<ArrayBuffer> | null = null;
  /** At the start of the body or of a part's data, a boundary needs no CRLF: one is implied. */
  #impliesCrlf = true;

  constructor(input: Input, delimiter: Delimiter) {
    this.#input = input;
    this.delimiter = delimiter;
  }

  get bytes(): Uint8Array {
    return this.released ?? this.#input.bytes;
  }

  /** Says that the preamble or a part's data begins here. */
  begin(): void {
    this.#impliesCrlf = true;
  }

  /** Consumes a delimiter, or up to `room` bytes of data. `"too-long"` consumes nothing. */
  next(room: number): Found {
    const input = this.#input, { delimiter } = this;
    this.released = null;
    if (this.#held !== null || !input.refillOrPark()) return this.#nextAcrossChunks(room);
    const { chunk, at, end } = input;
    if (this.#impliesCrlf && chunk[at] === DASH) return this.#nextAcrossChunks(room);
    this.#impliesCrlf = false;
    // With no room there is nothing to give, so a search of the whole chunk would be wasted.
    const searchEnd = room === 0 ? Math.min(end, at + delimiter.longest) : end;
    const from = this.isAtDelimiter ? at : delimiter.find(chunk, at, searchEnd);
    this.isAtDelimiter = from > at && from - at <= room && delimiter.kind !== null;
    if (from > at) return this.take(Math.min(from - at, room)) > 0 ? "data" : "too-long";
    if (delimiter.kind === null) {
      input.take(end - at);
      this.#held = new Uint8Array(input.taken());
      return this.#nextAcrossChunks(room);
    }
    this.take(delimiter.stop - at);
    return delimiter.kind;
  }

  /** Consumes a delimiter that comes at once. If anything else does, it stays in the input. */
  nextDelimiter(): "delimiter" | "last" | "other" | null {
    const input = this.#input;
    if (this.#held === null) {
      if (!input.refillOrPark()) return null;
      if (input.chunk[input.at] !== DASH) return "other";
      this.begin();
    }
    const found = this.next(0);
    if (found !== "too-long" && found !== "data") return found;
    if (this.#held !== null) this.#putBack(this.#held);
    return "other";
  }

  /** Consumes up to `most` bytes of the chunk without a search, and returns how many. */
  take(most: number): number {
    const input = this.#input, count = input.take(most);
    this.start = input.start;
    this.end = input.at;
    this.offset = input.offset;
    return count;
  }

  /** All that has not been consumed. */
  unread(): Uint8Array<ArrayBuffer> {
    const rest = this.#input.unread();
    return this.#held === null ? rest : concat([this.#held, rest]);
  }

  /** Searches any implied CRLF, the held bytes and the start of the chunk, as one. */
  #nextAcrossChunks(room: number): Found {
    const input = this.#input, { delimiter } = this;
    for (;;) {
      const isParked = !input.refillOrPark(), held = this.#held ?? NO_BYTES;
      if (isParked && (this.#held === null || !input.ended)) return null;
      // In `joined`: the CRLF up to `start`, the held bytes up to `middle`, the chunk's up to `end`.
      const start = this.#impliesCrlf ? CRLF.length : 0, middle = start + held.length;
      const end = middle + Math.min(input.end - input.at, delimiter.longest);
      joined.set(CRLF);
      joined.set(held, start);
      copy(input.chunk, input.at, input.at + end - middle, joined, middle);
      const from = Math.min(delimiter.find(joined, 0, end, isParked), middle);
      this.offset = input.base + input.at - held.length;
      if (from > start) {
        if (room === 0) return "too-long";
        const stop = this.#release(start, Math.min(from, start + room));
        this.#held = stop < middle ? joined.slice(stop, middle) : null;
        return "data";
      }
      if (from === middle) {
        this.#impliesCrlf = false;
        return this.next(room);
      }
      if (delimiter.kind !== null) {
        const stop = this.#release(start, delimiter.stop);
        this.#held = null;
        if (stop < middle) this.#putBack(joined.slice(stop, middle));
        else input.take(stop - middle);
        return delimiter.kind;
      }
      if (isParked) return null;
      input.take(end - middle);
      this.#held = joined.slice(start, end);
    }
  }

  /** Makes a copy of `joined[start, stop)` what was found, and returns `stop`. */
  #release(start: number, stop: number): number {
    this.released = joined.slice(start, stop);
    this.start = 0;
    this.end = stop - start;
    this.#impliesCrlf = false;
    return stop;
  }

  /** Stops holding. Bytes that were held only to look ahead go back in front of the input. */
  #putBack(bytes: Uint8Array): void {
    this.#held = null;
    const input = this.#input, rest = input.unread(), { ended } = input;
    input.reset(input.base + input.at - bytes.length);
    input.feed(bytes);
    input.feed(rest);
    if (ended) input.close();
  }
}
