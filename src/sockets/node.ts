/**
 * Listeners and connections on `node:net`, for Node and Bun. It pushes connections and bytes where
 * Deno waits to be asked, so what comes unasked is held here, within bounds.
 */
import { Queue } from "../core/queue.ts";
import { builtin, type NetServer, type NetSocket } from "./builtins.ts";
import type {
  Addr,
  ListenAddress,
  Listener,
  Network,
  Receiver,
  TcpAddress,
  Transport,
} from "./types.ts";

const DEFAULT_BACKLOG = 511;

/** In bytes. Older versions of Node cut a longer path short without a word. */
const LONGEST_PATH = 107;

/** Writes to a fast reader all finish at once. After so many, other connections get a turn. */
const WRITES_IN_A_TURN = 64;

export const nodeNetwork: Network = {
  listen: (address) => new NodeListener(address),

  cleansUpAfterCrash: false,

  knock: (path) =>
    new Promise((resolve) => {
      builtin("node:net").connect(path).on("error", resolve).on("close", resolve).end().resume();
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

class NodeTransport implements Transport {
  remoteAddr: Addr;
  readonly #socket: NetSocket;
  #receiver: Receiver | null = null;
  #isAsked = false;
  #isPaused = true;
  #writesLeft = WRITES_IN_A_TURN;
  /** Settles the write that is under way. Bun does not call back if the socket closes first. */
  #endWrite: (() => void) | null = null;

  constructor(socket: NetSocket) {
    this.#socket = socket;
    const { remoteAddress: hostname = "", remotePort: port = 0 } = socket;
    this.remoteAddr = { transport: "tcp", hostname, port };
    // Bun 1.3 does not pass on the server's option.
    socket.allowHalfOpen = true;
    socket.on("error", () => this.#receiver?.close());
  }

  read(receiver: Receiver): void {
    if (this.#receiver === null) this.#start(receiver);
    this.#isAsked = true;
    if (this.#isPaused) this.#socket.resume();
    this.#isPaused = false;
  }

  write(bytes: Uint8Array): number | Promise<number> {
    const socket = this.#socket;
    // A callback would cost a tick for each write, and nearly all of them finish at once.
    socket.write(bytes);
    const isTaken = socket.writableLength === 0 && !socket.errored;
    if (isTaken && --this.#writesLeft > 0) return bytes.length;
    this.#writesLeft = WRITES_IN_A_TURN;
    return new Promise((resolve, reject) => {
      const end = this.#endWrite = (error?: unknown) => {
        if (error || socket.destroyed) reject(error);
        else resolve(bytes.length);
      };
      if (isTaken) builtin("node:timers").setImmediate(end);
      else socket.write(new Uint8Array(0), end);
    });
  }

  closeWrite(): Promise<void> {
    return new Promise((resolve) => this.#socket.end(this.#endWrite = resolve));
  }

  close(): void {
    this.#socket.destroy();
  }

  holdProcess(holds: boolean): void {
    this.#socket[holds ? "ref" : "unref"]();
  }

  #start(receiver: Receiver): void {
    const socket = this.#socket;
    this.#receiver = receiver;
    if (socket.destroyed) return queueMicrotask(() => receiver.close());
    if (socket.readableEnded) return queueMicrotask(() => receiver.receiveEnd());
    socket.on("data", (bytes) => {
      if (!this.#isAsked) {
        this.#isPaused = true;
        socket.pause();
      }
      this.#isAsked = false;
      this.#writesLeft = WRITES_IN_A_TURN;
      receiver.receive(bytes);
    });
    socket.on("end", () => receiver.receiveEnd());
    socket.on("close", () => {
      this.#endWrite?.();
      // Node also closes a socket once both sides have ended in good order, which is no loss.
      if (!socket.readableEnded) receiver.close();
    });
  }
}
