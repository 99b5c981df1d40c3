/** The kinds of listener that a caller may hold. */
import type { NetServer } from "./builtins.ts";
import { type Connection, hasMethods, transportOf } from "./connection.ts";
import { DenoListener } from "./deno_listener.ts";
import { NodeListener } from "./node_listener.ts";
import type { Addr, Listener, Transport } from "./types.ts";

/** A `Deno.Listener`, a Node `net.Server` or `tls.Server`, or any iterable of connections. */
export type ConnectionSource =
  | AsyncIterable<Connection>
  | Iterable<Connection>
  | {
    /** As on a Node `net.Server`. */
    readonly listening: boolean;
    /** As on a Node `net.Server`. */
    address(): unknown;
  };

/** Takes `source` over. `handshakeMs` is how long a client of a `tls.Server` may take to greet it. */
export function adoptListener(source: ConnectionSource, handshakeMs: number): Listener {
  // A `Deno.Listener` is iterable too, but its iterator ends at a client's error.
  if (hasMethods(source, "accept", "close")) return new DenoListener(source as Deno.Listener);
  if (hasMethods(source, "closeIdleConnections")) {
    throw new TypeError("options.listener reads HTTP itself; give a net.Server or a tls.Server");
  }
  if (hasMethods(source, "on", "address", "close")) {
    return new NodeListener(source as NetServer, { handshakeMs });
  }
  // A Node socket is an iterable too, of bytes.
  if (hasMethods(source, "write") || "writable" in Object(source)) {
    throw new TypeError("options.listener is one connection; put it in an array");
  }
  const iterable = Object(source) as Partial<AsyncIterable<Connection> & Iterable<Connection>>;
  const iterator = iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]?.();
  const isQueue = Array.isArray(source) || source instanceof Set;
  if (iterator && typeof source === "object") return new IteratorListener(iterator, isQueue);
  throw new TypeError(
    "options.listener must be a Deno.Listener, a net.Server, a tls.Server or an iterable of connections",
  );
}

class IteratorListener implements Listener {
  readonly addr: Addr = { transport: "tcp", hostname: "", port: 0 };
  readonly ready = null;
  isClosed = false;
  readonly #iterator: Iterator<Connection> | AsyncIterator<Connection>;
  /** Whether its connections exist already, so that closing must not leave any behind. */
  readonly #isQueue: boolean;
  /** Ends the `accept()` that is under way, since an iterator cannot be made to. */
  #interrupt: ((end: null) => void) | null = null;

  constructor(iterator: Iterator<Connection> | AsyncIterator<Connection>, isQueue: boolean) {
    this.#isQueue = isQueue;
    this.#iterator = iterator;
  }

  accept(): Promise<Transport | null> {
    if (this.isClosed) return Promise.resolve(null);
    return new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      Promise.resolve(this.#iterator.next()).then(({ done, value }) => {
        const transport = done ? null : transportOf(value);
        if (this.isClosed) transport?.close();
        else resolve(transport);
      }).catch(reject);
    });
  }

  close(): Promise<void> {
    if (this.#isQueue) return Promise.resolve();
    this.isClosed = true;
    this.#interrupt?.(null);
    // Not awaited: a generator returns only when it next yields, which may be never.
    Promise.resolve().then(() => this.#iterator.return?.()).catch(() => {});
    return Promise.resolve();
  }

  holdProcess(): void {}
}
