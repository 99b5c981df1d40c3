/** The option `raw`: each value as strict JSON text, with no space between its tokens. */
import { WHITESPACE } from "../../../gen/json.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Slice } from "../values/batch.ts";
import { ByteBuffer } from "../values/byte_buffer.ts";
import type { Form } from "../values/forms.ts";
import { endOfScalar, isCloser, isOpener } from "./text_index.ts";

/** What strict JSON has in place of `NaN` and `Infinity`. */
export const NULL: Uint8Array = /* @__PURE__ */ encodeLatin1("null");

/** The last letters of `NaN` and `Infinity`, in which nothing of strict JSON ends. */
const CAPITAL_N = Byte.CAPITAL_N, LETTER_Y = Byte.LETTER_Y;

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
        if (!isSpace && bytes[at - 1] !== CAPITAL_N && bytes[at - 1] !== LETTER_Y) continue;
        changed.append(bytes, kept, start);
        if (!isSpace) changed.append(NULL);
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
