/** Waits until the runtime has read whatever the system already holds for its sockets. */
import { nextTurn, TURNS_TO_POLL } from "../core/event_loop.ts";

/** All who ask within one turn share the wait. */
let shared: Promise<void> | null = null;

export function afterPoll(): Promise<void> {
  return shared ??= nextTurn().then(() => {
    shared = null;
    // Node and Bun poll in every turn, but the first may have been past that point.
    return "Deno" in globalThis ? afterDenoPoll() : nextTurn();
  });
}

async function afterDenoPoll(): Promise<void> {
  // On Deno 2.5 a turn is a timer, and each one polls. A few slow turns in a row show that.
  for (let turns = 0, slowTurns = 0; turns < TURNS_TO_POLL && slowTurns < 3; turns++) {
    const start = performance.now();
    await nextTurn();
    slowTurns = performance.now() - start >= 1 ? slowTurns + 1 : 0;
  }
}
