/** A place in a JSON text, and the ways in which the kernel moves it on. The driver adds the rest. */
import * as kernel from "../../../gen/json_kernel.ts";
import { Input } from "../../core/input.ts";
import { Nesting } from "./nesting.ts";
import type { Settings } from "../options.ts";
import { Position } from "./position.ts";
import { type JsonToken, Phase } from "./syntax.ts";
import * as json from "./tape.ts";

const { ARRAY, MISS, NESTING_CELL, RECORD, START_CELL, STOP_CELL, UNSCANNED } = kernel;
const { tape } = json;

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

/** Above any `Nesting.bits`. */
const NO_CEILING = 2 ** 30 | 0;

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
  protected readonly position: Position = new Position(this.input);
  /** The next tape ends where `nesting.bits` reaches this. */
  private ceiling = NO_CEILING;

  constructor(settings: Settings) {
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
      this.position.catchUp();
      tape.load(this.input);
    }
    this.position.fallBehind();
    return true;
  }

  /** Closes the open container at `chunk[at]`, for a caller that has validated all up to there. */
  closeAt(at: number): void {
    this.jumpTo(at + 1);
    this.input.start = at;
    this.close();
    // The next container is likely to be built whole too, so its tokens are not wanted.
    this.ceiling = this.nesting.leastAt(this.depth + 1);
  }

  /** Moves to the end of an element, for a caller that has validated all up to there. */
  passElementsTo(at: number): void {
    this.jumpTo(at);
    this.phase = Phase.AfterElement;
  }

  /** Takes the bracket at `input.start`, which ends the open container. */
  protected close(): JsonToken {
    const { input } = this, token = this.nesting.isInObject ? "object-end" : "array-end";
    this.nesting.close();
    this.phase = this.afterValue();
    input.at = input.start + 1;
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
    input.start = cells[record + START_CELL];
    input.at = cells[record + STOP_CELL];
    this.nesting.moveTo(cells[record + NESTING_CELL]);
    this.phase = head >> 8 & 0xff;
    this.actions = head >> 16;
    tape.record = record + RECORD;
    return TOKENS[(head & 0xff) - ARRAY];
  }

  /** Has the kernel write the next tokens to the tape. Returns `isTaped()`. */
  protected fillTape(): boolean {
    return this.depth > 0 && this.reachWindow() && this.runKernel(0, this.ceiling, RECORD) &&
      this.isTaped();
  }

  /** Has the kernel validate as far as it can towards `depth`. False if that is nowhere. */
  protected passOver(depth: number): boolean {
    const { input } = this;
    if (this.depth <= depth || !this.reachWindow() || input.windowEnd > input.end) return false;
    if (!this.discards && input.windowEnd - input.at > this.room) return false;
    if (!this.runKernel(this.nesting.leastAt(depth + 1), NO_CEILING, 0)) return false;
    this.takeTaped();
    return true;
  }

  /** Call this before moving on without the kernel. */
  protected leaveTape(): void {
    tape.discard(this.input);
    this.position.catchUp();
  }

  /** Whether the kernel has written a record. It is not asked while its last answer stands. */
  private runKernel(floor: number, ceiling: number, stride: number): boolean {
    if (tape.cells[tape.record] !== UNSCANNED) return false;
    const { end, origin } = tape, { nesting } = this;
    const at = origin + this.input.at, limit = nesting.leastAt(this.settings.depth);
    tape.calls.tokens(at, end, origin, this.phase, nesting.bits, limit, floor, ceiling, stride);
    tape.rewind();
    this.ceiling = NO_CEILING;
    return tape.cells[tape.record] > MISS;
  }

  /** Keeps any records beyond `at`. The window must show the input. */
  private jumpTo(at: number): void {
    const { cells } = tape;
    while (cells[tape.record] > MISS && cells[tape.record + STOP_CELL] <= at) tape.record += RECORD;
    if (cells[tape.record] <= MISS) tape.discard(this.input);
    this.input.start = this.input.at = at;
  }
}
