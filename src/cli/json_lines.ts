/**
 * Makes valid JSON fit to print. JSON allows DEL and the C1 controls in strings, some readers end a
 * line at U+2028 or U+2029, and the bidirectional controls reorder what a terminal shows. Those
 * characters are unsafe, and are printed as escapes.
 */
import { Buffer } from "node:buffer";
import { WHITESPACE } from "../../gen/json.ts";
import { GrowableBuffer } from "../core/growable_buffer.ts";
import { decodeLoosely } from "../core/utf8.ts";
import { NULL } from "../json/query/raw.ts";
import * as bytes from "../json/tokens/bytes.ts";

// Engines fold local constants into the code, which they do not do for imports.
const Byte = { ...bytes };

/** Ranges of code points, with both ends. */
const UNSAFE = [[0x7f, 0x9f], [0x61c, 0x61c], [0x200e, 0x200f], [0x2028, 0x202e], [0x2066, 0x2069]];

/** The first bytes of those in UTF-8. */
const UNSAFE_STARTS = [0x7f, 0xc2, 0xd8, 0xe2];

/** The bytes of a string that need a look. */
const STOPS = new Uint8Array(256);
for (const byte of [Byte.QUOTE, Byte.BACKSLASH, ...UNSAFE_STARTS]) STOPS[byte] = 1;

/** What a byte does outside strings. */
const enum Role {
  None,
  Quote,
  Comma,
  Opener,
  Closer,
  Space,
  /** It begins `NaN` or `Infinity`. */
  NonFinite,
}

const ROLES = Uint8Array.from(WHITESPACE, (isSpace) => isSpace ? Role.Space : Role.None);
ROLES[Byte.QUOTE] = Role.Quote;
ROLES[Byte.COMMA] = Role.Comma;
ROLES[Byte.BEGIN_OBJECT] = ROLES[Byte.BEGIN_ARRAY] = Role.Opener;
ROLES[Byte.END_OBJECT] = ROLES[Byte.END_ARRAY] = Role.Closer;
ROLES[Byte.CAPITAL_N] = ROLES[Byte.CAPITAL_I] = Role.NonFinite;

/** A loop moves so many bytes in the time that it takes to call `copyWithin`. */
const SHORT = 32;

/**
 * Turns an array into a line of strict JSON for each element, with no space between tokens. It
 * spoils `text`.
 */
export function toLines(text: Uint8Array): Uint8Array {
  const end = text.length - 1, roles = ROLES, stops = STOPS, nonFinite: number[] = [];
  // The lines are `text[1, length)`, and then `text[unmoved, at)`, which has yet to be moved there.
  let length = 1, unmoved = 1, depth = 0, isUnsafe = false;
  for (let at = 1; at < end;) {
    const role = roles[text[at++]];
    if (role === Role.None) continue;
    if (role === Role.Quote) {
      for (let byte;;) {
        while (stops[byte = text[at++]] === 0);
        if (byte === Byte.QUOTE) break;
        if (byte === Byte.BACKSLASH) at++;
        else isUnsafe ||= unsafeLength(text, at - 1) > 0;
      }
    } else if (role === Role.Comma) {
      if (depth === 0) text[at - 1] = Byte.LINE_FEED;
    } else if (role === Role.Opener) depth++;
    else if (role === Role.Closer) depth--;
    else if (role === Role.Space) {
      length = move(text, unmoved, at - 1, length);
      unmoved = at;
    } else {
      const isNaN = text[at - 1] === Byte.CAPITAL_N,
        start = text[at - 2] === Byte.MINUS ? at - 2 : at - 1;
      at += (isNaN ? "NaN" : "Infinity").length - 1;
      nonFinite.push(length + start - unmoved - 1, length + at - unmoved - 1);
    }
  }
  length = move(text, unmoved, end, length);
  if (length > 1) text[length++] = Byte.LINE_FEED;
  const lines = withNulls(text.subarray(1, length), nonFinite);
  return isUnsafe ? defuse(lines) : lines;
}

/** Puts `null` in place of each range. `bounds` has their starts and ends in turn. */
function withNulls(text: Uint8Array, bounds: readonly number[]): Uint8Array {
  if (bounds.length === 0) return text;
  const strict = new GrowableBuffer(text.length + bounds.length / 2);
  for (let index = 0; index < bounds.length; index += 2) {
    strict.append(text, index === 0 ? 0 : bounds[index - 1], bounds[index]);
    strict.append(NULL);
  }
  strict.append(text, bounds.at(-1));
  return strict.bytes.subarray(0, strict.length);
}

/** Moves `text[from, to)` back to `target`, and returns where it then ends. */
function move(text: Uint8Array, from: number, to: number, target: number): number {
  if (to - from > SHORT) text.copyWithin(target, from, to);
  else for (let at = from; at < to; at++) text[target + at - from] = text[at];
  return target + to - from;
}

/** For a long text, which a `Buffer` searches many times faster than a loop does. */
export function hasUnsafe(text: Uint8Array): boolean {
  const searched = Buffer.from(text.buffer, text.byteOffset, text.length);
  return UNSAFE_STARTS.some((start) => {
    let at = searched.indexOf(start);
    while (at >= 0 && unsafeLength(text, at) === 0) at = searched.indexOf(start, at + 1);
    return at >= 0;
  });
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
      const escape = `\\u${codePoint(text, at, length).toString(16).padStart(4, "0")}`;
      at += length;
      for (let index = 0; index < escape.length; index++) safe[to++] = escape.charCodeAt(index);
    }
  }
  return safe;
}

/** How many bytes an unsafe character at `at` takes, or 0. */
function unsafeLength(text: Uint8Array, at: number): number {
  const first = text[at];
  if (STOPS[first] === 0) return 0;
  const length = first < 0x80 ? 1 : first < 0xe0 ? 2 : 3, point = codePoint(text, at, length);
  for (const range of UNSAFE) if (point <= range[1]) return point >= range[0] ? length : 0;
  return 0;
}

function codePoint(text: Uint8Array, at: number, length: number): number {
  let point = length === 1 ? text[at] : text[at] & 0x7f >> length;
  for (let index = 1; index < length; index++) point = point << 6 | text[at + index] & 0x3f;
  return point;
}

/** Like `defuse`, for a string. */
export function defuseText(text: string): string {
  const safe = defuse(new TextEncoder().encode(text));
  return decodeLoosely(safe, 0, safe.length);
}
