/** Copies one whole value as it is written, while the driver validates it, over any number of chunks. */
import { overLimit } from "../errors.ts";
import type { Driver, JsonToken } from "../tokens/driver.ts";
import type { ByteBuffer } from "./byte_buffer.ts";

export class Copier {
  /** Where the value begins in the stream. -0 makes it a double, which it may grow to need. */
  offset = -0;
  /** How many more bytes it may take. This is negative if its first token is too long. */
  room = 0;

  readonly #driver: Driver;
  readonly #target: ByteBuffer;
  /** The offset of the first byte that would be over the limit. */
  #limit = -0;
  #isOpen = false;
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
    if (this.room >= 0) this.#target.append(input.bytes, from, to);
  }

  /** True once the value is whole; false if that takes more input. */
  resume(): boolean {
    const driver = this.#driver, { input } = driver;
    if (this.room < 0) throw this.#tooLarge();
    driver.room = driver.settings.token;
    while (this.#isOpen) {
      // The driver is shown one chunk at most, and no more than the limit allows.
      const { chunk, at, end } = input, shown = Math.min(end, at + this.room);
      this.#isOpen = !input.readUpTo(shown, this.#finish);
      if (this.#isOpen && shown < end) throw this.#tooLarge();
      const stop = this.#isOpen ? end : input.at;
      this.#target.append(chunk, at, stop, this.room);
      this.room -= stop - at;
      if (this.#isOpen && !input.refill()) return false;
    }
    return true;
  }

  /** Call this before a `feed()` that follows `begin()`, so that a refused token stays unread. */
  settle(): void {
    if (this.room < 0) this.#tooLarge();
  }

  #tooLarge(): Error {
    const driver = this.#driver;
    return driver.input.failure ?? driver.fail(overLimit(driver.settings, "value"), this.#limit);
  }
}
