/** How `weir json` prints tokens and values: as written, but with no control character raw. */
import { decodeLoosely } from "../core/utf8.ts";
import type { Fault } from "../json/errors.ts";
import type { Settings } from "../json/options.ts";
import type { Utf8Reader } from "../json/text/reader.ts";
import { Driver } from "../json/tokens/driver.ts";
import * as Byte from "../json/tokens/bytes.ts";
import type { Slice } from "../json/values/batch.ts";
import { Entries, type Form } from "../json/values/forms.ts";
import type { Tree } from "../json/values/tree.ts";
import { defuse, toLines } from "./json_lines.ts";
import { tokenLine } from "./output.ts";

/** Texts and bytes to print in turn. The bytes are good until the next item is asked for. */
export type Printed = readonly (string | Uint8Array)[];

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

  next(): Printed | undefined {
    const token = this.driver.next();
    if (token === null) return undefined;
    const { offset, bytes, from, to } = this.driver.input;
    const hasText = token === "key" || token === "string" || token === "number";
    if (!hasText) return [`${tokenLine(offset, token)}\n`];
    // A stand-in for the text keeps the padding before it.
    const start = tokenLine(offset, token, "?").slice(0, -1);
    return [start, defuse(bytes.subarray(from, to)), "\n"];
  }
}

/** Gives all the values of a slice at once, from the bytes that were copied. */
export class ValueLines implements Form<Printed> {
  readonly wantsSteps = false;
  #lines: Printed | undefined;

  open({ text }: Slice): void {
    this.#lines = [toLines(text)];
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
  readonly #entries = new Entries(new ItemBytes(), respell);

  open(slice: Slice, tree: Tree): void {
    this.#entries.open(slice, tree);
  }

  next(): Printed | undefined {
    const entry = this.#entries.next();
    return entry && [`{"path":[${entry.path.join()}],"value":`, entry.value, "}\n"];
  }
}

/** A key as `JSON.stringify` writes it, however the input did. */
function respell(written: Uint8Array): string {
  const text = decodeLoosely(written, 0, written.length);
  if (!text.includes("\\")) return text;
  const safe = defuse(new TextEncoder().encode(JSON.stringify(JSON.parse(text))));
  return decodeLoosely(safe, 0, safe.length);
}

/** Gives the bytes of each key and value. */
class ItemBytes implements Form<Uint8Array> {
  readonly wantsSteps = false;
  #lines: Uint8Array = new Uint8Array(0);
  #at = 0;

  open({ text }: Slice): void {
    this.#lines = toLines(text);
    this.#at = 0;
  }

  next(): Uint8Array {
    const start = this.#at, end = this.#lines.indexOf(Byte.LINE_FEED, start);
    this.#at = end + 1;
    return this.#lines.subarray(start, end);
  }
}
