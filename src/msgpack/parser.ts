/** The public face of the MessagePack driver: accessors, and the checks that they are used in turn. */
import { wrongToken } from "../core/error.ts";
import type { Input } from "../core/input.ts";
import { checkCount } from "../core/options.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { Driver, type MsgpackToken } from "./driver.ts";
import { extensionType, float, Format, FORMATS, integer, Kind, signed } from "./header.ts";
import { type MsgpackOptions, readSettings } from "./options.ts";

/**
 * Pulls the tokens of MessagePack values, one value after another.
 *
 * `"string"`, `"binary"` and `"extension"` are followed by their payload as `"data"` tokens, of
 * which an empty payload has none. Between `"map"` and `"map-end"`, keys and values alternate.
 */
export class MsgpackParser implements PullParser<MsgpackToken> {
  readonly #driver: Driver;

  /** Makes a parser at the start of a stream. */
  constructor(options?: MsgpackOptions) {
    this.#driver = new Driver(readSettings(options, ["limits"]).limits);
  }

  /** Lends the parser a chunk, which may be overwritten once `next()` has returned `null`. */
  feed(chunk: Uint8Array): void {
    this.#driver.input.feed(chunk);
    this.#driver.token = null;
  }

  /** The name of the next token, or `null` if that takes more input. Throws `ParseError`. */
  next(): MsgpackToken | null {
    return this.#driver.next();
  }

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

  /** How many arrays and maps are open. A value is complete when this and `remaining` are 0. */
  get depth(): number {
    return this.#driver.depth;
  }

  /** On `"integer"` or `"float"`: the nearest number. Beyond 2^53, only `bigint()` is exact. */
  number(): number {
    const { token, input } = this.#driver;
    if (token === "float") return float(input.bytes, input.from, input.at - input.start);
    if (token === "integer") return Number(integerAt(input));
    throw wrongToken("number()", 'an "integer" or "float" token', token);
  }

  /** On `"integer"`: its exact value. */
  bigint(): bigint {
    return BigInt(integerAt(this.#on("integer", "bigint()")));
  }

  /**
   * On `"string"`, `"binary"` or `"extension"`: the bytes in its payload. On `"array"`: its
   * elements. On `"map"`: its pairs. This is only what the input declares, so allocate with care.
   */
  get length(): number {
    const { token, left, remaining } = this.#driver;
    if (token === "string" || token === "binary" || token === "extension") return remaining;
    if (token === "array") return left;
    if (token === "map") return left / 2;
    throw wrongToken("length", "a token that begins a payload, an array or a map", token);
  }

  /** On `"extension"`: its type, from -128 to 127. A timestamp's is -1. */
  get extensionType(): number {
    const { bytes, from, to } = this.#on("extension", "extensionType");
    return extensionType(bytes, from, to - from);
  }

  /** On `"data"`: a view of this piece of the payload. A string's UTF-8 is not checked. */
  data(): Uint8Array<ArrayBuffer> {
    return this.#on("data", "data()").taken();
  }

  /** On `"data"`: where it begins in `bytes`. */
  get dataStart(): number {
    return this.#on("data", "dataStart").start;
  }

  /** On `"data"`: where it ends in `bytes`. */
  get dataEnd(): number {
    return this.#on("data", "dataEnd").at;
  }

  /** How many bytes of the current payload are still to come. */
  get remaining(): number {
    return this.#driver.remaining;
  }

  /**
   * Says that the caller has moved `count` of the `remaining` bytes itself: first those in
   * `unread()`, then those that it took straight from the source and will not feed.
   */
  skipData(count: number): void {
    const driver = this.#driver;
    checkCount("The count for skipData()", count, driver.remaining);
    driver.token = null;
    if (count === 0) return;
    driver.input.skip(count);
    driver.remaining -= count;
  }

  #on(wanted: MsgpackToken, accessor: string): Input {
    const { token, input } = this.#driver;
    if (token !== wanted) throw notOn(wanted, accessor, token);
    return input;
  }
}

function notOn(wanted: MsgpackToken, accessor: string, token: MsgpackToken | null): TypeError {
  return wrongToken(accessor, `the token "${wanted}"`, token);
}

function integerAt({ bytes, from, to }: Input): number | bigint {
  if (to - from === 1) return signed(bytes, from, 1);
  return integer(bytes, from, to - from, (FORMATS[bytes[from]] & Format.KindMask) === Kind.Int);
}
