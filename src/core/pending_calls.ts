/** The calls of an iterator's `next()` that have yet to be answered, oldest first. */

export type Result<Value> = IteratorResult<Value, never>;

/** The last result of a `SourceIterator`. */
export function done(): IteratorReturnResult<never> {
  return { done: true, value: undefined as never };
}

interface Call<Value> {
  resolve(result: Result<Value>): void;
  reject(error: unknown): void;
  later: Call<Value> | null;
}

export class PendingCalls<Value> {
  #first: Call<Value> | null = null;
  #last: Call<Value> | null = null;

  get isEmpty(): boolean {
    return this.#first === null;
  }

  add(): Promise<Result<Value>> {
    return new Promise((resolve, reject) => {
      const call = { resolve, reject, later: null };
      if (this.#last === null) this.#first = call;
      else this.#last.later = call;
      this.#last = call;
    });
  }

  /** Settles the oldest call. */
  answer(result: Result<Value>): void {
    this.#shift().resolve(result);
  }

  /** Rejects the oldest call. */
  refuse(error: unknown): void {
    this.#shift().reject(error);
  }

  endAll(): void {
    while (!this.isEmpty) this.answer(done());
  }

  failAll(error: unknown): void {
    while (!this.isEmpty) this.refuse(error);
  }

  #shift(): Call<Value> {
    const call = this.#first!;
    this.#first = call.later;
    if (call.later === null) this.#last = null;
    return call;
  }
}
