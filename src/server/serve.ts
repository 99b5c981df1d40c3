/** The two ways to start a server. */
import { isPromise } from "./connection.ts";
import { plainReply } from "./errors.ts";
import type { LiveExchange } from "./exchange.ts";
import { requestOf } from "./fetch/request.ts";
import { replyOf } from "./fetch/response.ts";
import { listen } from "./listener.ts";
import { findNetwork } from "../sockets/runtime.ts";
import { checkFunction, type ServeOptions } from "./options.ts";
import type { Handler, NetAddr, RawHandler, Reply, Server, UnixAddr } from "./types.ts";

/** Serves HTTP/1 on a Unix socket with fetch types, like `Deno.serve`. */
export function serve(
  options: ServeOptions<Response, UnixAddr> & { readonly path: string },
  handler: Handler<UnixAddr>,
): Server<UnixAddr>;
/** Serves HTTP/1 on a port with fetch types, like `Deno.serve`. */
export function serve(
  options: ServeOptions<Response, NetAddr>,
  handler: Handler<NetAddr>,
): Server<NetAddr>;
/** Serves on a Unix socket, with the handler among the options. */
export function serve(
  options: ServeOptions<Response, UnixAddr> & {
    readonly path: string;
    readonly handler: Handler<UnixAddr>;
  },
): Server<UnixAddr>;
/** Serves on a port, with the handler among the options or with no options at all. */
export function serve(
  options:
    | Handler<NetAddr>
    | ServeOptions<Response, NetAddr> & { readonly handler: Handler<NetAddr> },
): Server<NetAddr>;
export function serve(
  first: Handler<never> | ServeOptions<Response, never> & { readonly handler?: Handler<never> },
  second?: Handler<never>,
): Server {
  if (typeof first === "function") return serveFetch({}, first as Handler);
  if (second !== undefined) return serveFetch(first as ServeOptions, second as Handler);
  const { handler, ...options } = first ?? {};
  return serveFetch(options as ServeOptions, handler as Handler);
}

/** Serves HTTP/1 on a Unix socket without fetch types, so any request and reply can be expressed. */
export function serveRaw(
  options: ServeOptions<Reply, UnixAddr> & { readonly path: string },
  handler: RawHandler<UnixAddr>,
): Server<UnixAddr>;
/** Serves HTTP/1 on a port without fetch types, so any request and reply can be expressed. */
export function serveRaw(
  options: ServeOptions<Reply, NetAddr>,
  handler: RawHandler<NetAddr>,
): Server<NetAddr>;
export function serveRaw(options: ServeOptions<Reply, never>, handler: RawHandler<never>): Server {
  return listen(findNetwork("serveRaw"), options as ServeOptions<Reply>, handler as RawHandler);
}

function serveFetch(options: ServeOptions, handler: Handler): Server {
  const network = findNetwork("serve");
  checkFunction("The handler", handler);
  const { onError } = options;
  if (onError !== undefined) checkFunction("options.onError", onError);
  return listen(
    network,
    { ...options, onError: onError && (async (error) => replyOf(await onError(error))) },
    (exchange) => {
      if (exchange.isMisdirected) return plainReply(421);
      const response = handler(requestOf(exchange), exchange);
      if (isPromise(response)) return response.then((settled) => answer(exchange, settled));
      return answer(exchange, response);
    },
  );
}

function answer(exchange: LiveExchange, response: Response | void): ReturnType<typeof replyOf> {
  if (!exchange.isKeptOpen) return replyOf(response, exchange.head.method);
  // A framework makes its WebSocket route return something, which is not to be sent.
  if (response instanceof Response) response.body?.cancel().catch(() => {});
}
