/** The limits and options of the JSON readers. */
import type { ParseError } from "../core/error.ts";
import { checkKeys, readCallback, readFlag, readLimits } from "../core/options.ts";
import type { SourceOptions } from "../core/source.ts";
import { LONGEST_TEXT, VALUE_LIMITS } from "../core/value_limits.ts";
import { type Lenience, type LenientJsonOptions, readEmbedded, SWITCHES } from "./lenience.ts";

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
export interface JsonOptions extends LenientJsonOptions {
  /** Accept any number of values, one after another, as in NDJSON. */
  readonly sequence?: boolean;
  /** Give every string that is not a key as `"string"`, any number of `"data"`, `"string-end"`. */
  readonly pieces?: boolean;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode parseJson}. */
export interface ParseJsonOptions extends LenientJsonOptions {
  /**
   * Keep only these members of each value. The paths begin at that value, and have names and
   * wildcards but no indexes.
   */
  readonly pick?: string | readonly string[];
  /** Keep all but these members; `..name` is one at any depth. It cannot be given with `pick`. */
  readonly omit?: string | readonly string[];
  /** In `pick`, `omit` and `numberAt`, apply a name that meets an array to each of its elements. */
  readonly throughArrays?: boolean;
  /** Give each value as strict JSON text, with its numbers as written, and build nothing. */
  readonly raw?: boolean;
  /** Use `number` only at or within these paths, which begin at the value. The rest are doubles. */
  readonly numberAt?: string | readonly string[];
  /** Builds every number from its text as written. It cannot be given with `bigint`. */
  readonly number?: (text: string) => unknown;
  /** Give an integer beyond ±(2^53 - 1) as a bigint, if it has no fraction or exponent. */
  readonly bigint?: boolean;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode PartialJsonParser}. */
export interface PartialJsonOptions extends LenientJsonOptions {
  /** Give an integer beyond ±(2^53 - 1) as a bigint, if it has no fraction or exponent. */
  readonly bigint?: boolean;
  /** Builds every number from its text as written. It cannot be given with `bigint`. */
  readonly number?: (text: string) => unknown;
  /** Is called as each value at any depth is finished, before the one around it. */
  readonly onValue?: (value: unknown, path: (string | number)[]) => void;
  /** Overrides for the default limits. */
  readonly limits?: JsonLimits;
}

/** Options for {@linkcode readJson} and {@linkcode readJsonEntries}. */
export interface ReadJsonOptions extends ParseJsonOptions, SourceOptions {
  /**
   * Which values to give: a JSONPath (RFC 9535) that does not count from the end or look back at
   * `$`, or a list of them. `"$"` by default.
   */
  readonly path?: string | readonly string[];
  /** Give only the values that pass this JSONPath filter, such as `'@.state == "paid"'`. */
  readonly where?: string;
  /** Throw `missing-path` at the end if a path's leading names and indexes were never seen. */
  readonly required?: boolean;
  /** Accept any number of documents, as in NDJSON. The path applies to each. */
  readonly sequence?: boolean;
  /** Read JSON Lines: one document a line. A bad line gives no values. */
  readonly lines?: boolean;
  /** With `lines`: takes the error of each bad line, and reading goes on with the next line. */
  readonly onBadLine?: (error: ParseError) => void;
}

export const PARSE_OPTIONS: readonly (keyof ParseJsonOptions)[] = [
  "pick",
  "omit",
  "throughArrays",
  "raw",
  "number",
  "numberAt",
  "bigint",
  "lenient",
  "embedded",
  "limits",
];

export const READ_OPTIONS: readonly (keyof ReadJsonOptions)[] = [
  "path",
  "where",
  "required",
  "sequence",
  "lines",
  "onBadLine",
  ...PARSE_OPTIONS,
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
  readonly lenient: Lenience;
  readonly embedded: boolean;
  readonly bigint: boolean;
  readonly number: ((text: string) => unknown) | undefined;
  readonly onBadLine: ((error: ParseError) => void) | undefined;
}

type AnyOptions = JsonOptions & ReadJsonOptions & PartialJsonOptions;

export function readSettings(options: AnyOptions, known: readonly (keyof AnyOptions)[]): Settings {
  checkKeys("options", options, known);
  const { depth, token, value } = readLimits(DEFAULT_LIMITS, options.limits);
  const sequence = readFlag("sequence", options.sequence), lines = readFlag("lines", options.lines);
  const bigint = readFlag("bigint", options.bigint);
  const onBadLine = readCallback("onBadLine", options.onBadLine);
  const number = readCallback("number", options.number);
  if (sequence && lines) throw new TypeError("Set either sequence or lines, not both");
  if (onBadLine && !lines) throw new TypeError("onBadLine needs lines: true");
  if (number && bigint) throw new TypeError("Set either number or bigint, not both");
  return {
    depth,
    token: Math.min(token, LONGEST_TEXT),
    value: Math.min(value, LONGEST_TEXT),
    sequence,
    lines,
    pieces: readFlag("pieces", options.pieces),
    lenient: SWITCHES.read(options.lenient),
    embedded: readEmbedded(options.embedded, sequence || lines),
    bigint,
    number,
    onBadLine,
  };
}
