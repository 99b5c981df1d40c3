/** Iterates over the values that a format reads from a source. */
import { type ByteSource, type ChunkReader, chunkReader } from "./source.ts";

/** Turns chunks into values. It is fed or ended only after `next()` has returned `undefined`. */
export interface ValueReader {
  feed(chunk: Uint8Array): void;
  end(): void;
  /** The next value, or `undefined` if the input so far holds no more. */
  next(): unknown;
}

type Result = IteratorResult<unknown, undefined>;

/**
 * Not a generator, whose every `yield` would cost more than parsing a small value does, and which
 * could not cancel its source before the first read or during one.
 */
export class ValueIterator implements AsyncIterableIterator<unknown> {
  /** Null once the iteration is over. */
  #values: ValueReader | null;
  readonly #chunks: ChunkReader;
  #hasEnded = false;
  /** How many calls have yet to settle, and the last of them: another one waits its turn. */
  #unsettled = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(values: ValueReader, source: ByteSource) {
    this.#values = values;
    this.#chunks = chunkReader(source);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result> {
    if (this.#unsettled > 0) return this.#inTurn(() => this.#read());
    try {
      const result = this.#take();
      return result ? Promise.resolve(result) : this.#inTurn(() => this.#read());
    } catch (error) {
      return this.#inTurn(() => this.#fail(error));
    }
  }

  async return(): Promise<Result> {
    await this.#close();
    return { done: true, value: undefined };
  }

  #inTurn(task: () => Promise<Result>): Promise<Result> {
    this.#unsettled++;
    return this.#last = this.#last.then(task, task).finally(() => this.#unsettled--);
  }

  /** The next result, unless that takes another chunk. */
  #take(): Result | undefined {
    if (this.#values !== null) {
      const value = this.#values.next();
      if (value !== undefined) return { done: false, value };
      if (!this.#hasEnded) return undefined;
      this.#values = null;
    }
    return { done: true, value: undefined };
  }

  async #read(): Promise<Result> {
    try {
      for (;;) {
        const result = this.#take();
        if (result) return result;
        const chunk = await this.#chunks.read();
        this.#hasEnded = chunk === null;
        if (chunk === null) this.#values?.end();
        else this.#values?.feed(chunk);
      }
    } catch (error) {
      return this.#fail(error);
    }
  }

  async #fail(error: unknown): Promise<never> {
    // The first error says more than any that cancelling adds.
    await this.#close(error).catch(() => {});
    throw error;
  }

  #close(reason?: unknown): Promise<void> {
    this.#values = null;
    return this.#chunks.cancel(reason);
  }
}
