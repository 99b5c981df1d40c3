/** Packs a kernel's bytes as short as src/core/kernel_binary.ts, which has the format, can read. */
import { BASE, COMMON_SYMBOLS, FIRST_REPEAT, ZERO } from "../../../src/core/kernel_binary.ts";
import { addTo } from "../../../src/core/path_node.ts";

/** The symbol of a longer repeat would not fit in two digits. */
const LONGEST_REPEAT = ((BASE - COMMON_SYMBOLS) * BASE - FIRST_REPEAT >> 2) - 1;

/** The best split depends on which symbols are common, and those depend on the split. */
const ROUNDS = 3;

/** A way to write `length` bytes. `cost` counts digits, through the end of the kernel. */
interface Piece {
  readonly symbol: number;
  readonly distance: string;
  readonly length: number;
  readonly cost: number;
}

export function pack(binary: Uint8Array): string {
  const repeats = findRepeats(binary);
  let pieces: Piece[] = [], common = Array.from({ length: COMMON_SYMBOLS }, (_, byte) => byte);
  for (let round = 0; round < ROUNDS; round++) {
    pieces = split(binary, repeats, new Set(common));
    common = commonest(pieces);
  }
  const spell = (symbol: number): string =>
    common.includes(symbol)
      ? digits(common.indexOf(symbol), 1)
      : digits(COMMON_SYMBOLS * BASE + symbol, 2);
  return [
    digits(binary.length, 3),
    ...Array.from({ length: COMMON_SYMBOLS }, (_, place) => digits(common[place] ?? 0, 2)),
    ...pieces.map(({ symbol, distance }) => spell(symbol) + distance),
  ].join("");
}

/** For each index, and for each length of repeat that can begin there, its nearest distance. */
function findRepeats(binary: Uint8Array): number[][] {
  const places = new Map<string, number[]>();
  return Array.from(binary, (_, at) => {
    const start = binary.subarray(at, at + 2).join(), earlier = places.get(start) ?? [];
    const distances: number[] = [];
    for (const from of earlier.toReversed()) {
      const most = Math.min(LONGEST_REPEAT, at - from, binary.length - at);
      for (let length = 0; length < most && binary[from + length] === binary[at + length];) {
        distances[++length] ??= at - from;
      }
    }
    addTo(places, start, at);
    return distances;
  });
}

/** The pieces that take the fewest digits. */
function split(binary: Uint8Array, repeats: number[][], common: ReadonlySet<number>): Piece[] {
  const best: Piece[] = [];
  for (let at = binary.length - 1; at >= 0; at--) {
    const consider = (symbol: number, distance: string, length: number): void => {
      const cost = (common.has(symbol) ? 1 : 2) + distance.length + (best[at + length]?.cost ?? 0);
      if (!best[at] || cost < best[at].cost) best[at] = { symbol, distance, length, cost };
    };
    consider(binary[at], "", 1);
    repeats[at].forEach((distance, length) => {
      const width = distance < BASE ? 1 : distance < BASE ** 2 ? 2 : 3;
      consider(FIRST_REPEAT + 4 * length + width, digits(distance, width), length);
    });
  }
  const pieces: Piece[] = [];
  for (let at = 0; at < binary.length; at += best[at].length) pieces.push(best[at]);
  return pieces;
}

function commonest(pieces: readonly Piece[]): number[] {
  return [...Map.groupBy(pieces, ({ symbol }) => symbol)]
    .sort(([, a], [, b]) => b.length - a.length).slice(0, COMMON_SYMBOLS).map(([symbol]) => symbol);
}

function digits(number: number, width: number): string {
  if (width === 0) return "";
  return digits(Math.floor(number / BASE), width - 1) + String.fromCharCode(ZERO + number % BASE);
}
