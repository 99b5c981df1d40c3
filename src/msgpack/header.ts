/** What a header means: its kind and size by its first byte, and the numbers that it holds. */
import * as grammar from "../../gen/msgpack.ts";
import { fired, matchPrefix, stoppedAt } from "../core/walk.ts";

/** In this order: those that are whole in their header, those with a payload, and containers. */
export const Kind = {
  Unused: 0,
  Nil: 1,
  False: 2,
  True: 3,
  PositiveFixint: 4,
  NegativeFixint: 5,
  Uint: 6,
  Int: 7,
  Float: 8,
  Str: 9,
  Bin: 10,
  Ext: 11,
  Array: 12,
  Map: 13,
} as const;

export type Kind = typeof Kind[keyof typeof Kind];

/**
 * An entry of `FORMATS` has the size of the header in its high four bits, and a `Kind` in the low
 * four. For float 64:
 *
 *     1001 1000
 *     9    Kind.Float
 */
export const Format = {
  KindMask: 0x0f,
  SizeShift: 4,
  Fixstr: 1 << 4 | Kind.Str,
  Float64: 9 << 4 | Kind.Float,
} as const;

export const LONGEST_HEADER = 9;

const KIND_OF_ACTION: readonly (readonly [number, Kind])[] = [
  [grammar.NIL, Kind.Nil],
  [grammar.FALSE, Kind.False],
  [grammar.TRUE, Kind.True],
  [grammar.POSITIVE_FIXINT, Kind.PositiveFixint],
  [grammar.NEGATIVE_FIXINT, Kind.NegativeFixint],
  [grammar.UINT, Kind.Uint],
  [grammar.INT, Kind.Int],
  [grammar.FLOAT, Kind.Float],
  [grammar.STR, Kind.Str],
  [grammar.BIN, Kind.Bin],
  [grammar.EXT, Kind.Ext],
  [grammar.ARRAY, Kind.Array],
  [grammar.MAP, Kind.Map],
];

/** The format of each first byte, or 0. Later bytes cannot change it, so one match will do. */
export const FORMATS: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, first) => {
  const sample = new Uint8Array(LONGEST_HEADER).fill(first);
  if (!matchPrefix(grammar.header, sample, 0, sample.length)) return Kind.Unused;
  const [, kind] = KIND_OF_ACTION.find(([action]) => fired(action))!;
  return stoppedAt() << Format.SizeShift | kind;
});

// Each function below reads the header of `size` bytes at `at`.

/** The length of a str, a bin or an ext. */
export function payloadLength(bytes: Uint8Array, at: number, size: number, kind: number): number {
  return size === 1 ? bytes[at] & 0x1f : longLength(bytes, at, size, kind);
}

function longLength(bytes: Uint8Array, at: number, size: number, kind: number): number {
  const FIXEXT_1 = 0xd4;
  if (kind !== Kind.Ext) return unsigned(bytes, at + 1, size - 1);
  return size === 2 ? 1 << bytes[at] - FIXEXT_1 : unsigned(bytes, at + 1, size - 2);
}

export function extensionType(bytes: Uint8Array, at: number, size: number): number {
  return signed(bytes, at + size - 1, 1);
}

/** The elements of an array, or the pairs of a map. */
export function count(bytes: Uint8Array, at: number, size: number): number {
  return size === 1 ? bytes[at] & 0x0f : unsigned(bytes, at + 1, size - 1);
}

/** A uint or an int: a number if that is safe, and a bigint otherwise. */
export function integer(
  bytes: Uint8Array,
  at: number,
  size: number,
  isSigned: boolean,
): number | bigint {
  if (size === 9) return wide(bytes, at + 1, isSigned);
  return isSigned ? signed(bytes, at + 1, size - 1) : unsigned(bytes, at + 1, size - 1);
}

// A view of the input would cost more to make than a short message does to read.
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function float(bytes: Uint8Array, at: number, size: number): number {
  scratch.setInt32(0, int32(bytes, at + 1));
  if (size === 5) return scratch.getFloat32(0);
  scratch.setInt32(4, int32(bytes, at + 5));
  return scratch.getFloat64(0);
}

// These read a big-endian field that begins at `at`.

export function unsigned(bytes: Uint8Array, at: number, width: number): number {
  if (width === 1) return bytes[at];
  return width === 2 ? bytes[at] << 8 | bytes[at + 1] : int32(bytes, at) >>> 0;
}

export function signed(bytes: Uint8Array, at: number, width: number): number {
  const spare = 32 - 8 * width;
  return unsigned(bytes, at, width) << spare >> spare;
}

/** 64 bits, as a number if that is safe. */
export function wide(bytes: Uint8Array, at: number, isSigned: boolean): number | bigint {
  const high = isSigned ? int32(bytes, at) : int32(bytes, at) >>> 0;
  const low = int32(bytes, at + 4) >>> 0;
  const nearest = high * 2 ** 32 + low;
  return Number.isSafeInteger(nearest) ? nearest : BigInt(high) << 32n | BigInt(low);
}

function int32(bytes: Uint8Array, at: number): number {
  return bytes[at] << 24 | bytes[at + 1] << 16 | bytes[at + 2] << 8 | bytes[at + 3];
}
