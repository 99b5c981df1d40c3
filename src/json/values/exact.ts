/**
 * Builds the values of a slice from its tokens, for the options `number` and `bigint`. `JSON.parse`
 * would round their numbers, and a reviver that reads their source is slower than this.
 */
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import type { Settings } from "../options.ts";
import { Driver } from "../tokens/driver.ts";
import { isInteger, scalarValue, stringValue } from "../tokens/scalars.ts";
import { addMember, ordinaryKey } from "./members.ts";

type JsonObject = Record<string, unknown>;

/** A double holds every integer of this many digits. */
const SAFE_DIGITS = 15;

export class ExactValues {
  readonly #driver: Driver;

  constructor(settings: Settings) {
    // The text has been validated, and held to the limits, so there will be no error to place.
    this.#driver = new Driver({ ...settings, depth: Infinity, token: LONGEST_TEXT }, {
      countsLines: false,
    });
  }

  /** Starts on a valid array, unless `JSON.parse` would build the same. */
  open(text: Uint8Array): boolean {
    if (this.#driver.settings.bigint && !this.#hasLongInteger(text)) return false;
    this.#begin(text).next();
    return true;
  }

  /** The next element, or `undefined` after the last. Nothing recurses on depth. */
  next(): unknown {
    const driver = this.#driver;
    // The innermost container is an object, or an array whose elements begin at that index of
    // `stack`. Below each lie the container and the key that it interrupted.
    const stack: unknown[] = [];
    let open: JsonObject | number | null = null, top = 0, key = "", isOrdinary = false;
    for (;;) {
      const token = driver.next()!;
      let value;
      if (token === "key") {
        const ordinary = ordinaryKey(driver);
        isOrdinary = ordinary !== undefined;
        key = ordinary ?? stringValue(driver);
        continue;
      } else if (token === "object" || token === "array") {
        stack[top++] = open;
        stack[top++] = key;
        open = token === "object" ? {} : top;
        continue;
      } else if (token === "object-end" || token === "array-end") {
        if (open === null) return undefined;
        value = typeof open === "number" ? slice(stack, open, top) : open;
        if (typeof open === "number") top = open;
        key = stack[--top] as string;
        open = stack[--top] as JsonObject | number | null;
        isOrdinary = false;
      } else value = scalarValue(driver, token);

      if (open === null) return value;
      if (typeof open === "number") stack[top++] = value;
      else if (isOrdinary) open[key] = value;
      else addMember(open, key, value);
    }
  }

  #begin(text: Uint8Array): Driver {
    this.#driver.reset();
    this.#driver.feed(text);
    return this.#driver;
  }

  #hasLongInteger(text: Uint8Array): boolean {
    const driver = this.#begin(text), { input } = driver;
    for (let token; (token = driver.next()) !== null;) {
      const isLong = token === "number" && input.at - input.start > SAFE_DIGITS;
      if (isLong && isInteger(driver)) return true;
    }
    return false;
  }
}

/** The built-in takes several times as long for a few elements. */
function slice(stack: unknown[], from: number, to: number): unknown[] {
  const elements = new Array(to - from);
  for (let at = from; at < to; at++) elements[at - from] = stack[at];
  return elements;
}
