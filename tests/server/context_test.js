import { assertEquals } from "@std/assert";
import { AsyncLocalStorage } from "node:async_hooks";
import { ask, connect, GET, nextTurn, request, startRaw, test } from "./support.js";

test("no request inherits what another has put in an AsyncLocalStorage", async () => {
  const user = new AsyncLocalStorage(), seen = [];
  const enter = () => (user.enterWith("alice"), { status: 200 });
  const ways = {
    "/sync": enter,
    "/async": () => nextTurn().then(enter),
    "/early": async () => (enter(), await nextTurn(), { status: 200 }),
    "/stream": () => ({ status: 200, body: pieces() }),
    "/throw": () => JSON.parse(""),
    "/": () => ({ status: 200 }),
  };
  function* pieces() {
    for (const piece of ["a", "b"]) yield (enter(), piece);
  }
  const handler = ({ head }) => (seen.push(user.getStore()), ways[head.target]());
  await using server = user.run("server", () => startRaw(handler, { onError: enter }));
  for (const target of Object.keys(ways)) {
    using client = await connect(server, request(`GET ${target}`) + GET);
    await client.next(), await client.next();
    await client.send(GET);
    await client.next();
    await ask(server, GET);
    assertEquals(seen.splice(0), Array(4).fill("server"), target);
  }
});

test("a reply's body is read in the context that its handler entered", async () => {
  const user = new AsyncLocalStorage();
  function* pieces() {
    for (let i = 0; i < 2; i++) yield new TextEncoder().encode(user.getStore());
  }
  await using server = startRaw(() => (user.enterWith("a"), { status: 200, body: pieces() }));
  assertEquals((await ask(server, GET)).text, "aa");
});
