/** A buffer that outgoing bytes gather in, so that one array serves message after message. */
import { GrowableBuffer } from "../../core/growable_buffer.ts";
import { describeByte, quote } from "../../core/error.ts";

const CR = 0x0d, LF = 0x0a;

const FIRST_SIZE = 4096;

/** A buffer that has grown past this is let go once it is emptied. */
const MOST_KEPT = 128 * 1024;

/** The bytes that some part of a message may have. */
export interface Alphabet {
  /** 1 for each byte that belongs. */
  readonly bytes: Uint8Array;
  /** The lenient switch that would let `byte` in, if there is one. */
  readonly switchFor?: (byte: number) => string | undefined;
}

export class SendBuffer extends GrowableBuffer {
  constructor() {
    super(FIRST_SIZE);
  }

  /** Appends text of our own making. */
  text(text: string): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.length = at;
  }

  /** Appends two bytes, such as the `": "` of a field. */
  pair(first: number, second: number): void {
    const bytes = this.reserve(2), at = this.length;
    bytes[at] = first;
    bytes[at + 1] = second;
    this.length = at + 2;
  }

  endLine(): void {
    this.pair(CR, LF);
  }

  /**
   * Appends someone else's text, and throws unless all of it is in `alphabet`. The error quotes
   * `label`, so that it need not show a text that may be secret.
   */
  checkedText(text: string, alphabet: Alphabet, what: string, label: string = text): void {
    if (typeof text !== "string") throw new TypeError(`Cannot write ${what}: it is not a string`);
    const { length } = text, bytes = this.reserve(length), start = this.length;
    const allowed = alphabet.bytes;
    let areAllowed = 1, allBits = 0;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      allBits |= code;
      areAllowed &= allowed[code & 0xff];
      bytes[start + i | 0] = code;
    }
    if (areAllowed === 0 || allBits > 0xff) throw forbidden(text, alphabet, what, label);
    this.length = start + length;
  }

  override take(): Uint8Array<ArrayBuffer> {
    const taken = super.take();
    this.clear();
    return taken;
  }

  clear(): void {
    this.length = 0;
    if (this.bytes.length > MOST_KEPT) this.bytes = new Uint8Array(FIRST_SIZE);
  }
}

function forbidden(text: string, alphabet: Alphabet, what: string, label: string): TypeError {
  let index = 0;
  while (alphabet.bytes[text.charCodeAt(index)] === 1) index++;
  const code = text.charCodeAt(index), lenient = alphabet.switchFor?.(code);
  const found = code > 0xff ? "a character above U+00FF; encode it first" : describeByte(code);
  const advice = lenient ? `. Give the writer lenient.${lenient} to send it` : "";
  return new TypeError(
    `Cannot write ${what} ${quote(label)}: at index ${index} it has ${found}${advice}`,
  );
}
