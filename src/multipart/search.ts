/**
 * Finds a text of up to 255 bytes, in linear time whatever the data.
 *
 * The search samples four bytes in each stretch that is as long as the text, and goes on unless the
 * text has those four. Where it has, Knuth-Morris-Pratt matching reads the bytes around them, and
 * never steps back.
 */
import { encodeLatin1 } from "../core/latin1.ts";

/** In a range that is shorter, sampling costs more than it saves. */
const SHORT = 96;

// The index of one text. Searches share it, because refilling it is quicker than allocating one.
// A sample is a little-endian word, and its place is that of its last byte: 3 or more.
const sampleAt = /* @__PURE__ */ new Int32Array(256);
const lastPlaceByHash = /* @__PURE__ */ new Uint8Array(1 << 13);
const earlierPlaceWithHash = /* @__PURE__ */ new Uint8Array(256);
let indexedText: Uint8Array | null = null;

/** 13 bits. */
const hash = (sample: number): number => Math.imul(sample, 0x9e3779b1) >>> 19;

export class Search {
  readonly length: number;
  /** How many bytes of the text lie just before the place where the search has stopped. */
  matched = 0;
  readonly #text: Uint8Array;
  /** For each count of matched bytes, how many still match once the first is given up. */
  readonly #fallbacks: Uint8Array;
  /** The chunk that is being sampled. Many small parts share one. */
  #bytes: Uint8Array | null = null;
  #words: DataView | null = null;

  constructor(text: string) {
    const bytes = this.#text = encodeLatin1(text), length = this.length = text.length;
    const fallbacks = this.#fallbacks = new Uint8Array(length + 1);
    for (let at = 1, matched = 0; at < length; at++) {
      while (matched > 0 && bytes[at] !== bytes[matched]) matched = fallbacks[matched];
      if (bytes[at] === bytes[matched]) matched++;
      fallbacks[at + 1] = matched;
    }
  }

  /** Where the first match from `at` on ends; or `end`, where `matched` may be less than all. */
  first(bytes: Uint8Array, at: number, end: number): number {
    const { length } = this;
    if (end - at < SHORT || length < 4) return this.#read(bytes, at, end, end, 0);
    if (indexedText !== this.#text) index(this.#text);
    if (bytes !== this.#bytes) {
      this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      this.#bytes = bytes;
    }
    const words = this.#words!;
    for (;;) {
      const hit = nextHit(words, length - 3 & 0xff, at, end);
      const from = Math.max(at, hit - (hit < end ? placeOf(words, hit) : length));
      if (from + length <= end && isTextAt(words, from, length)) {
        this.matched = length;
        return from + length;
      }
      at = this.#read(bytes, from, hit, end, 0);
      if (at === end || this.matched === length) return at;
    }
  }

  /** The same for the match after the one that ends at `at`, which it may overlap. */
  next(bytes: Uint8Array, at: number, end: number): number {
    at = this.#read(bytes, at, at, end, this.#fallbacks[this.length]);
    return this.matched > 0 ? at : this.first(bytes, at, end);
  }

  /** Lets go of the chunk that was searched. */
  forget(): void {
    this.#bytes = this.#words = null;
  }

  /** Reads each byte until a match is whole, or until none is under way at `least` or later. */
  #read(bytes: Uint8Array, at: number, least: number, end: number, matched: number): number {
    const text = this.#text, fallbacks = this.#fallbacks, { length } = this, first = text[0];
    while (at < end && matched < length) {
      if (matched === 0) {
        while (at < least && bytes[at] !== first) at++;
        if (at >= least) break;
      }
      const byte = bytes[at++];
      while (matched > 0 && byte !== text[matched]) matched = fallbacks[matched];
      if (byte === text[matched]) matched++;
    }
    this.matched = matched;
    return at;
  }
}

function index(text: Uint8Array): void {
  for (let place = 3; place < (indexedText?.length ?? 0); place++) {
    lastPlaceByHash[hash(sampleAt[place])] = 0;
  }
  for (let place = 0, sample = 0; place < text.length; place++) {
    sample = sampleAt[place] = sample >>> 8 | text[place] << 24;
    if (place < 3) continue;
    earlierPlaceWithHash[place] = lastPlaceByHash[hash(sample)];
    lastPlaceByHash[hash(sample)] = place;
  }
  indexedText = text;
}

/** The last place in the text of the sample that ends at `at`, or 0. */
function placeOf(words: DataView, at: number): number {
  const sample = words.getInt32(at - 3, true);
  let place = lastPlaceByHash[hash(sample)];
  while (place !== 0 && sampleAt[place] !== sample) place = earlierPlaceWithHash[place];
  return place;
}

/** Where the first sample ends that the text holds, or else `end`. */
function nextHit(words: DataView, stride: number, start: number, end: number): number {
  const places = lastPlaceByHash;
  for (let at = start + stride + 2; at < end;) {
    // Four at a time is twice as fast.
    for (const last = end - 3 * stride; at < last; at += 4 * stride) {
      const hits = places[hash(words.getInt32(at - 3, true))] |
        places[hash(words.getInt32(at - 3 + stride, true))] |
        places[hash(words.getInt32(at - 3 + 2 * stride, true))] |
        places[hash(words.getInt32(at - 3 + 3 * stride, true))];
      if (hits !== 0) break;
    }
    for (let left = 4; left > 0 && at < end; left--, at += stride) {
      if (placeOf(words, at) !== 0) return at;
    }
  }
  return end;
}

/** Compares four bytes at a time. The last four may overlap those before. */
function isTextAt(words: DataView, from: number, length: number): boolean {
  for (let place = 3; place < length; place += 4) {
    if (words.getInt32(from + place - 3, true) !== sampleAt[place]) return false;
  }
  return words.getInt32(from + length - 4, true) === sampleAt[length - 1];
}
