/**
 * Hands a driver one chunk at a time, and the end only after the last. So the driver returns `null`
 * at the end of every chunk, which is the moment to copy out of it a value that goes on.
 */
import { checkBytes, concat } from "../../core/bytes.ts";
import { LONGEST } from "../../core/input.ts";
import { Queue } from "../../core/queue.ts";
import type { Driver } from "./driver.ts";
import type { Fault } from "../errors.ts";

export class Feeder {
  readonly #driver: Driver;
  #waiting: Queue<Uint8Array> | null = null;
  #isEnding = false;
  #badEnd: Fault | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  feed(chunk: Uint8Array): void {
    checkBytes("A chunk", chunk);
    if (this.#isEnding) throw new TypeError("Cannot feed a parser after end(); reset() it first");
    const { input } = this.#driver;
    if (input.end === 0 && this.#waiting === null && chunk.length <= LONGEST) {
      return input.feed(chunk);
    }
    for (let at = 0; at < chunk.length; at += LONGEST) {
      (this.#waiting ??= new Queue()).push(chunk.subarray(at, at + LONGEST));
    }
  }

  /** With a `fault`, the driver fails at the end even if it finds none of its own. */
  end(fault?: Fault): void {
    this.#isEnding = true;
    this.#badEnd = fault;
  }

  /** Call this when the driver has returned `null`. False if there is nothing to give it. */
  handOn(): boolean {
    const { input } = this.#driver, waiting = this.#waiting;
    if (waiting !== null) {
      input.feed(waiting.shift()!);
      if (waiting.size === 0) this.#waiting = null;
      return true;
    }
    if (!input.ended) return input.ended = this.#isEnding;
    if (this.#badEnd) throw this.#driver.fail(this.#badEnd, input.base);
    return false;
  }

  unread(): Uint8Array<ArrayBuffer> {
    const rest = this.#driver.input.unread();
    return this.#waiting === null ? rest : concat([rest, ...this.#waiting.toArray()]);
  }

  reset(): void {
    this.#waiting = null;
    this.#isEnding = false;
    this.#badEnd = undefined;
  }
}
