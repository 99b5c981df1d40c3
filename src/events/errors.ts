/** The two errors of an event stream, in which every line is valid. */
import { limitError, type ParseError, parseError } from "../core/error.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";

export function tooLarge(most: number, offset: number): ParseError {
  return limitError("Event too large", { limit: "event", most, offset, ceiling: LONGEST_TEXT });
}

export function cutShort(offset: number): ParseError {
  const detail = "the input ends before the blank line that ends an event";
  return parseError("Event cut short", detail, { code: "cut-short", offset });
}
