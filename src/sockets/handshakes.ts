/** The clients of a `tls.Server` that have yet to finish their handshakes. */
import type { NetServer, NetSocket } from "./builtins.ts";

type Key = string | NetSocket;

/** The most that a timer takes. */
const LONGEST_MS = 2 ** 31 - 1;

/**
 * Node shows such a client only as its TCP socket, and leaves it open when the handshake fails or
 * the server closes. No public member leads from a TLS socket to that one, but they share an address.
 * On a Unix socket there is none, and only the private `_parent` does.
 */
export class Handshakes {
  readonly #pending = new Map<Key, { socket: NetSocket; timer: ReturnType<typeof setTimeout> }>();

  constructor(server: NetServer, mostMs: number) {
    server.on("connection", (socket) => this.#begin(socket, mostMs));
    server.on("secureConnection", (socket) => this.#finish(socket));
    server.on("tlsClientError", (_, socket) => socket.destroy());
  }

  closeAll(): void {
    for (const [key, { socket }] of this.#pending) {
      this.#end(key);
      socket.destroy();
    }
  }

  #begin(socket: NetSocket, mostMs: number): void {
    const key = keyOf(socket),
      timer = setTimeout(() => socket.destroy(), Math.min(mostMs, LONGEST_MS));
    this.#end(key);
    this.#pending.set(key, { socket, timer });
    socket.on("close", () => this.#pending.get(key)?.socket === socket && this.#end(key));
  }

  #finish(socket: NetSocket): void {
    const key = keyOf(socket._parent && socket.remotePort === undefined ? socket._parent : socket);
    // If its first socket cannot be found, better to time none of that kind than to cut this one.
    const isUnknown = typeof key !== "string" && !this.#pending.has(key);
    for (const each of isUnknown ? this.#pending.keys() : [key]) {
      if (typeof each === typeof key) this.#end(each);
    }
  }

  #end(key: Key): void {
    clearTimeout(this.#pending.get(key)?.timer);
    this.#pending.delete(key);
  }
}

function keyOf(socket: NetSocket): Key {
  const { remoteAddress, remotePort, localAddress } = socket;
  return remotePort === undefined ? socket : `${remoteAddress} ${remotePort} ${localAddress}`;
}
