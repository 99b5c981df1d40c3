/** Strings of one code unit per byte. */
import { IS_LITTLE_ENDIAN } from "./bytes.ts";

type Slice = (this: Uint8Array, start: number, end: number) => string;

/** Deno, Node and Bun decode a range natively, without a view, on any `Uint8Array`. */
const nativeSlice: Slice | undefined =
  (globalThis as { Buffer?: { prototype: { latin1Slice?: Slice } } })
    .Buffer?.prototype.latin1Slice;

export function decodeLatin1(bytes: Uint8Array, start: number, end: number): string {
  return nativeSlice ? nativeSlice.call(bytes, start, end) : decodeByWidening(bytes, start, end);
}

let utf16: TextDecoder | undefined;

/** For browsers. `TextDecoder("latin1")` will not do: it is windows-1252. */
export function decodeByWidening(bytes: Uint8Array, start: number, end: number): string {
  utf16 ??= new TextDecoder(IS_LITTLE_ENDIAN ? "utf-16le" : "utf-16be");
  return utf16.decode(new Uint16Array(bytes.subarray(start, end)));
}

/** Keeps the low byte of each code unit, so check the text first if it may hold others. */
export function encodeLatin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
