/** Makes pieces of data safe to keep, and copies as few as it can. */
import { isNodeStream } from "../core/node_stream.ts";
import type { ByteSource } from "../core/source.ts";

export class Keeper {
  /** A stream gives its chunks away, as all its other readers assume. An iterable may lend them. */
  #ownsChunks: boolean;
  #buffer: ArrayBufferLike | null = null;
  #start = 0;
  #end = 0;

  constructor(source: ByteSource) {
    this.#ownsChunks = source !== null && ("getReader" in source || isNodeStream(source));
  }

  /** Sees each chunk, to catch a stream that writes one over the last all the same. */
  note({ buffer, byteOffset, length }: Uint8Array): void {
    if (!this.#ownsChunks || length === 0) return;
    const end = byteOffset + length;
    this.#ownsChunks = buffer !== this.#buffer || byteOffset >= this.#end || end <= this.#start;
    this.#buffer = buffer;
    this.#start = byteOffset;
    this.#end = end;
  }

  /**
   * `bytes[start, end)`. Only a whole chunk is passed on as it is: a view of less would keep other
   * parts alive, and whoever transferred its buffer would take it from under the parser.
   */
  keep(bytes: Uint8Array, start: number, end: number): Uint8Array<ArrayBuffer> {
    if (!this.#ownsChunks || end - start < bytes.length) {
      return new Uint8Array(bytes.subarray(start, end));
    }
    // The chunk may be a Buffer, whose `slice` would surprise.
    return new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset, end);
  }
}
