/**
 * Copies one whole value as it is written, while the driver validates it, over any number of chunks.
 * Quirks are mended on the way, so the copy is strict JSON but for NaN and the Infinities. Limits
 * count the input, not the copy.
 */
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import { overLimit } from "../errors.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Driver, JsonToken } from "../tokens/driver.ts";
import { mended, type Mender, needsMending } from "../tokens/mend.ts";
import type { ByteBuffer } from "./byte_buffer.ts";

/** Appends the driver's current key or scalar, mended if need be. */
export function appendScalar(target: ByteBuffer, { input, actions }: Driver): void {
  const { bytes, from, to } = input;
  if (!needsMending(actions)) return target.append(bytes, from, to);
  target.append(mended(bytes, from, to));
}

export class Copier implements Mender {
  /** Where the value begins in the stream. -0 makes it a double, which it may grow to need. */
  offset = -0;
  /** How many more bytes it may take. This is negative if its first token is too long. */
  room = 0;
  /** After a mend: the next byte of the copy will be that of the input at `offset`. */
  onShift: ((offset: number) => void) | undefined;

  readonly #driver: Driver;
  readonly #target: ByteBuffer;
  /** The offset of the first byte that would be over the limit. */
  #limit = -0;
  #isOpen = false;
  /** How much of the driver's chunk has been copied or dropped. */
  #copied = 0;
  /** The driver's depth once the value is over. */
  #depth = 0;
  readonly #finish = (): boolean => this.#driver.finish(this.#depth);

  constructor(driver: Driver, target: ByteBuffer) {
    this.#driver = driver;
    this.#target = target;
  }

  /** Begins with the driver's `token` a value that may take `room` bytes. Call `resume()` next. */
  begin(token: JsonToken, room: number): void {
    const { input, depth, pieces } = this.#driver, { from, to } = input;
    const isContainer = token === "object" || token === "array";
    this.offset = input.offset;
    this.#limit = this.offset + room;
    this.#isOpen = isContainer || pieces !== null;
    this.#depth = isContainer ? depth - 1 : depth;
    this.room = room - (to - from);
    if (this.room < 0) return;
    if (this.#isOpen) this.#target.push(input.bytes[from]);
    else appendScalar(this.#target, this.#driver);
  }

  /** True once the value is whole; false if that takes more input. */
  resume(): boolean {
    const driver = this.#driver, { input } = driver;
    if (this.room < 0) throw this.#tooLarge();
    driver.room = driver.settings.token;
    while (this.#isOpen) {
      // The driver is shown one chunk at most, and no more than the limit allows.
      const { chunk, at, end } = input, shown = Math.min(end, at + this.room);
      this.#copied = at;
      driver.mender = this;
      this.#isOpen = !input.readUpTo(shown, this.#finish);
      driver.mender = null;
      if (this.#isOpen && shown < end) throw this.#tooLarge();
      const stop = this.#isOpen ? end : input.at;
      this.#target.append(chunk, this.#copied, stop, this.#target.length + this.room);
      this.room -= stop - at;
      if (this.#isOpen && !input.refill()) return false;
    }
    return true;
  }

  /** Call this before a `feed()` that follows `begin()`, so that a refused token stays unread. */
  settle(): void {
    if (this.room < 0) this.#tooLarge();
  }

  dropComment(from: number, to: number): void {
    this.#copyUpTo(from);
    this.#goOnFrom(to);
  }

  dropComma(at: number): void {
    this.#copyUpTo(at);
    const { bytes, length } = this.#target;
    // Only whitespace has been copied since the comma.
    let last = length - 1;
    while (bytes[last] !== Byte.COMMA) last--;
    for (this.#target.length--; last < length - 1; last++) bytes[last] = bytes[last + 1];
    this.#goOnFrom(at);
  }

  mendString(at: number, length: number): void {
    this.#copyUpTo(at);
    const target = this.#target,
      strict = mended(target.bytes, target.length - length, target.length);
    target.length -= length;
    // An escape is up to six times as long as its byte.
    if (target.length + strict.length > LONGEST_TEXT) {
      const driver = this.#driver, { input, settings } = driver;
      throw driver.fail(overLimit({ ...settings, value: LONGEST_TEXT }, "value"), input.offset);
    }
    target.append(strict);
    this.#goOnFrom(at);
  }

  #copyUpTo(at: number): void {
    this.#target.append(this.#driver.input.chunk, this.#copied, at);
  }

  #goOnFrom(at: number): void {
    this.#copied = at;
    this.onShift?.(this.#driver.input.base + at);
  }

  #tooLarge(): Error {
    const driver = this.#driver;
    return driver.input.failure ?? driver.fail(overLimit(driver.settings, "value"), this.#limit);
  }
}
