/** What a handler sees of its connection. Nothing is made until it is asked for. */
import type { Body } from "../core/body.ts";
import { checkKeys, readFlag } from "../core/options.ts";
import type { SourceIterator } from "../core/source.ts";
import type { ResponseHeadInit } from "../http/writing/heads.ts";
import { Fields, type FieldsInit } from "../http/fields.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Origin } from "./origin.ts";
import { emptyBody, type RequestBody } from "./request_body.ts";
import type { Responder } from "./responder.ts";
import type { Socket } from "../sockets/socket.ts";
import type { Addr, Exchange, TakeOverOptions, Tunnel } from "./types.ts";

export class LiveExchange implements Exchange {
  readonly head: RequestHead;
  readonly url: string;
  readonly upgrade: boolean;
  readonly #origin: Origin;
  readonly #socket: Socket;
  readonly #responder: Responder;
  readonly #body: RequestBody | null;
  #keptRequest: Request | null = null;
  #trailers: Fields | null = null;
  #aborter: AbortController | null = null;
  #completion: Promise<void> | null = null;
  #complete: ((isSent: boolean) => void) | null = null;

  constructor(
    head: RequestHead,
    origin: Origin,
    body: RequestBody | null,
    socket: Socket,
    responder: Responder,
  ) {
    this.head = head;
    this.url = origin.uriOf(head);
    this.#origin = origin;
    this.upgrade = socket.parser.upgrade;
    this.#body = body;
    this.#socket = socket;
    this.#responder = responder;
  }

  get remoteAddr(): Addr {
    return this.#socket.transport.remoteAddr;
  }

  get body(): ReadableStream<Uint8Array<ArrayBuffer>> | null {
    return this.#body?.stream ?? null;
  }

  chunks(): SourceIterator<Uint8Array<ArrayBuffer>> {
    return this.#content.chunks();
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#content.bytes();
  }

  text(): Promise<string> {
    return this.#content.text();
  }

  get trailers(): Fields {
    return this.#trailers ??= this.#body?.trailers ?? new Fields();
  }

  get signal(): AbortSignal {
    return (this.#aborter ??= new AbortController()).signal;
  }

  get completed(): Promise<void> {
    if (this.#completion === null) {
      this.#completion = new Promise((resolve, reject) => {
        const complete = (isSent: boolean) => isSent ? resolve() : reject(goneError());
        this.#complete = complete;
      });
      // A client's leaving must not end the process as an unhandled rejection.
      this.#completion.catch(() => {});
      if (this.#responder.state.isOver) this.settle();
    }
    return this.#completion;
  }

  inform(head: ResponseHeadInit): Promise<void> {
    this.#checkUnanswered("inform()");
    return this.#responder.inform(head);
  }

  setTrailers(trailers: FieldsInit): void {
    const { response, isOver } = this.#responder.state;
    if (response === "sent") throw new TypeError("setTrailers() comes after the response");
    if (!isOver) this.#responder.trailers = new Fields(trailers);
  }

  takeOver(head?: ResponseHeadInit, options: TakeOverOptions = {}): Tunnel {
    checkKeys("options", options, ["keepOpen"]);
    const keepOpen = readFlag("options.keepOpen", options.keepOpen);
    this.#checkUnanswered("takeOver()");
    if (!this.upgrade) throw new TypeError("takeOver() needs a request with Upgrade, or CONNECT");
    if (this.#responder.state.request !== "complete") {
      throw new TypeError("Read the body before takeOver()");
    }
    return this.#responder.takeOver(head, keepOpen);
  }

  /** For `serve`: whether what the handler returns is to be ignored. */
  get isKeptOpen(): boolean {
    return this.#responder.state.response === "keptTunnel";
  }

  /** For `serve`: whether the target names a scheme that is not the connection's. */
  get isMisdirected(): boolean {
    return this.head.target[0] !== "/" && !this.#origin.hasSchemeOf(this.url);
  }

  /** For the `Request`: its URL. */
  get href(): string {
    return this.#origin.urlOf(this.head);
  }

  /** For the `Request`: `body`, without saying that the handler wants it. */
  get offeredBody(): ReadableStream<Uint8Array<ArrayBuffer>> | null {
    return this.#body?.offeredStream ?? null;
  }

  /** For the `Request`: the whole body, or `null` if it has to be read as a stream. */
  readAll(): Promise<Uint8Array> | null {
    return this.#body?.readAll() ?? null;
  }

  /** For the `Request`: the whole body if it is at hand, as a view to be used at once. */
  takeArrived(): Uint8Array | null {
    return this.#body?.takeArrived() ?? null;
  }

  /** For the `Request`: the handler has asked for the body's stream. */
  wantBody(): void {
    this.#body?.want();
  }

  /** For the `Request`: on Node, its signal follows ours only until it is collected. */
  keep(request: Request): void {
    this.#keptRequest = request;
  }

  /** For the connection: the client has left. */
  abort(): void {
    this.#aborter ??= new AbortController();
    this.#aborter.abort(new DOMException("The client has left", "AbortError"));
  }

  /** For the connection: the response is over. */
  settle(): void {
    this.#complete?.(this.#responder.state.response === "sent");
  }

  get #content(): Body {
    return this.#body?.content ?? emptyBody();
  }

  #checkUnanswered(call: string): void {
    if (this.#responder.state.response !== "pending") {
      throw new TypeError(`${call} comes after the response has begun`);
    }
  }
}
