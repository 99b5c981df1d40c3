/** The public face of the JSON driver: accessors, and the checks that they are used in turn. */
import { quote, wrongToken } from "../core/error.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { decodeLoosely } from "../core/utf8.ts";
import { Collector } from "./values/collector.ts";
import { Driver, type JsonToken } from "./tokens/driver.ts";
import { Feeder } from "./tokens/feeder.ts";
import { type JsonOptions, readSettings } from "./options.ts";
import { isInteger, numberValue, stringValue, writtenText } from "./tokens/scalars.ts";

/** What `next()` has to do before it can simply ask the driver. */
const enum Errand {
  None,
  Skip,
  /** Find the first token of the value to collect. */
  Await,
  /** Begin to collect at the token that the driver stands on. */
  Begin,
  Collect,
  /** Let go of the value that was collected. */
  Release,
}

const CANNOT_COLLECT: readonly (JsonToken | null)[] = [
  null,
  "object-end",
  "array-end",
  "data",
  "string-end",
  "value",
];

/**
 * Pulls the tokens of JSON in UTF-8, and validates all of it on the way. A number, `true`, `false`
 * or `null` is given once the byte after it, or the end of the input, shows that it is complete.
 */
export class JsonParser implements PullParser<JsonToken> {
  readonly #driver: Driver;
  readonly #feeder: Feeder;
  #collector: Collector | null = null;
  #token: JsonToken | null = null;
  #errand = Errand.None;
  /** The first token of the value that is being collected. */
  #first: JsonToken = "null";
  /** The depth at which the value that is being skipped will have ended. */
  #skipTo = 0;

  /** Makes a parser for one document or, with `sequence`, for any number of them. */
  constructor(options: JsonOptions = {}) {
    this.#driver = new Driver(readSettings(options, ["sequence", "pieces", "limits"]));
    this.#feeder = new Feeder(this.#driver);
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#feeder.feed(chunk);
    this.#token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): JsonToken | null {
    // First, so that an error leaves no token behind.
    this.#token = null;
    const token = this.#errand === Errand.None ? this.#driver.next() : this.#runErrand();
    return this.#token = token ?? this.#nextInLaterChunks();
  }

  /**
   * Has `next()` pass over the rest of the current value: on `"object"` or `"array"` through its
   * end, on `"key"` the member's value, and within a string in pieces through `"string-end"`. What
   * is skipped is validated but never held, and may take any number of chunks.
   */
  skip(): void {
    const driver = this.#driver, token = this.#token;
    if (token === null) throw wrongToken("skip()", "a token", token);
    const isContainer = token === "object" || token === "array";
    if (!isContainer && token !== "key" && driver.pieces === null) return;
    this.#skipTo = isContainer ? driver.depth - 1 : driver.depth;
    this.#errand = Errand.Skip;
  }

  /**
   * Like `skip()`, but `next()` then gives a `"value"` token for the whole value: the one that the
   * current token begins or, on `"key"`, the member's. It is held to `limits.value`.
   */
  collect(): void {
    const token = this.#token;
    if (CANNOT_COLLECT.includes(token)) {
      throw wrongToken("collect()", "a key or the first token of a value", token);
    }
    this.#collector ??= new Collector(this.#driver, true);
    this.#first = token!;
    this.#errand = token === "key" ? Errand.Await : Errand.Begin;
  }

  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void {
    this.#feeder.end();
  }

  /** The bytes that were fed but not yet read. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#feeder.unread();
  }

  /** Forgets all input and any error, and keeps the options. */
  reset(): void {
    this.#driver.reset();
    this.#feeder.reset();
    this.#token = this.#collector = null;
    this.#errand = Errand.None;
  }

  /** The position of the current token in the whole stream. */
  get offset(): number {
    return this.#tokenHolder().offset;
  }

  /** How many objects and arrays are open, counting one that the current token opens. */
  get depth(): number {
    return this.#driver.depth;
  }

  /** The array that the current token's range refers to, until the next call. */
  get bytes(): Uint8Array {
    return this.#tokenHolder().bytes;
  }

  /** Where the current token begins in `bytes`. A string's range takes in its quotes. */
  get rawStart(): number {
    this.#checkToken("rawStart");
    return this.#tokenHolder().from;
  }

  /** Where the current token ends in `bytes`. */
  get rawEnd(): number {
    this.#checkToken("rawEnd");
    return this.#tokenHolder().to;
  }

  /** On any token but `"data"`: its text as written, with any quotes and escapes. */
  raw(): string {
    this.#checkToken("raw()");
    if (this.#token === "data") throw wrongToken("raw()", "a whole token", this.#token);
    if (this.#token !== "value") return writtenText(this.#driver);
    return decodeLoosely(this.bytes, this.rawStart, this.rawEnd);
  }

  /** On `"value"`: what `JSON.parse` gives for the value that was collected. */
  value(): unknown {
    if (this.#token !== "value") throw wrongToken("value()", '"value"', this.#token);
    return this.#collector!.value();
  }

  /** On `"key"` or `"string"`: its text. With `pieces`, a string's text is on its `"data"`. */
  string(): string {
    const driver = this.#driver, token = this.#token;
    if (token === "key" || token === "string" && driver.pieces === null) return stringValue(driver);
    if (token === "data") return driver.pieces!.text;
    const wanted = driver.settings.pieces ? '"key" or "data"' : '"key" or "string"';
    throw wrongToken("string()", wanted, token);
  }

  /** On `"number"`: the nearest double, exactly as `JSON.parse` gives it. */
  number(): number {
    return numberValue(this.#onNumber("number()"));
  }

  /** On `"number"`: whether it is written with neither a fraction nor an exponent. */
  get isInteger(): boolean {
    return isInteger(this.#onNumber("isInteger"));
  }

  /** On `"number"`: its exact value. Throws a `RangeError` unless `isInteger`. */
  bigint(): bigint {
    const driver = this.#onNumber("bigint()");
    const text = writtenText(driver);
    if (isInteger(driver)) return BigInt(text);
    throw new RangeError(`bigint() needs plain digits, not ${quote(text)}; use raw() or number()`);
  }

  #nextInLaterChunks(): JsonToken | null {
    while (this.#feeder.handOn()) {
      const token = this.#runErrand();
      if (token !== null) return token;
    }
    return null;
  }

  #runErrand(): JsonToken | null {
    const driver = this.#driver, collector = this.#collector!, errand = this.#errand;
    // First, so that after an error the driver is asked again, and repeats it.
    this.#errand = Errand.None;
    if (errand === Errand.Skip) {
      driver.discards = true;
      if (!driver.finish(this.#skipTo)) return this.#putOff(errand);
    } else if (errand === Errand.Await) {
      driver.room = Math.min(driver.settings.token, collector.room);
      const first = driver.next();
      return first === null ? this.#putOff(errand) : this.#beginCollecting(first);
    } else if (errand === Errand.Begin) return this.#beginCollecting(this.#first);
    else if (errand === Errand.Collect) return this.#collected(collector.resume());
    else if (errand === Errand.Release) collector.release();
    driver.discards = false;
    driver.room = driver.settings.token;
    return driver.next();
  }

  #beginCollecting(first: JsonToken): JsonToken | null {
    // The collector holds the bytes, so nobody needs the pieces of a string.
    this.#driver.discards = this.#driver.settings.pieces;
    return this.#collected(this.#collector!.begin(first));
  }

  #collected(isWhole: boolean): JsonToken | null {
    if (!isWhole) return this.#putOff(Errand.Collect);
    this.#errand = Errand.Release;
    return "value";
  }

  #putOff(errand: Errand): null {
    this.#errand = errand;
    return null;
  }

  #tokenHolder(): Pick<Collector, "bytes" | "from" | "to" | "offset"> {
    return this.#token === "value" ? this.#collector! : this.#driver.input;
  }

  #checkToken(accessor: string): void {
    if (this.#token === null) throw wrongToken(accessor, "a token", null);
  }

  #onNumber(accessor: string): Driver {
    if (this.#token !== "number") throw wrongToken(accessor, '"number"', this.#token);
    return this.#driver;
  }
}
