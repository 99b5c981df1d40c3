/** Chooses the sockets of the runtime, and hides its other small differences. */
import { hasBuiltins } from "./builtins.ts";
import { denoNetwork } from "./deno_listener.ts";
import { nodeNetwork } from "./node_listener.ts";
import type { Network } from "./types.ts";

function isDeno(): boolean {
  return typeof Deno !== "undefined" && typeof Deno.listen === "function";
}

/** `caller` is the function that wants it, for the error. */
export function findNetwork(caller: string): Network {
  if (isDeno()) return denoNetwork;
  if (hasBuiltins()) return nodeNetwork;
  throw new Error(`${caller}() needs Deno, Node or Bun; elsewhere, give sockets to readRequests()`);
}

export function goneError(): Error {
  const message = "The connection has closed";
  if (isDeno()) return new Deno.errors.Interrupted(message);
  return Object.assign(new Error(message), { name: "Interrupted" });
}

/** Lets the process exit while `timer` runs. */
export function unrefTimer(timer: unknown): void {
  if (typeof timer !== "number") (timer as { unref(): void }).unref();
  else if (isDeno()) Deno.unrefTimer(timer);
}
