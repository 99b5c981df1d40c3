/**
 * A reverse proxy for one upstream, with a small pool. Fields keep their order, case and duplicates.
 * 1xx responses, trailers, early answers and WebSockets pass, and so does a CONNECT to the upstream.
 *
 *     deno run --allow-net reverse_proxy.ts 8080 127.0.0.1:3000
 *     node reverse_proxy.ts 8080 127.0.0.1:3000
 */
import { once } from "node:events";
import { connect } from "node:net";
import { argv } from "node:process";
import { Duplex } from "node:stream";
import {
  ClientConnection,
  type ClientRequest,
  Fields,
  type ResponseHead,
} from "@weir/parsers/client";
import { type Exchange, type Reply, serveRaw, type Tunnel } from "@weir/parsers/server";

const [port, authority] = argv.slice(2), origin = new URL(`http://${authority}`);
const address = { hostname: origin.hostname, port: Number(origin.port || 80) };
const nodeSocket = () => connect({ ...address, host: address.hostname, allowHalfOpen: true });
const dial = () => "Deno" in globalThis ? Deno.connect(address) : nodeSocket();
const pool: ClientConnection[] = [];

const HOP_BY_HOP = ["connection", "keep-alive", "proxy-connection", "te", "upgrade"];
const HEAD_ONLY = ["content-length", "transfer-encoding", "expect", "host"];

/** A head's fields or its trailers, less those about one connection (RFC 9110 §7.6.1). */
function endToEnd(head: Fields, trailers?: Fields): Fields {
  const kept = new Fields(), named = head.get("Connection")?.toLowerCase().split(/[\t ,]+/) ?? [];
  for (const [name, value] of trailers ?? head) {
    const key = name.toLowerCase(), isHop = HOP_BY_HOP.includes(key) || named.includes(key);
    if (HEAD_ONLY.includes(key) ? !trailers : !isHop) kept.append(name, value);
  }
  return kept;
}

/** Such a body is quicker to gather than to stream. */
const isShort = (fields: Fields) => Number(fields.get("Content-Length")) <= 16_384;

async function requestOf(exchange: Exchange): Promise<ClientRequest> {
  const { method, target, version, fields: given } = exchange.head, fields = endToEnd(given);
  fields.append("Via", `${version} weir`);
  // An absolute target overrides Host (RFC 9112 §3.2.2).
  if (target[0] !== "/" || !fields.has("Host")) fields.set("Host", new URL(exchange.url).host);
  const isWebSocket = exchange.upgrade && given.get("Upgrade")?.toLowerCase() === "websocket";
  if (isWebSocket) fields.raw.push("Connection", "Upgrade", "Upgrade", "websocket");
  // One spelling, which no upstream can read otherwise than we did.
  if (fields.has("Transfer-Encoding")) fields.set("Transfer-Encoding", "chunked");
  else if (!fields.has("Content-Length")) return { method, target, fields };
  else if (isShort(fields) && !fields.has("Expect")) {
    return { method, target, fields, body: await exchange.bytes() };
  }
  const trailers = () => endToEnd(given, exchange.trailers);
  return { method, target, fields, body: exchange.chunks(), trailers };
}

async function forward(exchange: Exchange, isRetry = false): Promise<Reply | void> {
  const request = await requestOf(exchange), { signal, completed } = exchange;
  while (pool.at(-1)?.isReusable === false) pool.pop();
  const reused = isRetry ? undefined : pool.pop();
  const upstream = reused ?? new ClientConnection(await dial(), { timeouts: { idle: 4000 } });
  const done = () =>
    upstream.isReusable && pool.length < 64 ? pool.push(upstream) : upstream.close();
  completed.then(done, done);
  const onInterim = (head: ResponseHead) => exchange.inform(replyOf(head));
  const response = await upstream.send(request, { signal, onInterim }).catch((error) => {
    // The upstream may close a kept connection just as we send. A GET can safely go again.
    const wasDropped = reused && error.code === "cut-short" && !error.responseBegan;
    if (!wasDropped || request.method !== "GET" || request.body) throw error;
  });
  if (!response) return forward(exchange, true);
  if (response.upgrade) return join(exchange.takeOver(response), upstream.takeOver());
  if (isShort(response.fields)) return replyOf(response, await response.bytes());
  const pieces = async function* () {
    yield* response.chunks();
    exchange.setTrailers(endToEnd(response.fields, response.trailers));
  };
  return replyOf(response, pieces());
}

function replyOf({ status, reason, fields }: ResponseHead, body?: Reply["body"]): Reply {
  return { status, reason, fields: endToEnd(fields), body };
}

async function join(a: Tunnel, b: Tunnel): Promise<void> {
  await Promise.allSettled([a.readable.pipeTo(b.writable), b.readable.pipeTo(a.writable)]);
}

async function tunnel(exchange: Exchange): Promise<Reply | void> {
  if (exchange.head.target !== authority) return { status: 403 };
  const socket = nodeSocket();
  await once(socket, "connect");
  return join(exchange.takeOver({ status: 200 }), Duplex.toWeb(socket) as Tunnel);
}

serveRaw({
  hostname: "127.0.0.1",
  port: Number(port),
  onListen: (addr) => console.log(JSON.stringify(addr)),
  // Whether the client should send its body, and how large it may be, is for the upstream to say.
  autoContinue: false,
  limits: { body: Infinity },
  onError: (error) => (console.error(String(error)), { status: 502 }),
}, (exchange) => exchange.head.method === "CONNECT" ? tunnel(exchange) : forward(exchange));
