/**
 * The shortcut for JSON Lines: many lines are decoded in one call, and `JSON.parse` validates each
 * as it builds it. Any doubt leaves a line to the driver, which alone reports errors.
 */
import * as grammar from "../../../gen/json.ts";
import { decodeLoosely } from "../../core/utf8.ts";
import type { Settings } from "../options.ts";
import { tryParsing } from "./shortcut.ts";
import * as syntax from "../tokens/syntax.ts";

const { WHITESPACE } = grammar;
const { Byte } = syntax;

/** So much is decoded at once, however long the chunk is. */
const BATCH_BYTES = 64 * 1024;

export class LineBatch {
  /** After a line has been parsed: where in the chunk its value begins, and the next line. */
  valueStart = 0;
  nextLine = 0;

  readonly #depth: number;
  /** Within this much, neither a value nor any of its tokens can be over its limit. */
  readonly #room: number;
  /** The whole lines from `chunk[nextLine]` up to `chunk[#end]`, from `#text[#at]` on. */
  #text = "";
  #at = 0;
  #end = 0;
  /** Whether each byte became one code unit. */
  #isAscii = false;
  #hasFailed = false;

  constructor({ depth, token, value }: Settings) {
    this.#depth = depth;
    this.#room = Math.min(token, value);
  }

  /** The value of the line at `chunk[start]`. Call this for each line that begins in a chunk. */
  parseLine(chunk: Uint8Array, start: number): unknown {
    if (start >= this.#end && !this.#decode(chunk, start)) return undefined;
    const from = this.#at, to = this.#text.indexOf("\n", from);
    const stop = this.#isAscii
      ? start + to - from
      : chunk.indexOf(Byte.LineFeed, start + to - from);
    this.#at = to + 1;
    this.nextLine = stop + 1;
    let first = start;
    while (first < stop && WHITESPACE[chunk[first]] !== 0) first++;
    if (first === stop || looksCut(chunk, first, stop)) return undefined;
    this.valueStart = first;
    const line = this.#text.slice(from, to);
    if (stop - start > this.#room || mayNestDeeper(line, this.#depth)) return undefined;
    // V8 keeps what it fails to parse until a full collection, and a slice keeps the whole batch.
    // Joining makes a copy, which is worth its cost once the input is known to have bad lines.
    const value = tryParsing(this.#hasFailed ? `${line} ` : line);
    if (value === undefined) this.#hasFailed = true;
    return value;
  }

  /** Forgets the chunk. */
  clear(): void {
    this.#text = "";
    this.#end = 0;
  }

  /** Decodes the lines that fit in a batch, or else one long line. */
  #decode(chunk: Uint8Array, start: number): boolean {
    const length = chunk.subarray(start, start + BATCH_BYTES).lastIndexOf(Byte.LineFeed) + 1 ||
      chunk.subarray(start, start + this.#room).indexOf(Byte.LineFeed) + 1;
    if (length === 0) return false;
    this.#end = start + length;
    this.#text = decodeLoosely(chunk, start, this.#end);
    this.#at = 0;
    this.#isAscii = this.#text.length === length;
    return true;
  }
}

/** Most bad lines are cut records, and a failure of `JSON.parse` costs both time and memory. */
function looksCut(chunk: Uint8Array, first: number, stop: number): boolean {
  let last = stop - 1;
  while (WHITESPACE[chunk[last]] !== 0) last--;
  return chunk[first] === Byte.BeginObject
    ? chunk[last] !== Byte.EndObject
    : chunk[first] === Byte.BeginArray && chunk[last] !== Byte.EndArray;
}

/** False if `line` is too short, or has too few brackets, to be valid and nest beyond `depth`. */
function mayNestDeeper(line: string, depth: number): boolean {
  return line.length > 2 * depth && count(line, "[") + count(line, "{") > depth;
}

function count(text: string, char: string): number {
  let found = 0;
  for (let at = -1; (at = text.indexOf(char, at + 1)) >= 0;) found++;
  return found;
}
