/** The limit and the lenient switches of the URI parsers. */
import * as grammar from "../../gen/uri.ts";
import { checkKeys, readLimits } from "../core/options.ts";
import { SwitchTable } from "../core/switches.ts";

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

export const SWITCHES: SwitchTable<keyof UriLenience> = new SwitchTable(grammar.QUIRKS, {
  unescaped: { quirks: [grammar.QUIRK_UNESCAPED], isCommon: true },
  nonAscii: { quirks: [grammar.QUIRK_NON_ASCII], isCommon: true },
  ipv6Zone: { quirks: [grammar.QUIRK_ZONE], isCommon: true },
});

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
  return { start, end, lengthLimit, refused: SWITCHES.read(lenient).refused };
}
