/** Passes over the text before an embedded value. It holds only a bracket that it is unsure of. */
import { NEEDS_OWN_LINE, opening, OPENS_IN_LINE, OPENS_LINE, prose } from "../../../gen/json.ts";
import type { Input } from "../../core/input.ts";
import {
  beginWalk,
  FIRST_STATE,
  refusedActions,
  stoppedAt,
  stoppedIn,
  walk,
} from "../../core/walk.ts";
import * as Byte from "./bytes.ts";
import { rewind } from "./lookahead.ts";
import type { Position } from "./position.ts";

/** A bracket with more whitespace and comments than this after it is taken to begin the value. */
const LONGEST_OPENING = 64 * 1024;

export class Prose {
  readonly #input: Input;
  readonly #position: Position;
  readonly #refused: number;
  #state = FIRST_STATE;
  /** Whether only indentation comes before the bracket that is being tried. */
  #opensLine = false;
  /** No bracket before this offset begins the value. */
  #ruledOut = 0;
  /** How many bytes have been read after brackets that failed. */
  #followed = 0;

  constructor(input: Input, position: Position, refused: number) {
    this.#input = input;
    this.#position = position;
    this.#refused = refused;
  }

  /** Moves to the value's first byte. False if the input runs out first. */
  reachValue(): boolean {
    const input = this.#input;
    while (input.refillOrPark()) {
      if (input.held === 0) {
        if (!this.#reachBracket()) continue;
        if (this.#opensLine && input.chunk[input.at] === Byte.BEGIN_OBJECT) return true;
      }
      const refused = this.#refused | (this.#opensLine ? 0 : 1 << NEEDS_OWN_LINE);
      const outcome = input.match(opening, LONGEST_OPENING, refused);
      if (outcome === "starved") return false;
      const start = input.offset, stop = input.offsetOf(stoppedAt());
      rewind(input);
      if (outcome === "matched" || outcome === "too-long") return true;
      // What looked like a comment was text, and is searched again. But not without bound, or
      // `[/*[/*[/*…` would take quadratic time.
      this.#followed += stop - start;
      this.#ruledOut = this.#followed <= 2 * stop + LONGEST_OPENING ? start + 1 : stop;
    }
    return false;
  }

  /** Moves to the next bracket that may begin the value, or else to the end of the chunk. */
  #reachBracket(): boolean {
    const input = this.#input, { chunk, at, end, base } = input;
    beginWalk(this.#state);
    const open = walk(prose, chunk, at, Math.min(end, this.#ruledOut - base), 0, 0);
    const stop = walk(prose, chunk, open, end, 0, 1 << OPENS_IN_LINE);
    this.#state = stoppedIn();
    this.#position.countUpTo(stop);
    input.moveTo(stop);
    if (stop === end) return false;
    this.#opensLine = refusedActions(prose, chunk[stop], 1 << OPENS_LINE) !== 0;
    return true;
  }
}
