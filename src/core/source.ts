/** Reads chunks from wherever a caller keeps them, and lets go of the source afterwards. */
import { asBytes } from "./bytes.ts";
import { isNodeStream, NodeStreamReader } from "./node_stream.ts";
import { readFlag } from "./options.ts";

/**
 * Where bytes come from. Node streams and sockets are async iterables. A source may reuse its buffer
 * for the next chunk. A reader that stops early cancels it, unless `preventCancel` is set.
 * `null`, the body of an empty `Response`, is empty input.
 */
export type ByteSource =
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>
  | Uint8Array
  | ArrayBuffer
  | null;

/** A {@linkcode ByteSource}, or a source whose chunks may be strings. */
export type TextSource =
  | ByteSource
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>;

/** Options that every reader of a source takes. */
export interface SourceOptions {
  /** Leaves the source open when reading stops, so that a socket can still carry an answer. */
  readonly preventCancel?: boolean;
}

/** Gives what is read from a source, one value at a time. */
export interface SourceIterator<Value> extends AsyncIterableIterator<Value> {
  /** The next value. At the end, `done` is true and `value` is `undefined`, whatever its type says. */
  next(): Promise<IteratorResult<Value, Extract<undefined, Value>>>;
  /** Stops reading, even during a `next()`, and lets go of the source. */
  return(value?: unknown): Promise<IteratorResult<Value, Extract<undefined, Value>>>;
  /** Itself, for `for await`. */
  [Symbol.asyncIterator](): this;
}

/** One chunk at a time, on demand. It lets go of a source that ends or fails. */
export interface ChunkReader<Chunk = Uint8Array> {
  /** The next chunk, or `null` at the end and after `cancel()`. Await each read before the next. */
  read(): Promise<Chunk | null>;
  /** Like `read()`, but gives a promise only if it must wait. So it may also throw. */
  poll(): Chunk | null | Promise<Chunk | null>;
  /** Lets go of the source. A read that is under way gives `null`. It may be called again. */
  cancel(reason?: unknown): Promise<void>;
}

/**
 * Begins to read `source`. The chunks are as the source gave them, so the caller checks their type.
 * A bare string is refused; wrap it in an array to make it one chunk.
 *
 * To offer `preventCancel`, let the reader's options extend {@linkcode SourceOptions}, allow that key
 * (or use {@linkcode parserOptions}), and pass all the options here, where only that one is read and
 * checked. Do so after every other check, since this locks a web stream. Then call `cancel()` however
 * reading stops: it is what keeps the source open, or does not.
 */
export function chunkReader(source: ByteSource, options?: SourceOptions): ChunkReader;
export function chunkReader(
  source: TextSource,
  options?: SourceOptions,
): ChunkReader<Uint8Array | string>;
export function chunkReader(source: TextSource, options?: SourceOptions): ChunkReader<unknown> {
  const keepsOpen = readFlag("options.preventCancel", options?.preventCancel);
  if (source === null) return new IteratorReader([].values(), keepsOpen);
  const whole = asBytes(source);
  if (whole !== undefined) return new IteratorReader([whole].values(), keepsOpen);
  if (typeof source === "object") {
    // Streams are not read by their iterators, which cannot stop a read that is under way.
    if ("getReader" in source) return new WebStreamReader(source, keepsOpen);
    if (isNodeStream(source)) return new NodeStreamReader(source, keepsOpen);
    if (Symbol.asyncIterator in source) {
      return new IteratorReader(source[Symbol.asyncIterator](), keepsOpen);
    }
    if (Symbol.iterator in source) return new IteratorReader(source[Symbol.iterator](), keepsOpen);
  }
  throw new TypeError(
    "A source must be a ReadableStream, an iterable of chunks, a Uint8Array or an ArrayBuffer",
  );
}

/** A reader's options without those of its source, for a parser that refuses unknown keys. */
export function parserOptions<Options extends SourceOptions | undefined>(
  options: Options,
): Options {
  if (typeof options !== "object" || options === null || !("preventCancel" in options)) {
    return options;
  }
  const { preventCancel: _, ...rest } = options;
  return rest as Options;
}

class WebStreamReader implements ChunkReader<unknown> {
  #reader: ReadableStreamDefaultReader<unknown> | null;
  readonly #keepsOpen: boolean;

  constructor(stream: ReadableStream<unknown>, keepsOpen: boolean) {
    this.#reader = stream.getReader();
    this.#keepsOpen = keepsOpen;
  }

  async read(): Promise<unknown> {
    if (this.#reader === null) return null;
    try {
      const { done, value } = await this.#reader.read();
      return done ? this.#unlock() : asChunk(value);
    } catch (error) {
      // Unlocking rejects a read that is under way, and leaves its chunk in the stream.
      if (this.#reader === null) return null;
      this.#unlock();
      throw error;
    }
  }

  /** A web stream does not say whether it has a chunk at hand. */
  poll(): unknown {
    return this.read();
  }

  async cancel(reason?: unknown): Promise<void> {
    // It rejects if the stream has failed, which no longer matters.
    const cancelled = this.#keepsOpen ? null : this.#reader?.cancel(reason).catch(() => {});
    this.#unlock();
    // An error does not wait: for one branch of a tee, this settles only when the other is done.
    if (reason === undefined) await cancelled;
  }

  #unlock(): null {
    this.#reader?.releaseLock();
    return this.#reader = null;
  }
}

class IteratorReader implements ChunkReader<unknown> {
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly #keepsOpen: boolean;
  #isOver = false;
  /** Settles the read that is under way, if there is one. */
  #interrupt: ((end: null) => void) | null = null;

  constructor(iterator: Iterator<unknown> | AsyncIterator<unknown>, keepsOpen: boolean) {
    this.#iterator = iterator;
    this.#keepsOpen = keepsOpen;
  }

  read(): Promise<unknown> {
    return new Promise((resolve) => resolve(this.poll()));
  }

  poll(): unknown {
    if (this.#isOver) return null;
    try {
      const step = this.#iterator.next();
      return isThenable(step) ? this.#waitFor(step) : this.#chunkOf(step);
    } catch (error) {
      this.#isOver = true;
      throw error;
    }
  }

  async cancel(): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.#interrupt === null) return await this.#close();
    this.#interrupt(null);
    // A generator returns only when it next yields, which may be never.
    this.#close().catch(() => {});
  }

  #waitFor(step: PromiseLike<IteratorResult<unknown>>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      const fail = (error: unknown): void => {
        this.#isOver = true;
        reject(error);
      };
      step.then((result) => {
        this.#interrupt = null;
        try {
          resolve(this.#chunkOf(result));
        } catch (error) {
          fail(error);
        }
      }, fail);
    });
  }

  #chunkOf({ done, value }: IteratorResult<unknown>): unknown {
    if (done) this.#isOver = true;
    return done ? null : asChunk(value);
  }

  async #close(): Promise<void> {
    if (!this.#keepsOpen) await this.#iterator.return?.();
  }
}

function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value>).then === "function";
}

/** A `null` must be refused like any other wrong chunk, and not pass for the end. */
function asChunk(value: unknown): unknown {
  return value ?? undefined;
}
