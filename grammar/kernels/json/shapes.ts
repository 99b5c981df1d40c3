/**
 * The shapes that the kernel has seen. A **shape** is the keys of an object so far, in order. It is a
 * node in a tree, whose parent has all of them but the last. The node keeps the text of that last
 * key's gap, such as `, "name": `, and a guess at the shape that comes next.
 *
 * ```text
 * ROOT ─ "id": ─┬─ , "name": ─ , "tags":
 *               └─ , "url":
 * ```
 *
 * Only a gap that has just been validated is stored, and it is only ever guessed at the same stage.
 * So a guess that matches is valid too, whichever reader's input it came from.
 */
import {
  at,
  block,
  byteAt,
  CELL,
  cellAt,
  func,
  give,
  type I32,
  type Int,
  is,
  local,
  longAt,
  longLocal,
  loop,
  repeatWhile,
  select,
  storeLong,
  vectorAt,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { memory } from "./memory.ts";
import { copyBytes } from "./output.ts";

/** The text of its gap follows each of these. */
export const Shape = memory.record("SHAPE", [
  // A guess for each `Stage`: at the next key, at the first key inside its value, and none.
  "nextGuess",
  "innerGuess",
  "noGuess",
  "parent",
  "sameHash", // The next shape in its bucket.
  "keyCount",
  "credit", // How many shapes in a row may be added below it.
  "number", // Its place in NUMBERED, from 1, once a value has been built with it.
  "keyActions",
  "keyStart", // Within the gap.
  "keyLength",
  "gapLength",
]);

const BUCKET_BITS = 13;
const buckets = memory.region("BUCKETS", CELL << BUCKET_BITS);
const shapes = memory.region("SHAPES", 0x80000);
/** The address of each shape that has a number. */
const numbered = memory.region("NUMBERED", CELL * Math.ceil(0x80000 / Shape.size));

const tree = memory.cells([
  "shapesSize", // In bytes, without the first two.
  "shapesNumbered",
  "shapesRefused", // For want of room.
  "generation", // How often the tree has been cleared.
]);

/** No keys. */
export const ROOT: number = memory.share({ ROOT_SHAPE: shapes.start }).ROOT_SHAPE;
/** Keys that the tree does not have. It has no children. */
export const UNSHAPED: number = ROOT + Shape.size;
const FIRST_SHAPE = UNSHAPED + Shape.size;

/** V8 keeps an object with more keys as a hash table, which is slow to copy. */
const MOST_KEYS = 127;
const LONGEST_GAP = 256;
/** No input can make a search longer than this. */
const MOST_PROBES = 8;

/**
 * A new shape has one less credit than its parent, and gets this much when it comes a second time.
 * So a record of 40 keys is learnt in four sightings, while an object whose keys are ids adds one.
 */
const CREDIT = 16;

/** A full tree is cleared after so many refusals, which pays for learning it all again. */
const MOST_REFUSALS = 4096;

/** An object that begins with such a key is a map by years, ids or the like. */
export function isLikeIndex(key: I32): I32 {
  return is("json.number_start", byteAt(key, 1));
}

export function textOf(shape: I32): I32 {
  return shape.add(Shape.size);
}

export function guessAddress(shape: I32, stage: I32): I32 {
  return shape.add(stage.mul(CELL));
}

/** Whether the `length` bytes at two addresses are the same. It compares 32 at a time. */
export function isTextAt(one: I32, other: I32, length: I32): I32 {
  const differences = (from: Int, offset: number): I32 =>
    vectorAt(one.add(from), offset).differences(vectorAt(other.add(from), offset));
  const countSame = (from: Int): I32 =>
    differences(from, 0).or(differences(from, 16).shl(16)).trailingZeros();
  const same = local("same", countSame(0));
  when(same.lt(length), () => same.set(countSameBytes.call({ one, other, length })));
  return same.ge(length);
}

const countSameBytes = func("countSameBytes", ["one", "other", "length"], (given) => {
  const same = local("same", 0);
  loop("vectors", (again) => {
    const differences = vectorAt(given.one.add(same)).differences(vectorAt(given.other.add(same)));
    const count = local("count", differences.or(1 << 16).trailingZeros());
    same.increase(count);
    again.goIf(count.eq(16).and(same.lt(given.length)));
  });
  give(same);
});

/**
 * Gives the child of `before` for the text from `gap` to `at`, or else `UNSHAPED`. One that was
 * there already becomes the guess at the address `guess`.
 */
export const findShape = func(
  "findShape",
  ["before", "guess", "gap", "at", "key", "keyLength", "keyActions"],
  ({ before, guess, gap, key, keyLength, keyActions }) => {
    const length = local("length", at.sub(gap)), parent = Shape.at(before);
    when(length.gt(LONGEST_GAP).or(parent.keyCount.eq(MOST_KEYS)), () => give(UNSHAPED));
    when(before.eq(ROOT).and(isLikeIndex(key)), () => give(UNSHAPED));
    const bucket = cellAt(local("bucket", hashOf(before, gap).mul(CELL)), buckets.start);
    const found = local("found", bucket), shape = Shape.at(found), probes = local("probes", 0);
    repeatWhile(found, () => {
      block("other", (other) => {
        other.goIf(shape.parent.ne(before).or(shape.gapLength.ne(length)));
        other.goUnless(isTextAt(gap, textOf(found), length));
        when(shape.credit.isZero(), () => shape.credit.set(CREDIT));
        cellAt(guess).set(found);
        give(found);
      });
      probes.increase();
      found.set(select(probes.lt(MOST_PROBES), shape.sameHash, 0));
    });

    when(parent.credit.isZero().and(before.ne(ROOT)), () => give(UNSHAPED));
    found.set(tree.shapesSize.add(FIRST_SHAPE));
    when(found.gt(shapes.end - Shape.size - LONGEST_GAP), () => {
      tree.shapesRefused.increase();
      give(UNSHAPED);
    });
    tree.shapesSize.increase(length.add(Shape.size + CELL - 1).and(-CELL));
    for (const cell of [shape.nextGuess, shape.innerGuess, shape.noGuess, shape.number]) {
      cell.set(0);
    }
    shape.parent.set(before);
    shape.keyCount.set(parent.keyCount.add(1));
    shape.credit.set(select(parent.credit, parent.credit.sub(1), 0));
    // A parent with many children is likely to be a map.
    parent.credit.set(parent.credit.add(1).shr(1));
    shape.keyActions.set(keyActions);
    shape.keyStart.set(key.sub(gap));
    shape.keyLength.set(keyLength);
    shape.gapLength.set(length);
    copyBytes(gap, at, textOf(found));
    shape.sameHash.set(bucket);
    bucket.set(found);
    give(found);
  },
);

/** Mixes `before` with the bytes from `gap` to `at`, eight at a time. */
function hashOf(before: I32, gap: I32): I32 {
  const hash = longLocal("hash", before.toI64()), from = local("from", gap);
  const GOLDEN_RATIO = 0x9e3779b97f4a7c15n;
  repeatWhile(at.sub(from).gt(8), () => {
    hash.set(hash.xor(hash.shr(32)).add(longAt(from)).mul(GOLDEN_RATIO));
    from.increase(8);
  });
  const lastBytes = longAt(from).shl(from.sub(at).mul(8).toI64());
  hash.set(hash.xor(lastBytes).mul(GOLDEN_RATIO));
  return hash.xor(hash.shr(32)).mul(GOLDEN_RATIO).shr(64 - BUCKET_BITS).toI32();
}

/** The number by which the builder knows `shape`. */
export function numberOf(shape: I32): I32 {
  const { number } = Shape.at(shape);
  when(number.isZero(), () => {
    tree.shapesNumbered.increase();
    number.set(tree.shapesNumbered);
    cellAt(number.mul(CELL), numbered.start).set(shape);
  });
  return number;
}

/** Call this before a job, while no shape is in use. */
export const clearIfFull = func("clearIfFull", [], () => {
  when(tree.shapesRefused.lt(MOST_REFUSALS), () => give());
  // The buckets lie just before the two shapes that are always there.
  const address = local("address", buckets.start);
  repeatWhile(address.lt(FIRST_SHAPE), () => {
    storeLong(address, 0);
    address.increase(8);
  });
  for (const cell of [tree.shapesSize, tree.shapesNumbered, tree.shapesRefused]) cell.set(0);
  tree.generation.increase();
});
