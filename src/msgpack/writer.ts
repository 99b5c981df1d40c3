/** Writes each of MessagePack's types in its shortest format. */
import { GrowableBuffer } from "../core/growable_buffer.ts";
import { TIMESTAMP_TYPE } from "./extensions.ts";
import { LONGEST_HEADER } from "./header.ts";

/** The first bytes of the formats that hold a length in 8, 16 and 32 bits. */
type Family = readonly [number | undefined, number, number];

const UINT: Family = [0xcc, 0xcd, 0xce];
const STR: Family = [0xd9, 0xda, 0xdb];
const BIN: Family = [0xc4, 0xc5, 0xc6];
const EXT: Family = [0xc7, 0xc8, 0xc9];
const ARRAY: Family = [undefined, 0xdc, 0xdd];
const MAP: Family = [undefined, 0xde, 0xdf];

const FIRST_SIZE = 256;
const FIXEXT_LENGTHS = [1, 2, 4, 8, 16];
const LONGEST_FIXSTR = 31;

const encoder = new TextEncoder();

export class Writer extends GrowableBuffer {
  #view: DataView;

  constructor() {
    super(FIRST_SIZE);
    this.#view = new DataView(this.bytes.buffer);
  }

  nil(): void {
    this.#put(0xc0);
  }

  boolean(value: boolean): void {
    this.#put(value ? 0xc3 : 0xc2);
  }

  /** `value` must fit in 64 bits. */
  integer(value: number | bigint): void {
    if (value >= 2 ** 32 || value < -(2 ** 31)) {
      this.#put(value < 0 ? 0xd3 : 0xcf);
      this.#int64(value);
      return;
    }
    const small = Number(value);
    if (small >= 0x80) this.#sized(UINT, small);
    else if (small >= -32) this.#put(small);
    else if (small >= -0x80) this.#put(0xd0, small, 1);
    else if (small >= -0x8000) this.#put(0xd1, small, 2);
    else this.#put(0xd2, small, 4);
  }

  float(value: number, mayBeSingle: boolean): void {
    const isSingle = mayBeSingle && Object.is(Math.fround(value), value);
    this.#put(isSingle ? 0xca : 0xcb);
    if (isSingle) this.#view.setFloat32(this.length, value);
    else this.#view.setFloat64(this.length, value);
    this.length += isSingle ? 4 : 8;
  }

  /** `text` must be well formed. */
  string(text: string): void {
    if (text.length <= LONGEST_FIXSTR && this.#asciiFixstr(text)) return;
    // The size of the header depends on the payload's, so the payload is moved up to it afterwards.
    this.#reserve(2 * LONGEST_HEADER + 3 * text.length);
    const from = this.length + LONGEST_HEADER;
    const { written } = encoder.encodeInto(text, this.bytes.subarray(from));
    if (written <= LONGEST_FIXSTR) this.#put(0xa0 | written);
    else this.#sized(STR, written);
    this.bytes.copyWithin(this.length, from, from + written);
    this.length += written;
  }

  binary(data: Uint8Array): void {
    this.#sized(BIN, data.length);
    this.#payload(data);
  }

  extension(type: number, data: Uint8Array): void {
    this.#extensionHeader(type, data.length);
    this.#payload(data);
  }

  timestamp(seconds: number | bigint, nanoseconds: number): void {
    if (seconds < 0 || seconds >= 2 ** 34) {
      this.#extensionHeader(TIMESTAMP_TYPE, 12);
      this.#field(nanoseconds, 4);
      this.#int64(seconds);
      return;
    }
    const high = nanoseconds << 2 | Number(seconds) / 2 ** 32;
    this.#extensionHeader(TIMESTAMP_TYPE, high === 0 ? 4 : 8);
    if (high !== 0) this.#field(high, 4);
    this.#field(Number(seconds), 4);
  }

  array(elements: number): void {
    if (elements < 16) this.#put(0x90 | elements);
    else this.#sized(ARRAY, elements);
  }

  map(pairs: number): void {
    if (pairs < 16) this.#put(0x80 | pairs);
    else this.#sized(MAP, pairs);
  }

  /** Puts the ranges between neighbouring `bounds` in the order of their bytes. */
  sortRanges(bounds: readonly number[]): void {
    const [start] = bounds, written = this.bytes.slice(start, this.length);
    const ranges = bounds.slice(1).map((end, index) =>
      written.subarray(bounds[index] - start, end - start)
    );
    this.length = start;
    for (const range of ranges.sort(byBytes)) this.append(range);
  }

  #asciiFixstr(text: string): boolean {
    this.#reserve(1 + text.length);
    const bytes = this.bytes;
    let at = this.length;
    bytes[at++] = 0xa0 | text.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) return false;
      bytes[at++] = code;
    }
    this.length = at;
    return true;
  }

  #extensionHeader(type: number, length: number): void {
    const fixed = FIXEXT_LENGTHS.indexOf(length);
    if (fixed >= 0) this.#put(0xd4 + fixed);
    else this.#sized(EXT, length);
    this.#put(type);
  }

  #sized(family: Family, length: number): void {
    if (length < 2 ** 8 && family[0] !== undefined) this.#put(family[0], length, 1);
    else if (length < 2 ** 16) this.#put(family[1], length, 2);
    else this.#put(family[2], length, 4);
  }

  /** Writes a byte and a field after it, and leaves room for any header to be finished. */
  #put(first: number, field: number = 0, width: number = 0): void {
    this.#reserve(LONGEST_HEADER);
    this.bytes[this.length++] = first;
    this.#field(field, width);
  }

  #field(value: number, width: number): void {
    while (width-- > 0) this.bytes[this.length++] = value >> 8 * width;
  }

  #int64(value: number | bigint): void {
    this.#reserve(8);
    this.#view.setBigInt64(this.length, BigInt(value));
    this.length += 8;
  }

  #payload(data: Uint8Array): void {
    this.#reserve(data.length);
    this.append(data);
  }

  #reserve(count: number): void {
    if (this.length + count > this.bytes.length) {
      this.#view = new DataView(this.reserve(count).buffer);
    }
  }
}

function byBytes(first: Uint8Array, second: Uint8Array): number {
  const shared = Math.min(first.length, second.length);
  for (let at = 0; at < shared; at++) if (first[at] !== second[at]) return first[at] - second[at];
  return first.length - second.length;
}
