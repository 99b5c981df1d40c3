/** Looks for bytes, 64 bytes at a time. */
import {
  at,
  end,
  type Func,
  func,
  give,
  lanes,
  local,
  long,
  longLocal,
  loop,
  select,
  when,
} from "../../../scripts/gen/kernel/mod.ts";

/**
 * Counts the line feeds from `at` to `end`. The last block is cut to its length with a mask:
 *
 * ```text
 * bytes                 1 , \n 2 \n | \n x      (`end` at the bar, so the length is 5)
 * feeds                 0 0 1  0 1    1  0      (lowest bit first)
 * (1 << length) - 1     1 1 1  1 1    0  0
 * ```
 */
export const lineFeeds = func("lineFeeds", ["at", "end"], () => {
  const count = local("count", 0), length = end.sub(at);
  loop("blocks", (again) => {
    const feeds = longLocal("feeds", lanes("json.line_feed"));
    when(length.ge(64), () => {
      count.increase(feeds.countOnes().toI32());
      at.increase(64);
      again.go();
    });
    give(count.add(feeds.and(long(1).shl(length.toI64()).sub(1)).countOnes().toI32()));
  });
});

/** Gives the address of the first byte of a class from `at` to `end`, or 0. */
function finder(name: string, wanted: `json.${string}`): Func<"at" | "end"> {
  return func(name, ["at", "end"], () => {
    loop("blocks", (again) => {
      const found = longLocal("found", lanes(wanted));
      at.increase(found.trailingZeros().toI32());
      again.goIf(found.isZero().and(at.lt(end)));
    });
    give(select(at.lt(end), at, 0));
  });
}

export const findLineFeed = finder("findLineFeed", "json.line_feed");
export const findBackslash = finder("findBackslash", "json.backslash");
