/** The one seam through which tests see how much a reader copies: every holder is a `GrowableBuffer`. */
import { GrowableBuffer } from "../../src/core/growable_buffer.ts";

/** While `work` runs: how many bytes were copied to be held, and the `most` that one buffer held. */
export async function heldBytes(work) {
  const { append } = GrowableBuffer.prototype, held = { total: 0, most: 0 };
  GrowableBuffer.prototype.append = function (...range) {
    const before = this.length;
    append.apply(this, range);
    held.total += this.length - before;
    held.most = Math.max(held.most, this.length);
  };
  try {
    await work();
  } finally {
    GrowableBuffer.prototype.append = append;
  }
  return held;
}
