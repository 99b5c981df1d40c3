/**
 * Listeners on `node:net`, for Node and Bun. It pushes connections where Deno waits to be
 * asked, so what comes unasked is held here, within bounds.
 */
import { Queue } from "../core/queue.ts";
import { builtin, type NetServer, type NetSocket } from "./builtins.ts";
import { NodeTransport } from "./node.ts";
import type { Addr, ListenAddress, Listener, Network, TcpAddress, Transport } from "./types.ts";

const DEFAULT_BACKLOG = 511;

/** In bytes. Older versions of Node cut a longer path short without a word. */
const LONGEST_PATH = 107;

export const nodeNetwork: Network = {
  listen: (address) => new NodeListener(address),

  cleansUpAfterCrash: false,

  knock: (path) =>
    new Promise((resolve) => {
      const end = (): void => resolve();
      builtin("node:net").connect(path).on("error", end).on("close", end).end().resume();
    }),
};

class NodeListener implements Listener {
  readonly addr: Addr;
  readonly ready: Promise<void> | null = null;
  readonly #server: NetServer;
  /** Node accepts every connection at once, so this stands in for the system's queue. */
  readonly #waiting = new Queue<Transport>();
  readonly #backlog: number;
  #deliver: ((transport: Transport | null) => void) | null = null;
  #isClosed = false;

  constructor(address: ListenAddress) {
    const options = { allowHalfOpen: true, pauseOnConnect: true, noDelay: true };
    const server = this.#server = builtin("node:net").createServer(options);
    server.on("connection", (socket) => this.#admit(socket));
    // A cluster closes its worker's servers when it disconnects the worker.
    server.on("close", () => this.#end());
    if ("path" in address) {
      this.addr = { transport: "unix", path: address.path };
      this.#backlog = DEFAULT_BACKLOG;
      bindPath(server, address.path);
    } else {
      this.addr = { transport: "tcp", hostname: address.hostname, port: address.port };
      this.#backlog = address.tcpBacklog ?? DEFAULT_BACKLOG;
      bindPort(server, address, this.#backlog);
    }
    if (server.listening) this.#noteBound();
    else {
      this.ready = new Promise((resolve, reject) => {
        server.on("listening", () => resolve(this.#noteBound())).on("error", reject);
      });
    }
  }

  accept(): Promise<Transport | null> {
    const transport = this.#waiting.shift() ?? null;
    if (transport !== null || this.#isClosed) return Promise.resolve(transport);
    return new Promise((resolve) => this.#deliver = resolve);
  }

  close(): Promise<void> {
    this.#server.close();
    this.#end();
    return Promise.resolve();
  }

  holdProcess(holds: boolean): void {
    this.#server[holds ? "ref" : "unref"]();
  }

  #end(): void {
    this.#isClosed = true;
    this.#deliver?.(null);
  }

  #noteBound(): void {
    const bound = this.#server.address();
    if (typeof bound === "object" && bound !== null) {
      Object.assign(this.addr, { hostname: bound.address, port: bound.port });
    }
    // From now on an error is a failed accept, which Node tries again.
    this.#server.on("error", (error) => console.error(error));
  }

  #admit(socket: NetSocket): void {
    const transport = new NodeTransport(socket), deliver = this.#deliver;
    this.#deliver = null;
    if (deliver !== null) deliver(transport);
    else if (this.#waiting.size <= this.#backlog) this.#waiting.push(transport);
    else transport.close();
  }
}

function bindPath(server: NetServer, path: string): void {
  if (new TextEncoder().encode(path).length > LONGEST_PATH) {
    throw new RangeError(`options.path cannot be longer than ${LONGEST_PATH} bytes`);
  }
  server.listen({ path, exclusive: true });
}

/**
 * Node's `listen()` looks up even an IP address, and so binds a tick later. `_listen2`, the step
 * that follows the look-up, lets `addr` be known at once, and no public call does. It is private,
 * but Node keeps it for the packages that use it. Without it, `addr` is only known later.
 */
function bindPort(server: NetServer, address: TcpAddress, backlog: number): void {
  const { hostname: host, port, reusePort } = address;
  if (reusePort && !canReusePort()) throw new TypeError("options.reusePort needs Node 22.12");
  const family = builtin("node:net").isIP(host);
  const isPlain = family !== 0 && !reusePort && !builtin("node:cluster").isWorker;
  if (isPlain && server._listen2) server._listen2(host, port, family, backlog);
  else server.listen({ host, port, backlog, reusePort });
}

function canReusePort(): boolean {
  const [major, minor] = builtin("node:process").versions.node.split(".").map(Number);
  return "Bun" in globalThis || major > 22 || major === 22 && minor >= 12;
}
