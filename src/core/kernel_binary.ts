/**
 * Unpacks a kernel. Its jobs share most of their code, so it is stored with repeats left out, as a
 * text of digits from `#` to `~`. First come its length, in three digits, and a list of its
 * commonest **symbols**, in two digits each. Then come symbols:
 *
 * | Symbol | Stands for |
 * | --- | --- |
 * | Under 256 | That byte |
 * | 256 + 4 × count + width | So many bytes again. How far back they begin follows, in `width` digits |
 *
 * One digit is a place in the list. A digit past the list's end begins a symbol of two digits.
 */

export const ZERO = 0x23, BASE = 92, COMMON_SYMBOLS = 82, FIRST_REPEAT = 256;

export function unpackKernel(text: string): Uint8Array<ArrayBuffer> {
  let at = 0;
  function read(width: number): number {
    let number = 0;
    while (width-- > 0) number = number * BASE + text.charCodeAt(at++) - ZERO;
    return number;
  }
  const bytes = new Uint8Array(read(3));
  const common = Array.from({ length: COMMON_SYMBOLS }, () => read(2));
  for (let length = 0; length < bytes.length;) {
    const digit = read(1);
    const symbol = digit < COMMON_SYMBOLS
      ? common[digit]
      : (digit - COMMON_SYMBOLS) * BASE + read(1);
    if (symbol < FIRST_REPEAT) bytes[length++] = symbol;
    else {
      const count = symbol - FIRST_REPEAT >> 2, from = length - read(symbol & 3);
      bytes.copyWithin(length, from, from + count);
      length += count;
    }
  }
  return bytes;
}
