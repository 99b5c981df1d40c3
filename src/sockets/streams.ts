/** A connection that is a pair of web streams. Bytes are copied, since either end may keep them. */
import { checkBytes } from "../core/bytes.ts";
import type { Addr, Receiver, Transport } from "./types.ts";

export interface StreamPair {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
  readonly remoteAddr?: Addr;
}

export class StreamTransport implements Transport {
  remoteAddr: Addr;
  readonly isSecure = false;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  /** Fails the latest write, which a stream finishes only when its peer reads, even if aborted. */
  #failWrite: ((reason?: unknown) => void) | null = null;

  constructor({ readable, writable, remoteAddr }: StreamPair) {
    this.remoteAddr = remoteAddr ?? { transport: "tcp", hostname: "", port: 0 };
    this.#reader = readable.getReader();
    this.#writer = writable.getWriter();
  }

  read(receiver: Receiver): void {
    this.#nextBytes().then(
      (bytes) => bytes === null ? receiver.receiveEnd() : receiver.receive(bytes),
      (failure) => receiver.close(failure),
    );
  }

  write(bytes: Uint8Array): Promise<number> {
    return new Promise((resolve, reject) => {
      this.#failWrite = reject;
      this.#writer.write(new Uint8Array(bytes)).then(() => resolve(bytes.length), reject);
    });
  }

  closeWrite(): Promise<void> {
    return new Promise((resolve) => {
      const end = this.#failWrite = () => resolve();
      this.#writer.close().then(end, end);
    });
  }

  close(): void {
    this.#failWrite?.();
    this.#reader.cancel().catch(() => {});
    // Aborting would erase what the peer has been sent but has yet to read.
    this.#writer.close().catch(() => {});
  }

  holdProcess(): void {}

  async #nextBytes(): Promise<Uint8Array | null> {
    const { done, value } = await this.#reader.read();
    if (done) return null;
    checkBytes("What a connection gives", value);
    return new Uint8Array(value);
  }
}
