/** Memory follows the bytes of a body, and not the number of its pieces. */
import { assert, assertEquals } from "@std/assert";
import { connect, GET, nextTurn, request, SERVER, spawnScript, start, test } from "./support.js";

const LENGTH = 1_000_000;

/** Too small for a list of that many arrays. */
const HEAP_MEGABYTES = 64;

test("a megabyte in one-byte chunks is read in every way under a small heap", async () => {
  const script = `
    import { RewindableBody, serve } from "${SERVER}";
    async function keepAll(pieces) {
      const kept = [];
      for await (const piece of pieces) kept.push(piece);
      return Buffer.concat(kept);
    }
    const rewindable = (body) => new RewindableBody(body, { limits: { memory: Infinity } });
    const ways = {
      bytes: (r) => r.bytes(),
      text: (r) => r.text(),
      json: async (r) => "__" + await r.json(),
      arrayBuffer: async (r) => new Uint8Array(await r.arrayBuffer()),
      blob: async (r) => (await r.blob()).text(),
      formData: async (r) => [...(await r.formData()).keys()][0],
      clone: async (r) => (await r.clone().bytes(), r.bytes()),
      copy: (r) => new Request(r).text(),
      stream: (r) => keepAll(r.body),
      rewindable: (r) => rewindable(r.body).readLine(),
      exchangeBytes: (_, exchange) => exchange.bytes(),
      exchangeText: (_, exchange) => exchange.text(),
      exchangeChunks: (_, exchange) => keepAll(exchange.chunks()),
    };
    const server = serve({ hostname: "127.0.0.1", port: 0 }, async (r, exchange) =>
      new Response(String((await ways[exchange.head.target.slice(1)](r, exchange)).length)));
    console.log(JSON.stringify([server.addr, Object.keys(ways)]));`;
  await using worker = await spawnScript(script, { heap: HEAP_MEGABYTES });
  const [addr, ways] = JSON.parse(worker.firstLine);
  const quote = '1\r\n"\r\n',
    chunks = `${quote}${"1\r\na\r\n".repeat(LENGTH - 2)}${quote}0\r\n\r\n`;
  const fields = ["Transfer-Encoding: chunked", "Content-Type: application/x-www-form-urlencoded"];
  using client = await connect({ addr });
  for (const way of ways) {
    await client.send(request(`PUT /${way}`, ...fields) + chunks);
    assertEquals((await client.next())?.text, String(LENGTH), way);
  }
});

test("RewindableBody joins very many pieces under a small heap", async () => {
  const count = 250_000;
  const script = `
    import { RewindableBody } from "${SERVER}";
    function* bytes() {
      for (let i = 0; i < ${count}; i++) yield Uint8Array.of(97);
    }
    const fresh = () => new RewindableBody(bytes(), { limits: { memory: Infinity } });
    console.log((await fresh().readLine()).length + " " + (await fresh().read(${count})).length);`;
  await using worker = await spawnScript(script, { heap: 32 });
  assertEquals(worker.firstLine, `${count} ${count}`);
});

test("a body that is sent a byte at a time reaches a stream in far fewer pieces", async () => {
  const text = "0123456789".repeat(1000);
  for (const isChunked of [false, true]) {
    const pieces = [];
    await using server = start(async (request) => {
      const clone = request.clone();
      for await (const piece of request.body) pieces.push(piece);
      return new Response(await clone.text());
    });
    const framing = isChunked ? "Transfer-Encoding: chunked" : `Content-Length: ${text.length}`;
    using client = await connect(server, request("PUT /", framing));
    client.conn.setNoDelay?.(true);
    for (const digit of text) {
      await client.send(isChunked ? `1\r\n${digit}\r\n` : digit);
      await nextTurn();
    }
    if (isChunked) await client.send("0\r\n\r\n");
    assertEquals((await client.next()).text, text);
    assert(pieces.length < text.length / 2, `${pieces.length} pieces`);
  }
});

test("request.signal aborts even if nothing holds on to the Request", async () => {
  const script = `
    import { serve } from "${SERVER}";
    const report = () => console.log("aborted");
    async function collect(controller) {
      for (let round = 0; round < 3; round++) {
        await new Promise((resolve) => setTimeout(resolve));
        globalThis.Bun ? Bun.gc(true) : gc();
      }
      controller.enqueue(new Uint8Array(1));
      await new Promise(() => {});
    }
    const server = serve({ hostname: "127.0.0.1", port: 0 }, ({ signal }) => {
      signal.addEventListener("abort", report);
      return new Response(new ReadableStream({ pull: collect, cancel: () => console.log("end") }));
    });
    console.log(JSON.stringify(server.addr));`;
  await using worker = await spawnScript(script, { flags: ["--expose-gc"] });
  using client = await connect({ addr: JSON.parse(worker.firstLine) }, GET);
  await (await client.responses.next()).value.body.getReader().read();
  await client.conn.closeWrite();
  assertEquals(await worker.line(), "aborted");
});
