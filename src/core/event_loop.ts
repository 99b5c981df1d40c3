/** Lets long work make way for timers and sockets. Awaiting a settled promise does not do that. */

type Schedule = (callback: () => void) => void;

// Taken at import, so that a test's fake timers do not stall the work.
const immediate = (globalThis as { setImmediate?: Schedule }).setImmediate;

/** Settles once the event loop has had a turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (immediate ?? byMessage)(resolve));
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
