/**
 * Finds a body's delimiter: CRLF, two dashes and the boundary (RFC 2046 §5.1.1). It searches for
 * as much of that as must be there, looks back for the rest, and lets the grammar judge what follows.
 */
import * as grammar from "../../gen/multipart.ts";
import { fired, isTerminal, matchPrefix, stoppedAt } from "../core/walk.ts";
import { Search } from "./search.ts";

const CR = 0x0d, LF = 0x0a, DASH = 0x2d;

/** What must come before the boundary. */
export type Prefix = "\r\n--" | "\n--" | "--" | "";

const FULL_PREFIX = 4;

/** More than `after_loose_boundary` ever reads. */
const LONGEST_SUFFIX = 24;

/** RFC 2046 §5.1.1 says 70, which some senders pass. `Search` takes 255 bytes with the prefix. */
export const LONGEST_BOUNDARY = 250;

export const LONGEST_DELIMITER: number = FULL_PREFIX + LONGEST_BOUNDARY + LONGEST_SUFFIX;

export class Delimiter {
  /** So many bytes always show whether a delimiter begins with them. */
  readonly longest: number;
  /** What `find()` has found. `null` is nothing, or too little to tell. */
  kind: "delimiter" | "last" | null = null;
  /** Where that ends: after the boundary, or after the two dashes that make it the last. */
  stop = 0;
  /** Whether two dashes come before its boundary, and whether a line end comes before those. */
  hasDashes = true;
  beginsLine = true;
  readonly #search: Search;
  readonly #prefixLength: number;

  constructor(boundary: string, prefix: Prefix = "\r\n--") {
    this.#search = new Search(prefix + boundary);
    this.#prefixLength = prefix.length;
    this.longest = FULL_PREFIX + boundary.length + LONGEST_SUFFIX;
  }

  /**
   * Where in a range the first delimiter begins, or one may that `end` has cut; or else `end`.
   * `isAll` says that no input follows the range.
   */
  find(bytes: Uint8Array, start: number, end: number, isAll: boolean = false): number {
    const search = this.#search;
    this.kind = null;
    let at = search.first(bytes, start, end);
    for (; search.matched === search.length; at = search.next(bytes, at, end)) {
      const from = this.#lookBack(bytes, start, at - search.length, end, true);
      const isFull = at - from === FULL_PREFIX - this.#prefixLength + search.length;
      if (isFull && grammar.scanAfterBoundary(bytes, at, end) >= 0) {
        return this.#found(from, at, fired(grammar.LAST));
      }
      const loose = this.beginsLine ? grammar.afterLineBoundary : grammar.afterLooseBoundary;
      const machine = isFull ? grammar.afterBoundary : loose;
      const mayEnd = matchPrefix(machine, bytes, at, end), isCut = stoppedAt() === end;
      if (isTerminal(machine) || isCut && isAll && mayEnd) {
        return this.#found(from, at, fired(grammar.LAST));
      }
      if (isCut) return from;
    }
    return this.#lookBack(bytes, start, end - search.matched, end, false);
  }

  /** Lets go of the chunk that was searched. */
  forget(): void {
    this.#search.forget();
  }

  #found(from: number, boundaryEnd: number, isLast: boolean): number {
    this.kind = isLast ? "last" : "delimiter";
    this.stop = isLast ? boundaryEnd + 2 : boundaryEnd;
    return from;
  }

  /** Steps back from a match at `at` over the optional dashes, LF and CR. */
  #lookBack(bytes: Uint8Array, start: number, at: number, end: number, isWhole: boolean): number {
    const required = this.#prefixLength;
    if (required === FULL_PREFIX) return at;
    if (required === 0) {
      const hasDash = at > start && bytes[at - 1] === DASH;
      this.hasDashes = hasDash && at - 1 > start && bytes[at - 2] === DASH;
      if (this.hasDashes) at -= 2;
      // The boundary begins with dashes too, so a match that is cut may yet move on by one.
      else if (hasDash && !isWhole) at--;
    }
    if (required <= 2 && (this.beginsLine = at > start && bytes[at - 1] === LF)) at--;
    const hasCr = at > start && bytes[at - 1] === CR && (at === end || bytes[at] === LF);
    return hasCr ? at - 1 : at;
  }
}
