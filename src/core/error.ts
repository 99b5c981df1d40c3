/** The error for bad input, and the words that its messages are built from. */

/** What a {@linkcode ParseError} says besides its message. */
export interface ParseErrorDetails {
  /** A stable name for the kind of fault, such as `"bad-field"`. */
  readonly code: string;
  /** The position of the first bad byte in the whole input. */
  readonly offset: number;
  /** For HTTP, the status to answer with. */
  readonly status?: number;
  /** The name of the limit that was passed. */
  readonly limit?: string;
  /** The name of the lenient switch that would accept the input. */
  readonly lenient?: string;
  /** The lenient switches that together would accept the input. One alone is also `lenient`. */
  readonly switches?: readonly string[];
  /** The name of some other option that would accept the input, such as `"sequence"`. */
  readonly option?: string;
  /** The message without its advice to the programmer. */
  readonly problem?: string;
  /** For JSON, the line of the first bad byte, from 1. */
  readonly line?: number;
  /** For JSON, the column of the first bad byte, from 1. */
  readonly column?: number;
  /** From a `ClientConnection`: whether any byte of the response had come. */
  readonly responseBegan?: boolean;
}

const OPTIONAL = [
  "status",
  "limit",
  "lenient",
  "option",
  "line",
  "column",
  "responseBegan",
] as const;

/** The input is at fault. A caller's mistake is a `TypeError` or a `RangeError` instead. */
export class ParseError extends SyntaxError implements ParseErrorDetails {
  /** A stable name for the kind of fault, such as `"bad-field"`. */
  readonly code: string;
  /** The position of the first bad byte in the whole input. */
  readonly offset: number;
  /** For HTTP, the status to answer with. */
  declare readonly status?: number;
  /** The name of the limit that was passed. */
  declare readonly limit?: string;
  /** The name of the lenient switch that would accept the input. */
  declare readonly lenient?: string;
  /** The lenient switches that together would accept the input. One alone is also `lenient`. */
  declare readonly switches?: readonly string[];
  /** The name of some other option that would accept the input, such as `"sequence"`. */
  declare readonly option?: string;
  /** The message without its advice to the programmer: the text to show to a user. */
  declare readonly problem: string;
  /** For JSON, the line of the first bad byte, from 1. */
  declare readonly line?: number;
  /** For JSON, the column of the first bad byte, from 1. */
  declare readonly column?: number;
  /** From a `ClientConnection`: whether any byte of the response had come. */
  declare readonly responseBegan?: boolean;

  /** Makes an error with `message` as it stands. */
  constructor(message: string, details: ParseErrorDetails) {
    super(message);
    this.name = "ParseError";
    this.code = details.code;
    this.offset = details.offset;
    const switches = switchesOf(details);
    // Hidden as the message is, so that a logged error does not say them twice.
    Object.defineProperty(this, "problem", { value: details.problem ?? message });
    if (switches) Object.defineProperty(this, "switches", { value: [...switches] });
    for (const key of OPTIONAL) {
      const value = key === "lenient" && switches?.length === 1 ? switches[0] : details[key];
      if (value !== undefined) Object.assign(this, { [key]: value });
    }
  }
}

/**
 * Builds the one shape of message: "Bad field at offset 9: found NUL, expected CR. Advice."
 * Whatever names a function or an option belongs in `advice`, a whole sentence, and not in `detail`.
 */
export function parseError(
  title: string,
  detail: string,
  details: ParseErrorDetails,
  advice: string | undefined = usualAdvice(details),
): ParseError {
  const { offset, line, column } = details;
  const place = line === undefined ? "" : ` (line ${line}, column ${column})`;
  const problem = `${title} at offset ${offset}${place}: ${detail}.`;
  return new ParseError(advice ? `${problem} ${advice}` : problem, { ...details, problem });
}

/** A limit that the input has passed. */
export interface PassedLimit<Name extends string = string> {
  /** Its name in the `limits` option. */
  readonly limit: Name;
  /** Its value. */
  readonly most: number;
  /** What follows the value in the message: `"bytes"` by default, and `""` for a count. */
  readonly unit?: string;
  /** The most that it can be raised to. A limit that is already there is not named as a remedy. */
  readonly ceiling?: number;
}

/** What every format says of a limit, for one whose errors get their place later. */
export function limitFault<Name extends string>(
  { limit, most, unit = "bytes", ceiling = Number.MAX_SAFE_INTEGER }: PassedLimit<Name>,
): { code: `${Name}-limit`; detail: string; limit: Name | undefined } {
  return {
    code: `${limit}-limit`,
    detail: `the limit is ${most} ${unit}`.trimEnd(),
    limit: most < ceiling ? limit : undefined,
  };
}

/** "Head too large at offset 9: the limit is 9 bytes." The code is `head-limit` unless given. */
export function limitError(
  title: string,
  passed: PassedLimit & Omit<ParseErrorDetails, "code" | "limit"> & { readonly code?: string },
): ParseError {
  const { code, detail, limit } = limitFault(passed);
  return parseError(title, detail, { ...passed, code: passed.code ?? code, limit });
}

function switchesOf({ lenient, switches }: ParseErrorDetails): readonly string[] | undefined {
  if (lenient !== undefined) return [lenient];
  return switches?.length ? switches : undefined;
}

function usualAdvice(details: ParseErrorDetails): string | undefined {
  const { limit, option } = details, switches = switchesOf(details);
  if (switches) return `Set lenient.${switches.join(" and lenient.")} to accept it.`;
  if (limit !== undefined) return `Raise limits.${limit} to accept it.`;
  if (option !== undefined) return `Set the ${option} option to accept it.`;
}

export function mismatch(byte: number, expected: string): string {
  return `found ${describeByte(byte)}, expected ${expected}`;
}

const BYTE_NAMES: Readonly<Record<number, string>> = {
  0x00: "NUL",
  0x09: "a tab",
  0x0a: "LF",
  0x0d: "CR",
  0x20: "a space",
  0x22: `'"'`,
};

/** Names a byte without repeating it raw, so that a message is safe to print. */
export function describeByte(byte: number): string {
  if (byte in BYTE_NAMES) return BYTE_NAMES[byte];
  if (byte > 0x20 && byte < 0x7f) return `"${String.fromCharCode(byte)}"`;
  return `byte 0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

/** Escapes all but printable ASCII, for a message or a terminal. */
export function escapeText(text: string): string {
  return text.replace(/[^ -~]|\\/g, (char) => {
    const code = char.charCodeAt(0).toString(16);
    return SHORT_ESCAPES[char] ??
      (code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`);
  });
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\\": "\\\\",
};

/** Quotes the start of someone else's text for a message. */
export function quote(text: string): string {
  return `"${escapeText(text.slice(0, 40))}${text.length > 40 ? "..." : ""}"`;
}

/** The error for an accessor that was called on a token that has nothing to give it. */
export function wrongToken(accessor: string, wanted: string, token: string | null): TypeError {
  const actual = token === null ? "there is no token" : `the token is "${token}"`;
  return new TypeError(`${accessor} needs ${wanted}, but ${actual}`);
}
