/** Iterates over the values that a format reads from a source. */
import { type Feedable, Feeder } from "./feeder.ts";
import { done, PendingCalls, type Result } from "./pending_calls.ts";
import {
  type ByteSource,
  type ChunkReader,
  chunkReader,
  type SourceIterator,
  type SourceOptions,
  type TextSource,
} from "./source.ts";

/** Turns chunks into values. It is fed or ended only after `next()` has returned `undefined`. */
export interface ValueReader<Value = unknown, Chunk = Uint8Array> extends Feedable<Chunk> {
  /** The next value, or `undefined` if the input so far holds no more. */
  next(): Value | undefined;
}

/**
 * Not a generator, whose every `yield` would cost more than parsing a small value does, and which
 * could not cancel its source before the first read or during one. Public functions give it the
 * type `SourceIterator<Value>`.
 */
export class ValueIterator<Value = unknown, Chunk extends Uint8Array | string = Uint8Array>
  implements SourceIterator<Value> {
  /** Null once the iteration is over, so that what it holds is freed. */
  #reading: { values: ValueReader<Value, Chunk>; feeder: Feeder<Chunk> } | null;
  readonly #calls = new PendingCalls<Value>();

  /**
   * `source` may be a `TextSource` if `values` can be fed strings. To offer `preventCancel`, pass the
   * reader's own `options`: see {@linkcode chunkReader}.
   */
  constructor(
    values: ValueReader<Value, Chunk>,
    source: string extends Chunk ? TextSource : ByteSource,
    options?: SourceOptions,
  ) {
    const chunks = chunkReader(source, options) as ChunkReader<Chunk>;
    this.#reading = { values, feeder: new Feeder(chunks, values, this.#resume, this.#fail) };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Value>> {
    const result = this.#calls.isEmpty ? this.#take() : undefined;
    return result ? Promise.resolve(result) : this.#calls.add();
  }

  async return(): Promise<Result<Value>> {
    const reading = this.#reading;
    if (reading === null) return done();
    this.#reading = null;
    this.#calls.endAll();
    await reading.feeder.cancel();
    return done();
  }

  /** The next result, unless it takes a wait: for a chunk, or for `#fail()` to let go. */
  #take(): Result<Value> | undefined {
    if (this.#reading === null) return done();
    const { values, feeder } = this.#reading;
    try {
      do {
        const value = values.next();
        if (value !== undefined) return { done: false, value };
        if (feeder.hasEnded) {
          this.#reading = null;
          return done();
        }
      } while (feeder.feed());
    } catch (error) {
      this.#fail(error);
    }
  }

  readonly #resume = (): void => {
    const calls = this.#calls;
    for (let result; !calls.isEmpty && (result = this.#take());) calls.answer(result);
  };

  /** The call that met the error gets it, once the source has been let go. Later ones get `done`. */
  readonly #fail = async (error: unknown): Promise<void> => {
    const reading = this.#reading;
    if (reading === null) return;
    this.#reading = null;
    // The first error says more than any that cancelling adds.
    await reading.feeder.cancel(error).catch(() => {});
    this.#calls.refuse(error);
    this.#calls.endAll();
  };
}
