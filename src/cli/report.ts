/** Shows bad input: the message, the offending line with a caret, and the way out. */
import { escapeText, type ParseError } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { limitFlag, type Switches } from "./command.ts";
import { Failure } from "./failure.ts";
import { hex } from "./output.ts";

const BYTES_BEFORE = 60;
const BYTES_AFTER = 36;
const HEX_BEFORE = 16;
const HEX_AFTER = 8;
const LF = 0x0a;

const OPTIONS_WITH_FLAGS = ["sequence", "lenient", "embedded"];

/** What is still at hand of the input: `bytes`, which begin at the stream offset `start`. */
export interface Context {
  readonly bytes: Uint8Array;
  readonly start: number;
  /** Binary input has no lines, and is shown in hex. */
  readonly isBinary?: boolean;
}

export function badInput(
  error: ParseError,
  context?: Context,
  remedy: string | undefined = flagsToTry(error),
): Failure {
  const place = context ? excerpt(context, error.offset - context.start) : [];
  return new Failure([error.problem, ...place, ...remedy ? [remedy] : []].join("\n"), 1);
}

/** For a fault that the command reports and goes on from. */
export function inOneLine(error: ParseError, switches: Switches): string {
  return `${error.problem} ${flagsToTry(error, switches) ?? ""}`.trimEnd();
}

/** The error's advice in terms of flags. `--lenient` is named only if `table` says that it will do. */
export function flagsToTry(error: ParseError, table?: Switches): string | undefined {
  const { limit, switches, option } = error;
  if (limit) return `Try --${limitFlag(limit)} N.`;
  if (switches) {
    const isCommon = switches.length === 1 && table?.common.includes(switches[0]);
    const flags = switches.map((name) => `--allow ${name}`).join(" ");
    return `Try ${isCommon ? "--lenient, or " : ""}${flags}.`;
  }
  if (option !== undefined && OPTIONS_WITH_FLAGS.includes(option)) return `Try --${option}.`;
}

function excerpt({ bytes, isBinary }: Context, at: number): string[] {
  if (at < 0 || at > bytes.length || bytes.length === 0) return [];
  const [before, after] = (isBinary ? hexAround : lineAround)(bytes, at);
  return [`  ${before}${after}`, `  ${" ".repeat(before.length)}^`];
}

function hexAround(bytes: Uint8Array, at: number): [before: string, after: string] {
  const start = Math.max(0, at - HEX_BEFORE), end = at + HEX_AFTER;
  const after = hex(bytes.subarray(at, end), " ") + (end < bytes.length ? " ..." : "");
  const before = (start > 0 ? "... " : "") + hex(bytes.subarray(start, at), " ");
  return [before && `${before} `, after];
}

function lineAround(bytes: Uint8Array, at: number): [before: string, after: string] {
  // At the very end of the input, the last line says more than the empty one after it.
  let start = Math.min(at, bytes.length - 1), end = at;
  while (start > 0 && bytes[start - 1] !== LF && at - start < BYTES_BEFORE) start--;
  while (end < bytes.length && end - at < BYTES_AFTER && bytes[end++] !== LF);
  const isCutBefore = start > 0 && bytes[start - 1] !== LF;
  const isCutAfter = end < bytes.length && bytes[end - 1] !== LF;
  const before = (isCutBefore ? "..." : "") + escapeText(decodeLatin1(bytes, start, at));
  const after = escapeText(decodeLatin1(bytes, at, end)) + (isCutAfter ? "..." : "");
  return [before, after];
}
