/** A buffer for bytes that are also removed from the front, and come and go all the time. */
import { NO_BYTES } from "../../core/bytes.ts";
import { GrowableBuffer } from "../../core/growable_buffer.ts";

/** Engines keep an array of up to this size on the heap, where it is cheap to make. */
const FIRST_SIZE = 64;

/** An empty buffer leaves its array here for the next, unless it is longer than this. */
const LARGEST_SPARE = 512 * 1024;
let spare = NO_BYTES;

/** An array that has grown past this is given up as soon as what it was grown for has gone. */
const LARGEST_KEPT = 4 * 2 ** 20;

export class ByteBuffer extends GrowableBuffer {
  /** Keeps room for one more byte, where a batch puts its closing bracket. */
  override reserve(count: number, most: number = Infinity): Uint8Array<ArrayBuffer> {
    if (this.length + count < this.bytes.length) return this.bytes;
    if (this.length === 0) [this.bytes, spare] = [spare, NO_BYTES];
    return super.reserve(Math.max(count + 1, FIRST_SIZE - this.length), most + 1);
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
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
}
