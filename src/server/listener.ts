/** Accepts connections, keeps their time with one timer, and stops them. */
import { Connection, type Site } from "./connection.ts";
import { unrefTimer } from "../sockets/runtime.ts";
import type { Listener, Network, Transport } from "../sockets/types.ts";
import { UnixListener } from "../sockets/unix.ts";
import { checkFunction, type Config, readConfig, type ServeOptions } from "./options.ts";
import type { Addr, Reply, Server } from "./types.ts";

/**
 * Before an idle connection is closed, a request may be on its way or waiting to be read. Counting
 * several looks, and not time, keeps a stalled process from closing on one.
 */
const LOOK_MS = 25;
const LOOKS_WHEN_STOPPING = 10;
const LOOKS_WHEN_FULL = 3;

/** The pause after a failed accept, as when the process is out of file descriptors. */
const RETRY_MS = 100;

export function listen(
  network: Network,
  options: ServeOptions<Reply>,
  handler: Site["handler"],
): Server {
  const config = readConfig(options);
  checkFunction("The handler", handler);
  const acceptor = new Acceptor(network, config, handler, options);
  const { addr, finished } = acceptor;
  const shutdown = (): Promise<void> => {
    acceptor.stop();
    return finished;
  };
  const ref = (): void => acceptor.holdProcess(true),
    unref = (): void => acceptor.holdProcess(false);
  return { addr, finished, shutdown, ref, unref, [Symbol.asyncDispose]: shutdown };
}

class Acceptor implements Site {
  readonly config: Config;
  readonly handler: Site["handler"];
  readonly onError: Site["onError"];
  readonly addr: Addr;
  readonly finished: Promise<void>;
  keepsAlive = true;

  readonly #listener: Listener;
  readonly #connections = new Set<Connection>();
  #isStopping = false;
  #isListening = false;
  #isAborted = false;
  #holdsProcess = true;
  #stopped: Promise<void> | null = null;
  #closed: Promise<void> | null = null;
  /** Wakes the accept loop when a connection has gone or the server stops. */
  #onChange: (() => void) | null = null;

  constructor(
    network: Network,
    config: Config,
    handler: Site["handler"],
    { onError = (error) => console.error(error), onListen, signal }: ServeOptions<Reply>,
  ) {
    this.config = config;
    this.handler = handler;
    this.onError = onError;
    const { address } = config;
    const { addr, ready } = this.#listener = "path" in address
      ? new UnixListener(network, address.path)
      : network.listen(address);
    this.addr = addr;
    const start = (): Promise<void> => {
      this.#announce(onListen);
      return this.#run(signal);
    };
    this.finished = ready === null ? start() : ready.then(start);
  }

  get authority(): string {
    if (!("port" in this.addr)) return "localhost";
    const { hostname, port } = this.addr;
    return `${hostname.includes(":") ? `[${hostname}]` : hostname}:${port}`;
  }

  #announce(onListen: ServeOptions["onListen"]): void {
    this.#isListening = true;
    try {
      onListen?.(this.addr);
    } catch (error) {
      this.#closeListener();
      throw error;
    }
  }

  async #run(signal: AbortSignal | undefined): Promise<void> {
    const sweeper = setInterval(() => {
      for (const { socket } of this.#connections) socket.sweep();
    }, this.config.sweepMs);
    unrefTimer(sweeper);
    const abort = (): void => this.#abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    // On Node, `stop()` can come before the server listens.
    if (this.#isStopping) this.stop();

    while (await this.#accept());
    await this.#stopped;
    await this.#closed;
    const closer = setInterval(this.#idleCloser(LOOKS_WHEN_STOPPING, Infinity), LOOK_MS);
    while (this.#connections.size > 0 && !this.#isAborted) await this.#change();

    clearInterval(closer);
    clearInterval(sweeper);
    signal?.removeEventListener("abort", abort);
  }

  holdProcess(holds: boolean): void {
    this.#holdsProcess = holds;
    this.#listener.holdProcess(holds);
    for (const { socket } of this.#connections) socket.transport.holdProcess(holds);
  }

  stop(): void {
    // Whoever stops the server may be waiting for it to finish.
    if (this.#isListening) this.holdProcess(true);
    this.keepsAlive = false;
    this.#isStopping = true;
    this.#onChange?.();
    if (this.#isListening) this.#stopped ??= this.#stopListening();
  }

  async #stopListening(): Promise<void> {
    if (this.#listener.emptyQueue) await this.#listener.emptyQueue();
    this.#closeListener();
  }

  #closeListener(): void {
    this.#closed ??= this.#listener.close();
    this.#isListening = false;
  }

  #abort(): void {
    this.#isAborted = true;
    this.#closeListener();
    this.stop();
    for (const { socket } of this.#connections) socket.close();
  }

  /** Serves the next connection, and returns whether more may come. */
  async #accept(): Promise<boolean> {
    let transport;
    try {
      transport = await this.#listener.accept();
    } catch (error) {
      console.error(error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      return true;
    }
    if (transport === null) return false;
    if (this.#isFull) await this.#makeRoom();
    if (this.#isAborted) transport.close();
    else this.#serve(transport);
    return true;
  }

  #serve(transport: Transport): void {
    if (!this.#holdsProcess) transport.holdProcess(false);
    const connection = new Connection(transport, this);
    this.#connections.add(connection);
    connection.run().catch(console.error).finally(() => {
      this.#connections.delete(connection);
      this.#onChange?.();
    });
  }

  get #isFull(): boolean {
    return this.#connections.size >= this.config.connections && !this.#isStopping;
  }

  /** Ends keep-alive, and closes one idle connection at a time, until the newcomer fits. */
  async #makeRoom(): Promise<void> {
    this.keepsAlive = false;
    const closer = setInterval(this.#idleCloser(LOOKS_WHEN_FULL, 1), LOOK_MS);
    while (this.#isFull) await this.#change();
    clearInterval(closer);
    this.keepsAlive = !this.#isStopping;
  }

  /** Makes a function that closes up to `most` connections that it has seen idle `looks` times. */
  #idleCloser(looks: number, most: number): () => void {
    const seen = new Map<Connection, number>();
    return () => {
      let closed = 0;
      for (const connection of this.#connections) {
        const count = connection.isIdle ? (seen.get(connection) ?? 0) + 1 : 0;
        seen.set(connection, count);
        if (count >= looks && closed++ < most) connection.socket.close();
      }
    };
  }

  #change(): Promise<void> {
    return new Promise((resolve) => this.#onChange = resolve);
  }
}
