/** A prefix code of deflate, made from the length of each symbol's code (RFC 1951 §3.2.2). */

const LONGEST_CODE = 15;

/** Codes of up to this many bits are found in one step. */
const TABLE_BITS = 10;

/** No alphabet has this many symbols. */
const NO_SYMBOL = 511;

export class HuffmanCode {
  /** What `decode` gives for each value of the next bits, or 0 if the code is longer. */
  readonly #table = new Uint16Array(1 << TABLE_BITS);
  /** How many codes have each length. */
  readonly #counts = new Uint16Array(LONGEST_CODE + 1);
  /** The symbols in the order of their codes. */
  readonly #symbols = new Uint16Array(NO_SYMBOL);

  /** Throws if the codes overlap or leave gaps. A lone code of one bit, or none at all, may. */
  define(lengths: Uint8Array): this {
    const table = this.#table.fill(0), counts = this.#counts.fill(0);
    for (const length of lengths) counts[length]++;
    const nextCode = [0], nextIndex = [0];
    let code = 0, index = 0;
    for (let length = 1; length <= LONGEST_CODE; length++) {
      nextCode.push(code <<= 1);
      nextIndex.push(index);
      code += counts[length];
      index += counts[length];
    }
    const isComplete = code === 1 << LONGEST_CODE;
    if (!isComplete && (index > 1 || index > counts[1])) throw new Error("Bad code lengths");

    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol];
      if (length === 0) continue;
      this.#symbols[nextIndex[length]++] = symbol;
      if (length > TABLE_BITS) continue;
      // The code 110 arrives as the low bits 011, so it fills every entry that ends so: …xx011.
      for (let at = reverse(nextCode[length]++, length); at < table.length; at += 1 << length) {
        table[at] = symbol << 4 | length;
      }
    }
    return this;
  }

  /** The code at the low end of `bits`: its symbol, shifted left by 4, and its length. */
  decode(bits: number): number {
    return this.#table[bits & (1 << TABLE_BITS) - 1] || this.#search(bits);
  }

  /** The codes of one length are consecutive, so `rank` counts from the first of them. */
  #search(bits: number): number {
    for (let length = 1, rank = 0, index = 0; length <= LONGEST_CODE; length++, bits >>= 1) {
      const count = this.#counts[length];
      rank = rank << 1 | bits & 1;
      if (rank < count) return this.#symbols[index + rank] << 4 | length;
      rank -= count;
      index += count;
    }
    return NO_SYMBOL << 4 | 1;
  }
}

function reverse(code: number, length: number): number {
  let reversed = 0;
  for (; length > 0; length--, code >>= 1) reversed = reversed << 1 | code & 1;
  return reversed;
}
