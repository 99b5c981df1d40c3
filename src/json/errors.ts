/** Every way in which JSON can be refused, and what the error then says. */
import * as grammar from "../../gen/json.ts";
import type { Machine } from "../../gen/runtime.ts";
import { describeByte, limitFault, type ParseError, parseError } from "../core/error.ts";
import { LONGEST_TEXT, MOST_ELEMENTS, MOST_KEYS } from "../core/value_limits.ts";
import { expected, leadsOn, refusedActions } from "../core/walk.ts";
import { type Gap, hintFor, type WayOut, wordHint } from "./hints.ts";
import { type Switch, SWITCHES } from "./lenience.ts";
import { type Limit, LONGEST_BIGINT, type Settings } from "./options.ts";
import { isBetweenCharacters } from "./tokens/characters.ts";
import { Phase } from "./tokens/syntax.ts";

const TITLES = {
  "bad-syntax": "Bad JSON",
  "bad-string": "Bad string",
  "bad-number": "Bad number",
  "bad-literal": "Bad literal",
  "bad-utf8": "Bad encoding",
  "extra-input": "More after the value",
  "cut-short": "JSON cut short",
  "missing-path": "Path not found",
  "depth-limit": "Nesting too deep",
  "token-limit": "Token too long",
  "value-limit": "Value too large",
} as const;

/** An error that has yet to be given its place. */
export interface Fault extends WayOut {
  readonly code: keyof typeof TITLES;
  /** What came instead of what `detail` expects: a byte, or the end. */
  readonly found?: number | "end";
  readonly detail: string;
  readonly limit?: Limit;
}

export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** What else bears on the wording of an error. */
interface Context {
  readonly isTranscoded: boolean;
  readonly isLine: boolean;
  /** In a sequence, the value that is broken. Its fault may show only many lines later. */
  readonly valueStart: Place | undefined;
}

export function jsonError(fault: Fault, place: Place, context: Context): ParseError {
  const { code, limit, switches, option, advice } = fault;
  const start = context.valueStart;
  const origin = start && start.offset < place.offset
    ? `; the value began at offset ${start.offset} (line ${start.line}, column ${start.column})`
    : "";
  const detail = describe(fault, context) + origin;
  return parseError(TITLES[code], detail, { code, ...place, limit, switches, option }, advice);
}

function describe({ code, found, detail }: Fault, { isTranscoded, isLine }: Context): string {
  if (found === undefined) return detail;
  if (found === "end") return `the ${isLine ? "line" : "input"} ends, ${detail}`;
  if (!isTranscoded || found < 0x80) return `found ${describeByte(found)}, ${detail}`;
  // Nothing else in UTF-16 turns into bytes that are not UTF-8.
  if (code === "bad-utf8") return "found half of a surrogate pair";
  return `found a character beyond ASCII, ${detail}`;
}

function mismatch(code: Fault["code"], found: number, wanted: string, hint?: string): Fault {
  return { code, found, detail: `expected ${wanted}${hint ? `; ${hint}` : ""}` };
}

export function overLimit(settings: Settings, limit: Limit): Fault {
  const measure = limit === "depth" ? { unit: "" } : { ceiling: LONGEST_TEXT };
  return limitFault({ limit, most: settings[limit], ...measure });
}

/** An array or an object has more `items` than an engine can hold, whatever the limits. */
export function tooMany(items: "elements" | "keys"): Fault {
  const most = items === "keys" ? MOST_KEYS : MOST_ELEMENTS;
  return { code: "value-limit", detail: `at most ${most} ${items} can be built` };
}

export const BIGINT_TOO_LONG: Fault = {
  code: "token-limit",
  detail: `no bigint is built from more than ${LONGEST_BIGINT} bytes`,
  advice: "To read a longer one, use JsonParser.",
};

/** UTF-16 has ended in the middle of a character, though not in the middle of a value. */
export function cutCharacter({ sequence, lines }: Settings): Fault {
  const code = sequence || lines ? "cut-short" : "extra-input";
  return { code, detail: "the input ends with part of a UTF-16 character" };
}

const EXPECTED: Readonly<Record<Phase, string>> = {
  [Phase.Value]: "a value",
  [Phase.FirstElement]: 'a value or "]"',
  [Phase.Element]: "a value",
  [Phase.AfterElement]: '"," or "]"',
  [Phase.FirstKey]: 'a key or "}"',
  [Phase.Key]: "a key",
  [Phase.Colon]: '":"',
  [Phase.AfterMember]: '"," or "}"',
  [Phase.Done]: "the end of the input",
};

/** The input ended in a phase, where the latest walk of a machine stopped, or before those words. */
export function cutShort(where: Phase | Machine | string): Fault {
  const wanted = typeof where === "object" ? expectedBy(where) : EXPECTED[where as Phase] ?? where;
  return { code: "cut-short", found: "end", detail: `expected ${wanted}` };
}

/** The input begins as `format` does, and so is no text at all. */
export function binary(format: string, byte: number): Fault {
  return mismatch("bad-utf8", byte, EXPECTED[Phase.Value], `this looks like ${format}`);
}

/** `ahead` is the input from that byte on, and `remedy` any switch that takes the byte by itself. */
export function misplaced(gap: Gap, ahead: string, offset: number, remedy?: Switch): Fault {
  const byte = ahead.charCodeAt(0), isExtra = gap.phase === Phase.Done, { lines } = gap.settings;
  const wanted = isExtra && lines ? "the end of the line" : EXPECTED[gap.phase];
  const foreign = foreignEncoding(ahead, offset);
  if (foreign) return mismatch("bad-utf8", byte, wanted, foreign);
  if (isExtra && beginsValue(byte)) {
    if (lines) {
      return mismatch("extra-input", byte, wanted, "a line holds one value, and ends at LF");
    }
    const advice =
      "To read several values, as in NDJSON, use the sequence option of a streaming reader.";
    return { ...mismatch("extra-input", byte, wanted), option: "sequence", advice };
  }
  const { hint, ...wayOut } = hintFor(gap, ahead, remedy);
  return { ...mismatch(isExtra ? "extra-input" : "bad-syntax", byte, wanted, hint), ...wayOut };
}

/** `ahead` follows a minus sign, and begins as Infinity does. */
export function notNumeral(ahead: string): Fault {
  const { hint, switches } = wordHint(ahead);
  return { ...mismatch("bad-number", ahead.charCodeAt(0), "a digit", hint), switches };
}

function beginsValue(byte: number): boolean {
  return '{["'.includes(String.fromCharCode(byte)) || grammar.NUMBER_START[byte] !== 0 ||
    grammar.LITERAL_START[byte] !== 0;
}

/** JSON begins with ASCII, so wider encodings give themselves away at once. */
function foreignEncoding(ahead: string, offset: number): string | undefined {
  if (ahead[0] === "\0" && offset < 4) {
    return "this looks like UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8";
  }
  if (offset > 0 || ahead[0] < "\xfe") return undefined;
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(ahead);
  return isUtf16 ? "this looks like UTF-16, which parseJson and readJson decode" : NOT_UTF8;
}

const NOT_UTF8 = "the text is not UTF-8";

/** The latest walk of `machine`, which could not fire those `quirks`, stopped at `byte`. */
export function refused(machine: Machine, quirks: number, byte: number, offset: number): Fault {
  const code = codeOf(machine), needed = refusedActions(machine, byte, quirks);
  if (needed & 1 << grammar.QUIRK_RUN_ON) {
    // After any other number, a digit would be part of it.
    const isAfterZero = byte >= 0x30 && byte <= 0x39 && leadsOn(machine, 0x2e) &&
      refusedActions(machine, 0x2e, quirks) === 0;
    const hint = isAfterZero ? "JSON allows no leading zero" : undefined;
    return mismatch(code, byte, "the value to end", hint);
  }
  const wanted = expectedBy(machine);
  const foreign = foreignEncoding(String.fromCharCode(byte), offset);
  if (foreign) return mismatch("bad-utf8", byte, wanted, foreign);
  if (code !== "bad-string") return mismatch(code, byte, wanted);
  // In an escape, a byte is first of all the wrong one for that, as a space would be.
  const isInEscape = (refusedActions(machine, 0x20, quirks) & 1 << grammar.QUIRK_BAD_ESCAPE) !== 0;
  if (needed === 0 && !isInEscape) {
    const hint = `${NOT_UTF8}: it may be in a legacy code page such as Windows-1252, ` +
      "or hold half of a surrogate pair";
    return mismatch("bad-utf8", byte, wanted, hint);
  }
  const hint = isInEscape
    ? "a backslash of its own must be doubled"
    : "a control character must be escaped";
  return { ...mismatch(code, byte, wanted, hint), switches: SWITCHES.allowing(needed) };
}

function codeOf(machine: Machine): Fault["code"] {
  if (machine === grammar.number) return "bad-number";
  if (machine === grammar.literal) return "bad-literal";
  if (machine === grammar.comment) return "bad-syntax";
  return machine === grammar.byteOrderMark ? "bad-utf8" : "bad-string";
}

function expectedBy(machine: Machine): string {
  if (!isBetweenCharacters(machine)) return expected(machine);
  return machine === grammar.comment ? '"*/"' : `a character or the closing '"'`;
}
