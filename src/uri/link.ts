/**
 * The fast path for web links in strings: the grammar's patterns, one after another. Where each one
 * stops is a mark. Like any scanner it may give up, and then the whole grammar has its say.
 *
 * It pays because most links are slices of a page or a file, on which `charCodeAt` is slow.
 */
import { FIRED as FIRED_REGISTER, marks as registers } from "../../gen/runtime.ts";
import * as grammar from "../../gen/uri.ts";

// Engines fold local constants into the code, which they do not do for imports.
const marks = registers, FIRED = FIRED_REGISTER;
const ORIGIN = grammar.LINK_ORIGIN_PATTERN;
const PORT = grammar.LINK_PORT_PATTERN;
const PATH = grammar.LINK_PATH_PATTERN;
const QUERY = grammar.LINK_QUERY_PATTERN;
const FRAGMENT = grammar.LINK_FRAGMENT_PATTERN;
const SCHEME_COLON = grammar.SCHEME_COLON, AUTHORITY_SLASH = grammar.AUTHORITY_SLASH;
const HOST_END = grammar.HOST_END, AUTHORITY_END = grammar.AUTHORITY_END;
const QUESTION_MARK = grammar.QUESTION_MARK, NUMBER_SIGN = grammar.NUMBER_SIGN;

/** A longer link is quicker to copy and scan as bytes. This also bounds the patterns' stack. */
const LONGEST_LINK = 160;

const SMALL_H = 0x68, COLON = 0x3a;

/** Whether all of `text` is such a link. If so, the marks are as `uri_reference` leaves them. */
export function isLink(text: string): boolean {
  const { length } = text;
  // A pattern that fails at once still costs a call, which other URIs are spared.
  if (length === 0 || length > LONGEST_LINK || text.charCodeAt(0) !== SMALL_H) return false;
  const hostEnd = after(ORIGIN, text, 0);
  if (hostEnd === 0) return false;
  let pathStart = hostEnd, pathEnd = after(PATH, text, pathStart);
  // A port is rare, so it is sought only where no path follows the host.
  if (pathEnd === hostEnd) pathEnd = after(PATH, text, pathStart = after(PORT, text, hostEnd));
  const queryEnd = after(QUERY, text, pathEnd);
  if (after(FRAGMENT, text, queryEnd) < length) return false;
  markOrigin(text, hostEnd, pathStart);
  if (pathEnd < queryEnd) mark(QUESTION_MARK, pathEnd);
  if (queryEnd < length) mark(NUMBER_SIGN, queryEnd);
  return true;
}

/** Where the part that begins at `at` ends. If it is absent, that is `at`. */
function after(pattern: RegExp, text: string, at: number): number {
  if (at === text.length) return at;
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function markOrigin(text: string, hostEnd: number, end: number): void {
  const colon = text.charCodeAt("http".length) === COLON ? "http".length : "https".length;
  marks[FIRED] = 1 << SCHEME_COLON | 1 << AUTHORITY_SLASH | 1 << HOST_END | 1 << AUTHORITY_END;
  marks[SCHEME_COLON] = colon;
  marks[AUTHORITY_SLASH] = colon + "//".length;
  marks[HOST_END] = hostEnd;
  marks[AUTHORITY_END] = end;
}

function mark(action: number, at: number): void {
  marks[FIRED] |= 1 << action;
  marks[action] = at;
}
