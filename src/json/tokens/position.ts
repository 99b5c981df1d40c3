/** Knows which line a driver is on. */
import type { Input } from "../../core/input.ts";
import type { Place } from "../errors.ts";
import * as Byte from "./bytes.ts";
import { countLineFeeds } from "./tape.ts";

const LINE_FEED = Byte.LINE_FEED;
const ALL_COUNTED = -1;

export class Position {
  readonly #input: Input;
  /** If not, what the kernel passes over is never counted. */
  readonly #isWanted: boolean;
  #line = 1;
  /** The line begins at the sum of these two, which only an error needs. */
  #lineStart = 0;
  #lineBase = -0;
  #uncounted = ALL_COUNTED;
  /** The start of the latest token that `countToken()` was called in. */
  #token: Place | null = null;

  constructor(input: Input, isWanted: boolean) {
    this.#input = input;
    this.#isWanted = isWanted;
  }

  reset(line: number): void {
    this.begin(line, 0);
    this.#token = null;
  }

  /** Says that line number `line` begins at `chunk[at]`. */
  begin(line: number, at: number): void {
    this.#line = line;
    this.#lineBase = this.#input.base;
    this.#lineStart = at;
    this.#uncounted = ALL_COUNTED;
  }

  /** Counts the line feed at `chunk[at]`. */
  count(at: number): void {
    this.begin(this.#line + 1, at + 1 | 0);
  }

  /** Counts the line feeds that the input is about to pass on its way to `chunk[stop]`. */
  countUpTo(stop: number): void {
    const { chunk } = this.#input;
    for (let { at } = this.#input; at < stop; at++) if (chunk[at] === LINE_FEED) this.count(at);
  }

  /**
   * Counts the line feeds in the first `length` bytes of the current token, which only a lenient
   * string has. A second call for the same token undoes the first, since an error may lie anywhere.
   */
  countToken(length: number): void {
    const { bytes, from, start, offset } = this.#input;
    if (this.#token?.offset !== offset) this.#token = this.placeOf(offset);
    this.begin(this.#token.line, start);
    this.#lineBase -= this.#token.column - 1;
    for (let at = 0; at < length; at++) if (bytes[from + at] === LINE_FEED) this.count(start + at);
  }

  /** Lets the input move on without counting, until `catchUp()`. */
  fallBehind(): void {
    if (this.#uncounted === ALL_COUNTED && this.#isWanted) this.#uncounted = this.#input.at;
  }

  /** Call this before the input leaves its window or its chunk. */
  catchUp(): void {
    if (this.#uncounted === ALL_COUNTED) return;
    const { at, chunk } = this.#input;
    const count = countLineFeeds(this.#input, this.#uncounted, at);
    this.#uncounted = ALL_COUNTED;
    if (count === 0) return;
    this.begin(this.#line + count, chunk.lastIndexOf(LINE_FEED, at - 1) + 1);
  }

  /** `offset` must lie on the current line, which must have been caught up with. */
  placeOf(offset: number): Place {
    return { offset, line: this.#line, column: offset - this.#lineBase - this.#lineStart + 1 };
  }
}
