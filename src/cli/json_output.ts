/** How `weir json` prints tokens and values: as written, but with no control character raw. */
import { WHITESPACE } from "../../gen/json.ts";
import { decodeLoosely } from "../core/utf8.ts";
import type { Fault } from "../json/errors.ts";
import type { Settings } from "../json/options.ts";
import type { Utf8Reader } from "../json/text/reader.ts";
import { Driver } from "../json/tokens/driver.ts";
import { writtenText } from "../json/tokens/scalars.ts";
import * as syntax from "../json/tokens/syntax.ts";
import type { Slice } from "../json/values/batch.ts";
import { Entries, type Form } from "../json/values/forms.ts";
import type { Tree } from "../json/values/tree.ts";
import { safeJson, tokenLine } from "./output.ts";

const { Byte } = syntax;

/** One line without its line feed, or the bytes of whole lines, which are good until the next. */
export type Printed = string | Uint8Array;

/** JSON allows DEL and the C1 controls in strings, and some readers end a line at U+2028. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

function defuse(json: string): string {
  return json.replace(UNSAFE, (char) => safeJson(char).slice(1, -1));
}

/** Gives a line of the listing for each token. */
export class TokenLines implements Utf8Reader<Printed> {
  readonly driver: Driver;

  constructor(settings: Settings) {
    this.driver = new Driver(settings);
  }

  feed(chunk: Uint8Array): void {
    this.driver.feed(chunk);
  }

  end(fault?: Fault): void {
    this.driver.end(fault);
  }

  next(): string | undefined {
    const { driver } = this, token = driver.next();
    if (token === null) return undefined;
    const hasText = token === "key" || token === "string" || token === "number";
    return tokenLine(driver.input.offset, token, hasText ? defuse(writtenText(driver)) : "");
  }
}

/** Gives all the values of a slice at once, from the bytes that were copied. */
export class ValueLines implements Form<Printed> {
  readonly wantsSteps = false;
  #lines: Printed | undefined;

  open({ text }: Slice): void {
    const lines = toLines(text);
    this.#lines = hasUnsafe(lines) ? defuse(decodeLoosely(lines, 0, lines.length - 1)) : lines;
  }

  next(): Printed | undefined {
    const lines = this.#lines;
    this.#lines = undefined;
    return lines;
  }
}

/** Gives each value with its path. */
export class EntryLines implements Form<Printed> {
  readonly wantsSteps = true;
  readonly #entries = new Entries(new ItemTexts());

  open(slice: Slice, tree: Tree): void {
    this.#entries.open(slice, tree);
  }

  next(): string | undefined {
    const entry = this.#entries.next();
    if (entry === undefined) return undefined;
    const path = entry.path.map((key) => typeof key === "string" ? JSON.parse(key) : key);
    return defuse(`{"path":${JSON.stringify(path)},"value":${entry.value}}`);
  }
}

/** Gives the text of each key and value. */
class ItemTexts implements Form<string> {
  readonly wantsSteps = false;
  #texts: Iterator<string> = [].values();

  open({ text }: Slice): void {
    const lines = toLines(text);
    this.#texts = decodeLoosely(lines, 0, lines.length).split("\n").values();
  }

  next(): string | undefined {
    return this.#texts.next().value;
  }
}

/** Turns a valid array, in place, into a line for each element, with no space between tokens. */
function toLines(text: Uint8Array): Uint8Array {
  const end = text.length - 1, whitespace = WHITESPACE;
  let length = 0, depth = 0;
  for (let at = 1; at < end;) {
    let byte = text[length] = text[at++];
    if (whitespace[byte] !== 0) continue;
    if (byte === Byte.Comma && depth === 0) text[length] = Byte.LineFeed;
    length++;
    if (byte === Byte.Quote) {
      while ((byte = text[length++] = text[at++]) !== Byte.Quote) {
        if (byte === Byte.Backslash) text[length++] = text[at++];
      }
    } else if (byte === Byte.BeginObject || byte === Byte.BeginArray) depth++;
    else if (byte === Byte.EndObject || byte === Byte.EndArray) depth--;
  }
  if (length > 0) text[length++] = Byte.LineFeed;
  return text.subarray(0, length);
}

/** Whether valid UTF-8 has a character that `UNSAFE` matches. */
function hasUnsafe(bytes: Uint8Array): boolean {
  const has = (first: number, isUnsafe: (at: number) => boolean): boolean => {
    let at = -1;
    while ((at = bytes.indexOf(first, at + 1)) >= 0 && !isUnsafe(at));
    return at >= 0;
  };
  return bytes.includes(0x7f) || has(0xc2, (at) => bytes[at + 1] <= 0x9f) ||
    has(0xe2, (at) => bytes[at + 1] === 0x80 && (bytes[at + 2] | 1) === 0xa9);
}
