/**
 * Handlers and requests for both `serve` and `Deno.serve`. A row is a name, a request, a handler,
 * and for a known difference the words that stand for it in the manual's list, and what `serve` gives.
 */
import { gzipSync } from "node:zlib";
import { bytesOf, textOf } from "../support/cuts.js";
import { GET, request } from "./support.js";

const CHUNKED = "Transfer-Encoding: chunked";
const post = (body, ...fields) =>
  request("POST /", `Content-Length: ${body.length}`, ...fields) + body;
const POST = post("hello");
const CHUNKS = request("POST /", CHUNKED) + "2\r\nab\r\n1;x=y\r\nc\r\n0\r\nT: 1\r\n\r\n";
const HEAD = request("HEAD /");
const FIELDS = request("GET /", "Cookie: a=1", "X-A: 1", "cookie: b=2", "x-a: \xe9", "X-E:");
const withHost = (host) => `GET /a HTTP/1.1\r\nHost: ${host}\r\n\r\n`;

/** A handler that answers with what `look` finds, or with the name of what it throws. */
const seen = (look) => async (request, info) => {
  try {
    return Response.json(await look(request, info) ?? null);
  } catch (error) {
    return Response.json({ threw: error.name });
  }
};
const url = seen((r) => r.url);
const copies = seen((r) => [r, r.clone(), new Request(r)].map((each) => each.method));
const keysIn = (object) => {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
};
const answer = (body, init) => () => new Response(typeof body === "function" ? body() : body, init);
const stream = () => ReadableStream.from([bytesOf("a"), bytesOf(""), bytesOf("bc")]);
const length = (text) => ({ headers: { "Content-Length": text } });
const BOTH = { "Content-Length": "2", "Transfer-Encoding": "chunked" };
const looked = (make, look) => () => {
  const response = make();
  look(response);
  return response;
};

async function readIntoOwnBuffer({ body }) {
  const reader = body.getReader({ mode: "byob" });
  let text = "";
  for (let read; !(read = await reader.read(new Uint8Array(2))).done;) text += textOf(read.value);
  return text;
}

/** A handler that returns `fetch()` of an upstream which answers with `text`. */
const relayed = (text) => async (request) => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const response = fetch(`http://127.0.0.1:${listener.addr.port}`, { method: request.method });
  using conn = await listener.accept();
  await conn.read(new Uint8Array(4096));
  await conn.write(bytesOf(`HTTP/1.1 ${text}`));
  return await response;
};
const GZIP = String.fromCharCode(...gzipSync("plain"));

const FRAMING = "Your Content-Length and Transfer-Encoding are kept";
const SHARED = new Response("again");

export const REQUESTS = [
  ["a path and a query", request("GET /a/b%20c?d=e&f"), url],
  ["a double slash", request("GET //a/b"), url],
  ["an absolute target", request("GET http://other/a"), url],
  ["an IPv6 host", withHost("[::1]:81"), url],
  ["dot segments", request("GET /a/../b/%2e/c"), url, "`request.url` is normalised", {
    body: '"http://h/b/c"',
  }],
  ["a host in capitals", withHost("H:80"), url, "`request.url` is normalised", {
    body: '"http://h/a"',
  }],
  ["a socket's path as host", withHost("%2Ftmp%2Fapp.sock"), answer("ok")],
  ["its URL", withHost("%2Ftmp%2Fapp.sock"), seen((r) => URL.canParse(r.url)), "`URL` refuses", {
    body: "true",
  }],
  ["the target *", request("OPTIONS *"), url, "`OPTIONS *`", { body: '"http://h/"' }],
  [
    "CONNECT",
    request("CONNECT a:1"),
    (r) => new Response(r.url, { status: 404 }),
    "`http://a:1/`",
    { body: "http://a:1/" },
  ],
  ["an empty Host", withHost(""), seen((r) => new URL(r.url).hostname), "Host is empty", {
    body: '"127.0.0.1"',
  }],
  [
    "an Upgrade and a body",
    post("ab", "Connection: upgrade", "Upgrade: x"),
    seen((r) => r.text()),
    "Upgrade and a body",
    { body: '"ab"' },
  ],
  ["an https target", request("GET https://h/"), url, "gets 421", { status: 421 }],
  ["a target in UTF-8", request("GET /?q=\xc3\xa9"), answer("ok"), "`lenient.nonAsciiTarget`", {
    status: 400,
  }],
  ["no Host", "GET / HTTP/1.1\r\n\r\n", answer("ok"), "has no Host", { status: 400 }],
  ["two Hosts", request("GET /", "Host: i"), answer("ok")],
  ["bare LF", "GET / HTTP/1.1\nHost: h\n\n", answer("ok"), "`lenient.bareLf`", { status: 400 }],
  ["a length twice", post("a", "Content-Length: 1"), answer("ok"), "`lenient.repeatedLength`", {
    status: 400,
  }],
  ["a length and chunks", post("0\r\n\r\n", CHUNKED), answer("ok")],
  ["HTTP/1.0", "GET /a HTTP/1.0\r\nHost: h\r\n\r\n", url],
  ["TRACE, and its copies", request("TRACE /"), copies],
  ["a method in lower case, and its copies", request("delete /"), copies],
  ["headers", FIELDS, seen((r) => [...r.headers])],
  [
    "a header by name",
    FIELDS,
    seen((r) => ["Cookie", "x-a", "x-e", "no"].map((n) => r.headers.get(n))),
  ],
  ["a clone's headers", FIELDS, seen((r) => [...r.clone().headers])],
  ["a copy's headers", FIELDS, seen((r) => [...new Request("http://i/", r).headers])],
  ["a change to the headers", GET, seen((r) => r.headers.set("a", "b")), "can be changed", {
    body: "null",
  }],
  ["for…in", GET, seen((r) => [keysIn(r), keysIn(r.headers)])],
  ["own keys", GET, seen((r) => Reflect.ownKeys(r).map(String))],
  [
    "prototypes",
    GET,
    seen((r) => [
      Object.getPrototypeOf(r) === Request.prototype,
      Object.getPrototypeOf(r.headers) === Headers.prototype,
      r.headers === r.headers,
    ]),
  ],
  ["a getter of the prototype", GET, seen((r) => Reflect.get(Request.prototype, "url", r))],
  ["inspecting", FIELDS, seen((r) => Deno.inspect(r.headers))],
  ["a Proxy", POST, seen((r) => new Proxy(r, {}).text())],
  ["a subclass", POST, seen((r) => new (class extends Request {})(r).text())],
  ["a property of one's own", GET, seen((r) => Object.keys(Object.assign(r, { user: 1 })))],
  ["other members", GET, seen((r) => [r.cache, r.mode, r.referrer, r.signal.aborted, `${r}`])],
  ["redirect", GET, seen((r) => r.redirect), "`request.redirect`", { body: '"follow"' }],
  [
    "the client's address",
    GET,
    seen((_, { remoteAddr }) => [remoteAddr.transport, remoteAddr.hostname]),
  ],
  ["no body with GET", GET, seen(async (r) => [r.body, await r.text(), r.bodyUsed])],
  ["a body with GET", request("GET /", "Content-Length: 1") + "x", seen((r) => r.body)],
  ["no body with POST", request("POST /"), seen(async (r) => [r.body === null, await r.text()])],
  ["a body", POST, seen(async (r) => [r.bodyUsed, await r.text(), r.bodyUsed])],
  ["a body twice", POST, seen(async (r) => [await r.text(), await r.text()])],
  ["a body and its clone", CHUNKS, seen(async (r) => [await r.clone().text(), await r.text()])],
  [
    "a body's stream after its text",
    POST,
    seen(async (r) => [await r.text(), await r.body.getReader().read()]),
  ],
  ["a clone after its text", POST, seen(async (r) => [await r.text(), r.clone()])],
  ["a copy after its text", POST, seen(async (r) => [await r.text(), new Request(r)])],
  ["a body's text after its stream", POST, seen(async (r) => [r.body.locked, await r.text()])],
  ["a body's text under a reader", POST, seen((r) => r.body.getReader() && r.text())],
  ["a body's text in chunks", CHUNKS, seen((r) => r.text())],
  [
    "a body's buffer",
    POST + GET.slice(0, 3),
    seen(async (r) => (await r.arrayBuffer()).byteLength),
  ],
  ["a body that is no JSON", POST, seen((r) => r.json())],
  ["a cancelled body", POST, seen(async (r) => [await r.body.cancel(), r.bodyUsed])],
  ["a blob", post("x", "Content-Type: a/b"), seen(async (r) => (await r.blob()).type)],
  [
    "a form",
    post("k=v", "Content-Type: application/x-www-form-urlencoded"),
    seen(async (r) => [...await r.formData()]),
  ],
  ["a BYOB reader", POST, seen(readIntoOwnBuffer), "BYOB", { body: '"hello"' }],
  ["a BYOB reader on chunks", CHUNKS, seen(readIntoOwnBuffer), "BYOB", { body: '"abc"' }],
  ["a BYOB reader on no body", request("POST /"), seen(readIntoOwnBuffer), "BYOB", { body: '""' }],
  ["a BYOB reader on a clone", POST, seen((r) => readIntoOwnBuffer(r.clone())), "BYOB", {
    body: '"hello"',
  }],
  ["an echo", CHUNKS, (r) => new Response(r.body)],
  ["an echo of a known length", POST, (r) => new Response(r.body), "is sent in chunks", {
    body: "hello",
    length: undefined,
  }],
];

export const RESPONSES = [
  ["text", GET, answer("é\ud800")],
  ["empty text", GET, answer("")],
  ["long text", GET, answer("é".repeat(100_000))],
  ["bytes", GET, answer(Uint8Array.of(0, 97, 0).subarray(1, 2))],
  ["an ArrayBuffer", GET, answer(new ArrayBuffer(2))],
  ["a Blob", GET, answer(new Blob(["abc"], { type: "a/b" }))],
  ["search parameters", GET, answer(new URLSearchParams({ a: "b" }))],
  ["JSON", GET, () => Response.json({ a: 1 })],
  ["JSON with a status", GET, () => Response.json(1, { status: 201 })],
  ["no body", GET, answer(null)],
  ["a redirect", GET, () => Response.redirect("http://h/there", 307)],
  ["a stream", GET, answer(stream)],
  ["a stream with a length", GET, answer(stream, length("3"))],
  ["a stream past its length", GET, answer(stream, length("2")), "longer than its Content-Length", {
    failure: "cut-short",
  }],
  ["200 to CONNECT", request("CONNECT a:1"), answer("x"), "2xx `Response` to CONNECT", {
    status: 500,
  }],
  ["a stream to HTTP/1.0", "GET / HTTP/1.0\r\n\r\n", answer(stream)],
  ["a stream of text", GET, answer(() => ReadableStream.from(["a"])), "may give strings", {
    status: 200,
    body: "a",
  }],
  ["a clone", GET, () => new Response("x").clone()],
  ["text that has been cloned", GET, looked(answer("x"), (r) => r.clone())],
  [
    "text whose headers were changed",
    GET,
    looked(answer("x"), (r) => r.headers.set("content-type", "a/b")),
  ],
  [
    "JSON whose type was removed",
    GET,
    looked(() => Response.json(1), (r) => r.headers.delete("content-type")),
  ],
  ["text whose stream was looked at", GET, looked(answer("x"), (r) => r.body)],
  ["bytes whose stream was looked at", GET, looked(answer(bytesOf("x")), (r) => r.body)],
  ["text whose stream is locked", GET, looked(answer("x"), (r) => r.body.getReader()), "locked", {
    status: 500,
  }],
  ["the body of another Response", GET, answer(() => new Response("x").body)],
  ["text that has been read", GET, looked(answer("x"), (r) => r.text())],
  ["a locked stream", GET, looked(answer(stream), (r) => r.body.getReader())],
  ["a subclass", GET, () => new (class extends Response {})("x", { status: 202 })],
  ["a type alone", GET, answer("x", { headers: { "Content-Type": "a/b" } })],
  ["repeated headers", GET, answer("x", { headers: [["B", "1"], ["a", "\xe9"], ["b", "2"]] })],
  ["cookies", GET, answer("x", { headers: [["Set-Cookie", "a=1"], ["Set-Cookie", "b=2"]] })],
  ["a reason", GET, answer("x", { statusText: "Fine" }), "`statusText`", { reason: "fine" }],
  ["a status with no phrase", GET, answer("x", { status: 599 })],
  ["204", GET, answer(null, { status: 204 })],
  ["204 with a length", GET, answer(null, { status: 204, ...length("2") })],
  ["205", GET, answer(null, { status: 205 }), FRAMING, { length: "0" }],
  ["304", GET, answer(null, { status: 304 })],
  ["304 with a length", GET, answer(null, { status: 304, ...length("2") }), FRAMING, {
    length: "2",
  }],
  ["304 with a length and chunks", GET, answer(null, { status: 304, headers: BOTH })],
  ["a stale length", GET, answer("rewritten", length("2"))],
  ["a stale length and no body", GET, answer(null, length("2"))],
  ["a length that is no number", GET, answer(stream, length("x"))],
  ["a repeated length", GET, answer(stream, length("3, 3")), FRAMING, { length: "3", body: "abc" }],
  ["a length and chunks", GET, answer("abc", { headers: BOTH })],
  ["a length and chunks on a stream", GET, answer(stream, { headers: BOTH })],
  ["Connection: close", GET, answer("x", { headers: { Connection: "close" } })],
  ["HEAD of text", HEAD, answer("abc")],
  ["HEAD of a stream", HEAD, answer(stream)],
  ["HEAD of nothing", HEAD, answer(null), FRAMING, { length: undefined }],
  ["HEAD with a length", HEAD, answer(null, length("2"))],
  ["HEAD with a length and other text", HEAD, answer("", length("2"))],
  ["HEAD with a length twice", HEAD, answer(null, length("2, 2")), FRAMING, { length: "2" }],
  ["HEAD with a length and chunks", HEAD, answer(null, { headers: BOTH }), FRAMING, {
    status: 200,
    length: undefined,
  }],
  ["a client that takes gzip", request("GET /", "Accept-Encoding: gzip"), answer("x".repeat(999))],
  ["a fetched body", GET, relayed("200 OK\r\nContent-Length: 2\r\n\r\nok")],
  [
    "a fetched length twice",
    GET,
    relayed("200 OK\r\nContent-Length: 2\r\nContent-Length: 2\r\n\r\nok"),
  ],
  ["a fetched list of lengths", GET, relayed("200 OK\r\nContent-Length: 2, 2\r\n\r\nok"), FRAMING, {
    length: "2",
    body: "ok",
  }],
  ["fetched chunks", GET, relayed(`200 OK\r\n${CHUNKED}\r\n\r\n2\r\nok\r\n0\r\n\r\n`)],
  [
    "fetched chunks, named twice",
    GET,
    relayed(`200 OK\r\n${CHUNKED}\r\n${CHUNKED}\r\n\r\n2\r\nok\r\n0\r\n\r\n`),
  ],
  [
    "fetched chunks with a length",
    GET,
    relayed(`200 OK\r\nContent-Length: 9\r\n${CHUNKED}\r\n\r\n2\r\nok\r\n0\r\n\r\n`),
  ],
  [
    "fetched gzip",
    GET,
    relayed(`200 OK\r\nContent-Encoding: gzip\r\nContent-Length: ${GZIP.length}\r\n\r\n${GZIP}`),
  ],
  ["a fetched 304", GET, relayed(`304 Not Modified\r\nContent-Length: 9\r\n${CHUNKED}\r\n\r\n`)],
  ["a fetched HEAD", HEAD, relayed("200 OK\r\nContent-Length: 2\r\nContent-Length: 2\r\n\r\n")],
  ["one Response twice", GET + GET, () => SHARED, "more than once", { body: "again" }],
  ["a thrown error", GET, () => JSON.parse("")],
  ["a rejection", GET, () => Promise.reject(null)],
  ["nothing", GET, () => {}],
  ["no Response", GET, () => "text"],
  ["a network error", GET, () => Response.error()],
  ["a thenable", GET, () => ({ then: (resolve) => resolve(new Response("x")) })],
];
