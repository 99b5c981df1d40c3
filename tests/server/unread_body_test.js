/** What becomes of a connection whose request has a body that the handler leaves. */
import { assertEquals, assertRejects } from "@std/assert";
import { bytesOf } from "../support/cuts.js";
import { connect, GET, request, sleep, start, startRaw, test } from "./support.js";

const CHUNKED = request("POST /", "Transfer-Encoding: chunked");
const chunks = (size) => `${size.toString(16)}\r\n${"x".repeat(size)}\r\n`;
const END = "0\r\n\r\n";
const MEGABYTE = {
  chunked: CHUNKED + chunks(1000).repeat(1000) + END,
  "in one chunk": CHUNKED + chunks(1e6) + END,
  sized: request("POST /", "Content-Length: 1000000") + "x".repeat(1e6),
};
const refusal = () => ({ status: 401, body: "no" });
const streamedRefusal = () => ({ status: 401, body: [bytesOf("no")] });

test("keep-alive is offered after an unread megabyte only if the next request works", async () => {
  const handlers = [
    [refusal, false],
    [streamedRefusal, false],
    [({ body }) => (body?.cancel(), refusal()), false],
    [({ body }) => (body?.getReader().read(), refusal()), false],
    [({ body: _ }) => streamedRefusal(), true],
    [({ body }) => (body?.getReader().read(), streamedRefusal()), true],
  ];
  for (const [handler, isKept] of handlers) {
    await using server = startRaw(handler);
    for (const [name, text] of Object.entries(MEGABYTE)) {
      using client = await connect(server, text + GET);
      const { status, keepAlive } = await client.next();
      const seen = [status, keepAlive, (await client.next())?.status];
      assertEquals(seen, [401, isKept, isKept ? 401 : undefined], `${handler}, ${name}`);
    }
  }
});

test("an answer does not wait for a chunked body that pauses, and says that it closes", async () => {
  await using server = startRaw(refusal);
  using client = await connect(server, CHUNKED + chunks(1));
  const { status, keepAlive } = await client.next();
  assertEquals([status, keepAlive, await client.next()], [401, false, null]);
});

test("an answer that waits for a body's end keeps the bytes that it was given", async () => {
  const body = bytesOf("first"), returned = Promise.withResolvers();
  await using server = startRaw(() => (returned.resolve(), { status: 200, body }));
  using client = await connect(server, CHUNKED);
  await returned.promise;
  body.fill(0x2a);
  await client.send(END);
  assertEquals((await client.next()).text, "first");
});

test("a reader that lags is not handed more than limits.drain after the response", async () => {
  let reader;
  await using server = startRaw(({ body }) => (reader ??= body.getReader(), streamedRefusal()));
  using client = await connect(server, MEGABYTE.sized + GET);
  assertEquals([(await client.next()).status, (await client.next()).status], [401, 401]);
  await assertRejects(() => reader.read(), TypeError, "no longer be read");
});

const EXPECTING = request("PUT /", "Expect: 100-continue", "Content-Length: 2");
const echo = async ({ body }) => ({ status: 200, body: await new Response(body).text() });

test("a 100 that the handler sends is not sent again", async () => {
  for (const autoContinue of [true, false]) {
    const handler = (exchange) => exchange.inform({ status: 100 }).then(() => echo(exchange));
    await using server = startRaw(handler, { autoContinue });
    using client = await connect(server, EXPECTING);
    assertEquals((await client.next()).status, 100);
    await client.send("ab");
    assertEquals((await client.next()).text, "ab");
  }
});

test("a streamed Response asks for the request's body only if the handler took it", async () => {
  await using server = start((request) => {
    if (request.url.endsWith("/take")) void request.body;
    return new Response(ReadableStream.from([bytesOf("a"), bytesOf("b")]));
  });
  for (const [path, status] of [["/take", 100], ["/", 200]]) {
    using client = await connect(server, EXPECTING.replace("/", path));
    assertEquals((await client.next()).status, status);
  }
});

test("without autoContinue, reading sends no 100", async () => {
  await using server = startRaw(echo, { autoContinue: false });
  using client = await connect(server, EXPECTING + "ab");
  const { text, keepAlive } = await client.next();
  assertEquals([text, keepAlive], ["ab", true]);
});

test("a streamed response may begin to read the body at any time", async () => {
  async function* late(read, isHeadFirst) {
    if (isHeadFirst) yield bytesOf("<");
    await sleep(isHeadFirst ? 80 : 10);
    yield bytesOf(`${isHeadFirst ? "" : "<"}${await read()}>`);
  }
  const uploads = [
    [EXPECTING, "ab"],
    [request("PUT /", "Expect: 100-continue", "Transfer-Encoding: chunked"), chunks(2) + END],
    [CHUNKED, chunks(2) + END],
  ];
  for (const isHeadFirst of [false, true]) {
    const bodyFor = (source) => late(() => source.text(), isHeadFirst);
    await using raw = startRaw((exchange) => ({ status: 200, body: bodyFor(exchange) }));
    await using server = start((request) => new Response(ReadableStream.from(bodyFor(request))));
    await Promise.all([raw, server].flatMap((each) =>
      uploads.map(async ([head, body]) => {
        using client = await connect(each, head);
        if (head !== CHUNKED) assertEquals((await client.next()).status, 100);
        await client.send(body + GET);
        assertEquals((await client.next()).text, body === "ab" ? "<ab>" : "<xx>");
        assertEquals((await client.next()).text, "<>");
      })
    ));
  }
});
