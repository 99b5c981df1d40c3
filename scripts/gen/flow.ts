/**
 * Finds the loops and joins of an automaton, so that it can be written without `goto`. The method
 * is the dominator-tree translation of Norman Ramsey's "Beyond Relooper" (ICFP 2022).
 */
import { type Edge, isLoop, type State } from "./automaton.ts";

export class Flow {
  /** Reverse postorder: every edge leads to a later state, unless it closes a cycle. */
  readonly order: State[] = [];
  readonly #dominator = new Map<State, State>();
  readonly #entrances = new Map<State, number>();
  readonly #loopHeads = new Set<State>();
  readonly #follows: (edge: Edge) => boolean;

  constructor(start: State, follows: (edge: Edge) => boolean) {
    this.#follows = follows;
    this.#visit(start, new Set());
    for (const state of this.order) {
      for (const { target } of this.#candidates(state)) {
        if (this.leadsBack(state, target)) continue;
        const other = this.#dominator.get(target);
        this.#dominator.set(target, other ? this.#commonDominator(state, other) : state);
        this.#entrances.set(target, (this.#entrances.get(target) ?? 0) + 1);
      }
    }
    for (const state of this.order) {
      for (const { target } of this.exits(state)) {
        if (this.leadsBack(state, target)) this.#loopHeads.add(target);
      }
    }
  }

  /** The edges that code can follow. A jump back into the middle of a loop is not one. */
  exits(state: State): Edge[] {
    return this.#candidates(state).filter(({ target }) =>
      !this.leadsBack(state, target) || this.#commonDominator(state, target) === target
    );
  }

  leadsBack(from: State, to: State): boolean {
    return this.order.indexOf(to) <= this.order.indexOf(from);
  }

  isLoopHead(state: State): boolean {
    return this.#loopHeads.has(state);
  }

  /** Whether several edges lead on to `state`. One with no way out is cheaper to repeat. */
  isJoin(state: State): boolean {
    return (this.#entrances.get(state) ?? 0) > 1 && state.edges.length > 0;
  }

  /** The joins whose code follows that of `state`, in order. */
  joinsAfter(state: State): State[] {
    return this.order.filter((join) => this.isJoin(join) && this.#dominator.get(join) === state);
  }

  #candidates(state: State): Edge[] {
    return state.edges.filter((edge) => this.#follows(edge) && !isLoop(state, edge));
  }

  #visit(state: State, visited: Set<State>): void {
    visited.add(state);
    for (const { target } of this.#candidates(state)) {
      if (!visited.has(target)) this.#visit(target, visited);
    }
    this.order.unshift(state);
  }

  #commonDominator(a: State, b: State): State {
    while (a !== b) {
      if (this.leadsBack(a, b)) a = this.#dominator.get(a)!;
      else b = this.#dominator.get(b)!;
    }
    return a;
  }
}
