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
  /** Once the iteration is over: how later calls are settled. */
  #ending: "done" | { error: unknown } | null = null;

  get isEmpty(): boolean {
    return this.#calls.size === 0;
  }

  add(): Promise<Result<Value>> {
    if (this.#ending === "done") return Promise.resolve(done());
    if (this.#ending !== null) return Promise.reject(this.#ending.error);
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
    this.#ending ??= "done";
    while (!this.isEmpty) this.answer(done());
  }

  /** Rejects later calls too. */
  failAll(error: unknown): void {
    this.#ending = { error };
    while (!this.isEmpty) this.refuse(error);
  }
}
