/** Bytes that are added at the end, in one array that grows. */
import { copy, NO_BYTES } from "../../core/bytes.ts";

/** Engines keep an array of up to this size on the heap, where it is cheap to make. */
const FIRST_SIZE = 64;

export class ByteBuffer {
  /** Once anything has been added, this has room for one more byte after `length`. */
  bytes: Uint8Array = NO_BYTES;
  length = 0;

  push(byte: number): void {
    if (this.length + 1 >= this.bytes.length) this.#grow(1, Infinity);
    this.bytes[this.length++] = byte;
  }

  /** No room is made ahead for more than `most` bytes, counting these. */
  append(source: Uint8Array, from: number, to: number, most: number = Infinity): void {
    if (this.length + to - from >= this.bytes.length) this.#grow(to - from, most);
    copy(source, from, to, this.bytes, this.length);
    this.length += to - from;
  }

  /** Removes the first `count` bytes, and lets go of an array that is longer than `largest`. */
  shift(count: number, largest: number): void {
    const { bytes, length } = this;
    this.length = 0;
    if (bytes.length > largest) this.bytes = NO_BYTES;
    if (count < length) this.append(bytes, count, length);
  }

  #grow(count: number, most: number): void {
    const { bytes, length } = this;
    const doubled = Math.min(bytes.length * 2, length + most + 1);
    this.bytes = new Uint8Array(Math.max(FIRST_SIZE, length + count + 1, doubled));
    copy(bytes, 0, length, this.bytes, 0);
  }
}
