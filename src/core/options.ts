/**
 * Checks options, so that a misspelt limit or switch is an error and not a silent default. A
 * format's `readSettings` calls `checkKeys`, and then reads each option once: with a function of
 * this file, or `lenient` with its `SwitchTable`. `what` is the option's name in an error.
 */
import { quote } from "./error.ts";

/** Throws unless `options` is an object that has only `known` keys. */
export function checkKeys(what: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`${what} must be an object`);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw new TypeError(`${what} has no ${quote(key)}; it takes ${known.join(", ")}`);
    }
  }
}

export function readFlag(what: string, value: unknown): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw new TypeError(`${what} must be true or false`);
}

export function readCallback<Callback>(what: string, value: Callback): Callback {
  if (value === undefined || typeof value === "function") return value;
  throw new TypeError(`${what} must be a function`);
}

/** The first of `choices` is the default. */
export function readChoice<const Choice extends string>(
  what: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  throw new TypeError(`${what} must be "${choices.join('" or "')}"`);
}

/** Throws unless `value` is a whole number from 0 to `most`. */
export function checkCount(what: string, value: unknown, most: number = Infinity): void {
  if (typeof value !== "number") throw new TypeError(`${what} must be a number`);
  if (!(value >= 0 && value <= most && Math.floor(value) === value)) {
    const range = most === Infinity ? "from 0 up" : `from 0 to ${most}`;
    throw new RangeError(`${what} must be a whole number ${range}, not ${value}`);
  }
}

/** Lays `given` over `defaults`. `Infinity` lifts a limit to its ceiling, by default 2^53 - 1. */
export function readLimits<Name extends string>(
  defaults: Readonly<Record<Name, number>>,
  given: Readonly<Partial<Record<Name, number>>> | undefined,
  ceilings?: Readonly<Partial<Record<NoInfer<Name>, number>>>,
): Readonly<Record<Name, number>> {
  if (given === undefined) return defaults;
  const names = Object.keys(defaults) as Name[];
  checkKeys("limits", given, names);
  const limits: Record<Name, number> = { ...defaults };
  for (const name of names) {
    const value = given[name];
    if (value === undefined) continue;
    checkCount(`limits.${name}`, value);
    limits[name] = Math.min(value, ceilings?.[name] ?? Number.MAX_SAFE_INTEGER);
  }
  return limits;
}
