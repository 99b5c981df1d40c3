/** The one seam through which tests see how much a reader copies: every holder is a `ByteBuffer`. */
import { ByteBuffer } from "../../src/core/byte_buffer.ts";

/** While `work` runs: how many bytes were copied to be held, and the `most` that one buffer held. */
export async function heldBytes(work) {
  const { append } = ByteBuffer.prototype, held = { total: 0, most: 0 };
  ByteBuffer.prototype.append = function (...range) {
    const before = this.length;
    append.apply(this, range);
    held.total += this.length - before;
    held.most = Math.max(held.most, this.length);
  };
  try {
    await work();
  } finally {
    ByteBuffer.prototype.append = append;
  }
  return held;
}
