/** Keeps what one request puts in an `AsyncLocalStorage` from the next. */
import { builtin, hasBuiltins } from "../sockets/builtins.ts";

/** Makes a function that runs each task in a copy of the async context that is current now. */
export function isolator(): (task: () => void) => void {
  if (!hasBuiltins()) return (task) => task();
  const { AsyncResource } = builtin("node:async_hooks");
  const server = new AsyncResource("WEIR_SERVER");
  // Before Node 24, `enterWith()` changes the current resource, so each task needs one of its own.
  const inCopy = (task: () => void): void =>
    new AsyncResource("WEIR_REQUEST").runInAsyncScope(task);
  return (task) => server.runInAsyncScope(inCopy, undefined, task);
}
