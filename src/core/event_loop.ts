/** Lets long work make way for timers and sockets. Awaiting a settled promise does not do that. */

type Schedule = (callback: () => void) => void;

// Taken at import, so that a test's fake timers do not stall the work.
const immediate = (globalThis as { setImmediate?: Schedule }).setImmediate;

/** Settles once the event loop has had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (immediate ?? byMessage)(resolve));
}

/** While it has other work, Deno's executor, Tokio, polls sockets only in every 61st turn. */
export const TURNS_TO_POLL = 64;
const MS_BETWEEN_POLLS = 10;

let latestPoll = 0;
let polling: Promise<void> | null = null;

/** Like `nextTurn()`, for a pause in long work: sockets are served too, on Deno every few ms. */
export function makeWay(): Promise<void> {
  const isDue = "Deno" in globalThis && performance.now() - latestPoll >= MS_BETWEEN_POLLS;
  // All long work waits together, or each of those turns would be as long as a piece of it.
  return isDue ? polling ??= turnUntilPoll() : nextTurn();
}

async function turnUntilPoll(): Promise<void> {
  for (let turns = 0; turns < TURNS_TO_POLL; turns++) await nextTurn();
  latestPoll = performance.now();
  polling = null;
}

/** Not `setTimeout`, which a browser delays by 4 ms, and in a hidden tab by a second. */
function byMessage(callback: () => void): void {
  if (typeof MessageChannel !== "function") return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}
