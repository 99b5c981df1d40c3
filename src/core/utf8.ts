/** Strings from UTF-8. */

// Without `ignoreBOM`, a leading U+FEFF would be dropped from the text.
const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text of a range, or `undefined` if it is not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  try {
    return strict.decode(bytes.subarray(start, end));
  } catch {
    return undefined;
  }
}
