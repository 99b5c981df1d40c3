/** Every way in which a multipart body can be refused. */
import { limitError, type ParseError, parseError } from "../core/error.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";

const FAULTS = {
  "not-multipart": ["No multipart Content-Type", 415],
  "bad-content-type": ["Bad Content-Type", 400],
  "bad-boundary": ["Bad boundary line", 400],
  "bad-field": ["Bad field in a part", 400],
  "bad-disposition": ["Bad Content-Disposition", 400],
  "bad-length": ["Bad Content-Length in a part", 400],
  "cut-short": ["Multipart body cut short", 400],
  "body-limit": ["Multipart body too large", 413],
  "head-limit": ["Part's head too large", 413],
  "part-limit": ["Part too large", 413],
  "parts-limit": ["Too many parts", 413],
  "preamble-limit": ["Too much before the first boundary", 413],
  "epilogue-limit": ["Too much after the last boundary", 413],
  "value-limit": ["Part too large to hold in memory", 413],
} as const;

export type Code = keyof typeof FAULTS;

export type Limit = "body" | "head" | "part" | "parts" | "preamble" | "epilogue" | "value";

/** `lenient` names a switch that would get the input past the fault. */
export function multipartError(
  code: Code,
  offset: number,
  detail: string,
  lenient?: string,
): ParseError {
  const [title, status] = FAULTS[code];
  return parseError(title, detail, { code, offset, status, lenient });
}

export function overLimit(
  limit: Limit,
  most: number,
  offset: number,
  lenient?: string,
): ParseError {
  const [title, status] = FAULTS[`${limit}-limit`], unit = limit === "parts" ? "" : "bytes";
  const highest = limit === "head" || limit === "value" ? LONGEST_TEXT : undefined;
  // Where a switch is the remedy, a higher limit is none.
  const ceiling = lenient === undefined ? highest : most;
  return limitError(title, { limit, most, unit, ceiling, offset, status, lenient });
}
