/** Bytes that are added at the end of one array. A list of tiny pieces would cost far more. */
import { copy as copyBytes, emptyBytes, NO_BYTES } from "./bytes.ts";

// Engines fold local constants into the code, which they do not do for imports.
const copy = copyBytes;

/** What has been added is `bytes[0, length)`. Whatever makes room may replace `bytes`. */
export class GrowableBuffer {
  bytes: Uint8Array<ArrayBuffer>;
  length = 0;

  constructor(size: number = 0) {
    this.bytes = size === 0 ? NO_BYTES : new Uint8Array(size);
  }

  /** Makes room for `count` more bytes, and returns `bytes`. Doubling stops at a size of `most`. */
  reserve(count: number, most: number = Infinity): Uint8Array<ArrayBuffer> {
    const needed = this.length + count;
    if (needed > this.bytes.length) this.grow(needed, most);
    return this.bytes;
  }

  append(
    source: Uint8Array,
    start: number = 0,
    end: number = source.length,
    most: number = Infinity,
  ): void {
    copy(source, start, end, this.reserve(end - start, most), this.length);
    this.length += end - start;
  }

  /** Empties the buffer, and returns what it had in an array of just that size, for the caller. */
  take(): Uint8Array<ArrayBuffer> {
    const { bytes, length } = this;
    this.length = 0;
    if (length === 0) return emptyBytes();
    if (length < bytes.length) return bytes.slice(0, length);
    this.bytes = NO_BYTES;
    return bytes;
  }

  private grow(needed: number, most: number): void {
    const grown = new Uint8Array(Math.max(needed, Math.min(this.bytes.length * 2, most)));
    copy(this.bytes, 0, this.length, grown, 0);
    this.bytes = grown;
  }
}
