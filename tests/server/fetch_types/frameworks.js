/**
 * A program for Node: real apps of Hono, graphql-yoga and h3 on `serve`. With the argument `fast`
 * it calls `useFastFetchTypes()`, as a program would: after its imports have been loaded.
 */
import assert from "node:assert/strict";
import { argv } from "node:process";
import { gzipSync } from "node:zlib";
import { serve, serveRaw, useFastFetchTypes } from "@weir/parsers/server";
import { createSchema, createYoga } from "graphql-yoga";
import { H3, HTTPError, proxyRequest, readBody, setCookie as setH3Cookie } from "h3";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { compress } from "hono/compress";
import { setCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { etag } from "hono/etag";
import { proxy } from "hono/proxy";
import { streamSSE } from "hono/streaming";
import * as undici from "undici";

const EARLY = new Response("made early");
class EarlyResponse extends Response {}
if (argv[2] === "fast") useFastFetchTypes();

const LOOPBACK = { hostname: "127.0.0.1", port: 0 };
const JSON_TYPE = { "content-type": "application/json" };
const post = (value) => ({ method: "POST", headers: JSON_TYPE, body: JSON.stringify(value) });

const upstream = serveRaw(LOOPBACK, async (exchange) => ({
  status: 200,
  fields: [["Content-Encoding", "gzip"], ["Set-Cookie", "a=1"], ["Set-Cookie", "b=2"]],
  body: gzipSync(`${exchange.head.method} ${await exchange.text()}`),
}));
const UPSTREAM = `http://127.0.0.1:${upstream.addr.port}/`;

/** Each call is a path, its options, and what of `status`, `text`, `cookies` and headers it gets. */
async function check(handler, calls) {
  const errors = [];
  const server = serve({ ...LOOPBACK, onError: (error) => void errors.push(error) }, handler);
  for (const [path, init, expected] of calls) {
    const response = await fetch(`http://127.0.0.1:${server.addr.port}${path}`, init);
    const { status, headers } = response;
    const cookies = headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
    const seen = { ...Object.fromEntries(headers), status, cookies, text: await response.text() };
    assert.deepEqual(errors, []);
    assert.deepEqual(
      seen,
      { ...seen, status: 200, ...expected },
      `${path}: ${JSON.stringify(seen)}`,
    );
  }
  await server.shutdown();
}

const form = new FormData();
form.set("file", new File(["content"], "a.txt"));

const hono = new Hono()
  .use("/shared/*", cors())
  .use("/cached", etag())
  .use("/packed", compress())
  .use("/small", bodyLimit({ maxSize: 4 }))
  .get("/users/:id", (c) => c.json([c.req.param("id"), c.req.query("q"), c.req.header("x-a")]))
  .post("/shared/json", async (c) => c.json(await c.req.json(), 201))
  .post("/form", async (c) => c.text(await (await c.req.parseBody()).file.text()))
  .post("/small", async (c) => c.text(await c.req.text()))
  .get("/cached", (c) => c.text("same"))
  .get("/packed", (c) => c.text("a".repeat(2000)))
  .get("/cookies", (c) => (setCookie(c, "a", "1"), setCookie(c, "b", "2"), c.body(null, 204)))
  .get("/away", (c) => c.redirect("/users/1"))
  .get("/events", (c) => streamSSE(c, (stream) => stream.writeSSE({ data: "7" })))
  .post("/proxy", (c) => proxy(UPSTREAM, { raw: c.req.raw }))
  .post("/relay", (c) => fetch(new Request(UPSTREAM, c.req.raw)));

await check(hono.fetch, [
  ["/users/caf%C3%A9?q=1", { headers: { "X-A": "b" } }, { text: '["café","1","b"]', ...JSON_TYPE }],
  ["/users/1", { method: "HEAD" }, { text: "", ...JSON_TYPE }],
  ["/shared/json", post({ a: "é" }), {
    status: 201,
    text: '{"a":"é"}',
    "content-length": "10",
    "access-control-allow-origin": "*",
  }],
  ["/form", { method: "POST", body: form }, { text: "content" }],
  ["/small", post(1), { text: "1" }],
  ["/small", post("too long"), { status: 413 }],
  ["/cached", {}, { text: "same", etag: '"ff3390557335ba88d37755e41514beb03bc499ec"' }],
  ["/packed", {}, { text: "a".repeat(2000), "content-encoding": "gzip" }],
  ["/cookies", {}, { status: 204, cookies: ["a=1", "b=2"] }],
  ["/away", { redirect: "manual" }, { status: 302, location: "/users/1" }],
  ["/events", {}, { text: "data: 7\n\n" }],
  ["/proxy", post(1), { text: "POST 1", cookies: ["a=1", "b=2"] }],
  ["/relay", post(2), { text: "POST 2" }],
  ["/missing", {}, { status: 404 }],
]);

const yoga = createYoga({
  schema: createSchema({
    typeDefs: "type Query { hello(to: String): String } type Subscription { tick: Int }",
    resolvers: {
      Query: { hello: (_, { to }, { request }) => `${to} ${request.headers.get("content-type")}` },
      Subscription: {
        tick: {
          async *subscribe() {
            yield { tick: 1 };
          },
        },
      },
    },
  }),
});

await check(yoga.fetch, [
  ["/graphql", post({ query: '{ hello(to: "é") }' }), {
    text: '{"data":{"hello":"é application/json"}}',
  }],
  ["/graphql?query={hello}", {}, { text: '{"data":{"hello":"undefined null"}}' }],
  ["/graphql?query=subscription{tick}", { headers: { accept: "text/event-stream" } }, {
    text: ':\n\nevent: next\ndata: {"data":{"tick":1}}\n\nevent: complete\ndata:\n\n',
  }],
  ["/graphql", { ...post(0), body: "{" }, { status: 400 }],
  ["/graphql", { method: "OPTIONS", headers: { origin: "http://o" } }, { status: 204 }],
]);

const h3 = new H3()
  .get("/users/:id", ({ context, url }) => [context.params.id, url.searchParams.get("q")])
  .post("/json", (event) => readBody(event))
  .post("/form", async ({ req }) => (await req.formData()).get("file").text())
  .get("/cookies", (event) => (setH3Cookie(event, "a", "1"), setH3Cookie(event, "b", "2"), "ok"))
  .get("/stream", () => new Blob(["a", "b"]).stream())
  .get("/own", () => new Response("own", { status: 202 }))
  .post("/proxy", (event) => proxyRequest(event, UPSTREAM))
  .get("/refused", () => {
    throw new HTTPError({ status: 403 });
  });

await check(h3.fetch, [
  ["/users/7?q=1", {}, { text: '["7","1"]' }],
  ["/json", post({ a: "é" }), { text: '{"a":"é"}' }],
  ["/form", { method: "POST", body: form }, { text: "content" }],
  ["/cookies", {}, { text: "ok", cookies: ["a=1", "b=2"] }],
  ["/stream", {}, { text: "ab" }],
  ["/own", {}, { status: 202, text: "own" }],
  ["/proxy", post(1), { text: "POST 1" }],
  ["/refused", {}, { status: 403 }],
]);

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
const OTHERS = {
  "/undici": () => new undici.Response("theirs", { headers: { "X-A": "b" } }),
  "/undici-fetch": (request) =>
    undici.fetch(UPSTREAM, { headers: { a: request.headers.get("a") } }),
  "/early": () => EARLY,
  "/early-class": () => new EarlyResponse(`${EARLY instanceof Response}`),
  "/wasm": async () => {
    const headers = { "content-type": "application/wasm" };
    return new Response(
      `${await WebAssembly.compileStreaming(new Response(EMPTY_MODULE, { headers }))}`,
    );
  },
};

await check((request, { head }) => OTHERS[head.target](request), [
  ["/undici", {}, { text: "theirs", "x-a": "b", "content-length": "6" }],
  ["/undici-fetch", {}, { text: "GET ", cookies: ["a=1", "b=2"] }],
  ["/early", {}, { text: "made early" }],
  ["/early-class", {}, { text: "true" }],
  ["/wasm", {}, { text: "[object WebAssembly.Module]" }],
]);

await upstream.shutdown();
console.log("All apps answered");
