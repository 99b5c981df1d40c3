/** The part of `node:zlib` that Weir uses. */

/** The most output that a decompressor gives at once. */
export const CHUNK_SIZE = 64 * 1024;

export interface ZlibStream {
  /** How much input it has consumed. */
  readonly bytesWritten?: number;
  write(bytes: Uint8Array, done: (error?: unknown) => void): void;
  read(): Uint8Array | null;
  on(event: string, listener: (error: unknown) => void): void;
  destroy(): void;
  readonly destroyed: boolean;
  readonly _handle?: Engine;
  /** After `writeSync`: the room that is left for output, and the input that is left. */
  readonly _writeState?: Uint32Array;
}

/** Undocumented, but Node, Deno and Bun all have it, since packages such as pngjs call it. */
interface Engine {
  writeSync?(
    flush: number,
    input: Uint8Array,
    inputStart: number,
    inputLength: number,
    output: Uint8Array,
    outputStart: number,
    outputLength: number,
  ): void;
}

type Factory = (options: { chunkSize: number }) => ZlibStream;

interface Zlib {
  createInflate?: Factory;
  createInflateRaw?: Factory;
  createBrotliDecompress?: Factory;
  createZstdDecompress?: Factory;
  crc32?(bytes: Uint8Array, crc: number): number;
}

/** Not an import, which a browser or a bundler would try to resolve. */
export function nodeZlib(): Zlib | undefined {
  const host = globalThis as { process?: { getBuiltinModule?(name: string): Zlib | undefined } };
  return host.process?.getBuiltinModule?.("node:zlib");
}
