/** The client's end of one connection: round trips in turn, and the watch that is kept between. */
import type { StreamedMessage } from "../http/messages/streamed_message.ts";
import { type ResponseHead, ResponseParser } from "../http/parsing/parser.ts";
import { SendBuffer } from "../http/writing/send_buffer.ts";
import { type Connection, openSocket } from "../sockets/connection.ts";
import { discardBody } from "../sockets/outgoing.ts";
import { holdByTimer } from "../sockets/runtime.ts";
import type { Socket } from "../sockets/socket.ts";
import { openTunnel, type Tunnel } from "../sockets/tunnel.ts";
import { misuseError, unsentError } from "./errors.ts";
import {
  checkSendOptions,
  type ClientOptions,
  type Config,
  readConfig,
  type SendOptions,
} from "./options.ts";
import { afterPoll } from "./poll.ts";
import { type ClientRequest, encodeRequest } from "./request.ts";
import { RoundTrip } from "./round_trip.ts";
import { connectionMachine, type Outcome } from "./state.ts";

/** Sends HTTP/1 requests, one at a time, over a connection that the caller has opened. */
export class ClientConnection implements Disposable {
  readonly #config: Config;
  readonly #socket: Socket<ResponseParser>;
  readonly #machine = connectionMachine();
  readonly #sweeper: ReturnType<typeof setInterval>;
  /** Holds a request until it may be written. The socket's own buffer can be sent at any time. */
  readonly #encoded = new SendBuffer();
  #trip: RoundTrip | null = null;
  /** The body of the last request, if it was streamed: it may not quite have let go of the socket. */
  #lastUpload: Promise<void> | null = null;

  /** Takes `connection` over. A Node socket may still be connecting. */
  constructor(connection: Connection, options: ClientOptions = {}) {
    const { parser, sweeps, sweepMs } = this.#config = readConfig(options);
    const socket = this.#socket = openSocket(connection, new ResponseParser(parser), sweeps.send);
    this.#sweeper = setInterval(() => socket.sweep(), sweepMs);
    socket.onInput = () => this.#onInput();
    socket.watch();
    this.#rest();
  }

  /**
   * Whether it can take a request: both of the last messages are complete, both sides keep alive,
   * and nothing more has come.
   */
  get isReusable(): boolean {
    return this.#machine.state === "idle" && !this.#socket.isDoneSending;
  }

  /**
   * Gives the final response as soon as its head has come. Read or cancel its body before the next
   * request. The upstream's fault is a `ParseError`, whose `responseBegan` bears on a retry.
   */
  send(request: ClientRequest, options: SendOptions = {}): Promise<ResponseHead & StreamedMessage> {
    try {
      checkSendOptions(options);
      return this.#begin(request, options).response;
    } catch (error) {
      discardBody(request?.body, error);
      return Promise.reject(error);
    }
  }

  /**
   * After a 101, or a 2xx to CONNECT, gives the connection as streams. The readable side starts with
   * the bytes that came after the response. It closes when both directions are over.
   */
  takeOver(): Tunnel {
    if (!this.#machine.move("takeOver")) {
      throw new TypeError("takeOver() can be called once, after a 101 or a 2xx to CONNECT");
    }
    return openTunnel(this.#socket);
  }

  /** Closes the connection at once, and fails whatever is under way. It may be called again. */
  close(): void {
    this.#machine.move("close");
    this.#trip?.interrupt();
    this.#socket.close();
  }

  /** Calls `close()`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  #begin(request: ClientRequest, options: SendOptions): RoundTrip {
    const socket = this.#socket, config = this.#config, encoded = this.#encoded;
    const { state } = this.#machine;
    if (state === "ended") throw unsentError(socket);
    if (state !== "idle") throw misuseError(state);
    encoded.clear();
    const outgoing = encodeRequest(encoded, request, config.dialect);
    const trip = this.#trip = new RoundTrip(socket, config, outgoing, options, this.#onTripOver);
    this.#machine.move("send");
    socket.setReadDeadline(0);
    // A connection in memory does not keep the process alive, but a request's timeouts must.
    holdByTimer(this.#sweeper, true);
    // Bytes that have arrived but are still unread would pass for the answer.
    (this.#lastUpload?.then(afterPoll) ?? afterPoll()).then(() => trip.start(encoded));
    return trip;
  }

  readonly #onTripOver = (outcome: Outcome): void => {
    this.#lastUpload = this.#trip!.upload.streaming;
    this.#trip = null;
    this.#machine.move(outcome);
    if (outcome === "end") this.#socket.close();
    else this.#rest();
  };

  #rest(): void {
    this.#socket.setReadDeadline(this.#config.sweeps.idle);
    holdByTimer(this.#sweeper, false);
  }

  #onInput(): void {
    const socket = this.#socket;
    if (socket.isClosed) clearInterval(this.#sweeper);
    if (this.#trip !== null) this.#trip.onInput();
    // Between requests, any news is the end. After a switch, only the timeout is.
    else if (this.#machine.move("end") || socket.hasTimedOut) socket.close();
  }
}
