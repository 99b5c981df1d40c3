/** Chooses the sockets of the runtime, and hides its other small differences. */
import { hasBuiltins } from "./builtins.ts";
import { denoNetwork } from "./deno_listener.ts";
import { nodeNetwork } from "./node_listener.ts";
import type { Network } from "./types.ts";

export function isDeno(): boolean {
  return typeof Deno !== "undefined" && typeof Deno.listen === "function";
}

/** `caller` is the function that wants it, for the error. A given `listener` needs no network. */
export function findNetwork(caller: string): Network {
  if (isDeno()) return denoNetwork;
  if (hasBuiltins()) return nodeNetwork;
  const refuse = (): never => {
    throw new Error(`${caller}() needs Deno, Node or Bun; elsewhere, give it a listener`);
  };
  return { listen: refuse, knock: refuse, cleansUpAfterCrash: true };
}

export function goneError(): Error {
  const message = "The connection has closed";
  if (isDeno()) return new Deno.errors.Interrupted(message);
  return Object.assign(new Error(message), { name: "Interrupted" });
}

/** Says whether `timer` keeps the process from exiting. */
export function holdByTimer(timer: unknown, holds: boolean): void {
  if (typeof timer !== "number") (timer as Record<string, () => void>)[holds ? "ref" : "unref"]();
  else if (isDeno()) Deno[holds ? "refTimer" : "unrefTimer"](timer);
}
