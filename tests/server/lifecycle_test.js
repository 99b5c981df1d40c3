import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { version } from "node:process";
import { serve } from "@weir/parsers/server";
import { bytesOf } from "../support/cuts.js";
import {
  aborted,
  ask,
  assertIsGone,
  connect,
  GET,
  needsHalfOpen,
  onlyOn,
  request,
  roundTrip,
  RUNTIME,
  SERVER,
  sleep,
  spawnScript,
  start,
  temporaryDirectory,
  test,
} from "./support.js";

const ok = () => new Response("ok");

/** A handler that holds each request for `/hold` until `release()`. */
function holding() {
  const entry = Promise.withResolvers(), exit = Promise.withResolvers();
  const handler = async (request, exchange) => {
    if (!request.url.endsWith("/hold")) return ok();
    entry.resolve({ request, exchange });
    await exit.promise;
    return ok();
  };
  return { handler, entered: entry.promise, release: exit.resolve };
}

test("bad options are refused before anything listens", () => {
  for (
    const [options, Kind] of [
      [{ cert: "" }, TypeError],
      [{ port: 65536 }, RangeError],
      [{ path: "a.sock" }, TypeError],
      [{ tcpBacklog: -1 }, RangeError],
      [{ hostname: 1 }, TypeError],
      [{ transport: "unix" }, TypeError],
      [{ autoContinue: 0 }, TypeError],
      [{ signal: {} }, TypeError],
      [{ onError: 1 }, TypeError],
      [{ limits: { bodies: 1 } }, TypeError],
      [{ limits: { connections: 0 } }, RangeError],
      [{ timeouts: { head: 0 } }, RangeError],
      [{ timeouts: { idle: "1" } }, TypeError],
      [{ lenient: { lf: true } }, TypeError],
    ]
  ) assertThrows(() => serve({ hostname: "127.0.0.1", port: 0, ...options }, ok), Kind);
  assertThrows(() => serve({ hostname: "127.0.0.1", port: 0 }), TypeError, "handler");
});

test("a head that drips in gets 408, however steadily it comes", async () => {
  await using server = start(ok, { timeouts: { head: 50, idle: Infinity } });
  using client = await connect(server, "GET / HTTP/1.1\r\n");
  let response;
  const answered = client.next().then((value) => response = value);
  while (response === undefined) await client.send("A: b\r\n").then(() => sleep(5));
  assertEquals((await answered).text, "Request Timeout (head-timeout)\n");
});

test("blank lines, whole or cut, put off no timeout", async () => {
  await using server = start(() => new Response(), { timeouts: { head: 60, idle: 60 } });
  for (const [first, drip] of [["\r\n", "\r\n"], ["\r", "\n\r"]]) {
    using client = await connect(server, first);
    let isOver = false, count = 0;
    // A drip that meets the close is answered with a reset.
    const over = client.next().catch(() => {}).then(() => isOver = true);
    while (!isOver && ++count < 500) {
      await client.send(drip).catch(() => {});
      await sleep(5);
    }
    await over;
    assert(count < 500, "the connection outlived the drip");
  }
});

test("a body that stalls gets 408, even if the handler catches the error", async () => {
  await using server = start((r) => r.text().then(ok, ok), { timeouts: { body: 30 } });
  const { text } = await ask(server, request("PUT /", "Content-Length: 2") + "a");
  assertEquals(text, "Request Timeout (body-timeout)\n");
});

test("an idle connection is closed without a word, and a slow handler is not", async () => {
  const timeouts = { idle: 150, head: 150, body: 150, send: 150 };
  // The handler lasts until two silent connections have timed out, one after the other.
  const heard = [];
  await using server = start(async () => {
    while (heard.length < 2) heard.push(await ask(server, ""));
    return ok();
  }, { timeouts });
  using client = await connect(server, GET);
  assertEquals([(await client.next()).text, await client.rest(), heard], ["ok", "", [null, null]]);
});

test("a client that leaves aborts the signal and rejects completed", needsHalfOpen, async () => {
  for (const tail of ["\r\n", "Content-Length: 9\r\n\r\nunread"]) {
    const { handler, entered, release } = holding();
    await using server = start(handler);
    const client = await connect(server, GET + `PUT /hold HTTP/1.1\r\nHost: h\r\n${tail}`);
    const { request, exchange } = await entered;
    const copy = request.clone();
    assert(!request.signal.aborted);
    await client.conn.read(new Uint8Array(1));
    client.conn.close(); // With the rest of the first answer unread, this is a reset.
    await Promise.all([aborted(request.signal), aborted(copy.signal)]);
    release();
    assertIsGone(await assertRejects(() => exchange.completed));
  }
});

test("a request that was answered completes, and is never aborted", async () => {
  let seen;
  await using server = start((_, exchange) => (seen = exchange, ok()));
  await ask(server, GET);
  await seen.completed;
  await server.shutdown();
  assertEquals([seen.signal.aborted, seen.remoteAddr.hostname], [false, "127.0.0.1"]);
});

test("a quiet event stream is sent as it comes, and cancelled when its client leaves", async () => {
  const cancelled = Promise.withResolvers();
  const firstEvent = (controller) => controller.enqueue(bytesOf("data: 1\n\n"));
  await using server = start(() =>
    new Response(new ReadableStream({ start: firstEvent, cancel: cancelled.resolve }))
  );
  const client = await connect(server, GET);
  const { value: { body } } = await client.responses.next();
  assertEquals((await body.getReader().read()).value, bytesOf("data: 1\n\n"));
  client.conn.close();
  assertIsGone(await cancelled.promise);
});

test("shutdown finishes requests in flight, closes idle connections and takes no more", async () => {
  const { handler, entered, release } = holding();
  await using server = start(handler);
  using idle = await connect(server, GET);
  await idle.next();
  using begun = await connect(server, "GET / HT");
  using busy = await connect(server, request("GET /hold"));
  await entered;
  let isFinished = false;
  server.shutdown().then(() => isFinished = true);
  assertEquals([await idle.next(), isFinished], [null, false]);
  release();
  await begun.send("TP/1.1\r\nHost: h\r\n\r\n");
  for (const client of [busy, begun]) {
    const { text, keepAlive } = await client.next();
    assertEquals([text, keepAlive, await client.next()], ["ok", false, null]);
    client.conn.close();
  }
  await server.finished;
  await start(ok, server.addr).shutdown();
});

test("a Unix server serves its queue at shutdown, and leaves no socket file", async () => {
  await using directory = await temporaryDirectory();
  const { handler, entered, release } = holding();
  await using server = start(handler, {
    path: `${directory.path}/s`,
    limits: { connections: 1 },
  });
  const held = ask(server, request("GET /hold"));
  await entered;
  const queued = await Promise.all(Array.from({ length: 20 }, () => connect(server, GET)));
  server.shutdown();
  for (const each of queued) {
    using client = each;
    assertEquals((await client.next()).text, "ok");
  }
  release();
  await Promise.all([held, server.finished]);
  assertEquals([...Deno.readDirSync(directory.path)], []);
});

test("the signal closes everything at once, whatever the handlers do", async () => {
  const { handler, entered } = holding();
  const aborter = new AbortController();
  const server = start(handler, { signal: aborter.signal });
  using client = await connect(server, request("GET /hold"));
  const { request: held } = await entered;
  aborter.abort();
  await server.finished;
  assertEquals([held.signal.aborted, await client.next()], [true, null]);
  await start(ok, { signal: aborter.signal }).finished;
});

test("past the cap a connection waits its turn, and an idle one makes way", async () => {
  const { handler, entered, release } = holding();
  await using server = start(handler, { limits: { connections: 1 } });
  const order = [];
  const held = ask(server, request("GET /hold")).then(() => order.push("held"));
  await entered;
  using waiting = await connect(server, GET);
  const waited = waiting.next().then(() => order.push("waiting"));
  await roundTrip().then(release);
  await Promise.all([held, waited]);
  assertEquals(order, ["held", "waiting"]);
  assertEquals([(await ask(server, GET)).text, await waiting.next()], ["ok", null]);
});

test("reusePort lets two servers share a port", {
  ignore: RUNTIME === "node" && parseInt(version.slice(1)) < 22,
}, async () => {
  const script = `
    import { serve } from "${SERVER}";
    const options = { hostname: "127.0.0.1", reusePort: true };
    const listening = (port) => new Promise((onListen) => serve({ ...options, port, onListen }, () => {}).unref());
    const timer = setTimeout(() => {}, 60_000);
    const first = await listening(0), second = await listening(first.port);
    clearTimeout(timer);
    console.log(String(first.port === second.port));`;
  await using child = await spawnScript(script);
  assertEquals([child.firstLine, (await child.status).code], ["true", 0]);
});

test(
  "the handler may be among the options, and tcpBacklog reaches the listener",
  onlyOn("deno"),
  async () => {
    const listen = spy(Deno, "listen");
    try {
      const options = { hostname: "127.0.0.1", port: 0, transport: "tcp", tcpBacklog: 7 };
      await using server = serve({ ...options, handler: ok });
      assertEquals((await ask(server, GET)).text, "ok");
      assertSpyCalls(listen, 1);
      assertEquals(listen.calls[0].args[0].tcpBacklog, 7);
    } finally {
      listen.restore();
    }
  },
);

/** Runs a server until its standard input ends, and then `lastWords`. */
function spawnServer(lastWords) {
  const script = `
    import { serve } from "${SERVER}";
    const server = serve({ hostname: "127.0.0.1", port: 0 }, ({ url }) => {
      if (url.endsWith("/stop")) server.shutdown().then(() => console.log("finished"));
      return new Response("ok");
    });
    console.log(JSON.stringify(server.addr));
    for await (const _ of process.stdin);
    ${lastWords};
    console.log("waiting");`;
  return spawnScript(script);
}

test("after unref() the process exits, even with an idle connection", async () => {
  await using worker = await spawnServer("server.unref()");
  using client = await connect({ addr: JSON.parse(worker.firstLine) }, GET);
  await client.next();
  await worker.child.stdin.close();
  assertEquals([(await worker.status).code, await client.next()], [0, null]);
});

test("after ref() the process serves on", async () => {
  await using worker = await spawnServer("server.unref(); server.ref()");
  await worker.child.stdin.close();
  assertEquals(await worker.line(), "waiting");
  const server = { addr: JSON.parse(worker.firstLine) };
  assertEquals((await ask(server, request("GET /stop"))).text, "ok");
  assertEquals([await worker.line(), (await worker.status).code], ["finished", 0]);
});

test(
  "a peer sees the end even if closing leaves a read under way, as on Deno 2.8.3",
  onlyOn("deno"),
  async () => {
    const script = `
    import { serveRaw } from "${SERVER}";
    const body = () => [new TextEncoder().encode("ok")];
    const server = serveRaw({ hostname: "127.0.0.1", port: 0 }, () => ({ status: 200, body: body() }));
    const probe = await Deno.connect(server.addr);
    Object.getPrototypeOf(Object.getPrototypeOf(probe)).close = () => {};
    console.log(JSON.stringify(server.addr));`;
    await using worker = await spawnScript(script);
    const server = { addr: JSON.parse(worker.firstLine) };
    using client = await connect(server, "GET / HTTP/1.0\r\n\r\n");
    const deadline = setTimeout(() => client.conn.close(), 10_000);
    assertEquals((await client.next().finally(() => clearTimeout(deadline))).text, "ok");
  },
);

test("without sockets the module loads, and says what serving needs", onlyOn("deno"), async () => {
  const script = `
    delete globalThis.process;
    delete globalThis.Deno;
    const { serve, serveRaw } = await import("${SERVER}");
    for (const start of [serve, serveRaw]) {
      try { start({ hostname: "127.0.0.1", port: 0 }, () => {}); } catch (error) { console.log(error.message); }
    }`;
  await using child = await spawnScript(script);
  const lines = [child.firstLine, await child.line()].map((line) => line.split(";")[0]);
  assertEquals(lines, ["serve() needs Deno, Node or Bun", "serveRaw() needs Deno, Node or Bun"]);
});
