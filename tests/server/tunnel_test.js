import { assert, assertEquals, assertRejects } from "@std/assert";
import { bytesOf } from "../support/cuts.js";
import {
  ask,
  connect,
  GET,
  needsHalfOpen,
  request,
  roundTrip,
  start,
  startRaw,
  test,
} from "./support.js";

const textOf = (body) => new Response(body).text();

test(
  "takeOver() gives the unread bytes first, and each direction ends on its own",
  needsHalfOpen,
  async () => {
    await using server = startRaw(async (exchange) => {
      await roundTrip();
      await textOf(exchange.body);
      const isConnect = exchange.head.method === "CONNECT";
      const head = isConnect ? { status: 200 } : { status: 101, fields: { Upgrade: "echo" } };
      const { readable, writable } = exchange.takeOver(head);
      const text = await textOf(readable);
      assert(!exchange.signal.aborted);
      await writable.getWriter().write(bytesOf(text));
    });
    const offer = request("PUT /", "Connection: upgrade", "Upgrade: echo", "Content-Length: 1") +
      "x";
    const early = "\0 no HTTP ".repeat(10_000);
    for (const [method, text] of [["CONNECT", request("CONNECT a:1")], ["PUT", offer]]) {
      using client = await connect(server, text + early);
      client.responses.expect(method);
      const { upgrade, fields } = await client.next();
      assertEquals([upgrade, fields.has("content-length")], [true, false]);
      assertEquals(fields.get("connection"), method === "PUT" ? "Upgrade" : undefined);
      await client.send("late");
      await client.conn.closeWrite();
      assertEquals(await client.rest(), early + "late");
    }
  },
);

test("a declined Upgrade goes on as HTTP, but a refused CONNECT closes", async () => {
  await using server = startRaw(() => ({ status: 403 }));
  const offer = request("GET /", "Connection: Upgrade", "Upgrade: h2c");
  using client = await connect(server, offer + request("CONNECT a:1") + GET);
  assertEquals([(await client.next()).keepAlive, (await client.next()).keepAlive], [true, false]);
  assertEquals(await client.next(), null);
});

test("a 101 comes after 100 Continue if that was expected, even with no body", async () => {
  await using server = startRaw((exchange) => {
    exchange.takeOver({ status: 101, fields: { Upgrade: "x" } });
  });
  const offer = request("GET /", "Connection: Upgrade", "Upgrade: x", "Expect: 100-continue");
  using client = await connect(server, offer);
  assertEquals([(await client.next()).status, (await client.next())?.status], [100, 101]);
});

test("a CONNECT to an empty or invalid port is refused", async () => {
  await using server = startRaw(() => ({ status: 403 }));
  for (const target of ["a", "a:", "a:x", "a:65536", ":1"]) {
    assertEquals((await ask(server, request(`CONNECT ${target}`))).status, 400, target);
  }
});

test("an Upgrade field always comes with its connection option", async () => {
  let head;
  await using server = startRaw((exchange) =>
    head.status === 101 ? void exchange.takeOver(head) : head
  );
  const offer = request("GET /", "Connection: Upgrade", "Upgrade: x");
  for (const status of [101, 426]) {
    for (
      const [given, sent] of [[[], "Upgrade"], [["a"], "a, Upgrade"], [
        ["a, upgrade"],
        "a, upgrade",
      ]]
    ) {
      head = { status, fields: [["Upgrade", "x"], ...given.map((value) => ["Connection", value])] };
      assertEquals((await ask(server, offer)).fields.get("connection"), sent);
    }
  }
});

test("takeOver() with no head sends none, and no HTTP follows the tunnel", async () => {
  await using server = startRaw(async (exchange) => {
    if (!exchange.upgrade) return { status: 200 };
    const { readable, writable } = exchange.takeOver();
    const { value } = await readable.getReader({ mode: "byob" }).read(new Uint8Array(3));
    await writable.getWriter().write(value);
  });
  const offer = request("GET /", "Connection: Upgrade", "Upgrade: x");
  for (const text of [offer, request("CONNECT a:1")]) {
    using client = await connect(server, `${GET}${text}own${GET}`);
    assertEquals([(await client.next()).status, await client.rest()], [200, "own"]);
  }
});

test("a tunnel's first bytes do not share a buffer with the request", async () => {
  await using server = startRaw(async (exchange) => {
    const { value: view } = await exchange.chunks().next();
    const { readable, writable } = exchange.takeOver({ status: 101, fields: { Upgrade: "echo" } });
    const { value: early } = await readable.getReader().read();
    const writer = writable.getWriter();
    for (const bytes of [view, new Uint8Array(early.buffer)]) await writer.write(bytes);
  });
  const offer = request("PUT /", "Connection: upgrade", "Upgrade: echo", "Content-Length: 4");
  using client = await connect(server, `${offer}body, early`);
  await client.next();
  assertEquals(await client.rest(), "body, early");
});

const OFFER = request("GET /", "Connection: Upgrade", "Upgrade: x");
const keepOpen = (exchange) =>
  exchange.takeOver({ status: 101, fields: { Upgrade: "x" } }, { keepOpen: true });

test(
  "with keepOpen a tunnel outlives its handler, whose result is ignored",
  needsHalfOpen,
  async () => {
    const results = [undefined, new Response("no"), Promise.resolve(7), { status: 101 }];
    for (const launch of [startRaw, start]) {
      for (const result of results) {
        let exchange, tunnel;
        await using server = launch((
          ...args
        ) => (tunnel = keepOpen(exchange = args.at(-1)), result));
        using client = await connect(server, `${OFFER}early `);
        assertEquals((await client.next()).status, 101);
        await roundTrip();
        const piped = tunnel.readable.pipeTo(tunnel.writable);
        await client.send("late");
        await client.conn.closeWrite();
        assertEquals(await client.rest(), "early late");
        await Promise.all([piped, exchange.completed, server.shutdown()]);
        assert(!exchange.signal.aborted);
      }
    }
  },
);

test("a kept tunnel frees its place however it ends", async () => {
  const endings = [
    ({ writable }) => writable.close(),
    ({ writable }) => writable.abort(),
    ({ readable, writable }) => Promise.all([readable.cancel(), writable.close()]),
  ];
  for (const end of endings) {
    let exchange, tunnel;
    await using server = startRaw((given) => void (tunnel = keepOpen(exchange = given)));
    {
      using client = await connect(server, OFFER);
      await client.next();
      await end(tunnel);
      assertEquals(await client.rest(), "");
    }
    await exchange.completed.catch(() => {});
    await server.shutdown();
  }
});

test("a kept tunnel is closed if its handler throws, or the server is aborted", async () => {
  const aborter = new AbortController(), error = new Error("Too late");
  let exchange;
  const server = startRaw((given) => {
    keepOpen(exchange = given);
    if (given.head.target === "/throw") throw error;
  }, { signal: aborter.signal });
  using failing = await connect(server, OFFER.replace("/", "/throw"));
  assertEquals([(await failing.next()).status, await failing.rest()], [101, ""]);
  using unread = await connect(server, `${OFFER}unread`);
  await unread.next();
  aborter.abort();
  await assertRejects(() => exchange.completed);
  await server.finished;
  assertEquals(server.errors, [error]);
});
