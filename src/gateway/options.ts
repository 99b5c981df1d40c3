/** The options of the gateway parsers. */
import { checkKeys, readFlag, readLimits } from "../core/options.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface GatewayLimits {
  /** The declared size of a request's variables; with `dechunk`, a chunk's line, or the trailers. 128 KiB. */
  readonly head?: number;
  /** How many variables a request may have. 2,048. */
  readonly variables?: number;
  /** A body, declared or summed. 2^53 - 1. */
  readonly body?: number;
}

/** Options for reading SCGI or session requests. */
export interface GatewayOptions {
  /** Overrides for the default limits. */
  readonly limits?: GatewayLimits;
}

/** Options for reading SCGI requests. */
export interface ScgiOptions extends GatewayOptions {
  /** Accepts a variable that the server's configuration sets twice, and keeps its last value. */
  readonly lastWins?: boolean;
}

/** Options for reading session requests. */
export interface SessionOptions extends GatewayOptions {
  /** Removes the chunking of a body that Passenger passes on as the client sent it. */
  readonly dechunk?: boolean;
}

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface ChannelLimits {
  /** The declared size of an array message. 65,535, which is all that the format can say. */
  readonly array?: number;
  /** The declared size of a scalar message. 1 MiB. */
  readonly scalar?: number;
}

/** Options for reading a message channel. */
export interface ChannelOptions {
  /** Overrides for the default limits. */
  readonly limits?: ChannelLimits;
}

export const LARGEST_ARRAY = 0xffff;

const GATEWAY_LIMITS = { head: 128 * 1024, variables: 2048, body: Number.MAX_SAFE_INTEGER };
const CHANNEL_LIMITS = { array: LARGEST_ARRAY, scalar: 1024 * 1024 };

export interface Settings {
  readonly limits: Required<GatewayLimits>;
  readonly dechunk: boolean;
  readonly lastWins: boolean;
}

export function readSettings(
  protocol: "scgi" | "session",
  options: ScgiOptions & SessionOptions = {},
): Settings {
  checkKeys("options", options, ["limits", protocol === "scgi" ? "lastWins" : "dechunk"]);
  return {
    limits: readLimits(GATEWAY_LIMITS, options.limits, { head: LONGEST_TEXT }),
    dechunk: readFlag("options.dechunk", options.dechunk),
    lastWins: readFlag("options.lastWins", options.lastWins),
  };
}

export function readChannelLimits(options: ChannelOptions = {}): Required<ChannelLimits> {
  checkKeys("options", options, ["limits"]);
  return readLimits(CHANNEL_LIMITS, options.limits);
}
