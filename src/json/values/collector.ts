/** Gets hold of one whole value, over as many chunks as it takes, and builds it on request. */
import { NO_BYTES } from "../../core/bytes.ts";
import { Carry } from "../../core/carry.ts";
import { decodeLoosely } from "../../core/utf8.ts";
import { exactValue, scalarValue } from "./build.ts";
import type { Driver, JsonToken } from "../tokens/driver.ts";
import { BIGINT_TOO_LONG, overLimit } from "../errors.ts";
import { LONGEST_BIGINT } from "../options.ts";
import { isInteger } from "../tokens/scalars.ts";
import { parseContainer } from "./shortcut.ts";

/** A double holds every integer of this many digits. */
const SAFE_DIGITS = 15;

/** The driver must get its chunks from a `Feeder`. */
export class Collector {
  /** Once the value is whole, it is `bytes[from, to)`. */
  bytes: Uint8Array = NO_BYTES;
  from = 0;
  to = 0;
  /** Where it begins in the stream. */
  offset = -0;
  /** How long it may be. */
  room: number;

  readonly #driver: Driver;
  readonly #builds: boolean;
  /** The value's only token, on which the driver still stands. */
  #scalar: JsonToken | null = null;
  /** The value itself, if building it was the quickest way to validate it. */
  #built: unknown;
  #hasLongInteger = false;
  /** The driver's depth once the value is over. */
  #depth = 0;
  /** The part of the value that lay in earlier chunks. */
  #carry: Carry | null = null;
  #held = 0;

  /** `builds` says that `value()` will be called for every value. */
  constructor(driver: Driver, builds: boolean) {
    this.#driver = driver;
    this.#builds = builds && !driver.settings.bigint;
    this.room = driver.settings.value;
  }

  /** Takes the value that begins with the driver's `token`. If false, `resume()` gets the rest. */
  begin(token: JsonToken): boolean {
    const driver = this.#driver;
    const { input, settings } = driver;
    this.offset = input.offset;
    if (input.to - input.from > this.room) throw this.#tooLarge();
    const isContainer = token === "object" || token === "array";
    if (!isContainer && driver.pieces === null) {
      if (settings.bigint) this.#noteInteger(token);
      this.#scalar = token;
      return this.#found(input.bytes, input.from, input.to);
    }
    this.#scalar = null;
    this.from = input.start;
    if (isContainer && this.#builds && (this.#built = parseContainer(driver, this.room))) {
      return this.#found(input.chunk, this.from, input.at);
    }
    this.#depth = isContainer ? driver.depth - 1 : driver.depth;
    this.#hasLongInteger = false;
    driver.room = settings.token;
    return this.resume();
  }

  /** Takes a value that has been built elsewhere. */
  adopt(value: unknown, offset: number): void {
    this.#built = value;
    this.offset = offset;
  }

  /** True once the value is whole; false if that takes more input. */
  resume(): boolean {
    const { input } = this.#driver;
    const { chunk, end } = input;
    // The driver is shown no more than the limit allows, so it starves at the first byte over.
    const fence = input.end = Math.min(end, this.from + this.room - this.#held);
    let isWhole;
    try {
      isWhole = this.#finish();
    } finally {
      // Take the fence away, so that `unread()` is right even after an error.
      if (input.chunk === chunk) input.end = end;
      else if (fence < end) input.feed(chunk.subarray(fence));
    }
    if (isWhole && this.#held === 0) return this.#found(chunk, this.from, input.at);
    if (!isWhole && fence < end) throw this.#tooLarge();
    this.#hold(chunk, isWhole ? input.at : end);
    return isWhole && this.#found(this.#carry!.bytes, 0, this.#held);
  }

  /** Builds the value. It shares no memory with the input. */
  value(): unknown {
    if (this.#built !== undefined) return this.#built;
    if (this.#scalar !== null) return scalarValue(this.#driver, this.#scalar);
    const { bytes, from, to } = this;
    if (this.#hasLongInteger) return exactValue(bytes.subarray(from, to));
    return this.#built = JSON.parse(decodeLoosely(bytes, from, to));
  }

  /** Lets go of the value, which may be large. Call this before the next `begin()`. */
  release(): void {
    this.bytes = NO_BYTES;
    this.#built = undefined;
    this.#carry?.giveBack();
    this.#carry = null;
    this.#held = 0;
  }

  #finish(): boolean {
    const driver = this.#driver;
    if (!driver.settings.bigint) return driver.finish(this.#depth);
    do {
      const token = driver.next();
      if (token === null) return false;
      this.#noteInteger(token);
    } while (driver.depth > this.#depth);
    return true;
  }

  #noteInteger(token: JsonToken): void {
    const driver = this.#driver;
    const { from, to } = driver.input;
    if (token !== "number" || to - from <= SAFE_DIGITS || !isInteger(driver)) return;
    if (to - from > LONGEST_BIGINT) {
      throw driver.fail(BIGINT_TOO_LONG, driver.input.offset + LONGEST_BIGINT);
    }
    this.#hasLongInteger = true;
  }

  #hold(chunk: Uint8Array, end: number): void {
    (this.#carry ??= Carry.borrow()).append(this.#held, chunk, this.from, end, this.room);
    this.#held += end - this.from;
    this.from = 0;
  }

  #found(bytes: Uint8Array, from: number, to: number): true {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    return true;
  }

  #tooLarge(): Error {
    return this.#driver.fail(overLimit(this.#driver.settings, "value"), this.offset + this.room);
  }
}
