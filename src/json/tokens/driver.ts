/**
 * Reads JSON's tokens. A token comes from the first of three that has it: the kernel's tape, a
 * generated scanner, or the tables. The first two give up on whatever is cut, rare or bad.
 *
 * Each class extends the next, so that the state of a hot loop lies in one object:
 *
 *     Tokenizer   adds the tape, for `JsonParser`
 *     Driver      adds the scanners, and has the kernel pass over whole values
 *     Stepper     puts tokens in order
 *     Matcher     runs the tables, from one chunk to the next
 *     Cursor      is the place that they all move on
 */
import * as grammar from "../../../gen/json.ts";
import * as kernel from "../../../gen/json_kernel.ts";
import { FIRED as FIRED_REGISTER, type Machine, marks as registers } from "../../../gen/runtime.ts";
import type { Settings } from "../options.ts";
import * as Byte from "./bytes.ts";
import * as Pending from "./pending.ts";
import type { StringPieces } from "./pieces.ts";
import { Stepper } from "./stepper.ts";
import { type JsonToken, Phase } from "./syntax.ts";
import * as json from "./tape.ts";

export type { JsonToken };

// Engines fold local constants into the code, which they do not do for imports. To destructure a
// module would keep all of it in a bundle.
const number = grammar.number, scanNumber = grammar.scanNumber;
const string = grammar.string, scanString = grammar.scanString, scanLiteral = grammar.scanLiteral;
const marks = registers, FIRED = FIRED_REGISTER;
const tape = json.tape, NOTHING_PENDING = Pending.NONE, LINE_FEED = Byte.LINE_FEED;

const ALL_COUNTED = -1;

interface Manner {
  readonly Pieces?: typeof StringPieces;
  /** If false, what the kernel passes over is not counted, and an error may give the wrong line. */
  readonly countsLines?: boolean;
}

export class Driver extends Stepper {
  readonly #countsLines: boolean;
  /** Where in the chunk the kernel began to move on without counting line feeds. */
  #uncounted = ALL_COUNTED;

  constructor(settings: Settings, { Pieces, countsLines = true }: Manner = {}) {
    super(settings, Pieces);
    this.#countsLines = countsLines;
  }

  /** Whether the driver stands just after an opener or a value, or else before a document. */
  get isBetweenValues(): boolean {
    const { phase } = this;
    return this.pending === NOTHING_PENDING &&
      (phase === this.afterValue() || phase === Phase.FirstKey || phase === Phase.FirstElement);
  }

  override restart(offset: number, line: number): void {
    super.restart(offset, line);
    this.#uncounted = ALL_COUNTED;
  }

  feed(chunk: Uint8Array): void {
    // The input is about to leave a used-up chunk, whose line feeds must be counted first.
    if (this.input.at === this.input.end) this.#catchUp();
    this.input.feed(chunk);
  }

  /** Validates until a value ends with `depth` levels open. False if that takes more input. */
  finish(depth: number): boolean {
    do if (!this.advance(depth)) return false; while (this.depth > depth);
    return true;
  }

  /** Whether the kernel's window holds the next byte, or can be made to. */
  reachWindow(): boolean {
    if (!tape.shows(this.input)) {
      if (!tape.wants(this.input)) return false;
      this.#loadWindow();
    }
    if (this.#uncounted === ALL_COUNTED && this.#countsLines) this.#uncounted = this.input.at;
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

  /**
   * Has the kernel validate towards the end of the value that leaves `depth` levels open. True if it
   * has closed a container. Otherwise it may have moved on, and the next token is the driver's.
   * With a `depth` of -1, it may also begin a document.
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
      if (this.depth > 0) nesting.closeBelow(floor);
      this.passValuesTo(after - origin);
    } else if (cells[kernel.REACHED_CELL] !== 0) {
      nesting.moveTo(cells[kernel.REACHED_NESTING_CELL]);
      this.#jumpTo(cells[kernel.REACHED_CELL] - origin, cells[kernel.REACHED_PHASE_CELL] as Phase);
    }
    return after !== 0;
  }

  override leaveTape(): void {
    tape.discard(this.input);
    this.#catchUp();
  }

  /** Gets nearer to the end of that value, by a container or a token. */
  protected advance(depth: number): boolean {
    return this.pending === NOTHING_PENDING && this.passOver(depth) || this.step() !== null;
  }

  protected override scalar(machine: Machine, token: JsonToken): JsonToken | null {
    const { input } = this, { chunk, at, end } = input;
    const stop = machine === string
      ? scanString(chunk, at, end)
      : machine === number
      ? scanNumber(chunk, at, end)
      : scanLiteral(chunk, at, end);
    if (!input.accept(stop, this.room)) return super.scalar(machine, token);
    this.actions = marks[FIRED];
    return token;
  }

  #loadWindow(): void {
    this.#catchUp();
    tape.load(this.input);
  }

  #jumpTo(at: number, phase: Phase): void {
    tape.discard(this.input);
    this.input.moveTo(at);
    this.phase = phase;
  }

  /** Counts the line feeds that the kernel has passed, before the input leaves its window or chunk. */
  #catchUp(): void {
    if (this.#uncounted === ALL_COUNTED) return;
    const { input } = this, count = json.countLineFeeds(input, this.#uncounted, input.at);
    this.#uncounted = ALL_COUNTED;
    if (count === 0) return;
    // Lines are mostly short, and then this is quicker than `lastIndexOf`.
    let last = input.at - 1;
    while (input.chunk[last] !== LINE_FEED) last--;
    this.position.count(last, count);
  }
}
