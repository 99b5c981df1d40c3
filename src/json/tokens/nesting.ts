/** The objects and arrays that are open, in the form that the kernel keeps them in. */

/** So many levels, and the 1 before them, fit in a small integer. */
export const DEEPEST = 29;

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
    if (this.bits >= 1 << DEEPEST) {
      this.#outer.push(this.bits);
      this.#outerDepth += DEEPEST;
      this.bits = 1;
    }
    this.moveTo(this.bits << 1 | (isObject ? 1 : 0));
  }

  close(): void {
    if (this.bits >> 1 !== 1 || this.#outerDepth === 0) return this.moveTo(this.bits >> 1);
    this.#outerDepth -= DEEPEST;
    this.moveTo(this.#outer.pop()!);
  }

  /** Closes containers until `bits` is below `threshold`, which is at least 2. */
  closeBelow(threshold: number): void {
    this.bits >>= Math.clz32(threshold) - Math.clz32(this.bits);
    this.close();
  }

  moveTo(bits: number): void {
    this.bits = bits;
    this.depth = this.#outerDepth + 31 - Math.clz32(bits) | 0;
  }

  /**
   * A threshold: `bits >= result` means at least `depth` deep. For a depth that `bits` cannot stand
   * for, it is that of the nearest one that it can.
   */
  threshold(depth: number): number {
    return 1 << Math.max(0, Math.min(depth - this.#outerDepth, DEEPEST));
  }
}
