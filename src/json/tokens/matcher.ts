/**
 * Runs the tables on one scalar or comment, over any number of chunks. That is the way of whatever
 * is cut, rare, quirky or bad.
 */
import * as grammar from "../../../gen/json.ts";
import type { Machine } from "../../../gen/runtime.ts";
import type { Outcome } from "../../core/input.ts";
import {
  beginWalk,
  endWalk,
  fired,
  firedActions,
  FIRST_STATE,
  isTerminal,
  leadsOn,
  mayEnd,
  refusedActions,
  stoppedAt,
  stoppedIn,
  walk,
} from "../../core/walk.ts";
import { cutShort, type Fault, misplaced, notNumeral, overLimit, refused } from "../errors.ts";
import { SIGNS } from "../hints.ts";
import type { Switch } from "../lenience.ts";
import { Cursor } from "./cursor.ts";
import { lookAhead } from "./lookahead.ts";
import { type Mender, needsMending } from "./mend.ts";
import * as Pending from "./pending.ts";
import type { StringPieces } from "./pieces.ts";
import type { JsonToken } from "./syntax.ts";

const comment = grammar.comment, number = grammar.number, string = grammar.string;
const MATCHING = Pending.MATCHING, SPANS_LINES = grammar.SPANS_LINES;
const CONTROL_BYTE = grammar.QUIRK_CONTROL_BYTE, NON_FINITE = grammar.QUIRK_NON_FINITE;

export class Matcher extends Cursor {
  /** A scalar that outgrows `room` is no error: it is dropped, and comes as an empty token. */
  discardsExcess = false;
  /** Is told of each quirk that strict JSON has another form for. */
  mender: Mender | null = null;
  /** How many there have been. */
  comments = 0;

  /** An RS has come, so a number or a name that ends the input may be cut off (RFC 7464 §2.4). */
  protected isInRecords = false;
  /** What is wrong with the end of the input, even if the text is complete there. */
  protected badEnd: Fault | undefined;

  /** The scalar that the tables are in the middle of. */
  #machine = string;
  #token: JsonToken = "string";
  #state = FIRST_STATE;
  #offset = -0;
  /** Throws the error that is waiting, or returns `null` if that takes more input. */
  #refusal: (() => null) | null = null;

  /** Reads the scalar that begins at the next byte, in the manner of `pending`. */
  protected walkScalar(machine: Machine, token: JsonToken, pending: number): JsonToken | null {
    this.#begin(machine, token, pending);
    return pending === MATCHING ? this.#match() : this.resume();
  }

  protected beginPieces(Pieces: typeof StringPieces): JsonToken | null {
    const { input } = this, room = this.settings.pieces ? Infinity : this.room;
    if (room < 1) return this.walkScalar(string, "string", MATCHING);
    this.#begin(string, "string-end", Pending.PIECES);
    input.setToken(input.at, input.at + 1);
    this.pieces = new Pieces(room);
    return "string";
  }

  /** Begins or goes on with a comment. False if its end takes more input. */
  protected passComment(): boolean {
    if (this.pending === Pending.NONE) {
      this.#state = FIRST_STATE;
      this.comments++;
    }
    this.pending = Pending.COMMENT;
    return this.#isMatch(this.#pass(comment), comment);
  }

  /** Goes on with the scalar or the error that is pending. */
  protected resume(): JsonToken | null {
    switch (this.pending) {
      case MATCHING:
        return this.#match();
      case Pending.PASSING:
        return this.#endScalar(this.#pass(this.#machine));
      case Pending.WORD:
        return this.#matchWord();
      case Pending.REFUSING:
        return this.#refusal!();
      default:
        throw this.input.failure;
    }
  }

  /** Refuses the next byte, which no token may begin with here. A `remedy` would allow it. */
  protected misplaced(remedy?: Switch): null {
    const { offset } = this.input;
    return this.#refuse(offset, (ahead) => misplaced(this, ahead, offset, remedy));
  }

  #begin(machine: Machine, token: JsonToken, pending: number): void {
    this.noteValueStart();
    this.#offset = this.input.offset;
    this.#machine = machine;
    this.#token = token;
    this.#state = FIRST_STATE;
    this.pending = pending;
    this.actions = 0;
  }

  protected nextPiece(pieces: StringPieces): JsonToken | null {
    const { input } = this;
    if (this.discards && !pieces.isClosed) {
      this.pieces = null;
      return this.#passFrom(pieces.state);
    }
    const outcome = pieces.next(input, this.settings.lenient.refused);
    if (outcome === "starved") return null;
    this.actions |= pieces.actions;
    if (outcome === "data") {
      if (pieces.actions & 1 << CONTROL_BYTE) this.position.countToken(input.at - input.start);
      return outcome;
    }
    this.pieces = null;
    return this.#endScalar(outcome);
  }

  #match(): JsonToken | null {
    const { input } = this;
    const outcome = input.match(this.#machine, this.room, this.settings.lenient.refused);
    if (outcome === "starved") return null;
    this.actions = firedActions();
    if (fired(CONTROL_BYTE)) this.position.countToken(stoppedAt() - input.from);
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
    if (outcome === "refused" && !mayEnd(number)) return this.misplaced();
    if (outcome === "matched") this.phase = this.afterValue();
    this.actions = 1 << NON_FINITE;
    return this.#endScalar(outcome);
  }

  #passFrom(state: number): JsonToken | null {
    this.#state = state;
    this.pending = Pending.PASSING;
    return this.resume();
  }

  /** Like `input.match`, for what nobody will read: it is consumed as it comes, and never held. */
  #pass(machine: Machine): Outcome {
    const { input } = this, isComment = machine === comment;
    for (;;) {
      const hasBytes = input.refillOrPark(), { chunk, at, end } = input;
      beginWalk(this.#state);
      const stop = walk(machine, chunk, at, end, 0, this.settings.lenient.refused);
      this.#state = stoppedIn();
      if (fired(isComment ? SPANS_LINES : CONTROL_BYTE)) this.position.countUpTo(stop);
      if (!isComment) this.actions |= firedActions();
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
      this.mender?.mendString(input.at, input.base + input.at - this.#offset);
    }
    return this.#token;
  }

  #checkLastScalar(): void {
    const isCut = this.depth > 0 || this.isInRecords;
    const fault = isCut ? cutShort(this.depth > 0 ? this.phase : "LF") : this.badEnd;
    if (fault) throw this.fail(fault, this.input.base + this.input.at);
  }

  /** Whether the tables matched, so that nothing is pending; false if they need more input. */
  #isMatch(outcome: Outcome, machine: Machine): boolean {
    if (outcome === "starved") return false;
    if (outcome === "matched") {
      this.pending = Pending.NONE;
      return true;
    }
    const { input, settings } = this, quirks = settings.lenient.refused;
    const offset = input.offsetOf(stoppedAt());
    if (outcome === "too-long") {
      const limit = this.room < settings.token ? "value" : "token";
      throw this.fail(overLimit(settings, limit), offset - 1);
    }
    if (outcome === "cut-short") throw this.fail(cutShort(machine), offset);
    const byte = input.bytes[stoppedAt()], needed = refusedActions(machine, byte, quirks);
    // RS shows that a record was cut off only to a reader of such records.
    const isStray = needed === 1 << grammar.QUIRK_RUN_ON && grammar.RECORD_SEPARATOR[byte] !== 0 &&
      !settings.lenient.has("recordSeparators") && this.pending !== Pending.WORD;
    if (isStray) throw this.fail(misplaced(this, String.fromCharCode(byte), offset), offset);
    if (needed !== 1 << NON_FINITE) {
      throw this.fail(refused(machine, quirks, byte, offset), offset);
    }
    this.#refuse(offset, notNumeral);
    return false;
  }

  /** Fails at `offset` as soon as enough has come from there on to `explain` why. */
  #refuse(offset: number, explain: (ahead: string) => Fault): null {
    this.pending = Pending.REFUSING;
    this.#refusal = () => {
      const ahead = lookAhead(this.input, offset, SIGNS);
      if (ahead !== null) throw this.fail(explain(ahead), offset);
      return null;
    };
    return this.#refusal();
  }
}
