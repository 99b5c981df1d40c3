/**
 * Deno keeps the state of its fetch types under symbols, which it does not document. With them the
 * server does as `Deno.serve` does. Where they turn out to differ, it is slower and not wrong.
 */
import { isBytes } from "../../../core/bytes.ts";
import { Fields, isSameName } from "../../../http/fields.ts";
import { allowsBody, type HeaderList, headerList } from "../../../http/messages/fetch_parts.ts";
import { emptyStream } from "../../../sockets/byte_stream.ts";
import type { LiveExchange } from "../../exchange.ts";
import { gatherStream } from "../../gather.ts";
import type { Reply } from "../../types.ts";
import { type Contents, type FetchRuntime, TEXT_TYPE } from "./types.ts";

type Internals = Record<symbol, unknown>;

export function denoRuntime(): FetchRuntime {
  const [REQUEST] = symbolsOf(new Request("http://localhost/"), "request");
  const [RESPONSE, TEXT, TYPE] = symbolsOf(
    new Response(),
    "response",
    "lazy static body",
    "lazy static content type",
  );
  return {
    decodes: (list) => isSameName(list, "gzip") || isSameName(list, "br"),

    quickRequest: provenRequestMaker(),

    setMethod(request: Request & Internals, method): void {
      Reflect.set(request[REQUEST] ?? {}, "method", method);
    },

    /** Deno leaves `new Response(text)` and `Response.json(value)` unbuilt until they are looked at. */
    quickReply(response: Response & Internals): Reply | undefined {
      const body = response[TEXT], type = response[TYPE] as string | null | undefined;
      if (typeof body !== "string" || type === undefined || !isPlain(response)) return undefined;
      const fields = new Fields();
      fields.raw.push("content-type", type ?? TEXT_TYPE);
      return { status: 200, reason: undefined, fields, body };
    },

    contentsOf(response: Response & Internals): Contents | undefined {
      // Looking at the headers builds the response.
      const { headers } = response, inner = response[RESPONSE] as InnerResponse | undefined;
      if (inner === undefined) return undefined;
      const list = isPlain(response) && inner.headerList || headers;
      return {
        headers: inner.bodyDecoded ? decoded(list) : list,
        whole: wholeOf(inner.body ?? {}),
      };
    },
  };
}

/** The symbols of `sample` that have these descriptions. One that is missing is a key to nothing. */
function symbolsOf(sample: object, ...descriptions: string[]): symbol[] {
  const own = Object.getOwnPropertySymbols(sample);
  return descriptions.map((wanted) => own.find((key) => key.description === wanted) ?? Symbol());
}

// Responses.

interface InnerResponse {
  readonly headerList?: HeaderList;
  readonly body?: ResponseBody | null;
  /** Deno 2.2 lacks it, and removes the headers itself. */
  readonly bodyDecoded?: boolean;
}

interface ResponseBody {
  readonly streamOrStatic?: ReadableStream | { readonly body?: unknown };
  /** What the body was made of. */
  readonly source?: unknown;
}

/** A subclass may give answers of its own. */
function isPlain(response: Response): boolean {
  return response.constructor === Response;
}

/** `fetch` undoes only what the first Content-Encoding field names. */
function decoded(headers: Iterable<[string, string]>): HeaderList {
  const list = [...headers].filter(([name]) => !isSameName(name, "content-length"));
  const first = list.findIndex(([name]) => isSameName(name, "content-encoding"));
  return list.filter((_, index) => index !== first);
}

function wholeOf({ streamOrStatic: held, source }: ResponseBody): string | Uint8Array | undefined {
  // Looking at `response.body` turns a whole body into a stream, which may take its bytes away.
  const isStream = held instanceof ReadableStream, whole = isStream ? source : held?.body;
  if (typeof whole !== "string" && !isBytes(whole)) return undefined;
  return isStream && (held.locked || whole.length === 0) ? undefined : whole;
}

// Requests. Their constructor costs more than all the rest of a small exchange. So we take a real
// but empty `Request`, and give it internals that work out each answer when it is first asked for.

type Source = Pick<LiveExchange, "head" | "href" | "signal" | "body" | "readAll">;
type RequestMaker = (exchange: Source) => Request;
type InnerBodyClass = new (exchange: Source) => unknown;

function provenRequestMaker(): RequestMaker | undefined {
  try {
    const make = lazyRequestMaker();
    return makesTrueRequests(make) ? make : undefined;
  } catch {
    return undefined;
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

/** What we use of Deno's class for a body. */
declare class DenoBody {
  constructor(stream: null);
  /** What `text()`, `json()` and the like call for the bytes. */
  consume(): unknown;
  /** Whether the stream is locked or has been read. */
  unusable(): boolean;
}

/** Extends the class of `sample`, whose every method goes through `streamOrStatic`. */
function lazyBodyClass(sample: object): InnerBodyClass {
  return class extends (sample.constructor as typeof DenoBody) {
    // Not private, since the base class sets it before private fields exist.
    held: ReadableStream | null = null;
    readonly #exchange: Source;

    constructor(exchange: Source) {
      super(null);
      this.#exchange = exchange;
    }

    get streamOrStatic(): ReadableStream {
      return this.held ??= this.#exchange.body ?? emptyStream();
    }

    set streamOrStatic(stream: ReadableStream) {
      this.held = stream;
    }

    override consume(): unknown {
      return this.#exchange.readAll() ??
        (this.unusable() ? super.consume() : gatherStream(this.streamOrStatic));
    }
  };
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
