/** The `listener` option: every kind of listener and connection is served alike. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { once } from "node:events";
import * as http from "node:http";
import * as net from "node:net";
import { Duplex } from "node:stream";
import * as tls from "node:tls";
import { serve, serveRaw } from "@weir/parsers/server";
import { readResponses } from "../../src/http/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";
import { temporaryCertificate } from "./certificate.js";
import {
  ask,
  GET,
  nextTurn,
  onlyOn,
  request,
  RUNTIME,
  sleep,
  start,
  startRaw,
  temporaryDirectory,
  test,
} from "./support.js";

function clientOf(source, send, close) {
  const responses = readResponses(source);
  async function next() {
    const { value } = await responses.next();
    return value ? { ...value, text: await value.text() } : null;
  }
  return { responses, next, send: (text) => send(bytesOf(text)), [Symbol.dispose]: close };
}

const nodeClient = (socket) =>
  clientOf(
    socket.on("error", () => {}),
    (bytes) => new Promise((done) => socket.write(bytes, done)),
    () => socket.destroy(),
  );

function streamPair() {
  const up = new TransformStream(), down = new TransformStream(), writer = up.writable.getWriter();
  const send = (bytes) => writer.write(bytes).catch(() => {});
  const client = clientOf(down.readable, send, () => {
    writer.abort().catch(() => {});
    client.responses.return();
  });
  return [{ readable: up.readable, writable: down.writable }, client];
}

/** Each end is handed the very bytes that the other wrote, during the write. */
function duplexPair() {
  const ends = [1, 0].map((other) =>
    new Duplex({
      read() {},
      write: (bytes, _, done) => (ends[other].push(bytes), done()),
      final: (done) => (ends[other].push(null), done()),
      destroy: (error, done) => (ends[other].push(null), done(error)),
    })
  );
  return [ends[0], nodeClient(ends[1])];
}

function inMemory(makePair) {
  let controller;
  const listener = new ReadableStream({ start: (given) => void (controller = given) });
  function connect() {
    const [connection, client] = makePair();
    controller.enqueue(connection);
    return client;
  }
  return { listener, connect };
}

const LOOPBACK = { hostname: "127.0.0.1", port: 0 };
const overTcp = ({ port }) => nodeClient(net.connect(port, "127.0.0.1"));

function overTls(addr) {
  if (RUNTIME !== "deno") return nodeClient(tls.connect(addr.port, "127.0.0.1", { ca: made.cert }));
  // Deno's `node:tls` can miss the end of a long response, where Node's sees it.
  const connecting = Deno.connectTls({ ...addr, caCerts: [made.cert] });
  const writer = connecting.then(({ writable }) => writable.getWriter());
  async function* chunks() {
    yield* (await connecting).readable;
  }
  const send = async (bytes) => (await writer).write(bytes).catch(() => {});
  return clientOf(chunks(), send, () => void connecting.then((conn) => conn[Symbol.dispose]()));
}

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

let made;
async function credentials() {
  if (made !== undefined) return made;
  await using certificate = await temporaryCertificate();
  return made = { cert: certificate.cert, key: certificate.key };
}

const KINDS = {
  "a net.Server": async () => ({ listener: await listening(net.createServer()), connect: overTcp }),
  "a tls.Server": async () => ({
    listener: await listening(tls.createServer(await credentials())),
    connect: overTls,
  }),
  "a Deno.Listener": () => ({ listener: Deno.listen(LOOPBACK), connect: overTcp }),
  "a Deno.TlsListener": async () => ({
    listener: Deno.listenTls({ ...LOOPBACK, ...await credentials() }),
    connect: overTls,
  }),
  "pairs of web streams": () => inMemory(streamPair),
  "Node duplexes": () => inMemory(duplexPair),
};

const echo = async (request) => new Response(`${request.url} ${await request.text()}`);

for (const [kind, open] of Object.entries(KINDS)) {
  const isTls = /tls/i.test(kind), scheme = isTls ? "https" : "http";
  const options = {
    ignore: kind.includes("Deno") && onlyOn("deno").ignore || isTls && needs("openssl").ignore,
  };

  test(`${kind}: requests are served in turn, under the connection's scheme`, options, async () => {
    const { listener, connect } = await open();
    await using server = start(echo, { listener });
    using client = connect(server.addr);
    const large = Array.from({ length: 60_000 }, (_, i) => i).join();
    client.send(request("PUT /a", `Content-Length: ${large.length}`) + large + GET);
    assertEquals((await client.next()).text, `${scheme}://h/a ${large}`);
    assertEquals((await client.next()).text, `${scheme}://h/ `);
    for (const other of ["http", "https", "file"]) {
      client.send(request(`GET ${other}://i/`));
      assertEquals((await client.next()).status, other === scheme ? 200 : 421);
    }
    client.send("GET /old HTTP/1.0\r\nHost: h\r\n\r\n");
    assertEquals([(await client.next()).text, await client.next()], [`${scheme}://h/old `, null]);
  });

  test(`${kind}: a reader that lags gets every byte`, options, async () => {
    const { listener, connect } = await open();
    await using server = startRaw(async (exchange) => {
      let body = "";
      for await (const piece of exchange.chunks()) {
        body += await nextTurn().then(() => textOf(piece));
      }
      return { status: 200, body };
    }, { listener });
    using client = connect(server.addr);
    const text = Array.from({ length: 150_000 }, (_, i) => i).join();
    client.send(request("PUT /", `Content-Length: ${text.length}`) + text);
    assert((await client.next()).text === text);
  });

  test(`${kind}: limits, timeouts and shutdown() work`, options, async () => {
    const { listener, connect } = await open();
    await using server = start(echo, { listener, limits: { body: 1 }, timeouts: { body: 20 } });
    for (const [length, status] of [[1, 408], [2, 413]]) {
      using client = connect(server.addr);
      client.send(request("PUT /", `Content-Length: ${length}`));
      assertEquals([(await client.next()).status, await client.next()], [status, null]);
    }
    using idle = connect(server.addr);
    idle.send(GET);
    await idle.next();
    assertEquals(await Promise.all([idle.next(), server.shutdown()]), [null, undefined]);
  });

  test(`${kind}: a long body that the close ends arrives whole`, options, async () => {
    const { listener, connect } = await open();
    const body = Array(40).fill("x".repeat(100_000));
    await using server = startRaw(() => ({ status: 200, body }), { listener });
    using client = connect(server.addr);
    client.send("GET / HTTP/1.0\r\n\r\n");
    assertEquals((await client.next()).text.length, 4_000_000);
  });

  test(`${kind}: a client that leaves cancels its stream`, options, async () => {
    const { listener, connect } = await open(), cancelled = Promise.withResolvers();
    const body = new ReadableStream({ cancel: cancelled.resolve });
    await using server = startRaw(() => ({ status: 200, body }), { listener });
    {
      using client = connect(server.addr);
      client.send(GET);
      await client.responses.next();
    }
    await cancelled.promise;
  });
}

test("an array's connections are kept alive, and the server finishes with the last", async () => {
  const [connection, client] = streamPair();
  const server = start(echo, { listener: [connection], limits: { connections: 1 } });
  for (let round = 0; round < 3; round++) {
    client.send("GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n");
    const { text, keepAlive } = await client.next();
    assertEquals([text, keepAlive], ["http://localhost/ ", true]);
  }
  client[Symbol.dispose]();
  await server.finished;
});

test("an iterable that fails, or gives no connection, rejects finished", async () => {
  const [connection, client] = streamPair();
  function* failing() {
    yield connection;
    throw new RangeError("No more");
  }
  const { finished } = serve({ listener: failing() }, echo);
  client.send(GET);
  assertEquals([(await client.next()).status, await client.next()], [200, null]);
  client[Symbol.dispose]();
  await assertRejects(() => finished, RangeError, "No more");
  await assertRejects(() => serve({ listener: [{}] }, echo).finished, TypeError, "A connection");
});

test("shutdown() does not wait for an iterable, and closes what it gives too late", async () => {
  const [connection, client] = streamPair(), later = Promise.withResolvers();
  const returned = Promise.withResolvers();
  async function* slow() {
    try {
      yield await later.promise;
    } finally {
      returned.resolve();
    }
  }
  await serve({ listener: slow() }, echo).shutdown();
  later.resolve(connection);
  assertEquals(await client.next(), null);
  await returned.promise;
});

test("what is no listener is refused, with the reason", () => {
  for (
    const [options, words] of [
      [{ listener: [], port: 1 }, "cannot come with"],
      [{ listener: null }, "must be"],
      [{ listener: "a.sock" }, "must be"],
      [{ listener: streamPair()[0] }, "put it in an array"],
      [{ listener: duplexPair()[0] }, "put it in an array"],
      [{ listener: http.createServer() }, "reads HTTP itself"],
    ]
  ) assertThrows(() => serveRaw(options, () => {}), TypeError, words);
});

test("a net.Server may listen later, on a path too, or fail to, or never", async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/s`, listener = net.createServer();
  const heard = Promise.withResolvers();
  await using server = start(echo, { listener, onListen: heard.resolve });
  listener.listen(path);
  assertEquals(await heard.promise, { transport: "unix", path });
  assertEquals((await ask(server, GET)).status, 200);

  await using owner = start(echo);
  const second = net.createServer().listen(owner.addr.port, "127.0.0.1");
  const error = await assertRejects(() => serve({ listener: second }, echo).finished);
  assertEquals(error.code, "EADDRINUSE");

  const fed = net.createServer(), [connection, client] = duplexPair();
  const { shutdown } = serve({ listener: fed }, echo);
  fed.emit("connection", connection);
  client.send(request("GET /", "Connection: close"));
  assertEquals((await client.next()).status, 200);
  await shutdown();
});

test("a listener that its owner closes stops the server gracefully", async () => {
  for (const kind of ["a net.Server", ...onlyOn("deno").ignore ? [] : ["a Deno.Listener"]]) {
    const { listener, connect } = await KINDS[kind]();
    const server = start(echo, { listener });
    using client = connect(server.addr);
    client.send(GET);
    await client.next();
    listener.close();
    assertEquals(await Promise.all([client.next(), server.finished]), [null, undefined]);
  }
});

test("a TLS handshake that stalls or fails ends only its client", needs("openssl"), async () => {
  // Deno cannot close a TLS connection of its own before the handshake is over.
  const kinds = [["a tls.Server", ["", GET]], ["a Deno.TlsListener", [GET]]];
  for (const [kind, greetings] of kinds.slice(0, onlyOn("deno").ignore ? 1 : 2)) {
    const { listener, connect } = await KINDS[kind]();
    await using server = start(echo, { listener, timeouts: { head: 1000, idle: 1000 } });
    const closed = greetings.map((text) => {
      const socket = net.connect(server.addr.port, "127.0.0.1").on("error", () => {}).resume();
      socket.write(text);
      return new Promise((resolve) => socket.on("close", resolve));
    });
    await Promise.all(closed);
    using client = connect(server.addr);
    client.send(GET);
    assert((await client.next()).text.startsWith("https:"));
  }
});

test("shutdown() closes a client that is in its TLS handshake", needs("openssl"), async () => {
  const { listener } = await KINDS["a tls.Server"]();
  const server = start(echo, { listener, timeouts: { head: Infinity } });
  using silent = overTcp(server.addr);
  await once(listener, "connection");
  assertEquals(await Promise.all([silent.next(), server.shutdown()]), [null, undefined]);
});

test("a connection that gives text is closed", async () => {
  const [connection, client] = duplexPair();
  const { finished } = serve({ listener: [connection.setEncoding("utf8")] }, echo);
  client.send(GET);
  assertEquals(await Promise.all([client.next(), finished]), [null, undefined]);
});

test("stopping at once leaves none of an array's connections open", async () => {
  for (const signal of [undefined, AbortSignal.abort()]) {
    const pairs = [1, 2, 3].map(streamPair);
    const finished = serve({ listener: pairs.map(([connection]) => connection), signal }, echo)
      .shutdown();
    for (const [, client] of pairs) assertEquals(await client.next(), null);
    await finished;
  }
});

test("on a Unix socket too, only a TLS handshake has a deadline", needs("openssl"), async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/s`, listener = tls.createServer(await credentials());
  await once(listener.listen(path), "listening");
  await using _ = start(echo, { listener, timeouts: { head: 1000 } });
  const greeted = once(listener, "secureConnection");
  using client = nodeClient(tls.connect({ path, servername: "localhost", ca: made.cert }));
  await greeted;
  using silent = nodeClient(net.connect(path));
  assertEquals(await silent.next(), null);
  client.send(GET);
  assertEquals((await client.next()).text, "https://h/ ");
});

async function assertHoldsUploadBack(listener, addr) {
  const reading = Promise.withResolvers();
  const handler = async (exchange) => {
    await reading.promise;
    return { status: 200, body: String((await exchange.bytes()).length) };
  };
  await using server = startRaw(handler, { listener });
  using client = overTls(addr ?? server.addr);
  const piece = "x".repeat(1e6);
  let sent = 0;
  client.send(request("PUT /", "Content-Length: 40000000"));
  const sending = (async () => {
    for (; sent < 40; sent++) await client.send(piece);
  })();
  for (let seen = -1; seen < sent;) await sleep((seen = sent, 200));
  const held = sent;
  reading.resolve();
  await sending;
  assertEquals((await client.next()).text, "40000000");
  assert(held < 30, `${held} MB were taken`);
}

test("a TLS upload that nobody reads is held back", needs("openssl"), async () => {
  await assertHoldsUploadBack((await KINDS["a tls.Server"]()).listener);
});

const OVER_STREAMS = { ignore: needs("openssl").ignore || onlyOn("deno").ignore };

test("so is one whose TLS runs over streams, as in a tunnel", OVER_STREAMS, async () => {
  const options = { ...await credentials(), isServer: true };
  using listener = Deno.listen(LOOPBACK);
  async function* connections() {
    const { readable, writable } = await listener.accept();
    yield new tls.TLSSocket(Duplex.fromWeb({ readable, writable }), options);
  }
  await assertHoldsUploadBack(connections(), listener.addr);
});
