/** Puts the light classes in place of Node's. */
import { amendRuntime } from "../runtimes/current.ts";
import { isNode, shareState } from "../runtimes/node.ts";
import { LightHeaders } from "./headers.ts";
import { LightRequest } from "./request.ts";
import { LightResponse, responses } from "./response.ts";
import { native, standIn } from "./stand_in.ts";

/**
 * On Node, replaces the global `Request` and `Response` with light classes that build the real
 * object only when something needs it, and wraps `fetch` to take them. That makes `serve` much
 * faster. On Deno and Bun it does nothing, and neither does a second call.
 */
export function useFastFetchTypes(): void {
  if (!isNode() || native.Request !== undefined) return;
  Object.assign(native, { Request, Response, Headers });
  standIn(LightHeaders.prototype, Headers.prototype, LightHeaders);
  Reflect.deleteProperty(LightHeaders.prototype, "constructor");
  replaceRequest();
  replaceResponse();
  wrapFetch();
  amendRuntime({
    quickRequest: (exchange) => new LightRequest(exchange) as unknown as Request,
    quickReply: responses.quickReply,
    contentsOf: responses.contentsOf,
  });
}

/** Only the server makes light requests. Those of a program are mostly for `fetch`, and are real. */
function replaceRequest(): void {
  class Request extends native.Request {
    constructor(...args: ConstructorParameters<typeof native.Request>) {
      super(...withRealRequest(args));
    }
  }
  standIn(Request.prototype, native.Request.prototype, LightRequest);
  standIn(LightRequest.prototype, Request.prototype, LightRequest);
  Reflect.deleteProperty(LightRequest.prototype, "constructor");
  shareState(LightRequest.prototype, new native.Request("http://localhost/"), LightRequest.realOf);
  replaceGlobal("Request", Request);
}

function replaceResponse(): void {
  standIn(LightResponse.prototype, native.Response.prototype, responses);
  // For `error()` and `redirect()`.
  Object.setPrototypeOf(LightResponse, native.Response);
  replaceGlobal("Response", LightResponse);
}

/** What the runtime makes, or has made already, is an instance of the new class too. */
function replaceGlobal(name: "Request" | "Response", Class: object): void {
  const original = native[name];
  Object.defineProperties(Class, {
    name: { value: name },
    length: { value: original.length },
    [Symbol.hasInstance]: {
      value(this: object, value: unknown): boolean {
        return Function.prototype[Symbol.hasInstance].call(this === Class ? original : this, value);
      },
    },
  });
  Reflect.set(globalThis, name, Class);
}

function wrapFetch(): void {
  globalThis.fetch = new Proxy(fetch, {
    apply: (original, self, args) => Reflect.apply(original, self, withRealRequest(args)),
  });
}

/** The runtime reads the private fields of a request that it is given. */
function withRealRequest<Args extends unknown[]>(args: Args): Args {
  if (LightRequest.isLight(args[0])) args[0] = LightRequest.realOf(args[0]);
  return args;
}
