/** The limit and the lenient switches of the URI parsers. */
import * as grammar from "../../gen/uri.ts";
import { checkKeys, readFlag, readLimits } from "../core/options.ts";

/** `Infinity` lifts a limit. */
export interface UriLimits {
  /** The whole URI, in bytes or code units. None by default: the input is already in memory. */
  readonly length?: number;
}

/** Each switch accepts one quirk, and leaves it in the components as written. */
export interface UriLenience {
  /** What browsers leave unescaped after the authority, such as `[`, `|` or a lone `%` (§2). */
  readonly unescaped?: boolean;
  /** Bytes or code units over 0x7F, except in a scheme, a port or an IP literal (§2). */
  readonly nonAscii?: boolean;
  /** A zone after an IPv6 address, as in `[fe80::7%25en1]` (§3.2.2). */
  readonly ipv6Zone?: boolean;
}

/** Options for reading a URI. */
export interface UriOptions {
  /** Where the URI begins in the input. 0 by default. */
  readonly start?: number;
  /** Where the URI ends in the input. Its length by default. */
  readonly end?: number;
  /** Overrides for the default limits. */
  readonly limits?: UriLimits;
  /** The quirks to accept. `true` is all of them. */
  readonly lenient?: boolean | UriLenience;
}

export const DEFAULT_LIMITS: Required<UriLimits> = { length: Number.MAX_SAFE_INTEGER };

/** The quirk action that each switch lets fire. */
export const SWITCHES: Readonly<Record<keyof UriLenience, number>> = {
  unescaped: grammar.QUIRK_UNESCAPED,
  nonAscii: grammar.QUIRK_NON_ASCII,
  ipv6Zone: grammar.QUIRK_ZONE,
};

export const SWITCH_NAMES = Object.keys(SWITCHES) as (keyof UriLenience)[];

const OPTION_NAMES = ["start", "end", "limits", "lenient"];

/** The options, read once and before any match: a getter among them could parse another URI. */
export interface Settings {
  readonly start: number;
  /** `undefined` stands for the input's length. */
  readonly end: number | undefined;
  readonly lengthLimit: number;
  /** The grammar's quirk actions that may not fire. */
  readonly refused: number;
}

const DEFAULTS: Settings = {
  start: 0,
  end: undefined,
  lengthLimit: DEFAULT_LIMITS.length,
  refused: grammar.QUIRKS,
};

export function readSettings(options: UriOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  checkKeys("options", options, OPTION_NAMES);
  const { start = 0, end, limits, lenient } = options;
  const lengthLimit = readLimits(DEFAULT_LIMITS, limits).length;
  return { start, end, lengthLimit, refused: refusedQuirks(lenient) };
}

/** The grammar's quirk actions that may not fire. */
export function refusedQuirks(lenient: boolean | UriLenience = false): number {
  if (typeof lenient === "boolean") return lenient ? 0 : grammar.QUIRKS;
  checkKeys("lenient", lenient, SWITCH_NAMES);
  let refused = grammar.QUIRKS;
  for (const name of SWITCH_NAMES) {
    if (readFlag(`lenient.${name}`, lenient[name])) refused &= ~(1 << SWITCHES[name]);
  }
  return refused;
}
