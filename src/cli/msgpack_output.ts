/** How `weir msgpack` shows as JSON what JSON has no type for. */
import { isBytes } from "../core/bytes.ts";
import { decodeUtf8 } from "../core/utf8.ts";
import { MsgpackExtension, MsgpackTimestamp } from "../msgpack/extensions.ts";
import { hex, type Output, safeJson } from "./output.ts";

/** A number that JSON cannot hold exactly is given as text. */
export function exactNumber(value: number | bigint): number | string {
  if (Object.is(value, -0)) return "-0";
  return typeof value === "number" && Number.isFinite(value) ? value : String(value);
}

export function timestampDetails(
  { seconds, nanoseconds }: MsgpackTimestamp,
): Record<string, number | string> {
  return { seconds: exactNumber(seconds), nanoseconds };
}

/** Long text is escaped and printed in slices of this size, so that it is never held as JSON. */
export const SLICE = 32 * 1024;

/** A JSON string whose content comes in slices. */
class SlicedText {
  readonly slices: Iterable<string>;

  constructor(slices: Iterable<string>) {
    this.slices = slices;
  }
}

export function hexOf(bytes: Uint8Array): string | SlicedText {
  return bytes.length <= SLICE ? hex(bytes) : new SlicedText(hexSlices(bytes));
}

/** `undefined` if the bytes are not UTF-8. */
export function textOf(bytes: Uint8Array): string | SlicedText | undefined {
  if (bytes.length <= SLICE) return decodeUtf8(bytes, 0, bytes.length);
  try {
    for (const _ of utf8Slices(bytes));
  } catch {
    return undefined;
  }
  return new SlicedText(utf8Slices(bytes));
}

function* hexSlices(bytes: Uint8Array): Iterable<string> {
  for (let at = 0; at < bytes.length; at += SLICE) yield hex(bytes.subarray(at, at + SLICE));
}

function* utf8Slices(bytes: Uint8Array): Iterable<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  for (let at = 0; at < bytes.length; at += SLICE) {
    yield decoder.decode(bytes.subarray(at, at + SLICE), { stream: at + SLICE < bytes.length });
  }
}

/** A cut between surrogates does no harm, since `safeJson` escapes each on its own. */
function* stringSlices(text: string): Iterable<string> {
  for (let at = 0; at < text.length; at += SLICE) yield text.slice(at, at + SLICE);
}

/** Prints a value as one line of JSON. It does not recurse, so any depth will do. */
export function printJson(root: unknown, output: Output): void {
  const open = [partsOf(root)];
  let json = "";
  while (open.length > 0) {
    const { done, value: part } = open.at(-1)!.next();
    if (done) open.pop();
    else if (typeof part !== "string") open.push(partsOf(part.inner));
    else if ((json += part).length >= SLICE) {
      output.text(json);
      json = "";
    }
  }
  output.line(json);
}

/** The text of `value`, with a placeholder for each value inside it. */
function* partsOf(given: unknown): Generator<string | { inner: unknown }, void> {
  const value = standIn(given);
  if (typeof value !== "object" || value === null) return yield safeJson(value);
  if (value instanceof SlicedText) {
    yield '"';
    for (const slice of value.slices) yield safeJson(slice).slice(1, -1);
    return yield '"';
  }
  const isList = Symbol.iterator in value;
  let isFirst = true;
  yield isList ? "[" : "{";
  for (const item of isList ? value as Iterable<unknown> : Object.keys(value)) {
    if (!isFirst) yield ",";
    isFirst = false;
    yield { inner: item };
    if (isList) continue;
    yield ":";
    yield { inner: (value as Record<string, unknown>)[item as string] };
  }
  yield isList ? "]" : "}";
}

function standIn(value: unknown): unknown {
  if (typeof value === "number" || typeof value === "bigint") return exactNumber(value);
  if (typeof value === "string" && value.length > SLICE) return new SlicedText(stringSlices(value));
  if (isBytes(value)) return { hex: hexOf(value) };
  if (value instanceof Map) return { map: value.entries() };
  if (value instanceof MsgpackExtension) return { type: value.type, hex: hexOf(value.data) };
  return value instanceof MsgpackTimestamp ? timestampDetails(value) : value;
}
