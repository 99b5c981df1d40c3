/** The public face of the JSON driver: accessors, and the checks that they are used in turn. */
import { quote, wrongToken } from "../core/error.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { Driver, type JsonToken } from "./driver.ts";
import { type JsonOptions, readSettings } from "./options.ts";
import { isInteger, numberValue, stringValue, writtenText } from "./scalars.ts";

const NOT_SKIPPING = -1;

/**
 * Pulls the tokens of JSON in UTF-8, and validates all of it on the way. A number, `true`, `false`
 * or `null` is given once the byte after it, or the end of the input, shows that it is complete.
 */
export class JsonParser implements PullParser<JsonToken> {
  readonly #driver: Driver;
  #token: JsonToken | null = null;
  /** The depth at which the value that is being skipped will have ended. */
  #skipTo = NOT_SKIPPING;

  /** Makes a parser for one document or, with `sequence`, for any number of them. */
  constructor(options: JsonOptions = {}) {
    this.#driver = new Driver(readSettings(options, ["sequence", "pieces", "limits"]));
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#driver.input.feed(chunk);
    this.#token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): JsonToken | null {
    // First, so that an error leaves no token behind.
    this.#token = null;
    if (this.#skipTo !== NOT_SKIPPING && !this.#finishSkipping()) return null;
    return this.#token = this.#driver.next();
  }

  /**
   * Has `next()` pass over the rest of the current value: on `"object"` or `"array"` through its
   * end, on `"key"` the member's value, and within a string in pieces through `"string-end"`. What
   * is skipped is validated but never held, and may take any number of chunks.
   */
  skip(): void {
    const driver = this.#driver, token = this.#token;
    if (token === null) throw wrongToken("skip()", "a token", token);
    if (token === "object" || token === "array") this.#skipTo = driver.depth - 1;
    else if (token === "key" || driver.pieces !== null) this.#skipTo = driver.depth;
  }

  #finishSkipping(): boolean {
    const driver = this.#driver;
    driver.discards = true;
    if (!driver.finish(this.#skipTo)) return false;
    driver.discards = false;
    this.#skipTo = NOT_SKIPPING;
    return true;
  }

  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void {
    this.#driver.input.ended = true;
  }

  /** The bytes that were fed but not yet read. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.input.unread();
  }

  /** Forgets all input and any error, and keeps the options. */
  reset(): void {
    this.#driver.reset();
    this.#token = null;
    this.#skipTo = NOT_SKIPPING;
  }

  /** The position of the current token in the whole stream. */
  get offset(): number {
    return this.#driver.input.offset;
  }

  /** How many objects and arrays are open, counting one that the current token opens. */
  get depth(): number {
    return this.#driver.depth;
  }

  /** The array that the current token's range refers to, until the next call. */
  get bytes(): Uint8Array {
    return this.#driver.input.bytes;
  }

  /** Where the current token begins in `bytes`. A string's range takes in its quotes. */
  get rawStart(): number {
    return this.#onToken("rawStart").input.from;
  }

  /** Where the current token ends in `bytes`. */
  get rawEnd(): number {
    return this.#onToken("rawEnd").input.to;
  }

  /** On any token but `"data"`: its text as written, with any quotes and escapes. */
  raw(): string {
    const driver = this.#onToken("raw()");
    if (this.#token === "data") throw wrongToken("raw()", "a whole token", this.#token);
    return writtenText(driver);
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

  #onToken(accessor: string): Driver {
    if (this.#token === null) throw wrongToken(accessor, "a token", null);
    return this.#driver;
  }

  #onNumber(accessor: string): Driver {
    if (this.#token !== "number") throw wrongToken(accessor, '"number"', this.#token);
    return this.#driver;
  }
}
