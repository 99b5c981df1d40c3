/** The part of `node:zlib` that Weir uses. */

export interface ZlibStream {
  /** How much input it has consumed. */
  readonly bytesWritten?: number;
  write(bytes: Uint8Array, done: (error?: unknown) => void): void;
  read(): Uint8Array | null;
  on(event: string, listener: (error: unknown) => void): void;
  destroy(): void;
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
