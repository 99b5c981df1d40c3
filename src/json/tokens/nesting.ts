/** The objects and arrays that are open, in the form that the kernel keeps them in. */

/** So many levels, and the 1 before them, fit in a small integer. */
const LEVELS = 29;

export class Nesting {
  /** A 1, and then a bit for each of the innermost levels, which is set for an object. */
  bits = 1;
  depth = 0;
  /** The `bits` of the levels further out, and how many levels those are. */
  readonly #outer: number[] = [];
  #outerDepth = 0;

  get isInObject(): boolean {
    return (this.bits & 1) !== 0;
  }

  reset(): void {
    if (this.#outerDepth > 0) this.#outer.length = this.#outerDepth = 0;
    this.moveTo(1);
  }

  open(isObject: boolean): void {
    if (this.bits >= 1 << LEVELS) {
      this.#outer.push(this.bits);
      this.#outerDepth += LEVELS;
      this.bits = 1;
    }
    this.moveTo(this.bits << 1 | (isObject ? 1 : 0));
  }

  close(): void {
    if (this.bits >> 1 !== 1 || this.#outerDepth === 0) return this.moveTo(this.bits >> 1);
    this.#outerDepth -= LEVELS;
    this.moveTo(this.#outer.pop()!);
  }

  moveTo(bits: number): void {
    this.bits = bits;
    this.depth = this.#outerDepth + 31 - Math.clz32(bits) | 0;
  }

  /** The least that `bits` is at `depth`, or at the nearest depth that `bits` can stand for. */
  leastAt(depth: number): number {
    return 1 << Math.max(0, Math.min(depth - this.#outerDepth, LEVELS));
  }
}
