/**
 * Steps through the parts of an HTTP/1 message and holds each to its limits. Every line is first
 * offered to its generated scanner; if that gives up, `match_lines.ts` asks the tables.
 */
import * as lines from "../../gen/http_lines.ts";
import * as values from "../../gen/http_values.ts";
import { marks as registers } from "../../gen/runtime.ts";
import { hexValue as valueOfHex } from "../core/bytes.ts";
import type { ParseError } from "../core/error.ts";
import { Input } from "../core/input.ts";
import type { Queue } from "../core/queue.ts";
import { fired as hasFired } from "../core/walk.ts";
import { httpError, limitError } from "./errors.ts";
import { Fact, factsOfStatus, framingOf, isInterim, type Message, noteField } from "./framing.ts";
import {
  matchChunkEnd,
  matchChunkLine,
  matchField,
  matchStartLine,
  otherProtocol,
} from "./match_lines.ts";
import type { Settings } from "./options.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { BLANK, NAME_END, NAME_START, STATUS_START, VALUE_END, VALUE_START, VERSION_START } = lines;
const { CONNECT, QUIRK_HTTP09, QUIRK_PROTOCOL } = lines;
const { scanBetweenChunks, scanChunkLine, scanFieldLine, scanRequestLine, scanStatusLine } = lines;
const { BLANK_BYTES, FRAMING_NAME_LENGTHS, isFramingName } = values;
const marks = registers, fired = hasFired, hexValue = valueOfHex;

/** A size of so many hex digits is a small integer. */
const MOST_QUICK_DIGITS = 7;

/** The name of a part of an HTTP/1 message. */
export type HttpToken =
  | "start-line"
  | "field"
  | "head-end"
  | "chunk"
  | "data"
  | "trailer"
  | "message-end";

/** What comes next. */
export const enum Phase {
  StartLine,
  Fields,
  NoFields,
  SizedBody,
  ChunkLine,
  ChunkData,
  ChunkEnd,
  Trailers,
  OpenBody,
  MessageEnd,
  Tunnel,
  Failed,
}

/** Values of `version` besides ten times the major version plus the minor one. */
export const NO_START_LINE = -2;
export const NO_VERSION = -1;

// A server holds a driver for each connection, so every word counts: that is why errors are kept
// here, and why the methods are `private` (`#methods` cost each instance a word).
const failures = new WeakMap<Driver, ParseError>();

export class Driver implements Message {
  readonly input: Input = new Input();
  readonly settings: Settings;
  phase: Phase = Phase.StartLine;
  token: HttpToken | null = null;
  // These repeat `token` in a form so short to test that the getters of ranges are always inlined.
  isOnField = false;
  isOnData = false;

  // A token has up to two parts. The name is also a method or a chunk's size, and the value also a
  // target, a reason or data.
  nameStart = 0;
  nameEnd = 0;
  valueStart = 0;
  valueEnd = 0;

  protocol = "HTTP";
  version = NO_START_LINE;
  status = 0;
  facts = 0;
  fieldCount = 0;
  /** The declared length of the body, or else how long it is so far. */
  length = 0;
  /** What is left of the body or the chunk. */
  remaining = 0;
  /** The methods that coming responses answer. */
  methods: Queue<string> | null = null;
  /** What is left of the `head` limit. */
  room = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    this.room = settings.head;
  }

  reset(): void {
    this.input.reset();
    this.phase = Phase.StartLine;
    this.dropToken();
    this.methods = null;
    this.version = NO_START_LINE;
    this.facts = this.remaining = 0;
    this.room = this.settings.head;
  }

  dropToken(): void {
    this.token = null;
    this.isOnField = this.isOnData = false;
  }

  next(): HttpToken | null {
    this.isOnField = this.isOnData = false;
    // The tokens that come by the dozen are found without the switch's indirect jump.
    const { phase } = this;
    if (phase === Phase.Fields) return this.token = this.field();
    if (phase === Phase.ChunkData) return this.token = this.data();
    return this.token = phase === Phase.ChunkEnd ? this.chunkLine() : this.other();
  }

  private other(): HttpToken | null {
    switch (this.phase) {
      case Phase.StartLine:
        return this.startLine();
      case Phase.MessageEnd:
        return this.messageEnd();
      case Phase.SizedBody:
      case Phase.ChunkData:
        return this.data();
      case Phase.ChunkEnd:
      case Phase.ChunkLine:
        return this.chunkLine();
      case Phase.Fields:
      case Phase.Trailers:
        return this.field();
      case Phase.NoFields:
        this.input.start = this.input.at;
        return this.headEnd();
      case Phase.OpenBody:
        return this.openData();
      case Phase.Tunnel:
        return this.input.keepRest();
      case Phase.Failed:
        throw failures.get(this);
    }
  }

  /** Accounts for body bytes that the caller has moved itself. */
  skipData(count: number): void {
    this.dropToken();
    if (count === 0) return;
    const room = this.phase === Phase.OpenBody ? this.settings.body - this.length : count;
    this.input.skip(Math.min(count, room));
    if (count > room) throw this.fail(limitError(this.settings, "body", this.input.offset));
    if (this.phase === Phase.OpenBody) this.length += count;
    else if ((this.remaining -= count) === 0) this.leaveData();
  }

  private startLine(): HttpToken | null {
    const { input, settings } = this;
    do {
      if (input.isExhausted()) return null;
      const { at, end } = input;
      const stop = input.held > 0
        ? -1
        : settings.isRequest
        ? scanRequestLine(input, at, end)
        : scanStatusLine(input, at, end);
      if (!input.accept(stop, Math.min(this.room, settings.target)) && !matchStartLine(this)) {
        return null;
      }
      this.room -= input.at - input.start;
    } while (fired(BLANK));

    const { bytes } = input;
    this.valueStart = marks[VALUE_START];
    this.valueEnd = marks[VALUE_END];
    if (fired(VERSION_START)) {
      const at = marks[VERSION_START];
      this.version = (bytes[at] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
    } else {
      this.version = fired(QUIRK_HTTP09) ? 9 : NO_VERSION;
    }
    this.protocol = fired(QUIRK_PROTOCOL) ? otherProtocol(this) : "HTTP";
    this.facts = this.version >= 11 ? Fact.modern : 0;
    if (settings.isRequest) {
      this.nameEnd = marks[NAME_END];
      if (fired(CONNECT)) this.facts |= Fact.leavesHttp;
    } else {
      this.readStatus(bytes, marks[STATUS_START]);
    }
    this.fieldCount = 0;
    this.phase = fired(QUIRK_HTTP09) ? Phase.NoFields : Phase.Fields;
    return "start-line";
  }

  private readStatus(bytes: Uint8Array, at: number): void {
    const status = (bytes[at] & 0x0f) * 100 + (bytes[at + 1] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
    this.status = status;
    this.facts |= factsOfStatus(status, isInterim(status) ? undefined : this.methods?.shift());
  }

  private field(): HttpToken | null {
    const { input } = this;
    const isPlain = input.held === 0 && this.fieldCount < this.settings.fields &&
      input.accept(scanFieldLine(input, input.at, input.end), this.room);
    if (!isPlain && !matchField(this)) return null;
    this.room -= input.at - input.start;
    if (fired(BLANK)) {
      return this.phase === Phase.Fields ? this.headEnd() : this.messageEnd();
    }

    const { bytes } = input;
    const valueStart = marks[VALUE_START];
    let valueEnd = marks[VALUE_END];
    while (valueEnd > valueStart && BLANK_BYTES[bytes[valueEnd - 1]] !== 0) valueEnd--;
    const from = this.nameStart = input.from;
    this.isOnField = true;
    const nameEnd = this.nameEnd = marks[NAME_END];
    this.valueStart = valueStart;
    this.valueEnd = valueEnd;
    this.fieldCount++;
    if (this.phase !== Phase.Fields) return "trailer";
    const lengths = FRAMING_NAME_LENGTHS[bytes[from]];
    if (lengths >> nameEnd - from & 1 && isFramingName(bytes, from, nameEnd)) {
      const error = noteField(this);
      if (error) throw this.fail(error);
    }
    return "field";
  }

  private headEnd(): HttpToken {
    const { settings } = this;
    switch (framingOf(this)) {
      case "none":
        this.phase = Phase.MessageEnd;
        break;
      case "length":
        this.phase = Phase.SizedBody;
        this.remaining = this.length;
        break;
      case "chunked":
        this.phase = Phase.ChunkLine;
        this.length = 0;
        break;
      case "until-close":
        if (settings.isRequest) {
          const detail = "a request's codings must end in chunked";
          throw this.fail(httpError(settings, "bad-transfer-encoding", this.input.offset, detail));
        }
        this.phase = Phase.OpenBody;
        this.length = 0;
        this.facts |= Fact.mustClose;
    }
    this.facts |= Fact.headEnded;
    return "head-end";
  }

  private data(): HttpToken | null {
    const { input, remaining } = this;
    const { at } = input;
    if (remaining > input.end - at) return this.partialData();
    this.valueStart = input.start = at;
    this.valueEnd = input.at = at + remaining | 0;
    this.remaining = 0;
    this.leaveData();
    this.isOnData = true;
    return "data";
  }

  private partialData(): HttpToken | null {
    const count = this.input.take(this.remaining);
    if (count === 0) return this.awaitData();
    if ((this.remaining -= count) === 0) this.leaveData();
    return this.taken();
  }

  private taken(): HttpToken {
    this.valueStart = this.input.start;
    this.valueEnd = this.input.at;
    this.isOnData = true;
    return "data";
  }

  private leaveData(): void {
    this.phase = this.phase === Phase.ChunkData ? Phase.ChunkEnd : Phase.MessageEnd;
  }

  private awaitData(): null {
    const { input } = this;
    if (!input.ended) return input.park();
    const part = this.phase === Phase.ChunkData ? "chunk" : "body";
    const detail = `the input ends, expected ${this.remaining} more of the ${part}'s bytes`;
    throw this.fail(httpError(this.settings, "cut-short", input.offset, detail));
  }

  private openData(): HttpToken | null {
    const { input } = this;
    const count = input.take(this.settings.body - this.length);
    this.length += count;
    if (count > 0) return this.taken();
    if (!input.isExhausted()) throw this.fail(limitError(this.settings, "body", input.offset));
    return input.ended ? this.messageEnd() : null;
  }

  private chunkLine(): HttpToken | null {
    const { input, settings } = this;
    const { chunk, at, end } = input;
    if (input.held > 0) return this.slowChunkLine();
    const stop = this.phase === Phase.ChunkEnd
      ? scanBetweenChunks(input, at, end)
      : scanChunkLine(input, at, end);
    const start = marks[NAME_START], digitsEnd = marks[NAME_END];
    if (stop < 0 || digitsEnd - start > MOST_QUICK_DIGITS) return this.slowChunkLine();
    let size = 0;
    for (let digit = start; digit < digitsEnd; digit++) size = size << 4 | hexValue(chunk[digit]);
    if (
      stop - start > settings.chunkLine || size > settings.chunk ||
      size > settings.body - this.length
    ) {
      return this.slowChunkLine();
    }
    input.start = start;
    input.at = stop;
    return this.beginChunk(size);
  }

  private slowChunkLine(): HttpToken | null {
    if (this.phase === Phase.ChunkEnd && !matchChunkEnd(this)) return null;
    this.phase = Phase.ChunkLine;
    return matchChunkLine(this) ? this.beginChunk(this.remaining) : null;
  }

  private beginChunk(size: number): HttpToken {
    this.nameEnd = marks[NAME_END];
    this.remaining = size;
    this.length += size;
    if (size > 0) {
      this.phase = Phase.ChunkData;
    } else {
      this.room = this.settings.head;
      this.fieldCount = 0;
      this.phase = Phase.Trailers;
    }
    return "chunk";
  }

  private messageEnd(): HttpToken {
    const { input, settings } = this;
    input.start = input.at;
    const isTunnel = !settings.isRequest && (this.facts & Fact.leavesHttp) !== 0;
    this.phase = isTunnel ? Phase.Tunnel : Phase.StartLine;
    this.remaining = 0;
    this.room = settings.head;
    return "message-end";
  }

  /** Stops for good, and returns the error to throw. */
  fail(error: ParseError): ParseError {
    this.input.retract();
    this.phase = Phase.Failed;
    this.dropToken();
    failures.set(this, error);
    return error;
  }
}
