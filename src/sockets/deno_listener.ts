/** Listeners on Deno's own sockets. */
import { DenoTransport } from "./deno.ts";
import type { Addr, ListenAddress, Listener, Network, Transport } from "./types.ts";

export const denoNetwork: Network = {
  listen: (address) => new DenoListener(address),

  cleansUpAfterCrash: true,

  async knock(path: string): Promise<void> {
    const conn = await Deno.connect({ transport: "unix", path });
    try {
      await conn.closeWrite();
      await conn.read(new Uint8Array(1));
    } finally {
      conn.close();
    }
  },
};

class DenoListener implements Listener {
  readonly addr: Addr;
  readonly ready = null;
  readonly #listener: Deno.Listener;
  #accepting: Promise<Deno.Conn> | null = null;
  #isClosed = false;

  constructor(address: ListenAddress) {
    this.#listener = "path" in address
      ? Deno.listen({ transport: "unix", path: address.path })
      : Deno.listen(address);
    this.addr = this.#listener.addr as Addr;
  }

  async accept(): Promise<Transport | null> {
    try {
      const conn = await (this.#accepting = this.#listener.accept());
      return new DenoTransport(conn);
    } catch (error) {
      if (this.#isClosed) return null;
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#listener.close();
    // Deno keeps the socket for as long as an accept is under way.
    await this.#accepting?.catch(() => {});
  }

  holdProcess(holds: boolean): void {
    this.#listener[holds ? "ref" : "unref"]();
  }
}
