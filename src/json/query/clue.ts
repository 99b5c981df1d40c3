/**
 * A **clue** is something that a value must have to pass a filter, and that the kernel can look for
 * quickly. Most values that fail are then dropped there, and the filter judges only the rest.
 */
import { LARGEST_BOUND } from "../../../gen/json_kernel.ts";

/** A literal as JSON; or a number that rounds up to `least` or more, and down to `most` or less. */
export type Clue = string | readonly [least: number, most: number];

/** One side of a comparison. Only a query has `nodes`. */
interface Side {
  readonly literal?: unknown;
  readonly nodes?: unknown;
}

/** The clue of a comparison between a query and a literal, if it has one. */
export function clueTo(left: Side, operator: string, right: Side): Clue | undefined {
  const { literal } = left.nodes ? right : right.nodes ? left : {};
  if (typeof literal !== "number") {
    const isWord = typeof literal === "string" || typeof literal === "boolean" || literal === null;
    return isWord && operator === "==" ? JSON.stringify(literal) : undefined;
  }
  if (operator === "!=") return undefined;
  const [less, more] = left.nodes ? "<>" : "><";
  return [
    operator[0] === less ? -LARGEST_BOUND : Math.ceil(literal),
    operator[0] === more ? LARGEST_BOUND : Math.floor(literal),
  ];
}
