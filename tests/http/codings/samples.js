/** Coded data whose output is longer than a decompressor's buffer, in a form that JSON can carry. */
import { Buffer } from "node:buffer";
import zlib from "node:zlib";
import { Random } from "../../support/random.js";

const { BROTLI_PARAM_LGWIN, BROTLI_PARAM_QUALITY, ZSTD_c_checksumFlag } = zlib.constants;

const twice = (encode) => (plain) =>
  Buffer.concat([encode(plain.subarray(0, 1000)), encode(plain.subarray(1000))]);
const brotli = (window) => (plain) =>
  zlib.brotliCompressSync(plain, {
    params: { [BROTLI_PARAM_QUALITY]: 4, [BROTLI_PARAM_LGWIN]: window },
  });
const checkedZstd = (plain) =>
  zlib.zstdCompressSync(plain, { params: { [ZSTD_c_checksumFlag]: 1 } });

/** Each has a name, its coding, its encoder, and whether it has a checksum. */
const FORMS = [
  ["gzip", "gzip", zlib.gzipSync, true],
  ["two gzip members", "gzip", twice(zlib.gzipSync), true],
  ["deflate", "deflate", zlib.deflateSync, true],
  ["raw deflate", "deflate", zlib.deflateRawSync, false],
  ["brotli", "br", brotli(22), false],
  ["brotli with a small window", "br", brotli(16), false],
  ["zstd", "zstd", zlib.zstdCompressSync, false],
  ["two zstd frames", "zstd", twice(checkedZstd), true],
];

export function makeSamples() {
  const random = new Random(8878);
  const words = Array.from({ length: 200 }, () => random.text(20, 60, "abcdefgh "));
  const contents = {
    zeros: Buffer.alloc(65_536),
    text: Buffer.from(Array.from({ length: 7000 }, () => random.pick(words)).join("")),
    noise: Buffer.from(Array.from({ length: 140_000 }, () => random.int(0, 255))),
  };
  return Object.entries(contents).flatMap(([content, plain]) =>
    FORMS.map(([form, coding, encode, hasChecksum]) => ({
      name: `${content} in ${form}`,
      coding,
      hasChecksum,
      plain: plain.toString("base64"),
      coded: encode(plain).toString("base64"),
    }))
  );
}
