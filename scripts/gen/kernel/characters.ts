/**
 * Passes over a cycle's characters sixteen bytes at a time. That works for those that are a lead
 * byte and a fixed number of tail bytes, all of one class, as most of UTF-8's are. Shifting the
 * masks of the leads gives the places where tails are due, and those must be just where tails are:
 *
 * ```text
 * bytes           a  C3 A9 E8 AA 9E "      (lowest bit first)
 * leads of two    0  1  0  0  0  0  0
 * leads of three  0  0  0  1  0  0  0
 * due             0  0  1  0  1  1  0      two << 1 | three << 1 | three << 2
 * tails           0  0  1  0  1  1  0
 * stops           0  0  0  0  0  0  1      due ^ tails | bytes that are in no class
 * ```
 */
import { type Edge, loopBytes, type State } from "../automaton.ts";
import { type ByteSet, union } from "../byte_set.ts";
import type { Cycle } from "../cycle.ts";
import { indent } from "../frame.ts";
import { lanesIn, lanesOutside } from "./lanes.ts";
import { advance, AT } from "./runs.ts";
import type { Tables } from "./tables.ts";

/** Longer characters are too rare to repay a test of every vector. */
const MOST_TAILS = 2;

/**
 * Moves `$at` from `head` over whole characters, to a byte that is left to the code that follows.
 * It is no code at all if the cycle has no such characters.
 */
export function characterSkip(head: State, cycle: Cycle, miss: string, tables: Tables): string[] {
  const leads = cycle.edges.filter(({ target }) => target !== head);
  const tail = leads.map((edge) => tailsAfter(edge, head)).find((tails) => tails?.length === 1)
    ?.[0];
  if (tail === undefined) return [];
  const leadsWith = (count: number): ByteSet =>
    union(
      leads.filter((edge) => {
        const tails = tailsAfter(edge, head);
        return tails?.length === count && tails.every((bytes) => bytes === tail);
      }).map(({ bytes }) => bytes),
    );
  const byCount = Array.from({ length: MOST_TAILS }, (_, index) => leadsWith(index + 1));
  const firsts = loopBytes(head) | union(byCount);
  if ((firsts & tail) !== 0n) return [];

  // A lane's bit times 0b10 or 0b110 is the bits of its tails. Two leads so close that their
  // products overlap cause a stop at the second, and the carry spoils only bits after that.
  const due = byCount.flatMap((set, index) =>
    set === 0n ? [] : `(i32.add (i32.mul ${lanesIn(set, tables)} (i32.const ${(4 << index) - 2})))`
  );
  return [
    "(local.set $due (i32.const 0))",
    "(loop $characters",
    ...indent([
      `(local.set $vector (v128.load ${AT}))`,
      "(i32.shr_u (local.get $due) (i32.const 16))",
      ...due,
      "(local.set $due)",
      `(i32.xor (local.get $due) ${lanesIn(tail, tables)})`,
      `(i32.or ${lanesOutside(firsts | tail, tables)})`,
      "(local.tee $shift (i32.and (i32.const 0xffff)))",
      `(if (i32.eqz) (then ${advance(16)} (br $characters))))`,
    ]),
    "(local.set $shift (i32.ctz (local.get $shift)))",
    `(br_if ${miss} (i32.and (i32.shr_u (local.get $due) (local.get $shift)) (i32.const 1)))`,
    `(local.set $at (i32.add ${AT} (local.get $shift)))`,
  ];
}

/** The class of each byte that leads from `edge` back to `head`, if there is only one way. */
function tailsAfter(edge: Edge, head: State): ByteSet[] | undefined {
  const tails = [];
  for (let state = edge.target; state !== head; state = state.edges[0].target) {
    if (state.edges.length !== 1 || tails.length === MOST_TAILS) return undefined;
    tails.push(state.edges[0].bytes);
  }
  return tails;
}
