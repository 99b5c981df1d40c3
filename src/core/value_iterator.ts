/** A `ReaderIterator` that opens its own source. */
import { ReaderIterator, type ValueReader } from "./reader_iterator.ts";
import { type ChunkReader, chunkReader, type SourceOptions, type TextSource } from "./source.ts";

export type { ValueReader };

export class ValueIterator<Value = unknown, Chunk = Uint8Array>
  extends ReaderIterator<Value, Chunk> {
  constructor(values: ValueReader<Value, Chunk>, source: TextSource, options?: SourceOptions) {
    super(values, chunkReader(source, options) as ChunkReader<Chunk>);
  }
}
