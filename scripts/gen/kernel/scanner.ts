/**
 * Writes a machine's common paths as WebAssembly text. The code begins at `$at` and leaves it after
 * the match, with a local for each action's mark and the set that fired in `$fired`. Or it branches
 * to a label, with `$at` no further than the last good byte.
 */
import {
  actionNumbers,
  type ActionSet,
  type Edge,
  type Grammar,
  lengthsByFirstByte,
  loopBytes,
  type Machine,
  type State,
} from "../automaton.ts";
import { type ByteSet, has, hex, members, union } from "../byte_set.ts";
import { GeneratorError } from "../error.ts";
import { indent } from "../frame.ts";
import { Plan } from "../plan.ts";
import { characterSkip } from "./characters.ts";
import { advance, AT, BYTE_AT, byteSkip, cycleSkip, vectorSkip } from "./runs.ts";
import { maskOf, type Tables } from "./tables.ts";

/** A run of a narrower class, such as spaces, is mostly over before a vector is loaded. */
const NARROWEST_VECTOR = 10;

/** The window ends in this byte, which spares every loop a test for the end. */
const SENTINEL = 0x00;

export interface Ends {
  /** The label to give up to. */
  readonly miss: string;
  /** To match all of a range and not the next token: the local that holds the range's end. */
  readonly limit?: string;
}

export function emitKernelScanner(
  grammar: Grammar,
  machine: Machine,
  { miss, limit }: Ends,
  tables: Tables,
): string[] {
  const plan = new Plan(grammar, machine);
  const { flow } = plan;
  const giveUp = `(br ${miss})`;
  const distanceToLimit = `(i32.sub (local.get ${limit}) ${AT})`;
  if (!limit && flow.order.some((state) => has(bytesTakenIn(state), SENTINEL))) {
    throw new GeneratorError(`${machine.name} takes NUL, which marks the end of a kernel's window`);
  }

  function bytesTakenIn(state: State): ByteSet {
    const edges = [...plan.exits(state), ...plan.cycleAt(state)?.edges ?? []];
    return loopBytes(state) | union(edges.map((edge) => edge.bytes));
  }

  function fire(actions: ActionSet): string[] {
    if (actions === 0) return [];
    return [
      ...actionNumbers(actions).map((action) => `(local.set $${grammar.actions[action]} ${AT})`),
      `(local.set $fired (i32.or (local.get $fired) (i32.const ${hex(actions)})))`,
    ];
  }

  function accept(state: State): string[] {
    return plan.mayAccept(state) ? [...fire(state.leaving), "(br $matched)"] : [giveUp];
  }

  /** A state with all that it dominates. */
  function subtree(state: State): string[] {
    let lines = step(state);
    for (const join of flow.joinsAfter(state)) {
      lines = [...enclose(`block $to${join.id}`, lines), ...subtree(join)];
    }
    return flow.isLoopHead(state) ? enclose(`loop $in${state.id}`, lines) : lines;
  }

  function step(state: State): string[] {
    if (state.edges.length === 0) {
      return limit ? [`(br_if ${miss} ${distanceToLimit})`, ...accept(state)] : accept(state);
    }
    const word = wordFrom(state);
    if (word.length > 1) return spell(word);
    const exits = plan.exits(state), lines = readByte(state);
    const canStop = !limit && state.final;
    for (const edge of exits) {
      const test = tables.condition(edge.bytes);
      if (edge === exits.at(-1) && !canStop) {
        return [...lines, `(br_if ${miss} ${not(test)})`, ...follow(state, edge)];
      }
      lines.push(...when(test, follow(state, edge)));
    }
    if (!canStop) return [...lines, giveUp];
    const left = plan.bytesLeftToTables(state);
    if (left !== 0n) lines.push(`(br_if ${miss} ${tables.condition(left)})`);
    return [...lines, `(br_if ${miss} (i32.eq ${AT} (local.get $end)))`, ...accept(state)];
  }

  /** Leaves in `$byte` the first one that does not keep the machine in `state`. */
  function readByte(state: State): string[] {
    const atEnd = limit ? when(`(i32.eqz ${distanceToLimit})`, accept(state)) : [];
    return [...skip(state, atEnd), `(local.set $byte ${BYTE_AT})`];
  }

  function skip(state: State, atEnd: string[]): string[] {
    const cycle = plan.cycleAt(state), loop = loopBytes(state);
    if (cycle && !limit) {
      return [...characterSkip(state, cycle, miss, tables), ...cycleSkip(cycle, miss, tables)];
    }
    if (loop === 0n) return atEnd;
    if (limit || members(loop).length < NARROWEST_VECTOR) return byteSkip(loop, atEnd, tables);
    const rewind = isRunFromBeginning(state) ? ["(local.set $at (local.get $begin))"] : [];
    return [...rewind, ...vectorSkip(loop, tables)];
  }

  /**
   * Whether all that can come before the run in `state` is of the run's class too. The search for
   * its end can then start where the token does, and the processor need not wait for what is between.
   */
  function isRunFromBeginning(state: State): boolean {
    const leadsIn = (edge: Edge): boolean => before.has(edge.target);
    const before = new Set([state]);
    for (const _ of before) {
      for (const other of flow.order) if (plan.exits(other).some(leadsIn)) before.add(other);
    }
    const taken = [...before].map((other) =>
      loopBytes(other) | union(plan.exits(other).filter(leadsIn).map((edge) => edge.bytes))
    );
    const isOnce = [...before].every((other) => !flow.isLoopHead(other) && !plan.cycleAt(other));
    return isOnce && (union(taken) & ~loopBytes(state)) === 0n;
  }

  /** Up to eight moves from `state` on that leave no choice, but for the case of a letter. */
  function wordFrom(state: State): [State, Edge][] {
    const word: [State, Edge][] = [];
    while (word.length < 8 && !state.final && loopBytes(state) === 0n) {
      const [edge, other] = plan.exits(state);
      if (!edge || other || maskOf(edge.bytes) === undefined) break;
      word.push([state, edge]);
      if (edge.actions || flow.isJoin(edge.target) || flow.isLoopHead(edge.target)) break;
      state = edge.target;
    }
    return word;
  }

  /** Takes all of `word` in one comparison. */
  function spell(word: readonly [State, Edge][]): string[] {
    const packed = (byteOf: (bytes: ByteSet) => number): string => {
      const digits = word.map(([, { bytes }]) => hex(byteOf(bytes)).slice(2));
      return `(i64.const 0x${digits.reverse().join("")})`;
    };
    const found = `(i64.and (i64.load ${AT}) ${packed((bytes) => maskOf(bytes)!)})`;
    const text = String.fromCharCode(...word.map(([, { bytes }]) => members(bytes)[0]));
    const isShort = `(i32.lt_u ${distanceToLimit} (i32.const ${word.length}))`;
    return [
      `;; ${JSON.stringify(text)}`,
      ...limit ? [`(br_if ${miss} ${isShort})`] : [],
      `(br_if ${miss} (i64.ne ${found} ${packed((bytes) => members(bytes)[0])}))`,
      advance(word.length - 1),
      ...follow(...word.at(-1)!),
    ];
  }

  function follow(from: State, { target, actions }: Edge): string[] {
    const lines = [...fire(actions), advance(1)];
    if (flow.leadsBack(from, target)) return [...lines, `(br $in${target.id})`];
    return [...lines, ...flow.isJoin(target) ? [`(br $to${target.id})`] : subtree(target)];
  }

  /** A machine of a few short words rules out most ranges by their first byte and length. */
  function sieve(): string[] {
    const lengths = limit && lengthsByFirstByte(machine);
    if (!lengths) return [];
    const bit = `(i32.and (i32.shr_u ${
      tables.row(lengths, BYTE_AT)
    } ${distanceToLimit}) (i32.const 1))`;
    return [`(br_if ${miss} (i32.eqz ${bit}))`];
  }

  return enclose("block $matched", [
    ...sieve(),
    `(local.set $begin ${AT})`,
    "(local.set $fired (i32.const 0))",
    ...subtree(plan.start),
  ]);
}

function enclose(opener: string, lines: readonly string[], closer: string = ")"): string[] {
  return [`(${opener}`, ...indent(lines.with(-1, lines.at(-1) + closer))];
}

/** Where it can, this turns a comparison round, which takes no further instruction. */
function not(test: string): string {
  const opposite = test.replace(/^\(i32\.eq /, "(i32.ne ").replace(/^\(i32\.le_u /, "(i32.gt_u ");
  return opposite === test ? `(i32.eqz ${test})` : opposite;
}

function when(test: string, lines: readonly string[]): string[] {
  return enclose(`if ${test} (then`, lines, "))");
}
