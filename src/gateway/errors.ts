/** Every way in which gateway input can be refused. */
import { limitError, type ParseError, parseError } from "../core/error.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";
import type { ChannelLimits, GatewayLimits } from "./options.ts";

/** A channel has no statuses; `cut-short` serves it too. */
const FAULTS = {
  "bad-size": ["Bad size", 400],
  "bad-variable": ["Bad variable", 400],
  "bad-head": ["Bad head", 400],
  "bad-chunk": ["Bad chunk", 400],
  "bad-field": ["Bad trailer", 400],
  "unsupported-coding": ["Unsupported coding", 501],
  "bad-array": ["Bad array message", undefined],
  "cut-short": ["Message cut short", undefined],
  "head-limit": ["Head too large", 431],
  "variables-limit": ["Too many variables", 431],
  "body-limit": ["Body too large", 413],
  "array-limit": ["Array message too large", undefined],
  "scalar-limit": ["Scalar message too large", undefined],
} as const;

export type Code = keyof typeof FAULTS;

type Limit = keyof GatewayLimits | keyof ChannelLimits;

export function gatewayError(
  code: Code,
  offset: number,
  detail: string,
  option?: "lastWins",
): ParseError {
  const [title, status] = FAULTS[code];
  return parseError(title, detail, { code, offset, status, option });
}

export function overLimit(limit: Limit, most: number, offset: number): ParseError {
  const [title, status] = FAULTS[`${limit}-limit`];
  const unit = limit === "variables" ? "" : "bytes";
  const ceiling = limit === "head" ? LONGEST_TEXT : undefined;
  return limitError(title, { limit, most, unit, ceiling, offset, status });
}
