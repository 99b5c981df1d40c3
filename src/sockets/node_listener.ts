/**
 * Listeners on `node:net`, for Node and Bun. It pushes connections where Deno waits to be
 * asked, so what comes unasked is held here, within bounds.
 */
import { Queue } from "../core/queue.ts";
import { builtin, type NetServer, type NetSocket } from "./builtins.ts";
import { Handshakes } from "./handshakes.ts";
import { NodeTransport } from "./node.ts";
import type {
  Addr,
  ListenAddress,
  Listener,
  NetAddr,
  Network,
  TcpAddress,
  Transport,
} from "./types.ts";

const DEFAULT_BACKLOG = 511;

/** In bytes. Older versions of Node cut a longer path short without a word. */
const LONGEST_PATH = 107;

export const nodeNetwork: Network = {
  listen(address): Listener {
    const server = builtin("node:net").createServer({ allowHalfOpen: true, pauseOnConnect: true });
    return new NodeListener(server, address);
  },

  cleansUpAfterCrash: false,

  knock: (path) =>
    new Promise((resolve) => {
      const end = (): void => resolve();
      builtin("node:net").connect(path).on("error", end).on("close", end).end().resume();
    }),
};

export class NodeListener implements Listener {
  readonly addr: Addr = { transport: "tcp", hostname: "", port: 0 };
  readonly ready: Promise<void> | null = null;
  readonly #server: NetServer;
  readonly #handshakes: Handshakes | null = null;
  /** Node accepts every connection at once, so this stands in for the system's queue. */
  readonly #waiting = new Queue<Transport>();
  readonly #backlog: number = DEFAULT_BACKLOG;
  /** A caller's server may never listen, and get its connections by `emit()`. */
  #state: "unbound" | "binding" | "listening" | "closed" = "binding";
  #deliver: ((transport: Transport | null) => void) | null = null;

  /** Binds `server` to an address, or leaves that to the caller whose server it is. */
  constructor(server: NetServer, how: ListenAddress | { handshakeMs: number }) {
    this.#server = server;
    const isTls = "setSecureContext" in server;
    server.on(isTls ? "secureConnection" : "connection", (socket) => this.#admit(socket));
    server.on("close", () => this.#end());
    if ("path" in how) {
      this.addr = { transport: "unix", path: how.path };
      bindPath(server, how.path);
    } else if ("port" in how) {
      this.addr = { transport: "tcp", hostname: how.hostname, port: how.port };
      this.#backlog = how.tcpBacklog ?? DEFAULT_BACKLOG;
      bindPort(server, how, this.#backlog);
    } else {
      this.#state = "unbound";
      if (isTls) this.#handshakes = new Handshakes(server, how.handshakeMs);
    }
    if (server.listening) this.#noteBound();
    else {
      this.ready = new Promise((resolve, reject) => {
        server.once("listening", () => resolve(this.#noteBound())).on("error", reject);
      });
    }
  }

  get isClosed(): boolean {
    return this.#state === "closed" || this.#state === "listening" && !this.#server.listening;
  }

  accept(): Promise<Transport | null> {
    const transport = this.#waiting.shift() ?? null;
    if (transport !== null || this.#state === "closed") return Promise.resolve(transport);
    return new Promise((resolve) => this.#deliver = resolve);
  }

  async close(): Promise<void> {
    if (this.#state === "binding") await this.ready?.catch(() => {});
    if (this.#server.listening) this.#server.close();
    this.#end();
  }

  holdProcess(holds: boolean): void {
    this.#server[holds ? "ref" : "unref"]();
  }

  #end(): void {
    this.#state = "closed";
    this.#handshakes?.closeAll();
    this.#deliver?.(null);
  }

  #noteBound(): void {
    const bound = this.#server.address(), addr = this.addr as Partial<NetAddr>;
    if (typeof bound === "string" && addr.transport === "tcp") {
      delete addr.hostname;
      delete addr.port;
      Object.assign(addr, { transport: "unix", path: bound });
    } else if (typeof bound === "object" && bound !== null) {
      Object.assign(addr, { hostname: bound.address, port: bound.port });
    }
    // From now on an error is a failed accept, which Node tries again.
    this.#server.on("error", (error) => console.error(error));
    if (this.#state === "closed") this.#server.close();
    else this.#state = "listening";
  }

  #admit(socket: NetSocket): void {
    const transport = new NodeTransport(socket), deliver = this.#deliver;
    this.#deliver = null;
    // A Unix client has no path of its own, so `Deno.serve` gives the listener's.
    if ("path" in this.addr) transport.remoteAddr = { ...this.addr };
    if (this.#state === "closed" || this.#waiting.size > this.#backlog) transport.close();
    else if (deliver !== null) deliver(transport);
    else this.#waiting.push(transport);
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
