/** The iterator under every reader: of values, of messages and of parts. */
import { done, PendingCalls, type Result } from "./pending_calls.ts";
import { type ChunkReader, isThenable, type SourceIterator } from "./source.ts";

/** A format's side of the iterator. It is fed or ended only when it has asked for more input. */
export interface ValueReader<Value = unknown, Chunk = Uint8Array> {
  /** Takes a chunk as the source gave it, and throws if that is of the wrong type. */
  feed(chunk: Chunk): void;
  end(): void;
  /** The next value, or `undefined` if the input so far holds no more. */
  next(): Value | undefined;
  /** Whether no value is to come, though the source goes on: as after an upgrade. */
  readonly isOver?: boolean;
  /** Only where values have bodies, which are read later from the same parser. */
  readonly bodies?: Bodies;
}

/** A reader's open body: that of the latest value, until the parser has passed its end. */
export interface Bodies {
  /** Writes to it for as long as it is hungry. True if that takes more input. */
  fill(): boolean;
  /** The input or the source has failed. */
  fail(error: unknown): void;
  /** The loop over the values has been left. */
  abandon(): void;
}

/**
 * Moves a reader on for whoever waits, for as long as the source has chunks at hand, and again when
 * the next has come. So a call whose bytes are already here is settled before it returns.
 *
 * Not a generator, whose every `yield` would cost more than parsing a small value does, and which
 * could not cancel its source before the first read or during one.
 */
export class ReaderIterator<Value = unknown, Chunk = Uint8Array> implements SourceIterator<Value> {
  /** Null once the input is over, has failed or is let go, so that what it holds is freed. */
  #reading: { values: ValueReader<Value, Chunk>; chunks: ChunkReader<Chunk> } | null;
  /** Whether the reader has been told that the input is over. */
  #hasEnded = false;
  /** Whether a chunk is on its way. */
  #isWaiting = false;
  #isClosed = false;
  readonly #calls = new PendingCalls<Value>();

  constructor(values: ValueReader<Value, Chunk>, chunks: ChunkReader<Chunk>) {
    this.#reading = { values, chunks };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Value>> {
    const result = this.#calls.isEmpty ? this.#take() : undefined;
    return result ? Promise.resolve(result) : this.#wait();
  }

  /** Like `next()`, but it reads nothing until the caller's synchronous code has run, or `pull()`. */
  nextLater(): Promise<Result<Value>> {
    Promise.resolve().then(() => this.pull());
    return this.#wait();
  }

  async return(): Promise<Result<Value>> {
    const reading = this.#reading;
    this.#isClosed = true;
    // Calls that wait for an error still get it.
    if (reading === null) return done();
    this.#reading = null;
    reading.values.bodies?.abandon();
    this.#calls.endAll();
    await reading.chunks.cancel();
    return done();
  }

  /** Serves the calls of `next()` that wait, and then the open body. For a `BodyOwner`'s `pull`. */
  pull(): void {
    const calls = this.#calls;
    for (let result; !calls.isEmpty && (result = this.#take());) calls.answer(result);
    try {
      while (this.#reading?.values.bodies?.fill() && !this.#hasEnded && this.#feed());
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Gives `done` to the calls that wait for input, and reads on for later ones. */
  dismissCalls(): void {
    while (this.#reading !== null && !this.#calls.isEmpty) this.#calls.answer(done());
  }

  /** The next result, if it is at hand. How the iteration has ended is for `#calls` to say. */
  #take(): Result<Value> | undefined {
    if (this.#reading === null) return;
    const { values } = this.#reading;
    try {
      do {
        const value = values.next();
        if (value !== undefined) return { done: false, value };
        if (this.#hasEnded) return void this.#end();
        // A chunk that is on its way goes to the reader, which is to hand over all that is left.
        if (values.isOver && !this.#isWaiting) return done();
      } while (this.#feed());
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Feeds or ends the reader and returns true, or returns false if that takes a wait. */
  #feed(): boolean {
    if (this.#isWaiting || this.#reading === null) return false;
    const chunk = this.#reading.chunks.poll();
    if (!isThenable(chunk)) return this.#give(chunk);
    this.#isWaiting = true;
    chunk.then(this.#arrive, this.#fail);
    return false;
  }

  readonly #arrive = (chunk: Chunk | null): void => {
    this.#isWaiting = false;
    try {
      if (this.#give(chunk)) this.pull();
    } catch (error) {
      this.#fail(error);
    }
  };

  /** False if reading has stopped meanwhile, which even a source's own code can bring about. */
  #give(chunk: Chunk | null): boolean {
    if (this.#reading === null) return false;
    this.#hasEnded = chunk === null;
    if (chunk === null) this.#reading.values.end();
    else this.#reading.values.feed(chunk);
    return true;
  }

  #wait(): Promise<Result<Value>> {
    return this.#isClosed ? Promise.resolve(done()) : this.#calls.add();
  }

  #end(): void {
    this.#reading = null;
    this.#calls.endAll();
  }

  /**
   * The call that met the error gets it, once the source has been let go. Later ones get `done`,
   * unless there are bodies: one of those may have met the error, and the loop must not end well.
   */
  readonly #fail = async (error: unknown): Promise<void> => {
    if (this.#reading === null) return;
    const { values: { bodies }, chunks } = this.#reading;
    this.#reading = null;
    bodies?.fail(error);
    // The first error says more than any that cancelling adds.
    await chunks.cancel(error).catch(() => {});
    if (bodies) return this.#calls.failAll(error);
    this.#calls.refuse(error);
    this.#calls.endAll();
  };
}
