/** Every way in which MessagePack can be refused, and what the error then says. */
import { text } from "../../gen/msgpack.ts";
import { describeByte, limitError, mismatch, type ParseError, parseError } from "../core/error.ts";
import { expected, matchPrefix, stoppedAt } from "../core/walk.ts";
import type { Limits } from "./options.ts";

const TITLES = {
  "bad-format": "Bad format",
  "bad-utf8": "Bad UTF-8",
  "bad-timestamp": "Bad timestamp",
  "extra-input": "Bytes after the value",
  "cut-short": "Value cut short",
  "missing-path": "Path not found",
  "depth-limit": "Nesting too deep",
  "token-limit": "Payload too large",
  "value-limit": "Value too large",
} as const;

type Code = keyof typeof TITLES;

export function msgpackError(
  code: Code,
  offset: number,
  detail: string,
  advice?: string,
): ParseError {
  return parseError(TITLES[code], detail, { code, offset }, advice);
}

/** For more than an engine can hold in one string, array or object, whatever the limits. */
export function beyondBuilding(
  code: Code,
  offset: number,
  found: string,
  most: number,
): ParseError {
  const detail = `found ${found}, but at most ${most} can be built`;
  return msgpackError(code, offset, detail, "MsgpackParser reads it in pieces.");
}

export function overLimit(limits: Limits, limit: keyof Limits, offset: number): ParseError {
  const unit = limit === "depth" ? "" : "bytes";
  return limitError(TITLES[`${limit}-limit`], { limit, most: limits[limit], unit, offset });
}

export function cutShort(offset: number, wanted: string): ParseError {
  return msgpackError("cut-short", offset, `the input ends, expected ${wanted}`);
}

export function trailingBytes(offset: number, byte: number): ParseError {
  const detail = mismatch(byte, "the end of the input");
  return msgpackError("extra-input", offset, detail, "readMsgpack reads several values.");
}

/** For a string that would not decode. `base` is the stream offset of `bytes[0]`. */
export function utf8Error(bytes: Uint8Array, start: number, end: number, base: number): ParseError {
  matchPrefix(text, bytes, start, end);
  const at = stoppedAt();
  const found = at < end ? describeByte(bytes[at]) : "the end of the string";
  const isAtBoundary = matchPrefix(text, bytes, start, at);
  const wanted = isAtBoundary ? "the first byte of a character" : expected(text);
  const details = { code: "bad-utf8", offset: base + at, option: "invalidUtf8" };
  const advice = 'Set invalidUtf8 to "bytes" to accept it.';
  return parseError(TITLES["bad-utf8"], `found ${found}, expected ${wanted}`, details, advice);
}
