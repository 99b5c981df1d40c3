/** What may come before the first token: a byte-order mark, other text, or a file that is no text. */
import { byteOrderMark } from "../../../gen/json.ts";
import { stoppedAt } from "../../core/walk.ts";
import { describeBinary, MAGICS } from "../binary_formats.ts";
import { binary, cutShort, refused } from "../errors.ts";
import * as Byte from "./bytes.ts";
import type { Cursor } from "./cursor.ts";
import { lookAhead, rewind } from "./lookahead.ts";
import { Prose } from "./prose.ts";

const FIRST_BYTES = new Set([Byte.FIRST_OF_MARK, ...MAGICS.map((magic) => magic.charCodeAt(0))]);

/** Unless the value is embedded, input that begins with any other byte has no preamble. */
export function mayBeginPreamble(byte: number): boolean {
  return FIRST_BYTES.has(byte);
}

export class Preamble {
  readonly #cursor: Cursor;
  readonly #prose: Prose | null;
  #isText = false;
  #isPastMark = false;

  constructor(cursor: Cursor) {
    const { input, position, settings } = this.#cursor = cursor;
    this.#prose = settings.embedded ? new Prose(input, position, settings.lenient.refused) : null;
  }

  /** Moves to where the JSON begins. False if the input runs out first. */
  pass(): boolean {
    return (this.#isText ||= this.#ruleOutBinary()) && (this.#isPastMark ||= this.#passMark()) &&
      (this.#prose?.reachValue() ?? true);
  }

  #ruleOutBinary(): boolean {
    const cursor = this.#cursor, start = lookAhead(cursor.input, 0, MAGICS);
    if (start === null) return false;
    const format = describeBinary(start);
    cursor.isBinary = format !== undefined;
    if (format) throw cursor.fail(binary(format, start.charCodeAt(0)), 0);
    rewind(cursor.input);
    return true;
  }

  #passMark(): boolean {
    const cursor = this.#cursor, { input } = cursor;
    const outcome = input.match(byteOrderMark, 3, 0), stop = stoppedAt() - input.from;
    if (outcome === "starved") return false;
    if (outcome === "matched") cursor.position.begin(1, input.at);
    // Prose may begin with another character that has the mark's first byte.
    else if (stop === 0 || this.#prose) rewind(input);
    else if (outcome === "cut-short") throw cursor.fail(cutShort(byteOrderMark), stop);
    else throw cursor.fail(refused(byteOrderMark, 0, input.bytes[stoppedAt()], stop), stop);
    return true;
  }
}
