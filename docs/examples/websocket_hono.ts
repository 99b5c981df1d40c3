/**
 * A Hono app with a WebSocket route. Hono's route returns while its socket stays open, which is what
 * `keepOpen` is for. It needs the packages `hono` and `ws` from npm.
 *
 *     deno run --allow-net --allow-env websocket_hono.ts 8080
 *     node websocket_hono.ts 8080
 */
import { Buffer } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { argv } from "node:process";
import { Duplex } from "node:stream";
import { Hono } from "hono";
import { createWSMessageEvent, defineWebSocketHelper, WSContext, type WSEvents } from "hono/ws";
// @ts-types="npm:@types/ws@8.18.2"
import { type WebSocket, WebSocketServer } from "ws";
import { type Exchange, serve } from "@weir/parsers/server";

const webSockets = new WebSocketServer({ noServer: true, maxPayload: 1024 * 1024 });

const upgradeWebSocket = defineWebSocketHelper((c, events) => {
  const exchange: Exchange = c.env;
  if (!exchange.upgrade) return;
  // With no head, since `ws` checks the handshake and writes the 101 itself.
  const tunnel = exchange.takeOver(undefined, { keepOpen: true });
  const socket = Duplex.fromWeb(tunnel as Parameters<typeof Duplex.fromWeb>[0]);
  const message = { method: c.req.method, url: c.req.path, headers: c.req.header() };
  webSockets.handleUpgrade(message as IncomingMessage, socket, Buffer.alloc(0), (client) => {
    relay(client, events, c.req.url);
  });
  // Hono wants a response, and the server ignores it.
  return new Response();
});

/** Gives Hono the events of a client of `ws`. */
function relay(client: WebSocket, events: WSEvents, url: string): void {
  const context = new WSContext({
    url,
    raw: client,
    protocol: client.protocol,
    readyState: client.readyState,
    close: (code, reason) => client.close(code, reason),
    send(data): void {
      // A client that sends without reading must not fill our memory.
      client.pause();
      client.send(data, () => client.resume());
    },
  });
  client.binaryType = "arraybuffer";
  client.on("message", (data, isBinary) => {
    events.onMessage?.(createWSMessageEvent(isBinary ? data as ArrayBuffer : `${data}`), context);
  });
  client.on("close", (code, reason) => {
    const event = Object.assign(new Event("close"), { code, reason: `${reason}` });
    events.onClose?.(event as CloseEvent, context);
  });
  client.on("error", () => events.onError?.(new Event("error"), context));
  events.onOpen?.(new Event("open"), context);
}

const PAGE = `<!doctype html><meta charset="utf-8"><title>Shout</title><input><pre></pre>
<script>
  const socket = new WebSocket("/shout");
  socket.onmessage = ({ data }) => document.querySelector("pre").append(data + "\\n");
  document.querySelector("input").onchange = ({ target }) => socket.send(target.value);
</script>`;

const app = new Hono();
app.get("/", (c) => c.html(PAGE));
app.get(
  "/shout",
  upgradeWebSocket(() => ({
    onOpen: (_, socket) => socket.send("Say something."),
    onMessage: ({ data }, socket) => socket.send(String(data).toUpperCase()),
    onClose: ({ code }) => console.log(`closed with ${code}`),
  })),
);

serve({
  hostname: "127.0.0.1",
  port: Number(argv[2] ?? 8080),
  onListen: (addr) => console.log(`http://127.0.0.1:${addr.port}/`),
}, app.fetch);
