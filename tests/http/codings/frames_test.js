// Weir reads the frames of gzip and zstd itself, so random ones are held against node:zlib.
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import zlib from "node:zlib";
import { decodeBody, Fields, ParseError } from "../../../src/http/mod.ts";
import { Random } from "../../support/random.js";

const { ZSTD_c_checksumFlag, ZSTD_c_contentSizeFlag, ZSTD_c_windowLog } = zlib.constants;

/** The content, or the error's code and offset. */
async function byWeir(coding, body) {
  const fields = new Fields({ "Content-Encoding": coding });
  try {
    return { text: Buffer.concat(await Array.fromAsync(decodeBody({ fields, body }))).toString() };
  } catch (error) {
    assert(error instanceof ParseError, error.stack);
    return { code: error.code, offset: error.offset };
  }
}

function gunzipped(bytes) {
  try {
    return zlib.gunzipSync(bytes).toString();
  } catch {
    return undefined;
  }
}

/** A member with any of the flags of RFC 1952 §2.3.1. */
function gzipMember(random, text) {
  const member = zlib.gzipSync(text, { level: random.int(0, 9) });
  const flags = member[3] = random.int(0, 31);
  const header = Buffer.concat([
    member.subarray(0, 10),
    Buffer.from(
      `${flags & 4 ? "\x03\0a\0b" : ""}${flags & 8 ? "n\0" : ""}${flags & 16 ? "\0" : ""}`,
    ),
  ]);
  const crc = zlib.crc32(header);
  return Buffer.concat([
    header,
    Buffer.from(flags & 2 ? [crc, crc >> 8] : []),
    member.subarray(10),
  ]);
}

/** With a window of 1 KiB, a longer text takes several blocks. */
function zstdFrame(random, text) {
  const params = {
    [ZSTD_c_checksumFlag]: 1,
    [ZSTD_c_contentSizeFlag]: random.int(0, 1),
    [ZSTD_c_windowLog]: random.pick([10, 20]),
  };
  return zlib.zstdCompressSync(text, { params });
}

function* samples(random, encode) {
  for (let round = 0; round < 150; round++) {
    const texts = Array.from(
      { length: random.int(1, 3) },
      () => random.text(0, random.pick([0, 40, 3000]), random.pick(["a", "abcdefgh "])),
    );
    yield [texts.join(""), texts.map((text) => encode(random, text))];
  }
}

/** Changes a bit of one frame, most often in its header or its trailer. */
function damaged(random, frames) {
  const copies = frames.map((frame) => Buffer.from(frame)), frame = random.pick(copies);
  const near = random.int(0, 11), anywhere = random.int(0, frame.length - 1);
  frame[random.pick([near, frame.length - 1 - near, anywhere])] ^= 1 << random.int(0, 7);
  return Buffer.concat(copies);
}

for (const [coding, encode] of Object.entries({ gzip: gzipMember, zstd: zstdFrame })) {
  Deno.test(`random ${coding} frames are read, or found cut, for any cuts`, async () => {
    const random = new Random(1950);
    for (const [text, frames] of samples(random, encode)) {
      const bytes = Buffer.concat(frames);
      assertEquals(await byWeir(coding, random.pieces(bytes, 1, 90)), { text });
      const offset = bytes.length - random.int(1, frames.at(-1).length - 1);
      const pieces = random.pieces(bytes.subarray(0, offset), 1, 90);
      assertEquals(await byWeir(coding, pieces), { code: "cut-short", offset });
    }
  });

  Deno.test(`damaged ${coding} frames never give wrong text, for any cuts`, async () => {
    const random = new Random(1952), codes = new Set();
    for (const [text, frames] of samples(random, encode)) {
      const bytes = damaged(random, frames), hex = bytes.toString("hex");
      const result = await byWeir(coding, bytes);
      assertEquals(await byWeir(coding, random.pieces(bytes, 1, 90)), result, hex);
      if (result.code === undefined) assertEquals(result.text, text, hex);
      // zlib may ignore what Weir reports at a later offset: bytes after a member.
      else if (coding === "gzip" && result.offset === 0) {
        assertEquals(gunzipped(bytes), undefined, hex);
      }
      codes.add(result.code);
    }
    assertEquals(codes, new Set([undefined, "bad-coding", "cut-short"]));
  });
}

Deno.test("small gzip members come out together, and as they do one byte at a time", async () => {
  const fields = new Fields({ "Content-Encoding": "gzip" }), random = new Random(1951);
  const body = Buffer.concat(Array(1000).fill(zlib.gzipSync("a")));
  assertEquals((await Array.fromAsync(decodeBody({ fields, body }))).length, 2);

  for (let round = 0; round < 60; round++) {
    const texts = random.list(2, 8, () => "ab".repeat(random.pick([0, 3, 16_384, 16_385, 60_000])));
    const members = texts.map((text) => zlib.gzipSync(text)), whole = Buffer.concat(members);
    assertEquals(await byWeir("gzip", whole), { text: texts.join("") });
    for (const bytes of [damaged(random, members), whole.subarray(0, -random.int(1, 19))]) {
      assertEquals(await byWeir("gzip", bytes), await byWeir("gzip", random.pieces(bytes, 1, 1)));
    }
  }
});
