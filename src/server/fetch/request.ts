/**
 * The portable `Request` for an exchange: by the public constructor, which is slow. Nothing less
 * than a real one will do, because `fetch(request)` and `new Request(request)` read its private
 * fields.
 */
import { allowsBody, headerList, isForbidden } from "../../http/messages/fetch_parts.ts";
import { emptyStream, type Piece } from "../../sockets/byte_stream.ts";
import type { LiveExchange } from "../exchange.ts";
import { gatherStream } from "../gather.ts";
import { fetchRuntime } from "./runtimes/current.ts";

type RequestClass = new (url: string, init: RequestInit, exchange: LiveExchange) => Request;

let ServedRequest: RequestClass | undefined;

export function requestOf(exchange: LiveExchange): Request {
  return fetchRuntime().quickRequest?.(exchange) ??
    portableRequest(exchange, headerList(exchange.head.fields), bodyOf(exchange));
}

export function bodyOf(exchange: LiveExchange): ReadableStream<Piece> | null {
  return allowsBody(exchange.head.method) ? exchange.offeredBody ?? emptyStream() : null;
}

export function portableRequest(
  exchange: LiveExchange,
  headers: Iterable<readonly [string, string]>,
  body: ReadableStream<Piece> | null,
): Request {
  const { head: { method }, href, signal } = exchange, runtime = fetchRuntime();
  // A copy may keep this method, so it must not pass for one that means something.
  const allowed = isForbidden(method) ? `X-${method}` : method;
  const init = { method: allowed, body, signal, duplex: "half" };
  const request = body === null && runtime.mendClone === undefined
    ? new Request(href, init)
    : new (ServedRequest ??= servedRequestClass())(href, init, exchange);
  // This is quicker than `init.headers`, which is converted and copied first.
  const own = request.headers;
  for (const header of headers) own.append(header[0], header[1]);
  exchange.keep(request);
  runtime.setMethod?.(request, method);
  if (request.method === method) return request;
  return Object.defineProperty(request, "method", { value: method, enumerable: true });
}

/**
 * For a request whose body or clones need care. A runtime's own methods keep a list of the body's
 * pieces, which a client can make as many as its bytes. The class is made late because naming
 * `Request` makes Node load all of its fetch code.
 */
function servedRequestClass(): RequestClass {
  const utf8 = new TextDecoder(), base = Request.prototype;
  const withType = async (request: Request): Promise<Response> =>
    new Response(await request.bytes(), { headers: request.headers });

  class Served extends Request {
    readonly #exchange: LiveExchange;

    constructor(url: string, init: RequestInit, exchange: LiveExchange) {
      super(url, init);
      this.#exchange = exchange;
    }

    override get body(): ReadableStream<Piece> | null {
      // A clone has no exchange.
      if (#exchange in this) this.#exchange.wantBody();
      return Reflect.get(base, "body", this);
    }

    override async bytes(): Promise<Piece> {
      if (!this.bodyUsed && !this.body?.locked) return await gatherStream(this.body);
      // The runtime words the refusal, but it is not always a `TypeError` there.
      throw new TypeError(await super.text().catch((error) => error.message));
    }

    override async arrayBuffer(): Promise<ArrayBuffer> {
      return (await this.bytes()).buffer;
    }

    override async text(): Promise<string> {
      return utf8.decode(await this.bytes());
    }

    override async json(): Promise<unknown> {
      return JSON.parse(await this.text());
    }

    override async blob(): Promise<Blob> {
      return (await withType(this)).blob();
    }

    override async formData(): Promise<FormData> {
      return (await withType(this)).formData();
    }

    override clone(): Request {
      const clone = super.clone();
      return Object.setPrototypeOf(fetchRuntime().mendClone?.(clone, this) ?? clone, prototype);
    }
  }

  // Programs list a request's members with `for…in`, and make others with its `constructor`.
  const prototype: object = Served.prototype;
  Reflect.deleteProperty(prototype, "constructor");
  for (const key of Object.getOwnPropertyNames(prototype)) {
    Object.defineProperty(prototype, key, { enumerable: true });
  }
  return Served;
}
