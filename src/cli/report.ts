/** Shows bad input: the message, the offending line with a caret, and the way out. */
import { escapeText, type ParseError } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { Failure, limitFlag } from "./command.ts";

const BYTES_BEFORE = 60;
const BYTES_AFTER = 36;
const LF = 0x0a;

/** What is still at hand of the input: `bytes`, which begin at the stream offset `start`. */
export interface Context {
  readonly bytes: Uint8Array;
  readonly start: number;
}

export function badInput(error: ParseError, context?: Context, advice?: string): Failure {
  const lines = [error.message];
  if (context) lines.push(...excerpt(context.bytes, error.offset - context.start));
  advice ??= error.limit
    ? `--${limitFlag(error.limit)} N`
    : error.lenient && `--lenient, or --allow ${error.lenient}`;
  if (advice) lines.push(`Try ${advice}.`);
  return new Failure(lines.join("\n"), 1);
}

function excerpt(bytes: Uint8Array, at: number): string[] {
  if (at < 0 || at > bytes.length || bytes.length === 0) return [];
  // At the very end of the input, the last line says more than the empty one after it.
  let start = Math.min(at, bytes.length - 1), end = at;
  while (start > 0 && bytes[start - 1] !== LF && at - start < BYTES_BEFORE) start--;
  while (end < bytes.length && end - at < BYTES_AFTER && bytes[end++] !== LF);
  const isCutBefore = start > 0 && bytes[start - 1] !== LF;
  const isCutAfter = end < bytes.length && bytes[end - 1] !== LF;
  const before = (isCutBefore ? "..." : "") + escapeText(decodeLatin1(bytes, start, at));
  const after = escapeText(decodeLatin1(bytes, at, end)) + (isCutAfter ? "..." : "");
  return [`  ${before}${after}`, `  ${" ".repeat(before.length)}^`];
}
