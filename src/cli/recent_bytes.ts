/** The place that chunks are read into. It keeps the latest of them, for an error's excerpt. */

const CHUNK = 64 * 1024;
const KEPT = 128 * 1024;

/** Fills the start of `space`, and says how far: 0 at the end of the input. */
type Read = (space: Uint8Array) => number;

export class RecentBytes {
  /** The offset in the input of `bytes[0]`. */
  start = 0;
  readonly #window = new Uint8Array(8 * KEPT);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#window.subarray(0, this.#length);
  }

  /** Reads one chunk, which a later call may overwrite. */
  add(read: Read): Uint8Array {
    if (this.#length + CHUNK > this.#window.length) {
      this.#window.copyWithin(0, this.#length - KEPT, this.#length);
      this.start += this.#length - KEPT;
      this.#length = KEPT;
    }
    const from = this.#length;
    this.#length += read(this.#window.subarray(from, from + CHUNK));
    return this.#window.subarray(from, this.#length);
  }

  /** `first`, which has been added, and the rest of the input. */
  *chunksFrom(first: Uint8Array, read: Read): Iterable<Uint8Array> {
    for (let chunk = first; chunk.length > 0; chunk = this.add(read)) yield chunk;
  }

  /** Adds bytes that come from elsewhere, a chunk at a time. */
  *copiesOf(bytes: Uint8Array): Iterable<Uint8Array> {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      const piece = bytes.subarray(at, at + CHUNK);
      yield this.add((space) => {
        space.set(piece);
        return piece.length;
      });
    }
  }
}
