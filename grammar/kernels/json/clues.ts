/**
 * Looks in valid text for a filter's clue: see src/json/query/clue.ts. The answer may be yes where
 * the filter fails, so this need not know a key from a value, or a number from digits in a string.
 */
import {
  byteAt,
  func,
  give,
  type I32,
  local,
  long,
  longAt,
  longLocal,
  register,
  repeatWhile,
  when,
} from "../../../scripts/gen/kernel/mod.ts";
import { memory } from "./memory.ts";
import { isTextAt } from "./shapes.ts";

/** In place of a text's length: the clue is two integers of 64 bits, the least and the most. */
const { BOUNDS } = memory.share({ BOUNDS: -1 });

/** Any larger number counts as this. */
const { LARGEST_BOUND } = memory.share({ LARGEST_BOUND: 2 ** 53 });

const from = register("from"), clue = register("clue");

const comes = (character: string): I32 => byteAt(from).eq(character.charCodeAt(0));
const digit = byteAt(from).sub("0".charCodeAt(0)), isDigit = digit.lt(10);

export const mayHaveClue = func(
  "mayHaveClue",
  ["from", "to", "clue", "length"],
  ({ to, length }) => {
    when(length.eq(BOUNDS), () => {
      repeatWhile(from.lt(to), () => when(isDigit, tryNumber, () => from.increase()));
      give(0);
    });
    const first = local("first", byteAt(clue));
    repeatWhile(from.lt(to), () => {
      // An escape may be another way to write it.
      when(comes("\\"), () => give(1));
      when(byteAt(from).eq(first), () => when(isTextAt(from, clue, length), () => give(1)));
      from.increase();
    });
    give(0);
  },
);

/** Gives 1 if the number whose digits begin at `from` may be within the bounds, or moves past it. */
function tryNumber(): void {
  const isNegative = local("isNegative", byteAt(from.sub(1)).eq("-".charCodeAt(0)));
  const down = longLocal("down", 0);
  repeatWhile(isDigit, () => {
    down.set(down.mul(10).add(digit.toI64()));
    when(down.gt(LARGEST_BOUND), () => down.set(LARGEST_BOUND));
    from.increase();
  });
  const up = longLocal("up", down);
  when(comes("."), () => {
    up.set(up.add(1));
    from.increase();
    repeatWhile(isDigit, () => from.increase());
  });
  when(comes("e").or(comes("E")), () => give(1));
  when(isNegative, () => {
    const lowest = longLocal("lowest", long(0).sub(up));
    up.set(long(0).sub(down));
    down.set(lowest);
  });
  when(up.ltSigned(longAt(clue)).or(longAt(clue, 8).ltSigned(down)).isZero(), () => give(1));
}
