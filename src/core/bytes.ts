/** Small jobs on byte arrays. */

/** It is shared, so no caller may get it. */
export const NO_BYTES: Uint8Array<ArrayBuffer> = new Uint8Array(0);

/** An empty array that a caller may transfer. On Node, `new Uint8Array(0)` takes ten times as long. */
export function emptyBytes(): Uint8Array<ArrayBuffer> {
  return new Uint8Array(NO_BYTES);
}

export const IS_LITTLE_ENDIAN: boolean = /* @__PURE__ */ isLittleEndian();

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** Throws unless `value` is a `Uint8Array`, of this realm or another. */
export function checkBytes(what: string, value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw new TypeError(`${what} must be a Uint8Array${adviceOn(value)}`);
}

/** For input that is all at hand: a `Uint8Array` as it is, or a view of an `ArrayBuffer`. */
export function wholeBytes(what: string, value: unknown): Uint8Array {
  const bytes = asBytes(value);
  if (bytes !== undefined) return bytes;
  throw new TypeError(`${what} must be a Uint8Array or an ArrayBuffer${adviceOn(value)}`);
}

/** Like {@linkcode wholeBytes}, for a caller that takes other things too. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (isBytes(value)) return value;
  return isArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

function adviceOn(value: unknown): string {
  return typeof value === "string" ? "; encode text with TextEncoder" : "";
}

/** Of any realm, shared or not. The length rules most values out, and `DataView` any impostor. */
function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  try {
    return (value as ArrayBuffer).byteLength >= 0 &&
      new DataView(value as ArrayBuffer).buffer === value;
  } catch {
    return false;
  }
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array ||
    ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Always copies, which `slice` on a Node `Buffer` does not. */
export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A loop copies so many bytes in the time that it takes to make a view of them. */
const SHORT = 127;

/** An index that is masked with this needs no test for a sign or for overflow. */
const SMALL = 0x3fffffff;

/** Copies `source[start, end)` to `target` at `at`. */
export function copy(
  source: Uint8Array,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): void {
  if (end - start >>> 0 > SHORT || end > SMALL || at > SMALL) {
    return target.set(end - start === source.length ? source : source.subarray(start, end), at);
  }
  const count = end - start & SHORT, from = start & SMALL, to = at & SMALL;
  for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/** The value of a hex digit that a grammar has already accepted. */
export function hexValue(digit: number): number {
  return (digit & 0x0f) + (digit >> 6) * 9;
}
