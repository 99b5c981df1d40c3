/** Tests one byte against a class, and keeps the tables that kernels look things up in. */
import { ALL_BYTES, type ByteSet, has, hex, members, ranges } from "../byte_set.ts";
import { GeneratorError } from "../error.ts";

/** Tables lie here in a kernel's memory. What comes before them stays zero. */
const FIRST_ADDRESS = 64;
export const TABLES_END = 16 * 1024;

export class Tables {
  readonly #addresses = new Map<string, number>();
  #free = FIRST_ADDRESS;

  /** An `i32` that is 1 if `byte`, an expression, is in `set`. */
  condition(set: ByteSet, byte: string = "(local.get $byte)"): string {
    const mask = maskOf(set), spans = ranges(set);
    if (mask !== undefined) {
      const masked = mask === 0xff ? byte : `(i32.and ${byte} (i32.const ${hex(mask)}))`;
      return `(i32.eq ${masked} (i32.const ${hex(spans[0][0])}))`;
    }
    if (spans.length === 1) {
      const [[first, last]] = spans;
      return `(i32.le_u (i32.sub ${byte} (i32.const ${hex(first)})) (i32.const ${last - first}))`;
    }
    const address = this.place(ALL_BYTES.map((each) => Number(has(set, each))));
    return `(i32.load8_u offset=${address} ${byte})`;
  }

  /** The `i32` among `rows` that belongs to `byte`, an expression. */
  row(rows: readonly number[], byte: string): string {
    const address = this.place(rows.flatMap((row) => [0, 8, 16, 24].map((n) => row >> n & 0xff)));
    return `(i32.load offset=${address} (i32.shl ${byte} (i32.const 2)))`;
  }

  /** Engines build a `v128.const` anew in each round of a loop, which takes longer than a load. */
  vector(lanes: readonly number[]): string {
    const note = lanes.every((lane) => lane === lanes[0]) ? ` (;${hex(lanes[0])};)` : "";
    return `(v128.load${note} (i32.const ${this.place(lanes)}))`;
  }

  /** All of the tables, as data. */
  segment(): string {
    if (this.#free > TABLES_END) throw new GeneratorError("the kernel has too many tables");
    return `(data (i32.const ${FIRST_ADDRESS}) "${[...this.#addresses.keys()].join("")}")`;
  }

  /** Returns the address of `bytes`, whose length is a multiple of four. */
  place(bytes: readonly number[]): number {
    const text = bytes.map(escaped).join("");
    if (!this.#addresses.has(text)) {
      this.#addresses.set(text, this.#free);
      this.#free += bytes.length;
    }
    return this.#addresses.get(text)!;
  }
}

function escaped(byte: number): string {
  return `\\${hex(byte).slice(2)}`;
}

/** For one byte, or two that differ in one bit as a letter's cases do: the bits that they share. */
export function maskOf(set: ByteSet): number | undefined {
  const [first, second = first, third] = members(set);
  const difference = first ^ second;
  const isPair = third === undefined && (difference & difference - 1) === 0;
  return isPair ? 0xff & ~difference : undefined;
}
