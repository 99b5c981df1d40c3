/** Retry-After (RFC 9110 §10.2.3). */
import * as grammar from "../../gen/header_dates.ts";
import { readDate } from "./date.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";

const SYNTAX: Syntax<number | Date> = {
  noun: "Retry-After",
  strict: grammar.retryAfter,
  loose: grammar.looseRetryAfter,
  build(walker) {
    walker.next(0);
    if (!walker.isMatch || !walker.firedSince(grammar.DELAY_END, 0)) {
      return readDate(walker, walker.machine === grammar.looseRetryAfter);
    }
    const seconds = Number(walker.between(grammar.DELAY_START, grammar.DELAY_END));
    return Math.min(seconds, Number.MAX_SAFE_INTEGER);
  },
};

/** Reads a Retry-After: the seconds to wait, or a date. Throws a `ParseError` if it is not valid. */
export function parseRetryAfter(value: string, options?: StrictHeaderOptions): number | Date;
/** Gives `undefined` if the field is missing, or if it is read leniently and holds neither. */
export function parseRetryAfter(
  value: FieldValue,
  options?: HeaderOptions,
): number | Date | undefined;
export function parseRetryAfter(
  value: FieldValue,
  options?: HeaderOptions,
): number | Date | undefined {
  return parse(SYNTAX, value, options);
}
