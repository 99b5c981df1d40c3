/** Every way in which an HTTP message can be refused, and what the error then says. */
import * as lines from "../../../gen/http_lines.ts";
import { BLANK_BYTES } from "../../../gen/http_values.ts";
import { limitError, mismatch, type ParseError, parseError, quote } from "../../core/error.ts";
import type { Input } from "../../core/input.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import type { HttpLimits, Settings, Switch } from "./options.ts";

const FAULTS = {
  "bad-start-line": ["Bad start line", 400],
  "bad-field": ["Bad field", 400],
  "bad-chunk": ["Bad chunk", 400],
  "bad-content-length": ["Bad Content-Length", 400],
  "bad-transfer-encoding": ["Bad Transfer-Encoding", 400],
  "conflicting-framing": ["Conflicting framing", 400],
  "unsupported-version": ["Unsupported version", 505],
  "cut-short": ["Message cut short", 400],
  "head-limit": ["Head too large", 431],
  "fields-limit": ["Too many fields", 431],
  "target-limit": ["Target too long", 414],
  "chunk-line-limit": ["Chunk line too long", 413],
  "chunk-limit": ["Chunk too large", 413],
  "body-limit": ["Body too large", 413],
} as const;

export type Code = keyof typeof FAULTS;

/** Whoever reads a bad response and has a client of its own answers this (RFC 9112 §6.3). */
const BAD_GATEWAY = 502;

/** What to tell the programmer about a line that is refused. */
export interface Advice {
  /** The switches that together would accept it. */
  readonly switches: readonly Switch[];
  readonly cause?: string;
}

/** A match that has stopped at a bad byte. Positions are indexes into `input.bytes`. */
export interface Refusal {
  readonly at: number;
  /** What the grammar would have taken there, in words. */
  readonly wanted: string;
  /** The actions that fired before it, and the refused ones that would have taken it, as bits. */
  readonly actions: number;
  readonly quirks: number;
  /** Where `value_end` fired, if it did. */
  readonly valueEnd: number;
  readonly advice: Advice;
}

const NO_ADVICE: Advice = { switches: [] };

export function httpError(
  settings: Settings,
  code: Code,
  offset: number,
  detail: string,
  { switches, cause }: Advice = NO_ADVICE,
): ParseError {
  const [title, status] = FAULTS[code];
  const details = { code, offset, status: statusFor(settings, status), switches };
  return parseError(title, cause ? `${detail}; ${cause}` : detail, details);
}

export function overLimit(
  settings: Settings,
  limit: keyof HttpLimits,
  offset: number,
  ownStatus?: number,
): ParseError {
  const code = limit === "chunkLine" ? "chunk-line-limit" : `${limit}-limit` as const;
  const [title, usualStatus] = FAULTS[code];
  const status = statusFor(settings, ownStatus ?? usualStatus);
  const unit = limit === "fields" ? "" : "bytes";
  return limitError(title, { limit, most: settings[limit], unit, code, offset, status });
}

function statusFor({ isRequest }: Settings, status: number): number {
  return isRequest ? status : BAD_GATEWAY;
}

/** The error for a start line whose protocol is not listed. */
export function protocolError(
  settings: Settings,
  offset: number,
  protocol: string,
  advice: Advice,
): ParseError {
  const detail = `found the protocol ${quote(protocol)}, expected "HTTP"`;
  return httpError(settings, "bad-start-line", offset, detail, advice);
}

export function syntaxError(
  settings: Settings,
  input: Input,
  code: Code,
  refusal: Refusal,
): ParseError {
  const { at, actions, quirks, valueEnd } = refusal, byte = input.bytes[at];
  const fired = (action: number): boolean => (actions & 1 << action) !== 0;
  const has = (action: number): boolean => (quirks & 1 << action) !== 0;
  let { wanted, advice: { switches, cause } } = refusal;

  if (code === "bad-start-line") {
    // Only bytes up to the bad one may be looked at: with other cuts, no more would be here yet.
    const known = FOREIGN_STARTS.get(decodeLatin1(input.bytes, input.from, at + 1));
    const isAfterTarget = settings.isRequest && fired(lines.VALUE_END) &&
      !fired(lines.VERSION_START) &&
      (at === valueEnd + 1 || has(lines.QUIRK_PROTOCOL) ||
        fired(lines.QUIRK_PROTOCOL));
    const endsInTarget = settings.isRequest && fired(lines.VALUE_START) &&
      !fired(lines.VALUE_END) && (byte === CR || byte === LF);
    if (known) [switches, cause] = [[], `this looks like ${known}`];
    else if (isAfterTarget && switches.length === 0) cause = SPACE_IN_TARGET;
    else if (endsInTarget && switches.length === 0) cause = NO_VERSION;
    if (has(lines.QUIRK_VERSION) || has(lines.QUIRK_TRANSCRIPT)) code = "unsupported-version";
  } else if (has(lines.QUIRK_FOLD)) {
    wanted = "a field name; this line continues the last";
  } else if (code === "bad-field" && fired(lines.NAME_START)) {
    const isAfterName = fired(lines.QUIRK_NAME_GAP)
      ? has(lines.QUIRK_JUNK_LINE)
      : !fired(lines.NAME_END) && BLANK_BYTES[byte] !== 0;
    if (isAfterName) wanted = "a colon after the field's name";
  }
  const detail = mismatch(byte, wanted);
  return httpError(settings, code, input.offsetOf(at), detail, { switches, cause });
}

const CR = 0x0d, LF = 0x0a;

const NO_VERSION = "the line has no version, such as HTTP/1.1";
const SPACE_IN_TARGET = "if the target has a space in it, that must be sent as %20";

const FOREIGN_STARTS: ReadonlyMap<string, string> = new Map([
  ["\x16", "a TLS handshake, which has to be decrypted first"],
  ["\x15", "a TLS alert, so the peer wants a TLS handshake"],
  ["HTTP/", "a response, not a request"],
  ["PRI * HTTP/2", "the HTTP/2 preface"],
  ["\xef", "a UTF-8 byte-order mark; save the message without one"],
  ["\xff", "a UTF-16 byte-order mark; save the message as UTF-8, without one"],
  ["\xfe", "a UTF-16 byte-order mark; save the message as UTF-8, without one"],
]);
