/**
 * A connection that is a Node `Duplex`, on any runtime. It pushes bytes where Deno waits to be
 * asked, so it is paused when a piece comes unasked.
 */
import { isBytes, NO_BYTES } from "../core/bytes.ts";
import { nextTurn } from "../core/event_loop.ts";
import { builtin, hasBuiltins, type NetHandle, type NetSocket } from "./builtins.ts";
import type { Addr, Receiver, Transport } from "./types.ts";

export class NodeTransport implements Transport {
  remoteAddr: Addr;
  readonly isSecure: boolean;
  readonly #socket: NetSocket;
  /** Whether it is the system's socket and no more. Any other stream may keep or reuse bytes. */
  readonly #isPlain: boolean;
  #receiver: Receiver | null = null;
  #flow: "paused" | "asked" | "answered" = "paused";
  /** Settles the write that is under way. Bun does not call back if the socket closes first. */
  #endWrite: (() => void) | null = null;
  /** An error that the socket was not told of. See `readPastFailedWrite()`. */
  #writeError: unknown = undefined;

  constructor(socket: NetSocket) {
    this.#socket = socket;
    this.#isPlain = hasBuiltins() &&
      socket.constructor === builtin("node:net").Socket;
    this.isSecure = socket.encrypted === true;
    const { remoteAddress: hostname = "", remotePort: port = 0 } = socket;
    this.remoteAddr = { transport: "tcp", hostname, port };
    socket.allowHalfOpen = true;
    socket.setNoDelay?.(true);
    socket.on("error", (error) => queueMicrotask(() => this.#receiver?.close(error)));
    socket.on("close", () => this.#endWrite?.());
    socket.on("data", (bytes) => this.#receive(bytes));
  }

  read(receiver: Receiver): void {
    if (this.#receiver === null) this.#start(receiver);
    const wasPaused = this.#flow === "paused";
    this.#flow = "asked";
    if (!wasPaused) return;
    handleUnderDenoTls(this.#socket)?.readStart();
    this.#socket.resume();
  }

  write(bytes: Uint8Array): number | Promise<number> {
    const socket = this.#socket, { length } = bytes;
    if (socket.destroyed) return Promise.reject(socket.errored);
    // A callback would cost a tick for each write, and nearly all of them finish at once.
    if (this.#isPlain) {
      socket.write(bytes);
      if (socket.writableLength === 0 && !(socket.errored ?? this.#writeError)) return length;
    }
    return new Promise((resolve, reject) => {
      const end = (error?: unknown) => {
        const failure = socket.errored ?? this.#writeError ?? error;
        if (failure || socket.destroyed) reject(failure);
        else resolve(length);
      };
      this.#endWrite = end;
      socket.write(this.#isPlain ? NO_BYTES : new Uint8Array(bytes), end);
    });
  }

  closeWrite(): Promise<void> {
    if (this.#socket.destroyed) return Promise.resolve();
    return new Promise((resolve) => endOutput(this.#socket, this.#endWrite = resolve));
  }

  close(): void {
    const socket = this.#socket;
    if (this.#isPlain || socket.destroyed) return socket.destroy();
    // `destroy()` neither sends TLS's close_notify, nor tells the other end of a pair in memory.
    endOutput(socket);
    nextTurn().then(() => socket.destroy());
  }

  holdProcess(holds: boolean): void {
    this.#socket[holds ? "ref" : "unref"]?.();
  }

  /**
   * Node destroys a socket whose write fails, along with what it has yet to read. No option stops
   * that, so the error is kept from it, in the methods by which a stream is implemented.
   */
  readPastFailedWrite(): void {
    const socket = this.#socket, { _write: write, _writev: writeMany } = socket;
    const noting = (done: () => void) => (error?: unknown): void => {
      this.#writeError ??= error ?? undefined;
      done();
    };
    socket._write = (bytes, encoding, done) => write.call(socket, bytes, encoding, noting(done));
    if (writeMany) socket._writev = (pieces, done) => writeMany.call(socket, pieces, noting(done));
  }

  #start(receiver: Receiver): void {
    const socket = this.#socket;
    this.#receiver = receiver;
    if (socket.destroyed) return queueMicrotask(() => receiver.close(socket.errored ?? undefined));
    if (socket.readableEnded) return queueMicrotask(() => receiver.receiveEnd());
    socket.on("end", () => queueMicrotask(() => receiver.receiveEnd()));
    socket.on("close", () => {
      // Node also closes a socket once both sides have ended in good order, which is no loss.
      if (!socket.readableEnded) queueMicrotask(() => receiver.close());
    });
  }

  #receive(bytes: Uint8Array): void {
    const socket = this.#socket, receiver = this.#receiver;
    if (this.#flow === "asked") this.#flow = "answered";
    else {
      this.#flow = "paused";
      // On Deno 2.5, a socket's own `pause()` corrupts what is read after it.
      if ("Deno" in globalThis) Reflect.set(socket, "readableFlowing", false);
      else socket.pause();
      handleUnderDenoTls(socket)?.readStop();
    }
    // The connection is still waiting to be served.
    if (receiver === null) socket.unshift(bytes);
    else if (!isBytes(bytes)) receiver.close(new TypeError("A connection must give bytes"));
    else if (this.#isPlain) receiver.receive(bytes);
    else {
      // A stream in memory can answer during a write, when its reader is not ready for that.
      const copy = new Uint8Array(bytes);
      queueMicrotask(() => receiver.receive(copy));
    }
  }
}

const IS_BUN_1_3 = (globalThis as { Bun?: { version: string } }).Bun?.version.startsWith("1.3.");

/**
 * Tells the peer that no more will be sent. On Bun 1.3, `end()` or `destroy()` leaves a TLS socket
 * open until the peer answers, which it may never do. After its handle's `shutdown()`, they do not.
 */
function endOutput(socket: NetSocket, done?: () => void): void {
  if (!IS_BUN_1_3 || !socket.encrypted) return void socket.end(done);
  socket._handle?.shutdown();
  done?.();
}

/** On Deno 2.9, a TLS socket reads on without bound unless the socket or stream under it is stopped. */
function handleUnderDenoTls({ _handle: handle }: NetSocket): NetHandle | undefined {
  return handle?._attachNativeHandle ? handle._nativeTcpHandle ?? handle._parent : undefined;
}
