/** Finds an array or object that is too large for the engine, before any memory is spent on it. */
import { LONGEST_TEXT, MOST_ELEMENTS, MOST_KEYS } from "../../core/value_limits.ts";
import { type Fault, tooMany } from "../errors.ts";
import type { Settings } from "../options.ts";
import * as Byte from "../tokens/bytes.ts";
import { Driver } from "../tokens/driver.ts";
import { hasEscapes, stringValue } from "../tokens/scalars.ts";
import { isIndex } from "./members.ts";

/** A member takes at least five bytes, and an element two. No shorter text can be over a cap. */
export const SHORTEST_OVER_CAPS = 5 * MOST_KEYS;
export const SHORTEST_OVER_ELEMENTS = 2 * MOST_ELEMENTS;

/** `JSON.parse` knows an array's length beforehand, and so can build up to V8's longest. */
const MOST_PARSED_ELEMENTS = 2 ** 27 - 3;

/** `bytes[from, to)` is one valid value. */
export function exceededCap(
  bytes: Uint8Array,
  from: number,
  to: number,
  settings: Settings,
): Fault | undefined {
  if (to - from < SHORTEST_OVER_CAPS) return;
  const text = bytes.subarray(from, to);
  if (text.length < SHORTEST_OVER_ELEMENTS && countColons(text) <= MOST_KEYS) return;
  const driver = new Driver(forValidText(settings), { countsLines: false });
  driver.feed(text);
  // For each depth, the values of the container that is open there, and its keys that are names.
  const values = [0], names = [0];
  let longestArray = 0, isParsed = !settings.number && !settings.bigint;
  for (let token, depth = 0; (token = driver.step()) !== null; depth = driver.depth) {
    if (token === "key") {
      if (!isIndex(stringValue(driver)) && ++names[depth] > MOST_KEYS) return tooMany("keys");
      isParsed &&= !hasEscapes(driver);
    } else if (token === "array-end") longestArray = Math.max(longestArray, values[depth]);
    else if (token !== "object-end") values[depth]++;
    if (driver.depth > depth) values[driver.depth] = names[driver.depth] = 0;
  }
  isParsed &&= !settings.lenient.has("nonFinite");
  if (longestArray > (isParsed ? MOST_PARSED_ELEMENTS : MOST_ELEMENTS)) return tooMany("elements");
}

/** Settings for reading once more a text that has been validated, and held to the limits. */
export function forValidText(settings: Settings, depth: number = Infinity): Settings {
  return {
    ...settings,
    depth,
    token: LONGEST_TEXT,
    sequence: false,
    lines: false,
    embedded: false,
  };
}

function countColons(text: Uint8Array): number {
  const colon = Byte.COLON;
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === colon) count++;
  return count;
}
