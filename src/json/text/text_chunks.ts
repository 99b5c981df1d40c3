/** Encodes JSON that comes as strings, so that nothing is lost wherever they are cut. */
import { endsInHighSurrogate } from "../../core/utf8.ts";
import type { Lenience } from "../lenience.ts";
import { writeUtf8 } from "./transcoder.ts";

const ESCAPE_OR_LONE_SURROGATE = /\\.|\p{Surrogate}/gsu;

let encoder: TextEncoder | undefined;

/** UTF-8 has no form for a lone surrogate, which `JSON.parse` keeps, so it becomes an escape. */
export function encodeJson(text: string, lenient: Lenience): Uint8Array {
  // A backslash just before one is a bad escape, so it is escaped too only if those are allowed.
  const escape = (part: string): string =>
    part.length === 1 || !part.isWellFormed() && lenient.has("badEscapes")
      ? JSON.stringify(part).slice(1, -1)
      : part;
  encoder ??= new TextEncoder();
  return encoder.encode(
    text.isWellFormed() ? text : text.replace(ESCAPE_OR_LONE_SURROGATE, escape),
  );
}

/** Up to here, encoding by a loop is quicker than a call to the encoder. */
const SHORT = 64;

const BACKSLASH = 0x5c;

export class TextChunks {
  /** For each short length, an array that is used again and again. */
  readonly #arrays: Uint8Array[] = [];
  /** What depends on the next chunk: the backslash of an escape, the first half of a pair, or both. */
  #rest = "";
  readonly #lenient: Lenience;

  constructor(lenient: Lenience) {
    this.#lenient = lenient;
  }

  get isHolding(): boolean {
    return this.#rest !== "";
  }

  /** The result is good until the next call. */
  push(chunk: string): Uint8Array {
    return chunk.length <= SHORT && this.#rest === "" && this.#encodeShort(chunk) ||
      this.#encode(chunk);
  }

  /** `null` if `chunk` has a surrogate, or may end in the middle of an escape. */
  #encodeShort(chunk: string): Uint8Array | null {
    const { length } = chunk, ascii = this.#arrayOf(length);
    let size = length, code = 0;
    for (let at = 0; at < length; at++) {
      ascii[at] = code = chunk.charCodeAt(at);
      if (code < 0x80) continue;
      if ((code & 0xf800) === 0xd800) return null;
      size += code < 0x800 ? 1 : 2;
    }
    if (code === BACKSLASH) return null;
    if (size === length) return ascii;
    const utf8 = this.#arrayOf(size);
    for (let at = 0, to = 0; at < length; at++) to = writeUtf8(chunk.charCodeAt(at), utf8, to);
    return utf8;
  }

  #arrayOf(length: number): Uint8Array {
    return this.#arrays[length] ??= new Uint8Array(length);
  }

  #encode(chunk: string): Uint8Array {
    const text = this.#rest + chunk;
    let end = endsInHighSurrogate(text) ? text.length - 1 : text.length, backslashes = 0;
    while (text[end - backslashes - 1] === "\\") backslashes++;
    end -= backslashes % 2;
    this.#rest = text.slice(end);
    return encodeJson(text.slice(0, end), this.#lenient);
  }

  flush(): Uint8Array {
    const rest = this.#rest;
    this.#rest = "";
    return encodeJson(rest, this.#lenient);
  }
}
