/** Rewrites as strict JSON a string that only a lenient switch has let through. */
import {
  ESCAPED,
  QUIRK_BAD_ESCAPE,
  QUIRK_CONTROL_BYTE,
  QUIRKS,
  string,
} from "../../../gen/json.ts";
import { GrowableBuffer } from "../../core/growable_buffer.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import { beginWalk, isTerminal, walk } from "../../core/walk.ts";
import * as Byte from "./bytes.ts";
import { INSIDE, isBetweenCharacters } from "./characters.ts";

/** What a driver tells whoever copies its input, so that the copy is strict JSON. */
export interface Mender {
  /** `chunk[from, to)` is a comment, or part of one. */
  dropComment(from: number, to: number): void;
  /** The last comma before `chunk[at]` has no element or member after it. */
  dropComma(at: number): void;
  /** The `length` bytes before `chunk[at]` are a string that needs mending. */
  mendString(at: number, length: number): void;
}

/** The escape of each byte that has needed one. */
const escapes: Uint8Array[] = [];

/** Whether a string in which these actions have fired is not strict JSON. */
export function needsMending(actions: number): boolean {
  return (actions & (1 << QUIRK_CONTROL_BYTE | 1 << QUIRK_BAD_ESCAPE)) !== 0;
}

/** A copy of a string, or of whole characters of one, with those bytes escaped that must be. */
export function mended(bytes: Uint8Array, from: number, to: number): Uint8Array {
  const text = new GrowableBuffer(to - from + 8);
  // No character is a bare quote, so one that comes first opens the string.
  for (let at = bytes[from] === Byte.QUOTE ? from + 1 : from;; from = ++at) {
    beginWalk(INSIDE);
    at = walk(string, bytes, at, to, 0, QUIRKS);
    // The walk stops at a control byte, or somewhere after a backslash that begins no escape.
    const isInEscape = !isBetweenCharacters(string) && !isTerminal(string);
    if (isInEscape) at = bytes.lastIndexOf(Byte.BACKSLASH, at - 1);
    text.append(bytes, from, at);
    if (at === to) return text.take();
    text.append(escapes[bytes[at]] ??= escapeOf(bytes[at]));
  }
}

/** The text of whole characters that the grammar has accepted, and in which `actions` have fired. */
export function textOf(bytes: Uint8Array, from: number, to: number, actions: number): string {
  if ((actions & 1 << ESCAPED) === 0) return decodeReplacing(bytes, from, to);
  if (!needsMending(actions)) return JSON.parse(`"${decodeReplacing(bytes, from, to)}"`);
  const strict = mended(bytes, from, to);
  return textOf(strict, 0, strict.length, 1 << ESCAPED);
}

function escapeOf(byte: number): Uint8Array {
  return encodeLatin1(JSON.stringify(String.fromCharCode(byte)).slice(1, -1));
}
