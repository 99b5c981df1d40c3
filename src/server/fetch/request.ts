/** The `Request` for an exchange. */
import { allowsBody, headerList, isForbidden } from "../../http/messages/fetch_parts.ts";
import { emptyStream } from "../../sockets/byte_stream.ts";
import { denoRequestMaker } from "./deno_request.ts";
import type { LiveExchange } from "../exchange.ts";
import { gatherStream } from "../gather.ts";

type RequestMaker = (exchange: LiveExchange) => Request;

export function requestMaker(): RequestMaker {
  return denoRequestMaker() ?? portableRequestMaker();
}

/**
 * By the public constructor, which is slow. Nothing less than a real `Request` will do, because
 * `fetch(request)` and `new Request(request)` read its private fields.
 */
function portableRequestMaker(): RequestMaker {
  const ServedRequest = requestClass();
  return (exchange) => {
    const { head: { method, fields }, href, signal } = exchange;
    const init = {
      // A copy cannot be given the true method, and must not pass for one that means something.
      method: isForbidden(method) ? `X-${method}` : method,
      body: allowsBody(method) ? exchange.offeredBody ?? emptyStream() : null,
      signal,
      duplex: "half",
    };
    const request = new ServedRequest(href, init, exchange);
    // This is quicker than `init.headers`, which is converted and copied first.
    const { headers } = request;
    for (const header of headerList(fields)) headers.append(header[0], header[1]);
    exchange.keep(request);
    if (request.method === method) return request;
    return Object.defineProperty(request, "method", { value: method, enumerable: true });
  };
}

/**
 * A runtime's own methods keep a list of the body's pieces, which a client can make as many as its
 * bytes. The class is made late because naming `Request` makes Node load all of its fetch code.
 */
function requestClass(): new (url: string, init: RequestInit, exchange: LiveExchange) => Request {
  const utf8 = new TextDecoder();
  const withType = async (request: Request): Promise<Response> =>
    new Response(await request.bytes(), { headers: request.headers });

  return class ServedRequest extends Request {
    readonly #exchange: LiveExchange;

    constructor(url: string, init: RequestInit, exchange: LiveExchange) {
      super(url, init);
      this.#exchange = exchange;
    }

    override get body(): ReadableStream<Uint8Array<ArrayBuffer>> | null {
      // This tells the server that the body is wanted. A clone has no exchange.
      if (#exchange in this) void this.#exchange.body;
      return Reflect.get(Request.prototype, "body", this);
    }

    override bytes(): Promise<Uint8Array<ArrayBuffer>> {
      if (!this.bodyUsed && !this.body?.locked) return gatherStream(this.body);
      // Not left to the runtime, since Bun 1.3 gives a plain `Error`.
      return Promise.reject(new TypeError("The request's body is locked or has already been read"));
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
      return Object.setPrototypeOf(super.clone(), ServedRequest.prototype);
    }
  };
}
