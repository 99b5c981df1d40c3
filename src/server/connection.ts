/** The life of one connection: requests in turn, each with its answer, and then a careful close. */
import { type RequestHead, RequestParser } from "../http/parsing/parser.ts";
import { checkCodings, plainReply, refusal, timeoutError } from "./errors.ts";
import { LiveExchange } from "./exchange.ts";
import type { Transport } from "../sockets/types.ts";
import type { Config } from "./options.ts";
import { Origin } from "./origin.ts";
import { checkReply, copyOf } from "./reply.ts";
import { RequestBody } from "./request_body.ts";
import { Responder } from "./responder.ts";
import { discardBody, isStreamed } from "../sockets/outgoing.ts";
import { Socket } from "../sockets/socket.ts";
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
}

/** How far the next head has come. */
const enum Progress {
  Unasked,
  Nothing,
  FirstBytes,
  StartLine,
}

export class Connection {
  readonly socket: Socket<RequestParser>;
  readonly #site: Site;
  readonly #responder: Responder;
  #progress = Progress.Unasked;
  #origin: Origin | null = null;
  #exchange: LiveExchange | null = null;
  #body: RequestBody | null = null;
  #clientKeepsAlive = true;

  constructor(transport: Transport, site: Site) {
    this.#site = site;
    this.socket = new Socket(
      transport,
      new RequestParser(site.config.parser),
      site.config.sweeps.send,
    );
    this.#responder = new Responder(this.socket, site.config.sweeps.linger);
    this.socket.onInput = () => {
      if (!this.socket.hasEnded) return;
      // In a tunnel, the end of one direction is ordinary.
      if (this.socket.isClosed || !this.socket.isDiverted) this.#exchange?.abort();
      this.#responder.noteLoss();
    };
  }

  /** Whether it waits for a request of which no byte has come. */
  get isIdle(): boolean {
    return this.#progress === Progress.Nothing && this.socket.ahead === 0;
  }

  /** Serves until the connection is closed. Never rejects. */
  async run(): Promise<void> {
    const { socket } = this;
    try {
      do {
        let exchange;
        try {
          while ((exchange = this.#pull()) === null) {
            if (socket.hasEnded || socket.hasTimedOut) return;
            await socket.wait();
          }
        } catch (error) {
          await this.#responder.send(refusal(error), false);
          break;
        }

        let outcome: "sent" | "failed" = "sent";
        try {
          let reply = this.#site.handler(exchange);
          if (isPromise(reply)) {
            socket.watch();
            reply = await reply;
          }
          const sending = this.#answer(reply);
          if (sending !== undefined) await sending;
        } catch (error) {
          outcome = await this.#recover(error);
        }
        this.#exchange = null;
        exchange.settle(socket.isClosed ? "failed" : outcome);
        if (outcome === "failed") break;
        const body = this.#body;
        if (body?.isComplete === false && !await this.#drain(body)) break;
        body?.close();
      } while (this.#responder.keepAlive && !socket.isClosed);
      await this.#linger();
    } finally {
      socket.close();
      this.#body?.close();
    }
  }

  /** The next request, or `null` if that takes more input. Throws if it is to be refused. */
  #pull(): LiveExchange | null {
    const { socket } = this, { parser } = socket, { sweeps } = this.#site.config;
    if (this.#progress === Progress.Unasked) {
      this.#progress = Progress.Nothing;
      this.#body = null;
      this.#responder.reset();
      socket.unwatch();
      socket.setReadDeadline(sweeps.idle);
    }
    const wasIdle = this.#progress === Progress.Nothing;
    if (this.#progress !== Progress.StartLine && parser.next() !== null) {
      this.#progress = Progress.StartLine;
      // Now, so that a refusal of the fields suits the method too.
      this.#responder.reset(parser.method(), parser.version);
    }
    if (this.#progress === Progress.StartLine) {
      const head = parser.nextHead();
      if (head !== null) return this.#begin(head);
    } else if (socket.ahead > 0) {
      this.#progress = Progress.FirstBytes;
    }
    if (this.#progress === Progress.Nothing) return null;
    if (wasIdle) socket.setReadDeadline(sweeps.head);
    if (socket.hasTimedOut) throw timeoutError("head", socket.received);
    return null;
  }

  #begin(head: RequestHead): LiveExchange {
    const { socket } = this, { parser } = socket, responder = this.#responder;
    this.#progress = Progress.Unasked;
    socket.setReadDeadline(0);
    if (!this.#origin?.serves(head)) this.#origin = new Origin(head, this.#site.authority);
    const { chunked } = parser;
    if (chunked) checkCodings(head, parser.offset);
    // What follows a refused CONNECT was meant for the tunnel, and must not pass for a request.
    this.#clientKeepsAlive = parser.keepAlive && head.method !== "CONNECT";
    responder.owesContinue = parser.expectsContinue;
    const hasBody = chunked || parser.remaining > 0;
    const body = this.#body = hasBody
      ? new RequestBody(socket, responder, this.#site.config)
      : null;
    const exchange = this.#exchange = new LiveExchange(
      head,
      this.#origin!,
      body,
      socket,
      responder,
    );
    if (!hasBody) parser.next();
    if (socket.hasEnded) exchange.abort();
    return exchange;
  }

  /** Gives a promise only if sending takes time. */
  #answer(reply: Reply | void): Promise<void> | undefined {
    const { socket } = this, body = this.#body, responder = this.#responder;
    if (responder.hasBegun || socket.isClosed) {
      discardBody((reply as Reply)?.body);
      return socket.flush();
    }
    if (body?.failure) {
      // Frameworks turn this into a 500, but the fault is the client's.
      discardBody((reply as Reply)?.body);
      responder.trailers = undefined;
      reply = refusal(body.failure);
    }
    reply = checkReply(reply);
    const streams = isStreamed(reply.body);
    if (streams) socket.watch();
    const canFinishBody = body === null || body.prepareForReply(streams, this.#mayKeepAlive);
    if (typeof canFinishBody === "boolean") return this.#send(reply, canFinishBody);
    const kept = copyOf(reply);
    return canFinishBody.then((canFinish) => this.#send(kept, canFinish));
  }

  #send(reply: Reply, canFinishBody: boolean): Promise<void> | undefined {
    return this.#responder.send(reply, canFinishBody && this.#mayKeepAlive);
  }

  get #mayKeepAlive(): boolean {
    return this.#clientKeepsAlive && this.#site.keepsAlive;
  }

  /** Answers for a handler that has failed, if the response has not yet begun. */
  async #recover(error: unknown): Promise<"sent" | "failed"> {
    const responder = this.#responder;
    responder.trailers = undefined;
    try {
      const reply = this.#isClientsDoing(error) ? undefined : await this.#site.onError(error);
      if (responder.hasBegun) {
        discardBody((reply as Reply)?.body);
        return "failed";
      }
      await this.#answer(reply ?? plainReply(500));
    } catch (another) {
      console.error(another);
      if (responder.hasBegun) return "failed";
      await this.#answer(plainReply(500));
    }
    return "sent";
  }

  #isClientsDoing(error: unknown): boolean {
    if (!(error instanceof Error)) return false;
    return error === this.#body?.failure ||
      this.socket.hasEnded && (error.name === "AbortError" || error.name === "Interrupted");
  }

  /** Whether the next request can be reached. */
  async #drain(body: RequestBody): Promise<boolean> {
    const { keepAlive } = this.#responder;
    if (keepAlive || body.isBeingRead) await body.drain(keepAlive);
    return body.isComplete;
  }

  /** Closing with input unread resets the connection, which can erase the answer (RFC 9112 §9.6). */
  async #linger(): Promise<void> {
    const { socket } = this, { sweeps, sweepMs } = this.#site.config;
    const body = this.#body;
    const isAllRead = body?.isComplete !== false && socket.ahead === 0 && !socket.isDiverted;
    if (!this.#clientKeepsAlive && isAllRead) return await socket.flush();
    body?.close();
    socket.divert(() => {});
    await socket.closeWrite();
    const lastMoment = performance.now() + sweeps.head * sweepMs;
    do {
      socket.setReadDeadline(sweeps.linger);
      await socket.wait();
    } while (!socket.hasEnded && !socket.hasTimedOut && performance.now() < lastMoment);
  }
}

export function isPromise<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value> | undefined)?.then === "function";
}
