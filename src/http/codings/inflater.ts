/**
 * Inflates deflate data (RFC 1951) where the runtime cannot say at which byte that data ends:
 * `DecompressionStream` cannot, nor can Deno 2.2.
 *
 * Input is copied to a buffer, and read in steps: a block's header, or one literal or match. A step
 * may read past the end of the input. It checks for that before it acts on what it has read, and
 * is then tried again with the next input. So no state is kept from the middle of a step.
 */
import type { Decompressor } from "./decompressor.ts";
import { HuffmanCode } from "./huffman.ts";

const INPUT_SIZE = 16 * 1024;
/** More than any step reads past the end of the input. */
const INPUT_SLACK = 16;

/** How far back a match may reach. */
const HISTORY = 32 * 1024;
const OUTPUT_SIZE = HISTORY + 64 * 1024;
const LONGEST_MATCH = 258;

const END_OF_BLOCK = 256;
const LITERAL_CODES = 286;
const DISTANCE_CODES = 30;

/** RFC 1951 §3.2.7. */
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const enum Phase {
  Header,
  Stored,
  Symbols,
  Done,
}

type Codes = readonly [literals: HuffmanCode, distances: HuffmanCode];

export class Inflater implements Decompressor {
  readonly #input = new Uint8Array(INPUT_SIZE + INPUT_SLACK);
  readonly #view = new DataView(this.#input.buffer);
  /** Both count bits. */
  #at = 0;
  #end = 0;
  readonly #output = new Uint8Array(OUTPUT_SIZE + LONGEST_MATCH);
  #written = 0;
  #phase = Phase.Header;
  #isLastBlock = false;
  #storedLeft = 0;
  readonly #dynamicCodes: Codes = [new HuffmanCode(), new HuffmanCode()];
  #codes = this.#dynamicCodes;

  reset(): this {
    this.#at = this.#end = this.#written = 0;
    this.#phase = Phase.Header;
    return this;
  }

  *write(bytes: Uint8Array): Generator<Uint8Array, number> {
    if (this.#isDone) return 0;
    let used = 0;
    while (used < bytes.length && !this.#isDone) {
      used += this.#load(bytes.subarray(used));
      yield* this.#inflate();
    }
    return this.#isDone ? used - (this.#end - this.#at >> 3) : used;
  }

  *end(): Generator<Uint8Array, void> {
    yield* this.#inflate();
    check(this.#isDone);
  }

  close(): void {}

  get #isDone(): boolean {
    return this.#phase === Phase.Done;
  }

  /** Puts as much as fits after the input that is left, and returns how much. */
  #load(bytes: Uint8Array): number {
    const from = this.#at >> 3, kept = (this.#end >> 3) - from;
    const added = bytes.subarray(0, INPUT_SIZE - kept);
    this.#input.copyWithin(0, from, from + kept).set(added, kept);
    this.#at &= 7;
    this.#end = 8 * (kept + added.length);
    return added.length;
  }

  /** Goes on until the input runs out, or the data ends. */
  *#inflate(): Generator<Uint8Array, void> {
    for (let isFull = true; isFull;) {
      if (this.#written >= OUTPUT_SIZE) {
        this.#output.copyWithin(0, this.#written - HISTORY, this.#written);
        this.#written = HISTORY;
      }
      const start = this.#written;
      while (this.#step());
      isFull = this.#written >= OUTPUT_SIZE;
      if (this.#written > start) yield this.#output.subarray(start, this.#written);
    }
  }

  /** False if it needs more input, or more room for output. */
  #step(): boolean {
    if (this.#phase === Phase.Symbols) return this.#readSymbols();
    if (this.#phase === Phase.Stored) return this.#copyStored();
    if (this.#isDone) return false;
    const start = this.#at;
    if (this.#readHeader()) return true;
    this.#at = start;
    return false;
  }

  #readHeader(): boolean {
    this.#isLastBlock = this.#bits(1) === 1;
    const type = this.#bits(2);
    if (this.#isStarved) return false;
    check(type < 3);
    if (type === 0) return this.#readStoredLength();
    if (type === 2 && !this.#readCodes()) return false;
    this.#codes = type === 2 ? this.#dynamicCodes : fixedCodes ??= makeFixedCodes();
    this.#phase = Phase.Symbols;
    return true;
  }

  #readStoredLength(): boolean {
    this.#at = this.#at + 7 & ~7;
    const length = this.#bits(16), complement = this.#bits(16);
    if (this.#isStarved) return false;
    check(length + complement === 0xffff);
    this.#storedLeft = length;
    this.#phase = Phase.Stored;
    return true;
  }

  /** RFC 1951 §3.2.7: the lengths of a block's two codes, which are written in a third. */
  #readCodes(): boolean {
    const literalCount = 257 + this.#bits(5), distanceCount = 1 + this.#bits(5);
    const order = CODE_LENGTH_ORDER.slice(0, 4 + this.#bits(4));
    const lengths = new Uint8Array(literalCount + distanceCount);
    for (const symbol of order) lengths[symbol] = this.#bits(3);
    if (this.#isStarved) return false;
    check(literalCount <= LITERAL_CODES && distanceCount <= DISTANCE_CODES);

    const [literals, distances] = this.#dynamicCodes;
    const lengthCode = literals.define(lengths.subarray(0, CODE_LENGTH_ORDER.length));
    for (let at = 0; at < lengths.length;) {
      const found = lengthCode.decode(bitsAt(this.#view, this.#at)), symbol = found >> 4;
      this.#at += found & 15;
      let length = symbol, count = 1;
      if (symbol === 16) [length, count] = [lengths[at - 1], 3 + this.#bits(2)];
      else if (symbol === 17) [length, count] = [0, 3 + this.#bits(3)];
      else if (symbol === 18) [length, count] = [0, 11 + this.#bits(7)];
      if (this.#isStarved) return false;
      check(length < 16 && at + count <= lengths.length);
      while (count-- > 0) lengths[at++] = length;
    }
    check(lengths[END_OF_BLOCK] > 0);
    literals.define(lengths.subarray(0, literalCount));
    distances.define(lengths.subarray(literalCount));
    return true;
  }

  #copyStored(): boolean {
    const from = this.#at >> 3, room = Math.max(OUTPUT_SIZE - this.#written, 0);
    const count = Math.min(this.#storedLeft, (this.#end >> 3) - from, room);
    this.#output.set(this.#input.subarray(from, from + count), this.#written);
    this.#at += 8 * count;
    this.#written += count;
    this.#storedLeft -= count;
    return this.#storedLeft === 0 && this.#endBlock();
  }

  /** RFC 1951 §3.2.5. Its tables of lengths and distances follow a rule, which is used instead. */
  #readSymbols(): boolean {
    const view = this.#view, output = this.#output, end = this.#end;
    const [literals, distances] = this.#codes;
    let at = this.#at, written = this.#written, hasEnded = false;
    while (written < OUTPUT_SIZE) {
      const bits = bitsAt(view, at), found = literals.decode(bits), symbol = found >> 4;
      let next = at + (found & 15);
      if (next > end) break;
      if (symbol <= END_OF_BLOCK) {
        at = next;
        if ((hasEnded = symbol === END_OF_BLOCK)) break;
        output[written++] = symbol;
        continue;
      }
      check(symbol < LITERAL_CODES);
      let length = symbol === LITERAL_CODES - 1 ? LONGEST_MATCH : symbol - 254;
      if (length > 10 && length < LONGEST_MATCH) {
        const extra = symbol - 261 >> 2;
        length = 3 + ((4 | symbol - 261 & 3) << extra | bits >> (found & 15) & (1 << extra) - 1);
        next += extra;
      }

      const far = distances.decode(bitsAt(view, next)), code = far >> 4;
      let distance = code + 1;
      next += far & 15;
      if (code > 3 && code < DISTANCE_CODES) {
        const extra = (code >> 1) - 1;
        distance = 1 + ((2 | code & 1) << extra | bitsAt(view, next) & (1 << extra) - 1);
        next += extra;
      }
      if (next > end) break;
      check(code < DISTANCE_CODES && distance <= written);
      // Byte by byte, because a match may overlap its own output.
      for (const stop = written + length; written < stop; written++) {
        output[written] = output[written - distance];
      }
      at = next;
    }
    this.#at = at;
    this.#written = written;
    return hasEnded && this.#endBlock();
  }

  #endBlock(): true {
    this.#phase = this.#isLastBlock ? Phase.Done : Phase.Header;
    return true;
  }

  #bits(count: number): number {
    const value = bitsAt(this.#view, this.#at) & (1 << count) - 1;
    this.#at += count;
    return value;
  }

  get #isStarved(): boolean {
    return this.#at > this.#end;
  }
}

/** At least the 25 bits from bit `at` on, lowest first. */
function bitsAt(view: DataView, at: number): number {
  return view.getInt32(at >> 3, true) >> (at & 7);
}

function check(isValid: boolean): void {
  if (!isValid) throw new Error("Bad deflate data");
}

let fixedCodes: Codes | undefined;

/** RFC 1951 §3.2.6. */
function makeFixedCodes(): Codes {
  const literals = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return [new HuffmanCode().define(literals), new HuffmanCode().define(new Uint8Array(32).fill(5))];
}
