/** Listeners on Deno's own sockets. */
import { makeWay } from "../core/event_loop.ts";
import { DenoTransport } from "./deno.ts";
import type { Addr, Listener, Network, Transport } from "./types.ts";

/** The errors of `accept()` for a client that has gone while it waited in the queue. */
const OF_ONE_CLIENT = [
  "NotConnected",
  "ConnectionReset",
  "ConnectionAborted",
  "BrokenPipe",
  "NetworkUnreachable",
  "TimedOut",
];
const FAILURES_IN_A_TURN = 64;

/** Its errors for a listener that has been closed. */
const CLOSED = ["BadResource", "Interrupted"];

/** The pause after any other error, as when the process is out of file descriptors. */
const RETRY_MS = 100;

export const denoNetwork: Network = {
  listen: (address) =>
    new DenoListener(
      "path" in address
        ? Deno.listen({ transport: "unix", path: address.path })
        : Deno.listen(address),
    ),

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

export class DenoListener implements Listener {
  readonly addr: Addr;
  readonly ready = null;
  isClosed = false;
  readonly #listener: Deno.Listener;
  #accepting: Promise<Deno.Conn> | null = null;

  constructor(listener: Deno.Listener) {
    this.#listener = listener;
    this.addr = listener.addr as Addr;
  }

  async accept(): Promise<Transport | null> {
    for (let failures = 1; !this.isClosed; failures++) {
      try {
        return new DenoTransport(await (this.#accepting = this.#listener.accept()));
      } catch (error) {
        const { name } = error as Error;
        if (CLOSED.includes(name)) this.isClosed = true;
        else if (!OF_ONE_CLIENT.includes(name)) await this.#pause(error);
        else if (failures % FAILURES_IN_A_TURN === 0) await makeWay();
      }
    }
    return null;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    try {
      this.#listener.close();
    } catch {
      // Whoever gave it to us has closed it.
    }
    // Deno keeps the socket for as long as an accept is under way.
    await this.#accepting?.catch(() => {});
  }

  holdProcess(holds: boolean): void {
    this.#listener[holds ? "ref" : "unref"]();
  }

  async #pause(error: unknown): Promise<void> {
    if (this.isClosed) return;
    console.error(error);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
