import { assertStrictEquals } from "@std/assert";
import { decodeUtf8 } from "../../src/core/utf8.ts";
import { Random } from "../support/random.js";

/** The module as a browser would load it. */
async function withoutBuffer() {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, "Buffer");
  delete globalThis.Buffer;
  try {
    return (await import("../../src/core/utf8.ts?browser")).decodeUtf8;
  } finally {
    Object.defineProperty(globalThis, "Buffer", descriptor);
  }
}

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

function reference(bytes) {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The first and last bytes of each range that RFC 3629 tells apart. */
// deno-fmt-ignore
const EDGES = [
  0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xec, 0xed,
  0xee, 0xef, 0xf0, 0xf1, 0xf3, 0xf4, 0xf5, 0xff,
];

for (const [name, decode] of [["natively", decodeUtf8], ["portably", await withoutBuffer()]]) {
  /** The bytes around the range would complete a character that it cuts. */
  const decodeInside = (bytes) =>
    decode(Uint8Array.of(0xc3, ...bytes, 0x80, 0x80, 0x80), 1, bytes.length + 1);

  Deno.test(`text of every length is decoded ${name}, with U+FEFF and U+FFFD kept`, () => {
    const random = new Random(1);
    for (const alphabet of ["ab\0~", "aaaé", "aя日🌱\u{10ffff}", "\ufeff\ufffdx"]) {
      for (const length of [...Array(150).keys(), 1000, 5000]) {
        const text = random.text(length, length, [...alphabet]);
        assertStrictEquals(decodeInside(encoder.encode(text)), text);
      }
    }
  });

  Deno.test(`what a strict TextDecoder refuses is refused ${name}`, () => {
    const random = new Random(2);
    for (const first of EDGES) {
      for (const second of EDGES) {
        for (const rest of [[], [0x80], [0x41], [0xbf, 0xbf], [0x80, 0xc0]]) {
          const before = encoder.encode(random.text(0, random.pick([0, 40, 400]), "aé"));
          const bytes = Uint8Array.of(...before, first, second, ...rest);
          assertStrictEquals(decodeInside(bytes), reference(bytes));
        }
      }
    }
  });
}
