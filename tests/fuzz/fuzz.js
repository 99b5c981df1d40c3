/**
 * The fuzzing loop. A target is `{ grammars, generate(random), check(bytes, random, plain) }`:
 * `generate` returns text of one code unit per byte, and `check` throws if a property fails.
 */
import { actionsOf, MACHINES, targetOf } from "../support/automata.js";
import { bytesOf } from "../support/cuts.js";
import { Random } from "../support/random.js";
import { mutate, shrink } from "./inputs.js";

/** Runs until `isDone(inputs)`. Returns the count, and the first failure shrunk if there is one. */
export function fuzz(target, plain, seed, isDone) {
  const random = new Random(seed);
  let inputs = 0;
  while (!isDone(inputs)) {
    let text = target.generate(random);
    while (random.chance(0.35)) text = mutate(random, text);
    const caseSeed = random.int(0, 2 ** 31);
    inputs++;
    if (!faultOf(target, plain, text, caseSeed)) continue;
    text = shrink(text, (shorter) => faultOf(target, plain, shorter, caseSeed));
    return { inputs, failure: { text, caseSeed, error: faultOf(target, plain, text, caseSeed) } };
  }
  return { inputs, failure: undefined };
}

/** `caseSeed` decides the options and the cuts, so the same seed replays the same case. */
export function faultOf(target, plain, text, caseSeed) {
  try {
    target.check(bytesOf(text), new Random(caseSeed), plain);
  } catch (error) {
    return error;
  }
}

/** The transitions that a walk can take without firing any of the `avoided` actions. */
function reachableCells(machine, avoided) {
  const { moves, width } = machine, states = new Set([1]), cells = [];
  for (const state of states) {
    for (let cell = state * width; cell < (state + 1) * width; cell++) {
      if (moves[cell] === 0 || actionsOf(machine, moves[cell]) & avoided) continue;
      cells.push(cell);
      states.add(targetOf(moves[cell]));
    }
  }
  return cells;
}

/** For each of the target's machines: how many transitions it has, and those not yet reached. */
export function coverage(target, reached) {
  const isWalked = ({ grammar, name }) =>
    target.grammars.includes(grammar) && !target.kernelOnly?.includes(name) &&
    !target.leftToOthers?.includes(name);
  return MACHINES.filter(isWalked).map((entry) => {
    const name = `${entry.grammar}.${entry.name}`;
    const { width, columns } = entry.machine;
    const cells = reachableCells(entry.machine, target.isStrict ? entry.module.QUIRKS : 0);
    const missed = cells.filter((cell) => !reached.get(name)[cell]).map((cell) => ({
      state: Math.floor(cell / width),
      byte: columns.indexOf(cell % width),
    }));
    return { name, transitions: cells.length, missed };
  });
}
