/** The pull parser for multipart bodies. */
import { wrongToken } from "../core/error.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { Driver, type MultipartToken } from "./driver.ts";
import { type MultipartOptions, readParserOptions } from "./options.ts";

/**
 * Pulls the tokens of a multipart body of any subtype. What comes before the first boundary and
 * after the last is passed over.
 */
export class MultipartParser implements PullParser<MultipartToken> {
  #driver: Driver;
  #token: MultipartToken | null = null;

  /** Makes a parser at the start of a body. */
  constructor(options: MultipartOptions) {
    this.#driver = new Driver(readParserOptions(options));
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#driver.feed(chunk);
    this.#token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): MultipartToken | null {
    // After an error there is no token.
    this.#token = null;
    return this.#token = this.#driver.next();
  }

  /** Says that no more input will come. `next()` then throws unless the last boundary has come. */
  end(): void {
    this.#driver.end();
  }

  /** The bytes that were fed but lie after the last token. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.unread();
  }

  /** Forgets all input and any error, and keeps the options. */
  reset(): void {
    this.#driver = new Driver(this.#driver.settings);
    this.#token = null;
  }

  /** The position of the current token in the whole body. */
  get offset(): number {
    return this.#driver.offset;
  }

  /** The array that the current token's ranges refer to, until the next call. */
  get bytes(): Uint8Array {
    return this.#driver.bytes;
  }

  /** On `"field"`: its name, in the case in which it was sent. */
  name(): string {
    return this.#on("field", "name()").name();
  }

  /** On `"field"`: its value as Latin-1, without the spaces around it, and on one line. */
  value(): string {
    return this.#on("field", "value()").value();
  }

  /** On `"field"`: where its name begins in `bytes`. */
  get nameStart(): number {
    return this.#on("field", "nameStart").input.from;
  }

  /** On `"field"`: where its name ends in `bytes`. */
  get nameEnd(): number {
    return this.#on("field", "nameEnd").nameEnd;
  }

  /** On `"field"`: where its value begins in `bytes`. */
  get valueStart(): number {
    return this.#on("field", "valueStart").valueStart;
  }

  /** On `"field"`: where its value ends in `bytes`. */
  get valueEnd(): number {
    return this.#on("field", "valueEnd").valueEnd;
  }

  /** On `"data"`: a view of the chunk that was fed. Copy it to keep it. */
  data(): Uint8Array<ArrayBuffer> {
    return this.#on("data", "data()").data();
  }

  /** On `"data"`: where it begins in `bytes`. */
  get dataStart(): number {
    return this.#on("data", "dataStart").dataStart;
  }

  /** On `"data"`: where it ends in `bytes`. */
  get dataEnd(): number {
    return this.#on("data", "dataEnd").dataEnd;
  }

  #on(wanted: MultipartToken, accessor: string): Driver {
    if (this.#token !== wanted) throw wrongToken(accessor, `a "${wanted}" token`, this.#token);
    return this.#driver;
  }
}
