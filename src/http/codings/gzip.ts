/**
 * The two wrappers around deflate data: gzip (RFC 1952) and zlib (RFC 1950). Gzip's is always read
 * here, because a runtime's gunzip takes any bytes after a member for a damaged second one, and then
 * drops the end of the good one.
 */
import { adler32, crc32 } from "./checksums.ts";
import { type Chunks, type CodedInput, littleEndian } from "./coded_input.ts";
import type { Decompressor } from "./decompressor.ts";
import { openZlib } from "./decompressors.ts";
import { Inflater } from "./inflater.ts";

const MAGIC = [0x1f, 0x8b];
const DEFLATE_METHOD = 8;

/** The bytes around the deflate data of a member that has no flags. */
const HEADER = 10, TRAILER = 8;

/** The flags of a gzip header (RFC 1952 §2.3.1). */
const enum Has {
  HeaderCrc = 0x02,
  Extra = 0x04,
  Name = 0x08,
  Comment = 0x10,
  Reserved = 0xe0,
}

/** The flag of a zlib header for a preset dictionary, which HTTP has no way to name. */
const HAS_DICTIONARY = 0x20;

/** Weir inflates this much in about the time that it takes to start a stream of `node:zlib`. */
const SMALL_MEMBER = 32 * 1024;

export async function* decodeGzip(input: CodedInput): Chunks {
  let inflater: Inflater | undefined, batch: Uint8Array | undefined, size = Infinity;
  while (await input.hasMagic(MAGIC.length, (byte, index) => byte === MAGIC[index])) {
    // A member is probably about as large as the one before it.
    if (size <= SMALL_MEMBER) {
      batch ??= new Uint8Array(2 * SMALL_MEMBER);
      const { used, written } = inflateMembers(
        await input.peek(),
        inflater ??= new Inflater(),
        batch,
      );
      input.consume(used);
      input.decoded += written;
      if (written > 0) yield batch.subarray(0, written);
      if (used > 0) continue;
    }
    await readHeader(input);
    const native = size > SMALL_MEMBER ? openZlib("deflate-raw") : undefined;
    const before = input.decoded;
    const crc = yield* inflate(input, native ?? (inflater ??= new Inflater()).reset(), crc32, 0);
    size = input.decoded - before;
    await expect(input, crc);
    await expect(input, size >>> 0);
  }
  if (input.offset === 0) throw input.damaged();
}

/**
 * Inflates into `batch` the small members that lie whole in `bytes`, since waiting for each part of
 * one costs more than inflating it. It stops before any other member, and so reports no errors.
 */
function inflateMembers(
  bytes: Uint8Array,
  inflater: Inflater,
  batch: Uint8Array,
): { used: number; written: number } {
  let used = 0, written = 0;
  for (let start; written <= SMALL_MEMBER && (start = endOfHeader(bytes, used)) > 0;) {
    const steps = inflater.reset().write(bytes.subarray(start));
    let step, size = 0, crc = 0;
    try {
      while (!(step = steps.next()).done && size + step.value.length <= SMALL_MEMBER) {
        batch.set(step.value, written + size);
        size += step.value.length;
        crc = crc32(step.value, crc);
      }
    } catch {
      break;
    }
    if (!step.done) break;
    // Data that is cut has used all the bytes, and so leaves no room for a trailer.
    const end = start + step.value;
    if (end + TRAILER > bytes.length) break;
    if (littleEndian(bytes, end, 4) !== crc || littleEndian(bytes, end + 4, 4) !== size) break;
    used = end + TRAILER;
    written += size;
  }
  return { used, written };
}

/** Like `readHeader`, for one that lies whole in `bytes`. 0 if it does not, or is bad. */
function endOfHeader(bytes: Uint8Array, start: number): number {
  const flags = bytes[start + 3];
  const isGood = MAGIC.every((byte, at) => bytes[start + at] === byte) &&
    bytes[start + 2] === DEFLATE_METHOD && !(flags & Has.Reserved);
  if (!isGood || start + HEADER + TRAILER > bytes.length) return 0;
  const afterText = (at: number) => bytes.indexOf(0, at) + 1 || bytes.length;
  let at = start + HEADER;
  if (flags & Has.Extra) at += 2 + littleEndian(bytes, at, 2);
  if (flags & Has.Name) at = afterText(at);
  if (flags & Has.Comment) at = afterText(at);
  if (at + TRAILER > bytes.length) return 0;
  if (!(flags & Has.HeaderCrc)) return at;
  return littleEndian(bytes, at, 2) === (crc32(bytes.subarray(start, at), 0) & 0xffff) ? at + 2 : 0;
}

/** Some servers leave out the zlib wrapper that RFC 9110 §8.4.1.2 asks for. */
export async function* decodeDeflate(input: CodedInput): Chunks {
  const [method, flags] = await input.need(2);
  const isWrapped = (method & 0x8f) === DEFLATE_METHOD && (method << 8 | flags) % 31 === 0;
  const native = openZlib(isWrapped ? "deflate" : "deflate-raw");
  if (native || !isWrapped) return yield* input.decompress(native ?? new Inflater());
  if (flags & HAS_DICTIONARY) throw input.damaged();
  input.consume(2);
  const sum = yield* inflate(input, new Inflater(), adler32, 1);
  const [a, b, c, d] = await input.need(4);
  if ((a << 24 | b << 16 | c << 8 | d) >>> 0 !== sum) throw input.damaged();
  input.consume(4);
}

/** Gives the content of deflate data, and returns its checksum, which starts as `sum`. */
async function* inflate(
  input: CodedInput,
  decompressor: Decompressor,
  checksum: (bytes: Uint8Array, sum: number) => number,
  sum: number,
): Chunks<number> {
  for await (const bytes of input.decompress(decompressor)) {
    sum = checksum(bytes, sum);
    yield bytes;
  }
  return sum;
}

/** Checks a member's header, and keeps none of it. */
async function readHeader(input: CodedInput): Promise<void> {
  let crc = 0;
  async function pass(count: number): Promise<void> {
    for await (const piece of input.take(count)) crc = crc32(piece, crc);
  }
  async function passText(): Promise<void> {
    for (let end = -1; end < 0;) {
      const bytes = await input.need();
      end = bytes.indexOf(0);
      await pass(end < 0 ? bytes.length : end + 1);
    }
  }

  const [, , method, flags] = await input.need(4);
  if (method !== DEFLATE_METHOD || flags & Has.Reserved) throw input.damaged();
  await pass(HEADER);
  if (flags & Has.Extra) await pass(2 + littleEndian(await input.need(2), 0, 2));
  if (flags & Has.Name) await passText();
  if (flags & Has.Comment) await passText();
  if (flags & Has.HeaderCrc) await expect(input, crc & 0xffff, 2);
}

async function expect(input: CodedInput, value: number, width: number = 4): Promise<void> {
  if (littleEndian(await input.need(width), 0, width) !== value) throw input.damaged();
  input.consume(width);
}
