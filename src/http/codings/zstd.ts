/**
 * The frames of zstd (RFC 8878 §3.1). Their headers say where each block ends, so Weir can tell cut
 * data and trailing bytes on any runtime.
 *
 * On Deno, no write goes past the end of a block. Once its output buffer has filled, its `node:zlib`
 * goes on with the rest of a write in a bare `nextTick`, where an error ends the process. A block is
 * checked before any of it comes out, so with one block nothing is left to fail.
 */
import { type Chunks, type CodedInput, littleEndian } from "./coded_input.ts";
import { type Decompressor, openDecompressor } from "./decompressors.ts";

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
/** The low four bits of its first byte are free. */
const SKIPPABLE_MAGIC = [0x50, 0x2a, 0x4d, 0x18];

const BLOCK_HEADER = 3;
const RLE_BLOCK = 1;
const CHECKSUM = 4;

export async function* decodeZstd(input: CodedInput): Chunks {
  let decompressor: Decompressor | undefined;
  try {
    for (;;) {
      if (await input.hasMagic(4, (byte, index) => byte === MAGIC[index])) {
        yield* decodeFrame(input, decompressor ??= openDecompressor("zstd")!);
        if (decompressor.takesManyFrames) continue;
        yield* input.output(decompressor.end());
        decompressor = undefined;
      } else if (await input.hasMagic(4, isSkippable)) {
        for await (const _ of input.take(8 + littleEndian(await input.need(8), 4, 4)));
      } else if (input.offset === 0) throw input.damaged();
      else return;
    }
  } finally {
    decompressor?.close();
  }
}

function isSkippable(byte: number, index: number): boolean {
  return (index === 0 ? byte & 0xf0 : byte) === SKIPPABLE_MAGIC[index];
}

async function* decodeFrame(input: CodedInput, decompressor: Decompressor): Chunks {
  async function* write(count: number): Chunks {
    for await (const piece of input.take(count)) {
      const used = yield* input.output(decompressor.write(piece));
      if (used < piece.length) throw input.damaged();
    }
  }

  const descriptor = (await input.need(MAGIC.length + 1))[MAGIC.length];
  yield* write(MAGIC.length + frameHeaderSize(descriptor));
  // Elsewhere each write is a trip to another thread, which costs far more than a small block.
  const joinsBlocks = !("Deno" in globalThis);
  for (let isLast = false; !isLast;) {
    const bytes = await input.need(BLOCK_HEADER);
    let size = 0;
    do {
      // From the lowest bit: 1 for the last block, 2 for the type, and 21 for the size.
      const header = littleEndian(bytes, size, BLOCK_HEADER);
      isLast = (header & 1) === 1;
      size += BLOCK_HEADER + ((header >> 1 & 3) === RLE_BLOCK ? 1 : header >> 3);
    } while (joinsBlocks && !isLast && size + BLOCK_HEADER <= bytes.length);
    yield* write(size);
  }
  if (descriptor & 0x04) yield* write(CHECKSUM);
}

/** RFC 8878 §3.1.1.1: the descriptor, and the window, dictionary and content size that it calls for. */
function frameHeaderSize(descriptor: number): number {
  const isSingleSegment = (descriptor & 0x20) !== 0;
  const window = isSingleSegment ? 0 : 1;
  const dictionary = [0, 1, 2, 4][descriptor & 3];
  const contentSize = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6];
  return 1 + window + dictionary + contentSize;
}
