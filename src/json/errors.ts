/** Every way in which JSON can be refused, and what the error then says. */
import * as grammar from "../../gen/json.ts";
import type { Machine } from "../../gen/runtime.ts";
import { describeByte, limitFault, type ParseError, parseError } from "../core/error.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";
import { expected, leadsOn, refusedActions } from "../core/walk.ts";
import { type Limit, LONGEST_BIGINT, type Settings } from "./options.ts";
import * as Byte from "./tokens/bytes.ts";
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
export interface Fault {
  readonly code: keyof typeof TITLES;
  /** What came instead of what `detail` expects: a byte, or the end. */
  readonly found?: number | "end";
  readonly detail: string;
  readonly limit?: Limit;
  readonly option?: string;
  readonly advice?: string;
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
  const { code, limit, option, advice } = fault;
  const start = context.valueStart;
  const origin = start && start.offset < place.offset
    ? `; the value began at offset ${start.offset} (line ${start.line}, column ${start.column})`
    : "";
  const detail = describe(fault, context) + origin;
  return parseError(TITLES[code], detail, { code, ...place, limit, option }, advice);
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

/** The input ended in `phase`, or where the latest walk of a machine stopped. */
export function cutShort(where: Phase | Machine): Fault {
  const wanted = typeof where === "number" ? EXPECTED[where] : expectedBy(where);
  return { code: "cut-short", found: "end", detail: `expected ${wanted}` };
}

// With other cuts, no byte after the bad one would be here yet, so a hint rests on that one alone.
const HINTS: Readonly<Record<string, string>> = {
  "/": "JSON has no comments",
  "#": "JSON has no comments",
  "'": "JSON takes double quotes, not single quotes",
  "\xe2": "if this is a curly quote, JSON takes straight ones",
  "\xc2": "if this is a no-break space, JSON takes plain ones",
  "\xef": "a byte-order mark may only come first",
  "\x1e": "records that begin with RS (RFC 7464) are not supported",
  "`": "this looks like a Markdown code fence",
  "<": "this looks like HTML or XML",
  "N": "JSON has no NaN or None",
  "I": "JSON has no Infinity",
  "T": "true is written in lower case",
  "F": "false is written in lower case",
};

/** `byte` came between tokens, where it has no business. */
export function misplaced(phase: Phase, byte: number, offset: number, isLine: boolean): Fault {
  const isExtra = phase === Phase.Done;
  const wanted = isExtra && isLine ? "the end of the line" : EXPECTED[phase];
  const foreign = foreignEncoding(byte, offset);
  if (foreign) return mismatch("bad-utf8", byte, wanted, foreign);
  if (isExtra && beginsValue(byte)) {
    if (isLine) {
      return mismatch("extra-input", byte, wanted, "a line holds one value, and ends at LF");
    }
    const advice =
      "To read several values, as in NDJSON, use the sequence option of a streaming reader.";
    return { ...mismatch("extra-input", byte, wanted), option: "sequence", advice };
  }
  return mismatch(isExtra ? "extra-input" : "bad-syntax", byte, wanted, hintFor(phase, byte));
}

function beginsValue(byte: number): boolean {
  return '{["'.includes(String.fromCharCode(byte)) || grammar.NUMBER_START[byte] !== 0 ||
    grammar.LITERAL_START[byte] !== 0;
}

function hintFor(phase: Phase, byte: number): string | undefined {
  const char = String.fromCharCode(byte);
  if (phase === Phase.Element && char === "]" || phase === Phase.Key && char === "}") {
    return "JSON allows no trailing comma";
  }
  if ((phase === Phase.FirstKey || phase === Phase.Key) && /\w/.test(char)) {
    return "a key needs double quotes";
  }
  return HINTS[char];
}

/** JSON begins with ASCII, so wider encodings give themselves away at once. */
function foreignEncoding(byte: number, offset: number): string | undefined {
  if (byte === 0 && offset < 4) {
    return "this looks like UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8";
  }
  if (offset > 0) return undefined;
  if (byte >= 0xfe) return "this looks like UTF-16, which parseJson and readJson decode";
  if (byte === 0x1f) return "this looks like gzip, which has to be decompressed first";
}

const CONTINUATIONS = [0x80, 0xbf];

/** The latest walk of `machine` stopped at `byte`. */
export function refused(machine: Machine, byte: number, offset: number): Fault {
  const code = codeOf(machine);
  if (refusedActions(machine, byte, grammar.QUIRKS) !== 0) {
    const isDigit = machine === grammar.number && byte >= 0x30 && byte <= 0x39;
    const hint = isDigit ? "JSON allows no leading zero" : undefined;
    return mismatch(code, byte, "the value to end", hint);
  }
  const wanted = expectedBy(machine);
  const foreign = foreignEncoding(byte, offset);
  if (foreign) return mismatch("bad-utf8", byte, wanted, foreign);
  if (code === "bad-number" && String.fromCharCode(byte) === "I") {
    return mismatch(code, byte, wanted, HINTS.I);
  }
  if (code !== "bad-string") return mismatch(code, byte, wanted);
  const isInCharacter = CONTINUATIONS.some((tail) => leadsOn(machine, tail));
  if (isInCharacter || isBetweenCharacters(machine) && byte > 0x7f) {
    const hint = "the text is not UTF-8: it may be in a legacy code page such as Windows-1252, " +
      "or hold half of a surrogate pair";
    return mismatch("bad-utf8", byte, wanted, hint);
  }
  const hint = isBetweenCharacters(machine)
    ? "a control character must be escaped"
    : "a backslash of its own must be doubled";
  return mismatch(code, byte, wanted, hint);
}

function codeOf(machine: Machine): Fault["code"] {
  if (machine === grammar.number) return "bad-number";
  if (machine === grammar.literal) return "bad-literal";
  return machine === grammar.byteOrderMark ? "bad-utf8" : "bad-string";
}

/** Only there, in a string, does any machine take a space. */
function isBetweenCharacters(machine: Machine): boolean {
  return leadsOn(machine, Byte.SPACE);
}

function expectedBy(machine: Machine): string {
  return isBetweenCharacters(machine) ? `a character or the closing '"'` : expected(machine);
}
