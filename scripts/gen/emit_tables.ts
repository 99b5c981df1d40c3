/** Writes a machine as the tables that `gen/runtime.ts` describes. */
import { type ActionSet, loopBytes, type Machine, type State } from "./automaton.ts";
import { ALL_BYTES, has, runsOf, union } from "./byte_set.ts";
import type { ByteTests } from "./byte_tests.ts";
import { GeneratorError } from "./error.ts";
import { describeExpected } from "./expectation.ts";
import { camelCase } from "./names.ts";
import { LAST_BASE, LAST_ZERO, LEADING_BASE, LEADING_ZERO, STATE_BITS } from "./runtime.ts";

const ACTION_SET_BITS = 16 - STATE_BITS;

/** `quirks` are accepted but not expected. Without `skips`, runs are not skipped by words. */
export function emitTables(machine: Machine, quirks: ActionSet, skips?: ByteTests): string {
  const { name, states } = machine;
  const actionSets = [...new Set([0, ...states.flatMap((s) => s.edges.map((e) => e.actions))])];
  if (states.length >= 1 << STATE_BITS || actionSets.length > 1 << ACTION_SET_BITS) {
    throw new GeneratorError(`${name} has too many states or sets of actions; split it`);
  }

  function move(state: State, byte: number): number {
    const edge = state.edges.find(({ bytes }) => has(bytes, byte));
    return edge ? actionSets.indexOf(edge.actions) << STATE_BITS | edge.target.id : 0;
  }

  // Bytes that every state treats alike share a column.
  const movesOf = ALL_BYTES.map((byte) => states.map((state) => move(state, byte)));
  const columns = orderByLikeness([...new Map(movesOf.map((c) => [c.join(), c])).values()]);
  const runs = runsOf(movesOf.map((moves) => columns.findIndex((c) => distance(c, moves) === 0)));

  const expectations = states.map(({ edges }) =>
    describeExpected(union(edges.filter((e) => !(e.actions & quirks)).map((e) => e.bytes)))
  );
  const phrases = [...new Set(expectations)];

  const rows = states.map((state, index) => [
    phrases.indexOf(expectations[index]),
    state.final ? state.leaving + 1 : 0,
    ...runsOf(columns.map((column) => column[index])),
  ]);
  const skipping = states.flatMap((state) => {
    const skip = skips?.wordSkip(loopBytes(state));
    return skip ? [`${state.id}: ${skip}`] : [];
  });
  return [
    `export const ${camelCase(name)}: Machine = /* @__PURE__ */ machine({`,
    `  columns: "${pack(runs)}",`,
    `  actionSets: [${actionSets}],`,
    "  phrases: [",
    ...phrases.map((phrase) => `    ${JSON.stringify(phrase)},`),
    "  ],",
    "  states: `",
    `${rows.map(pack).join("\n")}\`,`,
    ...(skipping.length > 0 ? [`  skips: { ${skipping.join(", ")} },`] : []),
    "});",
  ].join("\n");
}

function pack(numbers: readonly number[]): string {
  const leading = (value: number): string =>
    value === 0 ? "" : leading(Math.floor(value / LEADING_BASE)) +
      String.fromCharCode(LEADING_ZERO + value % LEADING_BASE);
  return numbers.map((value) =>
    leading(Math.floor(value / LAST_BASE)) + String.fromCharCode(LAST_ZERO + value % LAST_BASE)
  ).join("");
}

/** The move of each state on one kind of byte. */
type Column = readonly number[];

/** Follows each column with the one that is most like it, so that a row has few runs. */
function orderByLikeness(columns: readonly Column[]): Column[] {
  const ordered: Column[] = [], rest = [...columns];
  for (let last: Column = columns[0].map(() => 0); rest.length > 0; ordered.push(last)) {
    const distances = rest.map((column) => distance(column, last));
    [last] = rest.splice(distances.indexOf(Math.min(...distances)), 1);
  }
  return ordered;
}

/** How many states tell two columns apart. */
function distance(a: Column, b: Column): number {
  return a.filter((move, state) => move !== b[state]).length;
}
