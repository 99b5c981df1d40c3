/** Knows which line a driver is on. */
import type { Input } from "../../core/input.ts";
import type { Place } from "../errors.ts";
import * as Byte from "./bytes.ts";

const LINE_FEED = Byte.LINE_FEED;

export class Position {
  readonly #input: Input;
  #line = 1;
  /** The line begins at the sum of these two, which only an error needs. */
  #lineStart = 0;
  #lineBase = -0;
  /** The start of the latest token that `countToken()` was called in. */
  #token: Place | null = null;

  constructor(input: Input) {
    this.#input = input;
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
  }

  /** Counts so many line feeds, of which the last is `chunk[at]`. */
  count(at: number, lineFeeds: number = 1): void {
    this.begin(this.#line + lineFeeds, at + 1 | 0);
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

  /** `offset` must lie on the current line. */
  placeOf(offset: number): Place {
    return { offset, line: this.#line, column: offset - this.#lineBase - this.#lineStart + 1 };
  }
}
