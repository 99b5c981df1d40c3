/** The public face of the HTTP/1 driver: accessors, and the checks that they are used in turn. */
import { wrongToken } from "../../core/error.ts";
import { checkCount } from "../../core/options.ts";
import type { PullParser } from "../../core/pull_parser.ts";
import { Queue } from "../../core/queue.ts";
import { skipBody, skipData } from "./body.ts";
import { Driver, TOKEN_NAMES } from "./driver.ts";
import type { Fields } from "../fields.ts";
import { declaresLength, expectsContinue, keepsAlive, phaseOfBody, upgrades } from "./framing.ts";
import { nextHead, type RequestHead, type ResponseHead } from "./heads.ts";
import { isMethod } from "../method.ts";
import { type HttpOptions, readSettings } from "./options.ts";
import * as state from "./state.ts";
import type { HttpToken } from "./state.ts";
import { chunkExtensions, nameText, valueText, versionText } from "./token_text.ts";

export type { RequestHead, ResponseHead };

// Engines fold local constants into the code, which they do not do for imports.
const { Fact, NO_START_LINE, Phase, Token } = state;
const { Data: DATA, Field: FIELD } = Token;

// Lets the rest of this file reach the driver without making it part of a public type.
let driverOf: (parser: HttpParser<{ fields: Fields }>) => Driver;

/**
 * What {@linkcode RequestParser} and {@linkcode ResponseParser} share.
 *
 * A message is `"start-line"`, any number of `"field"`, `"head-end"`, its body, and
 * `"message-end"`. A body is `"data"` tokens or, if chunked, `"chunk"` tokens that each have their
 * `"data"`, and then any `"trailer"`. Strings are decoded as Latin-1, so no byte is lost.
 */
export abstract class HttpParser<Head extends { fields: Fields }> implements PullParser<HttpToken> {
  readonly #driver: Driver;

  static {
    driverOf = (parser) => parser.#driver;
  }

  /** Use one of the subclasses. */
  protected constructor(kind: "request" | "response", options: HttpOptions | undefined) {
    this.#driver = new Driver(readSettings(kind, options));
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#driver.input.feed(chunk);
    this.#driver.token = Token.None;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): HttpToken | null {
    return this.#driver.next();
  }

  /**
   * Pulls through the next `"head-end"` and returns that head, or `null` if it takes more input.
   * What is left of the message before it, body included, is passed over.
   */
  nextHead(): Head | null {
    return nextHead(this.#driver) as Head | null;
  }

  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void {
    this.#driver.input.close();
  }

  /** The bytes that were fed but lie after the last token. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.input.unread();
  }

  /** Forgets all input, any error and any expected methods, and keeps the options. */
  reset(): void {
    this.#driver.reset();
  }

  /** The position of the current token in the whole stream. */
  get offset(): number {
    return this.#driver.input.offset;
  }

  /** The array that the current token's ranges refer to, until the next call. */
  get bytes(): Uint8Array {
    return this.#driver.input.bytes;
  }

  /** From `"start-line"` on: such as `"1.1"`, and empty for a protocol that has no version. */
  get version(): string {
    return versionText(afterStartLine(this.#driver, "version"));
  }

  /** From `"start-line"` on: `"HTTP"`, or one of `lenient.protocols`. */
  get protocol(): string {
    return afterStartLine(this.#driver, "protocol").protocol;
  }

  /** On `"field"` or `"trailer"`: the name, in its own case. */
  name(): string {
    return nameText(onField(this.#driver, "name()"));
  }

  /** On `"field"` or `"trailer"`: the value, trimmed, with one space for each fold. */
  value(): string {
    return valueText(onField(this.#driver, "value()"));
  }

  /** On `"field"` or `"trailer"`: where the name begins in `bytes`. */
  get nameStart(): number {
    const driver = this.#driver;
    if (driver.token >= FIELD) return driver.input.from;
    throw notOnField();
  }

  /** On `"field"` or `"trailer"`: where the name ends in `bytes`. */
  get nameEnd(): number {
    const driver = this.#driver;
    if (driver.token >= FIELD) return driver.nameEnd;
    throw notOnField();
  }

  /** On `"field"` or `"trailer"`: where the trimmed value begins in `bytes`. */
  get valueStart(): number {
    const driver = this.#driver;
    if (driver.token >= FIELD) return driver.valueStart;
    throw notOnField();
  }

  /** On `"field"` or `"trailer"`: where the trimmed value ends in `bytes`. Folds stay as sent. */
  get valueEnd(): number {
    const driver = this.#driver;
    if (driver.token >= FIELD) return driver.valueEnd;
    throw notOnField();
  }

  /** From `"head-end"` on: the declared length, even if no body follows, as after HEAD. */
  get contentLength(): number | undefined {
    const driver = afterHead(this.#driver, "contentLength");
    return declaresLength(driver.facts) ? driver.length : undefined;
  }

  /** From `"head-end"` on: whether a body follows in chunks. */
  get chunked(): boolean {
    return phaseOfBody(afterHead(this.#driver, "chunked")) === Phase.ChunkLine;
  }

  /** From `"head-end"` on: whether the connection may carry another message after this one. */
  get keepAlive(): boolean {
    return keepsAlive(afterHead(this.#driver, "keepAlive").facts);
  }

  /**
   * From `"head-end"` on. For a request: whether it offers to leave HTTP, by Upgrade or CONNECT.
   * For a response: whether it does, so that the parser stops after `"message-end"`.
   */
  get upgrade(): boolean {
    return upgrades(afterHead(this.#driver, "upgrade"));
  }

  /** From `"head-end"` on: whether the client awaits 100 Continue before it sends the body. */
  get expectsContinue(): boolean {
    return expectsContinue(afterHead(this.#driver, "expectsContinue").facts);
  }

  /** From `"head-end"` on: whether this is a 1xx response, with the final one still to come. */
  get interim(): boolean {
    return (afterHead(this.#driver, "interim").facts & Fact.interim) !== 0;
  }

  /** On `"chunk"`: the size of its data. The last chunk has size 0. */
  get chunkSize(): number {
    return on(this.#driver, Token.Chunk, "chunkSize").remaining;
  }

  /** On `"chunk"`: its extensions, with quoted values unquoted. */
  chunkExtensions(): [name: string, value: string | undefined][] {
    return chunkExtensions(on(this.#driver, Token.Chunk, "chunkExtensions()"));
  }

  /** On `"data"`: a view of the chunk that was fed. Copy it to keep it. */
  data(): Uint8Array<ArrayBuffer> {
    return on(this.#driver, Token.Data, "data()").input.taken();
  }

  /** On `"data"`: where it begins in `bytes`. */
  get dataStart(): number {
    const driver = this.#driver;
    if (driver.token === DATA) return driver.valueStart;
    throw notOnData();
  }

  /** On `"data"`: where it ends in `bytes`. */
  get dataEnd(): number {
    const driver = this.#driver;
    if (driver.token === DATA) return driver.valueEnd;
    throw notOnData();
  }

  /** How many bytes of the body, or of the current chunk, are still to come. May be `Infinity`. */
  get remaining(): number {
    const { phase, remaining } = this.#driver;
    if (phase === Phase.SizedBody || phase === Phase.ChunkData || phase === Phase.WholeChunk) {
      return remaining;
    }
    return phase === Phase.OpenBody ? Infinity : 0;
  }

  /**
   * Says that the caller has moved `count` of the `remaining` bytes itself: first those in
   * `unread()`, then those that it took straight from the source and will not feed.
   */
  skipData(count: number): void {
    checkCount(
      "The count for skipData()",
      count,
      Math.min(this.remaining, Number.MAX_SAFE_INTEGER),
    );
    skipData(this.#driver, count);
  }
}

/** Pulls the tokens of HTTP/1 requests (RFC 9112), one request after another. */
export class RequestParser extends HttpParser<RequestHead> {
  /** Makes a parser at the start of a stream. */
  constructor(options?: HttpOptions) {
    super("request", options);
  }

  /** On `"start-line"`: the method. */
  method(): string {
    return nameText(on(driverOf(this), Token.StartLine, "method()"));
  }

  /** On `"start-line"`: the target, as sent. */
  target(): string {
    return valueText(on(driverOf(this), Token.StartLine, "target()"));
  }

  /** On `"start-line"`: where the target begins in `bytes`. */
  get targetStart(): number {
    return on(driverOf(this), Token.StartLine, "targetStart").valueStart;
  }

  /** On `"start-line"`: where the target ends in `bytes`. */
  get targetEnd(): number {
    return on(driverOf(this), Token.StartLine, "targetEnd").valueEnd;
  }
}

/** Pulls the tokens of HTTP/1 responses (RFC 9112), one response after another. */
export class ResponseParser extends HttpParser<ResponseHead> {
  /** Makes a parser at the start of a stream. */
  constructor(options?: HttpOptions) {
    super("response", options);
  }

  /**
   * Queues the method of a request that was sent, because HEAD and CONNECT change how the answer
   * is framed. Call it before that answer's start line. With an empty queue, GET is assumed.
   */
  expect(method: string): void {
    if (!isMethod(method)) throw new TypeError("expect() takes a method, such as HEAD");
    (driverOf(this).methods ??= new Queue()).push(method);
  }

  /** On `"head-end"`: says that this response has no body, whatever its fields say, as after HEAD. */
  skipBody(): void {
    skipBody(on(driverOf(this), Token.HeadEnd, "skipBody()"));
  }

  /** From `"start-line"` on: the status code. */
  get status(): number {
    return afterStartLine(driverOf(this), "status").status;
  }

  /** On `"start-line"`: the reason phrase, which may be empty. */
  reason(): string {
    return valueText(on(driverOf(this), Token.StartLine, "reason()"));
  }
}

/** Where the head that `nextHead()` has last given began in the stream. */
export function offsetOfHead(parser: HttpParser<{ fields: Fields }>): number {
  return driverOf(parser).headOffset;
}

/** Whether the method that the next response answers has been given. */
export function expectsMethod(parser: ResponseParser): boolean {
  return (driverOf(parser).methods?.size ?? 0) > 0;
}

function on(driver: Driver, token: state.Token, accessor: string): Driver {
  if (driver.token === token) return driver;
  throw misuse(driver, accessor, `a "${TOKEN_NAMES[token]}" token`);
}

function onField(driver: Driver, accessor: string): Driver {
  if (driver.token >= FIELD) return driver;
  throw misuse(driver, accessor, 'a "field" or "trailer" token');
}

function afterStartLine(driver: Driver, accessor: string): Driver {
  if (driver.version === NO_START_LINE) throw misuse(driver, accessor, "a start line");
  return driver;
}

function afterHead(driver: Driver, accessor: string): Driver {
  if (driver.facts & Fact.headEnded) return driver;
  throw misuse(driver, accessor, 'a head that has reached "head-end"');
}

function misuse(driver: Driver, accessor: string, wanted: string): TypeError {
  return wrongToken(accessor, wanted, TOKEN_NAMES[driver.token]);
}

function notOnField(): TypeError {
  return new TypeError('The ranges of a name and a value need a "field" or "trailer" token');
}

function notOnData(): TypeError {
  return new TypeError('The range of data needs a "data" token');
}
