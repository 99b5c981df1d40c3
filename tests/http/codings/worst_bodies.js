/** Small bodies that take much work to decode. This runs on Deno, Node and Bun. */
import { Buffer } from "node:buffer";
import { clearImmediate, setImmediate } from "node:timers";
import zlib from "node:zlib";

const latin1 = (text) => Buffer.from(text, "latin1");
const times = (count, ...parts) => Buffer.concat(Array(count).fill(Buffer.concat(parts)));
const zeros = (size) => Buffer.alloc(size);

const ZSTD_MAGIC = latin1("\x28\xb5\x2f\xfd");
export const ONE_BYTE_FRAME = Buffer.concat([ZSTD_MAGIC, latin1("\x20\x01\x09\0\0a")]);

export function skippable(size) {
  const frame = Buffer.concat([latin1("\x50\x2a\x4d\x18"), zeros(4 + size)]);
  frame.writeUInt32LE(size, 4);
  return frame;
}

function namedMember() {
  const member = zlib.gzipSync("a");
  member[3] = 8;
  return Buffer.concat([member.subarray(0, 10), latin1("n\0"), member.subarray(10)]);
}

const zstdBlocks = (blocks) => Buffer.concat([ZSTD_MAGIC, zeros(2), blocks, latin1("\x01\0\0")]);
const QUICKLY = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } };
const LARGE = 2 ** 24, MANY = 125_000;

/** Each has a coding, a function that makes its body, and the decoded size. */
const LARGE_BODIES = {
  "gzip members of 32 KiB, twice coded": [
    "gzip, gzip",
    () => zlib.gzipSync(times(LARGE / 2 ** 15, zlib.gzipSync(zeros(2 ** 15)))),
    LARGE,
  ],
  "one gzip member": ["gzip", () => zlib.gzipSync(zeros(LARGE)), LARGE],
  "deflate": ["deflate", () => zlib.deflateSync(zeros(LARGE)), LARGE],
  "br": ["br", () => zlib.brotliCompressSync(zeros(LARGE), QUICKLY), LARGE],
  "one zstd frame": ["zstd", () => zlib.zstdCompressSync(zeros(LARGE)), LARGE],
  "a skippable zstd frame": ["zstd", () => skippable(LARGE), 0],
};

const BODIES_OF_MANY_PIECES = {
  "zstd frames": ["zstd", () => times(MANY, ONE_BYTE_FRAME), MANY],
  "zstd frames between skippable ones": [
    "zstd",
    () => times(MANY, ONE_BYTE_FRAME, skippable(1)),
    MANY,
  ],
  "zstd blocks": ["zstd", () => zstdBlocks(times(2 * MANY, latin1("\x08\0\0a"))), 2 * MANY],
  "gzip members": ["gzip", () => times(MANY, zlib.gzipSync("a")), MANY],
  "gzip members with names": ["gzip", () => times(MANY, namedMember()), MANY],
};

/** Returns a line for each body that keeps the event loop waiting, or is decoded piece by piece. */
export async function tryWorstBodies(weir) {
  const faults = [];
  for (
    const [name, [coding, make, size]] of Object.entries({
      ...LARGE_BODIES,
      ...BODIES_OF_MANY_PIECES,
    })
  ) {
    if (coding === "zstd" && !zlib.zstdCompressSync) continue;
    const counts = await decodeCounting(weir, coding, make());
    if (counts.size !== size || counts.turns < 4 || counts.pieces > 1000) {
      faults.push(`${name}: ${JSON.stringify(counts)}`);
    }
  }
  return faults;
}

/** Decodes a body, and counts its bytes, its pieces, and the turns that the event loop got. */
async function decodeCounting(weir, coding, body) {
  const fields = new weir.Fields({ "Content-Encoding": coding });
  const counts = { size: 0, pieces: 0, turns: 0 };
  let immediate = setImmediate(function count() {
    counts.turns++;
    immediate = setImmediate(count);
  });
  try {
    for await (const piece of weir.decodeBody({ fields, body })) {
      counts.size += piece.length;
      counts.pieces++;
    }
  } finally {
    clearImmediate(immediate);
  }
  return counts;
}
