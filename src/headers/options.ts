/** What every parser of a field's value takes. */
import { checkKeys, readFlag, readLimits } from "../core/options.ts";

/** A value as `Fields.get` or `Headers.get` gives it, which for a missing field is no string. */
export type FieldValue = string | null | undefined;

/** How to read the value of a field. */
export interface HeaderOptions {
  /**
   * Takes the common faults, drops the members of a list that cannot be read, and gives
   * `undefined` for a single value that cannot be read. Nothing is then thrown for bad input.
   */
  readonly lenient?: boolean;
  /** `length` is the most characters that the value may have. By default there is no limit. */
  readonly limits?: { readonly length?: number };
}

/** Options with which a parser gives a result or throws. */
export type StrictHeaderOptions = HeaderOptions & { readonly lenient?: false };

/** The options, read once and before any walk: a getter among them could parse another value. */
export interface Settings {
  readonly lenient: boolean;
  /** `Infinity` only if there is no `limits.length`. Then a value may take a fast path. */
  readonly lengthLimit: number;
}

const KEYS = ["lenient", "limits"];

const DEFAULT_LIMITS = { length: Infinity };

const STRICT: Settings = { lenient: false, lengthLimit: Infinity };
export const LENIENT: Settings = { lenient: true, lengthLimit: Infinity };

export function readSettings(options: HeaderOptions | undefined): Settings {
  if (options === undefined) return STRICT;
  if (!hasOnlyLenient(options)) checkKeys("options", options, KEYS);
  const lenient = readFlag("lenient", options.lenient), { limits } = options;
  if (limits === undefined) return lenient ? LENIENT : STRICT;
  return { lenient, lengthLimit: readLimits(DEFAULT_LIMITS, limits).length };
}

/** The full check would take as long as reading a short value. */
function hasOnlyLenient(options: HeaderOptions): boolean {
  let isEmpty = true;
  for (const key in options) {
    if (key !== "lenient") return false;
    isEmpty = false;
  }
  return !isEmpty;
}
