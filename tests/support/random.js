/** A small seeded generator (mulberry32), so that every run sees the same "random" input. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = seed | 0;
  }

  /** From 0 up to but not including 1. */
  fraction() {
    let t = this.#state = this.#state + 0x6d2b79f5 | 0;
    t = Math.imul(t ^ t >>> 15, t | 1);
    t ^= t + Math.imul(t ^ t >>> 7, t | 61);
    return ((t ^ t >>> 14) >>> 0) / 2 ** 32;
  }

  /** From `least` to `most`, both included. */
  int(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  pick(items) {
    return items[this.int(0, items.length - 1)];
  }

  list(least, most, make) {
    const items = [];
    const count = this.int(least, most);
    while (items.length < count) items.push(make(items.length));
    return items;
  }

  text(least, most, alphabet = "abcdefghijklmnopqrstuvwxyz") {
    return this.list(least, most, () => this.pick(alphabet)).join("");
  }

  /** Cuts `bytes` into views of `least` to `most` bytes. */
  pieces(bytes, least, most) {
    const pieces = [];
    for (let at = 0; at < bytes.length;) {
      pieces.push(bytes.subarray(at, at += this.int(least, most)));
    }
    return pieces;
  }
}
