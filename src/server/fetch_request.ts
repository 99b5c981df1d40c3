/**
 * The `Request` for an exchange. Making a real one costs more than all the rest of a small
 * exchange, so this one answers the common questions itself and makes a real one for the others.
 * It can also name the methods that the constructor refuses.
 */
import type { Exchange } from "./types.ts";

const WITHOUT_BODY = ["GET", "HEAD"];
const FORBIDDEN = ["CONNECT", "TRACE", "TRACK"];

class DeferredRequest {
  readonly #exchange: Exchange;
  #url: string | null = null;
  #headers: Headers | null = null;
  #real: Request | null = null;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  get method(): string {
    return this.#exchange.head.method;
  }

  get url(): string {
    return this.#url ??= new URL(this.#exchange.url).href;
  }

  get headers(): Headers {
    return this.#headers ??= this.#real?.headers ?? headersOf(this.#exchange);
  }

  get signal(): AbortSignal {
    return this.#exchange.signal;
  }

  // Deno keeps a request's state under symbols. With those forwarded, every other member of
  // `Request` works on this object, and so do `fetch()` and `new Request()`.
  static {
    Object.setPrototypeOf(this.prototype, Request.prototype);
    Object.defineProperty(this.prototype, "constructor", { value: Request });
    const sample = new Request("http://localhost/");
    for (const key of Object.getOwnPropertySymbols(sample)) {
      const realOf = (request: DeferredRequest): Request =>
        request.#real ??= realRequest(request.#exchange, request.#headers);
      Object.defineProperty(this.prototype, key, {
        get(): unknown {
          return Reflect.get(realOf(this), key);
        },
        set(value: unknown): void {
          Reflect.set(realOf(this), key, value);
        },
      });
    }
  }
}

function headersOf({ head: { fields: { raw } } }: Exchange): Headers {
  const headers = new Headers();
  for (let at = 0; at < raw.length; at += 2) headers.append(raw[at], raw[at + 1]);
  return headers;
}

function realRequest(exchange: Exchange, headers: Headers | null): Request {
  const { head, url, signal } = exchange;
  const name = head.method.toUpperCase();
  const method = FORBIDDEN.includes(name) ? "POST" : head.method;
  const body = WITHOUT_BODY.includes(name) ? null : exchange.body;
  return new Request(url, { method, headers: headers ?? [...head.fields], body, signal });
}

/** Tried once, so that a Deno with other insides makes the server slower and not wrong. */
function canDefer(): boolean {
  try {
    const head = { method: "PUT", fields: [["a", "b"]] };
    const exchange = { head, url: "http://localhost/", body: null } as unknown as Exchange;
    const copy = new Request(new DeferredRequest(exchange) as unknown as Request);
    return copy.method === "PUT" && copy.url === exchange.url && copy.headers.get("a") === "b";
  } catch {
    return false;
  }
}

export const requestOf: (exchange: Exchange) => Request = canDefer()
  ? (exchange) => new DeferredRequest(exchange) as unknown as Request
  : (exchange) =>
    Object.defineProperty(realRequest(exchange, null), "method", { value: exchange.head.method });
