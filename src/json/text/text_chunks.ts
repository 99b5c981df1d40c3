/** Encodes JSON that comes as strings, so that nothing is lost wherever they are cut. */

const ESCAPE_OR_LONE_SURROGATE = /\\.|\p{Surrogate}/gsu;

let encoder: TextEncoder | undefined;

/** UTF-8 has no form for a lone surrogate, which `JSON.parse` keeps, so it becomes an escape. */
export function encodeJson(text: string): Uint8Array {
  const escape = (part: string): string =>
    part.length > 1 ? part : `\\u${part.charCodeAt(0).toString(16)}`;
  encoder ??= new TextEncoder();
  return encoder.encode(
    text.isWellFormed() ? text : text.replace(ESCAPE_OR_LONE_SURROGATE, escape),
  );
}

export class TextChunks {
  /** What depends on the next chunk: the backslash of an escape, the first half of a pair, or both. */
  #rest = "";

  get isHolding(): boolean {
    return this.#rest !== "";
  }

  push(chunk: string): Uint8Array {
    const text = this.#rest + chunk;
    const isHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    let end = isHalf ? text.length - 1 : text.length, backslashes = 0;
    while (text[end - backslashes - 1] === "\\") backslashes++;
    end -= backslashes % 2;
    this.#rest = text.slice(end);
    return encodeJson(text.slice(0, end));
  }

  flush(): Uint8Array {
    const rest = this.#rest;
    this.#rest = "";
    return encodeJson(rest);
  }
}
