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

/** Brotli has no frame: only the decompressor knows where it ends. */
function decodeBrotli(input: CodedInput): Chunks {
  return input.decompress(openDecompressor("brotli")!);
}
