/** The values of MessagePack that JavaScript has no type for. */
import { wholeBytes } from "../core/bytes.ts";
import { checkCount } from "../core/options.ts";
import { unsigned, wide } from "./header.ts";

export const TIMESTAMP_TYPE = -1;

const MOST_NANOSECONDS = 999_999_999;

/** A moment, to the nanosecond: the extension of type -1. */
export class MsgpackTimestamp {
  /** Since 1970-01-01T00:00:00Z: a number if that is safe, and a bigint otherwise. */
  readonly seconds: number | bigint;
  /** After `seconds`, from 0 to 999,999,999. */
  readonly nanoseconds: number;

  /** `seconds` is a whole number that fits in 64 signed bits. */
  constructor(seconds: number | bigint, nanoseconds: number = 0) {
    if (typeof seconds !== "number" && typeof seconds !== "bigint") {
      throw new TypeError("seconds must be a number or a bigint");
    }
    if (!Number.isInteger(Number(seconds)) || seconds < -(2 ** 63) || seconds >= 2 ** 63) {
      throw new RangeError(`seconds must be a whole number of 64 signed bits, not ${seconds}`);
    }
    checkCount("nanoseconds", nanoseconds, MOST_NANOSECONDS);
    this.seconds = Number.isSafeInteger(Number(seconds)) ? Number(seconds) : BigInt(seconds);
    this.nanoseconds = nanoseconds;
  }

  /** Rounds down to the millisecond. Throws `RangeError` beyond the years that a `Date` has. */
  toDate(): Date {
    const date = new Date(Number(this.seconds) * 1000 + Math.floor(this.nanoseconds / 1e6));
    if (Number.isNaN(date.getTime())) throw new RangeError(`No Date has ${this.seconds} seconds`);
    return date;
  }
}

/** An extension other than a timestamp, as it was sent. */
export class MsgpackExtension {
  /** From 0 to 127 for applications. Those from -128 to -2 are reserved. */
  readonly type: number;
  /** The payload. */
  readonly data: Uint8Array;

  /** Keeps `data` without copying it. */
  constructor(type: number, data: Uint8Array | ArrayBuffer) {
    if (typeof type !== "number") throw new TypeError("An extension's type must be a number");
    if (type !== type << 24 >> 24) {
      throw new RangeError(`An extension's type must be from -128 to 127, not ${type}`);
    }
    if (type === TIMESTAMP_TYPE) throw new RangeError("For type -1, use MsgpackTimestamp");
    this.type = type;
    this.data = wholeBytes("An extension's data", data);
  }
}

/** A number to be written as a float 64 even if it is whole, for a reader that tells 1 from 1.0. */
export class MsgpackFloat {
  /** The number. */
  readonly value: number;

  /** Wraps `value`. It is read back as a plain number. */
  constructor(value: number) {
    if (typeof value !== "number") throw new TypeError("A MsgpackFloat's value must be a number");
    this.value = value;
  }
}

/** Reads the payload of a timestamp 32, 64 or 96, or says what is wrong with it. */
export function readTimestamp(
  bytes: Uint8Array,
  at: number,
  length: number,
): MsgpackTimestamp | string {
  if (length !== 4 && length !== 8 && length !== 12) {
    return `found a length of ${length}, expected 4, 8 or 12`;
  }
  const first = unsigned(bytes, at, 4);
  if (length === 4) return new MsgpackTimestamp(first);
  // Timestamp 64 is 30 bits of nanoseconds (n) and 34 of seconds (s):
  //   first = nnnnnnnn nnnnnnnn nnnnnnnn nnnnnnss, and then 32 more bits of s
  const nanoseconds = length === 8 ? first >>> 2 : first;
  if (nanoseconds > MOST_NANOSECONDS) {
    return `found ${nanoseconds} nanoseconds, expected at most ${MOST_NANOSECONDS}`;
  }
  const seconds = length === 8
    ? (first & 3) * 2 ** 32 + unsigned(bytes, at + 4, 4)
    : wide(bytes, at + 4, true);
  return new MsgpackTimestamp(seconds, nanoseconds);
}
