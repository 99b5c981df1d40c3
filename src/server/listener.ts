/** Accepts connections, keeps their time with one timer, and stops them. */
import { makeWay } from "../core/event_loop.ts";
import { adoptListener } from "../sockets/given_listener.ts";
import { holdByTimer } from "../sockets/runtime.ts";
import type { Listener, Network, Transport } from "../sockets/types.ts";
import { UnixListener } from "../sockets/unix.ts";
import { ServedConnection, type Site } from "./connection.ts";
import { isolator } from "./isolate.ts";
import { checkFunction, type Config, readConfig, type ServeOptions } from "./options.ts";
import { ServerState } from "./states.ts";
import type { Addr, Reply, Server } from "./types.ts";

/**
 * Before an idle connection is closed, a request may be on its way or waiting to be read. Counting
 * several looks, and not time, keeps a stalled process from closing on one.
 */
const LOOK_MS = 25;
const LOOKS_WHEN_STOPPING = 10;
const LOOKS_WHEN_FULL = 3;

/** How long stopping waits for handlers whose connections are closed. They may never finish. */
const ORPHANS_GRACE_MS = 1000;

/** Connections that are waiting can be accepted without the event loop turning. */
const ACCEPTS_IN_A_TURN = 64;

export function listen(
  network: Network,
  options: ServeOptions<Reply>,
  handler: Site["handler"],
): Server {
  const config = readConfig(options);
  checkFunction("The handler", handler);
  const acceptor = new Acceptor(openListener(network, config), config, handler, options);
  const { addr, finished } = acceptor;
  const shutdown = (): Promise<void> => {
    acceptor.stop();
    return finished;
  };
  const ref = (): void => acceptor.holdProcess(true),
    unref = (): void => acceptor.holdProcess(false);
  return { addr, finished, shutdown, ref, unref, [Symbol.asyncDispose]: shutdown };
}

function openListener(network: Network, { address, handshakeMs }: Config): Listener {
  if ("listener" in address) return adoptListener(address.listener, handshakeMs);
  return "path" in address ? new UnixListener(network, address.path) : network.listen(address);
}

class Acceptor implements Site {
  readonly config: Config;
  readonly handler: Site["handler"];
  readonly onError: Site["onError"];
  readonly isolate = isolator();
  readonly addr: Addr;
  readonly finished: Promise<void>;

  readonly #listener: Listener;
  readonly #state = new ServerState();
  readonly #connections = new Set<ServedConnection>();
  /** Only counted, so that a handler that never settles can be collected. */
  #orphans = 0;
  #holdsProcess = true;
  /** It holds the process too, since a connection in memory does not. */
  #sweeper: ReturnType<typeof setInterval> | undefined;
  /** Why `finished` is to reject. */
  #failure: { error: unknown } | null = null;
  #stopped: Promise<void> | null = null;
  #closed: Promise<void> | null = null;
  /** Wakes `#run` when a connection has gone or the server stops. */
  #onChange: (() => void) | null = null;

  constructor(
    listener: Listener,
    config: Config,
    handler: Site["handler"],
    { onError = (error) => console.error(error), onListen, signal }: ServeOptions<Reply>,
  ) {
    this.config = config;
    this.handler = handler;
    this.onError = onError;
    this.#listener = listener;
    this.addr = listener.addr;
    if (listener.ready === null) this.#announce(onListen);
    listener.ready?.then(() => this.#announce(onListen)).catch((error) => {
      this.#failure ??= { error };
      this.#abort();
    });
    this.finished = this.#run(signal);
  }

  get authority(): string {
    if (!("port" in this.addr) || this.addr.hostname === "") return "localhost";
    const { hostname, port } = this.addr;
    return `${hostname.includes(":") ? `[${hostname}]` : hostname}:${port}`;
  }

  get keepsAlive(): boolean {
    return this.#state.now === "serving";
  }

  noteClosed(connection: ServedConnection): void {
    if (connection.state.now === "orphaned") this.#orphans++;
    if (!this.#connections.delete(connection)) this.#orphans--;
    this.#onChange?.();
  }

  holdProcess(holds: boolean): void {
    this.#holdsProcess = holds;
    holdByTimer(this.#sweeper, holds);
    if (this.#closed === null) this.#listener.holdProcess(holds);
    for (const { socket } of this.#connections) socket.transport.holdProcess(holds);
  }

  stop(): void {
    // Whoever stops the server may be waiting for it to finish.
    this.holdProcess(true);
    this.#state.move("stop");
    this.#onChange?.();
    this.#stopped ??= this.#stopListening();
  }

  #announce(onListen: ServeOptions["onListen"]): void {
    try {
      onListen?.(this.addr);
    } catch (error) {
      this.#closeListener();
      throw error;
    }
  }

  async #run(signal: AbortSignal | undefined): Promise<void> {
    this.#sweeper = setInterval(() => this.#sweep(), this.config.sweepMs);
    const abort = (): void => this.#abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);

    await this.#acceptAll().catch((error) => {
      this.#failure ??= { error };
      this.stop();
    });
    // An iterable may end long before its connections do. Only their timeouts may end them then.
    while (this.#connections.size > 0 && !this.#state.isStopping) await this.#change();
    this.stop();
    await this.#stopped;
    await this.#closed;
    await this.#pressUntil(() => this.#connections.size === 0, LOOKS_WHEN_STOPPING, Infinity);
    await this.#waitForOrphans();

    clearInterval(this.#sweeper);
    signal?.removeEventListener("abort", abort);
    if (this.#failure !== null) throw this.#failure.error;
  }

  #sweep(): void {
    // Its owner may close a listener, and a Node cluster does. No event says so while clients stay.
    if (this.#listener.isClosed && !this.#state.isStopping) this.stop();
    for (const connection of this.#connections) connection.sweep();
  }

  async #stopListening(): Promise<void> {
    if (this.#listener.emptyQueue && this.#closed === null) await this.#listener.emptyQueue();
    this.#closeListener();
  }

  #closeListener(): void {
    this.#closed ??= this.#listener.close();
  }

  #abort(): void {
    this.#state.move("abort");
    this.#closeListener();
    this.stop();
    for (const { socket } of this.#connections) socket.close();
  }

  async #acceptAll(): Promise<void> {
    for (let count = 1, transport; (transport = await this.#listener.accept()) !== null; count++) {
      if (this.#isFull) await this.#makeRoom();
      if (this.#state.now === "aborted") transport.close();
      else this.#serve(transport);
      if (count % ACCEPTS_IN_A_TURN === 0) await makeWay();
    }
  }

  #serve(transport: Transport): void {
    if (!this.#holdsProcess) transport.holdProcess(false);
    const connection = new ServedConnection(transport, this);
    this.#connections.add(connection);
    connection.start();
  }

  get #isFull(): boolean {
    return this.#connections.size >= this.config.connections && !this.#state.isStopping;
  }

  /** Ends keep-alive, and closes one idle connection at a time, until the newcomer fits. */
  async #makeRoom(): Promise<void> {
    this.#state.move("fill");
    await this.#pressUntil(() => !this.#isFull, LOOKS_WHEN_FULL, 1);
    this.#state.move("makeRoom");
  }

  /**
   * At each look, closes up to `most` connections that have been idle for `looks` looks. Those whose
   * clients may have left are probed, at doubling intervals since there are only a few probes.
   */
  async #pressUntil(isEnough: () => boolean, looks: number, most: number): Promise<void> {
    const seen = new WeakMap<ServedConnection, number>();
    const timer = setInterval(() => {
      let closed = 0;
      for (const connection of this.#connections) {
        const { isIdle, isInDoubt } = connection;
        const count = isIdle || isInDoubt ? (seen.get(connection) ?? 0) + 1 : 0;
        seen.set(connection, count);
        if (isIdle && count >= looks && closed++ < most) connection.socket.close();
        if (isInDoubt && Number.isInteger(Math.log2(count))) connection.probe();
      }
    }, LOOK_MS);
    while (!isEnough()) await this.#change();
    clearInterval(timer);
  }

  async #waitForOrphans(): Promise<void> {
    let isTooLate = false;
    const timer = setTimeout(() => (isTooLate = true, this.#onChange?.()), ORPHANS_GRACE_MS);
    while (this.#orphans > 0 && this.#state.now !== "aborted" && !isTooLate) await this.#change();
    clearTimeout(timer);
  }

  #change(): Promise<void> {
    return new Promise((resolve) => this.#onChange = resolve);
  }
}
