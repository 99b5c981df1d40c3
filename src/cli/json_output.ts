/** How `weir json` prints tokens and values: as written, but with no control character raw. */
import { decodeLoosely } from "../core/utf8.ts";
import type { Fault } from "../json/errors.ts";
import type { Settings } from "../json/options.ts";
import type { Utf8Reader } from "../json/text/reader.ts";
import { Driver } from "../json/tokens/driver.ts";
import { writtenText } from "../json/tokens/scalars.ts";
import type { Slice } from "../json/values/batch.ts";
import { Entries, type Form } from "../json/values/forms.ts";
import type { Tree } from "../json/values/tree.ts";
import { toLines } from "./json_lines.ts";
import { safeJson, tokenLine } from "./output.ts";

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
    const { bytes, hasUnsafe } = toLines(text);
    this.#lines = hasUnsafe ? defuse(decodeLoosely(bytes, 0, bytes.length - 1)) : bytes;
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
    const { bytes } = toLines(text);
    this.#texts = decodeLoosely(bytes, 0, bytes.length).split("\n").values();
  }

  next(): string | undefined {
    return this.#texts.next().value;
  }
}
