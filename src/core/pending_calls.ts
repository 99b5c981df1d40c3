/** The calls of an iterator's `next()` that have yet to be answered, oldest first. */
import { Queue } from "./queue.ts";

export type Result<Value> = IteratorResult<Value, never>;

/** The last result of a `SourceIterator`. */
export function done(): IteratorReturnResult<never> {
  return { done: true, value: undefined as never };
}

interface Call<Value> {
  resolve(result: Result<Value>): void;
  reject(error: unknown): void;
}

export class PendingCalls<Value> {
  readonly #calls = new Queue<Call<Value>>();
  #isOver = false;

  get isEmpty(): boolean {
    return this.#calls.size === 0;
  }

  add(): Promise<Result<Value>> {
    if (this.#isOver) return Promise.resolve(done());
    return new Promise((resolve, reject) => this.#calls.push({ resolve, reject }));
  }

  /** Settles the oldest call. */
  answer(result: Result<Value>): void {
    this.#calls.shift()?.resolve(result);
  }

  /** Rejects the oldest call. */
  refuse(error: unknown): void {
    this.#calls.shift()?.reject(error);
  }

  /**
   * Ends later calls too. A source or a callback may stop a reader from within `next()`, before that
   * call has been added, or just before it is answered.
   */
  endAll(): void {
    this.#isOver = true;
    while (!this.isEmpty) this.answer(done());
  }

  failAll(error: unknown): void {
    while (!this.isEmpty) this.refuse(error);
  }
}
