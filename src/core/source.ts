/** Reads chunks from wherever a caller keeps them, and lets go of the source afterwards. */
import { asBytes, checkBytes } from "./bytes.ts";
import { isNodeStream, openNodeStream } from "./node_stream.ts";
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

/** A {@linkcode ByteSource}, a source whose chunks may be strings, or one string. */
export type TextSource =
  | ByteSource
  | string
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

type OpenSource = Omit<ChunkReader<unknown>, "read">;

/**
 * Begins to read `source`. The chunks are as the source gave them, so the caller checks their type.
 * A string is one chunk, as an array of bytes is.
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
  const { poll, cancel } = open(source, readFlag("options.preventCancel", options?.preventCancel));
  return { read: async () => await poll(), poll, cancel };
}

/** The same for a reader that takes no strings, and so refuses one at once. */
export function byteReader(source: ByteSource, options?: SourceOptions): ChunkReader {
  if (typeof source === "string") checkBytes("The source", source);
  return chunkReader(source, options);
}

function open(source: TextSource, keepsOpen: boolean): OpenSource {
  const whole = typeof source === "string" ? source : asBytes(source);
  if (whole !== undefined) source = [whole];
  else if (source === null) source = [];
  if (typeof source === "object") {
    // Streams are not read by their iterators, which cannot stop a read that is under way.
    if ("getReader" in source) return openWebStream(source, keepsOpen);
    if (isNodeStream(source)) return openNodeStream(source, keepsOpen);
    const iterable = source as Partial<AsyncIterable<unknown> & Iterable<unknown>>;
    const iterator = iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]?.();
    if (iterator) return openIterator(iterator, keepsOpen);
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

/** Not `instanceof Promise`, which fails where a library has replaced that class. */
export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | null)?.then === "function";
}

function openWebStream(stream: ReadableStream<unknown>, keepsOpen: boolean): OpenSource {
  let reader: ReadableStreamDefaultReader<unknown> | null = stream.getReader();

  function unlock(): null {
    reader?.releaseLock();
    return reader = null;
  }

  return {
    // A web stream does not say whether it has a chunk at hand.
    async poll() {
      try {
        return reader && (chunkOf(await reader.read()) ?? unlock());
      } catch (error) {
        // Unlocking rejects a read that is under way, and leaves its chunk in the stream.
        if (reader === null) return null;
        unlock();
        throw error;
      }
    },
    async cancel(reason) {
      // It rejects if the stream has failed, which no longer matters.
      const cancelled = keepsOpen ? null : reader?.cancel(reason).catch(() => {});
      unlock();
      // An error does not wait: for one branch of a tee, this settles only when the other is done.
      if (reason === undefined) await cancelled;
    },
  };
}

function openIterator(
  iterator: Iterator<unknown> | AsyncIterator<unknown>,
  keepsOpen: boolean,
): OpenSource {
  let isOver = false;
  /** Settles the read that is under way, if there is one. */
  let interrupt: ((end: null) => void) | null = null;

  function take(step: IteratorResult<unknown>): unknown {
    interrupt = null;
    if (step.done) isOver = true;
    return chunkOf(step);
  }

  function waitFor(step: PromiseLike<IteratorResult<unknown>>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      interrupt = resolve;
      Promise.resolve(step).then((result) => resolve(take(result))).catch((error) => {
        isOver = true;
        reject(error);
      });
    });
  }

  async function close(): Promise<void> {
    if (!keepsOpen) await iterator.return?.();
  }

  return {
    poll() {
      if (isOver) return null;
      try {
        const step = iterator.next();
        return isThenable(step) ? waitFor(step) : take(step);
      } catch (error) {
        isOver = true;
        throw error;
      }
    },
    async cancel() {
      if (isOver) return;
      isOver = true;
      if (interrupt === null) return await close();
      interrupt(null);
      // A generator returns only when it next yields, which may be never.
      close().catch(() => {});
    },
  };
}

/** A chunk that is `null` must be refused like any other wrong chunk, and not pass for the end. */
function chunkOf({ done, value }: { done?: boolean; value?: unknown }): unknown {
  return done ? null : value ?? false;
}
