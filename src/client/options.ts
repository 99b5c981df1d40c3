/** The options of a client's connection and of one request, and the form that they are used in. */
import { BODY_VALUE_LIMIT } from "../core/body.ts";
import { checkKeys, readCallback, readLimits } from "../core/options.ts";
import { INTERIMS_LIMIT } from "../http/messages/options.ts";
import {
  DEFAULT_LIMITS,
  type HttpLenience,
  type HttpLimits,
  type HttpOptions,
} from "../http/parsing/options.ts";
import type { ResponseHead } from "../http/parsing/parser.ts";
import { type Dialect, readDialect } from "../http/writing/dialect.ts";
import { countSweeps, readTimeouts } from "../sockets/timeouts.ts";

/** In milliseconds. `Infinity` lifts a timeout. */
export interface ClientTimeouts {
  /** For the upstream to take more of a request. 60,000. */
  readonly send?: number;
  /** For the whole final head, from the end of the request. 300,000. */
  readonly head?: number;
  /** For the next bytes of a body that is being read. 300,000. */
  readonly body?: number;
  /** For the next request, after which the connection closes. 60,000. */
  readonly idle?: number;
}

/** Options for a connection. */
export interface ClientOptions {
  /**
   * Overrides for the default limits of a response. `value` bounds `bytes()` and `text()`, at 64
   * MiB, and `interims` the 1xx responses to one request, at 1 MiB.
   */
  readonly limits?: HttpLimits & { readonly value?: number; readonly interims?: number };
  /** The quirks to accept in responses, and to allow in requests as a writer does. */
  readonly lenient?: boolean | HttpLenience;
  /** Overrides for the default timeouts. */
  readonly timeouts?: ClientTimeouts;
}

/** Options for one request. */
export interface SendOptions {
  /** Fails the request or its response's body with the signal's reason, and closes the connection. */
  readonly signal?: AbortSignal;
  /** Called with each 1xx response but 101. If it throws or rejects, the request fails. */
  readonly onInterim?: (head: ResponseHead) => unknown;
}

export interface Config {
  readonly parser: HttpOptions;
  readonly dialect: Dialect;
  readonly value: number;
  readonly interims: number;
  readonly sweepMs: number;
  readonly sweeps: Required<ClientTimeouts>;
}

const LIMITS = { ...DEFAULT_LIMITS, value: BODY_VALUE_LIMIT, interims: INTERIMS_LIMIT };
const TIMEOUTS = { send: 60_000, head: 300_000, body: 300_000, idle: 60_000 };

/** Sweeps come at least as often as a timeout of this length needs: once a second. */
const PACE_MS = 4000;

export function readConfig(options: ClientOptions): Config {
  checkKeys("options", options, ["limits", "lenient", "timeouts"]);
  const { lenient } = options, { value, interims, ...limits } = readLimits(LIMITS, options.limits);
  const dialect = readDialect("request", lenient);
  const timeouts = { ...readTimeouts(TIMEOUTS, options.timeouts), pace: PACE_MS };
  return { parser: { limits, lenient }, dialect, value, interims, ...countSweeps(timeouts) };
}

const SEND_KEYS = ["signal", "onInterim"];

/** Also throws the reason of a signal that has already aborted. */
export function checkSendOptions(options: SendOptions): void {
  checkKeys("options", options, SEND_KEYS);
  const { signal, onInterim } = options;
  readCallback("options.onInterim", onInterim);
  if (signal === undefined) return;
  if (!(signal instanceof AbortSignal)) {
    throw new TypeError("options.signal must be an AbortSignal");
  }
  signal.throwIfAborted();
}
