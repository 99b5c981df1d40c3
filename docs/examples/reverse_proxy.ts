/**
 * A reverse proxy for one upstream. Fields keep their order, case and duplicates; 1xx responses and
 * trailers pass through, and so does an answer that comes before the upload has ended. CONNECT opens
 * a tunnel to that upstream and to nowhere else.
 *
 *     deno run --allow-net reverse_proxy.ts 8080 127.0.0.1:3000
 *     node reverse_proxy.ts 8080 127.0.0.1:3000
 */
import { on, once } from "node:events";
import { createConnection, type Socket } from "node:net";
import { argv } from "node:process";
import { Fields, readResponses, RequestWriter } from "@weir/parsers/http";
import { type Exchange, type Reply, serveRaw } from "@weir/parsers/server";

const [port, authority] = argv.slice(2);
const upstream = new URL(`http://${authority}`);

/** Fields about one connection, which a proxy must not pass on (RFC 9110 §7.6.1). */
const HOP_BY_HOP = ["Connection", "Keep-Alive", "Proxy-Connection", "TE", "Upgrade"];

/** Fields that frame a body. They stay in a head whatever Connection names, and are no trailers. */
const FRAMING = ["content-length", "transfer-encoding"];

function endToEnd(head: Fields, trailers?: Fields): Fields {
  const kept = new Fields(trailers ?? head);
  const named = head.get("Connection")?.toLowerCase().split(",").map((name) => name.trim()) ?? [];
  const others = named.filter((name) => !FRAMING.includes(name));
  const tooLate = trailers ? [...FRAMING, "Expect"] : [];
  for (const name of [...HOP_BY_HOP, ...others, ...tooLate]) kept.delete(name);
  return kept;
}

/** The upstream connection lasts as long as the exchange. */
async function connect({ signal, completed }: Exchange): Promise<Socket> {
  const { hostname: host, port } = upstream;
  const options = { host, port: Number(port || 80), allowHalfOpen: true, noDelay: true };
  // An error also reaches whoever is reading the socket.
  const socket = createConnection(options).on("error", () => {});
  const close = () => socket.destroy();
  signal.addEventListener("abort", close);
  completed.then(close, close);
  await once(socket, "connect", { signal });
  return socket;
}

/** Unlike the socket's own iterator, this gives what came before an error, and then throws it. */
async function* received(socket: Socket): AsyncIterable<Uint8Array> {
  const options = { close: ["end", "close"], highWaterMark: 2 };
  for await (const [bytes] of on(socket, "data", options)) yield bytes;
  if (!socket.readableEnded) throw new Error("The upstream was cut off");
}

/**
 * Returns whether the upstream took all of `source`. One that stops reading may still have answered,
 * so a write that fails is kept from the stream, which would destroy the socket with that unread.
 */
async function send(source: AsyncIterable<Uint8Array>, socket: Socket): Promise<boolean> {
  let hasFailed = false;
  const write = socket._write.bind(socket);
  socket._write = (bytes, encoding, done) =>
    write(bytes, encoding, (error) => {
      if (error) hasFailed = true;
      done();
    });
  for await (const bytes of source) {
    await new Promise((resolve) => socket.write(bytes, resolve));
    if (hasFailed || socket.destroyed) return false;
  }
  return true;
}

async function tunnel(exchange: Exchange): Promise<Reply | void> {
  if (exchange.head.target !== authority) return { status: 403 };
  const socket = await connect(exchange);
  const { readable, writable } = exchange.takeOver({ status: 200 });
  await Promise.all([
    send(readable, socket).then(() => socket.end()),
    ReadableStream.from(received(socket)).pipeTo(writable),
  ]).catch(() => {}); // Either side may hang up.
}

async function* requestBytes({ head, url, body, trailers }: Exchange): AsyncIterable<Uint8Array> {
  const fields = endToEnd(head.fields);
  fields.append("Via", `${head.version} weir`);
  if (!fields.has("Host")) fields.append("Host", authority);
  // An absolute target overrides Host (RFC 9112 §3.2.2).
  if (head.target[0] !== "/") fields.set("Host", new URL(url).host);
  // One spelling, which no upstream can read otherwise than we did.
  if (fields.has("Transfer-Encoding")) fields.set("Transfer-Encoding", "chunked");
  const writer = new RequestWriter();
  const length = body === null ? 0 : undefined;
  yield writer.head({ ...head, version: "1.1", fields }, { length, keepAlive: false });
  for await (const piece of body ?? []) yield writer.data(piece);
  yield writer.end(endToEnd(head.fields, trailers));
}

/** Sends the request, and meanwhile gives the bytes of the answer. */
async function* converse(exchange: Exchange, socket: Socket): AsyncIterable<Uint8Array> {
  let isUploaded = false;
  // If the client fails, the upstream is cut off.
  send(requestBytes(exchange), socket).then(
    (isWhole) => isUploaded = isWhole,
    () => socket.destroy(),
  );
  try {
    yield* received(socket);
  } catch (error) {
    // An upstream that closes with the upload unread ends its answer with a reset.
    if (isUploaded || (error as { code?: string }).code !== "ECONNRESET") throw error;
  }
}

async function forward(exchange: Exchange): Promise<Reply> {
  const responses = readResponses(converse(exchange, await connect(exchange)));
  responses.expect(exchange.head.method);
  for (let next; !(next = await responses.next()).done;) {
    const { status, reason, fields, body, trailers, interim } = next.value;
    const head = { status, reason, fields: endToEnd(fields) };
    const passTrailers = () => exchange.setTrailers(endToEnd(fields, trailers));
    if (!interim) return { ...head, body: body && followedBy(body, passTrailers) };
    await exchange.inform(head);
  }
  throw new Error("The upstream closed the connection without an answer");
}

async function* followedBy(body: AsyncIterable<Uint8Array>, finish: () => void) {
  yield* body;
  finish();
}

serveRaw({
  hostname: "127.0.0.1",
  port: Number(port),
  onListen: (addr) => console.log(JSON.stringify(addr)),
  // Whether the client should send its body is for the upstream to say.
  autoContinue: false,
  onError(error) {
    console.error(String(error));
    return { status: 502 };
  },
}, (exchange) => exchange.head.method === "CONNECT" ? tunnel(exchange) : forward(exchange));
