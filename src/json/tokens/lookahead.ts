/** Looks at bytes that are not yet consumed, so that what is decided by them depends on no cut. */
import type { Input } from "../../core/input.ts";

/** No sign is as long as this. */
const FARTHEST = 20;

/**
 * The input from `offset` on, one code unit per byte, as far as it takes to tell which of `signs`
 * begins there and what byte follows that. If that takes more input, it holds what has come and
 * returns `null`.
 */
export function lookAhead(input: Input, offset: number, signs: readonly string[]): string | null {
  const from = offset - input.offset;
  const ahead = String.fromCharCode(...input.unread().subarray(from, from + FARTHEST));
  return !input.ended && signs.some((sign) => sign.startsWith(ahead)) ? input.keepRest() : ahead;
}

/** Takes back the current token. What was held becomes part of a chunk again, for the scanners. */
export function rewind(input: Input): void {
  input.retract();
  if (input.held === 0) return;
  const rest = input.unread(), { ended } = input;
  input.reset(input.offset);
  input.feed(rest);
  if (ended) input.close();
}
