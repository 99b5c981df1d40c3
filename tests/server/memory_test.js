/** Memory follows the bytes of a body, and not the number of its pieces. */
import { assertEquals } from "@std/assert";
import { connect, request, SERVER, spawnScript, test } from "./support.js";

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
