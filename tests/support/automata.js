/** The generated machines, and the plainest possible way to run them. */
import { STATE_BITS } from "../../gen/runtime.ts";

/** Listed, so that loading them needs no permission. A test holds the list against gen/. */
const GRAMMARS = {
  disposition: await import("../../gen/disposition.ts"),
  events: await import("../../gen/events.ts"),
  extended: await import("../../gen/extended.ts"),
  gateway: await import("../../gen/gateway.ts"),
  header_dates: await import("../../gen/header_dates.ts"),
  header_structured: await import("../../gen/header_structured.ts"),
  header_values: await import("../../gen/header_values.ts"),
  http_lines: await import("../../gen/http_lines.ts"),
  http_values: await import("../../gen/http_values.ts"),
  json: await import("../../gen/json.ts"),
  msgpack: await import("../../gen/msgpack.ts"),
  multipart: await import("../../gen/multipart.ts"),
  uri: await import("../../gen/uri.ts"),
};

/** Every machine as `{ grammar, name, machine, module }`. */
export const MACHINES = Object.entries(GRAMMARS).flatMap(([grammar, module]) =>
  Object.entries(module).filter(([, machine]) => machine.moves)
    .map(([name, machine]) => ({ grammar, name, machine, module }))
);

export const targetOf = (move) => move & (1 << STATE_BITS) - 1;
export const actionsOf = (machine, move) => machine.actionSets[move >> STATE_BITS];

/** The index into `moves` for `byte` in `state`. */
export const cellOf = (machine, state, byte) => state * machine.width + machine.columns[byte];

/** One look-up for each byte, from `at` until there is no move. */
export function runPlainly(machine, bytes, at, end) {
  const marks = {};
  const fire = (actions) => {
    for (let action = 1; actions >> action > 0; action++) {
      if (actions >> action & 1) marks[action] = at;
    }
  };
  let state = 1;
  for (let move; at < end && (move = machine.moves[cellOf(machine, state, bytes[at])]); at++) {
    fire(actionsOf(machine, move));
    state = targetOf(move);
  }
  const isFinal = machine.endings[state] >= 0;
  if (isFinal) fire(machine.endings[state]);
  return { stop: at, state, isFinal, marks };
}

/**
 * For each state: its `exits`, a short way to it (`before`), and a short way from it to a final
 * state (`after`). A way fires one of the grammar's quirks only if there is no other.
 */
export function routesOf({ machine, module }) {
  const bytesByColumn = Array.from({ length: machine.width }, () => []);
  machine.columns.forEach((column, byte) => bytesByColumn[column].push(byte));
  const exits = Array.from(machine.endings, (_, state) =>
    bytesByColumn.map((bytes, column) => {
      const move = machine.moves[state * machine.width + column];
      return { bytes, target: targetOf(move), actions: actionsOf(machine, move) };
    }).filter(({ target }) => target !== 0));

  const states = [...exits.keys()].slice(1);
  const before = new Map([[1, []]]);
  const after = new Map(states.filter((state) => machine.endings[state] >= 0).map((s) => [s, []]));
  for (const avoided of [module.QUIRKS, 0]) {
    const allowed = exits.map((row) => row.filter(({ actions }) => !(actions & avoided)));
    for (const [state, route] of before) {
      for (const { bytes, target } of allowed[state]) {
        if (!before.has(target)) before.set(target, [...route, bytes[0]]);
      }
    }
    for (const [reached, route] of after) {
      for (const state of states) {
        const exit = !after.has(state) && allowed[state].find(({ target }) => target === reached);
        if (exit) after.set(state, [exit.bytes[0], ...route]);
      }
    }
  }
  return { before, after, exits };
}

/** For each state: the way to it alone, and then with each byte and a way on from that to an end. */
export function* tokensThroughEveryMove(entry) {
  const { before, after } = routesOf(entry), { machine } = entry;
  for (const [state, route] of before) {
    yield route;
    for (let byte = 0; byte < 256; byte++) {
      const target = targetOf(machine.moves[cellOf(machine, state, byte)]);
      yield [...route, byte, ...after.get(target) ?? []];
    }
  }
}

/** For each state that leads to itself: a run of it with each byte in each of so many places. */
export function* tokensThroughEveryLane(entry, lanes) {
  const { before, after, exits } = routesOf(entry);
  for (const [state, route] of before) {
    const loop = exits[state].findLast(({ target, actions }) => target === state && !actions);
    for (let lane = 0; loop && lane < lanes; lane++) {
      for (let byte = 0; byte < 256; byte++) {
        yield [...route, ...Array(lanes).fill(loop.bytes[0]).with(lane, byte), ...after.get(state)];
      }
    }
  }
}
