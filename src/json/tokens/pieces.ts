/** Reads a string as it arrives, so that no more of it is held than one unfinished character. */
import { characters, ESCAPED } from "../../../gen/json.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { concat, NO_BYTES } from "../../core/bytes.ts";
import type { Input, Outcome } from "../../core/input.ts";
import { beginWalk, endWalk, fired, FIRST_STATE, stoppedIn, walk } from "../../core/walk.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import * as Byte from "./bytes.ts";

/** A chunk may be longer than any string can be. */
const LONGEST_PIECE = 2 ** 24;

export class StringPieces {
  readonly machine: Machine = characters;
  /** The current piece. It holds whole characters only, and so may be empty. */
  text = "";
  #state = FIRST_STATE;
  /** The bytes of a character or an escape that a cut has left unfinished. */
  #unfinished = NO_BYTES;
  /** The first half of a surrogate pair, which waits for the second. */
  #surrogate = "";

  /** Makes the next piece the current token of `input`. `"matched"` is the closing quote. */
  next(input: Input, discards: boolean): Outcome | "data" {
    for (;;) {
      const isExhausted = input.isExhausted();
      const start = input.at;
      beginWalk(this.#state);
      const end = Math.min(input.end, start + LONGEST_PIECE);
      const stop = walk(characters, input.chunk, start, end, 0, 0);
      input.setToken(start, stop);
      if (isExhausted) return input.ended ? "cut-short" : "starved";
      if (stop === start) break;
      this.#state = stoppedIn();
      if (discards) continue;
      this.#decode(input.chunk, start, stop);
      return "data";
    }
    if (input.chunk[input.at] !== Byte.QUOTE || !endWalk(characters)) return "refused";
    if (this.#surrogate !== "" && !discards) {
      [this.text, this.#surrogate] = [this.#surrogate, ""];
      return "data";
    }
    input.setToken(input.at, input.at + 1);
    return "matched";
  }

  #decode(chunk: Uint8Array, start: number, stop: number): void {
    if (this.#unfinished.length === 0 && endWalk(characters)) {
      return this.#give(decodeReplacing(chunk, start, stop), fired(ESCAPED));
    }
    const bytes = concat([this.#unfinished, chunk.subarray(start, stop)]);
    const whole = endWalk(characters) ? bytes.length : lastCharacterStart(bytes);
    this.#unfinished = whole === bytes.length ? NO_BYTES : bytes.slice(whole);
    this.#give(decodeReplacing(bytes, 0, whole), true);
  }

  #give(written: string, mayHaveEscapes: boolean): void {
    if (!mayHaveEscapes && this.#surrogate === "") {
      this.text = written;
      return;
    }
    const text = this.#surrogate + JSON.parse(`"${written}"`);
    const isHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.text = isHalf ? text.slice(0, -1) : text;
    this.#surrogate = isHalf ? text.slice(-1) : "";
  }
}

/** Where the unfinished character at the end of `bytes` begins: at a backslash or a lead byte. */
function lastCharacterStart(bytes: Uint8Array): number {
  return bytes.findLastIndex((byte) => byte === Byte.BACKSLASH || byte >= 0xc0);
}
