/** The limits and options of the JSON readers. */
import type { ParseError } from "../core/error.ts";
import { checkKeys, readFlag, readLimits } from "../core/options.ts";
import type { SourceOptions } from "../core/source.ts";
import { LONGEST_TEXT, VALUE_LIMITS } from "../core/value_limits.ts";

/** Sizes are in bytes. `Infinity` lifts a limit, for `token` and `value` to just under 512 MiB. */
export interface JsonLimits {
  /** How deep objects and arrays may nest. 1,024. */
  readonly depth?: number;
  /** One key, string or number as written, unless it is skipped or read in pieces. 64 MiB. */
  readonly token?: number;
  /** One value that is built, as written; with `lines`, all those of one line. 256 MiB. */
  readonly value?: number;
}

/** Options for {@linkcode JsonParser}. */
export interface JsonOptions {
  /** Accept any number of values, one after another, as in NDJSON. */
  readonly sequence?: boolean;
  /** Give every string that is not a key as `"string"`, any number of `"data"`, `"string-end"`. */
  readonly pieces?: boolean;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode parseJson}. */
export interface ParseJsonOptions {
  /** Give an integer beyond ±(2^53 - 1) as a bigint, if it has no fraction or exponent. */
  readonly bigint?: boolean;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode PartialJsonParser}. */
export interface PartialJsonOptions {
  /** Give an integer beyond ±(2^53 - 1) as a bigint, if it has no fraction or exponent. */
  readonly bigint?: boolean;
  /** Builds every number from its text as written. It cannot be given with `bigint`. */
  readonly number?: (text: string) => unknown;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode readJson} and {@linkcode readJsonEntries}. */
export interface ReadJsonOptions extends ParseJsonOptions, SourceOptions {
  /**
   * Which values to give: a JSONPath of names, indexes and wildcards, or a list of such paths that
   * do not overlap. `"$"` by default.
   */
  readonly path?: string | readonly string[];
  /** Throw `missing-path` at the end if a path, up to its first wildcard, was never seen. */
  readonly required?: boolean;
  /** Accept any number of documents, as in NDJSON. The path applies to each. */
  readonly sequence?: boolean;
  /** Read JSON Lines: one document a line. A bad line gives no values. */
  readonly lines?: boolean;
  /** With `lines`: takes the error of each bad line, and reading goes on with the next line. */
  readonly onBadLine?: (error: ParseError) => void;
}

export const READ_OPTIONS: readonly (keyof ReadJsonOptions)[] = [
  "path",
  "required",
  "sequence",
  "lines",
  "onBadLine",
  "bigint",
  "limits",
  "preventCancel",
];

export type Limit = keyof JsonLimits;

export const DEFAULT_LIMITS: Readonly<Record<Limit, number>> = VALUE_LIMITS;

/** A bigint costs more per digit the longer it is, and JavaScriptCore has none much longer. */
export const LONGEST_BIGINT = 300_000;

/** Options that have been checked, with the defaults filled in. */
export interface Settings extends Readonly<Record<Limit, number>> {
  readonly sequence: boolean;
  readonly lines: boolean;
  readonly pieces: boolean;
  readonly bigint: boolean;
}

type AnyOptions = JsonOptions & ReadJsonOptions & PartialJsonOptions;

export function readSettings(options: AnyOptions, known: readonly (keyof AnyOptions)[]): Settings {
  checkKeys("options", options, known);
  const { depth, token, value } = readLimits(DEFAULT_LIMITS, options.limits);
  const sequence = readFlag("sequence", options.sequence), lines = readFlag("lines", options.lines);
  if (sequence && lines) throw new TypeError("Set either sequence or lines, not both");
  if (options.onBadLine !== undefined) {
    if (typeof options.onBadLine !== "function") {
      throw new TypeError("onBadLine must be a function");
    }
    if (!lines) throw new TypeError("onBadLine needs lines: true");
  }
  if (options.number !== undefined) {
    if (typeof options.number !== "function") throw new TypeError("number must be a function");
    if (options.bigint) throw new TypeError("Set either number or bigint, not both");
  }
  return {
    depth,
    token: Math.min(token, LONGEST_TEXT),
    value: Math.min(value, LONGEST_TEXT),
    sequence,
    lines,
    pieces: readFlag("pieces", options.pieces),
    bigint: readFlag("bigint", options.bigint),
  };
}
