import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { bytesOf } from "../support/cuts.js";
import {
  aborted,
  ask,
  connect,
  GET,
  needsHalfOpen,
  nextTurn,
  request,
  roundTrip,
  startRaw,
  test,
} from "./support.js";

const CHUNKED = "Transfer-Encoding: chunked";
const textOf = (body) => new Response(body).text();
const ok = () => ({ status: 200, body: "ok" });
const echo = async ({ head, body }) => ({ status: 200, body: head.target + await textOf(body) });
const streamed = () => ({ status: 200, body: [bytesOf("a"), bytesOf(""), bytesOf("b")] });

test("fields keep their case, order and duplicates both ways, and Date is added once", async () => {
  await using server = startRaw(({ head }) => ({
    status: 799,
    reason: "Odd",
    fields: head.fields,
  }));
  const { status, reason, fields } = await ask(server, request("GET /", "b: 1", "A: \xe9", "B: 2"));
  assertEquals([status, reason], [799, "Odd"]);
  assertEquals(fields.raw.slice(0, 9), ["Host", "h", "b", "1", "A", "\xe9", "B", "2", "Date"]);
  assertMatch(fields.get("date"), /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/);
  assertEquals((await ask(server, request("GET /", "date: x"))).fields.get("date"), "x");
});

test("pipelined requests are answered in order, wherever the input is cut", async () => {
  await using server = startRaw(async (exchange) => {
    if (exchange.head.target === "/1") await nextTurn();
    return exchange.head.target === "/3" ? ok() : echo(exchange);
  });
  const text = request("POST /1", "Content-Length: 2") + "ab\r\n" +
    request("PUT /2", CHUNKED) + "1\r\nc\r\n1\r\nd\r\n0\r\nT: 1\r\n\r\n" +
    request("PUT /3", "Content-Length: 3") + "xyz" + request("GET /4");
  const clients = await Promise.all([...text].map((_, cut) => connect(server, text.slice(0, cut))));
  await roundTrip();
  await Promise.all(clients.map(async (each, cut) => {
    using client = each;
    await client.send(text.slice(cut));
    for (const body of ["/1ab", "/2cd", "ok", "/4"]) assertEquals((await client.next()).text, body);
  }));
});

test("a long pipeline behind slow handlers loses nothing to reading ahead", async () => {
  await using server = startRaw(async (exchange) => {
    if (exchange.head.target.endsWith("00")) await nextTurn();
    return echo(exchange);
  });
  const targets = Array.from({ length: 3000 }, (_, i) => `/${i}`);
  using client = await connect(server);
  const sent = client.send(targets.map((t) => request(`GET ${t}`, `X: ${t.repeat(20)}`)).join(""));
  for (const target of targets) assertEquals((await client.next()).text, target);
  await sent;
});

test("HEAD gets the fields of GET and no body", async () => {
  const cancel = spy();
  const bodies = {
    "/text": "é",
    "/stream": new ReadableStream({ cancel }),
  };
  await using server = startRaw(({ head }) => ({ status: 200, body: bodies[head.target] }));
  using client = await connect(server);
  for (const [target, length] of [["/text", "2"], ["/stream", undefined], ["/none", undefined]]) {
    client.responses.expect("HEAD");
    await client.send(request(`HEAD ${target}`));
    assertEquals((await client.next()).fields.get("content-length"), length);
  }
  await client.send(request("GET /text"));
  assertEquals((await client.next()).text, "é");
  assertSpyCalls(cancel, 1);
});

test("an HTTP/1.0 peer gets no chunks, no 1xx and no trailers", async () => {
  await using server = startRaw(async (exchange) => {
    await exchange.inform({ status: 103 });
    await textOf(exchange.body);
    exchange.setTrailers({ T: "1" });
    return streamed();
  });
  const text = "POST / HTTP/1.0\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\nx";
  using client = await connect(server, text);
  assertMatch(await client.rest(), /^HTTP\/1.1 200 OK\r\nDate: .*\r\nConnection: close\r\n\r\nab$/);
});

test("the connection stays open exactly when both sides let it", async () => {
  await using server = startRaw(({ head }) => ({
    ...ok(),
    fields: head.target === "/close" ? { Connection: "close" } : {},
  }));
  for (
    const [text, connection] of [
      [GET, undefined],
      [request("GET /", "Connection: close"), "close"],
      [request("GET /close"), "close"],
      ["GET / HTTP/1.0\r\n\r\n", "close"],
      ["GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n", "keep-alive"],
    ]
  ) {
    using client = await connect(server, text + GET);
    assertEquals((await client.next()).fields.get("connection"), connection, text);
    assertEquals(await client.next() === null, connection === "close", text);
  }
});

test("a client that shuts its sending side still gets its answers", needsHalfOpen, async () => {
  await using server = startRaw(({ signal }) => aborted(signal).then(streamed));
  using client = await connect(server, GET + GET + "\r");
  await roundTrip();
  await client.send("\n");
  await client.conn.closeWrite();
  assertEquals([(await client.next()).text, (await client.next()).text], ["ab", "ab"]);
  assertEquals(await client.next(), null);
  using hasty = await connect(server, GET);
  await hasty.conn.closeWrite();
  assertEquals((await hasty.next()).text, "ab");
});

test("the target URI follows RFC 9112 section 3.3", async () => {
  await using server = startRaw(({ url }) => ({ status: 404, body: url }));
  for (
    const [text, url] of [
      [request("GET //a/b"), "http://h//a/b"],
      [request("GET http://other/x"), "http://other/x"],
      [request("OPTIONS *"), "http://h"],
      [request("CONNECT a:1"), "http://a:1"],
      ["GET /a/b HTTP/1.1\r\nHost:\r\n\r\n", `${server.url}/a/b`],
      ["GET /a HTTP/1.0\r\n\r\n", `${server.url}/a`],
    ]
  ) assertEquals((await ask(server, text)).text, url);
});

test("bad input gets its status and code, and nothing after it is served", async () => {
  await using server = startRaw(echo, { limits: { head: 200, target: 20, body: 4 } });
  for (
    const [text, status, code] of [
      ["GET / HTTP/1.1\r\n\r\n", 400, "bad-host"],
      [request("GET /", "Host: h"), 400, "bad-host"],
      ["GET / HTTP/1.1\r\nHost: a/b\r\n\r\n", 400, "bad-host"],
      [request("GET http://u@h/"), 400, "bad-target"],
      [request("GET /", "A : b"), 400, "bad-field"],
      ["GET / HTTP/2.0\r\n\r\n", 505, "unsupported-version"],
      [request(`GET /${"a".repeat(20)}`), 414, "target-limit"],
      [request("GET /", `A: ${"a".repeat(200)}`), 431, "head-limit"],
      [request("PUT /", "Content-Length: 5"), 413, "body-limit"],
      [request("PUT /", CHUNKED) + "4\r\nabcd\r\n1\r\n", 413, "body-limit"],
      [request("PUT /", CHUNKED) + "x\r\n", 400, "bad-chunk"],
      [request("PUT /", CHUNKED, "Content-Length: 1"), 400, "conflicting-framing"],
      [request("PUT /", "Transfer-Encoding: gzip, chunked"), 501, "unsupported-coding"],
    ]
  ) {
    using client = await connect(server, text + GET);
    const response = await client.next();
    assertEquals([response.status, response.keepAlive], [status, false], text);
    assert(response.text.includes(`(${code})`), response.text);
    assertEquals(await client.next(), null);
  }
});

test("a refusal names the switch that would accept the request", async () => {
  const text = request("GET /?q=\xc3\xa9");
  await using strict = startRaw(ok);
  assertMatch((await ask(strict, text)).text, /^Bad Request .*\n.* lenient\.nonAsciiTarget\.\n$/);
  const lenient = { nonAsciiTarget: true };
  await using server = startRaw(({ url }) => ({ status: 200, body: url }), { lenient });
  assertEquals((await ask(server, text)).text, "http://h/?q=%C3%A9");
});

test("a client can finish a refused upload and then read the refusal", needsHalfOpen, async () => {
  await using server = startRaw(echo, { limits: { body: 10 } });
  using client = await connect(server, request("PUT /", "Content-Length: 20000000"));
  await client.send(new Uint8Array(20_000_000));
  assertEquals((await client.next()).status, 413);
});

test("the body limit is 128 MiB by default", async () => {
  await using server = startRaw(ok);
  for (const [length, status] of [[2 ** 27, 200], [2 ** 27 + 1, 413]]) {
    assertEquals((await ask(server, request("PUT /", `Content-Length: ${length}`))).status, status);
  }
});

test("lenient switches reach the parser", async () => {
  await using server = startRaw(echo, { lenient: { bareLf: true, http09: true } });
  assertEquals((await ask(server, "GET /a HTTP/1.1\nHost: h\n\n")).text, "/a");
  using client = await connect(server, "GET /old\r\n");
  assertEquals(await client.rest(), "/old");
});

test("100 Continue goes out when the body is first read, and only then", async () => {
  const replies = { "/read": echo, "/ignore": ok, "/pipe": ({ body }) => ({ status: 200, body }) };
  await using server = startRaw((exchange) => replies[exchange.head.target](exchange));
  const expecting = (target) =>
    request(`PUT ${target}`, "Expect: 100-continue", "Content-Length: 2");
  using client = await connect(server);
  for (const [target, text] of [["/read", "/readab"], ["/pipe", "ab"]]) {
    await client.send(expecting(target));
    assertEquals((await client.next()).status, 100);
    await client.send("ab");
    assertEquals((await client.next()).text, text);
  }
  await client.send(expecting("/ignore"));
  const { status, keepAlive } = await client.next();
  assertEquals([status, keepAlive, await client.next()], [200, false, null]);
});

test("an unread body is drained up to the limit, and past it the connection closes", async () => {
  await using server = startRaw(ok, { limits: { drain: 1000 } });
  const sized = (length) => request("PUT /", `Content-Length: ${length}`) + "x".repeat(length);
  const chunks = (count) => request("PUT /", CHUNKED) + "1\r\nx\r\n".repeat(count) + "0\r\n\r\n";
  const cases = [[sized(1000), 200], [sized(1001)], [chunks(100), 200], [chunks(50_000)]];
  for (const [text, secondStatus] of cases) {
    using client = await connect(server, text + GET);
    assertEquals((await client.next()).text, "ok");
    assertEquals((await client.next())?.status, secondStatus);
  }
});

test("a read that has begun outlasts the response; a later one fails", async () => {
  const exchanges = [], reads = [];
  await using server = startRaw((exchange) => {
    exchanges.push(exchange);
    if (exchange.head.target === "/early") reads.push(textOf(exchange.body));
    return { status: 202 };
  });
  for (const connection of ["keep-alive", "close"]) {
    const head = request("PUT /early", "Content-Length: 2", `Connection: ${connection}`);
    using client = await connect(server, head);
    assertEquals((await client.next()).status, 202);
    await client.send("ab");
    assertEquals(await reads.pop(), "ab");
  }
  using client = await connect(server, request("PUT /late", "Content-Length: 2") + "ab" + GET);
  await client.next(), await client.next();
  await assertRejects(() => textOf(exchanges[2].body), TypeError, "no longer be read");
  assertThrows(() => exchanges[2].inform({ status: 103 }), TypeError, "has begun");
  assertThrows(() => exchanges[2].setTrailers({ A: "1" }), TypeError, "after the response");
});

test("1xx responses and trailers pass, with whole and with streamed bodies", async () => {
  await using server = startRaw(async (exchange) => {
    await exchange.inform({ status: 103, fields: { Link: "</a>" } });
    const text = await textOf(exchange.body);
    if (text === "w") exchange.setTrailers(exchange.trailers);
    function* late() {
      yield bytesOf(text);
      exchange.setTrailers(exchange.trailers);
    }
    return { status: 200, body: text === "w" ? text : late() };
  });
  using client = await connect(server);
  for (const body of ["w", "s"]) {
    await client.send(request("PUT /", CHUNKED) + `1\r\n${body}\r\n0\r\nX-Sum: 7\r\n\r\n`);
    assertEquals((await client.next()).fields.raw, ["Link", "</a>"]);
    const { text, trailers } = await client.next();
    assertEquals([text, trailers.raw], [body, ["X-Sum", "7"]]);
  }
});

test("a failing handler or an unfit reply gets 500, and the connection goes on", async () => {
  const faults = [
    () => JSON.parse("secret"),
    () => Promise.reject(null),
    () => {},
    () => new Response("for serve()"),
    () => ({ status: 103 }),
    () => ({ status: 204, body: "x" }),
    () => ({ status: 200, body: 7 }),
    () => ({ status: 200, fields: { A: "1\r\nB: 2" } }),
    () => ({ status: 200, fields: { "Content-Length": "1" }, body: "xy" }),
    (exchange) => exchange.inform({ status: 200 }),
    (exchange) => exchange.takeOver({ status: 101 }),
  ];
  await using server = startRaw((exchange) => faults[exchange.head.target.slice(1)](exchange));
  using client = await connect(server);
  for (const index of faults.keys()) {
    await client.send(request(`GET /${index}`));
    const { status, text } = await client.next();
    assertEquals([status, text, server.errors.splice(0).length], [
      500,
      "Internal Server Error\n",
      1,
    ]);
  }
});

test("a streamed body that fails or belies its length is cut off, and reported", async () => {
  function* body(target) {
    yield bytesOf("ab");
    if (target === "/throw") throw new Error("disk");
  }
  await using server = startRaw(({ head: { target, fields } }) => {
    fields.delete("host");
    const length = fields.get("want");
    return { status: 200, fields: length && { "Content-Length": length }, body: body(target) };
  });
  for (
    const text of [request("GET /throw"), request("GET /", "Want: 1"), request("GET /", "Want: 3")]
  ) {
    assertEquals((await assertRejects(() => ask(server, text + GET))).code, "cut-short");
    assertEquals(server.errors.splice(0).length, 1);
  }
});

test("the stream of a reply that cannot be sent is cancelled", async () => {
  const cases = [["GET /", 103], ["CONNECT a:1", 200], ["GET /", 1000]];
  let status;
  const cancel = spy();
  await using server = startRaw(() => ({ status, body: new ReadableStream({ cancel }) }));
  for (const each of cases) {
    status = each[1];
    assertEquals((await ask(server, request(each[0]))).status, 500);
  }
  assertSpyCalls(cancel, 3);
  assertEquals(server.errors.splice(0).length, 3);
});

test("a HEAD that is refused for its fields gets no body either", async () => {
  await using server = startRaw(() => ({ status: 200 }));
  using client = await connect(server, request("HEAD /", "Content-Length: x"));
  client.responses.expect("HEAD");
  assertEquals([(await client.next()).status, await client.rest()], [400, ""]);
});

test("a request's chunk extensions are bounded in all, and plain framing is not", async () => {
  await using server = startRaw(echo, { limits: { body: 100, chunkLine: 20 } });
  const put = (line, count) =>
    request("PUT /", CHUNKED) + `${line}\r\nx\r\n`.repeat(count) + "0\r\n\r\n";
  for (const [line, most] of [["1", 100], ["1;name=abcd", 10], ["000001", 20]]) {
    using client = await connect(server, put(line, most).repeat(2) + put(line, most + 1));
    for (const status of [200, 200, 413]) assertEquals((await client.next()).status, status, line);
    assertEquals(await client.next(), null);
  }
});

test("a target that passes the head limit gets 414 too", async () => {
  await using server = startRaw(ok, { limits: { head: 100 } });
  const { status, text } = await ask(server, request(`GET /${"a".repeat(100)}`));
  assertEquals([status, text], [414, "URI Too Long (head-limit)\n"]);
});

test("a 205 has no content, and says so", async () => {
  const bodies = { "/text": "x", "/stream": [bytesOf("x")] };
  await using server = startRaw(({ head }) => ({ status: 205, body: bodies[head.target] }));
  for (const target of ["/", "/stream"]) {
    const { fields, text } = await ask(server, request(`GET ${target}`));
    assertEquals([fields.get("content-length"), text], ["0", ""]);
  }
  assertEquals((await ask(server, request("GET /text"))).status, 500);
  assertEquals(server.errors.splice(0).length, 1);
});
