/**
 * Steps through JSON: the grammars find the scalars, and this keeps track of how they nest, in a
 * phase that says what may come next and a bit for each open container.
 *
 * A token comes from the first of three that has it: the kernel's tape, a generated scanner, or the
 * tables. The first two give up on whatever is cut, rare or bad, so only the tables go on from one
 * chunk to the next, and only they and `#scanChunk` find errors. Quirks are met only where strict
 * JSON would fail, so valid input takes the same steps whichever switches are on.
 */
import * as grammar from "../../../gen/json.ts";
import { FIRED as FIRED_REGISTER, type Machine, marks as registers } from "../../../gen/runtime.ts";
import type { ParseError } from "../../core/error.ts";
import type { Outcome } from "../../core/input.ts";
import {
  beginWalk,
  endWalk,
  FIRST_STATE,
  isTerminal,
  leadsOn,
  mayEnd,
  refusedActions,
  stoppedAt,
  stoppedIn,
  walk,
} from "../../core/walk.ts";
import { describeBinary, MAGICS, mayBeginBinary } from "../binary_formats.ts";
import { Cursor } from "./cursor.ts";
import {
  BIGINT_TOO_LONG,
  binary,
  cutShort,
  type Fault,
  jsonError,
  misplaced,
  notNumeral,
  overLimit,
  type Place,
  refused,
} from "../errors.ts";
import { SIGNS } from "../hints.ts";
import type { Switch } from "../lenience.ts";
import { LONGEST_BIGINT, type Settings } from "../options.ts";
import { lookAhead, rewind } from "./lookahead.ts";
import { type Mender, needsMending } from "./mend.ts";
import type { StringPieces } from "./pieces.ts";
import { Prose } from "./prose.ts";
import { isInteger } from "./scalars.ts";
import * as syntax from "./syntax.ts";
import * as Byte from "./bytes.ts";
import type { JsonToken } from "./syntax.ts";

// Engines fold local constants into the code, which they do not do for imports. To destructure a
// module would keep all of it in a bundle.
const LITERAL_START = grammar.LITERAL_START, NUMBER_START = grammar.NUMBER_START;
const WHITESPACE = grammar.WHITESPACE;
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
const marks = registers, FIRED = FIRED_REGISTER;
const LAST_WHITESPACE = WHITESPACE.lastIndexOf(1);
const NON_FINITE = 1 << grammar.QUIRK_NON_FINITE, CONTROL_BYTE = 1 << grammar.QUIRK_CONTROL_BYTE;

type Phase = syntax.Phase;
export type { JsonToken };

/** What must be finished before the next token can be looked for. */
const enum Pending {
  None,
  Start,
  ByteOrderMark,
  /** The text before an embedded value. */
  Prose,
  /** A scalar that is carried from chunk to chunk. */
  Matching,
  /** A scalar that is checked and dropped. */
  Passing,
  Pieces,
  /** A word that may be NaN or Infinity. */
  Word,
  Comment,
  /** An error that waits for a few more bytes, which may explain it. */
  Refusing,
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
  /** Is told of each quirk that strict JSON has another form for. */
  mender: Mender | null = null;
  /** The input has failed because it is no text at all, so no later line is worth reading. */
  isBinary = false;

  readonly #Pieces: Manner["Pieces"];
  #pending = Pending.Start;
  /** The scalar that the tables are in the middle of. */
  #machine = string;
  #token: JsonToken = "string";
  #state = FIRST_STATE;
  #scalarOffset = -0;
  #prose: Prose | null = null;
  /** Throws the error that is waiting, or returns `null` if that takes more input. */
  #refusal: (() => null) | null = null;
  /** An RS has come, so a number or a name that ends the input may be cut off (RFC 7464 §2.4). */
  #isInRecords = false;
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
    this.discards = this.discardsExcess = this.#isInRecords = false;
    this.pieces = this.mender = null;
    // In a sequence, `Value` comes after a document, where a trailing comma may.
    this.phase = this.settings.sequence ? Phase.Element : Phase.Value;
    this.#pending = offset === 0 ? Pending.Start : Pending.None;
    this.#valueStart = this.#badEnd = undefined;
    this.position.reset(line);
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

  /** Stops for good, and returns the error to throw. `offset` must lie in the current token, or on the current line. */
  fail(fault: Fault, offset: number): ParseError {
    const isInValue = this.depth > 0 || this.#pending !== Pending.None;
    const { input, settings } = this;
    this.leaveTape();
    const tokensSpanLines = settings.lenient.has("controlBytes") && !settings.lines;
    if (tokensSpanLines && offset >= input.offset) this.position.countToken(offset - input.offset);
    input.retract();
    this.#pending = Pending.Failed;
    const error = jsonError(fault, this.position.placeOf(offset), {
      isTranscoded: this.isTranscoded,
      isLine: settings.lines,
      valueStart: isInValue ? this.#valueStart : undefined,
    });
    return input.fail(error);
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
    return token === undefined ? this.#scanOn() : token;
  }

  #scanOn(): JsonToken | null {
    const { input } = this;
    while (input.at < input.end || input.refill()) {
      const token = this.#scanChunk();
      if (token !== undefined) return token;
    }
    return this.#starve();
  }

  /**
   * Returns `undefined` at the end of the chunk, or after a quirk that is no token. One long
   * function, since each further call for a token shows in the benchmarks; and one loop, since V8
   * folds no constants in a nested one.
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
        return this.#stray(phase);
      } else if (phase === Phase.Colon) {
        if (byte !== COLON) return this.#stray(phase);
        phase = Phase.Value;
      } else if (phase === Phase.AfterMember) {
        if (byte === END_OBJECT) return this.close();
        if (byte !== COMMA) return this.#stray(phase);
        phase = Phase.Key;
      } else if (phase === Phase.AfterElement) {
        if (byte === END_ARRAY) return this.close();
        if (byte !== COMMA) return this.#stray(phase);
        phase = Phase.Element;
      } else {
        if (byte === END_OBJECT && phase === Phase.FirstKey) return this.close();
        if (byte !== QUOTE || phase === Phase.Done) return this.#stray(phase);
        this.phase = Phase.Colon;
        return this.#scalar(scanString(chunk, at, end), string, "key");
      }
    }
    input.moveTo(end);
    this.phase = phase;
  }

  /** Takes a byte that strict JSON does not allow in `phase`, if a switch does. */
  #stray(phase: Phase): JsonToken | null | undefined {
    const { input, settings } = this, byte = input.chunk[input.at];
    this.phase = phase;
    if (this.depth === 0) this.#valueStart = undefined;
    if (phase === Phase.Done && settings.embedded) {
      this.position.countUpTo(input.end);
      return void input.moveTo(input.end);
    }
    const remedy = this.#switchFor(byte);
    if (remedy === undefined || !settings.lenient.has(remedy)) return this.#misplaced(remedy);
    if (remedy === "nonFinite") return this.#beginWalk(number, "number", Pending.Word);
    if (remedy === "comments") {
      this.#pending = Pending.Comment;
      this.#state = FIRST_STATE;
      return this.#passComment() ? undefined : null;
    }
    if (this.depth > 0) {
      this.mender?.dropComma(input.at);
      return this.close();
    }
    this.#isInRecords ||= remedy === "recordSeparators" && settings.sequence;
    this.phase = Phase.Element;
    input.moveTo(input.at + 1);
  }

  /** The switch that lets `byte` begin something in the current phase. */
  #switchFor(byte: number): Switch | undefined {
    const { phase, settings: { sequence, lines } } = this, isBeforeValue = phase <= Phase.Element;
    if (byte === Byte.SLASH) return "comments";
    if (isBeforeValue && grammar.NON_FINITE_START[byte] !== 0) return "nonFinite";
    const isTrailing = this.depth === 0
      ? byte === COMMA && sequence && phase === Phase.Value
      : byte === END_ARRAY && phase === Phase.Element || byte === END_OBJECT && phase === Phase.Key;
    if (isTrailing) return "trailingCommas";
    const isBeforeRecord = this.depth === 0 && isBeforeValue && (sequence || lines);
    if (isBeforeRecord && grammar.RECORD_SEPARATOR[byte] !== 0) return "recordSeparators";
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
    if (!this.input.accept(stop, this.room)) {
      return this.#beginWalk(machine, token, this.discards ? Pending.Passing : Pending.Matching);
    }
    this.actions = marks[FIRED];
    return token;
  }

  #beginWalk(machine: Machine, token: JsonToken, pending: Pending): JsonToken | null {
    this.#beginScalar(machine, token, pending);
    return this.#resume();
  }

  #beginPieces(): JsonToken | null {
    const { input } = this, room = this.settings.pieces ? Infinity : this.room;
    if (room < 1) return this.#beginWalk(string, "string", Pending.Matching);
    this.#beginScalar(string, "string-end", Pending.Pieces);
    input.setToken(input.at, input.at + 1);
    this.pieces = new this.#Pieces!(input, room);
    return "string";
  }

  #beginScalar(machine: Machine, token: JsonToken, pending: Pending): void {
    this.#noteValueStart();
    this.#scalarOffset = this.input.offset;
    this.#machine = machine;
    this.#token = token;
    this.#state = FIRST_STATE;
    this.#pending = pending;
    this.actions = 0;
  }

  #resume(): JsonToken | null {
    switch (this.#pending) {
      case Pending.Pieces:
        return this.#nextPiece(this.pieces!);
      case Pending.Matching:
        return this.#match();
      case Pending.Passing:
        return this.#endScalar(this.#pass(this.#machine));
      case Pending.Word:
        return this.#matchWord();
      case Pending.Comment:
        return this.#passComment() ? this.#scan() : null;
      case Pending.Refusing:
        return this.#refusal!();
      case Pending.Failed:
        throw this.input.failure;
      default:
        return this.#start();
    }
  }

  #nextPiece(pieces: StringPieces): JsonToken | null {
    const { input } = this;
    if (this.discards && !pieces.isClosed) {
      this.pieces = null;
      return this.#passFrom(pieces.state);
    }
    const outcome = pieces.next(input, this.settings.lenient.refused);
    if (outcome === "starved") return null;
    this.actions = pieces.actions;
    if (outcome !== "data") this.pieces = null;
    else if (this.actions & CONTROL_BYTE) this.position.countToken(input.at - input.start);
    return outcome === "data" ? outcome : this.#endScalar(outcome);
  }

  #match(): JsonToken | null {
    const { input } = this;
    const outcome = input.match(this.#machine, this.room, this.settings.lenient.refused);
    if (outcome === "starved") return null;
    this.actions = marks[FIRED];
    if (this.actions & CONTROL_BYTE) this.position.countToken(stoppedAt() - input.from);
    if (outcome !== "too-long" || !this.discardsExcess) return this.#endScalar(outcome);
    // The scalar has outgrown its room, so it is let go.
    const stop = stoppedAt() - input.held;
    if (input.held > 0) input.finishHeld(stop);
    input.moveTo(stop);
    return this.#passFrom(stoppedIn());
  }

  /** Any other word, such as None, is refused from its first letter, as it is without the switch. */
  #matchWord(): JsonToken | null {
    const room = this.discards ? "Infinity".length : this.room;
    const outcome = this.input.match(number, room, this.settings.lenient.refused);
    if (outcome === "refused" && !mayEnd(number)) return this.#misplaced();
    if (outcome === "matched") this.phase = this.afterValue();
    this.actions = NON_FINITE;
    return this.#endScalar(outcome);
  }

  #passFrom(state: number): JsonToken | null {
    this.#state = state;
    this.#pending = Pending.Passing;
    return this.#resume();
  }

  #passComment(): boolean {
    return this.#isMatch(this.#pass(grammar.comment), grammar.comment);
  }

  /** Like `input.match`, for what nobody will read: it is consumed as it comes, and never held. */
  #pass(machine: Machine): Outcome {
    const { input } = this, isComment = machine === grammar.comment;
    for (;;) {
      const hasBytes = input.refillOrPark(), { chunk, at, end } = input;
      beginWalk(this.#state);
      const stop = walk(machine, chunk, at, end, 0, this.settings.lenient.refused);
      this.#state = stoppedIn();
      if (isComment || marks[FIRED] & CONTROL_BYTE) this.position.countUpTo(stop);
      if (!isComment) this.actions |= marks[FIRED];
      else if (hasBytes) this.mender?.dropComment(at, stop);
      input.moveTo(stop);
      if (!hasBytes) return !input.ended ? "starved" : endWalk(machine) ? "matched" : "cut-short";
      if (isTerminal(machine)) return "matched";
      if (stop === end) continue;
      return leadsOn(machine, chunk[stop]) || !endWalk(machine) ? "refused" : "matched";
    }
  }

  #endScalar(outcome: Outcome): JsonToken | null {
    const { input, actions } = this, machine = this.#machine;
    if (!this.#isMatch(outcome, machine)) return null;
    // Only the end of the input can have ended it, and `12` may be the start of `1250`.
    if (machine !== string && input.at === input.end) this.#checkLastScalar();
    if (needsMending(actions)) {
      this.mender?.mendString(input.at, input.base + input.at - this.#scalarOffset);
    }
    return this.#token;
  }

  #checkLastScalar(): void {
    const fault = this.depth > 0
      ? cutShort(this.phase)
      : this.#isInRecords
      ? cutShort("LF")
      : this.#badEnd;
    if (fault) throw this.fail(fault, this.input.base + this.input.at);
  }

  #start(): JsonToken | null {
    const { input, settings } = this;
    if (this.#pending === Pending.Start) {
      if (!input.refillOrPark()) return this.#starve();
      if ((input.held > 0 || mayBeginBinary(input.chunk[input.at])) && !this.#isText()) return null;
      this.#prose = settings.embedded
        ? new Prose(input, this.position, settings.lenient.refused)
        : null;
      const hasMark = input.chunk[input.at] === Byte.FIRST_OF_MARK;
      this.#pending = hasMark ? Pending.ByteOrderMark : Pending.Prose;
    }
    if (this.#pending === Pending.ByteOrderMark) {
      const machine = grammar.byteOrderMark, outcome = input.match(machine, 3, 0);
      // Text may begin with another character that has the mark's first byte.
      if (outcome === "refused" && settings.embedded) rewind(input);
      else if (this.#isMatch(outcome, machine)) this.position.begin(1, input.at);
      else return null;
      this.#pending = Pending.Prose;
    }
    if (this.#prose?.reachValue() === false) return this.#starve();
    this.#pending = Pending.None;
    return this.#scan();
  }

  /** Fails if the input begins as a binary format does. False if that takes more input to tell. */
  #isText(): boolean {
    const start = lookAhead(this.input, 0, MAGICS);
    if (start === null) return false;
    const format = describeBinary(start);
    this.isBinary = format !== undefined;
    if (format) throw this.fail(binary(format, start.charCodeAt(0)), 0);
    rewind(this.input);
    return true;
  }

  /** Whether the tables matched, so that nothing is pending; false if they need more input. */
  #isMatch(outcome: Outcome, machine: Machine): boolean {
    if (outcome === "starved") return false;
    if (outcome === "matched") {
      this.#pending = Pending.None;
      return true;
    }
    const { input, settings } = this, quirks = settings.lenient.refused;
    const offset = input.offsetOf(stoppedAt());
    if (outcome === "too-long") {
      const limit = this.room < settings.token ? "value" : "token";
      throw this.fail(overLimit(settings, limit), offset - 1);
    }
    if (outcome === "cut-short") throw this.fail(cutShort(machine), offset);
    const byte = input.bytes[stoppedAt()];
    if (refusedActions(machine, byte, quirks) !== NON_FINITE) {
      throw this.fail(refused(machine, quirks, byte, offset), offset);
    }
    this.#refuse(offset, notNumeral);
    return false;
  }

  #starve(): null {
    const { input, settings } = this;
    input.park();
    if (!input.ended) return null;
    if (settings.embedded) {
      if (this.phase === Phase.Done) return null;
      if (this.depth === 0) throw this.fail(cutShort("an object or an array"), input.offset);
    }
    // A line may be blank.
    const isComplete = this.depth === 0 &&
      (this.phase === Phase.Done || settings.sequence || settings.lines);
    if (!isComplete) throw this.fail(cutShort(this.phase), input.offset);
    if (this.#badEnd) throw this.fail(this.#badEnd, input.base);
    return null;
  }

  #misplaced(remedy?: Switch): null {
    const { offset } = this.input;
    return this.#refuse(offset, (ahead) => misplaced(this, ahead, offset, remedy));
  }

  /** Fails at `offset` as soon as enough has come from there on to `explain` why. */
  #refuse(offset: number, explain: (ahead: string) => Fault): null {
    this.#pending = Pending.Refusing;
    this.#refusal = () => {
      const ahead = lookAhead(this.input, offset, SIGNS);
      if (ahead !== null) throw this.fail(explain(ahead), offset);
      return null;
    };
    return this.#refusal();
  }
}
