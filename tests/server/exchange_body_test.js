/** The four ways to read a request's body. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { textOf } from "../support/cuts.js";
import {
  aborted,
  ask,
  connect,
  GET,
  request,
  roundTrip,
  start,
  startRaw,
  test,
} from "./support.js";

const CHUNKED = request("PUT /", "Transfer-Encoding: chunked");
const sized = (body) => request("PUT /", `Content-Length: ${body.length}`) + body;
const inChunks = (...pieces) =>
  CHUNKED + [...pieces, ""].map((piece) => `${piece.length.toString(16)}\r\n${piece}\r\n`).join("");

const WAYS = {
  body: ({ body }) => new Response(body).text(),
  // Every view is kept until the end, so one that was overwritten would show.
  chunks: async (exchange) => (await Array.fromAsync(exchange.chunks())).map(textOf).join(""),
  bytes: async (exchange) => textOf(await exchange.bytes()),
  text: (exchange) => exchange.text(),
};

for (const [way, read] of Object.entries(WAYS)) {
  const echo = async (exchange) => ({ status: 200, body: await read(exchange) });

  test(`${way} gives any body, and the connection goes on`, async () => {
    await using server = startRaw(echo);
    using client = await connect(server);
    const long = Array.from({ length: 50_000 }, (_, i) => i).join();
    for (
      const [text, body] of [
        [GET, ""],
        [sized("ab"), "ab"],
        [sized(long), long],
        [inChunks(), ""],
        [inChunks("a", "b", long, "c", long), `ab${long}c${long}`],
      ]
    ) {
      await client.send(text);
      assertEquals((await client.next()).text, body);
    }
  });

  test(`${way} sends 100 Continue, and fails on a bad chunk`, async () => {
    await using server = startRaw(echo);
    const head = request("PUT /", "Transfer-Encoding: chunked", "Expect: 100-continue");
    using client = await connect(server, head);
    assertEquals((await client.next()).status, 100);
    await client.send("1\r\na\r\nx\r\n");
    assertEquals((await client.next()).text, "Bad Request (bad-chunk)\n");
  });

  test(`${way} comes too late after the response`, async () => {
    const exchanges = [];
    await using server = startRaw((exchange) => (exchanges.push(exchange), { status: 202 }));
    using client = await connect(server, sized("ab") + GET);
    await client.next(), await client.next();
    await assertRejects(() => read(exchanges[0]), TypeError, "no longer be read");
  });
}

test("a body is read in one way only, but may be looked at first", async () => {
  await using server = startRaw(async (exchange) => {
    assert(exchange.body);
    const body = await exchange.text();
    await assertRejects(() => exchange.bytes(), TypeError, "only one of");
    assertThrows(() => exchange.chunks(), TypeError, "only one of");
    return { status: 200, body };
  });
  assertEquals((await ask(server, sized("\xc3\xa9"))).text, "é");
});

test("chunks() can be the body of the reply", async () => {
  await using server = startRaw((exchange) => ({ status: 200, body: exchange.chunks() }));
  using client = await connect(server, inChunks("a", "b") + sized("cd"));
  assertEquals([(await client.next()).text, (await client.next()).text], ["ab", "cd"]);
});

test("limits.value bounds bytes() and text(), and neither chunks() nor a Request", async () => {
  const options = { limits: { value: 3 } };
  for (const [way, read] of Object.entries(WAYS)) {
    const handler = async (exchange) => ({ status: 200, body: await read(exchange) });
    await using server = startRaw(handler, options);
    assertEquals((await ask(server, sized("abc"))).text, "abc");
    const expected = ["bytes", "text"].includes(way) ? "Content Too Large (value-limit)\n" : "abcd";
    for (const text of [sized("abcd"), inChunks("ab", "cd")]) {
      assertEquals((await ask(server, text)).text, expected, way);
    }
  }
  await using server = start(async (request) => new Response(await request.text()), options);
  assertEquals((await ask(server, sized("abcd"))).text, "abcd");
});

test("a body that came whole can be read after its client has gone", async () => {
  const read = Promise.withResolvers();
  await using server = start(async (request, exchange) => {
    await exchange.inform({ status: 102 });
    await aborted(request.signal);
    // So far the server may have seen only the end of input. A write finds the reset.
    await roundTrip();
    await exchange.inform({ status: 102 });
    await roundTrip();
    read.resolve(request.text());
    await read.promise;
    return new Response();
  });
  using client = await connect(server, sized("ab"));
  // Closing with the rest of the 102 unread sends a reset.
  await client.conn.read(new Uint8Array(1));
  client.conn.close();
  assertEquals(await read.promise, "ab");
});

test("an exchange shows only its data to Object.keys() and structuredClone()", async () => {
  await using server = start((_, exchange) =>
    Response.json(Object.keys(structuredClone(exchange)))
  );
  assertEquals((await ask(server, sized("a"))).text, '["head","url","upgrade"]');
});

test("request.bodyUsed is true once the exchange has taken the body", async () => {
  for (const way of ["chunks", "bytes", "text"]) {
    for (const look of [() => {}, (request) => request.body]) {
      await using server = start(async (request, exchange) => {
        look(request);
        await WAYS[way](exchange);
        await assertRejects(() => request.text(), TypeError);
        return Response.json(request.bodyUsed);
      });
      assertEquals((await ask(server, sized("a"))).text, "true", `${way}, ${look}`);
    }
  }
});

test("chunks() that is never read does not wait for a body that was not asked for", async () => {
  await using server = startRaw((exchange) => (exchange.chunks(), { status: 415 }));
  const head = request("PUT /", "Expect: 100-continue", "Content-Length: 1");
  using client = await connect(server, head);
  assertEquals([(await client.next()).status, await client.next()], [415, null]);
});
