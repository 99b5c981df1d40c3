/** Every way in which a coded body can be refused. */
import { limitError, type ParseError, parseError } from "../../core/error.ts";
import type { Settings } from "./options.ts";

const FAULTS = {
  "unsupported-coding": ["Unsupported coding", 415],
  "bad-coding": ["Bad coded body", 400],
  "cut-short": ["Body cut short", 400],
} as const;

const TOO_LARGE = 413;
const BAD_GATEWAY = 502;

export function codingError(
  { isResponse }: Settings,
  code: keyof typeof FAULTS,
  offset: number,
  detail: string,
  lenient?: "trailingBytes",
): ParseError {
  const [title, status] = FAULTS[code];
  const details = { code, offset, lenient, status: isResponse ? BAD_GATEWAY : status };
  return parseError(title, detail, details);
}

export function overLimit(
  { limits, isResponse }: Settings,
  limit: keyof Settings["limits"],
  offset: number,
): ParseError {
  const [title, unit] = limit === "body"
    ? ["Body too large", "bytes, once decoded"]
    : ["Too much coded data", "bytes that decode to nothing"];
  const status = isResponse ? BAD_GATEWAY : TOO_LARGE;
  return limitError(title, { limit, most: limits[limit], unit, offset, status });
}
