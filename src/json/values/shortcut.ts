/**
 * `JSON.parse` validates what it builds, so values that lie whole in the kernel's window need not
 * be validated twice: it is enough to find their ends. Any doubt leaves them to the driver, which
 * alone reports errors.
 */
import { WHITESPACE } from "../../../gen/json.ts";
import { decodeUtf8 } from "../../core/utf8.ts";
import type { Driver } from "../tokens/driver.ts";
import { Byte, Phase } from "../tokens/syntax.ts";
import { arrayText, bound, findBounds } from "../tokens/tape.ts";

/** Elements are built ahead up to the first that ends past so many bytes. */
const BATCH = 16 * 1024;

/** Fewer bytes than this do not repay a call of `JSON.parse`. */
const SHORTEST_BATCH = 128;

/**
 * Builds the container that `driver` has just opened and moves past it, or does nothing. The
 * container may take `room` bytes.
 */
export function parseContainer(driver: Driver, room: number): object | undefined {
  const { chunk, start } = driver.input;
  if (countBounds(driver, start, room, 0) === 0) return undefined;
  const closer = bound(0);
  const value = tryParsing(decodeUtf8(chunk, start, closer + 1) ?? "") as object | undefined;
  if (value !== undefined) driver.closeAt(closer);
  return value;
}

/** Builds the next elements of an array in one call of `JSON.parse`, which small ones gain much by. */
export class ElementBatch {
  #values: unknown[] = [];
  #offsets: number[] = [];
  #next = 0;
  /** The offset up to which elements are left to the driver. */
  #spoiledTo = -0;

  get isEmpty(): boolean {
    return this.#next === this.#values.length;
  }

  /** Where the value that `take()` will give begins in the stream, if `fill()` was asked for that. */
  get offset(): number {
    return this.#offsets.length > 0 ? this.#offsets[this.#next] : 0;
  }

  take(): unknown {
    const value = this.#values[this.#next];
    if (++this.#next === this.#values.length) {
      this.#values = [];
      this.#next = 0;
    }
    return value;
  }

  /** Builds elements and moves `driver` past them, or does nothing. It must be between elements. */
  fill(driver: Driver, room: number, wantsOffsets: boolean): boolean {
    const { chunk, at, base } = driver.input;
    if (base + at < this.#spoiledTo) return false;
    const count = countBounds(driver, at, room, BATCH);
    if (count === 0) return false;
    // After an element, the first bound must be a comma with only whitespace before it.
    const commas = driver.phase === Phase.AfterElement ? 1 : 0, stop = bound(count - 1);
    const before = commas ? pastWhitespace(chunk, at) : at - 1;
    const isWorthIt = stop - before > SHORTEST_BATCH && (!commas || chunk[before] === Byte.Comma);
    const values = isWorthIt ? tryParsing(arrayText(before, stop)) as unknown[] : undefined;
    if (!values?.length) {
      this.#spoiledTo = base + stop;
      return false;
    }
    this.#offsets = [];
    for (let index = 0; wantsOffsets && index < values.length; index++) {
      const separator = index === 0 ? before : bound(commas + index - 1);
      this.#offsets.push(base + pastWhitespace(chunk, separator + 1));
    }
    this.#values = values;
    driver.passElementsTo(stop);
    return true;
  }
}

function pastWhitespace(chunk: Uint8Array, at: number): number {
  while (WHITESPACE[chunk[at]] > 0) at++;
  return at;
}

function countBounds(driver: Driver, start: number, room: number, batch: number): number {
  const { input, settings, depth } = driver;
  if (!driver.isAtRest || !driver.reachWindow()) return 0;
  // Within this much, neither a value nor any of its tokens can be over its limit.
  const end = start + Math.min(settings.token, room);
  return findBounds(input, end, settings.depth - depth, batch);
}

/** The value of decoded text, or `undefined` if the text or its bytes may be bad. */
export function tryParsing(text: string): unknown {
  // The decoder puts this in place of bytes that are not UTF-8.
  if (text.includes("\ufffd")) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
