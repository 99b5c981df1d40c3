/**
 * A connection's bytes: reads go to a parser, and writes come from one buffer. No call rejects;
 * the getters say what has become of the peer.
 *
 * A read cannot be called off, so at most one is under way and whoever wants bytes waits for it.
 */
import type { RequestParser, ResponseParser } from "../http/parsing/parser.ts";
import { SendBuffer } from "../http/writing/send_buffer.ts";
import { Pace } from "./pace.ts";
import type { Receiver, Transport } from "./types.ts";

/** The most that is written or read ahead in one go. */
export const PIECE_SIZE = 64 * 1024;

/** Each read that waits in the parser costs some memory, however few its bytes. */
const MOST_READS_AHEAD = 1024;

/** For `pace`, a step is a read, a write, or this many bytes that have been read. */
const BYTES_IN_A_STEP = 8 * 1024;

const enum Input {
  Unasked,
  Asked,
  /** No more bytes will come. The peer may still be reading. */
  Ended,
  /** The connection closed before the peer had ended. */
  Cut,
}

const enum Output {
  Open,
  /** Nothing more may be added to `out`, but what is in it is still sent. */
  Stopped,
  /** A write has failed, and reading goes on. */
  Failed,
  /** The connection is closed, in both directions. */
  Closed,
}

type HttpParser = RequestParser | ResponseParser;

export class Socket<Parser extends HttpParser = HttpParser> implements Receiver {
  readonly transport: Transport;
  readonly parser: Parser;
  readonly out: SendBuffer = new SendBuffer();
  readonly pace: Pace = new Pace();
  /** How many bytes have been read. It starts as a double, which it may grow to need. */
  received = -0;
  /** Sweeps until `hasTimedOut`, or 0 for no deadline. */
  readDeadline = 0;
  /** Sweeps until the socket is closed for want of progress in sending, or 0 for no deadline. */
  sendDeadline = 0;
  hasTimedOut = false;
  /** The first error of the transport, or a `TimeoutError` if `sendDeadline` ran out. */
  failure: unknown = undefined;
  /** Called after bytes have come, at their end, at the read deadline, and on closing. */
  onInput: (() => void) | null = null;
  /** Called when `isDoneSending` turns true. It belongs to `sendBody`. */
  onDoneSending: (() => void) | null = null;

  readonly #sendSweeps: number;
  #input = Input.Unasked;
  #output = Output.Open;
  #afterFailedWrite = Output.Closed;
  #isWatching = false;
  /** How many reads have come since the parser last ran out of input. */
  #readsAhead = 0;
  /** Where bytes go once the parser has no more say. */
  #sink: ((bytes: Uint8Array) => void) | null = null;
  #waiting: Promise<void> | null = null;
  #wake: (() => void) | null = null;
  /** How much of `out` the transport has taken. `sendEarly()` puts it ahead of `out`. */
  #sent = 0;
  #flushing: Promise<void> | undefined = undefined;

  /** `sendSweeps` is how long one write may take. */
  constructor(transport: Transport, parser: Parser, sendSweeps: number) {
    this.transport = transport;
    this.parser = parser;
    this.#sendSweeps = sendSweeps;
  }

  /** No more bytes will come. Unless `isClosed`, the peer may still be reading. */
  get hasEnded(): boolean {
    return this.#input >= Input.Ended;
  }

  /** Whether the peer may have had more to send. */
  get wasCut(): boolean {
    return this.#input === Input.Cut;
  }

  get isDoneSending(): boolean {
    return this.#output !== Output.Open;
  }

  get isClosed(): boolean {
    return this.#output === Output.Closed;
  }

  get isDiverted(): boolean {
    return this.#sink !== null;
  }

  /** How many bytes have been read since the start of the parser's token. */
  get ahead(): number {
    return this.received - this.parser.offset;
  }

  // Reading.

  setReadDeadline(sweeps: number): void {
    this.readDeadline = sweeps;
    this.hasTimedOut = false;
  }

  /** For a parser that has returned `null`. `onInput` hears what comes of it, never at once. */
  askForBytes(): void {
    this.#readsAhead = 0;
    this.#read();
  }

  /** Like `askForBytes()`, and settles on more bytes, their end, or the deadline. */
  wait(): Promise<void> {
    if (this.hasEnded) return Promise.resolve();
    this.askForBytes();
    return this.#waiting ??= new Promise(this.#keepWake);
  }

  /** Reads ahead within bounds until `unwatch()`, since only a read shows that the peer has gone. */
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

  /** From now on a failed write does not close the socket, since an answer may have come first. */
  readPastFailedWrite(): void {
    if (this.#afterFailedWrite === Output.Failed) return;
    this.#afterFailedWrite = Output.Failed;
    this.transport.readPastFailedWrite?.();
  }

  // Writing.

  /** Sends `out`, and whatever is added to it meanwhile. Gives a promise only if that takes time. */
  flush(): Promise<void> | undefined {
    if (this.#output >= Output.Failed) this.out.clear();
    return this.#flushing ?? this.#send(0);
  }

  /** Sends one more byte of `start`, with which the next thing to be put in `out` must begin. */
  sendEarly(start: string): void {
    if (this.isDoneSending || this.out.length > 0 || this.#sent >= start.length) return;
    const byte = Uint8Array.of(start.charCodeAt(this.#sent++));
    Promise.resolve(this.transport.write(byte)).catch(this.#giveUp);
  }

  /** Ends `sendBody`, and tells the peer nothing. */
  stopSending(): void {
    this.#endOutput(Output.Stopped);
  }

  /** Tells the peer that no more will be sent. */
  async closeWrite(): Promise<void> {
    if (this.isDoneSending) return;
    this.stopSending();
    await this.flush();
    if (this.#output === Output.Stopped) await this.transport.closeWrite();
  }

  // Both directions.

  close(failure?: unknown): void {
    if (this.isClosed) return;
    this.failure ??= failure;
    if (!this.hasEnded) this.#input = Input.Cut;
    this.#endOutput(Output.Closed);
    this.transport.close();
    this.parser.end();
    this.#notify();
  }

  /** Counts both deadlines down. The owner calls it at a steady rate. */
  sweep(): void {
    if (this.readDeadline > 0 && --this.readDeadline === 0) {
      this.hasTimedOut = true;
      this.#notify();
    }
    if (this.sendDeadline > 0 && --this.sendDeadline === 0) {
      this.close(new DOMException("The peer did not take the bytes in time", "TimeoutError"));
    }
  }

  // For the transport.

  receive(bytes: Uint8Array): void {
    if (this.hasEnded) return;
    this.#input = Input.Unasked;
    this.received += bytes.length;
    this.pace.add(bytes.length / BYTES_IN_A_STEP | 0);
    this.#readsAhead = Math.min(this.#readsAhead + 1, MOST_READS_AHEAD);
    if (this.#sink === null) this.parser.feed(bytes);
    else this.#sink(bytes);
    if (this.#isWatching && this.#wake === null) this.watch();
    this.#notify();
  }

  receiveEnd(): void {
    if (this.hasEnded) return;
    this.#input = Input.Ended;
    this.parser.end();
    this.#notify();
  }

  #read(): void {
    if (this.#input !== Input.Unasked) return;
    this.#input = Input.Asked;
    const turn = this.pace.step();
    if (turn === undefined) this.transport.read(this);
    else turn.then(() => this.hasEnded || this.transport.read(this));
  }

  readonly #keepWake = (wake: () => void): void => {
    this.#wake = wake;
  };

  #notify(): void {
    const wake = this.#wake;
    this.#wake = this.#waiting = null;
    wake?.();
    this.onInput?.();
  }

  #endOutput(output: Output): void {
    const wasOpen = this.#output === Output.Open;
    if (output > this.#output) this.#output = output;
    if (wasOpen) this.onDoneSending?.();
  }

  /** Goes on with `out`, of which the transport has just taken `count` more bytes. */
  readonly #send = (count: number): Promise<void> | undefined => {
    const { out } = this;
    this.#sent += count;
    while (this.#sent < out.length && this.#output < Output.Failed) {
      const taken = this.transport.write(out.bytes.subarray(this.#sent, out.length));
      if (typeof taken !== "number") {
        this.sendDeadline = this.#sendSweeps;
        return this.#flushing = taken.then(this.#send, this.#giveUp);
      }
      this.#sent += taken;
    }
    this.#sent = Math.max(this.#sent - out.length, 0);
    this.sendDeadline = 0;
    this.#flushing = undefined;
    out.clear();
    return this.pace.step();
  };

  readonly #giveUp = (failure: unknown): void => {
    this.failure ??= failure;
    if (this.#afterFailedWrite === Output.Closed) this.close();
    else this.#endOutput(Output.Failed);
    this.#send(0);
  };
}
