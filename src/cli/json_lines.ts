/** Turns a valid JSON array into JSON Lines, in place and with no space between tokens. */
import { WHITESPACE } from "../../gen/json.ts";
import * as syntax from "../json/tokens/syntax.ts";

const { Byte } = syntax;

const DEL = 0x7f;

/** The bytes of a string that need a look. The last three may begin a character that is unsafe. */
const STOPS = new Uint8Array(256);
for (const byte of [Byte.Quote, Byte.Backslash, DEL, 0xc2, 0xe2]) STOPS[byte] = 1;

/** A loop moves so many bytes in the time that it takes to call `copyWithin`. */
const SHORT = 32;

export interface Lines {
  /** Each line ends in a line feed. */
  readonly bytes: Uint8Array;
  /** Whether they hold DEL, a C1 control, U+2028 or U+2029. */
  readonly hasUnsafe: boolean;
}

export function toLines(text: Uint8Array): Lines {
  const end = text.length - 1, whitespace = WHITESPACE, stops = STOPS;
  // The lines are `text[1, length)`, and then `text[unmoved, at)`, which has yet to be moved there.
  let length = 1, unmoved = 1, depth = 0, hasUnsafe = false;
  for (let at = 1; at < end;) {
    let byte = text[at++];
    if (byte === Byte.Quote) {
      do {
        while (stops[byte = text[at++]] === 0);
        if (byte === Byte.Backslash) at++;
        else if (byte !== Byte.Quote) hasUnsafe ||= isUnsafe(text, at - 1);
      } while (byte !== Byte.Quote);
    } else if (whitespace[byte] !== 0) {
      length = move(text, unmoved, at - 1, length);
      unmoved = at;
    } else if (byte === Byte.Comma) {
      if (depth === 0) text[at - 1] = Byte.LineFeed;
    } else if (byte === Byte.BeginObject || byte === Byte.BeginArray) depth++;
    else if (byte === Byte.EndObject || byte === Byte.EndArray) depth--;
  }
  length = move(text, unmoved, end, length);
  if (length > 1) text[length++] = Byte.LineFeed;
  return { bytes: text.subarray(1, length), hasUnsafe };
}

/** Moves `text[from, to)` back to `target`, and returns where it then ends. */
function move(text: Uint8Array, from: number, to: number, target: number): number {
  if (to - from > SHORT) text.copyWithin(target, from, to);
  else for (let at = from; at < to; at++) text[target + at - from] = text[at];
  return target + to - from;
}

/** In UTF-8 the C1 controls are C2 80 to C2 9F, and the two separators E2 80 A8 and E2 80 A9. */
function isUnsafe(text: Uint8Array, at: number): boolean {
  if (text[at] === 0xc2) return text[at + 1] <= 0x9f;
  return text[at] === DEL || text[at + 1] === 0x80 && (text[at + 2] | 1) === 0xa9;
}
