/** Writes a machine's common paths as straight-line code. The tables remain for all the rest. */
import {
  actionNumbers,
  type ActionSet,
  type Edge,
  isLoop,
  loopBytes,
  type Machine,
  type State,
  widestFirst,
} from "./automaton.ts";
import { hex, union } from "./byte_set.ts";
import type { ByteTests } from "./byte_tests.ts";
import { type Cycle, cycleAt, LEAVES } from "./cycle.ts";
import { Flow } from "./flow.ts";
import { pascalCase } from "./names.ts";

/**
 * What a scanner reads: the next token of a stream, which more bytes may yet lengthen, or the
 * whole of a range of bytes or of text.
 */
export type Subject = "stream" | "range" | "text";

const SIGNATURES: Readonly<Record<Subject, (name: string) => string>> = {
  stream: (name) => `scan${name}(source: Source, at: number, end: number): number`,
  range: (name) => `is${name}(bytes: Uint8Array, at: number, end: number): boolean`,
  text: (name) => `is${name}Text(text: string, at: number, end: number): boolean`,
};

/** Edges that fire an action in `avoided` are left to the tables. */
export function emitScanner(
  machine: Machine,
  subject: Subject,
  avoided: ActionSet,
  tests: ByteTests,
): string {
  const [start] = machine.states;
  const fruitful = statesThatCanAccept(machine, avoided);
  const usable = (edge: Edge): boolean => !(edge.actions & avoided) && fruitful.has(edge.target);
  const cycles = new Map(machine.states.map((state) => [state, cycleAt(state, usable)]));
  const inCycles = new Set([...cycles.values()].flatMap((cycle) => cycle?.edges ?? []));
  const flow = new Flow(start, (edge) => usable(edge) && !inCycles.has(edge));
  const isStream = subject === "stream";
  const giveUp = isStream ? "return -1;" : "return false;";
  const read = subject === "text" ? "byte = text.charCodeAt(at);" : "byte = bytes[at];";
  const condition = (bytes: bigint): string => tests.condition(bytes, subject === "text");

  function accept({ final, leaving }: State): string {
    if (!final || leaving & avoided) return giveUp;
    const result = isStream ? "at" : "true";
    return `{ ${fire(leaving)}marks[0] = fired; return ${result}; }`;
  }

  /** A state with all that it dominates. */
  function subtree(state: State): string[] {
    let lines = step(state);
    for (const join of flow.joinsAfter(state)) {
      lines = [`to${join.id}: {`, ...indent(lines), "}", ...subtree(join)];
    }
    return flow.isLoopHead(state) ? [`in${state.id}: for (;;) {`, ...indent(lines), "}"] : lines;
  }

  function step(state: State): string[] {
    if (state.edges.length === 0) {
      return isStream ? [accept(state)] : [`if (at < end) ${giveUp}`, accept(state)];
    }
    const exits = widestFirst(flow.exits(state));
    const lines = readByte(state);
    const canStop = isStream && state.final;
    const last = canStop ? undefined : exits.at(-1);
    for (const edge of exits) {
      const test = condition(edge.bytes);
      if (edge === last) return [...lines, `if (!(${test})) ${giveUp}`, ...follow(state, edge)];
      lines.push(`if (${test}) {`, ...indent(follow(state, edge)), "}");
    }
    if (!canStop) return [...lines, giveUp];
    const untaken = state.edges.filter((edge) =>
      !isLoop(state, edge) && !inCycles.has(edge) && !exits.includes(edge)
    );
    if (untaken.length > 0) {
      lines.push(`if (${condition(union(untaken.map((edge) => edge.bytes)))}) ${giveUp}`);
    }
    return [...lines, accept(state)];
  }

  /** Leaves in `byte` the first one that does not keep the machine in `state`. */
  function readByte(state: State): string[] {
    const lines = [`if (at >= end) ${isStream ? giveUp : accept(state)}`, read];
    const cycle = cycles.get(state);
    if (cycle) return runCycle(state, cycle);
    const loop = loopBytes(state);
    if (loop === 0n) return lines;
    const skip = isStream && tests.wordSkip(loop);
    if (skip) return [`at = ${skip}(source, at, end);`, ...lines];
    return [
      "for (;; at = at + 1 | 0) {",
      ...indent([...lines, `if (!(${condition(loop)})) break;`]),
      "}",
    ];
  }

  function runCycle(head: State, { rows }: Cycle): string[] {
    const midway = `if (shift !== 0) ${giveUp}`;
    const body = [
      `if (at >= end) ${isStream ? giveUp : `{ ${midway} ${accept(head)} }`}`,
      read,
      ...(subject === "text" ? [`if (byte > 0xff) ${giveUp}`] : []),
      `const next = ${tests.cycleTable(rows)}[byte] >> shift & 31;`,
      `if (next === ${LEAVES}) { ${midway} break; }`,
      "shift = next;",
    ];
    return ["for (let shift = 0;; at = at + 1 | 0) {", ...indent(body), "}"];
  }

  function follow(from: State, { target, actions }: Edge): string[] {
    const advance = `${fire(actions)}at = at + 1 | 0;`;
    if (flow.leadsBack(from, target)) return [advance, `continue in${target.id};`];
    if (flow.isJoin(target)) return [advance, `break to${target.id};`];
    return [advance, ...subtree(target)];
  }

  const body = [
    ...(isStream ? ["const bytes = source.chunk;"] : []),
    "let byte = 0, fired = 0;",
    ...subtree(start),
  ];
  const signature = SIGNATURES[subject](pascalCase(machine.name));
  return [`export function ${signature} {`, ...indent(body), "}"].join("\n");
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

function fire(actions: ActionSet): string {
  if (actions === 0) return "";
  const stores = actionNumbers(actions).map((action) => `marks[${action}] = at; `);
  return `${stores.join("")}fired |= ${hex(actions)}; `;
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
