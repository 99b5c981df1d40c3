/** Cookie (RFC 6265 §4.2). */
import * as grammar from "../../gen/header_values.ts";
import { readPairs, valueOf } from "./members.ts";
import { type FieldValue, type HeaderOptions, readSettings } from "./options.ts";
import { parseWith, type Syntax } from "./syntax.ts";
import type { Walker } from "./walker.ts";

// Engines fold local constants into the code, which they do not do for imports.
const FIRST_NAME = grammar.FIRST_NAME_PATTERN, NEXT_NAME = grammar.NEXT_NAME_PATTERN;
const VALUE = grammar.COOKIE_VALUE_PATTERN, EDGE_BYTES = grammar.SENT_EDGE_BYTES;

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

/** Cookies are long, and the engine passes over them several times as fast as the tables. */
function usualCookies(text: string, lenient: boolean): [string, string][] | undefined {
  const pairs: [string, string][] = [];
  for (let at = 0; at < text.length;) {
    const start = matchEnd(at === 0 ? FIRST_NAME : NEXT_NAME, text, at);
    if (start < 0) return undefined;
    const end = lenient ? sentValueEnd(text, start) : matchEnd(VALUE, text, start);
    if (end < 0) return undefined;
    const name = text.slice(at === 0 ? 0 : at + "; ".length, start - "=".length);
    pairs.push([name, text.slice(start, at = end)]);
  }
  return pairs;
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** A lenient value may hold anything but ";". A search for that is twice as fast as a pattern. */
function sentValueEnd(text: string, start: number): number {
  const semicolon = text.indexOf(";", start), end = semicolon < 0 ? text.length : semicolon;
  if (end === start) return end;
  return EDGE_BYTES[text.charCodeAt(start)] && EDGE_BYTES[text.charCodeAt(end - 1)] ? end : -1;
}
