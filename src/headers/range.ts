/** Range and Content-Range (RFC 9110 §14). */
import * as grammar from "../../gen/header_values.ts";
import { checkCount } from "../core/options.ts";
import {
  type Builder,
  hasValue,
  headOf,
  LONE_VALUE_TOLD,
  nameOf,
  PAIR_TOLD,
  rawValueOf,
  readMembers,
} from "./members.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";
import type { Walker } from "./walker.ts";

/** A run of bytes, counted from 0. Both ends are part of it. */
export interface ByteRange {
  /** The position of its first byte. */
  first: number;
  /** The position of its last byte. */
  last: number;
}

/** A Content-Range, such as `bytes 0-499/1234`. */
export interface ContentRange {
  /** The unit in lower case: nearly always `"bytes"`. */
  unit: string;
  /** The first position, or `undefined` where the field has `*`, as in a 416 response. */
  first: number | undefined;
  /** The last position, which is part of the range; `undefined` if `first` is. */
  last: number | undefined;
  /** The size of the whole, or `undefined` if the sender does not know it. */
  size: number | undefined;
}

const BACKWARDS = "the range ends before it begins";

/**
 * The ranges of a Range field that `size` bytes can satisfy, cut to that size. If there is none,
 * answer 416. Throws a `ParseError` if the field is not valid, or has another unit than bytes.
 */
export function parseRange(value: string, size: number, options?: StrictHeaderOptions): ByteRange[];
/** Gives `undefined` if the field is missing, or if it is read leniently and holds no range. */
export function parseRange(
  value: FieldValue,
  size: number,
  options?: HeaderOptions,
): ByteRange[] | undefined;
export function parseRange(
  value: FieldValue,
  size: number,
  options?: HeaderOptions,
): ByteRange[] | undefined {
  checkCount("size", size, Number.MAX_SAFE_INTEGER);
  const build = (walker: Walker) => satisfiableRanges(walker, size);
  const syntax = {
    noun: "range",
    strict: grammar.byteRanges,
    loose: grammar.looseByteRanges,
    build,
  };
  return parse(syntax, value, options);
}

function satisfiableRanges(walker: Walker, size: number): ByteRange[] | undefined {
  let ranges: ByteRange[] | undefined;
  for (let told; (told = walker.next(PAIR_TOLD | LONE_VALUE_TOLD)) !== 0;) {
    const isSuffix = (told & LONE_VALUE_TOLD) !== 0;
    const first = isSuffix
      ? Math.max(size - Number(rawValueOf(walker)), 0)
      : Number(nameOf(walker));
    const last = !isSuffix && hasValue(walker) ? Number(rawValueOf(walker)) : Infinity;
    if (last < first) {
      walker.refuse(walker.marks[grammar.VALUE_START], BACKWARDS);
      continue;
    }
    ranges ??= [];
    if (first < size) ranges.push({ first, last: Math.min(last, size - 1) });
  }
  return ranges;
}

const BUILDER: Builder<ContentRange> = {
  begin(walker) {
    const hasUnit = walker.firedSince(grammar.HEAD_END, walker.marks[grammar.HEAD_START]);
    const unit = hasUnit ? headOf(walker) : "bytes";
    return { unit, first: undefined, last: undefined, size: undefined };
  },
  addPair(range, walker) {
    range.first = exactNumber(walker, grammar.NAME_START, grammar.NAME_END);
    range.last = exactNumber(walker, grammar.VALUE_START, grammar.VALUE_END);
    if (range.last < range.first) walker.refuse(walker.marks[grammar.VALUE_START], BACKWARDS);
  },
  addLoneValue(range, walker) {
    range.size = exactNumber(walker, grammar.VALUE_START, grammar.VALUE_END);
    if (range.last !== undefined && range.size <= range.last) {
      walker.refuse(walker.marks[grammar.VALUE_START], "the range does not fit in that size");
    }
  },
};

const CONTENT_RANGE: Syntax<ContentRange> = {
  noun: "Content-Range",
  strict: grammar.contentRange,
  loose: grammar.looseContentRange,
  build(walker) {
    const ranges = readMembers(walker, BUILDER), [range] = ranges;
    // To guess between two that differ could put the bytes in the wrong place.
    return walker.fault || ranges.some((other) => differ(range, other)) ? undefined : range;
  },
};

function differ(a: ContentRange, b: ContentRange): boolean {
  return a.unit !== b.unit || a.first !== b.first || a.last !== b.last || a.size !== b.size;
}

/** Reads a Content-Range. Throws a `ParseError` if it is not valid. */
export function parseContentRange(value: string, options?: StrictHeaderOptions): ContentRange;
/** Gives `undefined` if the field is missing, or if it is read leniently and is not valid. */
export function parseContentRange(
  value: FieldValue,
  options?: HeaderOptions,
): ContentRange | undefined;
export function parseContentRange(
  value: FieldValue,
  options?: HeaderOptions,
): ContentRange | undefined {
  return parse(CONTENT_RANGE, value, options);
}

function exactNumber(walker: Walker, start: number, end: number): number {
  const number = Number(walker.between(start, end));
  if (!Number.isSafeInteger(number)) {
    walker.refuse(walker.marks[start], "the number is over 2^53 - 1");
  }
  return number;
}
