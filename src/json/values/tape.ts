/**
 * Builds values from the tape that the kernel has written. grammar/kernels/json/values.ts describes
 * its entries. A tape is read where it lies, and copied only if the kernel is needed again first.
 */
import * as layout from "../../../gen/json_kernel.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import { decodeLoosely, SHORTEST_SLICE } from "../../core/utf8.ts";
import type { Settings } from "../options.ts";
import { BEGIN_ARRAY, END_ARRAY } from "../tokens/bytes.ts";
import { numberFromText } from "../tokens/scalars.ts";
import { tape as kernel } from "../tokens/tape.ts";
import { avoidGap, type JsonObject } from "./members.ts";
import { currentShapes, type Shape } from "./shapes.ts";

// Engines fold local constants into the code, which they do not do for imports.
const TAG_BITS = layout.TAG_BITS, TAG_MASK = (1 << TAG_BITS) - 1;
const SMALL_INTEGER = layout.SMALL_INTEGER, DOUBLE = layout.DOUBLE, LITERAL = layout.LITERAL;
const SHORT_STRING = layout.SHORT_STRING, ASCII_STRING = layout.ASCII_STRING;
const WIDE_STRING = layout.WIDE_STRING, NUMERAL = layout.NUMERAL;
const LIST = layout.LIST, SHAPED = layout.SHAPED, END = layout.END;

/** JavaScriptCore, whose errors have a `column`, copies no slice of a string, however short. */
const COPIES_NO_SLICE = /* @__PURE__ */ Reflect.has(/* @__PURE__ */ new Error(), "column");

const NO_STRINGS: readonly string[] = [];

let doublesOfKernel: Float64Array | undefined;

/** The tape that lies in the kernel's memory, if it has entries left. */
let tenant: Tape | null = null;

export class Tape {
  readonly #settings: Settings;
  #cells!: Int32Array;
  #doubles!: Float64Array;
  #at = 0;
  #end = 0;
  #shapes!: readonly Shape[];
  #short = "";
  #shortAt = 0;
  #ascii = NO_STRINGS;
  #asciiAt = 0;
  #wide = NO_STRINGS;
  #wideAt = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get hasMore(): boolean {
    return this.#at < this.#end;
  }

  /** Call this before a job that writes values, and `load()` after it. */
  prepare(): void {
    const { cells } = kernel, { number, bigint } = this.#settings;
    if (tenant !== null) tenant.#moveOut();
    cells[layout.SIFTED_VALUES_CELL] = layout.VALUES;
    cells[layout.SHORT_LIMIT_CELL] = COPIES_NO_SLICE ? 0 : SHORTEST_SLICE;
    cells[layout.NUMERALS_CELL] = number
      ? layout.ALL_NUMERALS
      : bigint
      ? layout.UNSAFE_NUMERALS
      : layout.NO_NUMERALS;
  }

  load(): void {
    const { cells, bytes } = kernel;
    this.#at = layout.VALUES >> 2;
    this.#end = cells[layout.SIFTED_VALUES_CELL] >> 2;
    if (!this.hasMore) return;
    tenant = this;
    this.#cells = cells;
    this.#doubles = doublesOfKernel ??= new Float64Array(bytes.buffer);
    this.#shapes = currentShapes();
    this.#short = decodeAscii(bytes, layout.SHORT_STRINGS, cells[layout.SIFTED_SHORT_CELL]);
    this.#ascii = parseStrings(layout.ASCII_STRINGS, cells[layout.SIFTED_ASCII_CELL], decodeAscii);
    this.#wide = parseStrings(layout.WIDE_STRINGS, cells[layout.SIFTED_WIDE_CELL], decodeLoosely);
    this.#shortAt = this.#asciiAt = this.#wideAt = 0;
  }

  /** The tag of the next entry. */
  peek(): number {
    return this.#cells[this.#at] & TAG_MASK;
  }

  /** Passes over an entry that is no whole value, and gives the keys of its shape, if it has one. */
  takeKeys(): readonly string[] {
    return this.#shapes[this.#cells[this.#at++] >> TAG_BITS].keys;
  }

  /** Lets go of a tape that has been read. */
  release(): void {
    if (tenant === this) tenant = null;
    this.#short = "";
    this.#ascii = this.#wide = NO_STRINGS;
  }

  /** The next value, which must be whole. The kernel nests no deeper than a few dozen levels. */
  value(): unknown {
    const entry = this.#cells[this.#at++], number = entry >> TAG_BITS;
    switch (entry & TAG_MASK) {
      case SMALL_INTEGER:
        return number;
      case DOUBLE:
        return this.#double();
      case SHORT_STRING:
        return this.#short.slice(this.#shortAt, this.#shortAt += number);
      case ASCII_STRING:
        return this.#ascii[this.#asciiAt++];
      case WIDE_STRING:
        return this.#wide[this.#wideAt++];
      case LITERAL:
        return number === 2 ? null : number === 1;
      case LIST:
        return this.#list(number);
      case SHAPED:
        return this.#shapes[number].build(this);
      case NUMERAL:
        return numberFromText(this.value() as string, number === 1, this.#settings);
      default:
        return this.#map(number);
    }
  }

  #double(): number {
    const index = this.#at + 1 >> 1;
    this.#at = index + 1 << 1;
    return this.#doubles[index];
  }

  #list(length: number): unknown[] {
    if (length === 0) return [];
    if (this.peek() === DOUBLE) return this.#listOfDoubles(length);
    const list = new Array(length);
    for (let index = 0; index < length; index++) list[index] = this.value();
    return list;
  }

  /** V8 remembers what the arrays of each `new Array` come to hold, and stores doubles unboxed. */
  #listOfDoubles(length: number): unknown[] {
    const list = new Array(length);
    for (let index = 0; index < length; index++) {
      if (this.peek() === DOUBLE) list[index] = (this.#at++, this.#double());
      else list[index] = this.value();
    }
    return list;
  }

  /** Without a prototype, V8 makes a hash table at once, and no key can meet a setter. */
  #map(shape: number): JsonObject {
    const map = Object.create(null);
    for (const key of this.#shapes[shape].keys) this.#addTo(map, key);
    while (this.peek() !== END) this.#addTo(map, this.value() as string);
    this.#at++;
    return Object.setPrototypeOf(map, Object.prototype);
  }

  #addTo(map: JsonObject, key: string): void {
    avoidGap(map, key);
    map[key] = this.value();
  }

  #moveOut(): void {
    // Doubles stay aligned.
    const from = this.#at & ~1,
      { buffer } = this.#cells = this.#cells.slice(from, this.#end + 1 & ~1);
    this.#doubles = new Float64Array(buffer);
    this.#at -= from;
    this.#end -= from;
    tenant = null;
  }
}

/** Each has a comma before it. `JSON.parse` makes them together, and each owns its characters. */
function parseStrings(from: number, to: number, decode: typeof decodeAscii): readonly string[] {
  if (from === to) return NO_STRINGS;
  const { bytes } = kernel;
  bytes[from] = BEGIN_ARRAY;
  bytes[to] = END_ARRAY;
  return JSON.parse(decode(bytes, from, to + 1));
}

/** A call of `TextDecoder` costs more, but in a browser it is the quicker for a long text. */
function decodeAscii(bytes: Uint8Array, from: number, to: number): string {
  return (to - from < 1024 ? decodeLatin1 : decodeLoosely)(bytes, from, to);
}
