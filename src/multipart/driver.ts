/**
 * Steps through a multipart body (RFC 2046 §5.1.1), and enforces the limits.
 *
 * Most of a body is data, which no grammar reads: `Content` searches it for the next delimiter, or
 * counts it off if its length is trusted. The lines between, which are the rest of a boundary's
 * line and a part's head, go to a scanner, and to the tables if that gives up. Each phase has one
 * method, which returns a token, or `null` to be called again when there is more input.
 */
import * as grammar from "../../gen/multipart.ts";
import { type Machine, marks } from "../../gen/runtime.ts";
import { checkBytes, concat } from "../core/bytes.ts";
import { mismatch, type ParseError, quote } from "../core/error.ts";
import { Input, tokenText } from "../core/input.ts";
import { replaceEach } from "../core/text_builder.ts";
import { expected, fired, matchRange, refusedActions, stoppedAt } from "../core/walk.ts";
import { isSameName } from "../http/fields.ts";
import { Content } from "./content.ts";
import { Delimiter } from "./delimiter.ts";
import { type Code, type Limit, multipartError, overLimit } from "./errors.ts";
import { type Settings, type Switch, SWITCHES } from "./options.ts";
import { Preamble } from "./preamble.ts";

/** Each part is `"part"`, any `"field"`, `"head-end"`, any `"data"`, and `"part-end"`. */
export type MultipartToken = "part" | "field" | "head-end" | "data" | "part-end";

const enum Phase {
  Start,
  Preamble,
  BoundaryEnd,
  PartStart,
  FirstLine,
  Head,
  Data,
  /** With `trustLength`: the data, the line ends after it, and the boundary that must follow. */
  CountedData,
  LineEnds,
  Boundary,
  LastBoundaryEnd,
  Epilogue,
}

const DASH = 0x2d;
const NO_LENGTH = -1;
const BOUNDARY_IN_HEAD = "found a boundary, expected a blank line";

export class Driver {
  readonly input: Input = new Input();
  readonly content: Content;
  readonly settings: Settings;
  /** The stream offset of the current token. */
  offset = 0;
  /** On `"field"`: places in `bytes`. */
  nameEnd = 0;
  valueStart = 0;
  valueEnd = 0;
  #isFolded = false;
  #phase = Phase.Start;
  /** Made only for a body that has one. */
  #preamble: Preamble | null = null;
  #parts = 0;
  /** Whether a `"part-end"` is still to come. */
  #isInPart = false;
  /** How many more bytes the current head, part, preamble or epilogue may take. */
  #room: number;
  /** How many bytes the blanks around a boundary may take. */
  readonly #paddingRoom: number;
  /** The stream offset of the first doubled boundary line since the latest part. */
  #doubledFrom: number | null = null;
  /** What is left of the part's trusted Content-Length. */
  #remaining = NO_LENGTH;
  /** For `unread()`: a delimiter that has been consumed, while the rest of its line has not. */
  #openDelimiter: Uint8Array | null = null;
  /** How many more bytes `limits.body` allows, and those that were fed beyond it. */
  #bodyRoom: number;
  #excess: Uint8Array[] | null = null;

  constructor(settings: Settings) {
    this.settings = settings;
    const prefix = settings.looseBoundary ? "--" : settings.bareLf ? "\n--" : "\r\n--";
    this.content = new Content(this.input, new Delimiter(settings.boundary, prefix));
    this.#room = settings.limits.preamble;
    this.#paddingRoom = Math.max(settings.limits.head, "\r\n".length);
    this.#bodyRoom = settings.limits.body;
  }

  /** The input gets only what `limits.body` allows, so the limit fires where the input runs out. */
  feed(chunk: Uint8Array): void {
    checkBytes("A chunk", chunk);
    const room = this.#bodyRoom, fits = chunk.length <= room;
    this.input.feed(fits ? chunk : chunk.subarray(0, room));
    this.#bodyRoom = fits ? room - chunk.length : 0;
    if (!fits) (this.#excess ??= []).push(chunk.subarray(room));
  }

  end(): void {
    if (this.#excess === null) this.input.close();
  }

  next(): MultipartToken | null {
    if (this.input.failure !== null) throw this.input.failure;
    let phase;
    do {
      const token = this.#step(phase = this.#phase);
      if (token !== null) return token;
    } while (this.#phase !== phase);
    this.content.delimiter.forget();
    if (this.#excess !== null) throw this.#overLimit("body", this.settings.limits.body);
    return null;
  }

  unread(): Uint8Array<ArrayBuffer> {
    const before = this.#openDelimiter, rest = this.content.unread(), after = this.#excess;
    if (before === null && after === null) return rest;
    return concat([...before ? [before] : [], rest, ...after ?? []]);
  }

  get bytes(): Uint8Array {
    return this.content.bytes;
  }

  /** On `"data"`: places in `bytes`. */
  get dataStart(): number {
    return this.content.start;
  }

  get dataEnd(): number {
    return this.content.end;
  }

  /** On `"data"`: whether the part is known to have no more. */
  get isLast(): boolean {
    return this.content.isAtDelimiter || this.#remaining === 0;
  }

  /** On `"field"`. */
  name(): string {
    return tokenText(this.input, this.input.from, this.nameEnd);
  }

  /** On `"field"`. The space that follows each line end of a fold stays (RFC 5322 §2.2.3). */
  value(): string {
    const value = tokenText(this.input, this.valueStart, this.valueEnd);
    return this.#isFolded ? replaceEach(value, /\r?\n/g, () => "") : value;
  }

  /** On `"data"`. */
  data(): Uint8Array<ArrayBuffer> {
    return this.content.released ?? this.input.taken();
  }

  /** A method that moves to another phase without a token returns `null` too. */
  #step(phase: Phase): MultipartToken | null {
    switch (phase) {
      case Phase.Start:
        return this.#start();
      case Phase.Preamble:
        return this.#passPreamble();
      case Phase.BoundaryEnd:
        return this.#boundaryEnd();
      case Phase.PartStart:
        return this.#partStart();
      case Phase.FirstLine:
        return this.#firstLine();
      case Phase.Head:
        return this.#headLine();
      case Phase.Data:
        return this.#data();
      case Phase.CountedData:
        return this.#countedData();
      case Phase.LineEnds:
        return this.#lineEnds();
      case Phase.Boundary:
        return this.#boundary();
      case Phase.LastBoundaryEnd:
        return this.#lastBoundaryEnd();
      case Phase.Epilogue:
        return this.#passEpilogue();
    }
  }

  #start(): MultipartToken | null {
    const { content } = this, found = content.nextDelimiter();
    if (found === null) return this.#starve();
    if (found !== "other") return this.#afterDelimiter(found === "last");
    this.#preamble = new Preamble(this.settings, content.delimiter);
    content.delimiter = this.#preamble.delimiter;
    content.begin();
    this.#phase = Phase.Preamble;
    return null;
  }

  #passPreamble(): MultipartToken | null {
    const { content } = this, preamble = this.#preamble!;
    for (let found; (found = content.next(this.#room)) !== null;) {
      const isLast = found === "last";
      const delimiter = isLast || found === "delimiter" ? preamble.end(isLast) : null;
      if (delimiter !== null) {
        this.#preamble = null;
        content.delimiter = delimiter;
        return this.#afterDelimiter(isLast);
      }
      const length = content.end - content.start;
      if (found === "too-long" || length > this.#room) {
        throw this.#overLimit("preamble", content.offset + this.#room, this.#preambleRemedy());
      }
      this.#room -= length;
      preamble.add(content);
    }
    return this.#starve();
  }

  #preambleRemedy(): Switch | undefined {
    return this.#preamble?.hasLooseBoundary ? "looseBoundary" : undefined;
  }

  /** A part is over only when the line of the next boundary has turned out well. */
  #afterDelimiter(isLast: boolean): MultipartToken | null {
    const { input, content } = this;
    this.offset = content.offset;
    if (isLast) return this.#endPart(Phase.LastBoundaryEnd);
    const stop = grammar.scanBoundaryEnd(input.chunk, input.at, input.end);
    if (input.accept(stop, this.#paddingRoom)) return this.#endPart(Phase.PartStart);
    this.#openDelimiter = concat([content.bytes.subarray(content.start, content.end)]);
    this.#phase = Phase.BoundaryEnd;
    return null;
  }

  #boundaryEnd(): MultipartToken | null {
    if (!this.#match(grammar.boundaryEnd, this.#paddingRoom, "bad-boundary")) return null;
    this.#openDelimiter = null;
    return this.#endPart(Phase.PartStart);
  }

  #endPart(next: Phase): MultipartToken | null {
    const wasInPart = this.#isInPart;
    this.#isInPart = false;
    this.content.released = null;
    this.#phase = next;
    return wasInPart ? "part-end" : null;
  }

  #partStart(): MultipartToken | null {
    const { input } = this, { limits, looseBoundary } = this.settings;
    // A doubled boundary line begins no part, so `limits.parts` cannot bound a run of them.
    for (let found; looseBoundary && (found = this.content.nextDelimiter()) !== "other";) {
      if (found === null) return this.#starve();
      const { offset } = this.content;
      if (offset - (this.#doubledFrom ??= offset) > limits.head) {
        throw this.#overLimit("head", offset);
      }
      this.#afterDelimiter(found === "last");
      if (this.#phase !== Phase.PartStart) return null;
    }
    this.offset = input.base + input.at;
    if (this.#parts++ === limits.parts) throw this.#overLimit("parts", this.offset);
    this.#isInPart = true;
    this.#doubledFrom = null;
    this.#room = limits.head;
    this.#remaining = NO_LENGTH;
    const isNoBoundary = looseBoundary || input.at < input.end && input.chunk[input.at] !== DASH;
    this.#phase = isNoBoundary ? Phase.Head : Phase.FirstLine;
    return "part";
  }

  /** Makes sure that the head does not begin with a boundary, so as to name the switch for that. */
  #firstLine(): MultipartToken | null {
    const found = this.content.nextDelimiter();
    if (found === null) return this.#starve();
    if (found !== "other") {
      throw this.#fail("bad-field", this.content.offset, BOUNDARY_IN_HEAD, "looseBoundary");
    }
    this.#phase = Phase.Head;
    return null;
  }

  #headLine(): MultipartToken | null {
    const { input, settings } = this, room = this.#room;
    const isMatched = input.held === 0 &&
        input.accept(grammar.scanHeadLine(input.chunk, input.at, input.end), room) ||
      this.#match(grammar.headLine, room, "bad-field");
    if (!isMatched) return null;
    this.offset = input.offset;
    if (fired(grammar.BLANK)) return this.#headEnd();
    const { bytes, from, to } = input;
    this.#room = room - (to - from);
    this.nameEnd = marks[grammar.NAME_END];
    this.#isFolded = fired(grammar.RARE_FOLD);
    let end = marks[grammar.VALUE_END];
    const start = this.valueStart = fired(grammar.VALUE_START) ? marks[grammar.VALUE_START] : end;
    while (end > start && grammar.BLANK_BYTES[bytes[end - 1]] === 1) end--;
    this.valueEnd = end;
    // A boundary may hold a colon, and then its line would pass for a field.
    if (bytes[from] === DASH && tokenText(input, from, to).startsWith(`--${settings.boundary}`)) {
      throw this.#fail("bad-field", this.offset, BOUNDARY_IN_HEAD);
    }
    if (settings.trustLength && isSameName(this.name(), "content-length")) this.#readLength();
    return "field";
  }

  #readLength(): void {
    const value = this.value(), length = Number(value);
    if (!matchRange(grammar.contentLength, this.input.bytes, this.valueStart, this.valueEnd)) {
      throw this.#fail("bad-length", this.offset, `${quote(value)} is not a number of bytes`);
    }
    if (this.#remaining !== NO_LENGTH && this.#remaining !== length) {
      throw this.#fail("bad-length", this.offset, "a part has two that differ");
    }
    this.#remaining = length;
  }

  #headEnd(): MultipartToken {
    this.#room = this.settings.limits.part;
    this.#phase = this.#remaining === NO_LENGTH ? Phase.Data : Phase.CountedData;
    if (this.#phase === Phase.Data) this.content.begin();
    return "head-end";
  }

  #data(): MultipartToken | null {
    const { content } = this, found = content.next(this.#room);
    if (found === null) return this.#starve();
    if (found === "too-long") throw this.#overLimit("part", content.offset);
    if (found !== "data") return this.#afterDelimiter(found === "last");
    this.offset = content.offset;
    this.#room -= content.end - content.start;
    return "data";
  }

  #countedData(): MultipartToken | null {
    const { input } = this;
    this.offset = input.base + input.at;
    if (this.#remaining === 0) return this.#endPart(Phase.LineEnds);
    if (!input.refillOrPark()) return this.#starve();
    if (this.#room === 0) throw this.#overLimit("part", this.offset);
    const count = this.content.take(Math.min(this.#remaining, this.#room));
    this.#remaining -= count;
    this.#room -= count;
    return "data";
  }

  #lineEnds(): null {
    if (this.#match(grammar.lineEnds, this.#paddingRoom, "bad-length")) {
      this.#phase = Phase.Boundary;
    }
    return null;
  }

  #boundary(): MultipartToken | null {
    const { input } = this, found = this.content.nextDelimiter();
    if (found === null) return this.#starve();
    if (found !== "other") return this.#afterDelimiter(found === "last");
    throw this.#fail("bad-length", input.base + input.at, "no boundary follows that much data");
  }

  /** The body may end anywhere from here on. */
  #lastBoundaryEnd(): null {
    const machine = grammar.lastBoundaryEnd;
    const outcome = this.input.match(machine, this.#paddingRoom, 0);
    if (outcome === "starved") return null;
    if (outcome === "refused" || outcome === "too-long") {
      throw this.#refusal(machine, outcome, "bad-boundary");
    }
    if (outcome === "cut-short" && this.input.held > 0) this.input.finishHeld(0);
    this.#room = this.settings.limits.epilogue;
    this.#phase = Phase.Epilogue;
    return null;
  }

  #passEpilogue(): null {
    const { input } = this;
    while (input.refillOrPark()) {
      if (this.#room === 0) throw this.#overLimit("epilogue", input.base + input.at);
      this.#room -= input.take(this.#room);
    }
    return null;
  }

  /** Matches by the tables. False if that takes more input. */
  #match(machine: Machine, room: number, code: Code): boolean {
    const outcome = this.input.match(machine, room, this.settings.refused);
    if (outcome === "refused" || outcome === "too-long") {
      throw this.#refusal(machine, outcome, code);
    }
    if (outcome === "cut-short") this.#starve();
    return outcome === "matched";
  }

  #refusal(machine: Machine, outcome: "refused" | "too-long", code: Code): ParseError {
    const { input } = this, at = stoppedAt();
    if (outcome === "too-long") return this.#overLimit("head", input.offsetOf(at - 1));
    const byte = input.bytes[at];
    const [remedy] = SWITCHES.allowing(refusedActions(machine, byte, this.settings.refused));
    const lacksColon = machine === grammar.headLine && grammar.BLANK_BYTES[byte] === 1 &&
      !fired(grammar.NAME_END) && grammar.BLANK_BYTES[input.bytes[input.from]] === 0;
    const wanted = lacksColon ? "a colon after the field's name" : expected(machine);
    return this.#fail(code, input.offsetOf(at), mismatch(byte, wanted), remedy);
  }

  #starve(): null {
    if (!this.input.ended) return null;
    const which = this.#parts === 0 && this.#phase !== Phase.PartStart ? "first" : "last";
    const detail = `the input ends before the ${which} boundary`;
    throw this.#fail("cut-short", this.input.base, detail, this.#preambleRemedy());
  }

  #fail(code: Code, offset: number, detail: string, remedy?: Switch): ParseError {
    return this.input.fail(multipartError(code, offset, detail, remedy));
  }

  #overLimit(limit: Exclude<Limit, "value">, offset: number, remedy?: Switch): ParseError {
    return this.input.fail(overLimit(limit, this.settings.limits[limit], offset, remedy));
  }
}
