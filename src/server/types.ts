/** What a handler is given and what it returns. */
import type { SourceIterator, TextSource } from "../core/source.ts";
import type { ResponseHeadInit } from "../http/writing/heads.ts";
import type { Fields, FieldsInit } from "../http/fields.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import type { Tunnel } from "../sockets/tunnel.ts";
import type { Addr, NetAddr, UnixAddr } from "../sockets/types.ts";

export type { Addr, NetAddr, Tunnel, UnixAddr };

/** A running server. */
export interface Server<Address extends { transport: string } = Addr> extends AsyncDisposable {
  /** Where it listens. On Node, a `hostname` that is no IP address delays this until `onListen`. */
  readonly addr: Address;
  /**
   * Resolves once it has stopped and its last connection is closed. On Node and Bun, it rejects if
   * the server cannot listen.
   */
  readonly finished: Promise<void>;
  /** Stops listening, finishes the requests in flight, and returns `finished`. */
  shutdown(): Promise<void>;
  /** Lets the process exit while the server is only waiting for connections and requests. */
  unref(): void;
  /** Undoes `unref()`. */
  ref(): void;
}

/** One request, and the ways to answer it that a return value cannot express. */
export interface Exchange<Address extends { transport: string } = Addr> {
  /** The start line and the fields, as they were sent. */
  readonly head: RequestHead;
  /** The target URI (RFC 9112 §3.3), not normalised. */
  readonly url: string;
  /** The client's address. */
  readonly remoteAddr: Address;
  /** The body, or `null` if there is none. Its first read sends any 100 Continue. */
  readonly body: ReadableStream<Uint8Array<ArrayBuffer>> | null;
  /** The body as views, with no stream. Do not transfer their buffers. Empty if there is no body. */
  chunks(): SourceIterator<Uint8Array<ArrayBuffer>>;
  /** The whole body, within `limits.value`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** The whole body as UTF-8, within `limits.value`. */
  text(): Promise<string>;
  /** The request's trailers, which are there once the body has been read to its end. */
  readonly trailers: Fields;
  /** Whether the request offers to leave HTTP, by Upgrade or CONNECT. */
  readonly upgrade: boolean;
  /** Aborts if the client leaves before the response has been sent. */
  readonly signal: AbortSignal;
  /** Resolves once the response has been sent, and rejects if it could not be. */
  readonly completed: Promise<void>;
  /** Sends an interim response, such as 103. An HTTP/1.0 client is sent nothing. */
  inform(head: ResponseHeadInit): Promise<void>;
  /** Sets the response's trailers: before the handler returns, or before a streamed body ends. */
  setTrailers(trailers: FieldsInit): void;
  /**
   * Gives the connection as streams, after sending `head`: a 101, or a 2xx to CONNECT. With no
   * `head`, answering is left to the caller. The readable side starts with the bytes that came
   * after the request. The connection closes when the handler returns, unless `keepOpen` is set.
   */
  takeOver(head?: ResponseHeadInit, options?: TakeOverOptions): Tunnel;
}

/** Options for an exchange's `takeOver()`. */
export interface TakeOverOptions {
  /** Keeps the tunnel until both of its directions are over. The handler's result is ignored. */
  readonly keepOpen?: boolean;
}

/** A final response, without fetch types. */
export interface Reply extends ResponseHeadInit {
  /** Text is sent as UTF-8. Text and bytes get a Content-Length; any other source is streamed. */
  readonly body?: string | TextSource | null;
}

/** Answers a request. It returns nothing only after `takeOver()`. */
export type RawHandler<Address extends { transport: string } = Addr> = (
  exchange: Exchange<Address>,
) => Reply | void | Promise<Reply | void>;

/** Answers a request with fetch types. It returns nothing only after `takeOver()`. */
export type Handler<Address extends { transport: string } = Addr> = (
  request: Request,
  exchange: Exchange<Address>,
) => Response | void | Promise<Response | void>;
