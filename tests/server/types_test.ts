import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type Addr,
  type Exchange,
  type Handler,
  type NetAddr,
  type RawHandler,
  type Reply,
  serve,
  type ServeOptions,
  type Server,
  serveRaw,
  type Tunnel,
  type UnixAddr,
} from "../../src/server/mod.ts";
import { systemTest } from "../support/needs.js";

const LOOPBACK = { hostname: "127.0.0.1", port: 0 };
const ok = () => new Response("ok");

systemTest("onListen and the handler get the address of the transport", async () => {
  let heard = 0;
  await using server = serve({ ...LOOPBACK, onListen: ({ port }) => heard = port }, (_, info) => {
    assertType<IsExact<typeof info, Exchange<NetAddr>>>(true);
    return ok();
  });
  assertType<IsExact<typeof server, Server<NetAddr>>>(true);
  assertEquals(heard, server.addr.port);
});

/** Checked by the compiler, and never called. */
export function unixSockets(): void {
  const server = serve({ path: "s", onListen: ({ path }) => path.length }, ok);
  const raw = serveRaw({ path: "s", onListen: ({ path }) => path.length }, ({ remoteAddr }) => {
    assertType<IsExact<typeof remoteAddr, UnixAddr>>(true);
  });
  const together = serve({ path: "s", handler: (_, info) => new Response(info.remoteAddr.path) });
  assertType<IsExact<typeof server | typeof raw | typeof together, Server<UnixAddr>>>(true);
}

export function whatDenoServeTakes(
  handler: Deno.ServeHandler,
  netHandler: Deno.ServeHandler<Deno.NetAddr>,
  unixHandler: Deno.ServeHandler<Deno.UnixAddr>,
  tcp: Deno.ServeTcpOptions,
  unix: Deno.ServeUnixOptions,
): [Deno.HttpServer<Deno.NetAddr>[], Deno.HttpServer<Deno.UnixAddr>[], Handler] {
  const onPorts = [
    serve({
      onListen({ hostname, port }) {
        console.log(hostname, port);
      },
    }, handler),
    serve(tcp, netHandler),
    serve(handler),
    serve((request, { remoteAddr }) => new Response(request.url + remoteAddr.port)),
    serve({ port: 0, handler }),
  ];
  return [onPorts, [serve(unix, handler), serve({ path: "s" }, unixHandler)], handler];
}

export function denosAddressTypes(
  options: ServeOptions,
  handler: Handler<Deno.Addr>,
  rawHandler: RawHandler<Deno.NetAddr>,
  exchange: Exchange,
): [Server, Server<Deno.Addr>, Server<Deno.NetAddr>, Deno.Addr] {
  const onListen = (addr: Deno.Addr) => console.log(addr);
  return [
    serve(options, handler),
    serve({ onListen }, handler),
    serveRaw({ onListen }, rawHandler),
    exchange.remoteAddr,
  ];
}

export function mistakes(): void {
  // @ts-expect-error A Unix socket has no port.
  serve({ path: "s", onListen: ({ port }) => port }, ok);
  // @ts-expect-error The handler is missing.
  serve({ port: 0 });
  // @ts-expect-error A reply is for serveRaw.
  serve({}, () => ({ status: 200 }));
  // @ts-expect-error A status is a number.
  serveRaw({ onError: () => ({ status: "500" }) }, () => {});
}

assertType<IsExact<Exchange["remoteAddr"], Addr>>(true);
assertType<IsExact<Exchange["body"], ReadableStream<Uint8Array<ArrayBuffer>> | null>>(true);
assertType<IsExact<ReturnType<Exchange["takeOver"]>, Tunnel>>(true);
assertType<IsExact<Parameters<Required<ServeOptions<Reply>>["onError"]>, [error: unknown]>>(true);
