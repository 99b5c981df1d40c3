// What the client writes, and what it refuses to.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ClientConnection } from "@weir/parsers/client";
import { readRequests } from "@weir/parsers/http";
import { sleep, test } from "../server/support.js";
import { bytesOf } from "../support/cuts.js";
import {
  CHUNKED,
  exchange,
  failureOf,
  GET,
  link,
  openBody,
  PUT,
  response,
  testEachKind,
} from "./support.js";

const CODING = "Transfer-Encoding: chunked\r\n\r\n";

testEachKind("each kind of body gets its framing, on one connection", async (link) => {
  await using linked = await link();
  const { client, peer } = linked, sum = { Sum: "7" };
  for (
    const [request, rest] of [
      [GET, "\r\n"],
      [PUT, "Content-Length: 0\r\n\r\n"],
      [{ ...PUT, body: null }, "Content-Length: 0\r\n\r\n"],
      [{ ...PUT, body: "é" }, "Content-Length: 2\r\n\r\n\xc3\xa9"],
      [{ ...GET, body: bytesOf("ab") }, "Content-Length: 2\r\n\r\nab"],
      [{ ...PUT, body: Uint8Array.of(97).buffer }, "Content-Length: 1\r\n\r\na"],
      [{ ...PUT, body: "a".repeat(70_000) }, `Content-Length: 70000\r\n\r\n${"a".repeat(70_000)}`],
      [
        { ...PUT, body: [bytesOf("a"), bytesOf(""), "b"] },
        `${CODING}1\r\na\r\n1\r\nb\r\n0\r\n\r\n`,
      ],
      [{ ...GET, method: "DELETE", body: [bytesOf("a")] }, `${CODING}1\r\na\r\n0\r\n\r\n`],
      [{ ...PUT, body: "a", trailers: () => sum }, `${CODING}1\r\na\r\n0\r\nSum: 7\r\n\r\n`],
      [{ ...GET, trailers: () => ({}) }, "\r\n"],
      [
        { ...PUT, fields: { Host: "h", "content-length": "1" }, body: [bytesOf("a")] },
        "content-length: 1\r\n\r\na",
      ],
    ]
  ) {
    const expected = `${request.method} / HTTP/1.1\r\nHost: h\r\n${rest}`;
    const sent = client.send(request);
    assertEquals(await peer.until(expected.slice(-70_010)), expected);
    await peer.write(response(200, "ok"));
    assertEquals([await (await sent).text(), client.isReusable], ["ok", true]);
  }
});

test("trailers() is asked after the body's last piece", async () => {
  await using linked = await link();
  const body = openBody(), calls = [];
  const trailers = () => Promise.resolve({ Calls: `${calls.push(1)}` });
  const sent = linked.client.send({ ...PUT, body: body.stream, trailers });
  body.add("a");
  await linked.peer.until("1\r\na\r\n");
  assertEquals(calls, []);
  body.end();
  assertEquals(await linked.peer.answer(response(204)), "0\r\nCalls: 1\r\n\r\n");
  await sent;
});

test("a request that was read can be sent as it is, with its trailers", async () => {
  await using linked = await link();
  const text = `PUT /a HTTP/1.1\r\nhost: h\r\n${CODING}1\r\na\r\n0\r\nSum: 7\r\n\r\n`;
  const sent = linked.client.send((await readRequests(bytesOf(text)).next()).value);
  assertEquals(await linked.peer.until("7\r\n\r\n"), text);
  await linked.peer.write(response(204));
  await sent;
});

test("the fields and a short body may be changed as soon as send() returns", async () => {
  await using linked = await link();
  await exchange(linked, GET, response(204));
  const body = bytesOf("ab"), fields = { Host: "h" };
  const sent = linked.client.send({ ...PUT, fields, body });
  body.fill(0);
  fields.Host = "other";
  assert((await linked.peer.answer(response(204))).includes("Host: h\r\n"));
  await Promise.all([sent, linked.peer.until("ab")]);
});

test("an unfit request sends nothing, has its body cancelled, and spoils nothing", async () => {
  await using linked = await link();
  for (
    const [change, kind, options] of [
      [{ target: "/a\r\nB: c" }, TypeError],
      [{ method: "G T" }, TypeError],
      [{ fields: { Host: "h\r\n\r\nGET /" } }, TypeError],
      [{ headers: {} }, TypeError],
      [{ trailers: 5 }, TypeError],
      [{ version: "1.0" }, TypeError],
      [{ version: "2" }, RangeError],
      [{}, TypeError, { timeout: 5 }],
      [{}, TypeError, { signal: {} }],
      [{}, TypeError, { onInterim: 5 }],
      [{ method: "HEAD" }, DOMException, { signal: AbortSignal.abort() }],
    ]
  ) {
    const { stream: body, cancelled } = openBody();
    await assertRejects(() => linked.client.send({ ...PUT, body, ...change }, options), kind);
    await cancelled;
  }
  const long = "a".repeat(70_000), fields = { "Content-Length": "1" };
  for (const body of ["ab", long, null]) {
    await assertRejects(() => linked.client.send({ ...PUT, fields, body }), RangeError);
  }
  await assertRejects(() => linked.client.send({ ...PUT, body: 5 }), TypeError);
  await assertRejects(() => linked.client.send(), TypeError);

  const sent = linked.client.send(GET);
  assertEquals(await linked.peer.answer(response(200, "ok")), "GET / HTTP/1.1\r\nHost: h\r\n\r\n");
  assertEquals(await (await sent).text(), "ok");
});

test("a second request is refused until the first is over, and does it no harm", async () => {
  await using linked = await link();
  const { client, peer } = linked, first = client.send(GET);
  await assertRejects(() => client.send(GET), TypeError, "one request at a time");
  await peer.answer(response(200, "first"));
  await first;
  await assertRejects(() => client.send(GET), TypeError, "body");
  assertEquals([await (await first).text(), client.isReusable, peer.unread], ["first", true, ""]);
  client.close();
  await assertRejects(() => client.send(GET), TypeError, "close()");
});

test("a body that fails, or belies its length, fails send() and is never completed", async () => {
  const broken = new Error("The disk is gone"), fields = { "Content-Length": "2" };
  function* failing() {
    yield bytesOf("a");
    throw broken;
  }
  for (
    const [request, expected] of [
      [{ body: failing() }, broken.message],
      [{ body: "a", trailers: () => Promise.reject(broken) }, broken.message],
      [{ fields, body: [bytesOf("a")] }, "The body ends after 1 of its 2 bytes"],
      [{ fields, body: [bytesOf("abc")] }, "The body is longer than its length of 2 bytes"],
    ]
  ) {
    await using linked = await link();
    assertEquals((await failureOf(linked.client.send({ ...PUT, ...request }))).message, expected);
    await linked.peer.hungUp;
    assert(!/0\r\n\r\n$|ab/.test(linked.peer.unread));
  }
});

test("a body that fails spoils an acceptance that is under way, but not a refusal", async () => {
  for (const [status, outcome] of [[200, "broken"], [413, "no"]]) {
    await using linked = await link();
    const body = openBody(), text = response(status, "no");
    const answer = await exchange(linked, { ...PUT, body: body.stream }, text.slice(0, -1));
    const read = answer.text().catch((error) => error.message);
    body.fail(new Error("broken"));
    await sleep(5);
    await linked.peer.write("o");
    assertEquals(await read, outcome);
    await linked.peer.hungUp;
  }
});

const EXPECTING = { ...PUT, fields: { Host: "h", Expect: "100-Continue" }, body: "ab" };

test("with Expect, the body waits for the 100, and for no other 1xx", async () => {
  await using linked = await link();
  const { client, peer } = linked, seen = [], hinted = Promise.withResolvers();
  const onInterim = ({ status, fields }) => hinted.resolve(seen.push([status, ...fields.raw]));
  const sent = client.send(EXPECTING, { onInterim });
  await peer.answer("HTTP/1.1 103 Hints\r\nLink: </a>\r\n\r\n");
  await hinted.promise;
  await sleep(20);
  assertEquals(peer.unread, "");
  await peer.write("HTTP/1.1 100 Continue\r\n\r\n");
  await peer.until("ab");
  await peer.write(response(204));
  assertEquals([(await sent).status, client.isReusable], [204, true]);
  assertEquals(seen, [[103, "Link", "</a>"], [100]]);
});

test("with Expect, the body goes after a second if the upstream says nothing", async () => {
  await using linked = await link();
  const start = performance.now(), sent = linked.client.send(EXPECTING);
  await linked.peer.until("\r\n\r\nab");
  assert(performance.now() - start > 950);
  await linked.peer.write(response(204));
  assertEquals([(await sent).status, linked.client.isReusable], [204, true]);
});

test("with Expect, a whole answer keeps the body back and ends the connection", async () => {
  for (const text of [response(417, "no"), response(200, "no")]) {
    await using linked = await link();
    const body = openBody();
    body.add("ab");
    const answer = await exchange(linked, { ...EXPECTING, body: body.stream }, text);
    assertEquals([await answer.text(), linked.client.isReusable], ["no", false]);
    await Promise.all([body.cancelled, linked.peer.hungUp]);
    if (answer.status === 417) assertEquals(linked.peer.unread, "");
  }
});

test("with Expect, a 2xx that has only begun lets the body go", async () => {
  await using linked = await link();
  const answer = await exchange(linked, EXPECTING, CHUNKED);
  await linked.peer.until("ab");
  await linked.peer.write("0\r\n\r\n");
  assertEquals([await answer.text(), linked.client.isReusable], ["", false]);
});

Deno.test("bad options are refused before the connection is touched", () => {
  const connection = { readable: new ReadableStream(), writable: new WritableStream() };
  for (
    const [options, kind] of [
      [{ timeout: 5 }, TypeError],
      [{ timeouts: { connect: 5 } }, TypeError],
      [{ timeouts: { head: 0 } }, RangeError],
      [{ limits: { drain: 5 } }, TypeError],
      [{ lenient: { bare: true } }, TypeError],
    ]
  ) assertThrows(() => new ClientConnection(connection, options), kind);
  assertEquals(connection.readable.locked, false);
  for (const wrong of [undefined, "localhost:80", {}, Promise.resolve(connection)]) {
    assertThrows(() => new ClientConnection(wrong), TypeError);
  }
});
