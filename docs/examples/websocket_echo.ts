/**
 * A WebSocket endpoint that sends every message back. The npm package `ws` speaks the protocol,
 * and writes the 101 itself, so the handler takes the connection over without sending a head.
 *
 *     deno run --allow-net --allow-env websocket_echo.ts 8080
 *     node websocket_echo.ts 8080
 */
import { Buffer } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { argv } from "node:process";
import { Duplex } from "node:stream";
// @ts-types="npm:@types/ws@8.18.2"
import { type WebSocket, WebSocketServer } from "ws";
import { type Exchange, serve } from "@weir/parsers/server";

const webSockets = new WebSocketServer({ noServer: true, maxPayload: 1024 * 1024 });

/** Resolves when the connection has closed. Until then the handler must not return. */
function upgrade(request: Request, exchange: Exchange, use: (client: WebSocket) => void) {
  const socket = Duplex.fromWeb(exchange.takeOver() as Parameters<typeof Duplex.fromWeb>[0]);
  // All that `ws` reads of a Node request.
  const { method, target: url } = exchange.head;
  const message = { method, url, headers: Object.fromEntries(request.headers) } as IncomingMessage;
  webSockets.handleUpgrade(message, socket, Buffer.alloc(0), use);
  return new Promise<void>((resolve) => socket.once("close", resolve));
}

function echo(client: WebSocket): void {
  client.on("error", (error) => console.error(`dropped a client: ${error.message}`));
  client.on("message", (data, binary) => {
    // A client that sends without reading must not fill our memory.
    client.pause();
    client.send(data, { binary }, () => client.resume());
  });
}

serve({
  hostname: "127.0.0.1",
  port: Number(argv[2] ?? 8080),
  onListen: (addr) => console.log(JSON.stringify(addr)),
}, (request, exchange) => {
  if (exchange.upgrade) return upgrade(request, exchange, echo);
  return new Response("Use a WebSocket.\n", { status: 426, headers: { Upgrade: "websocket" } });
});
