/**
 * Shows a document while it arrives. The driver gives tokens, and strings in pieces, and each is
 * added to the value at once. No byte is read twice, so the total time is linear.
 */
import { isBytes } from "../core/bytes.ts";
import { readCallback } from "../core/options.ts";
import { MOST_ELEMENTS, MOST_KEYS } from "../core/value_limits.ts";
import { overLimit, tooMany } from "./errors.ts";
import { type PartialJsonOptions, readSettings } from "./options.ts";
import { TextChunks } from "./text/text_chunks.ts";
import { StringPieces } from "./tokens/pieces.ts";
import { exactNumber, stringValue } from "./tokens/scalars.ts";
import { Stepper } from "./tokens/stepper.ts";
import type { JsonToken } from "./tokens/syntax.ts";
import { GrowingValue } from "./values/growing_value.ts";

/**
 * What may have come of a `Value`: any member may be missing, at any depth, and a string may be
 * only the start of one that its type allows.
 */
export type PartialValue<Value> = unknown extends Value ? Value
  : Value extends string ? string
  : Value extends (...parameters: never[]) => unknown ? Value
  : Value extends readonly unknown[] ? PartialValue<Value[number]>[]
  : Value extends object ? { [Key in keyof Value]?: PartialValue<Value[Key]> }
  : Value;

const OPTIONS = ["lenient", "embedded", "onValue", "bigint", "number", "limits"] as const;

/**
 * Builds one JSON document from pieces that are cut anywhere, and shows at any time what has come.
 * It never shows what later input could take back. `Value` is the type of the whole document, and
 * is not checked. `SoFar` follows from it; it is a parameter only so that a parser of any type is
 * also a parser of `unknown`.
 */
export class PartialJsonParser<Value = unknown, SoFar = PartialValue<Value>> {
  /** Not a `Driver`: on small pieces the kernel and the scanners gain too little for their size. */
  readonly #driver: Stepper;
  readonly #text: TextChunks;
  readonly #value: GrowingValue;
  /** The offset by which the outermost container must end, while it is open. */
  #limit = Infinity;
  /** Whatever was thrown, by the driver or by one of the caller's functions. */
  #failure: { error: unknown } | null = null;
  #isReading = false;

  /** Makes a parser for one document. */
  constructor(options: PartialJsonOptions = {}) {
    const settings = readSettings(options, OPTIONS);
    this.#value = new GrowingValue(readCallback("onValue", options.onValue));
    this.#text = new TextChunks(settings.lenient);
    this.#driver = new Stepper(settings, StringPieces);
    // The document may be one scalar.
    this.#driver.room = Math.min(settings.token, settings.value);
  }

  /** Reads the next piece, and keeps no hold on it. Throws `ParseError`, as does every later call. */
  push(piece: string | Uint8Array): void {
    this.#checkUsable();
    if (this.#driver.input.ended) throw new TypeError("Cannot push after end()");
    if (typeof piece === "string") {
      const text = this.#text, wasHolding = text.isHolding, bytes = text.push(piece);
      return this.#read(bytes, wasHolding || text.isHolding ? undefined : piece);
    }
    if (!isBytes(piece)) throw new TypeError("A piece must be a string or a Uint8Array");
    if (this.#text.isHolding && piece.length > 0) this.#read(this.#text.flush());
    this.#read(piece);
  }

  /** Says that no more will come, and gives the whole value. Throws `cut-short` if it is not whole. */
  end(): Value {
    this.#checkUsable();
    if (this.#text.isHolding) this.#read(this.#text.flush());
    this.#read(null);
    return this.#value.value as Value;
  }

  /** What has come so far, or `undefined` at first. Later pieces change it in place. */
  get value(): SoFar | undefined {
    return this.#value.value as SoFar;
  }

  /** Whether the value is whole. What follows it may still be an error, unless it is `embedded`. */
  get done(): boolean {
    return this.#value.isDone;
  }

  /** The keys and indexes of the innermost string, array or object that is open, or `null`. */
  get path(): (string | number)[] | null {
    return this.#value.path;
  }

  /**
   * The value as it is now, never to change. It is the same object until a piece shows something
   * new, and a finished part is the same object in every one. The open arrays and objects are copied.
   */
  snapshot(): SoFar | undefined {
    return this.#value.snapshot() as SoFar;
  }

  #checkUsable(): void {
    if (this.#failure !== null) throw this.#failure.error;
    if (this.#isReading) throw new TypeError("Cannot push or end from within number or onValue");
  }

  /** Takes every token of `bytes`, or of the end of the input if that is `null`. */
  #read(bytes: Uint8Array | null, encodedFrom?: string): void {
    const { input, pieces } = this.#driver;
    if (pieces !== null) pieces.chunkText = encodedFrom;
    if (bytes === null) input.close();
    else input.feed(bytes);
    this.#isReading = true;
    try {
      for (let token; (token = this.#next()) !== null;) this.#take(token);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    this.#isReading = false;
  }

  #next(): JsonToken | null {
    const driver = this.#driver, { input } = driver;
    return input.base + input.end <= this.#limit ? driver.step() : this.#nextWithinLimit();
  }

  /** The driver sees nothing past the limit, so neither the value nor the error depends on a cut. */
  #nextWithinLimit(): JsonToken {
    const driver = this.#driver, { input } = driver;
    const stop = Math.max(input.at, this.#limit - input.base);
    const token = input.readUpTo(stop, () => driver.step());
    if (token === null) throw this.#tooLarge();
    return token;
  }

  #tooLarge(): Error {
    return this.#driver.fail(overLimit(this.#driver.settings, "value"), this.#limit);
  }

  #take(token: JsonToken): void {
    const driver = this.#driver, value = this.#value;
    switch (token) {
      case "data":
        return value.extendString(driver.pieces!.text);
      case "string-end":
        return value.closeString();
      case "key":
        value.setKey(stringValue(driver));
        if (value.count > MOST_KEYS) throw this.#tooMany("keys");
        return;
      case "object-end":
      case "array-end":
        if (driver.depth === 0) this.#limit = Infinity;
        return value.close();
    }
    // No object gets so far.
    if (value.count === MOST_ELEMENTS) throw this.#tooMany("elements");
    switch (token) {
      case "string":
        return value.openString();
      case "number":
        return value.add(exactNumber(driver));
      case "object":
      case "array":
        if (driver.depth === 1) this.#beginDocument();
        return value.open(token === "object" ? {} : []);
      default:
        return value.add(token === "null" ? null : token === "true");
    }
  }

  #beginDocument(): void {
    const driver = this.#driver, { input, settings } = driver;
    driver.room = settings.token;
    this.#limit = input.offset + settings.value;
    if (settings.value === 0) throw this.#tooLarge();
  }

  #tooMany(items: "elements" | "keys"): Error {
    return this.#driver.fail(tooMany(items), this.#driver.input.offset);
  }
}
