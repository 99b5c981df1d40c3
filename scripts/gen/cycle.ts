/**
 * Finds small cycles of states, such as those of UTF-8, that can be run without branching. One
 * 32-bit row for each byte holds the next state for all of them, five bits apiece, and a state is
 * the shift that selects its own. Mixed text then costs no mispredicted branch for each character.
 */
import { type Edge, loopBytes, type State, widestFirst } from "./automaton.ts";
import { ALL_BYTES, has } from "./byte_set.ts";

const BITS = 5;
const MOST_STATES = 6;

/** In place of a next state: the byte leads out of the cycle. */
export const LEAVES = 31;

export interface Cycle {
  /** The edges from the first state that stay within the cycle. */
  readonly edges: readonly Edge[];
  readonly rows: readonly number[];
}

/** A cycle fires no action, and can be left only at `head`. Other edges than `usable` give up. */
export function cycleAt(head: State, usable: (edge: Edge) => boolean): Cycle | undefined {
  if (loopBytes(head) === 0n) return undefined;
  const edgesOf = (state: State): Edge[] => state.edges.filter(usable);
  let states = [head];
  for (const edge of widestFirst(edgesOf(head))) {
    const grown = new Set([...states, edge.target]);
    for (const state of grown) {
      if (state !== head) edgesOf(state).forEach(({ target }) => grown.add(target));
    }
    const isQuiet = [...grown].slice(1).every((s) =>
      !s.final && edgesOf(s).every((e) => !e.actions)
    );
    if (!edge.actions && isQuiet && grown.size <= MOST_STATES) states = [...grown];
  }
  if (states.length === 1) return undefined;

  const within = (state: State): Edge[] =>
    edgesOf(state).filter(({ target, actions }) => !actions && states.includes(target));
  const rows = ALL_BYTES.map((byte) =>
    states.reduce((row, state, index) => {
      const edge = within(state).find(({ bytes }) => has(bytes, byte));
      return row | (edge ? states.indexOf(edge.target) * BITS : LEAVES) << index * BITS;
    }, 0)
  );
  return { edges: within(head), rows };
}
