/** Feeds a parser from a source: at once if a chunk is at hand, and otherwise when one has come. */
import { type ChunkReader, isThenable } from "./source.ts";

/** Whatever takes chunks, such as a pull parser. */
export interface Feedable<Chunk> {
  /** Takes a chunk as the source gave it, and throws if that is of the wrong type. */
  feed(chunk: Chunk): void;
  end(): void;
}

export class Feeder<Chunk = Uint8Array> {
  /** Whether the parser has been told that the input is over. */
  hasEnded = false;
  /** Whether a chunk is on its way. */
  isWaiting = false;
  readonly #source: ChunkReader<Chunk>;
  readonly #parser: Feedable<Chunk>;
  readonly #resume: () => void;
  readonly #fail: (error: unknown) => void;
  #isCancelled = false;

  /** After a wait, it calls `resume` once the parser has been fed, or else `fail`. */
  constructor(
    source: ChunkReader<Chunk>,
    parser: Feedable<Chunk>,
    resume: () => void,
    fail: (error: unknown) => void,
  ) {
    this.#source = source;
    this.#parser = parser;
    this.#resume = resume;
    this.#fail = fail;
  }

  /**
   * Feeds or ends the parser and returns true, or returns false if that takes a wait. It may be
   * called again meanwhile. Throws what the source or the parser throws at once.
   */
  feed(): boolean {
    if (this.isWaiting || this.#isCancelled) return false;
    const chunk = this.#source.poll();
    if (!isThenable(chunk)) return this.#give(chunk);
    this.isWaiting = true;
    chunk.then(this.#arrive, this.#fail);
    return false;
  }

  /** Lets go of the source. The parser gets nothing more, not even the end. */
  cancel(reason?: unknown): Promise<void> {
    this.#isCancelled = true;
    return this.#source.cancel(reason);
  }

  readonly #arrive = (chunk: Chunk | null): void => {
    this.isWaiting = false;
    try {
      if (this.#give(chunk)) this.#resume();
    } catch (error) {
      this.#fail(error);
    }
  };

  /** False if reading has stopped meanwhile, which even a source's own code can bring about. */
  #give(chunk: Chunk | null): boolean {
    if (this.#isCancelled) return false;
    this.hasEnded = chunk === null;
    if (chunk === null) this.#parser.end();
    else this.#parser.feed(chunk);
    return true;
  }
}
