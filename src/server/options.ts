/** The options of the server, and the form that its connections use them in. */
import { BODY_VALUE_LIMIT } from "../core/body.ts";
import { checkCount, checkKeys, readFlag, readLimits } from "../core/options.ts";
import {
  DEFAULT_LIMITS,
  type HttpLenience,
  type HttpLimits,
  type HttpOptions,
  readSettings,
} from "../http/parsing/options.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import type { ConnectionSource } from "../sockets/given_listener.ts";
import { countSweeps, readTimeouts } from "../sockets/timeouts.ts";
import type { ListenAddress } from "../sockets/types.ts";
import { isOrigin } from "./origin.ts";
import type { Addr } from "./types.ts";

/** The parser's limits and the server's own. `Infinity` lifts a limit. */
export interface ServerLimits extends HttpLimits {
  /** A request's body, declared or summed. 128 MiB. */
  readonly body?: number;
  /** What the exchange's `bytes()` and `text()` gather. 64 MiB. */
  readonly value?: number;
  /** How much of an unread body is read past, to keep its connection open. 256 KiB. */
  readonly drain?: number;
  /** How many connections are served at once. Others wait their turn. 10,000. */
  readonly connections?: number;
}

/** In milliseconds. `Infinity` lifts a timeout. */
export interface ServerTimeouts {
  /** For a whole head, from its first byte. 30,000. */
  readonly head?: number;
  /** For the next bytes of a body that is being read. 60,000. */
  readonly body?: number;
  /** For the first byte of a request. 75,000. */
  readonly idle?: number;
  /** For the client to take more of a response. 60,000. */
  readonly send?: number;
}

/** Where and how to serve. `Answer` is what the handler returns. */
export interface ServeOptions<Answer = Response, Address = Addr> {
  /** 8000. With 0, the system picks one. */
  readonly port?: number;
  /** `"0.0.0.0"`, which is every interface. */
  readonly hostname?: string;
  /** A Unix socket to listen on, in place of a port. */
  readonly path?: string;
  /** Where connections come from, in place of a port or path. Stopping the server closes it. */
  readonly listener?: ConnectionSource;
  /**
   * The scheme and host of `url` behind a proxy, such as `"https://example.com"`. If a function
   * gives anything else, the request gets 400.
   */
  readonly origin?: string | ((head: RequestHead) => string | undefined);
  /** Lets several processes listen on one port. Needs `--unstable-net` on Deno, or Node 22.12. */
  readonly reusePort?: boolean;
  /** How many connections may wait to be accepted. 511. */
  readonly tcpBacklog?: number;
  /** As for `Deno.serve`. It may be left out, since `path` decides. */
  readonly transport?: "tcp" | "unix";
  /** With `false`, reading a body sends no 100 Continue, and the handler may `inform()` itself. */
  readonly autoContinue?: boolean;
  /** Closes the server and every connection at once. */
  readonly signal?: AbortSignal;
  /** Called with the address, once the server listens. */
  readonly onListen?: (addr: Address) => void;
  /** Gets what a handler or its body throws, and may answer in place of the 500. Logs by default. */
  readonly onError?: (error: unknown) => Answer | void | Promise<Answer | void>;
  /** Overrides for the default limits. */
  readonly limits?: ServerLimits;
  /** Overrides for the default timeouts. */
  readonly timeouts?: ServerTimeouts;
  /** The quirks to accept in requests. */
  readonly lenient?: boolean | HttpLenience;
}

/** Each timeout, in sweeps. */
export interface Sweeps extends Required<ServerTimeouts> {
  /** For a peer that is on its way out. */
  readonly linger: number;
}

export interface Config {
  readonly address: ListenAddress | { readonly listener: ConnectionSource };
  readonly origin: ServeOptions["origin"];
  readonly handshakeMs: number;
  readonly parser: HttpOptions;
  readonly autoContinue: boolean;
  readonly value: number;
  readonly drain: number;
  /** How many bytes of chunk extensions one request may have. */
  readonly extensions: number;
  readonly connections: number;
  readonly sweepMs: number;
  readonly sweeps: Sweeps;
}

const KEYS = [
  "port",
  "hostname",
  "path",
  "listener",
  "origin",
  "reusePort",
  "tcpBacklog",
  "transport",
  "autoContinue",
  "signal",
  "onListen",
  "onError",
  "limits",
  "timeouts",
  "lenient",
];
const LIMITS = {
  ...DEFAULT_LIMITS,
  body: 128 << 20,
  value: BODY_VALUE_LIMIT,
  drain: 256 << 10,
  connections: 10_000,
};
const TIMEOUTS = { head: 30_000, body: 60_000, idle: 75_000, send: 60_000 };
const LINGER_MS = 1000;

export function readConfig(options: ServeOptions<unknown>): Config {
  checkKeys("options", options, KEYS);
  const address = readAddress(options);
  for (const name of ["onListen", "onError"] as const) {
    if (options[name] !== undefined) checkFunction(`options.${name}`, options[name]);
  }
  if (options.signal !== undefined && !(options.signal instanceof AbortSignal)) {
    throw new TypeError("options.signal must be an AbortSignal");
  }
  const { origin } = options;
  if (origin !== undefined && typeof origin !== "function" && !isOrigin(origin)) {
    throw new TypeError('options.origin must be a function, or like "https://example.com:8443"');
  }
  const { value, drain, connections, ...limits } = readLimits(LIMITS, options.limits);
  if (connections === 0) throw new RangeError("limits.connections must be at least 1");
  const parser = { limits, lenient: structuredClone(options.lenient) };
  readSettings("request", parser);

  const timeouts = readTimeouts(TIMEOUTS, options.timeouts);
  const { sweepMs, sweeps } = countSweeps({ ...timeouts, linger: LINGER_MS });
  const extensions = Math.max(limits.body, limits.chunkLine);
  const autoContinue = readFlag("options.autoContinue", options.autoContinue ?? true);
  return {
    address,
    origin,
    handshakeMs: timeouts.head,
    parser,
    autoContinue,
    value,
    drain,
    extensions,
    connections,
    sweepMs,
    sweeps,
  };
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function`);
}

function readAddress(options: ServeOptions<unknown>): Config["address"] {
  const { port, hostname, path, reusePort, tcpBacklog, transport, listener } = options;
  if (listener !== undefined) {
    if ((port ?? hostname ?? path ?? reusePort ?? tcpBacklog ?? transport) === undefined) {
      return { listener };
    }
    throw new TypeError("options.listener cannot come with a port, a path or their options");
  }
  for (const [name, text] of Object.entries({ hostname, path })) {
    if (typeof (text ?? "") !== "string") throw new TypeError(`options.${name} must be a string`);
  }
  if (tcpBacklog !== undefined) checkCount("options.tcpBacklog", tcpBacklog, 2 ** 31 - 1);
  readFlag("options.reusePort", reusePort);
  if (path !== undefined && (port ?? hostname ?? reusePort ?? tcpBacklog) !== undefined) {
    throw new TypeError("options.path cannot come with port, hostname, reusePort or tcpBacklog");
  }
  if (transport !== undefined && transport !== (path === undefined ? "tcp" : "unix")) {
    throw new TypeError('options.transport must be "unix" with a path, and "tcp" without');
  }
  if (path !== undefined) return { path };
  return { port: readPort(port ?? 8000), hostname: hostname ?? "0.0.0.0", reusePort, tcpBacklog };
}

/** As for `Deno.serve`, it may be text, such as an environment variable holds. */
function readPort(given: number | string): number {
  const isNumeral = typeof given === "string" && given.trim() !== "" && !isNaN(Number(given));
  const port = isNumeral ? Number(given) : given;
  checkCount("options.port", port, 65535);
  return port as number;
}
