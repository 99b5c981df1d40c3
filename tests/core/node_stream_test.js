import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { ParseError, readJson, readRequests } from "../../mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { socketPair } from "./source_kinds.js";
import { systemTest } from "../support/needs.js";

const GET = "GET / HTTP/1.1\r\n\r\n";
const REFUSAL = "HTTP/1.1 400 Bad Request\r\n\r\n";

const drain = async (stream) => (await Array.fromAsync(stream, textOf)).join("");

for (const [fault, input] of [["bad", "GET\0"], ["cut short", "GET / HT"]]) {
  systemTest(
    `with preventCancel, a socket carries a 400 for a request that is ${fault}`,
    async () => {
      const { socket, client, close } = await socketPair();
      client.end(input);
      await assertRejects(() => readRequests(socket, { preventCancel: true }).next(), ParseError);
      assertEquals(socket.listenerCount("error"), 0);
      socket.end(REFUSAL);
      assertEquals(await drain(client), REFUSAL);
      await close();
    },
  );
}

systemTest(
  "a socket whose input ends is closed, once all that was written has been sent",
  async () => {
    const { socket, client, close } = await socketPair();
    const answer = new Uint8Array(8_000_000);
    client.end(GET);
    for await (const _ of readRequests(socket)) socket.write(answer);
    let received = 0;
    for await (const chunk of client) received += chunk.length;
    assertEquals(received, answer.length);
    await close();
  },
);

systemTest("bad input in a request to node:http leaves its response to be sent", async () => {
  const server = createServer((incoming, response) => {
    readJson(incoming).next().catch(() => response.writeHead(400, { connection: "close" }).end());
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const upload = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
  upload.write("[1}");
  const [response] = await once(upload, "response");
  assertEquals(response.statusCode, 400);
  upload.on("error", () => {}).destroy();
  await once(server.close(), "close");
});

Deno.test("a stream that is destroyed without an error does not pass for whole", async () => {
  const stream = new PassThrough();
  stream.write("12");
  const failure = assertRejects(() => readJson(stream).next());
  stream.destroy();
  assertEquals((await failure).code, "ERR_STREAM_PREMATURE_CLOSE");
});

Deno.test("a stream may fail or end before it is read", async () => {
  const failing = new PassThrough(), error = new RangeError("no such file");
  const values = readJson(failing);
  await new Promise((resolve) => failing.on("close", resolve).destroy(error));
  assertStrictEquals(await assertRejects(() => values.next()), error);

  const spent = Readable.from([bytesOf(GET)]);
  await once(spent.resume(), "close");
  assertEquals(await Array.fromAsync(readRequests(spent)), []);
});

Deno.test("a stream that has failed throws, though it does not destroy itself", async () => {
  const error = new RangeError("reset");
  const stream = new Readable({
    autoDestroy: false,
    read() {
      throw error;
    },
  });
  const failure = once(stream, "error");
  stream.read();
  await failure;
  assertStrictEquals(await assertRejects(() => readJson(stream).next()), error);
});

Deno.test("one reader after another can take turns on a stream", async () => {
  const stream = new PassThrough();
  for (const number of [1, 2, 3]) {
    const values = readJson(stream, { sequence: true, preventCancel: true });
    const first = values.next();
    stream.write(`[${number}]`);
    assertEquals((await first).value, [number]);
    await values.return();
  }
});
