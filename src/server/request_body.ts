/**
 * The owner of one request's body: it moves the parser on when the handler reads, and past whatever
 * the handler leaves. What is at hand is passed on at once, with no promise.
 */
import { Body, type BodyOwner, type Piece as Data } from "../core/body.ts";
import { GrowableBuffer } from "../core/growable_buffer.ts";
import { Fields } from "../http/fields.ts";
import { type Piece, spentStream } from "../sockets/byte_stream.ts";
import { extensionsError, timeoutError, valueError } from "./errors.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Config } from "./options.ts";
import { PATIENCE_MS } from "./preview.ts";
import type { ExchangeState } from "./states.ts";
import { PIECE_SIZE, type Socket } from "../sockets/socket.ts";

/** Smaller chunks that arrive together are joined: a stream's reader may keep every piece. */
const SMALL_CHUNK = 1024;

/**
 * A client may also send each byte by itself. Keeping a piece costs about this many bytes, and once
 * the pieces have cost much more than they hold, we pause to let the next ones pile up.
 */
const PIECE_COST = 256;
const MOST_WASTE = 1024 * PIECE_COST;
const PAUSE_MS = 20;

const TOO_LATE = "The response has been sent, so the request's body can no longer be read";

/** What a request without a body reads as. */
export function emptyBody(): Body {
  const body = new Body({ noun: "a request", valueLimit: 0, pull: () => {}, valueError });
  body.end();
  return body;
}

/** What a body needs of its exchange's responder. */
interface Responder {
  readonly state: ExchangeState;
  sendContinue(): void;
}

export class RequestBody implements BodyOwner {
  readonly noun = "a request";
  readonly hasByteStream = true;
  readonly valueLimit: number;
  readonly content: Body;
  /** Why the body cannot be read to its end: the client's fault, or its leaving. */
  failure: Error | null = null;

  readonly #socket: Socket;
  readonly #responder: Responder;
  readonly #state: ExchangeState;
  readonly #config: Config;
  #trailers: Fields | null = null;
  #stream: ReadableStream<Piece> | null = null;
  #smallChunks: GrowableBuffer | null = null;
  /** What the pieces so far would cost to keep, less the bytes that they hold. */
  #waste = 0;
  /** The wait for input that is under way, which a reader and `drain()` may share. */
  #waiting: Promise<void> | null = null;
  /** Where `limits.drain` runs out, once draining has begun. */
  #drainEnd = Infinity;
  /** Where the next chunk would begin if no line so far had held more than its size. */
  #plainOffset = -1;

  constructor(socket: Socket, responder: Responder, config: Config) {
    const { parser } = socket;
    this.#socket = socket;
    this.#responder = responder;
    this.#state = responder.state;
    this.#config = config;
    this.valueLimit = config.value;
    this.content = new Body(this, parser.chunked ? Infinity : parser.remaining);
  }

  get trailers(): Fields {
    return this.#trailers ??= new Fields();
  }

  /** Asking for it says that the body may yet be read. */
  get stream(): ReadableStream<Piece> {
    this.want();
    return this.offeredStream;
  }

  /**
   * The same, for a `Request` that must have it before the handler asks. Once the body is read in
   * another way, the stream looks used, so that `request.bodyUsed` is true.
   */
  get offeredStream(): ReadableStream<Piece> {
    return this.#stream ??= this.content.isTaken ? spentStream() : this.content.stream;
  }

  /** For a `Request`, which only `limits.body` bounds. `null` if it has to read the stream. */
  readAll(): Promise<Piece> | null {
    return this.#stream === null && !this.content.isTaken ? this.content.bytes(Infinity) : null;
  }

  /** For a `Request`: all of a sized body that has come and is untouched, as a view. Else `null`. */
  takeArrived(): Uint8Array | null {
    const { content } = this, { parser, ahead } = this.#socket;
    const isUntouched = this.#state.isBodyOpen && this.#stream === null && !content.isTaken &&
      !this.#state.owesContinue && parser.remaining === content.length;
    // The parser is on the blank line that ends the head.
    if (!isUntouched || ahead - "\r\n".length < content.length) return null;
    parser.next();
    let bytes = parser.data();
    if (parser.remaining > 0) {
      const whole = new GrowableBuffer(content.length);
      for (whole.append(bytes); parser.remaining > 0; whole.append(parser.data())) parser.next();
      bytes = whole.take();
    }
    parser.next();
    this.#complete();
    // This rules out the other ways to read it.
    content.chunks();
    return bytes;
  }

  /** Says that the handler may read it, even after its response has begun. */
  want(): void {
    if (this.#state.isBodyOpen) this.#state.moveRequest("want");
  }

  /** Whether a final head would now put the body out of reach, with no 100 Continue or by draining. */
  get isAtStake(): boolean {
    const state = this.#state;
    if (state.request !== "open" || this.content.isTaken) return false;
    return state.owesContinue ? this.#config.autoContinue : this.#socket.parser.chunked;
  }

  get isBeingRead(): boolean {
    const { content } = this;
    // A client that has had no 100 Continue sends nothing for a reader that has yet to begin.
    return this.#state.owesContinue ? content.isHungry : content.hasSink && content.isTaken;
  }

  pull(): void {
    while (this.#state.isBodyOpen && this.content.isHungry) {
      if (!this.#step()) return void this.#wait();
    }
  }

  /** The stream takes away a piece's buffer. That spares a copy if nothing else is in it. */
  keep({ bytes, dataStart, dataEnd }: Data): Piece {
    const data = bytes.subarray(dataStart, dataEnd) as Piece;
    // At the end of the data, the parser may look at its chunk again.
    const isSpare = data.length === data.buffer.byteLength && this.#socket.parser.remaining > 0;
    return isSpare ? new Uint8Array(data.buffer) : new Uint8Array(data);
  }

  valueError(most: number, offset: number): Error {
    return this.#fail(valueError(most, offset));
  }

  /**
   * Called just before the final head: whether the connection can be kept, as the head must say.
   * A streamed response may yet read the body, and then this is the last moment for 100 Continue.
   */
  prepareForReply(isStreamed: boolean, mayKeepAlive: boolean): boolean | Promise<boolean> {
    if (!this.#state.isBodyOpen) return this.#isComplete;
    const mayBeRead = isStreamed && this.#mayBeRead;
    if (mayBeRead) this.#sendContinue();
    if (!mayKeepAlive || this.#state.owesContinue) return false;
    if (mayBeRead) return true;
    const { chunked, remaining } = this.#socket.parser;
    return remaining <= this.#config.drain && (!chunked || this.#endsSoon());
  }

  /**
   * Reads on to the end, unless that is too slow. A reader gets the pieces up to `limits.drain`,
   * and there it stops, unless the client has been promised that the connection stays open.
   */
  async drain(isPromised: boolean): Promise<void> {
    const socket = this.#socket, { drain, sweeps, sweepMs } = this.#config;
    const lastMoment = performance.now() + sweeps.body * sweepMs;
    this.#drainEnd = Math.min(this.#drainEnd, socket.received + drain);
    if (!this.#mayBeRead) this.content.abandon(TOO_LATE);
    while (this.#state.isBodyOpen) {
      if (socket.parser.offset > this.#drainEnd) {
        if (!isPromised) return;
        this.#dropReader();
      }
      if (this.#step()) continue;
      if (performance.now() >= lastMoment) return;
      await this.#wait();
    }
  }

  /** Ends the handler's right to read. */
  close(): void {
    if (this.#state.isBodyOpen) this.#state.moveRequest("drop");
    this.#dropReader();
  }

  get #isComplete(): boolean {
    return this.#state.request === "complete";
  }

  get #mayBeRead(): boolean {
    const { content } = this;
    return content.isTaken ? content.hasSink : this.#state.request === "wanted";
  }

  /** Once the response has begun, the client may be waiting for an answer to each piece. */
  get #isTrickling(): boolean {
    return this.#waste > MOST_WASTE && this.#state.response === "pending";
  }

  /** Only reading tells how much is left of a chunked body. */
  #endsSoon(): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(this.#isComplete), PATIENCE_MS);
      this.drain(false).then(() => {
        clearTimeout(timer);
        resolve(this.#isComplete);
      });
    });
  }

  #fail(error: Error): Error {
    if (this.#state.isBodyOpen) this.#state.moveRequest("fail");
    return this.failure = error;
  }

  #dropReader(): void {
    if (this.#socket.isClosed && this.content.hasSink) this.content.fail(goneError());
    else this.content.abandon(TOO_LATE);
  }

  #sendContinue(): void {
    if (this.#config.autoContinue) this.#responder.sendContinue();
  }

  #wait(): Promise<void> {
    const socket = this.#socket;
    // A chunk's line does not put off the deadline, as its data does.
    if (socket.readDeadline === 0) socket.setReadDeadline(this.#config.sweeps.body);
    return this.#waiting ??= (this.#isTrickling ? this.#waitForMany() : socket.wait()).then(() => {
      this.#waiting = null;
      this.pull();
      if (this.#state.isBodyOpen && this.#waiting === null) socket.watch();
    });
  }

  async #waitForMany(): Promise<void> {
    await this.#socket.wait();
    this.#socket.watch();
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }

  /** Passes on one piece, the end or a failure. Returns false if that takes more input. */
  #step(): boolean {
    const socket = this.#socket;
    this.#sendContinue();
    try {
      if (!this.#readPiece() && !this.#passSmallChunks()) {
        if (socket.hasTimedOut) throw timeoutError("body", socket.received);
        return false;
      }
    } catch (error) {
      this.#passSmallChunks();
      this.content.fail(this.#fail(socket.isClosed ? goneError() : error as Error));
    }
    socket.setReadDeadline(0);
    socket.watch();
    return true;
  }

  #readPiece(): boolean {
    const { parser } = this.#socket;
    for (let token; (token = parser.next()) !== null;) {
      if (token === "data" && this.#passData()) return true;
      if (token === "message-end") return this.#complete();
      if (token === "chunk") this.#checkExtensions();
      if (token === "trailer") this.trailers.append(parser.name(), parser.value());
    }
    return false;
  }

  /** Returns false if the data is held, to be joined with what follows. */
  #passData(): boolean {
    const { parser } = this.#socket, { content } = this;
    const { chunked, dataStart, dataEnd } = parser;
    // A client that sends has stopped waiting (RFC 9110 §10.1.1).
    this.#state.owesContinue = false;
    const isSmall = (chunked || this.#isTrickling) && dataEnd - dataStart < SMALL_CHUNK;
    if (this.#smallChunks !== null || isSmall && content.hasSink && !content.isGathering) {
      const joined = this.#smallChunks ??= new GrowableBuffer();
      joined.append(parser.bytes, dataStart, dataEnd);
      return (!isSmall || joined.length >= PIECE_SIZE) && this.#passSmallChunks();
    }
    const isLast = !chunked && parser.remaining === 0;
    this.#write(parser);
    // A handler that counts the bytes never asks again.
    if (isLast && this.failure === null && parser.next() === "message-end") this.#complete();
    return true;
  }

  /** Returns whether there were any. */
  #passSmallChunks(): boolean {
    const bytes = this.#smallChunks?.take();
    if (bytes === undefined) return false;
    this.#smallChunks = null;
    const { offset } = this.#socket.parser;
    this.#write({ bytes, dataStart: 0, dataEnd: bytes.length, offset });
    return true;
  }

  #write(piece: Data): void {
    const { content } = this;
    if (content.hasSink && !content.isGathering) {
      this.#waste += PIECE_COST - (piece.dataEnd - piece.dataStart);
    }
    content.write(piece);
  }

  /** RFC 9112 §7.1.1. Leading zeros and padding count too, since they waste as much. */
  #checkExtensions(): void {
    const { offset, chunkSize } = this.#socket.parser, { extensions } = this.#config;
    if (this.#plainOffset < 0) this.#plainOffset = offset;
    if (offset - this.#plainOffset > extensions) throw extensionsError(extensions, offset);
    this.#plainOffset += chunkSize.toString(16).length + chunkSize + 2 * "\r\n".length;
  }

  #complete(): true {
    this.#passSmallChunks();
    if (this.#state.isBodyOpen) this.#state.moveRequest("end");
    this.content.end();
    return true;
  }
}
