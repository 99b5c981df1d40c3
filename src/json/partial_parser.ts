/**
 * Shows a document while it arrives. The driver gives tokens, and strings in pieces, and each is
 * added to the value at once. No byte is read twice, so the total time is linear.
 */
import { isBytes } from "../core/bytes.ts";
import { overLimit } from "./errors.ts";
import { type PartialJsonOptions, readSettings } from "./options.ts";
import { TextChunks } from "./text/text_chunks.ts";
import { Driver, type JsonToken } from "./tokens/driver.ts";
import { StringPieces } from "./tokens/pieces.ts";
import { exactNumber, stringValue } from "./tokens/scalars.ts";
import { GrowingValue } from "./values/growing_value.ts";

/**
 * Builds one JSON document from pieces that are cut anywhere, and shows at any time what has come.
 * It never shows what later input could take back. `Value` is the type of the whole document, and is
 * not checked.
 */
export class PartialJsonParser<Value = unknown> {
  readonly #driver: Driver;
  readonly #text = new TextChunks();
  readonly #value = new GrowingValue();
  /** The offsets by which the document and its open string must end, to be within their limits. */
  #valueLimit = Infinity;
  #tokenLimit = Infinity;
  /** Whatever was thrown, by the driver or by the caller's `number`. */
  #failure: { error: unknown } | null = null;
  #isReading = false;

  /** Makes a parser for one document. */
  constructor(options: PartialJsonOptions = {}) {
    const settings = readSettings(options, ["bigint", "number", "limits"]);
    this.#driver = new Driver(settings, { Pieces: StringPieces });
  }

  /** Reads the next piece, and keeps no hold on it. Throws `ParseError`, as does every later call. */
  push(piece: string | Uint8Array): void {
    this.#checkUsable();
    if (this.#driver.input.ended) throw new TypeError("Cannot push after end()");
    if (typeof piece === "string") return this.#read(this.#text.push(piece));
    if (!isBytes(piece)) throw new TypeError("A piece must be a string or a Uint8Array");
    if (this.#text.isHolding && piece.length > 0) this.#read(this.#text.flush());
    this.#read(piece);
  }

  /** Says that no more will come, and gives the whole value. Throws `cut-short` if it is not whole. */
  end(): Value {
    this.#checkUsable();
    if (this.#text.isHolding) this.#read(this.#text.flush());
    this.#read(null);
    return this.value as Value;
  }

  /** What has come so far, or `undefined` at first. Later pieces change it in place. */
  get value(): unknown {
    return this.#value.value;
  }

  /** The keys and indexes of the innermost string, array or object that is open, or `null`. */
  get path(): (string | number)[] | null {
    return this.#value.path;
  }

  /** The value as it is now, never to change. A finished part is the same object in every one. */
  snapshot(): unknown {
    return this.#value.snapshot();
  }

  #checkUsable(): void {
    if (this.#failure !== null) throw this.#failure.error;
    if (this.#isReading) throw new TypeError("Cannot push or end from within number");
  }

  /** Takes every token of `bytes`, or of the end of the input if that is `null`. */
  #read(bytes: Uint8Array | null): void {
    const driver = this.#driver, { input } = driver;
    if (bytes === null) input.close();
    else input.feed(bytes);
    this.#isReading = true;
    try {
      for (let token; (token = driver.next()) !== null;) this.#take(token);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    this.#isReading = false;
  }

  #take(token: JsonToken): void {
    const driver = this.#driver, value = this.#value;
    this.#checkLimits();
    switch (token) {
      case "data":
        return value.extendString(driver.pieces!.text);
      case "key":
        return value.setKey(stringValue(driver));
      case "string":
        this.#tokenLimit = driver.input.offset + driver.settings.token;
        return value.openString();
      case "string-end":
        this.#tokenLimit = Infinity;
        return value.closeString();
      case "number":
        if (driver.settings.bigint) driver.checkBigint();
        return value.add(exactNumber(driver));
      case "object":
        return value.open({});
      case "array":
        return value.open([]);
      case "object-end":
      case "array-end":
        return value.close();
      default:
        return value.add(token === "null" ? null : token === "true");
    }
  }

  /** The driver holds neither a string in pieces nor a whole value, so it limits neither. */
  #checkLimits(): void {
    const driver = this.#driver, { input, settings } = driver;
    if (this.#valueLimit === Infinity) this.#valueLimit = input.offset + settings.value;
    const first = Math.min(this.#valueLimit, this.#tokenLimit);
    if (input.base + input.at <= first) return;
    const limit = first === this.#tokenLimit ? "token" : "value";
    throw driver.fail(overLimit(settings, limit), Math.max(first, input.offset));
  }
}
