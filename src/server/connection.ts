/**
 * The life of one connection: requests in turn, each with its answer, and then a careful close. The
 * socket calls in when bytes come, so a handler that answers at once costs no promise.
 */
import { ParseError } from "../core/error.ts";
import { type RequestHead, RequestParser } from "../http/parsing/parser.ts";
import { STRICT } from "../http/writing/dialect.ts";
import { Encoder } from "../http/writing/encoder.ts";
import { discardBody } from "../sockets/outgoing.ts";
import { Socket } from "../sockets/socket.ts";
import type { Transport } from "../sockets/types.ts";
import { checkCodings, plainReply, refusal, timeoutError } from "./errors.ts";
import { LiveExchange } from "./exchange.ts";
import type { Config } from "./options.ts";
import { askOrigin, checkOrigin, Origin } from "./origin.ts";
import { RequestBody } from "./request_body.ts";
import { Responder } from "./responder.ts";
import { ConnectionState, ExchangeState } from "./states.ts";
import type { Reply } from "./types.ts";

/** What the connections of one server share. */
export interface Site {
  readonly config: Config;
  readonly handler: (exchange: LiveExchange) => Reply | void | Promise<Reply | void>;
  readonly onError: (error: unknown) => Reply | void | Promise<Reply | void>;
  /** Stands in for a missing Host. */
  readonly authority: string;
  /** False while the server is stopping or is full. */
  readonly keepsAlive: boolean;
  /** Runs `task` in an async context that no other request has touched. */
  readonly isolate: (task: () => void) => void;
  /** Called when a connection becomes orphaned, and when it becomes closed. */
  noteClosed(connection: ServedConnection): void;
}

export class ServedConnection {
  readonly socket: Socket<RequestParser>;
  readonly state = new ConnectionState();
  readonly #site: Site;
  readonly #encoder = new Encoder(STRICT);
  #origin: Origin | null = null;
  /** Of the latest start line, so that even a refusal of its fields suits them. */
  #method = "GET";
  #version = "1.1";
  // The parts of the latest exchange. A refusal has only a responder.
  #head: RequestHead | null = null;
  #body: RequestBody | null = null;
  #responder: Responder | null = null;
  #exchange: LiveExchange | null = null;

  constructor(transport: Transport, site: Site) {
    this.#site = site;
    this.socket = new Socket(
      transport,
      new RequestParser(site.config.parser),
      site.config.sweeps.send,
    );
    this.socket.onInput = this.#onInput;
  }

  /** Whether it waits for a request of which no byte has come. */
  get isIdle(): boolean {
    return this.state.now === "idle";
  }

  /** Whether a client that has ended awaits an answer. It may have left, or may be listening. */
  get isInDoubt(): boolean {
    return this.state.now === "answering" && this.socket.hasEnded;
  }

  /** Serves the next request. */
  start(): void {
    this.#head = this.#body = this.#responder = null;
    this.#method = "GET";
    this.#version = "1.1";
    this.socket.unwatch();
    this.socket.setReadDeadline(this.#site.config.sweeps.idle);
    this.#readHead();
  }

  sweep(): void {
    const { socket } = this;
    if (this.isInDoubt && this.#responder!.state.response === "sending") {
      // A streamed body that stalls would never find out which it is.
      socket.sendDeadline ||= this.#site.config.sweeps.linger;
    }
    socket.sweep();
  }

  /** For a connection in doubt whose place is needed: it is closed if the client has left. */
  probe(): void {
    const { socket } = this;
    if (socket.isDoneSending && socket.out.length === 0) return socket.close();
    this.#responder!.probe();
    socket.sendDeadline ||= this.#site.config.sweeps.send;
  }

  readonly #onInput = (): void => {
    const { socket, state } = this;
    if (socket.isClosed) this.#noteClosed();
    else if (state.isReadingHead) this.#readHead();
    // In a tunnel, the end of one direction is ordinary.
    else if (socket.hasEnded && !socket.isDiverted) this.#exchange?.abort();
  };

  // The request's head.

  #readHead(): void {
    const { socket } = this;
    try {
      const head = this.#pullHead();
      if (head === null) {
        return socket.hasEnded || socket.hasTimedOut ? socket.close() : socket.askForBytes();
      }
      this.#begin(head);
    } catch (error) {
      this.#beginAnswer(new ExchangeState(false, false, true));
      return this.#refuse(error);
    }
    this.#site.isolate(this.#handle);
  }

  /** The next head, or `null` if that takes more input. Throws if it is to be refused. */
  #pullHead(): RequestHead | null {
    const { socket, state } = this, { parser } = socket, wasIdle = this.isIdle;
    if (state.now !== "fields" && parser.next() !== null) {
      state.move("startLine");
      this.#method = parser.method();
      this.#version = parser.version;
    }
    const head = state.now === "fields" ? parser.nextHead() : null;
    if (head !== null) return head;
    if (socket.ahead > 0) state.move("bytes");
    if (this.isIdle) return null;
    if (wasIdle) socket.setReadDeadline(this.#site.config.sweeps.head);
    if (socket.hasTimedOut) throw timeoutError("head", socket.received);
    return null;
  }

  #begin(head: RequestHead): void {
    const { socket } = this, { parser } = socket, { chunked } = parser;
    if (chunked) checkCodings(head, parser.offset);
    const hasBody = chunked || parser.remaining > 0;
    // What follows a refused CONNECT was meant for the tunnel, and must not pass for a request.
    const keepsAlive = parser.keepAlive && head.method !== "CONNECT";
    const responder = this.#beginAnswer(
      new ExchangeState(hasBody, parser.expectsContinue, keepsAlive),
    );
    this.#head = head;
    if (hasBody) this.#body = new RequestBody(socket, responder, this.#site.config);
    else parser.next();
  }

  #beginAnswer(exchange: ExchangeState): Responder {
    const { socket } = this;
    this.state.move("answer");
    socket.setReadDeadline(0);
    const encoder = this.#encoder;
    return this.#responder = new Responder(socket, encoder, exchange, this.#method, this.#version);
  }

  /** Throws a `ParseError` for a bad Host, target or origin, and whatever `options.origin` throws. */
  #openExchange(head: RequestHead): LiveExchange {
    const { socket } = this, { origin } = this.#site.config;
    const stated = typeof origin === "function" ? askOrigin(origin, head) : origin;
    if (!this.#origin?.serves(head, stated)) {
      if (stated !== undefined) checkOrigin(stated);
      const scheme = socket.transport.isSecure ? "https" : "http";
      this.#origin = new Origin(head, this.#site.authority, scheme, stated);
    }
    const exchange = new LiveExchange(head, this.#origin!, this.#body, socket, this.#responder!);
    if (socket.hasEnded) exchange.abort();
    return exchange;
  }

  // The answer. Each way through these steps ends in one call of `#finish`.

  readonly #handle = (): void => {
    let reply;
    try {
      reply = this.#site.handler(this.#exchange = this.#openExchange(this.#head!));
    } catch (error) {
      const isRefusal = this.#exchange === null && error instanceof ParseError;
      return isRefusal ? this.#refuse(error) : this.#onFailure(error);
    }
    if (!isPromise(reply)) return this.#onReply(reply);
    this.socket.watch();
    Promise.resolve(reply).then(this.#onReply, this.#onFailure);
  };

  readonly #onReply = (reply: Reply | void): void => {
    let sending;
    try {
      sending = this.#answer(reply);
    } catch (error) {
      return this.#onFailure(error);
    }
    if (sending === undefined) this.#finish("end");
    else sending.then(() => this.#finish("end"), this.#onFailure);
  };

  readonly #onFailure = (error: unknown): void => {
    this.#recover(error).then((outcome) => this.#finish(outcome), () => this.#finish("fail"));
  };

  #refuse(error: unknown): void {
    const sending = this.#responder!.send(refusal(error), false);
    Promise.resolve(sending).then(() => this.#finish("fail"));
  }

  #answer(reply: Reply | void): Promise<unknown> | undefined {
    return this.#responder!.answer(reply, this.#body, this.#site);
  }

  /** Answers for a handler that has failed, if the response has not yet begun. */
  async #recover(error: unknown): Promise<"end" | "fail"> {
    const responder = this.#responder!;
    responder.trailers = undefined;
    try {
      const reply = this.#isClientsDoing(error) ? undefined : await this.#site.onError(error);
      if (responder.state.response !== "pending") {
        discardBody((reply as Reply | undefined)?.body);
        return "fail";
      }
      await this.#answer(reply ?? plainReply(500));
    } catch (another) {
      console.error(another);
      if (responder.state.response !== "pending") return "fail";
      await this.#answer(plainReply(500));
    }
    return "end";
  }

  #isClientsDoing(error: unknown): boolean {
    if (!(error instanceof Error)) return false;
    return error === this.#body?.failure ||
      this.socket.hasEnded && (error.name === "AbortError" || error.name === "Interrupted");
  }

  // After the answer.

  #finish(outcome: "end" | "fail"): void {
    const { socket } = this, exchange = this.#responder!.state;
    exchange.moveResponse(socket.isClosed ? "fail" : outcome);
    this.#exchange?.settle();
    this.#exchange = null;
    if (socket.isClosed) return this.#noteClosed();
    const isKept = outcome === "end" && this.#responder!.keepAlive;
    if (outcome === "end" && exchange.isBodyOpen && (isKept || this.#body!.isBeingRead)) {
      this.state.move("drain");
      this.#body!.drain(isKept).then(() => socket.isClosed || this.#goOn(isKept));
    } else {
      this.#goOn(isKept);
    }
  }

  #goOn(isKept: boolean): void {
    const isReusable = isKept && this.#responder!.state.request === "complete";
    this.#body?.close();
    this.state.move(isReusable ? "reuse" : "linger");
    if (isReusable) this.start();
    else this.#linger().then(() => this.socket.close());
  }

  /** Closing with input unread resets the connection, which can erase the answer (RFC 9112 §9.6). */
  async #linger(): Promise<void> {
    const { socket } = this, { sweeps, sweepMs } = this.#site.config;
    const { request, clientKeepsAlive } = this.#responder!.state;
    const isAllRead = request === "complete" && socket.ahead === 0 && !socket.isDiverted;
    if (!clientKeepsAlive && isAllRead) return await socket.flush();
    socket.divert(() => {});
    await socket.closeWrite();
    const lastMoment = performance.now() + sweeps.head * sweepMs;
    do {
      socket.setReadDeadline(sweeps.linger);
      await socket.wait();
    } while (!socket.hasEnded && !socket.hasTimedOut && performance.now() < lastMoment);
  }

  #noteClosed(): void {
    this.state.move("close");
    if (this.state.now === "closed") this.#body?.close();
    this.#site.noteClosed(this);
    this.#responder?.endTunnel();
    this.#exchange?.abort();
  }
}

export function isPromise<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value> | undefined)?.then === "function";
}
