/** A program that uses what the root does not export, and what leans most on the runtime. */
import assert from "node:assert/strict";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { readEvents } from "@weir/parsers/events";
import { parseMediaType } from "@weir/parsers/headers";
import { decodeBody, Fields } from "@weir/parsers/http";
import { readMultipart } from "@weir/parsers/multipart";
import { RewindableBody, serve } from "@weir/parsers/server";

async function all(items, take = (item) => item) {
  const taken = [];
  for await (const item of items) taken.push(await take(item));
  return taken;
}

const text = (stream) => new Response(stream).text();

assert.equal(parseMediaType("Text/CSV").subtype, "csv");
assert.deepEqual(await all(readEvents(new Response("data: 7\n\n").body), (e) => e.data), ["7"]);

const form = new FormData();
form.append("level", "4.2");
const upload = new Request("http://h.test/", { method: "POST", body: form });
const contentType = upload.headers.get("content-type");
const parts = readMultipart(upload.body, { contentType });
assert.deepEqual(await all(parts, ({ body }) => text(body)), ["4.2"]);

const decoded = (coding, body) =>
  text(decodeBody({ fields: new Fields({ "Content-Encoding": coding }), body }));
assert.equal(await decoded("gzip", gzipSync("ok")), "ok");
// Weir finds no Brotli on Deno 2.2.
if (!globalThis.Deno) assert.equal(await decoded("br", brotliCompressSync("ok")), "ok");

// Large enough to go to a file.
const large = Uint8Array.from({ length: 500_000 }, (_, at) => at % 251);
const body = new RewindableBody([large.subarray(0, 9), large.subarray(9)]);
assert.equal(await body.size(), large.length);
for (let round = 0; round < 2; round++) {
  body.rewind();
  assert.deepEqual(await body.read(large.length), large);
}
await body.close();

// The check of the source on Deno gives no permission to listen.
if (!globalThis.Deno) {
  const server = serve({ hostname: "127.0.0.1", port: 0 }, (request) => new Response(request.body));
  const url = `http://127.0.0.1:${server.addr.port}/`;
  assert.equal(await text((await fetch(url, { method: "PUT", body: "echo" })).body), "echo");
  await server.shutdown();
}
