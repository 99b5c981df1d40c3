/**
 * Takes one token after another, by the tables alone. It keeps track of how values nest, in a phase
 * that says what may come next and a bit for each open container. Quirks are met only where strict
 * JSON would fail, so valid input takes the same steps whichever switches are on.
 */
import * as grammar from "../../../gen/json.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { BIGINT_TOO_LONG, cutShort, type Fault, overLimit } from "../errors.ts";
import type { Switch } from "../lenience.ts";
import { LONGEST_BIGINT, type Settings } from "../options.ts";
import * as Byte from "./bytes.ts";
import { Matcher } from "./matcher.ts";
import * as Pending from "./pending.ts";
import type { StringPieces } from "./pieces.ts";
import { mayBeginPreamble, Preamble } from "./preamble.ts";
import { isInteger } from "./scalars.ts";
import * as syntax from "./syntax.ts";
import type { JsonToken } from "./syntax.ts";

// Engines fold local constants into the code, which they do not do for imports. To destructure a
// module would keep all of it in a bundle.
const LITERAL_START = grammar.LITERAL_START, NUMBER_START = grammar.NUMBER_START;
const WHITESPACE = grammar.WHITESPACE;
const literal = grammar.literal, number = grammar.number, string = grammar.string;
const LINE_FEED = Byte.LINE_FEED,
  SPACE = Byte.SPACE,
  LETTER_T = Byte.LETTER_T,
  LETTER_F = Byte.LETTER_F;
const QUOTE = Byte.QUOTE, COMMA = Byte.COMMA, COLON = Byte.COLON;
const BEGIN_ARRAY = Byte.BEGIN_ARRAY, END_ARRAY = Byte.END_ARRAY;
const BEGIN_OBJECT = Byte.BEGIN_OBJECT, END_OBJECT = Byte.END_OBJECT;
const Phase = syntax.Phase, NOTHING_PENDING = Pending.NONE;
const LAST_WHITESPACE = WHITESPACE.lastIndexOf(1);

type Phase = syntax.Phase;

export class Stepper extends Matcher {
  readonly #Pieces: typeof StringPieces | undefined;
  #preamble: Preamble | null = null;

  /** With `Pieces`, strings come in pieces. It is passed in so that other bundles can drop it. */
  constructor(settings: Settings, Pieces?: typeof StringPieces) {
    super(settings);
    this.#Pieces = Pieces;
    this.#expectDocument();
  }

  reset(): void {
    this.restart(0, 1);
  }

  /** Begins a new document, at the start of a line of the same stream. */
  restart(offset: number, line: number): void {
    this.input.reset(offset);
    this.nesting.reset();
    this.discards = this.discardsExcess = this.isInRecords = false;
    this.pieces = this.mender = this.#preamble = null;
    this.pending = offset === 0 ? Pending.PREAMBLE : Pending.NONE;
    this.valueStart = this.badEnd = undefined;
    this.position.reset(line);
    this.#expectDocument();
  }

  /** With a `fault`, the driver fails at the end even if it finds none of its own. */
  end(fault?: Fault): void {
    this.input.close();
    this.badEnd = fault;
  }

  /** The next token, or `null` if that takes more input. */
  step(): JsonToken | null {
    if (this.pieces !== null) return this.nextPiece(this.pieces);
    const token = this.pending === NOTHING_PENDING ? this.#scanOn() : this.#finishPending();
    if (token === "number" && this.settings.bigint && !this.discards) this.#checkBigint();
    return token;
  }

  /** Takes the scalar that begins at the next byte. */
  protected scalar(machine: Machine, token: JsonToken): JsonToken | null {
    return this.walkScalar(machine, token, this.discards ? Pending.PASSING : Pending.MATCHING);
  }

  #expectDocument(): void {
    this.room = this.settings.token;
    // In a sequence, `Value` comes after a document, where a trailing comma may.
    this.phase = this.settings.sequence ? Phase.Element : Phase.Value;
  }

  #finishPending(): JsonToken | null {
    if (this.pending === Pending.COMMENT) return this.passComment() ? this.#scanOn() : null;
    return this.pending === Pending.PREAMBLE ? this.#start() : this.resume();
  }

  #start(): JsonToken | null {
    const { input } = this;
    if (!input.refillOrPark()) return this.#starve();
    if (this.settings.embedded || mayBeginPreamble(input.chunk[input.at])) {
      this.#preamble ??= new Preamble(this);
    }
    if (this.#preamble?.pass() === false) return this.#starve();
    this.pending = Pending.NONE;
    return this.#scanOn();
  }

  #scanOn(): JsonToken | null {
    const { input } = this;
    this.leaveTape();
    do {
      const token = this.#scanChunk();
      if (token !== undefined) return token;
    } while (input.at < input.end || input.refill());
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
          if (this.#Pieces !== undefined && !this.discards) return this.beginPieces(this.#Pieces);
          return this.scalar(string, "string");
        }
        if (NUMBER_START[byte] !== 0) {
          return this.scalar(number, "number");
        }
        if (byte === BEGIN_OBJECT) return this.#open("object", Phase.FirstKey);
        if (byte === BEGIN_ARRAY) return this.#open("array", Phase.FirstElement);
        if (LITERAL_START[byte] !== 0) {
          const name = byte === LETTER_T ? "true" : byte === LETTER_F ? "false" : "null";
          return this.scalar(literal, name);
        }
        if (byte === END_ARRAY && phase === Phase.FirstElement) {
          return this.#close();
        }
        return this.#stray(phase);
      } else if (phase === Phase.Colon) {
        if (byte !== COLON) return this.#stray(phase);
        phase = Phase.Value;
      } else if (phase === Phase.AfterMember) {
        if (byte === END_OBJECT) return this.#close();
        if (byte !== COMMA) return this.#stray(phase);
        phase = Phase.Key;
      } else if (phase === Phase.AfterElement) {
        if (byte === END_ARRAY) return this.#close();
        if (byte !== COMMA) return this.#stray(phase);
        phase = Phase.Element;
      } else {
        if (byte === END_OBJECT && phase === Phase.FirstKey) return this.#close();
        if (byte !== QUOTE || phase === Phase.Done) return this.#stray(phase);
        this.phase = Phase.Colon;
        return this.scalar(string, "key");
      }
    }
    input.moveTo(end);
    this.phase = phase;
  }

  /** Takes a byte that strict JSON does not allow in `phase`, if a switch does. */
  #stray(phase: Phase): JsonToken | null | undefined {
    const { input, settings } = this, byte = input.chunk[input.at];
    this.phase = phase;
    if (this.depth === 0) this.valueStart = undefined;
    if (phase === Phase.Done && settings.embedded) {
      this.position.countUpTo(input.end);
      return void input.moveTo(input.end);
    }
    const remedy = this.#switchFor(byte);
    if (remedy === undefined || !settings.lenient.has(remedy)) return this.misplaced(remedy);
    if (remedy === "nonFinite") return this.walkScalar(number, "number", Pending.WORD);
    if (remedy === "comments") return this.passComment() ? undefined : null;
    if (this.depth > 0) {
      this.mender?.dropComma(input.at);
      return this.#close();
    }
    this.isInRecords ||= remedy === "recordSeparators" && settings.sequence;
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
    if (this.depth === 0) this.noteValueStart();
    if (this.depth >= settings.depth) throw this.fail(overLimit(settings, "depth"), input.offset);
    this.nesting.open(first === Phase.FirstKey);
    this.phase = first;
    input.setToken(input.start, input.start + 1);
    return token;
  }

  /** Takes the bracket at `input.start`, which ends the open container. */
  #close(): JsonToken {
    const { input } = this, token = this.nesting.isInObject ? "object-end" : "array-end";
    this.nesting.close();
    this.phase = this.afterValue();
    input.setToken(input.start, input.start + 1);
    return token;
  }

  /** Refuses the current number if it is too long for a bigint. None in the kernel's window is. */
  #checkBigint(): void {
    const { from, to, offset } = this.input;
    if (to - from <= LONGEST_BIGINT || !isInteger(this)) return;
    throw this.fail(BIGINT_TOO_LONG, offset + LONGEST_BIGINT);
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
    if (this.badEnd) throw this.fail(this.badEnd, input.base);
    return null;
  }
}
