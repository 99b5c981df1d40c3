/** What the readers of a rewindable body share: its source, and all that has been read from it. */
import { checkBytes } from "../../core/bytes.ts";
import type { ChunkReader } from "../../core/source.ts";
import type { Store } from "./store.ts";

const PIECE_SIZE = 64 * 1024;

/** Calls may overlap. The source is read only when one of them needs more than the store has. */
export class Recording {
  readonly #source: ChunkReader;
  readonly #store: Store;
  #hasEnded = false;
  /** The read of the source that is under way, which all who need more bytes wait for. */
  #pulling: Promise<unknown> | null = null;
  /** What every call throws once the body has failed or been closed. */
  #failure: { error: unknown } | null = null;

  constructor(source: ChunkReader, store: Store) {
    this.#source = source;
    this.#store = store;
  }

  /** A copy of some of the bytes from `position` on, or `null` at the end. */
  async pieceAt(position: number): Promise<Uint8Array<ArrayBuffer> | null> {
    for (;;) {
      this.checkOpen();
      if (position < this.#store.size) return this.#guard(this.#store.read(position, PIECE_SIZE));
      if (this.#hasEnded) return null;
      if (this.#pulling) await this.#pulling;
      else {
        const piece = await this.#pull(PIECE_SIZE);
        if (piece.length > 0) return piece;
      }
    }
  }

  async size(): Promise<number> {
    while (!this.#hasEnded) await (this.#pulling ?? this.#pull(0));
    return this.#store.size;
  }

  checkOpen(): void {
    if (this.#failure) throw this.#failure.error;
  }

  async stop(error: unknown): Promise<void> {
    if (this.#failure) return;
    this.#failure = { error };
    await Promise.all([this.#store.close(), this.#source.cancel(error)]);
  }

  /** Stores the next chunk. A copy of up to `most` bytes of it spares a read of the file. */
  #pull(most: number): Promise<Uint8Array<ArrayBuffer>> {
    return this.#pulling = this.#guard(this.#storeChunk(most)).finally(() => this.#pulling = null);
  }

  async #storeChunk(most: number): Promise<Uint8Array<ArrayBuffer>> {
    const chunk = await this.#source.read();
    this.checkOpen();
    if (chunk === null) {
      this.#hasEnded = true;
      return new Uint8Array(0);
    }
    checkBytes("A chunk", chunk);
    await this.#store.append(chunk);
    return new Uint8Array(chunk.subarray(0, most));
  }

  /** A body with a gap must not pass for whole: any failure, or a close meanwhile, ends it. */
  async #guard<Result>(step: Promise<Result>): Promise<Result> {
    try {
      const result = await step;
      if (this.#failure === null) return result;
    } catch (error) {
      // The first error says more than any that stopping adds.
      await this.stop(error).catch(() => {});
    }
    throw this.#failure!.error;
  }
}
