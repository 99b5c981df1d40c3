// Generated from scripts/gen/runtime.ts by `deno task gen`. Do not edit.
// deno-lint-ignore-file

/** What all generated modules share: the shape of the tables, and the registers. */

/**
 * The result of the latest match, by any machine. `marks[n]` is where action `n` last fired, and
 * means something only if bit `n` of `marks[FIRED]` is set. Read it before matching anything else.
 */
export const marks: Int32Array = new Int32Array(32);

/** The register that holds the set of the actions that fired, as bits. No action has this number. */
export const FIRED = 0;

/** The register that holds the state in which a walk stopped. */
export const STATE = 31;

/** Returns the end of the run of one byte class that starts at `at`. */
export type Skip = (bytes: Uint8Array, at: number, end: number) => number;

/** A move holds its target state in this many low bits, and an index into `actionSets` above. */
export const STATE_BITS = 10;

/** A deterministic automaton. It starts in state 1; state 0 is dead. */
export interface Machine {
  /** The column of `moves` for each byte. */
  readonly columns: Uint8Array;
  readonly width: number;
  /** One row of `width` moves for each state. */
  readonly moves: Uint16Array;
  readonly actionSets: Int32Array;
  /** For each state, the actions that fire if the match ends there, or -1 if it may not. */
  readonly endings: Int32Array;
  /** For each state, whether no byte leads on from it. */
  readonly terminal: readonly boolean[];
  readonly expects: readonly string[];
  readonly skips: readonly (Skip | undefined)[];
}

interface PackedMachine {
  /** Runs, as `spread` takes them. */
  readonly columns: string;
  readonly actionSets: readonly number[];
  readonly phrases: readonly string[];
  /**
   * A line for each state: its phrase, its ending plus 1, and its moves as runs. A run is a column
   * and the move that holds from there on.
   */
  readonly states: string;
  readonly skips?: Readonly<Record<number, Skip>>;
}

/**
 * Tables are packed as text, which halves their share of a bundle, and has no source map to slow
 * Deno's import. A number is any leading digits, `a` to `z`, and a last one, `(` to `[`.
 */
export const LEADING_ZERO = 97, LEADING_BASE = 26, LAST_ZERO = 40, LAST_BASE = 52;

function unpack(text: string): number[] {
  const numbers = [];
  for (let at = 0, leading = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= LEADING_ZERO) leading = leading * LEADING_BASE + code - LEADING_ZERO;
    else {
      numbers.push(leading * LAST_BASE + code - LAST_ZERO);
      leading = 0;
    }
  }
  return numbers;
}

export function machine(packed: PackedMachine): Machine {
  // The dead state comes first.
  const rows = `((${packed.states}`.split("\n").map(unpack);
  const columns = spread(new Uint8Array(256), unpack(packed.columns));
  const width = Math.max(...columns) + 1;
  const moves = new Uint16Array(rows.length * width);
  rows.forEach((row, state) => {
    for (let i = 2; i < row.length; i += 2) {
      moves.fill(row[i + 1], state * width + row[i], (state + 1) * width);
    }
  });
  return {
    columns,
    width,
    moves,
    actionSets: new Int32Array(packed.actionSets),
    endings: new Int32Array(rows.map((row) => row[1] - 1)),
    terminal: rows.map((row) => row.length === 2),
    expects: rows.map((row) => packed.phrases[row[0]]),
    skips: rows.map((_, state) => packed.skips?.[state]),
  };
}

/** Fills `table` from `runs`, which are pairs of a byte and the value that holds from there on. */
export function spread<Table extends Uint8Array | Int32Array>(
  table: Table,
  runs: readonly number[],
): Table {
  for (let i = 0; i < runs.length; i += 2) table.fill(runs[i + 1], runs[i]);
  return table;
}

/** A table with 1 for each byte in `ranges`, which are pairs of a first and a last byte. */
export function byteClass(ranges: readonly number[]): Uint8Array {
  const table = new Uint8Array(256);
  for (let i = 0; i < ranges.length; i += 2) table.fill(1, ranges[i], ranges[i + 1] + 1);
  return table;
}
