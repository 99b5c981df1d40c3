/** Reads the values of a stream one at a time. */
import { type ByteSource, type ChunkReader, chunkReader } from "../core/source.ts";
import { selectedValue } from "./build.ts";
import { type ReadJsonOptions, readSettings } from "./options.ts";
import { readPath } from "./path.ts";
import { Selector } from "./selector.ts";

/**
 * The values at `options.path`, in the order of the input, each built as it is asked for. The
 * source is read no faster than that, and is cancelled on an error or when the loop is left early.
 * It is UTF-8, or UTF-16 with a byte-order mark.
 */
export function readJson(
  source: ByteSource,
  options: ReadJsonOptions = {},
): AsyncIterableIterator<unknown> {
  const settings = readSettings(options, ["path", "sequence", "bigint", "limits"]);
  return new Values(new Selector(settings, readPath(options.path), true), chunkReader(source));
}

type Result = IteratorResult<unknown, undefined>;

/** Not a generator, whose every `yield` would cost more than parsing a small value does. */
class Values implements AsyncIterableIterator<unknown> {
  /** Null once the iteration is over. */
  #selector: Selector | null;
  readonly #reader: ChunkReader;
  /** How many calls have yet to settle, and the last of them: another one waits its turn. */
  #unsettled = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(selector: Selector, reader: ChunkReader) {
    this.#selector = selector;
    this.#reader = reader;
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
    const selector = this.#selector;
    if (selector !== null) {
      const token = selector.next();
      if (token !== null) return { done: false, value: selectedValue(selector, token) };
      if (!selector.driver.input.ended) return undefined;
      this.#selector = null;
    }
    return { done: true, value: undefined };
  }

  async #read(): Promise<Result> {
    try {
      for (;;) {
        const result = this.#take();
        if (result) return result;
        const chunk = await this.#reader.read();
        if (chunk === null) this.#selector?.end();
        else this.#selector?.feed(chunk);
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
    this.#selector = null;
    return this.#reader.cancel(reason);
  }
}
