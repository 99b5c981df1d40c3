/** Chooses the runtime whose fetch types are in use. */
import { bunRuntime } from "./bun.ts";
import { denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";
import type { FetchRuntime } from "./types.ts";

let current: FetchRuntime | undefined;

export function fetchRuntime(): FetchRuntime {
  return current ??= "Deno" in globalThis
    ? denoRuntime()
    : "Bun" in globalThis
    ? bunRuntime
    : nodeRuntime;
}

/** For `useFastFetchTypes()`, and for tests of the portable `Request`. Running servers follow. */
export function amendRuntime(changes: Partial<FetchRuntime>): void {
  current = { ...fetchRuntime(), ...changes };
}
