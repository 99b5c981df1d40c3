// Upstreams that stall, cut, answer early, send what nobody asked for, or close while idle.
import { assert, assertEquals } from "@std/assert";
import * as net from "node:net";
import { Duplex } from "node:stream";
import { ClientConnection } from "@weir/parsers/client";
import { needsHalfOpen, sleep, test } from "../server/support.js";
import { bytesOf } from "../support/cuts.js";
import {
  assertFault,
  CHUNKED,
  dial,
  endless,
  exchange,
  GET,
  link,
  listen,
  openBody,
  PUT,
  response,
  testEachKind,
} from "./support.js";

const STRAY = response(200, "someone else's");

const textOfAnswer = async (sent) => await (await sent).text();

test("bad input is a ParseError with status 502, and closes the connection", async () => {
  const limits = { head: 200, body: 50, value: 5, interims: 100 };
  for (
    const [text, code] of [
      ["SSH-2.0-OpenSSH\r\n", "bad-start-line"],
      ["HTTP/1.1 200 OK\r\nA : b\r\n\r\n", "bad-field"],
      [response(200, "ok", "Content-Length: 3"), "bad-content-length"],
      [response(200, "ok", "Transfer-Encoding: chunked"), "conflicting-framing"],
      [`${CHUNKED}1\r\na\r\nx\r\n`, "bad-chunk"],
      [response(200, "", `A: ${"a".repeat(200)}`), "head-limit"],
      [response(200, "a".repeat(51)), "body-limit"],
      [`${CHUNKED}6\r\nabcdef\r\n`, "value-limit"],
      ["HTTP/1.1 102 X\r\n\r\n".repeat(6), "interims-limit"],
      ["HTTP/1.1 101 X\r\nConnection: Upgrade\r\nUpgrade: a\r\n\r\n", "bad-upgrade"],
    ]
  ) {
    await using linked = await link({ limits });
    await assertFault(textOfAnswer(exchange(linked, GET, text)), code, true);
    await linked.peer.hungUp;
  }
});

test("lenient switches reach both the parser and the writer", async () => {
  await using linked = await link({ lenient: { bareLf: true, nonAsciiTarget: true } });
  const sent = linked.client.send({ ...GET, target: "/\xe9" });
  assert((await linked.peer.answer("HTTP/1.1 204 X\n\n")).startsWith("GET /\xe9 "));
  assertEquals((await sent).status, 204);
});

testEachKind("a response that is cut anywhere fails, and says if it had begun", async (link) => {
  const whole = `HTTP/1.1 103 X\r\n\r\n${CHUNKED}2\r\nok\r\n0\r\n\r\n`;
  const cuts = [0, 1, 18, 25, -12, -8, -2].map((at) => whole.slice(0, at));
  for (const text of [...cuts, "\r\n", response(200, "ok").slice(0, -1)]) {
    for (const hangUp of ["end", "resetAndDestroy"]) {
      await using linked = await link();
      await exchange(linked, GET, response(204));
      const fault = assertFault(textOfAnswer(linked.client.send(GET)), "cut-short", text !== "");
      await linked.peer.answer(text);
      await sleep(2);
      linked.peer.socket[hangUp]();
      await Promise.all([fault, linked.peer.hungUp]);
    }
  }
});

testEachKind("a reset does not end a body that has no length", needsHalfOpen, async (link) => {
  await using linked = await link();
  const pieces = (await exchange(linked, GET, "HTTP/1.1 200 OK\r\n\r\nhalf")).chunks();
  await pieces.next();
  linked.peer.socket.resetAndDestroy();
  assert((await assertFault(pieces.next(), "cut-short", true)).cause instanceof Error);
});

test("a socket that fails to connect gives its error as the cause", async () => {
  const closed = await listen(net.createServer());
  await closed[Symbol.asyncDispose]();
  const client = new ClientConnection(net.connect(closed.port, "127.0.0.1"));
  const { cause, message } = await assertFault(client.send(GET), "cut-short", false);
  assertEquals([cause.code, message.includes("ECONNREFUSED")], ["ECONNREFUSED", true]);
});

testEachKind("an upstream that stalls gets a timeout with status 504", async (link) => {
  for (
    const [request, text, name, responseBegan] of [
      [GET, "", "head", false],
      [{ ...PUT, body: [bytesOf("a")] }, "", "head", false],
      [GET, `${CHUNKED}1\r\na\r\n`, "body", true],
      [{ ...PUT, body: endless() }, "", "send", false],
    ]
  ) {
    await using linked = await link({ timeouts: { [name]: 30 } });
    if (name === "send") linked.peer.socket.pause();
    else linked.peer.answer(text);
    const sent = textOfAnswer(linked.client.send(request));
    await assertFault(sent, `${name}-timeout`, responseBegan, 504);
    linked.peer.socket.resume();
    await linked.peer.hungUp;
  }
});

test("1xx responses and a trickle of bytes do not put off the head's timeout", async () => {
  for (const [first, next] of [["", "HTTP/1.1 102 X\r\n\r\n"], ["HTTP/1.1 200 OK\r\nA: ", "a"]]) {
    await using linked = await link({ timeouts: { head: 200 } });
    const fault = assertFault(linked.client.send(GET), "head-timeout", true, 504);
    await linked.peer.answer(first + next);
    const timer = setInterval(() => linked.peer.write(next), 5);
    await fault.finally(() => clearInterval(timer));
  }
});

test("no timeout counts the time that the caller takes", async () => {
  await using linked = await link({ timeouts: { head: 150, body: 150, send: 150, idle: 150 } });
  const body = openBody(), sent = linked.client.send({ ...PUT, body: body.stream });
  await sleep(300);
  body.end();
  await linked.peer.until("0\r\n\r\n");
  await linked.peer.write(`${CHUNKED}1\r\na\r\n`);
  const pieces = (await sent).chunks();
  await pieces.next();
  await sleep(300);
  await linked.peer.write("0\r\n\r\n");
  assertEquals([(await pieces.next()).done, linked.client.isReusable], [true, true]);
  await linked.peer.hungUp;
  await assertFault(linked.client.send(GET), "cut-short", false);
});

testEachKind("bytes or an end that come while it is idle close it", async (link) => {
  for (const isUsed of [false, true]) {
    for (const [act, text] of [["write", STRAY], ["write", "\r\n"], ["end"], ["resetAndDestroy"]]) {
      await using linked = await link();
      if (isUsed) await exchange(linked, GET, response(204));
      assertEquals(linked.client.isReusable, true);
      linked.peer.socket[act](text);
      while (linked.client.isReusable) await sleep(1);
      await linked.peer.hungUp;
      const { stream: body, cancelled } = openBody();
      await assertFault(linked.client.send({ ...PUT, body }), "cut-short", false);
      await cancelled;
    }
  }
});

testEachKind("a stray response right behind an answer never reaches the next", async (link) => {
  for (const [method, body] of [["GET", "ok"], ["GET", "a".repeat(200_000)], ["HEAD", ""]]) {
    await using linked = await link();
    const sent = linked.client.send({ ...GET, method });
    const answered = linked.peer.answer(response(200, body) + STRAY);
    assertEquals(await textOfAnswer(sent), body);
    await assertFault(linked.client.send(GET), "cut-short", false);
    await Promise.all([answered, linked.peer.hungUp]);
    assertEquals(linked.peer.unread, "");
  }
});

testEachKind("nor does one that has arrived unseen when the next is sent", async (link) => {
  for (const [act, text] of [["write", STRAY], ["end"]]) {
    await using linked = await link();
    await exchange(linked, GET, response(204));
    await new Promise((resolve) => linked.peer.socket[act](text, resolve));
    await assertFault(linked.client.send(GET), "cut-short", false);
    await linked.peer.hungUp;
    assertEquals(linked.peer.unread, "");
  }
});

test("nor does one that waits in a paused stream's buffer", async () => {
  const written = Promise.withResolvers();
  const write = (_bytes, _encoding, done) => written.resolve(done());
  const duplex = new Duplex({ read() {}, write });
  const closed = new Promise((resolve) => duplex.on("close", resolve));
  const client = new ClientConnection(duplex), sent = client.send(GET), piece = "a".repeat(70_000);
  await written.promise;
  for (const text of [response(200, piece + piece).slice(0, -70_000), piece, STRAY]) {
    duplex.push(bytesOf(text));
  }
  await sleep(5);
  assertEquals((await textOfAnswer(sent)).length, 140_000);
  await assertFault(client.send(GET), "cut-short", false);
  await closed;
});

test("an early answer arrives although the upstream resets the upload, 30 times in 30", async () => {
  let text;
  await using upstream = await listen(net.createServer((socket) => {
    socket.on("error", () => {}).once("data", () => socket.write(text, () => socket.destroy()));
  }));
  for (text of [response(413, "no"), "HTTP/1.1 413 X\r\n\r\nno"]) {
    for (let run = 0; run < 30; run++) {
      const client = new ClientConnection(await dial(upstream.port));
      const answer = await client.send({ ...PUT, body: endless() });
      assertEquals([answer.status, await answer.text(), client.isReusable], [413, "no", false]);
    }
  }
});

test("after an early answer, the upload goes on only if the upstream keeps alive", async () => {
  await using kept = await link();
  const body = openBody();
  await exchange(kept, { ...PUT, body: body.stream }, response(202));
  assertEquals(kept.client.isReusable, false);
  body.add("a");
  body.end();
  assertEquals(await kept.peer.until(), "1\r\na\r\n0\r\n\r\n");
  assertEquals(kept.client.isReusable, true);

  await using closing = await link();
  const { stream, cancelled } = openBody();
  await exchange(closing, { ...PUT, body: stream }, response(413, "", "Connection: close"));
  await Promise.all([cancelled, closing.peer.hungUp]);
});

test("a second answer during an upload closes the connection", async () => {
  await using linked = await link();
  const { stream: body, cancelled } = openBody();
  await exchange(linked, { ...PUT, body }, response(202));
  await linked.peer.write(STRAY);
  await Promise.all([cancelled, linked.peer.hungUp]);
});

test("an upload is complete with the last byte of its length, if its source is slow to end", async () => {
  await using linked = await link();
  const body = openBody(), fields = { "Content-Length": "2" };
  const sent = linked.client.send({ ...PUT, fields, body: body.stream });
  body.add("ab");
  await linked.peer.until("ab");
  await linked.peer.write(response(204));
  await sent;
  const next = linked.client.send({ ...PUT, body: [bytesOf("c")] });
  await linked.peer.until("1\r\nc\r\n0\r\n\r\n");
  await linked.peer.write(response(200, "ok"));
  assertEquals([await textOfAnswer(next), linked.client.isReusable], ["ok", true]);
});

test("a response that came before the client was made is no answer", needsHalfOpen, async () => {
  const written = Promise.withResolvers();
  await using upstream = await listen(net.createServer((socket) => {
    socket.on("error", () => {}).resume().write(response(408), written.resolve);
  }));
  const connection = await dial(upstream.port);
  await written.promise;
  await sleep(10);
  using client = new ClientConnection(connection);
  await assertFault(client.send(GET), "cut-short", false);
});

test("a refusal with no length is cut short if no upload explains it", needsHalfOpen, async () => {
  const refusal = "HTTP/1.1 500 X\r\n\r\nhalf";
  await using reset = await link();
  const pieces = (await exchange(reset, { ...PUT, body: "a" }, refusal)).chunks();
  await pieces.next();
  reset.peer.socket.resetAndDestroy();
  await assertFault(pieces.next(), "cut-short", true);

  await using stalled = await link({ timeouts: { send: 200 } });
  const sent = stalled.client.send({ ...PUT, body: endless() });
  await stalled.peer.answer(refusal);
  stalled.peer.socket.pause();
  await assertFault(textOfAnswer(sent), "send-timeout", true, 504);
});

test("the body's timeout counts from the end of the request", async () => {
  await using linked = await link({ timeouts: { body: 20 } });
  const body = openBody(), seen = [];
  const answer = await exchange(linked, { ...PUT, body: body.stream }, CHUNKED);
  const fault = assertFault(answer.text(), "body-timeout", true, 504).then(() => seen.push("late"));
  await sleep(100);
  seen.push("end");
  body.end();
  await fault;
  assertEquals(seen, ["end", "late"]);
});

test("a request whose trailers() has not settled is not complete", async () => {
  await using linked = await link();
  const { promise, resolve } = Promise.withResolvers(), fields = { "Content-Length": "1" };
  await exchange(linked, { ...PUT, fields, body: "a", trailers: () => promise }, response(204));
  assertEquals(linked.client.isReusable, false);
  resolve();
  while (!linked.client.isReusable) await sleep(1);
});
