import { assertEquals } from "@std/assert";
import { on, once } from "node:events";
import { bytesOf } from "../support/cuts.js";
import { ask, connect, GET, needsWs, request, spawnExample, test } from "../server/support.js";

const OFFER = ["Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13"];

async function startEcho() {
  const echo = await spawnExample("websocket_echo", ["--allow-net=127.0.0.1", "--allow-env"], [
    "0",
  ]);
  return { ...echo, addr: JSON.parse(echo.firstLine) };
}

/** Node 20 has none. */
const needsWebSocket = { ignore: needsWs.ignore || typeof WebSocket === "undefined" };

test(
  "a WebSocket client gets its text and bytes back, and closes cleanly",
  needsWebSocket,
  async () => {
    await using echo = await startEcho();
    const client = new WebSocket(`ws://127.0.0.1:${echo.addr.port}/`);
    client.binaryType = "arraybuffer";
    const messages = on(client, "message");
    const next = async () => (await messages.next()).value[0].data;
    await once(client, "open");
    const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i % 251);
    for (const message of ["héllo", bytes, ""]) client.send(message);
    assertEquals([await next(), new Uint8Array(await next()), await next()], ["héllo", bytes, ""]);
    client.close(4000, "done");
    const [{ code, reason, wasClean }] = await once(client, "close");
    assertEquals([code, reason, wasClean], [4000, "done", true]);
  },
);

test("one 101 is sent, and a frame that came with the handshake is not lost", needsWs, async () => {
  await using echo = await startEcho();
  // The key and its answer are those of RFC 6455 §1.3. The frame is "hi", masked with zeros.
  const handshake = request("GET /", ...OFFER, "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==");
  using client = await connect(echo, handshake + "\x81\x82\0\0\0\0hi");
  const { status, fields } = await client.next();
  assertEquals([status, fields.get("sec-websocket-accept")], [101, "s3pPLMBiTxaQ9kYGzzhZRbK+xOo="]);
  const frames = client.responses.unread().getReader(), received = [];
  while (received.length < 4) received.push(...(await frames.read()).value);
  assertEquals(Uint8Array.from(received), bytesOf("\x81\x02hi"));
  await client.conn.closeWrite();
  assertEquals((await frames.read()).done, true);
});

test(
  "a bad handshake gets 400, a plain request 426, and a reset ends only its client",
  needsWs,
  async () => {
    await using echo = await startEcho();
    assertEquals((await ask(echo, request("GET /", ...OFFER))).status, 400);
    const handshake = request("GET /", ...OFFER, "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==");
    const hasty = await connect(echo, handshake);
    // Closing with the rest of the 101 unread sends a reset.
    await hasty.conn.read(new Uint8Array(1));
    hasty.conn.close();
    for (let i = 0; i < 3; i++) assertEquals((await ask(echo, GET)).status, 426);
  },
);
