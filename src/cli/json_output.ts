/** How `weir json` prints values: as written, but with no control character raw. */
import { decodeLoosely } from "../core/utf8.ts";
import * as Byte from "../json/tokens/bytes.ts";
import type { Slice } from "../json/values/batch.ts";
import { Entries, type Form } from "../json/values/forms.ts";
import type { Tree } from "../json/values/tree.ts";
import { defuse, defuseText, hasUnsafe, toLines } from "./json_lines.ts";
import type { Output } from "./output.ts";

/** Passes on all the values of a slice at once, a line each, and so has no items of its own. */
export class ValueLines implements Form<never> {
  readonly takesLines = true;
  readonly #onLines: (lines: Uint8Array) => void;

  constructor(onLines: (lines: Uint8Array) => void) {
    this.#onLines = onLines;
  }

  open({ text, lines }: Slice): void {
    this.#onLines(toLines(text));
    if (lines) this.#onLines(hasUnsafe(lines) ? defuse(lines) : lines);
  }

  next(): undefined {}
}

/** Prints lines of JSON, but a string as its content. Only a terminal gets that with escapes. */
export function printUnquoted(lines: Uint8Array, output: Output): void {
  const text = decodeLoosely(lines, 0, lines.length).replace(/^".*/gm, (line) => {
    return line.includes("\\") ? JSON.parse(line) : line.slice(1, -1);
  });
  output.text(output.isTerminal ? defuseText(text.replace(/[^\t\n -\uffff]/g, escape)) : text);
}

function escape(control: string): string {
  return JSON.stringify(control).slice(1, -1);
}

/** Prints each value with its path. */
export class EntryLines implements Form<never> {
  readonly #entries = new Entries(new ItemBytes(), respell);
  readonly trails = this.#entries.trails;
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  open(slice: Slice, tree: Tree): void {
    this.#entries.open(slice, tree);
    for (let entry; (entry = this.#entries.next());) {
      this.#output.text(`{"path":[${entry.path.join()}],"value":`);
      this.#output.write(entry.value);
      this.#output.line("}");
    }
  }

  next(): undefined {}
}

/** A key as `JSON.stringify` writes it, however the input did. */
function respell(written: Uint8Array): string {
  const text = decodeLoosely(written, 0, written.length);
  return text.includes("\\") ? defuseText(JSON.stringify(JSON.parse(text))) : text;
}

/** Gives the bytes of each key and value. */
class ItemBytes implements Form<Uint8Array> {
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
