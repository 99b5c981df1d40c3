/** Matches text or bytes against a URI machine, and says why when they do not fit. */
import type { Machine } from "../../gen/runtime.ts";
import * as grammar from "../../gen/uri.ts";
import { asBytes } from "../core/bytes.ts";
import { describeByte, limitError, type ParseError, parseError, quote } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { checkCount } from "../core/options.ts";
import { ownText } from "../core/utf8.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";
import {
  expected,
  fired,
  firedActions,
  matchRange,
  refusedActions,
  shiftMarks,
  stoppedAt,
} from "../core/walk.ts";
import { type Settings, SWITCHES } from "./options.ts";

/** A machine with its scanners, and what its errors say. */
export interface Syntax {
  readonly machine: Machine;
  readonly isRange: (bytes: Uint8Array, at: number, end: number) => boolean;
  /** Actions that may not fire, whatever the switches. */
  readonly refused: number;
  readonly title: string;
  readonly code: string;
  readonly status?: number;
}

/**
 * Returns the text that `settings` select, and leaves the marks as positions in what was `given`.
 * Bytes are decoded at once, so that the result outlives the caller's buffer.
 */
export function match(
  syntax: Syntax,
  given: string | Uint8Array | ArrayBuffer,
  settings: Settings,
): string {
  const input = typeof given === "string" ? given : asBytes(given);
  if (input === undefined) {
    throw new TypeError("A URI must be a string or a Uint8Array, or an ArrayBuffer");
  }
  const isText = typeof input === "string";
  const { start, end = input.length, lengthLimit } = settings;
  if (start !== 0 || end !== input.length) {
    checkCount("end", end, input.length);
    checkCount("start", start, end);
  }
  if (end - start > lengthLimit) throw tooLong(syntax, start, lengthLimit, Infinity);
  if (!isText && end - start > LONGEST_TEXT) {
    throw tooLong(syntax, start, LONGEST_TEXT, LONGEST_TEXT);
  }
  const text = isText ? partOf(input, start, end) : decodeLatin1(input, start, end);
  // Scanners count in small integers, so a range that lies far into its array is left to the tables.
  if (!isText && end <= LONGEST_TEXT && syntax.isRange(input, start, end)) return text;
  const refused = settings.refused | syntax.refused;
  if (!(isText && scanText(syntax, text)) && !matchText(syntax.machine, text, refused)) {
    throw syntaxError(syntax, text, start, refused, isText);
  }
  if (start > 0) shiftMarks(start);
  return text;
}

/** A URI that is kept must not keep the whole page that it stood in. */
function partOf(text: string, start: number, end: number): string {
  return end - start === text.length ? text : ownText(text.slice(start, end));
}

/** A loop copies so many code units in the time that a call to the encoder takes. */
const SHORT = 48;

const scratch = new Uint8Array(8192);
const encoder = new TextEncoder();

/** Scans a copy, since a byte is read three times as fast as a code unit. */
function scanText(syntax: Syntax, text: string): boolean {
  const { length } = text, bytes = length <= scratch.length ? scratch : new Uint8Array(length);
  if (length <= SHORT) {
    for (let at = 0; at < length; at++) scratch[at] = byteAt(text, at);
    return syntax.isRange(scratch, 0, length);
  }
  // The counts agree only for ASCII, and scanners take nothing else.
  const { read, written } = encoder.encodeInto(text, bytes);
  return read === length && written === length && syntax.isRange(bytes, 0, length);
}

/** Matches all of `text` by the tables. */
export function matchText(machine: Machine, text: string, refused: number): boolean {
  const bytes = text.length <= scratch.length ? scratch : new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = byteAt(text, at);
  return matchRange(machine, bytes, 0, text.length, refused);
}

/** The grammar treats all bytes over 0x7F alike, so one of them stands for any wider code unit. */
function byteAt(text: string, at: number): number {
  return Math.min(text.charCodeAt(at), 0xff);
}

/** Names what stands at `at`, safely. Text has characters where bytes have only bytes. */
export function describeAt(text: string, at: number, isText: boolean): string {
  const code = text.codePointAt(at);
  if (code === undefined) return "the end";
  if (code < 0x80 || !isText) return describeByte(code);
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

function syntaxError(
  { machine, title, code, status }: Syntax,
  text: string,
  origin: number,
  refused: number,
  isText: boolean,
): ParseError {
  const at = stoppedAt();
  const quirks = at < text.length
    ? refusedActions(machine, byteAt(text, at), refused)
    : firedActions() & refused;
  const [lenient] = SWITCHES.allowing(quirks);
  const detail = quirks & 1 << grammar.RARE_ASTERISK
    ? `found ${quote("*")}, which only OPTIONS may ask for`
    : `found ${describeAt(text, at, isText)}, expected ${expected(machine)}${portHint(machine)}`;
  return parseError(title, detail, { code, offset: origin + at, status, lenient });
}

/** To the grammar, `//h:8x` is a user and a password until the `@` fails to come. */
function portHint(machine: Machine): string {
  const awaitsAtSign = fired(grammar.PASSWORD_COLON) &&
    refusedActions(machine, "@".charCodeAt(0), 1 << grammar.AT_SIGN);
  return awaitsAtSign ? "; a port may hold only digits" : "";
}

const URI_TOO_LONG = 414;

function tooLong({ status }: Syntax, origin: number, most: number, ceiling: number): ParseError {
  status &&= URI_TOO_LONG;
  const offset = origin + most;
  return limitError("URI too long", { limit: "length", most, unit: "", ceiling, offset, status });
}
