/** Runs the tables over a string, and stops wherever the grammar has something to tell. */
import * as runtime from "../../gen/runtime.ts";
import type { Machine } from "../../gen/runtime.ts";
import { describeByte, quote } from "../core/error.ts";

// Engines fold local constants into the code, which they do not do for imports.
const STATE_BITS = runtime.STATE_BITS;

/** No field holds a character above this one. One that does is read as this: as obs-text. */
const LAST_BYTE = 0xff;

/** Enough for the largest grammar. To copy this is quicker than to make an array of its length. */
const NO_MARKS = /* @__PURE__ */ Array.from({ length: 17 }, () => 0);

export interface Fault {
  readonly offset: number;
  readonly detail: string;
}

/** One pass over one value. It has marks of its own, so another walk may begin before it ends. */
export class Walker {
  declare readonly machine: Machine;
  declare readonly text: string;
  /** The next character, and the state before it. After a failure, that is the bad one. */
  declare at: number;
  declare state: number;
  /** The set of all actions that have fired. */
  declare fired: number;
  /** For each of those, where it fired last. */
  declare readonly marks: number[];
  /** Whether the machine has matched the whole text. */
  declare isMatch: boolean;
  /** The first fault that a driver has seen and no grammar can. A lenient parse ignores it. */
  declare fault: Fault | undefined;

  constructor(machine: Machine, text: string) {
    this.machine = machine;
    this.text = text;
    this.at = 0;
    this.state = 1;
    this.fired = 0;
    this.marks = NO_MARKS.slice();
    this.isMatch = false;
    this.fault = undefined;
  }

  /** Goes on until some of the `wanted` actions fire, and returns them; 0 when the walk is over. */
  next(wanted: number): number {
    if (this.isMatch) return 0;
    const { text, machine } = this;
    const { columns, width, moves } = machine, end = text.length;
    let { at, state } = this, told = 0;
    walk: while (at < end) {
      // In a run of one state, look-ups do not wait on one another.
      const row = state * width;
      let move;
      while ((move = moves[row + columns[Math.min(text.charCodeAt(at), LAST_BYTE)]]) === state) {
        if (++at === end) break walk;
      }
      if (move === 0) break;
      state = move & (1 << STATE_BITS) - 1;
      if (move !== state) told = this.fire(machine.actionSets[move >> STATE_BITS], at) & wanted;
      at++;
      if (told !== 0) break;
    }
    this.at = at;
    this.state = state;
    if (told !== 0 || at < end || machine.endings[state] < 0) return told;
    this.isMatch = true;
    return this.fire(machine.endings[state], at) & wanted;
  }

  /** Goes on from `at` as if the text began there. */
  restart(at: number): void {
    this.at = at;
    this.state = 1;
  }

  /** Whether `action` has fired at or after `position`. */
  firedSince(action: number, position: number): boolean {
    return (this.fired & 1 << action) !== 0 && this.marks[action] >= position;
  }

  /** The text between the marks of two actions. */
  between(start: number, end: number): string {
    return this.text.slice(this.marks[start], this.marks[end]);
  }

  refuse(offset: number, detail: string): undefined {
    this.fault ??= { offset, detail };
  }

  /** Where a walk that did not match has stopped, and why. */
  mismatch(): Fault {
    const { machine, text, at, state } = this, code = text.charCodeAt(at);
    const character = code > LAST_BYTE ? quote(text[at]) : describeByte(code);
    const found = at === text.length ? "the end" : character;
    return { offset: at, detail: `found ${found}, expected ${machine.expects[state]}` };
  }

  private fire(actions: number, position: number): number {
    this.fired |= actions;
    for (let rest = actions; rest !== 0; rest &= rest - 1) {
      this.marks[31 - Math.clz32(rest & -rest)] = position;
    }
    return actions;
  }
}

/** Walks as far as `text` matches, for the marks that it leaves or for whether all of it does. */
export function walkAll(machine: Machine, text: string, start: number = 0): Walker {
  const walker = new Walker(machine, text);
  walker.restart(start);
  walker.next(0);
  return walker;
}
