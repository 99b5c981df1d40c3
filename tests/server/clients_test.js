import { assertEquals, assertStringIncludes } from "@std/assert";
import { createHash } from "node:crypto";
import { textOf } from "../support/cuts.js";
import { needs } from "../support/needs.js";
import { startNginx } from "../support/nginx.js";
import { start, temporaryDirectory, test } from "./support.js";

const UPLOAD = Uint8Array.from({ length: 3_000_000 }, (_, i) => i * 31 >> 3);
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

async function run(program, ...args) {
  const { code, stdout, stderr } = await new Deno.Command(program, { args }).output();
  assertEquals(code, 0, textOf(stderr));
  return { stdout: textOf(stdout), stderr: textOf(stderr) };
}

test("curl uploads in chunks, after Expect, twice on one connection", needs("curl"), async () => {
  await using directory = await temporaryDirectory();
  await Deno.writeFile(`${directory.path}/up`, UPLOAD);
  const ports = new Set();
  await using server = start(async (request, { remoteAddr }) => {
    ports.add(remoteAddr.port);
    return new Response(request.headers.get("transfer-encoding") + digest(await request.bytes()));
  });
  const upload = ["-T", `${directory.path}/up`, server.url];
  const fields = ["-H", "Transfer-Encoding: chunked", "-H", "Expect: 100-continue"];
  const { stdout, stderr } = await run(
    "curl",
    "-sv",
    "--noproxy",
    "*",
    ...fields,
    ...upload,
    ...upload,
  );
  assertEquals([stdout, ports.size], [`chunked${digest(UPLOAD)}`.repeat(2), 1]);
  assertStringIncludes(stderr, "< HTTP/1.1 100 Continue");
});

test("fetch gets a streamed upload echoed", async () => {
  await using server = start(({ body }) => new Response(body));
  const response = await fetch(server.url, {
    method: "POST",
    body: new Blob([UPLOAD]).stream(),
    duplex: "half",
  });
  assertEquals(digest(new Uint8Array(await response.arrayBuffer())), digest(UPLOAD));
});

test("Node's client sees 1xx, trailers both ways, and an upgrade", needs("node"), async () => {
  await using server = start(async (request, exchange) => {
    if (exchange.upgrade) {
      const tunnel = exchange.takeOver({ status: 101, fields: { Upgrade: "echo" } });
      return await tunnel.readable.pipeTo(tunnel.writable);
    }
    await exchange.inform({ status: 103 });
    const text = await request.text();
    exchange.setTrailers(exchange.trailers);
    return new Response(text);
  });
  const script = `
    const { request } = require("http"), { once } = require("events");
    const { text } = require("stream/consumers");
    (async () => {
      const post = request("${server.url}", { method: "POST" }), statuses = [];
      post.on("information", ({ statusCode }) => statuses.push(statusCode)).write("body");
      post.addTrailers({ "X-Sum": "7" });
      const [response] = await once(post.end(), "response");
      const headers = { Connection: "Upgrade", Upgrade: "echo" };
      const seen = [statuses, await text(response), response.rawTrailers];
      const [, socket] = await once(request("${server.url}", { headers }).end(), "upgrade");
      console.log(JSON.stringify([...seen, await text(socket.end("ping"))]));
    })();`;
  const { stdout } = await run("node", "-e", script);
  assertEquals(JSON.parse(stdout), [[103], "body", ["X-Sum", "7"], "ping"]);
});

test("nginx proxies over a Unix socket in HTTP/1.0 and 1.1", needs("nginx"), async () => {
  await using directory = await temporaryDirectory();
  const path = `${directory.path}/app.sock`;
  await using _server = start(async (request, exchange) => {
    if (exchange.head.version === "1.0") await exchange.inform({ status: 103 });
    const headers = { "X-Version": exchange.head.version };
    return new Response(new Blob([await request.bytes()]).stream(), { headers });
  }, { path });
  await using nginx = await startNginx({
    upstreams: `upstream app { server unix:${path}; keepalive 4; }`,
    locations: `
      location /1.0 { proxy_pass http://app; proxy_http_version 1.0; }
      location /1.1 {
        proxy_pass http://app;
        proxy_http_version 1.1;
        proxy_set_header Connection "";
        proxy_request_buffering off;
      }`,
  });
  for (const version of ["1.0", "1.1", "1.1", "1.0"]) {
    const init = { method: "POST", body: new Blob([UPLOAD]).stream(), duplex: "half" };
    const response = await fetch(`http://127.0.0.1:${nginx.port}/${version}`, init);
    assertEquals(response.headers.get("x-version"), version);
    assertEquals(digest(new Uint8Array(await response.arrayBuffer())), digest(UPLOAD));
  }
});
