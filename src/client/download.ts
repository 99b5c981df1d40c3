/**
 * Reads one response, and moves `state.response`. It owns the body, so the parser goes on only as
 * the caller reads. What is at hand is passed on at once, with no promise.
 */
import { Body, type BodyOwner } from "../core/body.ts";
import type { ParseError } from "../core/error.ts";
import { interimsError, valueError } from "../http/messages/options.ts";
import { Message, NO_READER, type StreamedMessage } from "../http/messages/streamed_message.ts";
import type { ResponseHead, ResponseParser } from "../http/parsing/parser.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Socket } from "../sockets/socket.ts";
import { isSendTimeout, lossError, timeoutError, upgradeError } from "./errors.ts";
import type { Config } from "./options.ts";
import type { EncodedRequest } from "./request.ts";
import type { TripState } from "./state.ts";

export type ClientResponse = ResponseHead & StreamedMessage;

export interface DownloadListener {
  onInterim(head: ResponseHead): void;
  onResponse(response: ClientResponse): void;
  /** Called after each `advance()` that did not fail. */
  settle(): void;
  fail(error: unknown): void;
}

export class Download implements BodyOwner {
  readonly noun = NO_READER.noun;
  readonly valueLimit: number;
  /** The final response, once its head has come. */
  response: ClientResponse | null = null;
  readonly #socket: Socket<ResponseParser>;
  readonly #state: TripState;
  readonly #request: EncodedRequest;
  readonly #config: Config;
  readonly #listener: DownloadListener;
  /** Where the response begins in the connection's input. */
  readonly #start: number;
  #body: Body | null = null;
  /** Noted when the input ends, since we may close the socket before the body has been read. */
  #inputEnd: "orderly" | "lost" | null = null;

  constructor(
    socket: Socket<ResponseParser>,
    state: TripState,
    request: EncodedRequest,
    config: Config,
    listener: DownloadListener,
  ) {
    this.valueLimit = config.value;
    this.#socket = socket;
    this.#state = state;
    this.#request = request;
    this.#config = config;
    this.#listener = listener;
    this.#start = socket.received;
    socket.parser.expect(request.method);
  }

  /** Takes all that the input allows and the caller wants, and asks for more if that is too little. */
  advance(): void {
    const socket = this.#socket, { response } = this.#state;
    if (socket.hasEnded) {
      this.#inputEnd ??= socket.isClosed || socket.failure !== undefined ? "lost" : "orderly";
    }
    try {
      while (response.state === "head" && this.#readHead());
      while (response.state === "body" && this.#body!.isHungry && this.#readBody());
    } catch (error) {
      const isLoss = this.#inputEnd === "lost" && (error as ParseError).code === "cut-short";
      return this.#listener.fail(this.withProgress(isLoss ? lossError(socket) : error as Error));
    }
    this.#listener.settle();
  }

  /** Adds to one of our own errors what the caller needs to judge a retry. */
  withProgress(error: Error): Error {
    const isAsked = this.#state.request.state !== "queued";
    return Object.assign(error, { responseBegan: isAsked && this.#socket.received > this.#start });
  }

  failBody(error: unknown): void {
    this.#releaseBody()?.fail(error);
  }

  // For the body.

  pull(): void {
    this.advance();
  }

  /** The rest is passed over if it has all come. Otherwise only closing can stop it. */
  cancel(): void {
    try {
      for (let token; (token = this.#socket.parser.next()) !== null;) {
        if (token !== "message-end") continue;
        this.#finish();
        return this.#listener.settle();
      }
    } catch {
      // Nobody is left to hear of a fault in the rest.
    }
    this.#listener.fail(goneError());
  }

  valueError(most: number, offset: number): Error {
    return this.withProgress(valueError(most, offset, this.valueLimit, 502));
  }

  /** Takes one head. False if that takes more input. */
  #readHead(): boolean {
    const socket = this.#socket, { parser } = socket, head = parser.nextHead();
    if (head === null) {
      if (socket.hasEnded) throw lossError(socket);
      if (socket.hasTimedOut) throw timeoutError("head", socket.received);
      socket.askForBytes();
      return false;
    }
    if (!parser.interim) return this.#begin(head), true;
    // Its "message-end" lies just after it.
    parser.next();
    const { interims } = this.#config;
    if (parser.offset - this.#start > interims) throw interimsError(interims, parser.offset);
    this.#listener.onInterim(head);
    return true;
  }

  #begin(head: ResponseHead): void {
    const socket = this.#socket, { parser } = socket, { upgrade } = parser;
    if (upgrade && !this.#request.offersUpgrade) throw upgradeError(parser.offset);
    socket.setReadDeadline(0);
    const length = parser.chunked ? Infinity : parser.remaining;
    const body = this.#body = length > 0 ? new Body(this, length) : null;
    this.response = Message.of(head, parser, body);
    this.#state.response.move(upgrade ? "switch" : "begin");
    if (body === null) {
      parser.next();
      this.#finish();
    }
    this.#listener.onResponse(this.response);
  }

  /** Takes one token of the body. False if that takes more input. */
  #readBody(): boolean {
    const socket = this.#socket, { parser } = socket;
    switch (parser.next()) {
      case null:
        if (socket.hasTimedOut) throw timeoutError("body", socket.received);
        // An upstream may hold its body back until it has all of the request.
        if (this.#state.isRequestOver) socket.setReadDeadline(this.#config.sweeps.body);
        socket.askForBytes();
        return false;
      case "data":
        this.#passData();
        break;
      case "trailer":
        this.response!.trailers.append(parser.name(), parser.value());
        break;
      case "message-end":
        if (this.#isCutOff) throw lossError(socket);
        this.#finish();
    }
    return true;
  }

  #passData(): void {
    const socket = this.#socket, { parser } = socket, body = this.#body!;
    socket.setReadDeadline(0);
    body.write(parser);
    // It has passed `limits.value`.
    if (!body.hasSink) return this.cancel();
    // A caller that counts the bytes never asks again.
    if (body.length !== Infinity && parser.remaining === 0) {
      parser.next();
      this.#finish();
    }
  }

  /**
   * A body that runs to the connection's end is whole only if that end is orderly (RFC 9112 §8).
   * But an upstream that refuses an upload closes with some of it unread, which makes a reset.
   */
  get #isCutOff(): boolean {
    const { parser, failure } = this.#socket, { status } = this.response!;
    if (this.#inputEnd !== "lost" || parser.chunked) return false;
    if (status < 300 || isSendTimeout(failure)) return true;
    // A long upload may count as sent while it lies unread in the system's buffers.
    const mayBeUnread = this.#request.source !== null && status < 500;
    return this.#state.request.state === "sent" && !mayBeUnread;
  }

  #finish(): void {
    this.#state.keepsAlive &&= this.#socket.parser.keepAlive;
    this.#state.response.move("finish");
    this.#releaseBody()?.end();
  }

  /** A response that is kept must not keep the connection. */
  #releaseBody(): Body | null {
    const body = this.#body;
    this.#body = null;
    if (body !== null) body.owner = NO_READER;
    return body;
  }
}
