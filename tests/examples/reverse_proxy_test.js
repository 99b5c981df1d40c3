import { assert, assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { parseRequest, readRequests } from "../../src/http/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";
import { listen as listenWith, response } from "../client/support.js";
import {
  aborted,
  ask,
  connect,
  GET,
  needsHalfOpen,
  request,
  spawnExample,
  startRaw,
  test,
} from "../server/support.js";

async function startProxy({ addr: { port } }) {
  const proxy = await spawnExample("reverse_proxy", ["--allow-net=127.0.0.1"], [
    "0",
    `127.0.0.1:${port}`,
  ]);
  return { ...proxy, addr: JSON.parse(proxy.firstLine) };
}

test("the proxy preserves fields, 1xx, bodies and trailers, and drops hop-by-hop fields", async () => {
  let seen;
  await using upstream = startRaw(async (exchange) => {
    const body = await new Response(exchange.body).text();
    seen = exchange.head;
    await exchange.inform({ status: 103, fields: { Link: "</a>" } });
    exchange.setTrailers(exchange.trailers);
    return { status: 299, reason: "Odd", fields: [["z", "1"], ["A", "2"], ["Z", "3"]], body };
  });
  await using proxy = await startProxy(upstream);
  const kept = ["x-b: 1", "X-A: \xe9", "X-B: 2", "Transfer-Encoding: chunked"];
  const text = request("PUT /a/../b?c", ...kept, "Connection: X-Hop", "X-Hop: 1");
  using client = await connect(proxy, text + "2\r\nab\r\n0\r\nX-Sum: 7\r\n\r\n");
  assertEquals((await client.next()).fields.raw, ["Link", "</a>"]);
  const { status, reason, fields, trailers, text: body } = await client.next();
  assertEquals([status, reason, body, trailers.raw], [299, "Odd", "ab", ["X-Sum", "7"]]);
  assertEquals(fields.raw.slice(0, 6), ["z", "1", "A", "2", "Z", "3"]);
  assertEquals(
    [seen.target, ...[...seen.fields].map((field) => field.join(": "))],
    ["/a/../b?c", "Host: h", ...kept, "Via: 1.1 weir"],
  );
  client.responses.expect("HEAD");
  await client.send(request("HEAD /"));
  assertEquals([(await client.next()).status, (await client.next()).status], [103, 299]);
});

test("the proxy tunnels CONNECT to its upstream, and to nothing else", needsHalfOpen, async () => {
  await using upstream = startRaw(({ head }) => ({ status: 200, body: head.fields.raw.join() }));
  await using other = startRaw(() => Promise.reject(new Error("the proxy came here")));
  await using proxy = await startProxy(upstream);
  using client = await connect(proxy, request(`CONNECT 127.0.0.1:${upstream.addr.port}`) + GET);
  client.responses.expect("CONNECT");
  assertEquals((await client.next()).upgrade, true);
  await client.conn.closeWrite();
  assertEquals((await client.rest()).split("\r\n").at(-1), "Host,h");
  assertEquals((await ask(proxy, request(`CONNECT 127.0.0.1:${other.addr.port}`))).status, 403);
  assertEquals((await ask(proxy, request(`GET ${other.url}/`))).status, 200);
});

test("the proxy lets go of its upstream when the client leaves, and says 502 if it fails", async () => {
  const entered = Promise.withResolvers();
  await using upstream = startRaw(async (exchange) => {
    entered.resolve(exchange.signal);
    await aborted(exchange.signal);
    return { status: 200 };
  });
  await using proxy = await startProxy(upstream);
  const client = await connect(proxy, GET);
  const signal = await entered.promise;
  client.conn.close();
  await aborted(signal);

  await using mute = await listen(() => {});
  await using failing = await startProxy(mute);
  assertEquals((await ask(failing, GET)).status, 502);
});

test("the proxy keeps a body's framing, whatever Connection names or trailers hold", async () => {
  await using upstream = startRaw(async ({ head: { fields }, body, trailers }) => {
    const text = await new Response(body).text();
    const framing = fields.get("transfer-encoding") ?? fields.get("content-length");
    return { status: 200, body: `${framing} ${text} ${trailers.raw}` };
  });
  await using proxy = await startProxy(upstream);
  const chunks = "2\r\nab\r\n0\r\n", coding = "Transfer-Encoding: chunked";
  const trailers = "X-Hop: 1\r\nContent-Length: 9\r\nExpect: x\r\nUpgrade: x\r\nX-Sum: 7\r\n";
  for (
    const [fields, body, seen] of [
      [["Content-Length: 2", "Connection: content-length"], "ab", "2 ab "],
      [[coding, "Connection: a, Transfer-Encoding"], `${chunks}\r\n`, "chunked ab "],
      [["Transfer-Encoding:", "Transfer-Encoding: ,CHUNKED"], `${chunks}\r\n`, "chunked ab "],
      [[coding, "Connection: X-Hop"], `${chunks}${trailers}\r\n`, "chunked ab X-Sum,7"],
    ]
  ) assertEquals((await ask(proxy, request("DELETE /", ...fields) + body)).text, seen);
});

/** An upstream by hand: `respond` gets a way to write and each request, and then it hangs up. */
async function listen(respond) {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const requests = readRequests(socket.on("error", () => {}), { preventCancel: true });
    const write = (text) => new Promise((resolve) => socket.write(bytesOf(text), resolve));
    await respond(write, (await requests.next()).value);
    socket.destroy();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { addr: server.address(), [Symbol.asyncDispose]: () => once(server.close(), "close") };
}

const EXPECTING = request("PUT /", "Expect: 100-continue", "Content-Length: 2");

test("the proxy relays an early 413, 30 times in 30", needsHalfOpen, async () => {
  let framing;
  await using upstream = await listen((write) => write(`HTTP/1.1 413 Big\r\n${framing}\r\nno`));
  await using proxy = await startProxy(upstream);
  const upload = new Uint8Array(5_000_000);
  for (framing of ["Content-Length: 2\r\n", ""]) {
    for (let run = 0; run < 30; run++) {
      using client = await connect(proxy, request("PUT /", `Content-Length: ${upload.length}`));
      const [{ status, text }] = await Promise.all([client.next(), client.send(upload)]);
      assertEquals([status, text], [413, "no"]);
    }
  }
});

test("the proxy sends 100 Continue only when the upstream does", async () => {
  let first;
  await using upstream = await listen(async (write, { body }) => {
    await write(first);
    if (first.includes("413")) return;
    await write(`HTTP/1.1 200 OK\r\n\r\n${await new Response(body).text()}`);
  });
  await using proxy = await startProxy(upstream);

  first = "HTTP/1.1 413 Big\r\nContent-Length: 2\r\n\r\nno";
  const { status, keepAlive } = await ask(proxy, EXPECTING);
  assertEquals([status, keepAlive], [413, false]);

  first = "HTTP/1.1 100 Continue\r\n\r\n";
  using client = await connect(proxy, EXPECTING);
  assertEquals((await client.next()).status, 100);
  await client.send("ab");
  assertEquals((await client.next()).text, "ab");

  // A client need not wait for an upstream that ignores Expect.
  first = "";
  assertEquals((await ask(proxy, EXPECTING + "cd")).text, "cd");
});

test("the proxy cuts its upstream off when an upload turns out bad", async () => {
  const read = Promise.withResolvers();
  await using upstream = await listen((_, { body }) =>
    new Response(body).text().catch(read.resolve)
  );
  await using proxy = await startProxy(upstream);
  const text = request("PUT /", "Transfer-Encoding: chunked") + "1\r\na\r\nx\r\n";
  assertEquals([(await ask(proxy, text)).status, (await read.promise).code], [400, "cut-short"]);
});

test("the proxy keeps its connections, and gives each client its own answers", async () => {
  const ports = new Set();
  await using upstream = startRaw(async (exchange) => {
    ports.add(exchange.remoteAddr.port);
    const text = exchange.head.target + await exchange.text();
    return { status: 200, body: text.length % 2 ? text : [bytesOf(text)] };
  });
  await using proxy = await startProxy(upstream);
  await Promise.all(["a", "b", "c", "d"].map(async (user) => {
    for (let n = 0; n < 25; n++) {
      const body = user.repeat(n), target = `/${user}${n}`;
      const init = { method: n ? "POST" : "GET", body: body || null };
      const answer = await fetch(`http://127.0.0.1:${proxy.addr.port}${target}`, init);
      assertEquals(await answer.text(), target + body);
    }
  }));
  assert(ports.size <= 8, `${ports.size} connections`);
});

test("the proxy does not keep a connection whose response a client has left halfway", async () => {
  const left = Promise.withResolvers();
  await using upstream = startRaw(({ head: { target }, signal }) => {
    async function* halves() {
      yield bytesOf("first half");
      await aborted(signal).then(left.resolve);
      yield bytesOf("second half");
    }
    return { status: 200, body: target === "/" ? "own" : halves() };
  });
  await using proxy = await startProxy(upstream);
  const leaving = await connect(proxy, request("GET /long"));
  await (await leaving.responses.next()).value.chunks().next();
  leaving.conn.close();
  await left.promise;
  assertEquals((await ask(proxy, GET)).text, "own");
});

test("the proxy repeats a GET that a kept connection has dropped, and nothing else", async () => {
  const seen = [];
  // Each connection answers once, and drops its second request.
  await using upstream = await listenWith(createServer(async (socket) => {
    const requests = readRequests(socket.on("error", () => {}));
    seen.push((await requests.next()).value.method);
    socket.write(response(200, "ok"));
    const { done, value } = await requests.next();
    if (!done) seen.push(value.method);
    socket.destroy();
  }));
  await using proxy = await startProxy(upstream);
  for (const [method, status] of [["GET", 200], ["GET", 200], ["POST", 502]]) {
    assertEquals((await ask(proxy, request(`${method} /`))).status, status);
  }
  assertEquals(seen, ["GET", "GET", "GET", "POST"]);
});

/** Greets each WebSocket, echoes one short message, and answers its closing (RFC 6455). */
function webSocketServer() {
  return createServer(async (socket) => {
    const { fields } = parseRequest((await once(socket, "data"))[0]);
    const key = `${fields.get("sec-websocket-key")}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
    const accept = `Sec-WebSocket-Accept: ${createHash("sha1").update(key).digest("base64")}`;
    const head = ["HTTP/1.1 101 X", "Connection: Upgrade", "Upgrade: websocket", accept];
    socket.write(bytesOf(`${head.join("\r\n")}\r\n\r\n\x81\x02hi`));
    socket.on("error", () => {}).on("data", (frame) => {
      const payload = frame.subarray(6).map((byte, at) => byte ^ frame[2 + at % 4]);
      socket.write(Uint8Array.of(frame[0], payload.length, ...payload));
      if (frame[0] === 0x88) socket.end();
    });
  });
}

test("a WebSocket passes through the proxy", { ignore: !globalThis.WebSocket }, async () => {
  await using upstream = await listenWith(webSocketServer());
  await using proxy = await startProxy(upstream);
  const client = new WebSocket(`ws://127.0.0.1:${proxy.addr.port}/`);
  assertEquals((await once(client, "message"))[0].data, "hi");
  client.send("héllo");
  assertEquals((await once(client, "message"))[0].data, "héllo");
  client.close(4000);
  const [{ code, wasClean }] = await once(client, "close");
  assertEquals([code, wasClean], [4000, true]);
});

test("the proxy offers its upstream no other upgrade", async () => {
  await using upstream = startRaw(({ upgrade }) => ({ status: 200, body: `${upgrade}` }));
  await using proxy = await startProxy(upstream);
  const offer = (name) => ask(proxy, request("GET /", "Connection: Upgrade", `Upgrade: ${name}`));
  assertEquals([(await offer("h2c")).text, (await offer("WebSocket")).text], ["false", "true"]);
});

test("curl's upload, which expects a 100, passes through the proxy", needs("curl"), async () => {
  await using upstream = startRaw(async (exchange) => ({
    status: 200,
    body: `${exchange.head.fields.get("expect")} ${(await exchange.bytes()).length}`,
  }));
  await using proxy = await startProxy(upstream);
  const command =
    `head -c 3000000 /dev/zero | curl -s --noproxy '*' -T - 127.0.0.1:${proxy.addr.port}`;
  const { stdout } = await new Deno.Command("sh", { args: ["-c", command] }).output();
  assertEquals(textOf(stdout), "100-continue 3000000");
});
