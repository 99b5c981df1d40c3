/** Finds the decoder of each coding, and runs it. */
import { type Chunks, CodedInput } from "./coded_input.ts";
import { isAvailable, openDecompressor } from "./decompressors.ts";
import { decodeDeflate, decodeGzip } from "./gzip.ts";
import type { Settings } from "./options.ts";
import { decodeZstd } from "./zstd.ts";

/** Consumes the coded data, which is not empty, and nothing after it. */
type Decoder = (input: CodedInput) => Chunks;

/** By RFC 9110 §8.4.1, RFC 7932 and RFC 8878. `undefined` if it is unknown, or the runtime lacks it. */
export function decoderFor(coding: string): Decoder | undefined {
  if (coding === "gzip" || coding === "x-gzip") return decodeGzip;
  if (coding === "deflate") return decodeDeflate;
  if (coding === "br" && isAvailable("brotli")) return decodeBrotli;
  if (coding === "zstd" && isAvailable("zstd")) return decodeZstd;
}

/** Undoes a coding that has a decoder. */
export async function* decode(coded: Chunks, coding: string, settings: Settings): Chunks {
  const input = new CodedInput(coded, coding, settings);
  try {
    // Servers label empty bodies too.
    if (await input.isOver()) return;
    yield* decoderFor(coding)!(input);
    await input.finish();
  } finally {
    await coded.return();
  }
}

/**
 * The low seven bits of a first byte that RFC 7932 §9.1 calls invalid. Deno takes them for an
 * extension whose window may have 1 GiB, and fills that window before it gives any output.
 */
const LARGE_WINDOW = 0x11;

/** Brotli has no frame: only the decompressor knows where it ends. */
async function* decodeBrotli(input: CodedInput): Chunks {
  const [first] = await input.need();
  if ((first & 0x7f) === LARGE_WINDOW) throw input.damaged();
  yield* input.decompress(openDecompressor("brotli")!);
}
