/** Bytes that are added at the end, in one array that grows. */
import { copy, NO_BYTES } from "../../core/bytes.ts";

/** Engines keep an array of up to this size on the heap, where it is cheap to make. */
const FIRST_SIZE = 64;

/** An empty buffer leaves its array here for the next, unless it is longer than this. */
const LARGEST_SPARE = 512 * 1024;
let spare: Uint8Array = NO_BYTES;

/** An array that has grown past this is given up as soon as what it was grown for has gone. */
const LARGEST_KEPT = 4 * 2 ** 20;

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

  /** Removes the first `count` bytes. */
  shift(count: number): void {
    if (count === 0) return;
    const { bytes, length } = this;
    this.length = 0;
    if (count === length || bytes.length > LARGEST_KEPT) this.bytes = NO_BYTES;
    if (count < length) this.append(bytes, count, length);
    else if (bytes.length > spare.length && bytes.length <= LARGEST_SPARE) spare = bytes;
  }

  #grow(count: number, most: number): void {
    const { bytes, length } = this, needed = length + count + 1;
    if (needed <= spare.length) [this.bytes, spare] = [spare, NO_BYTES];
    else {
      const doubled = Math.min(bytes.length * 2, length + most + 1);
      this.bytes = new Uint8Array(Math.max(FIRST_SIZE, needed, doubled));
    }
    copy(bytes, 0, length, this.bytes, 0);
  }
}
