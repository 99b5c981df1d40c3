/**
 * Turns an HTTP/1 stream into tokens.
 *
 * The driver is a state machine. Its phase says what comes next, and each phase has a step, in
 * `start_line.ts`, `field_lines.ts` or `body.ts`, that reads one token and sets the next phase.
 *
 * At the start of a head the kernel scans as many lines as it can. The driver checks their summary
 * against the limits and notes their framing all at once (`tape.ts`), so that giving a field is just
 * a copy of its record, and `nextHead()` can make strings straight from the records (`heads.ts`).
 * A line that the kernel leaves goes to its generated scanner. If that gives up too, it goes to the
 * tables (`match_lines.ts`), which alone know quirks and errors.
 */
import type { ParseError } from "../../core/error.ts";
import { Input } from "../../core/input.ts";
import type { Queue } from "../../core/queue.ts";
import * as body from "./body.ts";
import * as fields from "./field_lines.ts";
import type { Settings } from "./options.ts";
import { readStartLine } from "./start_line.ts";
import * as state from "./state.ts";
import type { Head, HttpToken, State } from "./state.ts";
import * as http from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { NO_START_LINE, Phase, Token } = state;
const WHOLE_CHUNK = Phase.WholeChunk;
const takeWholeChunk = body.takeWholeChunk, rescanField = fields.rescanField;
const { takeRecord, tape } = http;

export const TOKEN_NAMES: readonly (HttpToken | null)[] = [
  null,
  "start-line",
  "head-end",
  "chunk",
  "data",
  "message-end",
  "field",
  "trailer",
];
const NAMES = TOKEN_NAMES;

/** A call through this table is never inlined, which keeps `next()` small. */
const STEPS: Record<state.Phase, (driver: State) => state.Token> = {
  [Phase.BlankLine]: fields.readBlankLine,
  [Phase.CutField]: fields.holdField,
  [Phase.OddField]: fields.scanField,
  [Phase.Fields]: fields.readFields,
  [Phase.NoFields]: fields.endEmptyHead,
  [Phase.StartLine]: readStartLine,
  [Phase.SizedBody]: body.readData,
  [Phase.OpenBody]: body.readOpenData,
  [Phase.ChunkLine]: body.readChunkLine,
  [Phase.ChunkData]: body.readData,
  [Phase.WholeChunk]: takeWholeChunk,
  [Phase.ChunkEnd]: body.readBetweenChunks,
  [Phase.Trailers]: fields.readTrailer,
  [Phase.MessageEnd]: body.endMessage,
  [Phase.Tunnel]: ({ input }) => {
    input.keepRest();
    return Token.None;
  },
  [Phase.Failed]: ({ input }) => {
    throw input.failure;
  },
};

/** `State` describes the fields. A server holds a driver for each connection, so they are few. */
export class Driver implements State {
  readonly input: Input = new Input();
  readonly settings: Settings;
  phase: state.Phase = Phase.StartLine;
  token: state.Token = Token.None;
  nameEnd = 0;
  valueStart = 0;
  valueEnd = 0;
  protocol = "HTTP";
  version: number = NO_START_LINE;
  status = 0;
  facts = 0;
  length = 0;
  methods: Queue<string> | null = null;
  partialHead: Head | null = null;
  /** The stream offset of that head, or of the last whole one. -0 makes V8 store it as a double. */
  headOffset = -0;
  fieldsAhead = 0;
  fieldsLeft = 0;
  room = 0;
  remaining = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    this.room = settings.head;
  }

  /**
   * V8 inlines only so much in the caller's loop, and the getters of ranges must fit there too. So
   * this has just the two commonest tokens, and no more bytecode than they need.
   */
  next(): HttpToken | null {
    const isAhead = this.fieldsAhead > 0;
    if (isAhead && tape.owner === this.input.id) {
      takeRecord(this);
      return "field";
    }
    if (this.phase === WHOLE_CHUNK) {
      this.token = takeWholeChunk(this);
      return "data";
    }
    return NAMES[this.token = (isAhead ? rescanField : STEPS[this.phase])(this)];
  }

  reset(): void {
    this.input.reset();
    this.phase = Phase.StartLine;
    this.token = Token.None;
    this.version = NO_START_LINE;
    this.methods = this.partialHead = null;
    this.facts = this.fieldsAhead = this.remaining = 0;
    this.room = this.settings.head;
  }

  fail(error: ParseError): ParseError {
    this.input.retract();
    this.phase = Phase.Failed;
    this.token = Token.None;
    this.fieldsAhead = 0;
    return this.input.fail(error);
  }
}
