/** The limits of the MessagePack readers. */
import { checkKeys, readLimits } from "../core/options.ts";
import { VALUE_LIMITS } from "../core/value_limits.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface MsgpackLimits {
  /** How many arrays and maps may be open at once. 1,024. */
  readonly depth?: number;
  /** The declared length of one string, binary or extension. 64 MiB. */
  readonly token?: number;
  /** The encoding of one built value. It does not bind the pull parser. 256 MiB. */
  readonly value?: number;
}

/** Options for reading MessagePack. */
export interface MsgpackOptions {
  /** Overrides for the default limits. */
  readonly limits?: MsgpackLimits;
}

export type Limits = Required<MsgpackLimits>;

export const DEFAULT_LIMITS: Limits = VALUE_LIMITS;

export function limitsOf(options: MsgpackOptions | undefined): Limits {
  if (options === undefined) return DEFAULT_LIMITS;
  checkKeys("options", options, ["limits"]);
  return readLimits(DEFAULT_LIMITS, options.limits);
}
