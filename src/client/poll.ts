/** Waits until the runtime has read whatever the system already holds for its sockets. */
import { nextTurn } from "../core/event_loop.ts";

/**
 * Node and Bun poll in every turn, but the first may be past that point. Deno's executor, Tokio,
 * polls in every 61st for as long as there is other work.
 */
const TURNS = "Deno" in globalThis ? 64 : 2;

/** Where a turn is a timer, as on Deno 2.2, each one polls and 64 would take too long. */
const LONGEST_MS = 10;

/** All who ask within one turn share the wait. */
let shared: Promise<void> | null = null;

export function afterPoll(): Promise<void> {
  return shared ??= takeTurns();
}

async function takeTurns(): Promise<void> {
  await nextTurn();
  shared = null;
  const lastMoment = performance.now() + LONGEST_MS;
  for (let turns = 1; turns < TURNS && performance.now() < lastMoment; turns++) await nextTurn();
}
