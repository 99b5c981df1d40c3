import { assert, assertEquals, assertMatch } from "@std/assert";
import { Readable } from "node:stream";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { bytesOf } from "../support/cuts.js";
import {
  ask,
  connect,
  GET,
  onlyOn,
  request,
  RUNTIME,
  SERVER,
  spawn,
  spawnScript,
  start,
  startRaw,
  test,
} from "./support.js";

test("the request works wherever a Request does", async () => {
  await using origin = start(async (request) =>
    new Response(`${request.method} ${request.headers.get("x-a")} ${await request.text()}`)
  );
  const uses = {
    "/clone": async (r) => new Response(await r.clone().text() + await r.text() + r.bodyUsed),
    "/copy": async (r) => new Response(await new Request(r).text()),
    "/form": async (r) => new Response((await r.formData()).get("k")),
    "/fetch": (r) => fetch(r),
    "/wrapped": async (r) => {
      const { method, headers, url, signal } = new Proxy(r, {});
      const text = await new Proxy(r, {}).text();
      return new Response(`${method} ${headers.get("x-a")} ${url === r.url} ${signal} ${text}`);
    },
    "/changed": (r) => {
      const { headers } = r;
      headers.set("x-a", "3");
      r.clone();
      headers.append("x-a", "4");
      return fetch(r);
    },
    "/constructor": async (r) => {
      const other = new r.constructor(r.url, { method: "PUT", body: "k=w" });
      return new Response(`${await other.text()} ${r.clone().constructor === Request}`);
    },
    "/kind": (r) =>
      new Response(`${r instanceof Request} ${r} ${r.constructor.name} ${r.redirect}`),
  };
  await using server = start((r) => uses[r.headers.get("use")](r));
  const type = "Content-Type: application/x-www-form-urlencoded";
  for (
    const [use, text] of [
      ["/clone", "k=vk=vtrue"],
      ["/copy", "k=v"],
      ["/form", "v"],
      ["/fetch", "PUT 1, 2 k=v"],
      ["/wrapped", "PUT 1, 2 true [object AbortSignal] k=v"],
      ["/changed", "PUT 3, 4 k=v"],
      ["/kind", "true [object Request] Request follow"],
      ["/constructor", "k=w true"],
    ]
  ) {
    // Where the state of a Request is in private fields, no Proxy of one works.
    if (use === "/wrapped" && RUNTIME !== "deno") continue;
    const fields = [`Use: ${use}`, type, "X-A: 1", "x-a: 2", "Content-Length: 3"];
    assertEquals((await ask(server, request(`PUT ${origin.url}/`, ...fields) + "k=v")).text, text);
  }
});

test("requests that the Request constructor refuses still reach the handler", async () => {
  await using server = start(async (request, { body }) => {
    const { method, url, bodyUsed } = request;
    return Response.json([method, url, bodyUsed, await new Response(body).text()], { status: 404 });
  });
  for (
    const [line, url] of [
      ["TRACE /", "http://h/"],
      ["CONNECT a:1", "http://a:1/"],
      ["GET /a/../b", "http://h/b"],
      ["get //a/b", "http://h//a/b"],
      ["OPTIONS *", "http://h/"],
    ]
  ) {
    const { text } = await ask(server, request(line, "Content-Length: 1") + "x");
    assertEquals(JSON.parse(text), [line.split(" ")[0], url, false, "x"]);
  }
});

test("whole bodies get a length, and streams are chunked", async () => {
  const long = "é".repeat(100_000);
  // Bun gives a long text in several pieces, as it would a stream.
  const ofLong = (length) => RUNTIME === "bun" ? undefined : length;
  const cases = [
    [() => new Response("é\ud800"), "é\ufffd", "5"],
    [() => new Response(long), long, ofLong("200000")],
    [() => new Response("€".repeat(21_845)), "€".repeat(21_845), ofLong("65535")],
    [() => new Response(Uint8Array.of(0, 97, 0).subarray(1, 2)), "a", "1"],
    [() => Response.json([1], { status: 201 }), "[1]", "3"],
    [() => new Response(new URLSearchParams({ a: "b" })), "a=b", "3"],
    [() => new Response(), "", "0"],
    [() => new Response(null, { status: 204 }), "", undefined],
    [() => new Response(null, { status: 304 }), "", undefined],
    [() => new Response(ReadableStream.from([bytesOf("a"), bytesOf("b")])), "ab", undefined],
  ];
  await using server = start((_, { head }) => cases[head.target.slice(1)][0]());
  using client = await connect(server);
  for (const [index, [, text, length]] of cases.entries()) {
    await client.send(request(`GET /${index}`));
    const response = await client.next();
    assertEquals([response.text, response.fields.get("content-length")], [text, length]);
  }
});

test("a Response keeps its reason, its type and each Set-Cookie", async () => {
  const headers = [["Set-Cookie", "a=1"], ["Set-Cookie", "b=2"]];
  await using server = start(() => new Response("x", { statusText: "Fine", headers }));
  const { reason, fields } = await ask(server, GET);
  assertEquals([reason, fields.getAll("set-cookie")], ["Fine", ["a=1", "b=2"]]);
  assertMatch(fields.get("content-type"), /^text\/plain/);
});

const ZSTD_OF_PLAIN = bytesOf("\x28\xb5\x2f\xfd\x20\x05\x29\x00\x00plain");
const CODERS = {
  gzip: gzipSync,
  "x-gzip": gzipSync,
  br: brotliCompressSync,
  deflate: deflateSync,
  zstd: () => ZSTD_OF_PLAIN,
};

/** "plain" as a Content-Encoding says it is. */
function coded(codings = "") {
  return codings.toLowerCase().split(/, ?/)
    .reduce((bytes, coding) => new Uint8Array(CODERS[coding]?.(bytes) ?? bytes), bytesOf("plain"));
}

test("a fetched Response names just the codings that fetch has left in its body", async () => {
  const cases = [
    ...[...Object.keys(CODERS), "GZIP", "other", "identity", "identity, gzip", "gzip, identity"],
    ...["gzip, gzip", "gzip, other", "gzip,"],
  ].map((codings) => [codings]);
  // Node 20.16 undoes these in the wrong order.
  if (!globalThis.process.version.startsWith("v20.")) cases.push(["gzip, br"]);
  // Bun 1.3 undoes one of several fields, and does not say that there were several.
  if (!globalThis.Bun?.version.startsWith("1.3.")) cases.push(["gzip", "gzip"]);
  for (const values of cases) {
    const fields = [["Connection", "close"], ...values.map((value) => ["Content-Encoding", value])];
    await using origin = startRaw(() => ({ status: 200, fields, body: coded(values.join(", ")) }));
    await using server = start(() => fetch(origin.url));
    using client = await connect(server, GET);
    const { value: response } = await client.responses.next();
    const claimed = response.fields.get("content-encoding");
    assertEquals(await response.bytes(), coded(claimed), `${values} came as ${claimed}`);
    if (values.join() === "gzip") assertEquals(claimed, undefined);
  }
});

test("whatever has the shape of a Response is sent", async () => {
  const headers = new Headers([["X-A", "b"], ["Set-Cookie", "a=1"], ["Set-Cookie", "b=2"]]);
  const joined = Object.assign(new Map([["X-A", "b"], ["Set-Cookie", "a=1, b=2"]]), {
    getSetCookie: () => ["a=1", "b=2"],
  });
  const cases = [
    [{ headers, body: new Response("whole").body }, "whole", "5"],
    [{ headers, body: Readable.from([bytesOf("a"), bytesOf("b")]) }, "ab", undefined],
    [{ headers, body: bytesOf("bytes") }, "bytes", "5"],
    [{ headers: joined, body: null }, "", "0"],
  ];
  for (const [parts, text, length] of cases) {
    await using server = start(() => ({ status: 201, statusText: "Made", ...parts }));
    const { fields, ...response } = await ask(server, GET);
    assertEquals(
      [response.status, response.reason, response.text, fields.get("content-length")],
      [201, "Made", text, length],
    );
    assertEquals([fields.get("x-a"), fields.getAll("set-cookie")], ["b", ["a=1", "b=2"]]);
  }
});

test("the signals of a request's clones abort after a garbage collection", async () => {
  const script = `
    const { serve } = await import("${SERVER}");
    const server = serve({ hostname: "127.0.0.1", port: 0 }, async (request, exchange) => {
      const copy = new Request(request.clone());
      const signals = [request.clone().signal, request.clone().clone().signal, copy.signal];
      for (let round = 0; round < 3; round++) {
        await new Promise((resolve) => setTimeout(resolve));
        globalThis.Bun ? Bun.gc(true) : gc();
      }
      console.log("collected");
      await new Promise((resolve) => exchange.signal.addEventListener("abort", resolve));
      await new Promise((resolve) => setTimeout(resolve));
      console.log([...signals, copy.signal].map(({ aborted }) => aborted).join());
      return new Response();
    });
    console.log(JSON.stringify(server.addr));`;
  await using worker = await spawnScript(script, { flags: ["--expose-gc"] });
  for (const text of [GET, request("PUT /", "Content-Length: 1") + "x"]) {
    {
      using _client = await connect({ addr: JSON.parse(worker.firstLine) }, text);
      assertEquals(await worker.line(), "collected");
    }
    assertEquals(await worker.line(), "true,true,true,true");
  }
});

test("only useFastFetchTypes() changes a global, once, and only on Node", async () => {
  const script = `
    let seen = [Request, Response, fetch, Headers];
    const changes = () => {
      const before = seen;
      seen = [Request, Response, fetch, Headers];
      return seen.filter((global, at) => global !== before[at]).length;
    };
    const { serve, useFastFetchTypes } = await import("${SERVER}");
    const server = serve({ hostname: "127.0.0.1", port: 0 }, (r) => new Response(r.method));
    const counts = [changes(), (useFastFetchTypes(), changes()), (useFastFetchTypes(), changes())];
    console.log(counts.join(), await (await fetch("http://127.0.0.1:" + server.addr.port)).text());`;
  await using worker = await spawnScript(script);
  // One run of these tests has the call made ahead of every program.
  const isCalledAhead = Deno.env.get("NODE_OPTIONS")?.includes("use_fast");
  assertEquals(worker.firstLine, RUNTIME === "node" && !isCalledAhead ? "0,3,0 GET" : "0,0,0 GET");
});

test("onError answers for a handler that throws or returns no usable Response", async () => {
  const used = new Response("x");
  await used.text();
  const answers = {
    "/used": used,
    "/text": "x",
    "/error": Response.error(),
    "/null": null,
    "/reply": { status: 200, fields: [], body: "x" },
    "/no-body": { status: 200, headers: new Headers(), text: () => "x" },
  };
  await using server = start((_, { head }) => answers[head.target], {
    onError: (error) => new Response(error.message, { status: 503 }),
  });
  for (const target of [...Object.keys(answers), "/nothing"]) {
    const { status, text } = await ask(server, request(`GET ${target}`));
    assertEquals(status, 503);
    assert(text.includes("Response") || target === "/nothing" && text.includes("response"), text);
  }
});

test("a target with another scheme than http is misdirected", async () => {
  await using server = start(() => new Response());
  for (const [target, status] of [["HTTP://h/", 200], ["https://h/", 421], ["file://h/", 421]]) {
    assertEquals((await ask(server, request(`GET ${target}`))).status, status);
  }
});

test(
  "a request's headers equal its clone's, and it can be inspected at any time",
  onlyOn("deno"),
  async () => {
    await using server = start((request) => {
      assertEquals([...request.headers], [...request.clone().headers]);
      return new Response(Deno.inspect(request));
    });
    assertMatch((await ask(server, request("GET /", "A: b"))).text, /a: "b"/);
    await using reading = start(async (request, { body }) => {
      await new Response(body).text();
      return new Response(Deno.inspect(request));
    });
    const { text } = await ask(reading, request("PUT /", "Content-Length: 1") + "x");
    assertMatch(text, /bodyUsed: true/);
  },
);

test("request.text() and exchange.body read one body, before the response or after", async () => {
  const reads = [];
  await using server = start((request, exchange) => {
    const isEarly = request.url.endsWith("/early");
    const read = isEarly ? request.text() : exchange.completed.then(() => request.text());
    reads.push(read.then((text) => [text, exchange.body.locked], (error) => error.name));
    return new Response(null, { status: 202 });
  });
  using client = await connect(server);
  for (const target of ["/early", "/late"]) {
    await client.send(request(`PUT ${target}`, "Content-Length: 2"));
    assertEquals((await client.next()).status, 202);
    await client.send("ab");
  }
  assertEquals(await Promise.all(reads), [["ab", true], "TypeError"]);
});

test("a 101 Response is refused, with the way that works", onlyOn("deno", "bun"), async () => {
  await using server = start(() => new Response(null, { status: 101 }));
  assertEquals((await ask(server, GET)).status, 500);
  assertMatch(server.errors.pop().message, /takeOver/);
});

test(
  "a Deno whose fetch types hide their internals still gets right answers",
  onlyOn("deno"),
  async () => {
    const fields = { "Content-Encoding": "gzip", Connection: "close" };
    await using origin = startRaw(() => ({ status: 200, fields, body: gzipSync("plain") }));
    const script = `
    Object.getOwnPropertySymbols = () => [];
    const { serve } = await import("${SERVER}");
    const server = serve({ hostname: "127.0.0.1", port: 0 }, async (r) => {
      if (r.url.endsWith("/fetched")) return await fetch("${origin.url}");
      if (r.url.endsWith("/none")) return new Response(null, { status: 204 });
      if (r.url.endsWith("/own")) return new Response("x", { headers: ${JSON.stringify(fields)} });
      const copy = r.clone();
      return Response.json([r.method, copy.method, r.headers.get("cookie"), await copy.text()]);
    });
    console.log(JSON.stringify(server.addr));`;
    // Not `spawnScript`, whose preload may look at the internals before they are hidden.
    await using worker = await spawn(Deno.execPath(), ["eval", script]);
    const server = { addr: JSON.parse(worker.firstLine) };
    for (
      const [line, text, coding] of [
        ["PUT /", '["PUT","PUT","a=1; b=2","x"]'],
        ["GET /", '["GET","GET","a=1; b=2",""]'],
        ["TRACE /", '["TRACE","X-TRACE","a=1; b=2","x"]'],
        ["GET /fetched", "plain"],
        ["GET /own", "x", "gzip"],
        ["GET /none", ""],
      ]
    ) {
      const head = request(line, "Cookie: a=1", "Cookie: b=2", "Content-Length: 1");
      const { fields, ...response } = await ask(server, `${head}x`);
      assertEquals([response.text, fields.get("content-encoding")], [text, coding]);
    }
  },
);
