/** Giving other connections and timers their turn. */
import { builtin, hasBuiltins } from "./builtins.ts";

/** Settles in a later turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (hasBuiltins()) builtin("node:timers").setImmediate(resolve);
    else setTimeout(resolve);
  });
}
