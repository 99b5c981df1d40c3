/** Percent-decoding (RFC 3986 §2.1), and the pairs of a query. */
import { isPercentEscape, isPercentEscapeText, percentEscape } from "../../gen/uri.ts";
import { hexValue } from "../core/bytes.ts";
import { type ParseError, parseError, quote } from "../core/error.ts";
import { checkKeys, readChoice, readFlag } from "../core/options.ts";
import { replaceEach, TextBuilder } from "../core/text_builder.ts";
import { decodeLoosely, decodeUtf8, ownText } from "../core/utf8.ts";
import { expected, stoppedAt } from "../core/walk.ts";
import { describeAt, matchText } from "./match.ts";
import { SWITCHES, type UriLenience } from "./options.ts";

/** Options for percent-decoding. */
export interface PercentDecodeOptions {
  /** Reads `+` as a space, as HTML forms write it. Off by default. */
  readonly plusAsSpace?: boolean;
  /** As for `parseUri`. With `unescaped`, a `%` that begins no escape stands for itself. */
  readonly lenient?: boolean | UriLenience;
  /** With `"replace"`, what is not UTF-8 becomes U+FFFD, as in `URLSearchParams`. */
  readonly invalidUtf8?: "error" | "replace";
}

interface Settings {
  readonly plusAsSpace: boolean;
  readonly keepsLonePercent: boolean;
  readonly replaces: boolean;
}

export const ESCAPE_LENGTH = 3;

const encoder = new TextEncoder();

/** Decodes escapes as UTF-8. Throws `ParseError` on a bad escape, or on bytes that are not UTF-8. */
export function percentDecode(text: string, options?: PercentDecodeOptions): string {
  return decode(text, 0, readSettings(text, options));
}

/** Decodes escapes to bytes of any kind; other text becomes UTF-8. Throws `ParseError`. */
export function percentDecodeBytes(
  text: string,
  options?: PercentDecodeOptions,
): Uint8Array<ArrayBuffer> {
  const settings = readSettings(text, options);
  if (!settings.replaces && !text.isWellFormed()) throw surrogateError(text, "invalidUtf8");
  // Each escape takes three bytes and gives one, so decoding can go on in place.
  const bytes = encoder.encode(unescaped(text, settings));
  let read = 0, written = 0;
  for (let at = -1; (at = findEscape(text, at + 1, 0, settings)) >= 0;) {
    while (!isEscapeIn(bytes, read)) bytes[written++] = bytes[read++];
    bytes[written++] = escapedByte(text, at);
    read += ESCAPE_LENGTH;
  }
  bytes.copyWithin(written, read);
  return bytes.slice(0, written + bytes.length - read);
}

/**
 * Splits a query at each `&`, and each part at its first `=`, and decodes both sides. Order and
 * duplicates are kept. A name without `=` has the value `undefined`; an empty part is no pair.
 */
export function queryPairs(
  query: string | undefined,
  options?: PercentDecodeOptions,
): [name: string, value: string | undefined][] {
  const settings = readSettings(query ??= "", options);
  const pairs: [string, string | undefined][] = [];
  for (let origin = 0; origin < query.length;) {
    const end = query.indexOf("&", origin), part = query.slice(origin, end < 0 ? undefined : end);
    const equals = part.indexOf("=");
    if (equals >= 0) {
      const name = decode(part.slice(0, equals), origin, settings);
      pairs.push([name, decode(part.slice(equals + 1), origin + equals + 1, settings)]);
    } else if (part !== "") pairs.push([decode(part, origin, settings), undefined]);
    origin += part.length + 1;
  }
  return pairs;
}

export function isEscapeAt(text: string, at: number): boolean {
  return at + ESCAPE_LENGTH <= text.length && isPercentEscapeText(text, at, at + ESCAPE_LENGTH);
}

function isEscapeIn(bytes: Uint8Array, at: number): boolean {
  return isPercentEscape(bytes, at, at + ESCAPE_LENGTH);
}

export function escapedByte(text: string, at: number): number {
  return hexValue(text.charCodeAt(at + 1)) << 4 | hexValue(text.charCodeAt(at + 2));
}

const HEX_DIGITS = "0123456789ABCDEF";

export function escapeOf(byte: number): string {
  return `%${HEX_DIGITS[byte >> 4]}${HEX_DIGITS[byte & 0xf]}`;
}

function readSettings(text: unknown, options: PercentDecodeOptions = {}): Settings {
  if (typeof text !== "string") throw new TypeError("The text to decode must be a string");
  checkKeys("options", options, ["plusAsSpace", "lenient", "invalidUtf8"]);
  return {
    plusAsSpace: readFlag("plusAsSpace", options.plusAsSpace),
    keepsLonePercent: SWITCHES.read(options.lenient).has("unescaped"),
    replaces: readChoice("invalidUtf8", options.invalidUtf8, ["error", "replace"]) === "replace",
  };
}

/** Errors count from `origin`. */
function decode(text: string, origin: number, settings: Settings): string {
  // Escapes are sought in `text`, so that an error names what was really there.
  const plain = unescaped(text, settings);
  const decoded = new TextBuilder();
  let copied = 0;
  for (let at; (at = findEscape(text, copied, origin, settings)) >= 0;) {
    const before = plain.slice(copied, at), byte = escapedByte(text, at);
    copied = at + ESCAPE_LENGTH;
    if (byte < 0x80) {
      decoded.add(before + String.fromCharCode(byte));
      continue;
    }
    while (isEscapeAt(text, copied)) copied += ESCAPE_LENGTH;
    decoded.add(before + decodeRun(text.slice(at, copied), origin + at, settings));
  }
  return ownText(decoded.text + plain.slice(copied));
}

/** What the characters outside escapes stand for. Each keeps its position. */
function unescaped(text: string, { plusAsSpace, replaces }: Settings): string {
  if (replaces) text = text.toWellFormed();
  return plusAsSpace ? replaceEach(text, /\+/g, () => " ") : text;
}

/** The position of the next escape, or -1. */
function findEscape(text: string, from: number, origin: number, settings: Settings): number {
  let at = text.indexOf("%", from);
  for (; at >= 0 && !isEscapeAt(text, at); at = text.indexOf("%", at + 1)) {
    if (!settings.keepsLonePercent) throw escapeError(text, at, origin);
  }
  return at;
}

function decodeRun(escapes: string, origin: number, { replaces }: Settings): string {
  if (replaces) {
    const bytes = percentDecodeBytes(escapes);
    return decodeLoosely(bytes, 0, bytes.length);
  }
  try {
    return decodeURIComponent(escapes);
  } catch {
    throw utf8Error(escapes, origin);
  }
}

function escapeError(text: string, start: number, origin: number): ParseError {
  matchText(percentEscape, text.slice(start, start + ESCAPE_LENGTH), 0);
  const at = start + stoppedAt();
  const detail = `found ${describeAt(text, at, true)}, expected ${expected(percentEscape)}`;
  const details = { code: "bad-escape", offset: origin + at, lenient: "unescaped" };
  return parseError("Bad percent escape", detail, details);
}

export function surrogateError(text: string, option?: string): ParseError {
  const offset = text.search(/\p{Surrogate}/u);
  const detail = `found ${describeAt(text, offset, true)}, a lone surrogate, which has no UTF-8`;
  return parseError("Bad text", detail, { code: "bad-utf8", offset, option });
}

/** Points at the first sequence in a run of escapes that is no character. */
function utf8Error(escapes: string, origin: number): ParseError {
  const bytes = percentDecodeBytes(escapes);
  let at = 0;
  for (;;) {
    // The leading ones of a first byte count the bytes of its sequence.
    const end = at + Math.max(1, Math.clz32(~bytes[at] << 24));
    if (end > bytes.length || decodeUtf8(bytes, at, end) === undefined) break;
    at = end;
  }
  const start = at * ESCAPE_LENGTH;
  const detail = `${quote(escapes.slice(start))} is not UTF-8`;
  const details = { code: "bad-utf8", offset: origin + start, option: "invalidUtf8" };
  const advice = 'Set invalidUtf8 to "replace" to accept it, or use percentDecodeBytes().';
  return parseError("Bad escaped text", detail, details, advice);
}
