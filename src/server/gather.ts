/** Joins pieces as they come. A list of them would cost far more than their bytes if they are tiny. */
import { copy } from "../core/bytes.ts";

export class Gatherer {
  length = 0;
  #bytes = new Uint8Array(0);

  add(piece: Uint8Array, start: number = 0, end: number = piece.length): void {
    const needed = this.length + end - start;
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(needed, this.length * 2));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    copy(piece, start, end, this.#bytes, this.length);
    this.length = needed;
  }

  /** All the bytes, in a buffer of just their size. Add no more afterwards. */
  finish(): Uint8Array<ArrayBuffer> {
    return this.length === this.#bytes.length ? this.#bytes : this.#bytes.slice(0, this.length);
  }
}

/** Leaves the stream locked, as `Request.bytes()` does. */
export async function gatherStream(
  stream: ReadableStream<Uint8Array> | null,
): Promise<Uint8Array<ArrayBuffer>> {
  const gatherer = new Gatherer(), reader = stream?.getReader();
  for (let piece; (piece = (await reader?.read())?.value) !== undefined;) gatherer.add(piece);
  return gatherer.finish();
}
