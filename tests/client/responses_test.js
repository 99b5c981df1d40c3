// How responses are read, and how a caller stops reading.
import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { getEventListeners } from "node:events";
import { gzipSync } from "node:zlib";
import { decodeBody } from "@weir/parsers/http";
import { needsHalfOpen, sleep, test } from "../server/support.js";
import { bytesOf, textOf } from "../support/cuts.js";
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

const READERS = [
  (answer) => answer.text(),
  async (answer) => textOf(await answer.bytes()),
  async (answer) => (await Array.fromAsync(answer.chunks(), textOf)).join(""),
  (answer) => new Response(answer.body).text(),
];

testEachKind("a body is read in any of the four ways, and the connection is kept", async (link) => {
  await using linked = await link();
  const long = "0123456789".repeat(30_000);
  for (const read of READERS) {
    for (
      const [text, body, trailers] of [
        [response(200, "ok"), "ok", []],
        [response(200, long), long, []],
        [`${CHUNKED}1\r\no\r\n1;x=y\r\nk\r\n0\r\nSum: 7\r\n\r\n`, "ok", ["Sum", "7"]],
      ]
    ) {
      const sent = linked.client.send(GET), answered = linked.peer.answer(text);
      const answer = await sent;
      assertEquals(linked.client.isReusable, false);
      assertEquals([await read(answer), answer.trailers.raw], [body, trailers]);
      assertEquals(linked.client.isReusable, true);
      await answered;
    }
  }
});

test("a response may come a byte at a time", async () => {
  await using linked = await link();
  const text = linked.client.send(GET).then((answer) => answer.text());
  await linked.peer.until();
  for (const char of `HTTP/1.1 102 X\r\n\r\n${CHUNKED}2\r\nok\r\n0\r\nA: b\r\n\r\n`) {
    assertEquals(linked.client.isReusable, false);
    await linked.peer.write(char);
    await sleep(0);
  }
  assertEquals([await text, linked.client.isReusable], ["ok", true]);
});

test("a response without a body frees the connection at once", async () => {
  await using linked = await link();
  for (const [method, status] of [["HEAD", 200], ["GET", 304], ["GET", 204]]) {
    const text = `HTTP/1.1 ${status} X\r\nContent-Length: 5\r\n\r\n`;
    const { body } = await exchange(linked, { ...GET, method }, text);
    assertEquals([body, linked.client.isReusable], [null, true]);
  }
});

test("a sized body frees the connection with its last byte", async () => {
  await using linked = await link();
  await (await exchange(linked, GET, response(200, "ok"))).chunks().next();
  assertEquals(linked.client.isReusable, true);
});

test("the connection closes by itself unless both sides keep it alive", async () => {
  const old = "HTTP/1.0 200 OK\r\nContent-Length: 2\r\n";
  for (
    const [request, text, isReusable] of [
      [GET, response(200, "ok", "Connection: close"), false],
      [{ ...GET, fields: { Connection: "close" } }, response(200, "ok"), false],
      [{ ...GET, version: "1.0" }, response(200, "ok"), false],
      [GET, `${old}\r\nok`, false],
      [GET, `${old}Connection: keep-alive\r\n\r\nok`, true],
    ]
  ) {
    await using linked = await link();
    const answer = await exchange(linked, request, text);
    assertEquals([await answer.text(), linked.client.isReusable], ["ok", isReusable]);
    if (!isReusable) await linked.peer.hungUp;
  }
});

testEachKind("a body can be read after the upstream has closed", needsHalfOpen, async (link) => {
  for (const text of [response(200, "ok"), "HTTP/1.1 200 OK\r\n\r\nok"]) {
    await using linked = await link();
    const answer = await exchange(linked, GET, text);
    linked.peer.socket.end();
    await linked.peer.hungUp;
    assertEquals([await answer.text(), linked.client.isReusable], ["ok", false]);
  }
});

test("a response suits decodeBody", async () => {
  await using linked = await link();
  const text = response(200, textOf(gzipSync("ok")), "Content-Encoding: gzip");
  assertEquals(await new Response(decodeBody(await exchange(linked, GET, text))).text(), "ok");
  assertEquals(linked.client.isReusable, true);
});

test("a body that is not read holds the upstream back", async () => {
  await using linked = await link();
  const answer = await exchange(linked, GET, "HTTP/1.1 200 OK\r\n\r\n");
  const piece = "a".repeat(1 << 20);
  let sent = 0;
  while (
    sent < 64 && await Promise.race([linked.peer.write(piece), sleep(100).then(() => 1)]) !== 1
  ) {
    sent++;
  }
  assert(sent < 64);
  await answer.body.cancel();
  await sleep(100);
});

testEachKind("giving up a body closes the connection", async (link) => {
  const stops = [
    (answer) => answer.body.cancel(),
    (answer) => answer.chunks().return(),
    async (answer) => {
      for await (const _ of answer.chunks()) break;
    },
  ];
  for (const stop of stops) {
    await using linked = await link();
    await stop(await exchange(linked, GET, `${CHUNKED}1\r\na\r\n`));
    assertEquals(linked.client.isReusable, false);
    await linked.peer.hungUp;
  }
});

testEachKind("a signal or close() stops a request at any point", async (link) => {
  for (const isClosed of [false, true]) {
    for (const text of ["", "HTTP/1.1 2", `${CHUNKED}1\r\na\r\n`]) {
      await using linked = await link();
      const aborter = new AbortController(), { signal } = aborter, body = openBody();
      const sent = linked.client.send({ ...PUT, body: body.stream }, { signal });
      const failure = failureOf(sent.then((answer) => answer.text()));
      await linked.peer.answer(text);
      await sleep(5);
      if (isClosed) linked.client.close();
      else aborter.abort("enough");
      const error = await failure;
      assertEquals(isClosed ? error.name : error, isClosed ? "Interrupted" : "enough");
      await Promise.all([linked.peer.hungUp, body.cancelled]);
      assertEquals(getEventListeners(signal, "abort"), []);
    }
  }
});

test("a signal has no hold on the requests after its own", async () => {
  await using linked = await link();
  const aborter = new AbortController();
  await exchange(linked, GET, response(204), { signal: aborter.signal });
  const second = exchange(linked, GET, response(200, "ok"));
  aborter.abort();
  assertEquals(await (await second).text(), "ok");
});

test("an onInterim that fails, or closes the connection, fails the request", async () => {
  const broken = new Error("broken"), text = `HTTP/1.1 103 X\r\n\r\n`;
  const throwing = () => {
    throw broken;
  };
  for (const onInterim of [throwing, () => Promise.reject(broken)]) {
    await using linked = await link();
    assertStrictEquals(await failureOf(exchange(linked, GET, text, { onInterim })), broken);
    await linked.peer.hungUp;
  }
  await using linked = await link();
  const onInterim = () => linked.client.close();
  const error = await failureOf(exchange(linked, GET, text + response(204), { onInterim }));
  assertEquals(error.name, "Interrupted");
});

const UPGRADE = { ...GET, fields: { Host: "h", Connection: "Upgrade", Upgrade: "echo" } };
const SWITCHED = "HTTP/1.1 101 X\r\nConnection: Upgrade\r\nUpgrade: echo\r\n\r\n";

testEachKind("takeOver() gives the tunnel from its first byte", needsHalfOpen, async (link) => {
  const connect = { method: "CONNECT", target: "a:1", fields: { Host: "a:1" } };
  for (const [request, head] of [[UPGRADE, SWITCHED], [connect, response(200)]]) {
    await using linked = await link({ timeouts: { idle: 200, head: 5000, body: 5 } });
    const { client, peer } = linked;
    assertThrows(() => client.takeOver(), TypeError);
    const { upgrade, body } = await exchange(linked, request, `${head}early`);
    assertEquals([upgrade, body, client.isReusable], [true, null, false]);
    await assertRejects(() => client.send(GET), TypeError, "HTTP");
    await peer.write(" late");
    const { readable, writable } = client.takeOver();
    assertThrows(() => client.takeOver(), TypeError);
    await ReadableStream.from([bytesOf("ping")]).pipeTo(writable);
    await Promise.all([peer.until("ping"), peer.hungUp]);
    await sleep(20);
    peer.socket.end(" last");
    assertEquals(await new Response(readable).text(), "early late last");
  }
});

test("a tunnel keeps what came before its end, and close() ends one that is open", async () => {
  await using ended = await link();
  await exchange(ended, UPGRADE, `${SWITCHED}bye`);
  ended.peer.socket.end();
  await sleep(10);
  assertEquals(await new Response(ended.client.takeOver().readable).text(), "bye");

  await using open = await link();
  await exchange(open, UPGRADE, SWITCHED);
  const read = open.client.takeOver().readable.getReader().read();
  open.client.close();
  assertEquals((await failureOf(read)).name, "Interrupted");
  await open.peer.hungUp;
});

test("a 101 is given only once the request's body has been sent", async () => {
  await using linked = await link();
  const body = openBody(), seen = [];
  const sent = linked.client.send({ ...UPGRADE, body: body.stream }).then(() => seen.push("101"));
  await linked.peer.answer(SWITCHED);
  await sleep(10);
  seen.push("end");
  body.end();
  await sent;
  await linked.client.takeOver().writable.getWriter().write(bytesOf("ping"));
  assertEquals([seen, await linked.peer.until("ping")], [["end", "101"], "0\r\n\r\nping"]);
});

test("a refused upgrade leaves an ordinary connection", async () => {
  await using linked = await link();
  await exchange(linked, UPGRADE, response(426));
  assertThrows(() => linked.client.takeOver(), TypeError);
  assertEquals(linked.client.isReusable, true);
});
