/** Packs a kernel's bytes as short as src/core/kernel_binary.ts, which has the format, can read. */
import { GeneratorError } from "../error.ts";

const LONGEST = 0xffff;
const MOST_LITERALS = 64;

/** The two kinds of repeat: the first code of each, and how many bytes its distance takes. */
const REPEATS = [
  { code: 0x40, shortest: 3, longest: 3 + 63, width: 1 },
  { code: 0x80, shortest: 4, longest: 4 + 127, width: 2 },
];

/** A way to write the bytes from some index on: `length` of them as `bytes`, and `cost` in all. */
interface Choice {
  readonly length: number;
  readonly bytes: () => number[];
  readonly cost: number;
}

export function pack(binary: Uint8Array): Uint8Array {
  if (binary.length > LONGEST) throw new GeneratorError(`the kernel is over ${LONGEST} bytes`);
  const earlier = earlierStarts(binary), best: Choice[] = [];
  best[binary.length] = { length: 0, bytes: () => [], cost: 0 };
  for (let at = binary.length - 1; at >= 0; at--) {
    const consider = (length: number, size: number, bytes: () => number[]): void => {
      const cost = size + best[at + length].cost;
      if (!best[at] || cost < best[at].cost) best[at] = { length, bytes, cost };
    };
    for (let length = Math.min(MOST_LITERALS, binary.length - at); length > 0; length--) {
      consider(length, 1 + length, () => [length - 1, ...binary.subarray(at, at + length)]);
    }
    for (const { code, shortest, longest, width } of REPEATS) {
      let length = shortest;
      for (let from = earlier[at]; from >= 0 && at - from < 256 ** width; from = earlier[from]) {
        const distance = at - from,
          most = Math.min(longest, distance, commonLength(binary, from, at));
        for (; length <= most; length++) {
          const bytes = [code + length - shortest, distance & 0xff, distance >> 8];
          consider(length, 1 + width, () => bytes.slice(0, 1 + width));
        }
      }
    }
  }
  const packed = [binary.length & 0xff, binary.length >> 8];
  for (let at = 0; at < binary.length; at += best[at].length) packed.push(...best[at].bytes());
  return Uint8Array.from(packed);
}

/** For each index, the latest before it at which the same three bytes begin, or -1. */
function earlierStarts(binary: Uint8Array): number[] {
  const latest = new Map<string, number>();
  return Array.from(binary, (_, at) => {
    const start = binary.subarray(at, at + 3).join(), earlier = latest.get(start) ?? -1;
    latest.set(start, at);
    return earlier;
  });
}

function commonLength(binary: Uint8Array, from: number, at: number): number {
  let length = 0;
  while (at + length < binary.length && binary[from + length] === binary[at + length]) length++;
  return length;
}
