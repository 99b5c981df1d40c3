/** A place in a JSON text, and the ways in which the kernel moves it on. The driver adds the rest. */
import * as kernel from "../../../gen/json_kernel.ts";
import { Input } from "../../core/input.ts";
import { Nesting } from "./nesting.ts";
import type { Settings } from "../options.ts";
import { Position } from "./position.ts";
import { type JsonToken, Phase } from "./syntax.ts";
import * as json from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports. To destructure a
// module would keep all of it in a bundle.
const ARRAY = kernel.ARRAY, MISS = kernel.MISS, RECORD = kernel.RECORD;
const START_CELL = kernel.START_CELL, STOP_CELL = kernel.STOP_CELL;
const NESTING_CELL = kernel.NESTING_CELL;
const tape = json.tape;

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

export class Cursor {
  readonly input: Input = new Input();
  readonly settings: Settings;
  /** The actions that fired in the latest scalar. */
  actions = 0;
  /** How long the next scalar may be. Whoever builds it may lower this to the `value` limit. */
  room = 0;
  /** Nobody will read the next scalar, so it need not be held and may be of any length. */
  discards = false;
  phase: Phase = Phase.Value;

  protected readonly nesting: Nesting = new Nesting();
  protected readonly position: Position;

  constructor(settings: Settings, countsLines: boolean) {
    this.position = new Position(this.input, countsLines);
    this.settings = settings;
  }

  /** How many objects and arrays are open. */
  get depth(): number {
    return this.nesting.depth;
  }

  /** Whether the kernel's window holds the next byte, or can be made to. */
  reachWindow(): boolean {
    if (!tape.shows(this.input)) {
      if (!tape.wants(this.input)) return false;
      this.#loadWindow();
    }
    this.position.fallBehind();
    return true;
  }

  /** Takes the window back from another parser. That is for a caller with much to read at a time. */
  reclaimWindow(): void {
    if (json.hasLostWindow(this.input)) this.#loadWindow();
  }

  /** Moves to the end of a value at this depth, for a caller that has validated all up to there. */
  passValuesTo(at: number): void {
    this.#jumpTo(at, this.afterValue());
  }

  /** Takes the bracket at `input.start`, which ends the open container. */
  protected close(): JsonToken {
    const { input } = this, token = this.nesting.isInObject ? "object-end" : "array-end";
    this.nesting.close();
    this.phase = this.afterValue();
    input.setToken(input.start, input.start + 1);
    return token;
  }

  protected afterValue(): Phase {
    if (this.depth === 0) return this.settings.sequence ? Phase.Value : Phase.Done;
    return this.nesting.isInObject ? Phase.AfterMember : Phase.AfterElement;
  }

  /** Whether the next token is on the tape, and within the limits that the kernel does not know. */
  protected isTaped(): boolean {
    const { input } = this;
    if (!tape.shows(input)) return false;
    const { cells, record } = tape, stop = cells[record + STOP_CELL];
    return cells[record] > MISS && stop <= input.end &&
      ((stop - cells[record + START_CELL] | 0) <= this.room || this.discards);
  }

  protected takeTaped(): JsonToken {
    const { input } = this, { cells, record } = tape, head = cells[record];
    input.setToken(cells[record + START_CELL], cells[record + STOP_CELL]);
    this.nesting.moveTo(cells[record + NESTING_CELL]);
    this.phase = (head >> 8 & 0xff) as Phase;
    this.actions = head >> 16;
    tape.record = record + RECORD;
    return TOKENS[(head & 0xff) - ARRAY];
  }

  /** Has the kernel write the next tokens to the tape. Returns `isTaped()`. */
  protected fillTape(): boolean {
    // The kernel is not asked again about a token that it has given up on.
    if (this.depth === 0 || !this.reachWindow() || tape.cells[tape.record] !== kernel.UNSCANNED) {
      return false;
    }
    const { origin } = tape, { nesting } = this;
    const limit = nesting.threshold(this.settings.depth);
    tape.cells[kernel.END_CELL] = tape.end;
    tape.calls.tokens(origin + this.input.at, origin, this.phase, nesting.bits, limit);
    tape.rewind();
    return this.isTaped();
  }

  /**
   * Has the kernel validate towards the end of the value that leaves `depth` levels open. True if it
   * has closed a container. Otherwise it may have moved on, and the next token is the driver's.
   */
  passOver(depth: number, job: "pass" | "build" = "pass"): boolean {
    const { input, nesting, phase } = this;
    if (this.depth <= depth || phase === Phase.Colon || !this.reachWindow()) return false;
    const { bytes, cells, origin } = tape;
    // The kernel knows no limits of size, so its window ends for now where one could be passed.
    const stop = this.discards ? input.end : Math.min(input.end, input.at + this.room);
    const end = cells[kernel.END_CELL] = Math.min(tape.end, origin + stop), hidden = bytes[end];
    const limit = nesting.threshold(this.settings.depth);
    const floor = Math.max(2, nesting.threshold(depth + 1));
    bytes[end] = 0;
    const after = tape.calls[job](origin + input.at, phase, nesting.bits, limit, floor);
    bytes[end] = hidden;
    if (after !== 0) {
      nesting.closeBelow(floor);
      this.passValuesTo(after - origin);
    } else if (cells[kernel.REACHED_CELL] !== 0) {
      nesting.moveTo(cells[kernel.REACHED_NESTING_CELL]);
      this.#jumpTo(cells[kernel.REACHED_CELL] - origin, cells[kernel.REACHED_PHASE_CELL] as Phase);
    }
    return after !== 0;
  }

  /** Call this before moving on without the kernel. */
  leaveTape(): void {
    tape.discard(this.input);
    this.position.catchUp();
  }

  #loadWindow(): void {
    this.position.catchUp();
    tape.load(this.input);
  }

  #jumpTo(at: number, phase: Phase): void {
    tape.discard(this.input);
    this.input.moveTo(at);
    this.phase = phase;
  }
}
