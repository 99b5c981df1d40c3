/**
 * Steps through JSON: the grammars find the scalars, and this keeps track of how they nest, in a
 * phase that says what may come next and a bit for each open container.
 *
 * A token comes from the first of three that has it: the kernel's tape, a generated scanner, or the
 * tables. The first two give up on whatever is cut, rare or bad, so only the tables go on from one
 * chunk to the next, and only they and `#scanChunk` find errors.
 */
import * as grammar from "../../../gen/json.ts";
import { type Machine, marks as registers } from "../../../gen/runtime.ts";
import type { ParseError } from "../../core/error.ts";
import type { Outcome } from "../../core/input.ts";
import { FIRST_STATE, stoppedAt, stoppedIn } from "../../core/walk.ts";
import { Cursor } from "./cursor.ts";
import {
  BIGINT_TOO_LONG,
  cutShort,
  type Fault,
  jsonError,
  misplaced,
  overLimit,
  type Place,
  refused,
} from "../errors.ts";
import { LONGEST_BIGINT, type Settings } from "../options.ts";
import type { StringPieces } from "./pieces.ts";
import { isInteger } from "./scalars.ts";
import * as syntax from "./syntax.ts";
import * as Byte from "./bytes.ts";
import type { JsonToken } from "./syntax.ts";

// Engines fold local constants into the code, which they do not do for imports. To destructure a
// module would keep all of it in a bundle.
const LITERAL_START = grammar.LITERAL_START, NUMBER_START = grammar.NUMBER_START;
const QUIRKS = grammar.QUIRKS, WHITESPACE = grammar.WHITESPACE;
const literal = grammar.literal, scanLiteral = grammar.scanLiteral;
const number = grammar.number, scanNumber = grammar.scanNumber;
const string = grammar.string, scanString = grammar.scanString;
const LINE_FEED = Byte.LINE_FEED,
  SPACE = Byte.SPACE,
  LETTER_T = Byte.LETTER_T,
  LETTER_F = Byte.LETTER_F;
const QUOTE = Byte.QUOTE, COMMA = Byte.COMMA, COLON = Byte.COLON;
const BEGIN_ARRAY = Byte.BEGIN_ARRAY, END_ARRAY = Byte.END_ARRAY;
const BEGIN_OBJECT = Byte.BEGIN_OBJECT, END_OBJECT = Byte.END_OBJECT;
const Phase = syntax.Phase;
const marks = registers;
const LAST_WHITESPACE = WHITESPACE.lastIndexOf(1);

type Phase = syntax.Phase;
export type { JsonToken };

/** What must be finished before the next token can be looked for. */
const enum Pending {
  None,
  Start,
  ByteOrderMark,
  /** A scalar that is carried from chunk to chunk. */
  Matching,
  /** A scalar that is checked and dropped. */
  Passing,
  Pieces,
  Failed,
}

interface Manner {
  /** Has strings come in pieces. The caller passes the class, so that other bundles can drop it. */
  readonly Pieces?: typeof StringPieces;
  /** If false, an error may give the wrong line. */
  readonly countsLines?: boolean;
}

export class Driver extends Cursor {
  /** The string that is being read in pieces. */
  pieces: StringPieces | null = null;
  /** The bytes were UTF-16 once, so an error must not name them. */
  isTranscoded = false;
  /** A scalar that outgrows `room` is no error: it is dropped, and comes as an empty token. */
  discardsExcess = false;

  readonly #Pieces: Manner["Pieces"];
  #pending = Pending.Start;
  /** The scalar that the tables are in the middle of. */
  #machine = string;
  #token: JsonToken = "string";
  #state = FIRST_STATE;
  /** What is wrong with the end of the input, even if the text is complete there. */
  #badEnd: Fault | undefined;

  /** In a sequence, where the latest value began that the scanners did not take in one step. */
  #valueStart: Place | undefined;

  constructor(settings: Settings, { Pieces, countsLines = true }: Manner = {}) {
    super(settings, countsLines);
    this.#Pieces = Pieces;
    this.reset();
  }

  /** Whether the driver stands just after an opener or a value, or else before a document. */
  get isBetweenValues(): boolean {
    const { phase } = this;
    return this.#pending === Pending.None &&
      (phase === this.afterValue() || phase === Phase.FirstKey || phase === Phase.FirstElement);
  }

  reset(): void {
    this.restart(0, 1);
  }

  /** Begins a new document, at the start of a line of the same stream. */
  restart(offset: number, line: number): void {
    this.input.reset(offset);
    this.nesting.reset();
    this.room = this.settings.token;
    this.discards = this.discardsExcess = false;
    this.pieces = null;
    this.phase = Phase.Value;
    this.#pending = offset === 0 ? Pending.Start : Pending.None;
    this.#valueStart = this.#badEnd = undefined;
    this.position.begin(line, 0);
  }

  feed(chunk: Uint8Array): void {
    // The input is about to leave a used-up chunk, whose line feeds must be counted first.
    if (this.input.at === this.input.end) this.position.catchUp();
    this.input.feed(chunk);
  }

  /** With a `fault`, the driver fails at the end even if it finds none of its own. */
  end(fault?: Fault): void {
    this.input.close();
    this.#badEnd = fault;
  }

  next(): JsonToken | null {
    return this.isTaped() ? this.takeTaped() : this.#nextOffTape();
  }

  /** Like `next()` for a caller that wants few tokens, so that scanning ahead would be wasted. */
  step(): JsonToken | null {
    const token = this.#pending === Pending.None ? this.#scan() : this.#resume();
    if (token === "number" && this.settings.bigint && !this.discards) this.checkBigint();
    return token;
  }

  /** Validates until a value ends with `depth` levels open. False if that takes more input. */
  finish(depth: number): boolean {
    do {
      if (this.isTaped()) this.takeTaped();
      else if (this.#pending === Pending.None && this.passOver(depth)) continue;
      else if (this.step() === null) return false;
    } while (this.depth > depth);
    return true;
  }

  /** Refuses the current number if it is too long for a bigint. None in the kernel's window is. */
  checkBigint(): void {
    const { from, to, offset } = this.input;
    if (to - from <= LONGEST_BIGINT || !isInteger(this)) return;
    throw this.fail(BIGINT_TOO_LONG, offset + LONGEST_BIGINT);
  }

  /** Stops for good, and returns the error to throw. `offset` must lie on the current line. */
  fail(fault: Fault, offset: number): ParseError {
    const isInValue = this.depth > 0 || this.#pending !== Pending.None;
    this.leaveTape();
    this.input.retract();
    this.#pending = Pending.Failed;
    const error = jsonError(fault, this.position.placeOf(offset), {
      isTranscoded: this.isTranscoded,
      isLine: this.settings.lines,
      valueStart: isInValue ? this.#valueStart : undefined,
    });
    return this.input.fail(error);
  }

  #noteValueStart(): void {
    if (this.depth > 0 || !this.settings.sequence) return;
    this.#valueStart = this.position.placeOf(this.input.offset);
  }

  #nextOffTape(): JsonToken | null {
    if (this.#pending !== Pending.None) return this.#resume();
    return this.#Pieces === undefined && this.fillTape() ? this.takeTaped() : this.#scan();
  }

  #scan(): JsonToken | null {
    this.leaveTape();
    const token = this.#scanChunk();
    return token === undefined ? this.#scanLaterChunks() : token;
  }

  #scanLaterChunks(): JsonToken | null {
    while (this.input.refill()) {
      const token = this.#scanChunk();
      if (token !== undefined) return token;
    }
    return this.#starve();
  }

  /**
   * Returns `undefined` at the end of the chunk. One long function, since each further call for a
   * token shows in the benchmarks; and one loop, since V8 folds no constants in a nested one.
   */
  #scanChunk(): JsonToken | null | undefined {
    const { input } = this;
    let phase = this.phase;
    const { chunk, end } = input;
    for (let { at } = input; at < end; at = at + 1 | 0) {
      const byte = chunk[at];
      if (byte <= LAST_WHITESPACE && WHITESPACE[byte] !== 0) {
        if (byte === LINE_FEED) at = this.#newLine(at);
        continue;
      }
      input.moveTo(at);
      if (phase <= Phase.Element) {
        this.phase = this.afterValue();
        if (byte === QUOTE) {
          if (this.#Pieces !== undefined && !this.discards) return this.#beginPieces();
          return this.#scalar(scanString(chunk, at, end), string, "string");
        }
        if (NUMBER_START[byte] !== 0) {
          return this.#scalar(scanNumber(chunk, at, end), number, "number");
        }
        if (byte === BEGIN_OBJECT) return this.#open("object", Phase.FirstKey);
        if (byte === BEGIN_ARRAY) return this.#open("array", Phase.FirstElement);
        if (LITERAL_START[byte] !== 0) {
          const name = byte === LETTER_T ? "true" : byte === LETTER_F ? "false" : "null";
          return this.#scalar(scanLiteral(chunk, at, end), literal, name);
        }
        if (byte === END_ARRAY && phase === Phase.FirstElement) {
          return this.close();
        }
        throw this.#misplaced(phase);
      } else if (phase === Phase.Colon) {
        if (byte !== COLON) throw this.#misplaced(phase);
        phase = Phase.Value;
      } else if (phase === Phase.AfterMember) {
        if (byte === END_OBJECT) return this.close();
        if (byte !== COMMA) throw this.#misplaced(phase);
        phase = Phase.Key;
      } else if (phase === Phase.AfterElement) {
        if (byte === END_ARRAY) return this.close();
        if (byte !== COMMA) throw this.#misplaced(phase);
        phase = Phase.Element;
      } else {
        if (byte === END_OBJECT && phase === Phase.FirstKey) return this.close();
        if (byte !== QUOTE || phase === Phase.Done) throw this.#misplaced(phase);
        this.phase = Phase.Colon;
        return this.#scalar(scanString(chunk, at, end), string, "key");
      }
    }
    input.moveTo(end);
    this.phase = phase;
  }

  /** Counts the line feed at `at`, and returns the last byte of the indentation after it. */
  #newLine(at: number): number {
    const { chunk, end } = this.input;
    this.position.count(at);
    do at = at + 1 | 0; while (at < end && chunk[at] === SPACE);
    return at - 1;
  }

  #open(token: JsonToken, first: Phase): JsonToken {
    const { input, settings } = this;
    if (this.depth === 0) this.#noteValueStart();
    if (this.depth >= settings.depth) throw this.fail(overLimit(settings, "depth"), input.offset);
    this.nesting.open(first === Phase.FirstKey);
    this.phase = first;
    input.setToken(input.start, input.start + 1);
    return token;
  }

  /** Takes the scalar that a scanner found to end at `stop`, or else asks the tables. */
  #scalar(stop: number, machine: Machine, token: JsonToken): JsonToken | null {
    if (!this.input.accept(stop, this.room)) return this.#beginWalk(machine, token);
    this.actions = marks[0];
    return token;
  }

  #beginWalk(machine: Machine, token: JsonToken): JsonToken | null {
    this.#noteValueStart();
    this.#machine = machine;
    this.#token = token;
    this.#state = FIRST_STATE;
    this.#pending = this.discards ? Pending.Passing : Pending.Matching;
    return this.#resume();
  }

  #beginPieces(): JsonToken {
    this.#noteValueStart();
    this.input.accept(this.input.at + 1, 1);
    this.pieces = new this.#Pieces!();
    this.#pending = Pending.Pieces;
    return "string";
  }

  #resume(): JsonToken | null {
    const { input } = this;
    const machine = this.#machine;
    switch (this.#pending) {
      case Pending.Matching: {
        const outcome = input.match(machine, this.room, QUIRKS);
        if (outcome === "too-long" && this.discardsExcess) return this.#passRest();
        if (!this.#isMatch(outcome, machine)) return null;
        this.actions = marks[0];
        return this.#token;
      }
      case Pending.Passing: {
        const outcome = input.pass(machine, this.#state, QUIRKS);
        this.#state = stoppedIn();
        return this.#isMatch(outcome, machine) ? this.#token : null;
      }
      case Pending.Pieces: {
        const outcome = this.pieces!.next(input, this.discards);
        if (outcome === "data") return outcome;
        if (!this.#isMatch(outcome, this.pieces!.machine)) return null;
        this.pieces = null;
        return "string-end";
      }
      case Pending.Failed:
        throw input.failure;
      default:
        return this.#start();
    }
  }

  /** Lets go of a scalar that has outgrown its room, and goes on from where the tables stopped. */
  #passRest(): JsonToken | null {
    const { input } = this, stop = stoppedAt() - input.held;
    this.#state = stoppedIn();
    if (input.held > 0) input.finishHeld(stop);
    input.moveTo(stop);
    this.#pending = Pending.Passing;
    return this.#resume();
  }

  #start(): JsonToken | null {
    const { input } = this;
    if (this.#pending === Pending.Start) {
      if (input.isExhausted()) return this.#starve();
      this.#pending = input.chunk[input.at] === Byte.FIRST_OF_MARK
        ? Pending.ByteOrderMark
        : Pending.None;
    }
    if (this.#pending === Pending.ByteOrderMark) {
      const machine = grammar.byteOrderMark;
      if (!this.#isMatch(input.match(machine, 3, 0), machine)) return null;
      this.position.begin(1, input.at);
    }
    return this.#scan();
  }

  /** Whether the tables matched, so that nothing is pending; false if they need more input. */
  #isMatch(outcome: Outcome, machine: Machine): boolean {
    if (outcome === "starved") return false;
    if (outcome === "matched") {
      this.#pending = Pending.None;
      return true;
    }
    const { input, settings } = this;
    const offset = input.offsetOf(stoppedAt());
    if (outcome === "too-long") {
      const limit = this.room < settings.token ? "value" : "token";
      throw this.fail(overLimit(settings, limit), offset - 1);
    }
    if (outcome === "cut-short") throw this.fail(cutShort(machine), offset);
    throw this.fail(refused(machine, input.bytes[stoppedAt()], offset), offset);
  }

  #starve(): null {
    const { input } = this;
    input.park();
    // A line may be blank.
    const isComplete = this.depth === 0 &&
      (this.phase === this.afterValue() || this.settings.lines);
    if (input.ended && !isComplete) throw this.fail(cutShort(this.phase), input.offset);
    if (input.ended && this.#badEnd) throw this.fail(this.#badEnd, input.base);
    return null;
  }

  #misplaced(phase: Phase): ParseError {
    const { chunk, start, offset } = this.input;
    return this.fail(misplaced(phase, chunk[start], offset, this.settings.lines), offset);
  }
}
