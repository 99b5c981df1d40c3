/** The option `raw`: each value as strict JSON text, with no space between its tokens. */
import { WHITESPACE } from "../../../gen/json.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Slice } from "../values/batch.ts";
import { ByteBuffer } from "../values/byte_buffer.ts";
import type { Form } from "../values/forms.ts";
import { endOfScalar, isCloser, isOpener } from "./text_index.ts";

const NULL = /* @__PURE__ */ Uint8Array.from("null", (letter) => letter.charCodeAt(0));

/** The last letters of `NaN` and `Infinity`, in which nothing of strict JSON ends. */
const LETTER_N = 0x4e, LETTER_Y = 0x79;

export class RawValues implements Form<string> {
  readonly #changed = new ByteBuffer();
  #bytes: Uint8Array = NO_BYTES;
  #at = 0;

  open({ text }: Slice): void {
    this.#bytes = text;
    this.#at = 1;
  }

  next(): string | undefined {
    const bytes = this.#bytes, changed = this.#changed, last = bytes.length - 1;
    if (this.#at >= last) return void (this.#bytes = NO_BYTES);
    // The value so far is what has been `changed`, and then `bytes[kept, at)`.
    let at = this.#at, kept = at, depth = 0;
    do {
      const start = at++, byte = bytes[start];
      if (isOpener(byte)) depth++;
      else if (isCloser(byte)) depth--;
      else if (byte !== Byte.COMMA && byte !== Byte.COLON) {
        const isSpace = WHITESPACE[byte] !== 0;
        if (isSpace) { while (WHITESPACE[bytes[at]] !== 0) at++; }
        else at = endOfScalar(bytes, start, last);
        if (!isSpace && bytes[at - 1] !== LETTER_N && bytes[at - 1] !== LETTER_Y) continue;
        changed.append(bytes, kept, start);
        if (!isSpace) changed.append(NULL, 0, NULL.length);
        kept = at;
      }
    } while (depth > 0);
    this.#at = at + 1;
    if (changed.length === 0) return decodeReplacing(bytes, kept, at);
    changed.append(bytes, kept, at);
    const value = decodeReplacing(changed.bytes, 0, changed.length);
    changed.shift(changed.length);
    return value;
  }
}
