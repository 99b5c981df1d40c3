/**
 * Runs the generated tables. They are the authority on what is valid: a generated scanner covers
 * only common input, and whatever it gives up on comes here.
 */
import {
  FIRED as FIRED_REGISTER,
  type Machine,
  marks as registers,
  STATE as STATE_REGISTER,
  STATE_BITS,
} from "../../gen/runtime.ts";

// Engines fold local constants into the code, which they do not do for imports.
const marks = registers, FIRED = FIRED_REGISTER, STATE = STATE_REGISTER;
const ACTIONS_SHIFT = STATE_BITS;
const STATE_MASK = (1 << STATE_BITS) - 1;

/** The register that holds where a walk stopped. */
const STOP = 30;

export const FIRST_STATE = 1;

/** The actions that fired in the latest match, as bits. Pass this on, as the next match replaces it. */
export function firedActions(): number {
  return marks[FIRED];
}

/** Whether `action` fired in the latest match. */
export function fired(action: number): boolean {
  return (marks[FIRED] & 1 << action) !== 0;
}

/** Whether any of a set of actions did. */
export function anyFired(actions: number): boolean {
  return (marks[FIRED] & actions) !== 0;
}

/** Where the latest walk stopped. If it failed, that is the bad byte. */
export function stoppedAt(): number {
  return marks[STOP];
}

/** What `machine` would have taken where its latest walk stopped, in words. */
export function expected(machine: Machine): string {
  return machine.expects[marks[STATE]];
}

/** The actions of `refused` that kept the latest walk from taking `byte`; 0 if nothing takes it. */
export function refusedActions(machine: Machine, byte: number, refused: number): number {
  return machine.actionSets[moveOn(machine, byte) >> ACTIONS_SHIFT] & refused;
}

/** Whether some action or none would take `byte` on from where the latest walk stopped. */
export function leadsOn(machine: Machine, byte: number): boolean {
  return moveOn(machine, byte) !== 0;
}

export function isTerminal(machine: Machine): boolean {
  return machine.terminal[marks[STATE]];
}

/** Whether the grammar lets the match end where the latest walk stopped. */
export function mayEnd(machine: Machine): boolean {
  return machine.endings[marks[STATE]] >= 0;
}

function moveOn(machine: Machine, byte: number): number {
  return machine.moves[marks[STATE] * machine.width + machine.columns[byte]];
}

/** The state in which the latest walk stopped. A walk that needs no marks can go on from that. */
export function stoppedIn(): number {
  return marks[STATE];
}

export function beginWalk(state: number = FIRST_STATE): void {
  marks[FIRED] = 0;
  marks[STATE] = state;
}

/**
 * Goes on from the state in the registers until `end`, a byte that has no move, or a move that
 * would fire an action in `refused`. Marks count from `origin`. Returns where it stopped.
 */
export function walk(
  machine: Machine,
  bytes: Uint8Array,
  at: number,
  end: number,
  origin: number,
  refused: number,
): number {
  const { columns, width, moves } = machine;
  let state = marks[STATE];
  while (at < end) {
    const row = state * width;
    const move = moves[row + columns[bytes[at]]];
    if (move === state) {
      // While the state stays the same, no look-up depends on the last, so the CPU overlaps them.
      const skip = machine.skips[state];
      if (skip !== undefined) at = skip(bytes, at + 1, end);
      else while (++at < end && moves[row + columns[bytes[at]]] === move);
      continue;
    }
    if (move === 0) break;
    if (move > STATE_MASK) {
      const actions = machine.actionSets[move >> ACTIONS_SHIFT];
      if ((actions & refused) !== 0) break;
      fire(actions, at - origin);
    }
    state = move & STATE_MASK;
    at++;
  }
  marks[STATE] = state;
  marks[STOP] = at - origin;
  return at;
}

/** Ends the match where the walk stopped, if the grammar lets it end there. */
export function endWalk(machine: Machine): boolean {
  const ending = machine.endings[marks[STATE]];
  if (ending > 0) fire(ending, marks[STOP]);
  return ending >= 0;
}

/** Moves every mark, and the stop, by `distance`. */
export function shiftMarks(distance: number): void {
  for (let rest = marks[FIRED] | 1 << STOP; rest !== 0; rest &= rest - 1) {
    marks[lowestBit(rest)] += distance;
  }
}

/** Copies the registers that a walk needs in order to go on. */
export function copyWalk(from: Int32Array, to: Int32Array): void {
  to[STATE] = from[STATE];
  for (let rest = to[FIRED] = from[FIRED]; rest !== 0; rest &= rest - 1) {
    const action = lowestBit(rest);
    to[action] = from[action];
  }
}

/**
 * `set & -set` keeps only the lowest bit of a set, and `set & set - 1` clears it:
 *
 *     set 10100    set & -set 00100    set & set - 1 10000
 */
function lowestBit(set: number): number {
  return 31 - Math.clz32(set & -set);
}

function fire(actions: number, position: number): void {
  marks[FIRED] |= actions;
  for (let rest = actions; rest !== 0; rest &= rest - 1) {
    marks[lowestBit(rest)] = position;
  }
}

/** Matches from `at` as far as the tables lead. `stoppedAt()` tells how far that was. */
export function matchPrefix(
  machine: Machine,
  bytes: Uint8Array,
  at: number,
  end: number,
  refused: number = 0,
): boolean {
  beginWalk();
  walk(machine, bytes, at, end, 0, refused);
  return endWalk(machine);
}

/** Whether `machine` matches all of a range. Its end may not fire an action in `refused` either. */
export function matchRange(
  machine: Machine,
  bytes: Uint8Array,
  at: number,
  end: number,
  refused: number = 0,
): boolean {
  return matchPrefix(machine, bytes, at, end, refused) && marks[STOP] === end &&
    !anyFired(refused);
}
