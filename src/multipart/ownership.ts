/** Whether a source's chunks are ours to pass on, which spares a large file one copy. */
import type { Piece } from "../core/body.ts";
import { isNodeStream } from "../core/node_stream.ts";
import type { ByteSource } from "../core/source.ts";

export class ChunkOwnership {
  /** A stream gives its chunks away, as all its other readers assume. An iterable may lend them. */
  #isOurs: boolean;
  /** Where the latest chunk lies. */
  #buffer: ArrayBufferLike | null = null;
  #start = 0;
  #end = 0;

  constructor(source: ByteSource) {
    this.#isOurs = source !== null && ("getReader" in source || isNodeStream(source));
  }

  /** Sees each chunk, to catch a stream that writes one over the last all the same. */
  note({ buffer, byteOffset, length }: Uint8Array): void {
    if (!this.#isOurs || length === 0) return;
    const end = byteOffset + length;
    this.#isOurs = buffer !== this.#buffer || byteOffset >= this.#end || end <= this.#start;
    this.#buffer = buffer;
    this.#start = byteOffset;
    this.#end = end;
  }

  /**
   * The piece as an array that will not be overwritten. Only a whole chunk is passed on as it is: a
   * view of less would keep other parts alive, and whoever transferred its buffer would take it
   * from under the parser.
   */
  keep({ bytes, dataStart, dataEnd }: Piece): Uint8Array<ArrayBuffer> {
    if (!this.#isOurs || dataEnd - dataStart < this.#end - this.#start) {
      return new Uint8Array(bytes.subarray(dataStart, dataEnd));
    }
    // The chunk may be a Buffer, whose `slice` would surprise.
    return new Uint8Array(
      bytes.buffer as ArrayBuffer,
      bytes.byteOffset + dataStart,
      dataEnd - dataStart,
    );
  }
}
