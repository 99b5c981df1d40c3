/**
 * Waits are counted in sweeps, the ticks of one timer. That spares a timer for each wait, and a
 * blocked event loop cannot make one run out early.
 */
import { checkCount, checkKeys } from "../core/options.ts";

type Waits<Name extends string> = Readonly<Record<Name, number>>;

/** Checks a caller's `timeouts`, and fills in the defaults. All are in milliseconds. */
export function readTimeouts<Name extends string>(
  defaults: Waits<Name>,
  given: Partial<Waits<Name>> = {},
): Waits<Name> {
  checkKeys("timeouts", given, Object.keys(defaults));
  const chosen = Object.entries(given).filter(([, ms]) => ms !== undefined);
  for (const [name, ms] of chosen) {
    checkCount(`timeouts.${name}`, ms as number);
    if (ms === 0) throw new RangeError(`timeouts.${name} cannot be 0; Infinity lifts it`);
  }
  return { ...defaults, ...Object.fromEntries(chosen) };
}

/** How often to sweep, and how many sweeps each wait takes. */
export function countSweeps<Name extends string>(
  timeouts: Waits<Name>,
): { sweepMs: number; sweeps: Waits<Name> } {
  const waits = Object.entries<number>(timeouts);
  const sweepMs = Math.max(5, Math.min(60_000, ...waits.map(([, ms]) => ms)) / 4);
  // One more, since the first sweep may come at once.
  const counts = waits.map(([name, ms]) => [name, Math.min(Math.ceil(ms / sweepMs) + 1, 2 ** 29)]);
  return { sweepMs, sweeps: Object.fromEntries(counts) };
}
