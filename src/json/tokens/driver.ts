/**
 * Steps through JSON: the grammars find the scalars, and this keeps track of how they nest. A token
 * comes from the first of three that has it: the kernel's tape, a generated scanner, or the tables.
 */
import * as grammar from "../../../gen/json.ts";
import { type Machine, marks as registers } from "../../../gen/runtime.ts";
import type { ParseError } from "../../core/error.ts";
import type { Outcome } from "../../core/input.ts";
import { FIRST_STATE, stoppedAt, stoppedIn } from "../../core/walk.ts";
import { Cursor } from "./cursor.ts";
import {
  cutShort,
  type Fault,
  jsonError,
  misplaced,
  overLimit,
  type Place,
  refused,
} from "../errors.ts";
import type { Settings } from "../options.ts";
import { StringPieces } from "./pieces.ts";
import * as syntax from "./syntax.ts";
import type { JsonToken } from "./syntax.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { LITERAL_START, NUMBER_START, QUIRKS, WHITESPACE } = grammar;
const { literal, number, string, scanLiteral, scanNumber, scanString } = grammar;
const { Byte, Phase } = syntax;
const marks = registers;
const LAST_WHITESPACE = WHITESPACE.lastIndexOf(1);

type Phase = syntax.Phase;
export type { JsonToken };

/** What has to be seen to before the next token can be looked for. */
const enum Detour {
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

export class Driver extends Cursor {
  /** The string that is being read in pieces. */
  pieces: StringPieces | null = null;
  /** The bytes were UTF-16 once, so an error must not name them. */
  isTranscoded = false;

  #detour = Detour.Start;
  /** The scalar that the tables are in the middle of. */
  #machine = string;
  #token: JsonToken = "string";
  #state = FIRST_STATE;
  #failure: ParseError | null = null;

  /** In a sequence, where the latest value began that the scanners did not take in one step. */
  #valueStart: Place | undefined;

  constructor(settings: Settings) {
    super(settings);
    this.reset();
  }

  /** Whether the driver is between tokens, and has nothing to see to first. */
  get isAtRest(): boolean {
    return this.#detour === Detour.None;
  }

  reset(): void {
    this.restart(0, 1);
  }

  /** Begins a new document, at the start of a line of the same stream. */
  restart(offset: number, line: number): void {
    this.input.reset();
    this.input.base = offset;
    this.nesting.reset();
    this.room = this.settings.token;
    this.discards = false;
    this.pieces = this.#failure = null;
    this.phase = Phase.Value;
    this.#detour = offset === 0 ? Detour.Start : Detour.None;
    this.#valueStart = undefined;
    this.position.begin(line, 0);
  }

  next(): JsonToken | null {
    return this.isTaped() ? this.takeTaped() : this.#nextOffTape();
  }

  /** Pulls tokens until a value ends with `depth` levels open. False if that takes more input. */
  finish(depth: number): boolean {
    do {
      if (!(this.isAtRest && this.passOver(depth)) && this.next() === null) return false;
    } while (this.depth > depth);
    return true;
  }

  /** Stops for good, and returns the error to throw. `offset` must lie on the current line. */
  fail(fault: Fault, offset: number): ParseError {
    const isInValue = this.depth > 0 || this.#detour !== Detour.None;
    this.leaveTape();
    this.input.retract();
    this.#detour = Detour.Failed;
    return this.#failure = jsonError(fault, this.position.placeOf(offset), {
      isTranscoded: this.isTranscoded,
      isLine: this.settings.lines,
      valueStart: isInValue ? this.#valueStart : undefined,
    });
  }

  #noteValueStart(): void {
    if (this.depth > 0 || !this.settings.sequence) return;
    this.#valueStart = this.position.placeOf(this.input.offset);
  }

  #nextOffTape(): JsonToken | null {
    if (this.#detour !== Detour.None) return this.#resume();
    return !this.settings.pieces && this.fillTape() ? this.takeTaped() : this.#scan();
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
        if (byte === Byte.LineFeed) at = this.#newLine(at);
        continue;
      }
      input.start = at;
      if (phase <= Phase.Element) {
        this.phase = this.afterValue();
        if (byte === Byte.Quote) {
          if (this.settings.pieces && !this.discards) return this.#beginPieces();
          return this.#scalar(scanString(chunk, at, end), string, "string");
        }
        if (NUMBER_START[byte] !== 0) {
          return this.#scalar(scanNumber(chunk, at, end), number, "number");
        }
        if (byte === Byte.BeginObject) return this.#open("object", Phase.FirstKey);
        if (byte === Byte.BeginArray) return this.#open("array", Phase.FirstElement);
        if (LITERAL_START[byte] !== 0) {
          const name = byte === Byte.T ? "true" : byte === Byte.F ? "false" : "null";
          return this.#scalar(scanLiteral(chunk, at, end), literal, name);
        }
        if (byte === Byte.EndArray && phase === Phase.FirstElement) {
          return this.close();
        }
        throw this.#misplaced(phase);
      } else if (phase === Phase.Colon) {
        if (byte !== Byte.Colon) throw this.#misplaced(phase);
        phase = Phase.Value;
      } else if (phase === Phase.AfterMember) {
        if (byte === Byte.EndObject) return this.close();
        if (byte !== Byte.Comma) throw this.#misplaced(phase);
        phase = Phase.Key;
      } else if (phase === Phase.AfterElement) {
        if (byte === Byte.EndArray) return this.close();
        if (byte !== Byte.Comma) throw this.#misplaced(phase);
        phase = Phase.Element;
      } else {
        if (byte === Byte.EndObject && phase === Phase.FirstKey) return this.close();
        if (byte !== Byte.Quote || phase === Phase.Done) throw this.#misplaced(phase);
        this.phase = Phase.Colon;
        return this.#scalar(scanString(chunk, at, end), string, "key");
      }
    }
    input.at = end;
    this.phase = phase;
  }

  /** Counts the line feed at `at`, and returns the last byte of the indentation after it. */
  #newLine(at: number): number {
    const { chunk, end } = this.input;
    this.position.count(at);
    do at = at + 1 | 0; while (at < end && chunk[at] === Byte.Space);
    return at - 1;
  }

  #open(token: JsonToken, first: Phase): JsonToken {
    const { input, settings } = this;
    if (this.depth === 0) this.#noteValueStart();
    if (this.depth >= settings.depth) throw this.fail(overLimit(settings, "depth"), input.offset);
    this.nesting.open(first === Phase.FirstKey);
    this.phase = first;
    input.at = input.start + 1;
    return token;
  }

  /** Takes the scalar that a scanner found to end at `stop`, or else asks the tables. */
  #scalar(stop: number, machine: Machine, token: JsonToken): JsonToken | null {
    const { input } = this;
    if (stop < 0 || stop - input.start > this.room) return this.#beginWalk(machine, token);
    input.at = stop;
    this.actions = marks[0];
    return token;
  }

  #beginWalk(machine: Machine, token: JsonToken): JsonToken | null {
    this.#noteValueStart();
    this.input.at = this.input.start;
    this.#machine = machine;
    this.#token = token;
    this.#state = FIRST_STATE;
    this.#detour = this.discards ? Detour.Passing : Detour.Matching;
    return this.#resume();
  }

  #beginPieces(): JsonToken {
    this.#noteValueStart();
    this.input.at = this.input.start + 1;
    this.pieces = new StringPieces();
    this.#detour = Detour.Pieces;
    return "string";
  }

  #resume(): JsonToken | null {
    const { input } = this;
    const machine = this.#machine;
    switch (this.#detour) {
      case Detour.Matching:
        if (!this.#isMatch(input.match(machine, this.room, QUIRKS), machine)) return null;
        this.actions = marks[0];
        return this.#token;
      case Detour.Passing: {
        const outcome = input.pass(machine, this.#state, QUIRKS);
        this.#state = stoppedIn();
        return this.#isMatch(outcome, machine) ? this.#token : null;
      }
      case Detour.Pieces: {
        const outcome = this.pieces!.next(input, this.discards);
        if (outcome === "data") return outcome;
        if (!this.#isMatch(outcome, grammar.characters)) return null;
        this.pieces = null;
        return "string-end";
      }
      case Detour.Failed:
        throw this.#failure;
      default:
        return this.#start();
    }
  }

  #start(): JsonToken | null {
    const { input } = this;
    if (this.#detour === Detour.Start) {
      if (input.isExhausted()) return this.#starve();
      this.#detour = input.chunk[input.at] === Byte.FirstOfMark
        ? Detour.ByteOrderMark
        : Detour.None;
    }
    if (this.#detour === Detour.ByteOrderMark) {
      const machine = grammar.byteOrderMark;
      if (!this.#isMatch(input.match(machine, 3, 0), machine)) return null;
      this.position.begin(1, input.at);
    }
    return this.#scan();
  }

  /** Whether the tables matched, which ends the detour; false if they need more input. */
  #isMatch(outcome: Outcome, machine: Machine): boolean {
    if (outcome === "starved") return false;
    if (outcome === "matched") {
      this.#detour = Detour.None;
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
    return null;
  }

  #misplaced(phase: Phase): ParseError {
    const { chunk, start, offset } = this.input;
    return this.fail(misplaced(phase, chunk[start], offset, this.settings.lines), offset);
  }
}
