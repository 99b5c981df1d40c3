/** The options of the event parser and reader. */
import { checkKeys, readCallback, readFlag, readLimits } from "../core/options.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";

/** Sizes are in bytes. `Infinity` lifts a limit. */
export interface EventLimits {
  /** The lines of one event together, and any other line on its own. 16 MiB. */
  readonly event?: number;
}

/** Options for reading server-sent events. */
export interface EventOptions {
  /** The `id` of events until the stream sets one: after a reconnection, the last that was seen. */
  readonly lastEventId?: string;
  /** Throws `cut-short` if the input ends inside an event, which the standard drops in silence. */
  readonly requireEnd?: boolean;
  /** Gives a last event that lacks its blank line, if the input does not end inside a line. */
  readonly keepLast?: boolean;
  /** Is told how long the server wants a client to wait before it reconnects. */
  readonly onRetry?: (milliseconds: number) => void;
  /** Is told of each comment. Servers send them to keep a connection alive. */
  readonly onComment?: (text: string) => void;
  /** Overrides for the default limits. */
  readonly limits?: EventLimits;
}

export interface Settings extends Pick<EventOptions, "onRetry" | "onComment"> {
  readonly lastEventId: string;
  readonly requireEnd: boolean;
  readonly keepLast: boolean;
  readonly limit: number;
}

const KEYS = ["lastEventId", "requireEnd", "keepLast", "onRetry", "onComment", "limits"];

const DEFAULT_LIMITS = { event: 16 * 1024 * 1024 };

/** `otherKeys` are those that the caller reads itself. */
export function readSettings(options: EventOptions = {}, ...otherKeys: string[]): Settings {
  checkKeys("options", options, [...KEYS, ...otherKeys]);
  const { lastEventId = "" } = options;
  if (typeof lastEventId !== "string") throw new TypeError("options.lastEventId must be a string");
  return {
    lastEventId,
    onRetry: readCallback("options.onRetry", options.onRetry),
    onComment: readCallback("options.onComment", options.onComment),
    requireEnd: readFlag("options.requireEnd", options.requireEnd),
    keepLast: readFlag("options.keepLast", options.keepLast),
    limit: readLimits(DEFAULT_LIMITS, options.limits, { event: LONGEST_TEXT }).event,
  };
}
