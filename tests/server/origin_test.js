import { assertEquals, assertThrows } from "@std/assert";
import { Fields } from "../../src/http/mod.ts";
import { requestUrl } from "../../src/http/messages/request_url.ts";
import { Origin } from "../../src/server/origin.ts";
import { Random } from "../support/random.js";
import { ask, connect, request, start, startRaw, test } from "./support.js";

const withHost = (line, ...hosts) =>
  `${line} HTTP/1.1\r\n${hosts.map((host) => `Host: ${host}\r\n`).join("")}\r\n`;

Deno.test("the quick way to a URL agrees with URL, for every character and for dot segments", () => {
  const random = new Random(1);
  const chars = Array.from({ length: 0xff - 0x20 }, (_, i) => String.fromCharCode(0x21 + i));
  const targets = [
    ...chars.filter((char) => char !== "\x7f").flatMap((char) => [`/${char}`, `/a?${char}`]),
    ...random.list(
      5000,
      5000,
      () => "/" + random.text(0, 6, ["/", ".", "%2e", "%2E", "%", "?", "a"]),
    ),
  ];
  for (const target of targets) {
    const host = random.pick(["h", "H:80", "h:080", "0x7f.1", "[::0:1]:8"]);
    const head = { method: "GET", target, version: "1.1", fields: new Fields({ host }) };
    const origin = new Origin(head, "listener"), uri = requestUrl(head, "http", "listener");
    assertEquals([origin.uriOf(head), origin.urlOf(head)], [uri, new URL(uri).href]);
  }
});

test("a valid Host that URL refuses is served", async () => {
  await using raw = startRaw(({ url }) => ({ status: 200, body: url }));
  await using server = start(({ url, headers }) => Response.json([url, headers.get("host")]));
  for (const host of ["%2Ftmp%2Fapp.sock", "h:65536", "[v1.a]", "1.2.3.4.5", ":80"]) {
    for (const [line, path] of [["GET /a", "/a"], ["GET /a\\", "/a%5C"], ["OPTIONS *", ""]]) {
      assertEquals((await ask(raw, withHost(line, host))).text, `http://${host}${path}`);
      const { text } = await ask(server, withHost(line, host));
      assertEquals(JSON.parse(text), [server.url + (path || "/"), host]);
    }
  }
});

test("each request of a connection has its own Host checked", async () => {
  await using server = start(({ url }) => new Response(url));
  for (const hosts of [[], ["i", "i"], ["i/"]]) {
    const text = request("GET /") + withHost("GET /", "i") + withHost("GET /", ...hosts);
    using client = await connect(server, text);
    for (const expected of ["http://h/", "http://i/", "Bad Request (bad-host)\n"]) {
      assertEquals((await client.next()).text, expected);
    }
  }
});

const urlsOf = async (server, text) => JSON.parse((await ask(server, text)).text);
const bothUrls = (request, exchange) => Response.json([exchange.url, request.url]);

test("origin overrules the Host field and any host in the target", async () => {
  await using server = start(bothUrls, { origin: "https://Example.com:443/" });
  for (
    const [line, rest, normal = rest] of [
      ["GET /a?b", "/a?b"],
      ["GET //i/../a", "//i/../a", "//a"],
      ["GET http://i:1/a/../b?c", "/a/../b?c", "/b?c"],
      ["GET file://i?c", "?c", "/?c"],
      ["OPTIONS *", "", "/"],
    ]
  ) {
    const expected = [`https://Example.com:443${rest}`, `https://example.com${normal}`];
    assertEquals(await urlsOf(server, request(line)), expected);
  }
  assertEquals((await ask(server, withHost("GET /", "i/"))).status, 400);
});

test("no forwarding field is trusted unless origin reads it, for each request", async () => {
  await using plain = start(bothUrls);
  const forwarded = ["X-Forwarded-Proto: https", "X-Forwarded-Host: i", "Forwarded: proto=https"];
  assertEquals(await urlsOf(plain, request("GET /", ...forwarded)), ["http://h/", "http://h/"]);

  const origin = ({ fields }) => fields.get("origin");
  await using server = startRaw(({ url }) => ({ status: 200, body: url }), { origin });
  const good = ["https://a", "http://[::1]:8", "https://a"];
  using client = await connect(
    server,
    good.map((it) => request("GET /", `Origin: ${it}`)).join(""),
  );
  for (const expected of good) assertEquals((await client.next()).text, `${expected}/`);

  const bad = ["", "a", "https://", "ftp://a", "https://a/b", "https://a?", "https://a#"];
  bad.push("https://u@a", "https://a, b", "https://a:65536", "https://a\\b", "https://:1");
  for (const fields of [[], ...bad.map((text) => [`Origin: ${text}`])]) {
    const { text } = await ask(server, request("GET /", ...fields));
    assertEquals(text, "Bad Request (bad-origin)\n", fields[0]);
  }
  for (const origin of [...bad, 1, null]) {
    assertThrows(() => startRaw(() => {}, { origin }), TypeError, "options.origin");
  }
});

test("an origin function that throws is an error for onError, as a handler would be", async () => {
  const origin = ({ target }) => target === "/" ? "https://a" : JSON.parse("");
  await using server = startRaw(() => ({ status: 200 }), { origin });
  using client = await connect(server, request("GET /throw") + request("GET /"));
  assertEquals([(await client.next()).status, (await client.next()).status], [500, 200]);
  assertEquals(server.errors.splice(0).map(({ name }) => name), ["SyntaxError"]);
});

test("an async origin function is an error for onError, and its rejection ends nothing", async () => {
  await using server = startRaw(() => ({ status: 200 }), { origin: () => Promise.reject(1) });
  assertEquals((await ask(server, request("GET /"))).status, 500);
  assertEquals(server.errors.splice(0).map(({ name }) => name), ["TypeError"]);
});
