/** A set of byte values: bit `n` stands for byte `n`. Equal sets are equal keys in a `Map`. */
export type ByteSet = bigint;

export type Range = readonly [first: number, last: number];

export const ALL_BYTES: readonly number[] = Array.from({ length: 256 }, (_, byte) => byte);

export function range(first: number, last: number = first): ByteSet {
  return (1n << BigInt(last + 1)) - (1n << BigInt(first));
}

export function has(set: ByteSet, byte: number): boolean {
  return (set & range(byte)) !== 0n;
}

export function members(set: ByteSet): number[] {
  return ALL_BYTES.filter((byte) => has(set, byte));
}

export function union(sets: readonly ByteSet[]): ByteSet {
  return sets.reduce((all, set) => all | set, 0n);
}

export function ranges(set: ByteSet): Range[] {
  const firsts = members(set & ~(set << 1n));
  const lasts = members(set & ~(set >> 1n));
  return firsts.map((first, index) => [first, lasts[index]]);
}

export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16).padStart(2, "0")}`;
}

/** Packs values as pairs of an index and the value that holds from there on. Leading zeros go. */
export function runsOf(values: readonly number[]): number[] {
  return values.flatMap((value, at) => value === (values[at - 1] ?? 0) ? [] : [at, value]);
}
