/** First in, first out, in constant time: `Array.prototype.shift` is linear on long arrays. */
export class Queue<Item> {
  #front: Item[] = [];
  #back: Item[] = [];

  get size(): number {
    return this.#front.length + this.#back.length;
  }

  push(item: Item): void {
    this.#back.push(item);
  }

  shift(): Item | undefined {
    if (this.#front.length === 0) [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    return this.#front.pop();
  }

  toArray(): Item[] {
    return this.#front.toReversed().concat(this.#back);
  }
}
