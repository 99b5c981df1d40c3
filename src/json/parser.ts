/** The public face of the JSON driver: accessors, and the checks that they are used in turn. */
import { quote, wrongToken } from "../core/error.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { type JsonOptions, readSettings } from "./options.ts";
import { isInteger, numberValue, stringValue, writtenText } from "./tokens/scalars.ts";
import type { JsonToken } from "./tokens/syntax.ts";
import { Tokenizer } from "./tokens/tokenizer.ts";
import { CollectedValue } from "./values/collected.ts";

/** What `next()` has to do before it can simply ask the driver. */
const enum Task {
  None,
  Skip,
  /** Find the first token of the value to collect. */
  Await,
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
  readonly #driver: Tokenizer;
  #collected: CollectedValue | null = null;
  #token: JsonToken | null = null;
  #task = Task.None;
  /** The depth at which the value that is being skipped will have ended. */
  #skipTo = 0;

  /** Makes a parser for one document or, with `sequence`, for any number of them. */
  constructor(options: JsonOptions = {}) {
    const settings = readSettings(options, ["sequence", "pieces", "lenient", "embedded", "limits"]);
    this.#driver = new Tokenizer(settings);
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    if (typeof chunk === "string") {
      throw new TypeError(
        "A chunk must be a Uint8Array; for strings, use readJson, parseJson or PartialJsonParser",
      );
    }
    if (this.#task === Task.Collect) this.#collected!.settle();
    this.#driver.feed(chunk);
    this.#token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): JsonToken | null {
    // First, so that an error leaves no token behind.
    this.#token = null;
    return this.#token = this.#task === Task.None ? this.#driver.next() : this.#runTask();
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
    this.#task = Task.Skip;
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
    this.#collected ??= new CollectedValue(this.#driver);
    // At once, since the next `feed()` ends the token.
    if (token !== "key") this.#collected.begin(token!);
    this.#task = token === "key" ? Task.Await : Task.Collect;
  }

  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void {
    this.#driver.end();
  }

  /** The bytes that were fed but not yet read. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.input.unread();
  }

  /** Forgets all input and any error, and keeps the options. */
  reset(): void {
    this.#driver.reset();
    this.#token = this.#collected = null;
    this.#task = Task.None;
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
    return this.#token === "value" ? this.#collected!.text() : writtenText(this.#driver);
  }

  /** On `"value"`: what `JSON.parse` gives for the value that was collected. */
  value(): unknown {
    if (this.#token !== "value") throw wrongToken("value()", '"value"', this.#token);
    return this.#collected!.value();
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

  #runTask(): JsonToken | null {
    const driver = this.#driver, { settings } = driver, task = this.#task;
    // First, so that after an error the driver is asked again, and repeats it.
    this.#task = Task.None;
    if (task === Task.Await) {
      driver.room = Math.min(settings.token, settings.value);
      const first = driver.next();
      if (first === null) return this.#putOff(task);
      this.#collected!.begin(first);
    }
    if (task === Task.Await || task === Task.Collect) {
      if (!this.#collected!.resume()) return this.#putOff(Task.Collect);
      this.#task = Task.Release;
      return "value";
    }
    if (task === Task.Skip) {
      driver.discards = true;
      if (!driver.finish(this.#skipTo)) return this.#putOff(task);
    } else this.#collected!.release();
    driver.discards = false;
    driver.room = settings.token;
    return driver.next();
  }

  #putOff(task: Task): null {
    this.#task = task;
    return null;
  }

  #tokenHolder(): Pick<CollectedValue, "bytes" | "from" | "to" | "offset"> {
    return this.#token === "value" ? this.#collected! : this.#driver.input;
  }

  #checkToken(accessor: string): void {
    if (this.#token === null) throw wrongToken(accessor, "a token", null);
  }

  #onNumber(accessor: string): Tokenizer {
    if (this.#token !== "number") throw wrongToken(accessor, '"number"', this.#token);
    return this.#driver;
  }
}
