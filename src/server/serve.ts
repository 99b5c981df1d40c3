/** The two ways to start a server. */
import { isPromise } from "./connection.ts";
import { plainReply } from "./errors.ts";
import { requestOf } from "./fetch_request.ts";
import { replyOf } from "./fetch_response.ts";
import { listen } from "./listener.ts";
import { checkFunction, type ServeOptions } from "./options.ts";
import type { Exchange, Handler, RawHandler, Reply, Server } from "./types.ts";

/** Serves HTTP/1 on a Unix socket with fetch types, like `Deno.serve`. */
export function serve(
  options: ServeOptions & { readonly path: string },
  handler: Handler<Deno.UnixAddr>,
): Server<Deno.UnixAddr>;
/** Serves HTTP/1 on a port with fetch types, like `Deno.serve`. */
export function serve(options: ServeOptions, handler: Handler<Deno.NetAddr>): Server<Deno.NetAddr>;
export function serve(options: ServeOptions, handler: Handler<never>): Server {
  checkFunction("The handler", handler);
  const { onError } = options;
  if (onError !== undefined) checkFunction("options.onError", onError);
  return listen(
    { ...options, onError: onError && (async (error) => replyOf(await onError(error))) },
    (exchange) => {
      if (!isPlainHttp(exchange)) return plainReply(421);
      const response = (handler as Handler)(requestOf(exchange), exchange);
      const { method } = exchange.head;
      if (isPromise(response)) return response.then((settled) => replyOf(settled, method));
      return replyOf(response, method);
    },
  );
}

/** Serves HTTP/1 on a Unix socket without fetch types, so any request and reply can be expressed. */
export function serveRaw(
  options: ServeOptions<Reply> & { readonly path: string },
  handler: RawHandler<Deno.UnixAddr>,
): Server<Deno.UnixAddr>;
/** Serves HTTP/1 on a port without fetch types, so any request and reply can be expressed. */
export function serveRaw(
  options: ServeOptions<Reply>,
  handler: RawHandler<Deno.NetAddr>,
): Server<Deno.NetAddr>;
export function serveRaw(options: ServeOptions<Reply>, handler: RawHandler<never>): Server {
  return listen(options, handler as RawHandler);
}

/** A client must not make `request.url` say https, or file, by writing so (RFC 9110 §7.4). */
function isPlainHttp({ head, url }: Exchange): boolean {
  return head.target[0] === "/" || new URL(url).protocol === "http:";
}
