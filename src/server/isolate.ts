/** Keeps what one request puts in an `AsyncLocalStorage` from the next. */
import { builtin, hasBuiltins } from "../sockets/builtins.ts";
import { asyncContextOfDeno } from "../sockets/deno.ts";
import { isDeno } from "../sockets/runtime.ts";

type Task = () => void;

/** Makes a function that runs each task in a copy of the async context that is current now. */
export function isolator(): (task: Task) => void {
  if (!hasBuiltins()) return (task) => task();
  const { AsyncResource } = builtin("node:async_hooks");
  const server = new AsyncResource("WEIR_SERVER");
  if (isDeno()) {
    // Entering a resource is slow there, and needless until a request has changed the context.
    const current = asyncContextOfDeno(), untouched = current?.();
    return (task) => current && current() === untouched ? task() : server.runInAsyncScope(task);
  }
  // Before Node 24, `enterWith()` changes the current resource, so each task needs one of its own.
  const inCopy = (task: Task): void => new AsyncResource("WEIR_REQUEST").runInAsyncScope(task);
  return (task) => server.runInAsyncScope(inCopy, undefined, task);
}
