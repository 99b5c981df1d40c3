/**
 * The runtime's own decompressors, behind one interface. `node:zlib` comes first where there is
 * one: it can pause in the middle of its input, and it can say where the data ends.
 */
import type { Decompressor } from "./decompressor.ts";
import { CHUNK_SIZE, nodeZlib, type ZlibStream } from "./node_zlib.ts";
import { openZstdEngine } from "./zstd_engine.ts";

/** The formats that a runtime may lack, by the names that `DecompressionStream` uses. */
type Format = "brotli" | "zstd";

/** `undefined` if the runtime lacks the format. */
export function openDecompressor(format: Format): Decompressor | undefined {
  return (format === "zstd" ? openZstdEngine() : openZlib(format)) ?? openWebStream(format);
}

const availability: Partial<Record<Format, boolean>> = {};

export function isAvailable(format: Format): boolean {
  if (availability[format] === undefined) {
    const decompressor = openDecompressor(format);
    decompressor?.close();
    availability[format] = decompressor !== undefined;
  }
  return availability[format];
}

/** Lets a generator sleep until a callback has news for it. */
class Signal {
  #wake: (() => void) | undefined;
  readonly notify = (): void => this.#wake?.();

  wait(): Promise<void> {
    return new Promise((resolve) => this.#wake = resolve);
  }
}

const ZLIB_FACTORIES = {
  "deflate": "createInflate",
  "deflate-raw": "createInflateRaw",
  "brotli": "createBrotliDecompress",
} as const;

/** `undefined` unless `node:zlib` has the format, and can say where its data ends. */
export function openZlib(format: keyof typeof ZLIB_FACTORIES): Decompressor | undefined {
  const stream = nodeZlib()?.[ZLIB_FACTORIES[format]]?.({ chunkSize: CHUNK_SIZE });
  if (stream?.bytesWritten !== undefined) return zlibDecompressor(stream);
  // Deno 2.2 does not count, and its brotli throws bad data where nobody can catch it.
  stream?.destroy();
}

function zlibDecompressor(stream: ZlibStream): Decompressor {
  const signal = new Signal();
  let failure: { error: unknown } | undefined, hasEnded = false;
  stream.on("readable", signal.notify);
  stream.on("end", () => (hasEnded = true, signal.notify()));
  stream.on("error", (error) => (failure = { error }, signal.notify()));

  async function* write(bytes: Uint8Array): AsyncGenerator<Uint8Array, number> {
    const before = stream.bytesWritten!;
    let isWritten = false;
    stream.write(bytes, (error) => {
      if (error) failure ??= { error };
      isWritten = true;
      signal.notify();
    });
    for (;;) {
      const output = stream.read();
      if (output !== null) yield output;
      else if (failure) throw failure.error;
      else if (hasEnded || isWritten) return stream.bytesWritten! - before;
      else await signal.wait();
    }
  }

  // Deno ends brotli quietly wherever it is cut. But only complete data takes no more input.
  // deno-lint-ignore require-yield
  async function* end(): AsyncGenerator<Uint8Array, void> {
    const { value } = await write(new Uint8Array(1)).next();
    if (value !== 0) throw new Error("The data is incomplete");
  }

  return { write, end, close: () => stream.destroy() };
}

/**
 * A `DecompressionStream` inflates all that it is given at once. So it is given slices this small,
 * none of which can grow past a few tens of megabytes.
 */
const SLICES = { "brotli": 32, "zstd": 256 };

function openWebStream(format: Format): Decompressor | undefined {
  let stream: DecompressionStream;
  try {
    stream = new DecompressionStream(format as CompressionFormat);
  } catch {
    return undefined;
  }
  const writer = stream.writable.getWriter(), reader = stream.readable.getReader();
  let reading: Promise<ReadableStreamReadResult<Uint8Array>> | undefined;

  /** A read that is ready wins the race, so no output is left behind when `step` has finished. */
  async function* outputUntil(step: Promise<void>): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      const result = await Promise.race([reading ??= reader.read(), step]);
      if (!result || result.done) return;
      reading = undefined;
      yield result.value;
    }
  }

  return {
    async *write(bytes): AsyncGenerator<Uint8Array, number> {
      for (let at = 0; at < bytes.length; at += SLICES[format]) {
        yield* outputUntil(writer.write(new Uint8Array(bytes.subarray(at, at + SLICES[format]))));
      }
      return bytes.length;
    },
    // It is the last read that says when all is out, so only a failure to close ends the wait.
    end: () => outputUntil(writer.close().then(() => new Promise(() => {}))),
    close: () => void reader.cancel().catch(() => {}),
  };
}
