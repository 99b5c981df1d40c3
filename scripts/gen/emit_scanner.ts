/** Writes a machine's common paths as straight-line code. The tables remain for all the rest. */
import {
  actionNumbers,
  type ActionSet,
  actionsLeftToTables,
  type Edge,
  type Grammar,
  isLoop,
  loopBytes,
  type Machine,
  type State,
  widestFirst,
} from "./automaton.ts";
import { hex, members, union } from "./byte_set.ts";
import type { ByteTests } from "./byte_tests.ts";
import { cycleAt } from "./cycle.ts";
import { emitCycle, emitRun } from "./emit_run.ts";
import { Flow } from "./flow.ts";
import { frameOf, indent, isStream, type Subject } from "./frame.ts";

export function emitScanner(
  grammar: Grammar,
  machine: Machine,
  subject: Subject,
  tests: ByteTests,
): string {
  const frame = frameOf(grammar, machine, subject);
  const { read, increment, matched, giveUp, position } = frame;
  const [start] = machine.states, avoided = actionsLeftToTables(grammar);
  const resumes = subject === "resumer";
  const fruitful = statesThatCanAccept(machine, avoided);
  const usable = (edge: Edge): boolean => !(edge.actions & avoided) && fruitful.has(edge.target);
  // Inside a cycle the state has no name, and a reader has to say in which one it gave up.
  const cycles = new Map(
    subject === "reader" || resumes
      ? []
      : machine.states.map((state) => [state, cycleAt(state, usable)]),
  );
  const inCycles = new Set([...cycles.values()].flatMap((cycle) => cycle?.edges ?? []));
  const flow = new Flow(start, (edge) => usable(edge) && !inCycles.has(edge));
  const streams = isStream(subject);
  const condition = (bytes: bigint): string => tests.condition(bytes, subject === "text");

  function accept(state: State): string {
    const { final, leaving } = state;
    return !final || leaving & avoided ? giveUp(state) : `{ ${fire(leaving, position)}${matched} }`;
  }

  /** A state with all that it dominates. */
  function subtree(state: State): string[] {
    let lines = step(state);
    for (const join of flow.joinsAfter(state)) {
      lines = [`to${join.id}: {`, ...indent(lines), "}", ...subtree(join)];
    }
    return flow.isLoopHead(state) ? [`in${state.id}: for (;;) {`, ...indent(lines), "}"] : lines;
  }

  function isRung(state: State): boolean {
    return state !== start && state.edges.length > 0;
  }

  /**
   * A resumer begins with a jump. Each state's code follows the end of a labelled block, so `break`
   * jumps forward to it. There is no way back up: a cycle is left to the tables.
   */
  function ladder(): string[] {
    const rungs = flow.order.filter(isRung);
    return [
      rungs.map(({ id }) => `to${id}: {`).reverse().join(" "),
      "  switch (state) {",
      ...rungs.map(({ id }) => `    case ${id}: break to${id};`),
      "    default: break scan;",
      "  }",
      ...rungs.flatMap((state) => [`} // to${state.id}`, ...indent(step(state))]),
    ];
  }

  /** Whether `edge` takes the next letter of a word. What has begun like a word mostly is it. */
  function spells(state: State, { bytes, target, actions }: Edge): boolean {
    return members(bytes).length <= 2 && !actions && loopBytes(state) === 0n &&
      !flow.isJoin(target);
  }

  function step(state: State): string[] {
    if (state.edges.length === 0) {
      return streams ? [accept(state)] : [`if (at < end) ${giveUp(state)}`, accept(state)];
    }
    const exits = widestFirst(flow.exits(state))
      .filter(({ target }) => !(resumes && flow.leadsBack(state, target)))
      .sort((a, b) => Number(spells(state, b)) - Number(spells(state, a)));
    const lines = readByte(state);
    const canStop = streams && state.final;
    const last = canStop ? undefined : exits.at(-1);
    for (const edge of exits) {
      const test = condition(edge.bytes);
      if (edge === last) {
        return [...lines, `if (!(${test})) ${giveUp(state)}`, ...follow(state, edge)];
      }
      lines.push(`if (${test}) {`, ...indent(follow(state, edge)), "}");
    }
    if (!canStop) return [...lines, giveUp(state)];
    const untaken = state.edges.filter((edge) =>
      !isLoop(state, edge) && !inCycles.has(edge) && !exits.includes(edge)
    );
    if (untaken.length > 0) {
      lines.push(`if (${condition(union(untaken.map((edge) => edge.bytes)))}) ${giveUp(state)}`);
    }
    return [...lines, accept(state)];
  }

  /** Leaves in `byte` the first one that does not keep the machine in `state`. */
  function readByte(state: State): string[] {
    const atEnd = streams ? giveUp(state) : accept(state);
    const cycle = cycles.get(state), loop = loopBytes(state);
    if (cycle) return emitCycle(cycle, atEnd, giveUp(state), frame, tests);
    return loop === 0n ? [`if (at >= end) ${atEnd}`, read] : emitRun(loop, atEnd, frame, tests);
  }

  function follow(from: State, { target, actions }: Edge): string[] {
    const advance = `${fire(actions, position)}${increment};`;
    if (flow.leadsBack(from, target)) return [advance, `continue in${target.id};`];
    if (resumes ? isRung(target) : flow.isJoin(target)) return [advance, `break to${target.id};`];
    return [advance, ...subtree(target)];
  }

  if (resumes) return frame.wrap(ladder());
  const nestsLoops = machine.states.some((state) => flow.isLoopHead(state));
  return frame.wrap(nestsLoops ? withLocalTables(subtree(start)) : subtree(start));
}

/** Within nested loops, V8 does not fold a module's constant, but it does fold a local copy. */
function withLocalTables(lines: readonly string[]): string[] {
  const table = /\b(CLASS|CYCLE)_\d+/g;
  const names = new Set(lines.flatMap((line) => line.match(table) ?? []));
  return [
    ...[...names].map((name) => `const ${name.toLowerCase()} = ${name};`),
    ...lines.map((line) => line.replace(table, (name) => name.toLowerCase())),
  ];
}

/** Code for any other state could only give up, and would keep the scanner from being inlined. */
function statesThatCanAccept({ states }: Machine, avoided: ActionSet): Set<State> {
  const found = new Set(states.filter(({ final, leaving }) => final && !(leaving & avoided)));
  for (const target of found) {
    for (const state of states) {
      if (state.edges.some((e) => e.target === target && !(e.actions & avoided))) found.add(state);
    }
  }
  return found;
}

function fire(actions: ActionSet, position: string): string {
  if (actions === 0) return "";
  const stores = actionNumbers(actions).map((action) => `marks[${action}] = ${position}; `);
  return `${stores.join("")}fired |= ${hex(actions)}; `;
}
