/** Knows which line a driver is on. A line feed is valid only as whitespace, so never in a token. */
import type { Input } from "../../core/input.ts";
import type { Place } from "../errors.ts";
import * as Byte from "./bytes.ts";
import { countLineFeeds } from "./tape.ts";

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

  constructor(input: Input, isWanted: boolean) {
    this.#input = input;
    this.#isWanted = isWanted;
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
    this.begin(this.#line + count, chunk.lastIndexOf(Byte.LINE_FEED, at - 1) + 1);
  }

  /** `offset` must lie on the current line, which must have been caught up with. */
  placeOf(offset: number): Place {
    return { offset, line: this.#line, column: offset - this.#lineBase - this.#lineStart + 1 };
  }
}
