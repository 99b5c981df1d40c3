/** Clients that go away while their handlers are at work. */
import { assertEquals } from "@std/assert";
import {
  aborted,
  ask,
  connect,
  GET,
  needsHalfOpen,
  request,
  sleep,
  startRaw,
  test,
} from "./support.js";

/** Sends a request, and leaves once its handler has begun. Unread bytes make that a reset. */
async function leave(server, text, way) {
  using client = await connect(server, text);
  if (way === "resets") await client.conn.read(new Uint8Array(1));
  else await client.next();
}

for (const way of ["closes", "resets"]) {
  test(`a client that ${way} frees its place, though its handler never settles`, async () => {
    await using server = startRaw((exchange) => {
      if (exchange.head.target === "/") return { status: 200 };
      return exchange.inform({ status: 103 }).then(() => new Promise(() => {}));
    }, { limits: { connections: 2 } });
    const offer = request("GET /stuck", "Connection: Upgrade", "Upgrade: x");
    for (const text of [request("GET /stuck"), offer]) await leave(server, text, way);
    assertEquals((await ask(server, GET)).status, 200);
    await leave(server, request("GET /stuck"), way);
    await server.shutdown();
  });
}

test("shutdown() gives the handler of a client that has left a moment to finish", async () => {
  const log = [], left = Promise.withResolvers();
  await using server = startRaw(async (exchange) => {
    await exchange.inform({ status: 103 });
    await aborted(exchange.signal).then(left.resolve);
    await sleep(50);
    log.push("handler");
    return { status: 200 };
  });
  await leave(server, GET, "resets");
  await left.promise;
  await server.shutdown();
  assertEquals(log, ["handler"]);
});

test(
  "a client that has only ended its side is answered during a shutdown",
  needsHalfOpen,
  async () => {
    for (const reply of [{ status: 200, body: "a" }, { status: 200, body: ["a"] }, { status: 7 }]) {
      const ended = Promise.withResolvers();
      await using server = startRaw(async ({ signal }) => {
        await aborted(signal).then(ended.resolve);
        await sleep(150);
        return reply;
      });
      using client = await connect(server, GET);
      await client.conn.closeWrite();
      await ended.promise;
      const [{ status }] = await Promise.all([client.next(), server.shutdown()]);
      assertEquals([status, server.errors.splice(0).length], reply.body ? [200, 0] : [500, 1]);
    }
  },
);
