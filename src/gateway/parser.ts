/** The pull contract and the payload accessors, for protocols that put a size before their bytes. */
import { wrongToken } from "../core/error.ts";
import type { Input } from "../core/input.ts";
import { checkCount } from "../core/options.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { Driver } from "./driver.ts";

/** Lets the subclasses reach the driver without making it part of their type. */
export let driverOf: (parser: SizedParser<string>) => Driver;

/** What all the gateway parsers share. Strings are decoded as Latin-1. */
export abstract class SizedParser<Token extends string> implements PullParser<Token> {
  readonly #driver = new Driver();

  static {
    driverOf = (parser) => parser.#driver;
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#driver.input.feed(chunk);
    this.#driver.token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): Token | null {
    const driver = this.#driver;
    if (driver.input.failure !== null) throw driver.input.failure;
    return driver.token = this.step();
  }

  /** Moves to the next token. */
  protected abstract step(): Token | null;

  /** Says that no more input will come. Call `next()` afterwards for the last tokens. */
  end(): void {
    this.#driver.input.close();
  }

  /** The bytes that were fed but lie after the last token. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.input.unread();
  }

  /** Forgets all input and any error, and keeps the options. */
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

  /** On `"data"`: a view of the chunk that was fed. Copy it to keep it. */
  data(): Uint8Array<ArrayBuffer> {
    return inputOn(this, "data", "data()").taken();
  }

  /** On `"data"`: where it begins in `bytes`. */
  get dataStart(): number {
    return inputOn(this, "data", "dataStart").start;
  }

  /** On `"data"`: where it ends in `bytes`. */
  get dataEnd(): number {
    return inputOn(this, "data", "dataEnd").at;
  }

  /** How many bytes of the body, its current chunk or the scalar are to come. May be `Infinity`. */
  get remaining(): number {
    return this.#driver.isOpenEnded ? Infinity : this.#driver.remaining;
  }

  /**
   * Says that the caller has moved `count` of the `remaining` bytes itself: first those in
   * `unread()`, then those that it took straight from the source and will not feed.
   */
  skipData(count: number): void {
    const most = Math.min(this.remaining, Number.MAX_SAFE_INTEGER);
    checkCount("The count for skipData()", count, most);
    this.#driver.skip(count);
  }
}

/** The input of a parser whose token has to be `wanted` for `accessor` to work. */
export function inputOn(parser: SizedParser<string>, wanted: string, accessor: string): Input {
  const { token, input } = driverOf(parser);
  if (token !== wanted) throw wrongToken(accessor, `a "${wanted}" token`, token);
  return input;
}
