/**
 * A quick `Request` on Deno. Its constructor costs more than all the rest of a small exchange, and
 * refuses some methods. So this does as `Deno.serve` does: it takes a real but empty `Request`, and
 * gives it internals that work out each answer when it is first asked for.
 */
import { Fields } from "../../http/fields.ts";
import { allowsBody, type HeaderList, headerList } from "../../http/messages/fetch_parts.ts";
import { emptyStream } from "../../sockets/byte_stream.ts";
import { type BodySource, lazyBodyClass } from "./deno_body.ts";
import { type Internals, symbolsOf } from "./deno_internals.ts";
import type { LiveExchange } from "../exchange.ts";

type Source = BodySource & Pick<LiveExchange, "head" | "href" | "signal">;
type InnerBodyClass = ReturnType<typeof lazyBodyClass>;

type RequestMaker = (exchange: Source) => Request;

/** `null` unless it proves to work, so that a Deno with other internals is slower and not wrong. */
export function denoRequestMaker(): RequestMaker | null {
  try {
    const make = lazyRequestMaker();
    return makesTrueRequests(make) ? make : null;
  } catch {
    return null;
  }
}

function lazyRequestMaker(): RequestMaker {
  const sample = new Request("http://localhost/", { method: "PUT", body: "" });
  const [BRAND, INNER, GET_HEADERS] = symbolsOf(
    sample,
    "[[webidl.brand]]",
    "request",
    "get headers",
  );
  const [LIST] = symbolsOf(sample.headers, "header list");
  const InnerBody = lazyBodyClass(Reflect.get(sample, INNER).body);
  return (exchange) => {
    const request = new Request(BRAND as never) as Request & Internals;
    const inner = request[INNER] = new InnerRequest(exchange, InnerBody);
    request[GET_HEADERS] = () => {
      // They share the list, so a change to the headers reaches later copies of the request.
      const headers = new Headers() as Headers & Internals;
      headers[LIST] = inner.headerList;
      return headers;
    };
    return request;
  };
}

/** What Deno's `Request` and `fetch` ask of a request's internals. */
class InnerRequest {
  readonly redirectMode = "follow";
  readonly redirectCount = 0;
  readonly clientRid = null;
  readonly blobUrlEntry = null;
  readonly #exchange: Source;
  readonly #InnerBody: InnerBodyClass;
  #headerList: HeaderList | null = null;
  #body: unknown = null;

  constructor(exchange: Source, InnerBody: InnerBodyClass) {
    this.#exchange = exchange;
    this.#InnerBody = InnerBody;
  }

  get method(): string {
    return this.#exchange.head.method;
  }

  url(): string {
    return this.#exchange.href;
  }

  get headerList(): HeaderList {
    return this.#headerList ??= headerList(this.#exchange.head.fields);
  }

  get body(): unknown {
    if (!allowsBody(this.method)) return null;
    return this.#body ??= new this.#InnerBody(this.#exchange);
  }

  onCancel(abort: () => void): void {
    const { signal } = this.#exchange;
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
  }
}

function makesTrueRequests(make: RequestMaker): boolean {
  const head = { method: "PUT", target: "/", version: "1.1", fields: new Fields({ A: "b" }) };
  const href = "http://localhost/", signal = AbortSignal.abort();
  const sample = (): Request => {
    const body = emptyStream();
    const request = make({ head, href, body, readAll: () => null, signal });
    if (request.body !== body) throw new TypeError("The body is not the exchange's");
    request.headers.append("a", "c");
    return request;
  };
  return [sample(), sample().clone(), new Request(sample())].every((request) =>
    request.method === "PUT" && request.url === href && request.headers.get("a") === "b, c" &&
    request.body instanceof ReadableStream && request.signal.aborted
  );
}
