/** Strings from UTF-8. */

type Slice = (this: Uint8Array, start: number, end: number) => string;

/** Deno, Node and Bun decode a range natively, without a view, on any `Uint8Array`. */
export const nativeSlice: Slice | undefined =
  (globalThis as { Buffer?: { prototype: { utf8Slice?: Slice } } }).Buffer?.prototype.utf8Slice;

// Without `ignoreBOM`, a leading U+FEFF would be dropped from the text.
const replacing = new TextDecoder("utf-8", { ignoreBOM: true });
const strict = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Up to here, a call to a native decoder costs more than the decoding. */
const SHORT = 12;

/** From here on, `TextDecoder` makes up for its dearer call by decoding faster. */
const LONG = 96;

// Destructuring would make bundlers keep this.
const fromCharCode = String.fromCharCode;

/** The text of a range, or `undefined` if it is not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start <= SHORT && isAscii(bytes, start, end)) return shortAscii(bytes, start, end);
  const text = nativeSlice && end - start < LONG
    ? nativeSlice.call(bytes, start, end)
    : decodeLoosely(bytes, start, end);
  // A strict decoder is slower, so it is asked only whether a U+FFFD stands for a fault.
  return text.includes("\ufffd") ? decodeStrictly(bytes.subarray(start, end)) : text;
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function decodeLoosely(bytes: Uint8Array, start: number, end: number): string {
  return replacing.decode(bytes.subarray(start, end));
}

/** Like `decodeLoosely`, but quicker where the text is often short. */
export function decodeReplacing(bytes: Uint8Array, start: number, end: number): string {
  return decodeUtf8(bytes, start, end) ?? decodeLoosely(bytes, start, end);
}

function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  return bits < 0x80;
}

/** Engines compile `fromCharCode` in place when they can count its arguments. */
function shortAscii(b: Uint8Array, at: number, end: number): string {
  switch (end - at) {
    case 0:
      return "";
    case 1:
      return fromCharCode(b[at]);
    case 2:
      return fromCharCode(b[at], b[at + 1]);
    case 3:
      return fromCharCode(b[at], b[at + 1], b[at + 2]);
    case 4:
      return fromCharCode(b[at], b[at + 1], b[at + 2], b[at + 3]);
    case 5:
      return fromCharCode(b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4]);
    case 6:
      return fromCharCode(b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5]);
    default:
      return shortAscii(b, at, at + 6) + shortAscii(b, at + 6, end);
  }
}

/** V8 copies a shorter slice of a string. A longer one keeps the whole string alive. */
export const SHORTEST_SLICE = 13;

/** The same text, but sharing no memory with a longer string that it may have been cut from. */
export function ownText(text: string): string {
  // Slicing a concatenation makes the engine copy it into one piece first.
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

/** Whether a cut may have parted the last code unit of `text` from the rest of its pair. */
export function endsInHighSurrogate(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}
