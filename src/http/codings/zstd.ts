/**
 * The frames of zstd (RFC 8878 §3.1). Their headers say where each block ends, so Weir can tell cut
 * data and trailing bytes on any runtime.
 */
import { type Chunks, type CodedInput, littleEndian } from "./coded_input.ts";
import type { Decompressor } from "./decompressor.ts";
import { openDecompressor } from "./decompressors.ts";

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
/** The low four bits of its first byte are free. */
const SKIPPABLE_MAGIC = [0x50, 0x2a, 0x4d, 0x18];

/** The magic number, and the size of what follows. */
const SKIPPABLE_HEADER = 8;
const BLOCK_HEADER = 3;
const RLE_BLOCK = 1;

export async function* decodeZstd(input: CodedInput): Chunks {
  let decompressor: Decompressor | undefined;
  try {
    for (;;) {
      const isFrame = await input.hasMagic(MAGIC.length, fitsFrame);
      if (!isFrame && !await input.hasMagic(MAGIC.length, fitsSkippable)) break;
      decompressor ??= openDecompressor("zstd")!;
      const whole = decompressor.takesManyFrames ? measureFrames(await input.peek(), input) : 0;
      if (whole > 0) yield* write(input, decompressor, whole);
      else if (!isFrame) await skipFrame(input);
      else {
        yield* decodeFrame(input, decompressor);
        if (decompressor.takesManyFrames) continue;
        yield* input.output(decompressor.end());
        decompressor = undefined;
      }
    }
    if (input.offset === 0) throw input.damaged();
  } finally {
    decompressor?.close();
  }
}

function fitsFrame(byte: number, index: number): boolean {
  return byte === MAGIC[index];
}

function fitsSkippable(byte: number, index: number): boolean {
  return (index === 0 ? byte & 0xf0 : byte) === SKIPPABLE_MAGIC[index];
}

/**
 * The length of the frames that lie whole in `bytes`, which `input` must consume next. They are
 * written at once, since waiting for each part of a small frame costs far more than decoding it.
 */
function measureFrames(bytes: Uint8Array, input: CodedInput): number {
  let whole = 0;
  const begins = (fits: typeof fitsFrame) => MAGIC.every((_, at) => fits(bytes[whole + at], at));
  while (whole + SKIPPABLE_HEADER <= bytes.length) {
    if (begins(fitsFrame)) {
      const descriptor = bytes[whole + MAGIC.length];
      const { end, isLast } = measureBlocks(bytes, whole + headerSize(descriptor));
      if (!isLast || end + checksumSize(descriptor) > bytes.length) break;
      whole = end + checksumSize(descriptor);
    } else {
      const size = skippedSize(bytes, whole);
      if (!begins(fitsSkippable) || whole + SKIPPABLE_HEADER + size > bytes.length) break;
      input.excuse(size);
      whole += SKIPPABLE_HEADER + size;
    }
  }
  return whole;
}

/** Follows a frame's blocks from `at` while their headers lie in `bytes`. Their `end` may not. */
function measureBlocks(bytes: Uint8Array, at: number): { end: number; isLast: boolean } {
  let isLast = false;
  while (!isLast && at + BLOCK_HEADER <= bytes.length) {
    // From the lowest bit: 1 for the last block, 2 for the type, and 21 for the size.
    const header = littleEndian(bytes, at, BLOCK_HEADER);
    isLast = (header & 1) === 1;
    at += BLOCK_HEADER + ((header >> 1 & 3) === RLE_BLOCK ? 1 : header >> 3);
  }
  return { end: at, isLast };
}

async function* decodeFrame(input: CodedInput, decompressor: Decompressor): Chunks {
  const descriptor = (await input.need(MAGIC.length + 1))[MAGIC.length];
  yield* write(input, decompressor, headerSize(descriptor));
  let blocks;
  do {
    blocks = measureBlocks(await input.need(BLOCK_HEADER), 0);
    yield* write(input, decompressor, blocks.end);
  } while (!blocks.isLast);
  yield* write(input, decompressor, checksumSize(descriptor));
}

async function skipFrame(input: CodedInput): Promise<void> {
  const size = skippedSize(await input.need(SKIPPABLE_HEADER), 0);
  input.excuse(size);
  for await (const _ of input.take(SKIPPABLE_HEADER + size));
}

async function* write(input: CodedInput, decompressor: Decompressor, count: number): Chunks {
  for await (const piece of input.take(count)) {
    const used = yield* input.output(decompressor.write(piece));
    if (used < piece.length) throw input.damaged();
  }
}

function skippedSize(bytes: Uint8Array, frameStart: number): number {
  return littleEndian(bytes, frameStart + MAGIC.length, 4);
}

/** RFC 8878 §3.1.1.1: the descriptor calls for a window, a dictionary and a content size. */
function headerSize(descriptor: number): number {
  const isSingleSegment = (descriptor & 0x20) !== 0;
  const window = isSingleSegment ? 0 : 1;
  const dictionary = [0, 1, 2, 4][descriptor & 3];
  const contentSize = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6];
  return MAGIC.length + 1 + window + dictionary + contentSize;
}

function checksumSize(descriptor: number): number {
  return descriptor & 0x04 ? 4 : 0;
}
