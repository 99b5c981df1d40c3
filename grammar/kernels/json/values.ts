/**
 * The tape of values, which src/json/values/tape.ts reads. An entry is a cell: a tag in the low four
 * bits, and a signed number above. No key of a known shape is on the tape, and strings lie apart, so
 * that the engine can make many in one call.
 */
import {
  actions,
  block,
  byteAt,
  CELL,
  cellAt,
  fired,
  func,
  give,
  type I32,
  type I64,
  type Int,
  int,
  is,
  type Label,
  local,
  long,
  longAt,
  longLocal,
  type LongVariable,
  lookUp,
  register,
  repeatWhile,
  select,
  storeLong,
  storeVector,
  type Variable,
  vectorAt,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { memory } from "./memory.ts";
import { append, Byte, next, put } from "./output.ts";

export const TAG_BITS: number = memory.share({ TAG_BITS: 4 }).TAG_BITS;

export const Tag = memory.share({
  SMALL_INTEGER: 0,
  DOUBLE: 1, // In the next two cells that are aligned for it.
  SHORT_STRING: 2, // So many bytes of SHORT_STRINGS, which is a text of plain ASCII.
  ASCII_STRING: 3, // The next of ASCII_STRINGS, which is a JSON array.
  WIDE_STRING: 4, // The next of WIDE_STRINGS, another. It may be an object too.
  LITERAL: 5, // 0 for false, 1 for true, 2 for null.
  LIST: 6, // An array of so many values.
  SHAPED: 7, // An object of the shape with this number. A value follows for each key.
  NUMERAL: 8, // A number whose text follows, as a string. 1 for an integer.
  MAP: 9, // Like SHAPED, but more keys and values follow, up to an END.
  OPEN_LIST: 10, // Values follow up to an END, which is on a later tape.
  OPEN_MAP: 11, // A MAP whose END is on a later tape.
  END: 12,
});

/** Which numbers go on the tape as text, besides those that the kernel cannot round. */
const Numerals = memory.share({ NO_NUMERALS: 0, UNSAFE_NUMERALS: 1, ALL_NUMERALS: 2 });

const wanted = memory.cells([
  "numerals",
  "shortLimit", // A string is short if it has fewer bytes than this, which is 16 at most.
]);

/** The address of the next entry. A job keeps it here, and in `next.values` when it is done. */
export const tape: Variable = register("tape");

export function entry(tag: Int, number: Int = 0): I32 {
  return int(number).shl(TAG_BITS).or(tag);
}

export function writeEntry(value: I32): void {
  cellAt(tape).set(value);
  tape.increase(CELL);
}

/** Writes the string from `from` to `to`, with its quotes, in which these `actions` have fired. */
export function writeString(from: I32, to: I32, actions: I32): void {
  const length = local("length", to.sub(from).sub(2));
  when(
    actions.isZero().and(length.lt(wanted.shortLimit)),
    () => writeShortString(from.add(1), length),
    () => writeEntry(listString.call({ from, to, fired: actions })),
  );
}

function writeShortString(from: I32, length: I32): void {
  storeVector(next.short, 0, vectorAt(from));
  next.short.increase(length);
  writeEntry(entry(Tag.SHORT_STRING, length));
}

/** Adds a string to its array, and gives its entry. */
const listString = func("listString", ["from", "to", "fired"], ({ from, to }) => {
  const addTo = (list: Variable, tag: number): void => {
    put(list, Byte.COMMA);
    append(list, from, to);
    give(tag);
  };
  when(fired("json.non_ascii"), () => addTo(next.wide, Tag.WIDE_STRING));
  addTo(next.ascii, Tag.ASCII_STRING);
});

/** Whether `JSON.parse` would give the numbers that are wanted. */
export const wantsDoubles: I32 = wanted.numerals.eq(Numerals.NO_NUMERALS);

/** Writes the number from `from` to `to`, which has just been scanned. Its `point` may be stale. */
export function writeNumber(from: I32, to: I32, point: I32): void {
  const length = to.sub(from);
  const isUnusual = actions.or(length.gt(8)).or(is("json.minus", byteAt(from)))
    .or(wanted.numerals.eq(Numerals.ALL_NUMERALS));
  when(
    isUnusual,
    () => tape.set(anyNumber.call({ from, to, point, fired: actions, tape })),
    () => writeEntry(entry(Tag.SMALL_INTEGER, valueOfDigits(from, length).toI32())),
  );
}

/** So many digits fit in 64 bits. */
const MOST_DIGITS = 19;
const POWERS_OF_TEN = Array.from({ length: MOST_DIGITS }, (_, power) => 10n ** BigInt(power));

/** A double holds every integer below this. */
const UNSAFE = 2n ** 53n;

/** Gives the address after what it has written. */
const anyNumber = func("anyNumber", ["from", "to", "point", "fired", "tape"], (number) => {
  const { from, to, point } = number;
  block("numeral", (numeral) => {
    numeral.goIf(fired("json.exponent").or(wanted.numerals.eq(Numerals.ALL_NUMERALS)));
    const isNegative = local("isNegative", is("json.minus", byteAt(from)));
    const hasPoint = fired("json.fraction").ne(0), first = from.add(isNegative);
    numeral.goIf(to.sub(first).sub(hasPoint).gt(MOST_DIGITS));
    const digits = longLocal("digits", 0), bits = longLocal("bits", 0);
    addDigits(digits, first, select(hasPoint, point, to));
    when(hasPoint, () => {
      addDigits(digits, point.add(1), to);
      const scale = longLocal("scale", lookUp(POWERS_OF_TEN, to.sub(point).sub(1)));
      bits.set(digits.toF64().div(scale.toF64()).bits());
      when(digits.ge(UNSAFE), () => correctQuotient(bits, digits, scale, numeral));
    }, () => {
      // -0 is a double.
      when(digits.sub(1).lt(2 ** (31 - TAG_BITS) - 1), () => {
        const magnitude = digits.toI32();
        writeEntry(entry(Tag.SMALL_INTEGER, select(isNegative, int(0).sub(magnitude), magnitude)));
        give(tape);
      });
      numeral.goIf(digits.ge(UNSAFE).and(wanted.numerals.eq(Numerals.UNSAFE_NUMERALS)));
      bits.set(digits.toF64().bits());
    });
    writeEntry(entry(Tag.DOUBLE));
    tape.set(tape.add(7).and(-8));
    storeLong(tape, bits.or(isNegative.toI64().shl(63)));
    give(tape.add(8));
  });

  writeEntry(entry(Tag.NUMERAL, actions.isZero()));
  when(to.sub(from).lt(wanted.shortLimit), () => writeShortString(from, to.sub(from)), () => {
    put(next.ascii, Byte.COMMA);
    put(next.ascii, Byte.QUOTE);
    append(next.ascii, from, to);
    put(next.ascii, Byte.QUOTE);
    writeEntry(entry(Tag.ASCII_STRING));
  });
  give(tape);
});

/**
 * Two doubles that are exact divide to the nearest double (Clinger, 1990). Longer `digits` have been
 * rounded, so their quotient may be one step off. With it as mantissa / 2^shift, the remainder
 * digits × 2^shift − mantissa × scale tells: one step is `scale`. The products overflow, but their
 * difference is small, and so comes out right. A tie, or a change of step, is `tooHard`.
 */
function correctQuotient(bits: LongVariable, digits: I64, scale: I64, tooHard: Label): void {
  const HIDDEN_BIT = 2n ** 52n, INTEGER_EXPONENT = 1075;
  const shift = longLocal("shift", long(INTEGER_EXPONENT).sub(bits.shr(52)));
  const fraction = bits.and(HIDDEN_BIT - 1n);
  tooHard.goIf(shift.ge(64).or(fraction.sub(2).ge(HIDDEN_BIT - 4n)));
  const remainder = digits.shl(shift).sub(fraction.or(HIDDEN_BIT).mul(scale));
  // In half steps, from one and a half below the quotient.
  const place = longLocal("place", remainder.shl(1).add(scale.mul(3)));
  const edges = [2, 4].map((halves) => scale.mul(halves));
  tooHard.goIf(place.sub(1).ge(scale.mul(6).sub(1)).or(place.eq(edges[0])).or(place.eq(edges[1])));
  bits.set(bits.add(place.gt(edges[1]).toI64()).sub(place.lt(edges[0]).toI64()));
}

function addDigits(digits: LongVariable, from: I32, to: I32): void {
  const next = local("next", from), stop = local("stop", to);
  repeatWhile(next.lt(stop), () => {
    const count = local("count", select(stop.sub(next).lt(8), stop.sub(next), 8));
    digits.set(digits.mul(lookUp(POWERS_OF_TEN, count)).add(valueOfDigits(next, count)));
    next.increase(8);
  });
}

/**
 * The value of 1 to 8 digits. They are moved to the top of a word, with zeros before them. Then each
 * product joins neighbours: digits to pairs, pairs to fours, and fours to all.
 */
function valueOfDigits(from: I32, count: I32): I64 {
  const join = (word: I64, mask: bigint, weight: bigint, width: bigint): I64 =>
    word.and(mask).mul(weight << width | 1n).shr(width);
  const word = longAt(from).shl(int(0).sub(count).mul(8).toI64());
  const pairs = join(word, 0x0f0f0f0f0f0f0f0fn, 10n, 8n);
  const fours = join(pairs, 0x00ff00ff00ff00ffn, 100n, 16n);
  return join(fours, 0x0000ffff0000ffffn, 10000n, 32n);
}
