/**
 * Makes valid JSON fit to print. JSON allows DEL and the C1 controls in strings, and some readers
 * end a line at U+2028 or U+2029. Those characters are unsafe, and are printed as escapes.
 */
import { WHITESPACE } from "../../gen/json.ts";
import * as bytes from "../json/tokens/bytes.ts";

// Engines fold local constants into the code, which they do not do for imports.
const Byte = { ...bytes };

const DEL = 0x7f;

/** The bytes of a string that need a look. The last three may begin a character that is unsafe. */
const STOPS = new Uint8Array(256);
for (const byte of [Byte.QUOTE, Byte.BACKSLASH, DEL, 0xc2, 0xe2]) STOPS[byte] = 1;

/** A loop moves so many bytes in the time that it takes to call `copyWithin`. */
const SHORT = 32;

/** Turns an array into a line for each element, with no space between tokens. It spoils `text`. */
export function toLines(text: Uint8Array): Uint8Array {
  const end = text.length - 1, whitespace = WHITESPACE, stops = STOPS;
  // The lines are `text[1, length)`, and then `text[unmoved, at)`, which has yet to be moved there.
  let length = 1, unmoved = 1, depth = 0, hasUnsafe = false;
  for (let at = 1; at < end;) {
    let byte = text[at++];
    if (byte === Byte.QUOTE) {
      do {
        while (stops[byte = text[at++]] === 0);
        if (byte === Byte.BACKSLASH) at++;
        else if (byte !== Byte.QUOTE) hasUnsafe ||= unsafeLength(text, at - 1) > 0;
      } while (byte !== Byte.QUOTE);
    } else if (whitespace[byte] !== 0) {
      length = move(text, unmoved, at - 1, length);
      unmoved = at;
    } else if (byte === Byte.COMMA) {
      if (depth === 0) text[at - 1] = Byte.LINE_FEED;
    } else if (byte === Byte.BEGIN_OBJECT || byte === Byte.BEGIN_ARRAY) depth++;
    else if (byte === Byte.END_OBJECT || byte === Byte.END_ARRAY) depth--;
  }
  length = move(text, unmoved, end, length);
  if (length > 1) text[length++] = Byte.LINE_FEED;
  const lines = text.subarray(1, length);
  return hasUnsafe ? defuse(lines) : lines;
}

/** Moves `text[from, to)` back to `target`, and returns where it then ends. */
function move(text: Uint8Array, from: number, to: number, target: number): number {
  if (to - from > SHORT) text.copyWithin(target, from, to);
  else for (let at = from; at < to; at++) text[target + at - from] = text[at];
  return target + to - from;
}

/** `text` with an escape for each unsafe character. As bytes, millions of them cost no heap. */
export function defuse(text: Uint8Array): Uint8Array {
  let size = text.length;
  for (let at = 0; at < text.length; at++) {
    const length = unsafeLength(text, at);
    if (length > 0) size += "\\u0000".length - length;
  }
  if (size === text.length) return text;
  const safe = new Uint8Array(size);
  for (let at = 0, to = 0; at < text.length;) {
    const length = unsafeLength(text, at);
    if (length === 0) safe[to++] = text[at++];
    else {
      const last = text[(at += length) - 1], point = length === 3 ? 0x2000 | last & 0x3f : last;
      const escape = `\\u${point.toString(16).padStart(4, "0")}`;
      for (let index = 0; index < escape.length; index++) safe[to++] = escape.charCodeAt(index);
    }
  }
  return safe;
}

/** How many bytes an unsafe character at `at` takes, or 0. They are 7F, C2 80–9F and E2 80 A8–A9. */
function unsafeLength(text: Uint8Array, at: number): number {
  if (text[at] === 0xc2) return text[at + 1] <= 0x9f ? 2 : 0;
  if (text[at] === 0xe2) return text[at + 1] === 0x80 && (text[at + 2] | 1) === 0xa9 ? 3 : 0;
  return text[at] === DEL ? 1 : 0;
}
