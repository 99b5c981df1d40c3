/** A connection that is a `Deno.Conn`. */
import type { Addr, Receiver, Transport } from "./types.ts";

const FIRST_BUFFER_SIZE = 4096;
const LARGEST_BUFFER_SIZE = 64 * 1024;

export class DenoTransport implements Transport {
  remoteAddr: Addr;
  readonly isSecure: boolean;
  readonly #conn: Deno.Conn;
  #receiver!: Receiver;
  /** Each read goes after the one before, so that small requests share one allocation. */
  #buffer = new Uint8Array(FIRST_BUFFER_SIZE);
  #filled = 0;
  #bufferSize = FIRST_BUFFER_SIZE;
  #isReading = false;

  constructor(conn: Deno.Conn) {
    this.#conn = conn;
    this.isSecure = "handshake" in conn;
    this.remoteAddr = conn.remoteAddr as Addr;
    try {
      (conn as Partial<Deno.TcpConn>).setNoDelay?.(true);
    } catch {
      // The client has already gone, which the first read will show.
    }
  }

  read(receiver: Receiver): void {
    this.#receiver = receiver;
    if (this.#buffer.length - this.#filled < this.#bufferSize / 4) {
      this.#buffer = new Uint8Array(this.#bufferSize);
      this.#filled = 0;
    }
    this.#isReading = true;
    this.#conn.read(this.#buffer.subarray(this.#filled)).then(this.#onRead, this.#onFailure);
  }

  write(bytes: Uint8Array): Promise<number> {
    return this.#conn.write(bytes);
  }

  closeWrite(): Promise<void> {
    return this.#conn.closeWrite().catch(this.#onFailure);
  }

  close(): void {
    if (this.#isReading) {
      // On Deno 2.8.3, closing leaves a read under way, and the peer sees no end until it sends.
      this.#conn.closeWrite().catch(() => {});
      this.#conn.unref();
    }
    try {
      this.#conn.close();
    } catch {
      // Whoever gave it to us has closed it.
    }
  }

  holdProcess(holds: boolean): void {
    this.#conn[holds ? "ref" : "unref"]();
  }

  readonly #onRead = (count: number | null): void => {
    this.#isReading = false;
    if (count === null) return this.#receiver.receiveEnd();
    const buffer = this.#buffer, start = this.#filled, end = this.#filled += count;
    // A handler has transferred the buffer under a view from `chunks()`, and these bytes with it.
    if (buffer.length === 0) return this.#receiver.close();
    if (end === buffer.length) this.#bufferSize = Math.min(end * 4, LARGEST_BUFFER_SIZE);
    this.#receiver.receive(buffer.subarray(start, end));
  };

  readonly #onFailure = (failure: unknown): void => this.#receiver?.close(failure);
}

/** Deno's own function for the current async context, if it still has it. It is undocumented. */
export function asyncContextOfDeno(): (() => unknown) | undefined {
  return Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core?.getAsyncContext;
}
