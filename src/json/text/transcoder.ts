/** Turns UTF-16 that begins with a byte-order mark into UTF-8, and lets all else through. */
import { concat, NO_BYTES } from "../../core/bytes.ts";

/** No grammar takes this byte, so what cannot be transcoded is refused in its proper place. */
const NOT_UTF8 = 0xf8;

export class Transcoder {
  #encoding: "unknown" | "utf-8" | "utf-16le" | "utf-16be" = "unknown";
  /** Half a mark, half a code unit or half a surrogate pair. */
  #rest = NO_BYTES;

  get isUtf16(): boolean {
    return this.#encoding.startsWith("utf-16");
  }

  /** Whether UTF-16 has stopped in the middle of a character. */
  get isCutShort(): boolean {
    return this.isUtf16 && this.#rest.length > 0;
  }

  push(chunk: Uint8Array): Uint8Array {
    if (this.#encoding === "utf-8") return chunk;
    const bytes = this.#rest.length > 0 ? concat([this.#rest, chunk]) : chunk;
    this.#rest = NO_BYTES;
    if (this.#encoding === "unknown") {
      if (bytes.length === 0 || bytes.length === 1 && bytes[0] >= 0xfe) {
        this.#rest = concat([bytes]);
        return NO_BYTES;
      }
      const mark = bytes[0] << 8 | bytes[1];
      this.#encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    }
    return this.isUtf16 ? this.#transcode(bytes) : bytes;
  }

  /** What stands for the bytes that were left over at the end of the input. */
  flush(): Uint8Array {
    return this.isCutShort ? Uint8Array.of(NOT_UTF8) : this.#rest;
  }

  /** By hand, since `TextDecoder` either replaces a lone surrogate or will not say where it is. */
  #transcode(bytes: Uint8Array): Uint8Array {
    const high = this.#encoding === "utf-16le" ? 1 : 0;
    const unitAt = (at: number): number => bytes[at + high] << 8 | bytes[at + 1 - high];
    const utf8 = new Uint8Array((bytes.length >>> 1) * 3);
    let at = 0, length = 0;
    for (; at + 2 <= bytes.length; at += 2) {
      let point = unitAt(at);
      if ((point & 0xfc00) === 0xd800) {
        if (at + 4 > bytes.length) break;
        const low = unitAt(at + 2);
        if ((low & 0xfc00) === 0xdc00) {
          point = 0x10000 + ((point & 0x3ff) << 10 | low & 0x3ff);
          at += 2;
        }
      }
      length = writeUtf8(point, utf8, length);
    }
    this.#rest = concat([bytes.subarray(at)]);
    return utf8.subarray(0, length);
  }
}

const LEAD_BITS = [0x00, 0xc0, 0xe0, 0xf0];

/** Writes one code point at `at`, and returns where it ends. */
export function writeUtf8(point: number, utf8: Uint8Array, at: number): number {
  let tails = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  utf8[at++] = LEAD_BITS[tails] | point >> 6 * tails;
  while (tails-- > 0) utf8[at++] = 0x80 | point >> 6 * tails & 0x3f;
  return at;
}
