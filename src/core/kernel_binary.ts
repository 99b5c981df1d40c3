/**
 * Unpacks a kernel. Its jobs share most of their code, so it is stored with repeats left out, in less
 * than half of the space. After its length, in two bytes with the low one first, come runs:
 *
 * | First byte | Then | Stands for |
 * | --- | --- | --- |
 * | 0x00 + n | n + 1 bytes | those bytes |
 * | 0x40 + n | a distance, in one byte | the n + 3 bytes that begin so far back |
 * | 0x80 + n | a distance, in two | the n + 4 bytes that begin so far back |
 */
import { encodeLatin1 } from "./latin1.ts";

export function unpackKernel(base64: string): Uint8Array<ArrayBuffer> {
  // A loop that has not yet been compiled is slow, so built-ins do what they can.
  const { fromBase64 } = Uint8Array as { fromBase64?: (text: string) => Uint8Array };
  const packed = fromBase64?.(base64) ?? encodeLatin1(atob(base64));
  const size = packed[0] | packed[1] << 8, bytes = new Uint8Array(size + packed.length);
  bytes.set(packed, size);
  for (let at = size + 2, length = 0; length < size;) {
    const code = bytes[at++];
    let count = code + 1, from = at;
    if (code < 0x40) at += count;
    else {
      count = code < 0x80 ? code - 0x40 + 3 : code - 0x80 + 4;
      from = length - bytes[at++] - (code < 0x80 ? 0 : bytes[at++] << 8);
    }
    bytes.copyWithin(length, from, from + count);
    length += count;
  }
  return bytes.subarray(0, size);
}
