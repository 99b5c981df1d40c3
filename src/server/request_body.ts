/** The body of one request: read on demand, and read past if the handler leaves it. */
import { Fields } from "../http/fields.ts";
import { extensionsError, timeoutError } from "./errors.ts";
import type { Config } from "./options.ts";
import type { Responder } from "./responder.ts";
import { goneError, type Socket } from "./socket.ts";

type Piece = Uint8Array<ArrayBuffer>;

export class RequestBody {
  readonly trailers: Fields = new Fields();
  isComplete = false;
  /** Why the body cannot be read to its end: the client's fault, or its leaving. */
  failure: Error | null = null;

  readonly #socket: Socket;
  readonly #responder: Responder;
  readonly #config: Config;
  #owesContinue: boolean;
  #stream: ReadableStream<Piece> | null = null;
  /** Null while nobody wants the pieces. */
  #controller: ReadableStreamDefaultController<Piece> | null = null;
  #stepping: Promise<void> | null = null;
  /** Pieces have been thrown away, so a stream that is made now would have a gap. */
  #hasGap = false;
  #isClosed = false;
  /** Where the next chunk would begin if no line so far had held more than its size. */
  #plainOffset = -1;

  constructor(socket: Socket, responder: Responder, config: Config) {
    this.#socket = socket;
    this.#responder = responder;
    this.#config = config;
    this.#owesContinue = socket.parser.expectsContinue;
  }

  get stream(): ReadableStream<Piece> {
    return this.#stream ??= new ReadableStream<Piece>({
      start: (controller) => {
        if (this.#hasGap || this.#isClosed) controller.error(tooLate());
        else this.#controller = controller;
      },
      pull: () => this.#step(),
      cancel: () => void (this.#controller = null),
    }, { highWaterMark: 0 });
  }

  get isBeingRead(): boolean {
    return this.#controller !== null && this.#stream!.locked;
  }

  /**
   * Called just before the final head: whether the connection is likely to be usable afterwards.
   * A streamed response may yet read the body, and then this is the last moment for 100 Continue.
   */
  prepareForReply(isStreamed: boolean): boolean {
    if (this.isComplete) return true;
    if (this.failure !== null) return false;
    if (isStreamed && this.#controller !== null) {
      this.#sendContinue();
      return true;
    }
    return !this.#owesContinue && this.#socket.parser.remaining <= this.#config.drain;
  }

  /** Reads on to the end, unless that is too far or too slow. A reader still gets the pieces. */
  async drain(): Promise<void> {
    const socket = this.#socket, { drain, sweeps, sweepMs } = this.#config;
    const lastOffset = socket.received + drain;
    const lastMoment = performance.now() + sweeps.body * sweepMs;
    if (this.#stream === null) this.#hasGap = true;
    while (!this.isComplete && this.failure === null) {
      if (socket.parser.offset > lastOffset || performance.now() > lastMoment) return;
      await this.#step();
    }
  }

  /** Ends the handler's right to read. */
  close(): void {
    this.#isClosed = true;
    this.#controller?.error(this.#socket.isClosed ? goneError() : tooLate());
    this.#controller = null;
  }

  #sendContinue(): void {
    if (!this.#owesContinue) return;
    this.#owesContinue = false;
    if (!this.#responder.hasBegun) this.#responder.inform({ status: 100 });
  }

  /** The stream and `drain()` may both ask for the next piece. */
  #step(): Promise<void> {
    return this.#stepping ??= this.#advance().catch((error) => {
      this.failure = error;
      this.#controller?.error(error);
      this.#controller = null;
    }).finally(() => this.#stepping = null);
  }

  async #advance(): Promise<void> {
    const socket = this.#socket, { parser } = socket;
    this.#sendContinue();
    socket.setReadDeadline(this.#config.sweeps.body);
    try {
      for (;;) {
        if (socket.isClosed || this.#isClosed) throw goneError();
        const token = parser.next();
        if (token === "data") return this.#deliver();
        if (token === "message-end") return this.#complete();
        if (token === "chunk") this.#checkExtensions();
        if (token === "trailer") this.trailers.append(parser.name(), parser.value());
        if (token !== null) continue;
        if (socket.hasTimedOut) throw timeoutError("body", socket.received);
        await socket.wait();
      }
    } finally {
      if (!this.#isClosed) {
        socket.setReadDeadline(0);
        socket.watch();
      }
    }
  }

  /** RFC 9112 §7.1.1. Leading zeros and padding count too, since they waste as much. */
  #checkExtensions(): void {
    const { offset, chunkSize } = this.#socket.parser, { extensions } = this.#config;
    if (this.#plainOffset < 0) this.#plainOffset = offset;
    if (offset - this.#plainOffset > extensions) throw extensionsError(extensions, offset);
    this.#plainOffset += chunkSize.toString(16).length + chunkSize + 2 * "\r\n".length;
  }

  #deliver(): void {
    const { parser } = this.#socket;
    const isLast = !parser.chunked && parser.remaining === 0;
    this.#controller?.enqueue(parser.data().slice());
    // A handler that counts the bytes never asks again.
    if (isLast && parser.next() === "message-end") this.#complete();
  }

  #complete(): void {
    this.isComplete = true;
    this.#controller?.close();
    this.#controller = null;
  }
}

function tooLate(): TypeError {
  return new TypeError("The response has been sent, so the request's body can no longer be read");
}
