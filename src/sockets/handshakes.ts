/** The clients of a `tls.Server` that have yet to finish their handshakes. */
import type { NetServer, NetSocket } from "./builtins.ts";

/** The most that a timer takes. */
const LONGEST_MS = 2 ** 31 - 1;

/**
 * Node shows such a client only as its TCP socket, and leaves it open when the handshake fails or
 * the server closes. No public member leads from a TLS socket to that one, but they share an address.
 */
export class Handshakes {
  readonly #pending = new Map<
    string,
    { socket: NetSocket; timer: ReturnType<typeof setTimeout> }
  >();

  constructor(server: NetServer, mostMs: number) {
    server.on("connection", (socket) => this.#begin(socket, mostMs));
    server.on("secureConnection", (socket) => this.#end(keyOf(socket)));
    server.on("tlsClientError", (_, socket) => socket.destroy());
  }

  closeAll(): void {
    for (const [key, { socket }] of this.#pending) {
      this.#end(key);
      socket.destroy();
    }
  }

  #begin(socket: NetSocket, mostMs: number): void {
    if (socket.remotePort === undefined) return;
    const key = keyOf(socket),
      timer = setTimeout(() => socket.destroy(), Math.min(mostMs, LONGEST_MS));
    this.#end(key);
    this.#pending.set(key, { socket, timer });
    socket.on("close", () => this.#pending.get(key)?.socket === socket && this.#end(key));
  }

  #end(key: string): void {
    clearTimeout(this.#pending.get(key)?.timer);
    this.#pending.delete(key);
  }
}

function keyOf({ remoteAddress, remotePort, localAddress }: NetSocket): string {
  return `${remoteAddress} ${remotePort} ${localAddress}`;
}
