/** Brings every encoding of JSON to UTF-8, and at the end checks that no required path is missing. */
import { concat, isBytes } from "../../core/bytes.ts";
import type { PathSet } from "../../core/path.ts";
import type { Driver } from "../tokens/driver.ts";
import { cutCharacter, type Fault } from "../errors.ts";
import { TextChunks } from "./text_chunks.ts";
import { Transcoder } from "./transcoder.ts";

/** Turns UTF-8 into items. It is fed only at first, or once `next()` has returned `undefined`. */
export interface Utf8Reader<Item> {
  readonly driver: Driver;
  feed(chunk: Uint8Array): void;
  /** With a `fault`, the input is bad where it ends. */
  end(fault?: Fault): void;
  next(): Item | undefined;
}

export class JsonReader<Item> {
  readonly #items: Utf8Reader<Item>;
  readonly #paths: PathSet | undefined;
  readonly #text: TextChunks;
  readonly #transcoder = new Transcoder();
  /** How many bytes of UTF-8 there have been. */
  #length = 0;
  #hasEnded = false;

  constructor(items: Utf8Reader<Item>, paths?: PathSet) {
    this.#items = items;
    this.#paths = paths;
    this.#text = new TextChunks(items.driver.settings.lenient);
  }

  get isUtf16(): boolean {
    return this.#transcoder.isUtf16;
  }

  feed(chunk: Uint8Array | string): void {
    this.#handOn(this.#transcoder.push(this.#bytesOf(chunk)));
    this.#items.driver.isTranscoded = this.isUtf16;
  }

  end(): void {
    const { isCutShort } = this.#transcoder;
    if (!isCutShort) this.#handOn(this.#afterText(this.#transcoder.flush()));
    this.#items.end(isCutShort ? cutCharacter(this.#items.driver.settings) : undefined);
    this.#hasEnded = true;
  }

  next(): Item | undefined {
    const item = this.#items.next();
    if (item !== undefined || !this.#hasEnded) return item;
    const detail = this.#paths?.missing;
    if (detail) throw this.#items.driver.fail({ code: "missing-path", detail }, this.#length);
  }

  #bytesOf(chunk: Uint8Array | string): Uint8Array {
    if (isBytes(chunk)) return this.#afterText(chunk);
    if (typeof chunk !== "string") throw new TypeError("A chunk must be a Uint8Array or a string");
    if (this.isUtf16) throw new TypeError("A chunk must be a Uint8Array after bytes of UTF-16");
    return this.#text.push(chunk);
  }

  #afterText(bytes: Uint8Array): Uint8Array {
    return this.#text.isHolding ? concat([this.#text.flush(), bytes]) : bytes;
  }

  #handOn(utf8: Uint8Array): void {
    this.#length += utf8.length;
    if (utf8.length > 0) this.#items.feed(utf8);
  }
}
