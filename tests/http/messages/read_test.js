import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { gzipSync } from "node:zlib";
import { concat } from "../../../src/core/bytes.ts";
import {
  decodeBody,
  ParseError,
  readRequests,
  readResponses,
  toRequest,
} from "../../../src/http/mod.ts";
import { bytesOf, reusing, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";

const CHUNKED = `${POST}${TE}\r\n2\r\nab\r\n1\r\nc\r\n0\r\nSum: 7\r\n\r\n`;
const drain = async (stream) => textOf(concat(await Array.fromAsync(stream ?? [])));

/** Runs `test` on `text` in pieces of every size, each piece in the same buffer. */
async function atEverySize(text, test) {
  const bytes = bytesOf(text);
  for (let size = 1; size <= bytes.length; size++) await test(reusing(bytes, size));
}

/** A stream that gives `texts` on demand and then stays open. */
function watched(...texts) {
  const pull = spy((stream) => void (texts.length > 0 && stream.enqueue(bytesOf(texts.shift()))));
  const cancel = spy();
  return { source: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), pull, cancel };
}

Deno.test("pipelined requests stream their bodies and trailers from a reused buffer", async () => {
  await atEverySize(`${CHUNKED}${GET}\r\n${POST}Content-Length: 2\r\n\r\nok`, async (source) => {
    const seen = [];
    for await (const { method, body, trailers } of readRequests(source)) {
      seen.push([method, body && await drain(body), ...trailers.raw]);
    }
    assertEquals(seen, [["POST", "abc", "Sum", "7"], ["GET", null], ["POST", "ok"]]);
  });
});

Deno.test("responses include 1xx and follow the expected methods", async () => {
  const text = `HTTP/1.1 100\r\n\r\n${OK}Content-Length: 2\r\n\r\n${OK}\r\nall`;
  await atEverySize(text, async (source) => {
    const responses = readResponses(source), seen = [];
    responses.expect("HEAD");
    for await (const { status, interim, keepAlive, body } of responses) {
      seen.push([status, interim, keepAlive, await drain(body)]);
    }
    assertEquals(seen, [[100, true, true, ""], [200, false, true, ""], [200, false, false, "all"]]);
  });
});

Deno.test("nothing is read before it is asked for", async () => {
  const { source, pull } = watched(`${POST}Content-Length: 3\r\n\r\n`, "a", "b", "c");
  const requests = readRequests(source);
  const body = (await requests.next()).value.body.getReader();
  assertSpyCalls(pull, 1);
  assertEquals(textOf((await body.read()).value), "a");
  assertSpyCalls(pull, 2);
});

Deno.test("a body that is passed over fails, so that it cannot be taken for empty", async () => {
  const [first, second] = await Array.fromAsync(readRequests(bytesOf(`${CHUNKED}${GET}\r\n`)));
  assertEquals([first.trailers.get("sum"), second.method], ["7", "GET"]);
  await assertRejects(() => drain(first.body), TypeError, "before the next message");
});

Deno.test("cancelling a body, even in the middle of a read, moves on to the next", async () => {
  await atEverySize(`${CHUNKED}${CHUNKED}`, async (source) => {
    const requests = readRequests(source);
    const body = (await requests.next()).value.body.getReader();
    await body.read();
    await Promise.all([body.read(), body.cancel()]);
    assertEquals(await drain((await requests.next()).value.body), "abc");
  });
});

Deno.test("leaving the loop cancels the source and fails a body that is being read", async () => {
  const { source, cancel } = watched(`${OK}\r\npart`);
  let reading;
  for await (const { body } of readResponses(source)) {
    const reader = body.getReader();
    await reader.read();
    reading = assertRejects(() => reader.read(), TypeError, "loop");
    break;
  }
  await reading;
  assertSpyCalls(cancel, 1);
});

Deno.test("return() ends a next() that is waiting", async () => {
  const requests = readRequests(watched(`${GET}\r\nGE`).source);
  await requests.next();
  const waiting = requests.next();
  await requests.return();
  assertEquals(await waiting, { done: true, value: undefined });
});

Deno.test("bad input fails the body and the loop alike, and cancels the source", async () => {
  const { source, cancel } = watched(`${POST}${TE}\r\n1\r\na\r\nzz`);
  const requests = readRequests(source);
  const { body } = (await requests.next()).value;
  const error = await assertRejects(() => drain(body), ParseError, "Bad chunk");
  assertStrictEquals(await assertRejects(() => requests.next()), error);
  assertSpyCalls(cancel, 1);
});

Deno.test("a source that stops short, fails or gives text is reported", async () => {
  const all = (source) => () => Array.fromAsync(readRequests(source));
  await assertRejects(all(bytesOf(`${POST}Content-Length: 2\r\n\r\no`)), ParseError, "cut short");
  const broken = new ReadableStream({ pull: (stream) => stream.error(new RangeError("reset")) });
  await assertRejects(all(broken), RangeError, "reset");
  await assertRejects(all([GET]), TypeError, "Uint8Array");
});

Deno.test("a tunnel ends the responses, and unread() has all that follows", async () => {
  await atEverySize(`${OK}\r\nSSH-2.0 and more`, async (source) => {
    const responses = readResponses(source);
    responses.expect("CONNECT");
    assertEquals((await Array.fromAsync(responses)).map(({ upgrade }) => upgrade), [true]);
    assertEquals(await drain(responses.unread()), "SSH-2.0 and more");
  });
});

Deno.test("unread() accepts a request's upgrade, and outlives the loop", async () => {
  const offer = `${POST}Connection: upgrade\r\nUpgrade: x\r\nContent-Length: 2\r\n\r\nok`;
  await atEverySize(`${offer}\0frames`, async (source) => {
    const requests = readRequests(source);
    let rest;
    for await (const { body } of requests) {
      assertEquals(await drain(body), "ok");
      rest = requests.unread();
      break;
    }
    assertEquals(await drain(rest), "\0frames");
    assertThrows(() => requests.unread(), TypeError, "once");
  });
});

Deno.test("cancelling the rest cancels the source", async () => {
  const { source, cancel } = watched("CONNECT h:1 HTTP/1.1\r\n\r\n");
  const requests = readRequests(source);
  await requests.next();
  await requests.unread().cancel();
  assertSpyCalls(cancel, 1);
});

const WAYS = {
  body: ({ body }) => drain(body),
  chunks: async (message) => (await Array.fromAsync(message.chunks(), textOf)).join(""),
  bytes: (message) => message.bytes().then(textOf),
  text: (message) => message.text(),
};

async function* slowly(chunks) {
  yield* chunks;
}

const firstOf = async (text, options) => (await readRequests(bytesOf(text), options).next()).value;

for (const [name, read] of Object.entries(WAYS)) {
  Deno.test(`${name} gives each body, from chunks that are at hand or not`, async () => {
    for (const pace of [(chunks) => chunks, slowly]) {
      await atEverySize(
        `${CHUNKED}${GET}\r\n${POST}Content-Length: 2\r\n\r\nok`,
        async (source) => {
          const seen = [];
          for await (const request of readRequests(pace(source))) {
            seen.push([await read(request), ...request.trailers.raw]);
          }
          assertEquals(seen, [["abc", "Sum", "7"], [""], ["ok"]]);
        },
      );
    }
  });

  Deno.test(`${name} fails for a body that is cut, passed over or left`, async () => {
    const cut = await firstOf(`${POST}Content-Length: 2\r\n\r\no`);
    await assertRejects(() => read(cut), ParseError, "cut short");
    const [passed] = await Array.fromAsync(readRequests(bytesOf(CHUNKED)));
    await assertRejects(() => read(passed), TypeError, "before the next message");
    const requests = readRequests(watched(`${POST}Content-Length: 2\r\n\r\n`).source);
    const { value: open } = await requests.next();
    const left = assertRejects(() => read(open), TypeError, "loop");
    await requests.return();
    await left;
  });

  Deno.test(`${name} keeps a piece that was asked for before the next message`, async () => {
    const requests = readRequests(bytesOf(`${POST}Content-Length: 2\r\n\r\nok${GET}\r\n`));
    const [text, next] = await Promise.all([read((await requests.next()).value), requests.next()]);
    assertEquals([text, next.value.method], ["ok", "GET"]);
  });
}

Deno.test("a message spreads to its data, body included, and its body can be replaced", async () => {
  const keys = "method target version fields protocol trailers keepAlive upgrade expectsContinue";
  for (const text of [CHUNKED, `${GET}\r\n`]) {
    const message = await firstOf(text), copy = { ...message };
    assertEquals(Object.keys(copy), [...keys.split(" "), "interim", "body"]);
    assertStrictEquals(copy.body, message.body);
    assertEquals(await message.text(), text === CHUNKED ? "abc" : "");
    message.body = "another";
    assertEquals({ ...message }.body, "another");
  }
});

Deno.test("a message goes to decodeBody and toRequest", async () => {
  const coded = textOf(gzipSync("hello"));
  const text =
    `${POST}Host: h\r\nContent-Encoding: gzip\r\nContent-Length: ${coded.length}\r\n\r\n`;
  assertEquals(await drain(decodeBody(await firstOf(text + coded))), "hello");
  assertEquals(await drain(toRequest(await firstOf(text + coded)).body), coded);
});

Deno.test("limits.value bounds bytes() and text(), and the next message can still be read", async () => {
  const requests = readRequests(bytesOf(`${CHUNKED}${GET}\r\n`), { limits: { value: 2 } });
  const { value: request } = await requests.next();
  const { code, limit, status, offset } = await assertRejects(() => request.bytes(), ParseError);
  assertEquals([code, limit, status, CHUNKED[offset]], ["value-limit", "value", 413, "c"]);
  assertEquals((await requests.next()).value.method, "GET");
  assertEquals(await (await firstOf(CHUNKED, { limits: { value: 3, body: 3 } })).text(), "abc");
  assertEquals(await drain((await firstOf(CHUNKED, { limits: { value: 0 } })).body), "abc");
  const { value: response } = await readResponses(bytesOf(`${OK}\r\nab`), { limits: { value: 1 } })
    .next();
  assertEquals((await assertRejects(() => response.text(), ParseError)).status, 502);
  assertThrows(() => readRequests([], { limits: { vaule: 1 } }), TypeError, "body, value");
});

Deno.test("a declared length is not trusted with memory", async () => {
  const text = `${POST}Content-Length: ${2 ** 50}\r\n\r\n${"x".repeat(1000)}`;
  const request = await firstOf(text, { limits: { value: Infinity } });
  await assertRejects(() => request.bytes(), ParseError, "cut short");
});

Deno.test("a call whose bytes are at hand is settled when it returns", async () => {
  const atOnce = (promise) => Promise.race([promise, "later"]);
  const requests = readRequests([...CHUNKED].map(bytesOf));
  const { value: request } = await atOnce(requests.next());
  assertEquals(await atOnce(request.text()), "abc");
  assertEquals(await atOnce(requests.next()), { done: true, value: undefined });
});

Deno.test("calls that overlap are answered in turn, and unread() waits for them", async () => {
  const requests = readRequests(slowly([`${GET}\r\nPUT / HTTP/1.1\r\n\r\n`, "rest"].map(bytesOf)));
  const results = await Promise.all([requests.next(), requests.next()]);
  assertEquals(results.map(({ value }) => value.method), ["GET", "PUT"]);
  const waiting = requests.next();
  assertEquals([await drain(requests.unread()), (await waiting).done], ["rest", true]);
});

Deno.test("a body can be read through a proxy of its message, or an heir", async () => {
  const input = new TextEncoder().encode("POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\nok");
  const replaceTrailers = (message) => Object.assign(message, { trailers: null });
  // As Vue's reactive() does, this wraps the members too.
  const deepProxy = (object) =>
    new Proxy(object, {
      get(...args) {
        const value = Reflect.get(...args);
        return Object.prototype.toString.call(value) === "[object Object]"
          ? deepProxy(value)
          : value;
      },
    });
  const heirOfChanged = (message) => Object.create(replaceTrailers(message));
  const proxy = (message) => new Proxy(message, {});
  for (const wrap of [proxy, deepProxy, Object.create, replaceTrailers, heirOfChanged]) {
    const open = async () => wrap((await readRequests(input).next()).value);
    assertEquals(await new Response((await open()).body).text(), "ok");
    assertEquals(await (await open()).text(), "ok");
  }
});

Deno.test("a body that cannot be reached does not pass for an empty one", async () => {
  const proxy = new Proxy(Object.assign(await firstOf(CHUNKED), { trailers: {} }), {});
  assertThrows(() => proxy.body, TypeError, "trailers");
  assertEquals(await new Proxy(await firstOf(`${GET}\r\n`), {}).text(), "");
});

Deno.test("assigning body to an heir of a message makes an ordinary property", async () => {
  const heir = Object.assign(Object.create(await firstOf(CHUNKED)), { body: "new" });
  assertEquals([{ ...heir }, delete heir.body], [{ body: "new" }, true]);
});

Deno.test("expect() may follow next(), though the bytes are at hand", async () => {
  const head = `${OK}Content-Length: 2\r\n\r\n`,
    bytes = bytesOf(`${head}${head}ok${head}${OK}\r\nSSH`);
  for (const source of [bytes, reusing(bytes, 1), new Blob([bytes]).stream()]) {
    const responses = readResponses(source);
    const ask = async (method) => {
      const next = responses.next();
      responses.expect(method);
      return (await next).value.text();
    };
    assertEquals([await ask("HEAD"), await ask("GET")], ["", "ok"]);
    assertEquals(await Promise.all([ask("HEAD"), ask("CONNECT")]), ["", ""]);
    assertEquals(await drain(responses.unread()), "SSH");
  }
});

Deno.test("a response whose method is known is settled when next() returns", async () => {
  const responses = readResponses(bytesOf(`${OK}\r\n`));
  responses.expect("GET");
  assertEquals((await Promise.race([responses.next(), "later"])).value.status, 200);
});

Deno.test("offset is where each start line begins, for any cuts", async () => {
  const text = `\r\n${CHUNKED}${GET}\r\n\r\n\r\n${POST}Content-Length: 2\r\n\r\nok`;
  await atEverySize(text, async (source) => {
    const messages = await Array.fromAsync(readRequests(source));
    assertEquals(messages.map(({ offset }) => offset), [
      2,
      text.indexOf(GET),
      text.lastIndexOf(POST),
    ]);
  });
  const responses = await Array.fromAsync(readResponses(bytesOf(`HTTP/1.1 100\r\n\r\n${OK}\r\n`)));
  assertEquals(responses.map(({ offset }) => offset), [0, 16]);
});

Deno.test("offset shows through a proxy, stays out of a spread, and can be replaced", async () => {
  for (const text of [CHUNKED, `${GET}\r\n`]) {
    const message = await firstOf(`\r\n${text}`);
    assertEquals([new Proxy(message, {}).offset, Object.create(message).offset], [2, 2]);
    assertEquals("offset" in { ...message }, false);
    message.offset = "mine";
    assertEquals({ ...message }.offset, "mine");
  }
});
