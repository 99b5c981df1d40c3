/** What a handler sees of its connection. Nothing is made until it is asked for. */
import type { Body } from "../core/body.ts";
import type { SourceIterator } from "../core/source.ts";
import type { ResponseHeadInit } from "../http/writing/heads.ts";
import { Fields, type FieldsInit } from "../http/fields.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import { goneError } from "../sockets/runtime.ts";
import type { Origin } from "./origin.ts";
import { emptyBody, type RequestBody } from "./request_body.ts";
import type { Responder } from "./responder.ts";
import type { Socket } from "../sockets/socket.ts";
import { openTunnel } from "../sockets/tunnel.ts";
import type { Addr, Exchange, Tunnel } from "./types.ts";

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
  #isAborted = false;
  #completion: Promise<void> | null = null;
  #complete: ((isSent: boolean) => void) | null = null;
  #outcome: "sent" | "failed" | null = null;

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
    this.#aborter ??= new AbortController();
    if (this.#isAborted) this.abort();
    return this.#aborter.signal;
  }

  get completed(): Promise<void> {
    if (this.#completion === null) {
      this.#completion = new Promise((resolve, reject) => {
        this.#complete = (isSent) => isSent ? resolve() : reject(goneError());
      });
      // A client's leaving must not end the process as an unhandled rejection.
      this.#completion.catch(() => {});
      if (this.#outcome !== null) this.settle(this.#outcome);
    }
    return this.#completion;
  }

  inform(head: ResponseHeadInit): Promise<void> {
    this.#checkUnanswered("inform()");
    return this.#responder.inform(head);
  }

  setTrailers(trailers: FieldsInit): void {
    if (this.#outcome === "sent") throw new TypeError("setTrailers() comes after the response");
    if (this.#outcome === null) this.#responder.trailers = new Fields(trailers);
  }

  takeOver(head?: ResponseHeadInit): Tunnel {
    this.#checkUnanswered("takeOver()");
    if (!this.upgrade) throw new TypeError("takeOver() needs a request with Upgrade, or CONNECT");
    if (this.#body?.isComplete === false) throw new TypeError("Read the body before takeOver()");
    // RFC 9110 §7.8
    this.#responder.sendContinue();
    this.#responder.leave(head);
    return openTunnel(this.#socket, () => {});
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

  /** For the `Request`: on Node, its signal follows ours only until it is collected. */
  keep(request: Request): void {
    this.#keptRequest = request;
  }

  /** For the connection: the client has left. */
  abort(): void {
    this.#isAborted = true;
    this.#aborter?.abort(new DOMException("The client has left", "AbortError"));
  }

  /** For the connection: the response is over. */
  settle(outcome: "sent" | "failed"): void {
    this.#outcome = outcome;
    this.#complete?.(outcome === "sent");
  }

  get #content(): Body {
    return this.#body?.content ?? emptyBody();
  }

  #checkUnanswered(call: string): void {
    if (this.#outcome !== null || this.#responder.hasBegun) {
      throw new TypeError(`${call} comes after the response has begun`);
    }
  }
}
