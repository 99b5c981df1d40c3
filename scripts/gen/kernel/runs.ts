/** Writes the loops with which a kernel passes over bytes that keep a machine where it is. */
import { type ByteSet, members, range, ranges } from "../byte_set.ts";
import { type Cycle, LEAVES } from "../cycle.ts";
import { indent } from "../frame.ts";
import { lanesIn, lanesOutside } from "./lanes.ts";
import type { Tables } from "./tables.ts";

export const AT = "(local.get $at)";
export const BYTE_AT = `(i32.load8_u ${AT})`;

/** Runs of a class this wide are free text: often long, and nearly all in one range of ASCII. */
const WIDE = 128;
const WIDE_VECTORS = 2;

export function advance(count: number): string {
  return `(local.set $at (i32.add ${AT} (i32.const ${count})))`;
}

/** Moves `$at` to the first byte outside `set`. */
export function vectorSkip(set: ByteSet, tables: Tables): string[] {
  if (members(set).length < WIDE) return vectorLoop(set, 1, tables);
  const [widest] = ranges(set & range(0x00, 0x7f)).sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const rest = vectorLoop(set, 1, tables);
  return [
    ...vectorLoop(range(...widest), WIDE_VECTORS, tables),
    `(if ${tables.condition(set, BYTE_AT)} (then`,
    ...indent(rest.with(-1, `${rest.at(-1)}))`)),
  ];
}

function vectorLoop(set: ByteSet, vectors: number, tables: Tables): string[] {
  return [
    "(loop $run",
    ...indent([
      ...maskOf(lanesOutside(set, tables), vectors),
      `(if (i64.eqz (local.tee $stops)) (then ${advance(16 * vectors)} (br $run))))`,
    ]),
    `(local.set $at (i32.add ${AT} (i32.wrap_i64 (i64.ctz (local.get $stops)))))`,
  ];
}

/** Leaves on the stack an `i64` that joins what `lanes` gives for each of the vectors at `$at`. */
function maskOf(lanes: string, vectors: number): string[] {
  return Array.from({ length: vectors }, (_, index) => [
    `(local.set $vector (v128.load offset=${16 * index} ${AT}))`,
    index === 0
      ? `(i64.extend_i32_u ${lanes})`
      : `(i64.or (i64.shl (i64.extend_i32_u ${lanes}) (i64.const ${16 * index})))`,
  ]).flat();
}

/** Like `vectorSkip` for a run that is mostly of one byte or none. It leaves the next in `$byte`. */
export function optionalSkip(set: ByteSet, tables: Tables): string[] {
  const read = `(local.set $byte ${BYTE_AT})`, isInSet = tables.condition(set);
  const more = [`(if ${isInSet} (then`, ...indent([...vectorSkip(set, tables), `${read}))))`])];
  return [read, `(if ${isInSet} (then`, ...indent([advance(1), read, ...more])];
}

/** Like `optionalSkip`, a byte at a time. */
export function shortSkip(set: ByteSet, tables: Tables): string[] {
  const test = tables.condition(set, `(local.tee $byte ${BYTE_AT})`);
  return [`(loop $run (if ${test} (then ${advance(1)} (br $run))))`];
}

/** An `i64` with a bit for each of the 64 bytes at `$at` that is in `set`. */
export function blockMask(set: ByteSet, tables: Tables): string[] {
  return ["(block (result i64)", ...indent(maskOf(lanesIn(set, tables), 4)), ")"];
}

/** Like `vectorSkip`, a byte at a time. `atEnd` comes before each read. */
export function byteSkip(set: ByteSet, atEnd: readonly string[], tables: Tables): string[] {
  const step = `(if ${tables.condition(set, BYTE_AT)} (then ${advance(1)} (br $run))))`;
  return ["(loop $run", ...indent([...atEnd, step])];
}

/** Moves `$at` to the first byte that leaves `cycle`. That is allowed only in its first state. */
export function cycleSkip({ rows }: Cycle, miss: string, tables: Tables): string[] {
  const state = (shift: string): string => `(i32.and (local.get ${shift}) (i32.const 31))`;
  return [
    "(local.set $shift (i32.const 0))",
    "(loop $cycle",
    ...indent([
      `(local.set $next_shift (i32.shr_u ${tables.row(rows, BYTE_AT)} (local.get $shift)))`,
      `(if (i32.ne ${state("$next_shift")} (i32.const ${LEAVES}))`,
      `  (then (local.set $shift (local.get $next_shift)) ${advance(1)} (br $cycle))))`,
    ]),
    `(br_if ${miss} ${state("$shift")})`,
  ];
}
