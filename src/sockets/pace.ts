/**
 * With a fast peer, reads and writes finish without the event loop turning. So each socket counts
 * its steps, and pauses if it finds itself in the same turn twice. An ordinary peer never causes that.
 */
import { makeWay, nextTurn } from "../core/event_loop.ts";

const STEPS_BETWEEN_CHECKS = 32;

/** Stands for the current turn, and lasts until the next. It is made only when someone checks. */
let currentTurn: Promise<unknown> | null = null;

export class Pace {
  #steps = 0;
  #checkedIn: Promise<unknown> | null = null;

  /** Counts work after which it is no time to pause. */
  add(steps: number): void {
    this.#steps += steps;
  }

  /** Counts one step. Gives a promise if others should have their turn. */
  step(): Promise<void> | undefined {
    if (++this.#steps < STEPS_BETWEEN_CHECKS) return;
    this.#steps = 0;
    if (this.#checkedIn === currentTurn && currentTurn !== null) return makeWay();
    this.#checkedIn = currentTurn ??= nextTurn().then(() => currentTurn = null);
  }
}
