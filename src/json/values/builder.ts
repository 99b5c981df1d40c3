/**
 * Builds the values of a JSON text that is in memory. The kernel writes a tape for one window after
 * another, and the driver takes a token wherever the kernel stops. Containers that are still open
 * there wait on a stack, so nothing recurses on depth.
 */
import { END, OPEN_LIST, OPEN_MAP } from "../../../gen/json_kernel.ts";
import { decodeLoosely } from "../../core/utf8.ts";
import type { Settings } from "../options.ts";
import { Driver } from "../tokens/driver.ts";
import { scalarValue } from "../tokens/scalars.ts";
import { forValidText, SHORTEST_OVER_ELEMENTS } from "./caps.ts";
import { addWithoutGap, type JsonObject, keyValue } from "./members.ts";
import { Tape } from "./tape.ts";
import { tuning } from "./tuning.ts";

/** Each comment ends a run of the kernel. With more than this, a copy without them is quicker. */
const MOST_COMMENTS = 8;

interface OpenContainer {
  readonly outer: OpenContainer | null;
  readonly container: unknown[] | JsonObject;
  /** For an object, the keys that still wait for their values. The next is the last. */
  readonly keys: string[] | null;
}

export class Builder {
  readonly #settings: Settings;
  readonly #tape: Tape;
  #driver: Driver | undefined;
  #open: OpenContainer | null = null;
  /** The elements that are left, last first, if `JSON.parse` has built them. */
  #parsed: unknown[] | null = [];
  #hasKernelRun = false;

  /** Only a `document` has a `depth` to be held to. */
  constructor(settings: Settings, depth: number = Infinity) {
    this.#settings = forValidText(settings, depth);
    this.#tape = new Tape(settings);
  }

  /** Starts on the elements of an array that has been validated, and held to the limits. */
  open(array: Uint8Array): void {
    const { length } = array;
    // Only `JSON.parse` can make the very longest arrays.
    const isForEngine = length < tuning.shortestTaped || length >= SHORTEST_OVER_ELEMENTS;
    if (isForEngine && this.#parseAtOnce(array)) return;
    const driver = this.#begin(array);
    driver.step();
    // Without the kernel, tokens take twice as long.
    if (!isForEngine && !driver.reachWindow()) this.#parseAtOnce(array);
  }

  /** The next element, or `undefined` after the last. */
  next(): unknown {
    if (this.#parsed !== null) return this.#parsed.pop();
    const value = this.#nextAbove(1);
    if (value === undefined) this.#finish();
    return value;
  }

  /** The value of a whole document, or `undefined` if the readers' route suits it better. */
  document(text: Uint8Array): unknown {
    const driver = this.#begin(text);
    if (!driver.reachWindow()) return;
    const value = this.#nextAbove(0);
    driver.step();
    this.#finish();
    return value;
  }

  #begin(text: Uint8Array): Driver {
    const driver = this.#driver ??= new Driver(this.#settings, { countsLines: false });
    // Not at the offset 0, where it would first look for a byte-order mark.
    driver.restart(1, 1);
    driver.feed(text);
    driver.end();
    this.#parsed = null;
    return driver;
  }

  #finish(): void {
    this.#driver!.reset();
    this.#tape.release();
    this.#parsed = [];
  }

  /** The next value that ends with `depth` levels open, or `undefined` if one of those closes. */
  #nextAbove(depth: number): unknown {
    const driver = this.#driver!, tape = this.#tape;
    for (;;) {
      if (!tape.hasMore && (driver.depth < depth || driver.comments > MOST_COMMENTS)) return;
      const value = tape.hasMore || this.#runKernel() ? this.#takeEntry() : this.#takeToken();
      if (value === undefined) continue;
      if (this.#open === null) return value;
      const { container, keys } = this.#open;
      if (keys === null) (container as unknown[]).push(value);
      else if (keys.length === 0) keys.push(value as string);
      else addWithoutGap(container as JsonObject, keys.pop()!, value);
    }
  }

  /** Whether it has written anything. After each run, the next token is the driver's. */
  #runKernel(): boolean {
    const driver = this.#driver!, tape = this.#tape;
    if (this.#hasKernelRun) return this.#hasKernelRun = false;
    driver.reclaimWindow();
    if (!driver.reachWindow()) return false;
    tape.prepare();
    driver.passOver(-1, "build");
    tape.load();
    return this.#hasKernelRun = tape.hasMore;
  }

  /** Gives a key or a whole value, or else `undefined`. */
  #takeEntry(): unknown {
    const tape = this.#tape, tag = tape.peek();
    if (tag !== OPEN_LIST && tag !== OPEN_MAP && tag !== END) return tape.value();
    const keys = tape.takeKeys();
    return tag === END ? this.#close() : this.#push(tag === OPEN_MAP ? keys.toReversed() : null);
  }

  #takeToken(): unknown {
    const driver = this.#driver!, token = driver.step()!;
    if (token === "key") return keyValue(driver);
    if (token === "object" || token === "array") return this.#push(token === "object" ? [] : null);
    return token === "object-end" || token === "array-end"
      ? this.#close()
      : scalarValue(driver, token);
  }

  #push(keys: string[] | null): undefined {
    this.#open = { outer: this.#open, container: keys ? {} : [], keys };
  }

  #close(): unknown {
    const open = this.#open;
    this.#open = open && open.outer;
    return open?.container;
  }

  #parseAtOnce(array: Uint8Array): boolean {
    const { number, bigint } = this.#settings;
    if (number || bigint) return false;
    const text = decodeLoosely(array, 0, array.length);
    if (hasEscapedKey(text)) return false;
    try {
      this.#parsed = JSON.parse(text).reverse();
    } catch {
      // It has NaN or an infinity.
      return false;
    }
    this.#driver?.reset();
    return true;
  }
}

/**
 * V8's `JSON.parse` can give such a key the name of one from another document. The text is valid,
 * so each backslash that is not itself escaped begins an escape in some string.
 */
function hasEscapedKey(text: string): boolean {
  for (let at = text.indexOf("\\"), quote = 0; at >= 0; at = text.indexOf("\\", at + 2)) {
    if (quote >= at + 2) continue;
    let after = (quote = text.indexOf('"', at + 2)) + 1;
    while (text[after] <= " ") after++;
    if (text[after] === ":") return true;
  }
  return false;
}
