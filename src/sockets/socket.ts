/**
 * A connection's bytes: reads go to a parser, and writes come from one buffer. No call rejects;
 * the flags say what has become of the peer.
 *
 * A read cannot be called off, so at most one is under way and whoever wants bytes waits for it.
 */
import type { RequestParser } from "../http/parsing/parser.ts";
import { SendBuffer } from "../http/writing/send_buffer.ts";
import type { Receiver, Transport } from "./types.ts";

/** The most that is written or read ahead in one go. */
export const PIECE_SIZE = 64 * 1024;

/** Each read that waits in the parser costs some memory, however few its bytes. */
const MOST_READS_AHEAD = 1024;

export class Socket implements Receiver {
  readonly transport: Transport;
  readonly parser: RequestParser;
  readonly out: SendBuffer = new SendBuffer();
  /** How many bytes have been read. It starts as a double, which it may grow to need. */
  received = -0;
  /** No more bytes will come. The peer may still be reading. */
  hasEnded = false;
  isDoneSending = false;
  isClosed = false;
  /** Sweeps until `wait()` gives up, or 0 for no deadline. */
  readDeadline = 0;
  /** Sweeps until the socket is closed for want of progress in sending, or 0 for no deadline. */
  sendDeadline = 0;
  hasTimedOut = false;
  /** Called when the peer has ended, and when the socket is closed. */
  onLoss: (() => void) | null = null;

  readonly #sendSweeps: number;
  #isReading = false;
  #isWatching = false;
  /** How many reads have come since the parser last ran out of input. */
  #readsAhead = 0;
  /** Where bytes go once the parser has no more say. */
  #sink: ((bytes: Uint8Array) => void) | null = null;
  #waiting: Promise<void> | null = null;
  #wake: (() => void) | null = null;
  /** How much of `out` the transport has taken. */
  #sent = 0;
  #flushing: Promise<void> | undefined = undefined;

  constructor(transport: Transport, parser: RequestParser, sendSweeps: number) {
    this.transport = transport;
    this.#sendSweeps = sendSweeps;
    this.parser = parser;
  }

  /** How many bytes have been read since the start of the parser's token. */
  get ahead(): number {
    return this.received - this.parser.offset;
  }

  get isDiverted(): boolean {
    return this.#sink !== null;
  }

  setReadDeadline(sweeps: number): void {
    this.readDeadline = sweeps;
    this.hasTimedOut = false;
  }

  /** For a parser that has returned `null`: settles on more bytes, their end, or the deadline. */
  wait(): Promise<void> {
    if (this.hasEnded) return Promise.resolve();
    this.#readsAhead = 0;
    this.#read();
    return this.#waiting ??= new Promise(this.#keepWake);
  }

  /** Reads ahead while a handler works, since only a read shows that the peer has gone. */
  watch(): void {
    if (this.isDiverted) return;
    this.#isWatching = true;
    if (this.ahead < PIECE_SIZE && this.#readsAhead < MOST_READS_AHEAD) this.#read();
  }

  unwatch(): void {
    this.#isWatching = false;
  }

  /** From now on bytes go to `sink`, and not to the parser. */
  divert(sink: (bytes: Uint8Array) => void): void {
    this.#sink = sink;
    this.#isWatching = false;
  }

  /** Sends `out`, and whatever is added to it meanwhile. Gives a promise only if that takes time. */
  flush(): Promise<void> | undefined {
    if (this.isClosed) this.out.clear();
    return this.#flushing ?? this.#send(0);
  }

  /** Tells the peer that no more will be sent. */
  async closeWrite(): Promise<void> {
    if (this.isDoneSending) return;
    this.isDoneSending = true;
    await this.flush();
    if (!this.isClosed) await this.transport.closeWrite();
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = this.isDoneSending = true;
    this.transport.close();
    this.#end();
  }

  sweep(): void {
    if (this.readDeadline > 0 && --this.readDeadline === 0) {
      this.hasTimedOut = true;
      this.#notify();
    }
    if (this.sendDeadline > 0 && --this.sendDeadline === 0) this.close();
  }

  receive(bytes: Uint8Array): void {
    this.#isReading = false;
    if (this.hasEnded) return;
    this.received += bytes.length;
    this.#readsAhead = Math.min(this.#readsAhead + 1, MOST_READS_AHEAD);
    if (this.#sink === null) this.parser.feed(bytes);
    else this.#sink(bytes);
    if (this.#isWatching && this.#wake === null) this.watch();
    this.#notify();
  }

  receiveEnd(): void {
    if (!this.hasEnded) this.#end();
  }

  #read(): void {
    if (this.#isReading || this.hasEnded) return;
    this.#isReading = true;
    this.transport.read(this);
  }

  #end(): void {
    this.hasEnded = true;
    this.parser.end();
    this.#notify();
    this.onLoss?.();
  }

  readonly #keepWake = (wake: () => void): void => {
    this.#wake = wake;
  };

  #notify(): void {
    const wake = this.#wake;
    this.#wake = this.#waiting = null;
    wake?.();
  }

  /** Goes on with `out`, of which the transport has just taken `count` more bytes. */
  readonly #send = (count: number): Promise<void> | undefined => {
    const { out } = this;
    this.#sent += count;
    while (this.#sent < out.length && !this.isClosed) {
      const taken = this.transport.write(out.bytes.subarray(this.#sent, out.length));
      if (typeof taken !== "number") {
        this.sendDeadline = this.#sendSweeps;
        return this.#flushing = taken.then(this.#send, this.#giveUp);
      }
      this.#sent += taken;
    }
    this.#sent = this.sendDeadline = 0;
    this.#flushing = undefined;
    out.clear();
  };

  readonly #giveUp = (): void => {
    this.close();
    this.#send(0);
  };
}
