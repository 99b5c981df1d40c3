/** A driver for a caller that wants most tokens, so that it pays for the kernel to scan ahead. */
import * as kernel from "../../../gen/json_kernel.ts";
import type { Settings } from "../options.ts";
import { Driver } from "./driver.ts";
import * as Pending from "./pending.ts";
import { StringPieces } from "./pieces.ts";
import type { JsonToken, Phase } from "./syntax.ts";
import * as json from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports.
const ARRAY = kernel.ARRAY, MISS = kernel.MISS, RECORD = kernel.RECORD;
const START_CELL = kernel.START_CELL, STOP_CELL = kernel.STOP_CELL;
const NESTING_CELL = kernel.NESTING_CELL;
const tape = json.tape, NOTHING_PENDING = Pending.NONE;

/** By the kernel's kinds of record, from `ARRAY` on. */
const TOKENS: readonly JsonToken[] = [
  "array",
  "object",
  "array-end",
  "object-end",
  "key",
  "string",
  "number",
  "true",
  "false",
  "null",
];

export class Tokenizer extends Driver {
  constructor(settings: Settings) {
    super(settings, settings.pieces ? { Pieces: StringPieces } : {});
  }

  /** Like `step()`, but from the tape where it can be. */
  next(): JsonToken | null {
    return this.#isTaped() ? this.#takeTaped() : this.#nextOffTape();
  }

  protected override advance(depth: number): boolean {
    if (!this.#isTaped()) return super.advance(depth);
    this.#takeTaped();
    return true;
  }

  #nextOffTape(): JsonToken | null {
    // The tape has no strings in pieces.
    const isTaped = this.pending === NOTHING_PENDING && !this.settings.pieces && this.#fillTape();
    return isTaped ? this.#takeTaped() : this.step();
  }

  /** Whether the next token is on the tape, and within the limits that the kernel does not know. */
  #isTaped(): boolean {
    const { input } = this;
    if (!tape.shows(input)) return false;
    const { cells, record } = tape, stop = cells[record + STOP_CELL];
    return cells[record] > MISS && stop <= input.end &&
      ((stop - cells[record + START_CELL] | 0) <= this.room || this.discards);
  }

  #takeTaped(): JsonToken {
    const { input } = this, { cells, record } = tape, head = cells[record];
    input.setToken(cells[record + START_CELL], cells[record + STOP_CELL]);
    this.nesting.moveTo(cells[record + NESTING_CELL]);
    this.phase = (head >> 8 & 0xff) as Phase;
    this.actions = head >> 16;
    tape.record = record + RECORD;
    return TOKENS[(head & 0xff) - ARRAY];
  }

  /** Has the kernel write the next tokens to the tape. Returns `isTaped()`. */
  #fillTape(): boolean {
    // The kernel is not asked again about a token that it has given up on.
    if (this.depth === 0 || !this.reachWindow() || tape.cells[tape.record] !== kernel.UNSCANNED) {
      return false;
    }
    const { origin } = tape, { nesting } = this;
    const limit = nesting.threshold(this.settings.depth);
    tape.cells[kernel.END_CELL] = tape.end;
    tape.calls.tokens(origin + this.input.at, origin, this.phase, nesting.bits, limit);
    tape.rewind();
    return this.#isTaped();
  }
}
