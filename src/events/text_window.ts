/**
 * A stretch of a chunk as text. One call decodes many lines, the engine's own search finds their
 * ends, and each value is a slice.
 */
import type { Input } from "../core/input.ts";
import { decodeLoosely, nativeSlice } from "../core/utf8.ts";
import { LineEndSearch } from "./line_ends.ts";

/** A slice keeps all of its window alive, so this is no larger than speed needs. */
const SIZE = 16 * 1024;

/** For a line that does not fit, and for as long as lines are `LONG_LINE` on average. */
const LARGE_SIZE = 128 * 1024;
const LONG_LINE = 1024;

/** Below this, `Buffer`'s decoder is quicker to call than `TextDecoder`, where there is one. */
const SHORT = 400;

export class TextWindow {
  text = "";
  /** The place in `text` that matches `input.at`. */
  at = 0;
  /** Whether `findLineEnd` has found that the rest of the chunk has no line end. */
  isInLastLine = false;
  #search = new LineEndSearch();
  /** How many bytes the text was allowed to take, or 0 if the window is clear. */
  #size = 0;
  #reachesEnd = false;
  /** How many lines the latest window has shown, and where the last of them ends. */
  #lines = 1;
  #lastEnd = 0;

  /** Where in `text` the line at `input.at` ends, or -1 if no window holds all of it. */
  findLineEnd(input: Input): number {
    do {
      const { text, at } = this;
      const end = at < text.length ? this.#search.next(text, at) : at;
      if (end < text.length) {
        this.#lines++;
        return this.#lastEnd = end;
      }
    } while (this.#advance(input));
    return -1;
  }

  /** Call this when the input passes over one line end. */
  skipLineEnd(): void {
    if (this.at < this.text.length) this.at++;
  }

  /** Call this when the input moves on without the window. */
  clear(): void {
    this.text = "";
    this.at = this.#size = 0;
    this.#reachesEnd = this.isInLastLine = false;
  }

  /** Decodes from `input.at` on, unless that would show no more of the line. */
  #advance({ chunk, at, end }: Input): boolean {
    const isTooSmall = this.at === 0 && this.#size > 0;
    this.isInLastLine = this.#reachesEnd;
    if (this.#reachesEnd || isTooSmall && this.#size === LARGE_SIZE) return false;
    const size = isTooSmall || this.#lastEnd >= this.#lines * LONG_LINE ? LARGE_SIZE : SIZE;
    this.#size = size;
    this.#reachesEnd = end - at <= size;
    this.text = decodeText(chunk, at, this.#reachesEnd ? end : at + size);
    this.at = this.#lines = this.#lastEnd = 0;
    this.#search = new LineEndSearch();
    return true;
  }
}

/** Bytes that are not UTF-8 become U+FFFD, as the standard says. */
export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  return nativeSlice && end - start < SHORT
    ? nativeSlice.call(bytes, start, end)
    : decodeLoosely(bytes, start, end);
}
