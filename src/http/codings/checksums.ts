/** The checksums of gzip and zlib. Each goes on from the value for the bytes before. */
import { nodeZlib } from "./node_zlib.ts";

/** Fewer bytes than this are not worth a call into the runtime. */
const WORTH_NATIVE = 256;

/** RFC 1952 §8. It starts from 0. */
export function crc32(bytes: Uint8Array, crc: number): number {
  const zlib = bytes.length < WORTH_NATIVE ? undefined : nodeZlib();
  if (zlib?.crc32) return zlib.crc32(bytes, crc) >>> 0;
  const table = crcTable ??= makeCrcTable();
  let at = 0;
  crc = ~crc;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
    crc = table[768 + (crc & 255)] ^ table[512 + (crc >> 8 & 255)] ^
      table[256 + (crc >> 16 & 255)] ^ table[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ crc >>> 8;
  return ~crc >>> 0;
}

let crcTable: Int32Array | undefined;

/** Entry `256 * n + byte` is the remainder of `byte` followed by `n` zero bytes. */
function makeCrcTable(): Int32Array {
  const POLYNOMIAL = 0xedb88320;
  return Int32Array.from({ length: 4 * 256 }, (_, entry) => {
    let crc = entry & 255;
    for (let bits = 8 + 8 * (entry >> 8); bits > 0; bits--) {
      crc = crc & 1 ? crc >>> 1 ^ POLYNOMIAL : crc >>> 1;
    }
    return crc;
  });
}

const ADLER_MODULUS = 65521;

/** Over this many bytes, both of Adler's sums stay below 2^31. */
const ADLER_RUN = 2048;

/** RFC 1950 §9. It starts from 1. */
export function adler32(bytes: Uint8Array, adler: number): number {
  let low = adler & 0xffff, high = adler >>> 16;
  for (let at = 0; at < bytes.length;) {
    for (const stop = Math.min(at + ADLER_RUN, bytes.length); at < stop; at++) {
      low = low + bytes[at] | 0;
      high = high + low | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16 | low) >>> 0;
}
