/** Reads chunks from wherever a caller keeps them. */
import { isBytes } from "./bytes.ts";

/**
 * Where bytes come from. A source may reuse its buffer for the next chunk. Whoever reads it
 * cancels it on stopping early.
 */
export type ByteSource =
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>
  | Uint8Array;

/** One chunk at a time, on demand. */
export interface ChunkReader {
  /** The next chunk, or `null` at the end. */
  read(): Promise<Uint8Array | null>;
  /** Tells the source that no more is wanted. Does nothing after its end. */
  cancel(reason?: unknown): Promise<void>;
}

export function chunkReader(source: ByteSource): ChunkReader {
  if (isBytes(source)) return iteratorReader([source].values());
  if (typeof source === "object" && source !== null) {
    // By its reader, which every engine has, and which can cancel a read that is under way.
    if ("getReader" in source) return streamReader(source.getReader());
    if (Symbol.asyncIterator in source) return iteratorReader(source[Symbol.asyncIterator]());
    if (Symbol.iterator in source) return iteratorReader(source[Symbol.iterator]());
  }
  throw new TypeError("A source must be a ReadableStream, an iterable of chunks or a Uint8Array");
}

function streamReader(reader: ReadableStreamDefaultReader<Uint8Array>): ChunkReader {
  return {
    async read(): Promise<Uint8Array | null> {
      const { done, value } = await reader.read();
      return done ? null : value;
    },
    // A stream that has failed rejects here again, with what read() has already reported.
    cancel: (reason) => reader.cancel(reason).catch(() => {}),
  };
}

function iteratorReader(iterator: Iterator<Uint8Array> | AsyncIterator<Uint8Array>): ChunkReader {
  let isOver = false;
  return {
    async read(): Promise<Uint8Array | null> {
      if (isOver) return null;
      const { done, value } = await iterator.next();
      if (done) isOver = true;
      return done ? null : value;
    },
    async cancel(): Promise<void> {
      if (isOver) return;
      isOver = true;
      await iterator.return?.();
    },
  };
}
