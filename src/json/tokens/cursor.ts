/** A place in a JSON text, and the error that stops there. See driver.ts for what moves it on. */
import type { ParseError } from "../../core/error.ts";
import { Input } from "../../core/input.ts";
import { type Fault, jsonError, type Place } from "../errors.ts";
import type { Settings } from "../options.ts";
import { Nesting } from "./nesting.ts";
import * as Pending from "./pending.ts";
import type { StringPieces } from "./pieces.ts";
import { Position } from "./position.ts";
import { Phase } from "./syntax.ts";

export class Cursor {
  readonly input: Input = new Input();
  readonly position: Position = new Position(this.input);
  readonly settings: Settings;
  /** The actions that fired in the latest scalar. */
  actions = 0;
  /** How long the next scalar may be. Whoever builds it may lower this to the `value` limit. */
  room = 0;
  /** Nobody will read the next scalar, so it need not be held and may be of any length. */
  discards = false;
  phase: Phase = Phase.Value;
  /** The string that is being read in pieces. */
  pieces: StringPieces | null = null;
  /** The bytes were UTF-16 once, so an error must not name them. */
  isTranscoded = false;
  /** The input has failed because it is no text at all, so no later line is worth reading. */
  isBinary = false;

  protected readonly nesting: Nesting = new Nesting();
  protected pending: number = Pending.PREAMBLE;
  /** In a sequence, where the latest value began that the scanners did not take in one step. */
  protected valueStart: Place | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** How many objects and arrays are open. */
  get depth(): number {
    return this.nesting.depth;
  }

  /** Stops for good at `offset`, in the current token or on the current line. Throw the result. */
  fail(fault: Fault, offset: number): ParseError {
    const isInValue = this.depth > 0 || this.pending !== Pending.NONE;
    const { input, settings } = this;
    this.leaveTape();
    const tokensSpanLines = settings.lenient.has("controlBytes") && !settings.lines;
    if (tokensSpanLines && offset >= input.offset) this.position.countToken(offset - input.offset);
    input.retract();
    this.pending = Pending.FAILED;
    this.pieces = null;
    const error = jsonError(fault, this.position.placeOf(offset), {
      isTranscoded: this.isTranscoded,
      isLine: settings.lines,
      valueStart: isInValue ? this.valueStart : undefined,
    });
    return input.fail(error);
  }

  /** Call this before moving on without the kernel. Only a driver has one. */
  leaveTape(): void {}

  protected afterValue(): Phase {
    if (this.depth === 0) return this.settings.sequence ? Phase.Value : Phase.Done;
    return this.nesting.isInObject ? Phase.AfterMember : Phase.AfterElement;
  }

  protected noteValueStart(): void {
    if (this.depth > 0 || !this.settings.sequence) return;
    this.valueStart = this.position.placeOf(this.input.offset);
  }
}
