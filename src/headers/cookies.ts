/** Cookie (RFC 6265 §4.2). */
import * as grammar from "../../gen/header_values.ts";
import { readPairs, valueOf } from "./members.ts";
import { type FieldValue, type HeaderOptions, readSettings } from "./options.ts";
import { parseWith, type Syntax } from "./syntax.ts";
import type { Walker } from "./walker.ts";

// Engines fold local constants into the code, which they do not do for imports.
const COOKIE_PAIR = grammar.COOKIE_PAIR_PATTERN, EDGE_BYTES = grammar.SENT_EDGE_BYTES;
const isUsualName = grammar.isUsualCookieNameText;

export function cookieOf(walker: Walker): [name: string, value: string] {
  return [walker.between(grammar.NAME_START, grammar.NAME_END), valueOf(walker)];
}

const SYNTAX: Syntax<[string, string][]> = {
  noun: "cookie",
  strict: grammar.cookies,
  loose: grammar.looseCookies,
  build: (walker) => readPairs(walker, cookieOf),
};

/** Reads a Cookie field. The pairs are as they were sent: in order, undecoded, with any repeats. */
export function parseCookies(
  value: FieldValue,
  options?: HeaderOptions,
): [name: string, value: string][] {
  const settings = readSettings(options);
  const isPlain = typeof value === "string" && settings.lengthLimit === Infinity;
  return (isPlain ? usualCookies(value, settings.lenient) : undefined) ??
    parseWith(SYNTAX, value, settings) ?? [];
}

/**
 * Cookies are long, and the engine passes over them several times as fast as the tables. Gives up
 * unless the pairs are set out as browsers set them out.
 */
function usualCookies(text: string, lenient: boolean): [string, string][] | undefined {
  const pairs: [string, string][] = [];
  for (let at = 0, end;; at = end + "; ".length) {
    const equals = text.indexOf("=", at);
    if (equals < 0) return undefined;
    end = lenient ? sentPairEnd(text, at, equals) : validPairEnd(text, at);
    if (end < 0) return undefined;
    pairs.push([text.slice(at, equals), text.slice(equals + 1, end)]);
    if (end === text.length) return pairs;
    if (text[end] !== ";" || text[end + 1] !== " ") return undefined;
  }
}

function validPairEnd(text: string, at: number): number {
  COOKIE_PAIR.lastIndex = at;
  return COOKIE_PAIR.test(text) ? COOKIE_PAIR.lastIndex : -1;
}

/** A lenient value may hold anything but ";", so only its ends need a look. */
function sentPairEnd(text: string, at: number, equals: number): number {
  if (!isUsualName(text, at, equals)) return -1;
  const semicolon = text.indexOf(";", equals), end = semicolon < 0 ? text.length : semicolon;
  if (end === equals + 1) return end;
  return EDGE_BYTES[text.charCodeAt(equals + 1)] && EDGE_BYTES[text.charCodeAt(end - 1)] ? end : -1;
}
