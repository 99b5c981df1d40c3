/** Makes input by walking the automata, and damages it. Input is text of one code unit per byte. */
import { MACHINES, routesOf } from "../support/automata.js";

const walkers = new Map(MACHINES.map((entry) => {
  const routes = routesOf(entry);
  const moves = routes.exits.flatMap((exits, state) => exits.map((exit) => [state, exit]));
  return [`${entry.grammar}.${entry.name}`, { ...routes, moves, quirks: entry.module.QUIRKS }];
}));

/** Text that `machine` accepts, through a move picked evenly from all and a few steps more. */
export function walk(random, machine, { isStrict = false } = {}) {
  const { before, after, exits, moves, quirks } = walkers.get(machine);
  const isAllowed = (exit) => !isStrict || !(exit.actions & quirks);
  let state, exit;
  do [state, exit] = random.pick(moves); while (!isAllowed(exit));
  const bytes = [...before.get(state)];
  for (let steps = random.chance(0.5) ? 1 : random.int(2, 24); steps > 0 && exit; steps--) {
    bytes.push(random.pick(exit.bytes));
    state = exit.target;
    exit = random.pick(isStrict ? exits[state].filter(isAllowed) : exits[state]);
  }
  return String.fromCharCode(...bytes, ...after.get(state));
}

/** Changes, adds, drops or repeats a little of `text`, or cuts it short. */
export function mutate(random, text) {
  const at = random.int(0, text.length);
  const to = Math.min(text.length, at + random.int(1, 8));
  const byte = random.chance(0.5) && text
    ? random.pick(text)
    : String.fromCharCode(random.int(0, 255));
  switch (random.int(0, 5)) {
    case 0:
      return text.slice(0, at) + byte + text.slice(at + 1);
    case 1:
      return text.slice(0, at) + byte + text.slice(at);
    case 2:
      return text.slice(0, at) + text.slice(to);
    case 3:
      return text.slice(0, to) + text.slice(at);
    case 4:
      return text.slice(0, at) + byte.repeat(random.int(2, 140)) + text.slice(at);
    default:
      return text.slice(0, at);
  }
}

/** Drops as much of `text` as can go while it `stillFails`. */
export function shrink(text, stillFails) {
  for (let size = text.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < text.length;) {
      const shorter = text.slice(0, at) + text.slice(at + size);
      if (stillFails(shorter)) text = shorter;
      else at += size;
    }
  }
  // What leads up to the fault may be valid only as a whole.
  for (let at = text.length - 1; at > 0; at--) {
    if (stillFails(text.slice(at))) return text.slice(at);
  }
  return text;
}
