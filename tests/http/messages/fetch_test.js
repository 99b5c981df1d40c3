import { assertEquals, assertThrows } from "@std/assert";
import {
  fromRequest,
  fromResponse,
  ParseError,
  parseRequest,
  parseResponse,
  readRequests,
  readResponses,
  RequestWriter,
  ResponseWriter,
  toRequest,
  toResponse,
} from "../../../src/http/mod.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";

const request = (text, options) => toRequest(parseRequest(bytesOf(text)), options);
const response = (text) => toResponse(parseResponse(bytesOf(text)));

Deno.test("a streamed request becomes a Request", async () => {
  const text = `PUT //a/b?c HTTP/1.1\r\nHost: h\r\nX: \xe9\r\n${TE}\r\n2\r\nok\r\n0\r\n\r\n`;
  const made = toRequest((await readRequests(bytesOf(text)).next()).value, { scheme: "https" });
  assertEquals([made.method, made.url, made.headers.get("x")], ["PUT", "https://h//a/b?c", "\xe9"]);
  assertEquals(await made.text(), "ok");
});

Deno.test("a request without a host takes the given authority, if its version allows", () => {
  assertEquals(request("GET /a HTTP/1.0\r\n\r\n", { authority: "h:8" }).url, "http://h:8/a");
  assertThrows(() => request(`${GET}\r\n`), ParseError, "Host");
  assertThrows(() => request(`${GET}\r\n`, { authority: "h/x" }), TypeError, "authority");
  assertThrows(() => request(`${GET}\r\n`, { scheme: "http:" }), RangeError, "scheme");
});

Deno.test("what a Request cannot carry is named", () => {
  for (
    const [line, what] of [
      ["CONNECT h:1", '"CONNECT"'],
      ["TRACE /", '"TRACE"'],
      ["OPTIONS *", '"*"'],
      ["GET /", "a body with GET"],
      ["post /", "own case"],
    ]
  ) {
    const text = `${line} HTTP/1.1\r\nHost: h\r\nContent-Length: 1\r\n\r\nx`;
    assertThrows(() => request(text), TypeError, what);
  }
  assertEquals(request(`${POST}Host: h\r\nContent-Length: 0\r\n\r\n`).body, null);
});

Deno.test("what a Response cannot carry is named", () => {
  assertThrows(() => response("HTTP/1.1 101\r\n\r\n"), TypeError, "status 101");
  assertThrows(() => response("HTTP/1.1 799\r\n\r\n"), TypeError, "status 799");
  assertThrows(() => response("HTTP/1.1 205\r\n\r\nx"), TypeError, "a body with the status 205");
  assertEquals(response("HTTP/1.1 304\r\nContent-Length: 4\r\n\r\n").body, null);
});

Deno.test("Set-Cookie stays separate on the way to a Response and back", async () => {
  const { status, reason, fields, body } = fromResponse(
    response(`${OK}Set-Cookie: a=1, 2\r\nSet-Cookie: b=3\r\n\r\nok`),
  );
  assertEquals([status, reason, fields.getAll("set-cookie")], [200, "OK", ["a=1, 2", "b=3"]]);
  assertEquals(await new Response(body).text(), "ok");
});

Deno.test("a Request gives an origin-form target, with Host first and once", () => {
  const head = fromRequest(new Request("http://h:8/a b?#f", { headers: { Accept: "*/*" } }));
  assertEquals([head.target, head.body], ["/a%20b?", null]);
  assertEquals(head.fields.raw, ["host", "h:8", "accept", "*/*"]);
  assertEquals(fromRequest(request(`${GET}Host: h\r\n\r\n`)).fields.raw, ["host", "h"]);
});

Deno.test("a fetch object that holds no message is refused", async () => {
  const used = new Response("x");
  await used.text();
  assertThrows(() => fromResponse(used), TypeError, "already been read");
  assertThrows(() => fromResponse(Response.error()), TypeError, '"error"');
  assertThrows(() => fromRequest(new Request("data:,x")), TypeError, "data:");
});

Deno.test("cookies are joined with semicolons", () => {
  const { headers } = request(
    `${GET}Host: h\r\nCookie: a=1\r\nA: 1\r\ncookie: b=2\r\na: 2\r\n\r\n`,
  );
  assertEquals([headers.get("cookie"), headers.get("a")], ["a=1; b=2", "1, 2"]);
});

Deno.test("where fetch allows no body, a streamed one of unknown length stays behind", async () => {
  const first = async (read, text) => (await read(bytesOf(text)).next()).value;
  for (const rest of [`${TE}\r\n0\r\n\r\n`, "\r\n"]) {
    const made = toResponse(await first(readResponses, `HTTP/1.1 205 Reset\r\n${rest}`));
    assertEquals([made.status, made.body], [205, null]);
  }
  for (const method of ["GET", "HEAD"]) {
    const text = `${method} / HTTP/1.1\r\nHost: h\r\n${TE}\r\n1\r\nx\r\n0\r\n\r\n`;
    const message = await first(readRequests, text);
    assertEquals([toRequest(message).body, await new Response(message.body).text()], [null, "x"]);
  }
  const sized = "Host: h\r\nContent-Length: 1\r\n\r\nx";
  const get = await first(readRequests, GET + sized);
  assertThrows(() => toRequest(get), TypeError, "a body with GET");
  const reset = await first(readResponses, `HTTP/1.1 205 Reset\r\n${sized}`);
  assertThrows(() => toResponse(reset), TypeError, "a body with the status 205");
});

Deno.test("a Request is framed by whether it has a body, and not by its method", () => {
  for (
    const [method, body, options, framing] of [
      ["DELETE", "x", {}, "transfer-encoding: chunked"],
      ["OPTIONS", "x", {}, "transfer-encoding: chunked"],
      ["POST", "x", { length: 1 }, "Content-Length: 1"],
      ["POST", null, {}, "content-length: 0"],
      ["PURGE", null, {}, "content-length: 0"],
      ["DELETE", null, {}, ""],
    ]
  ) {
    const head = fromRequest(new Request("http://h/", { method, body: body && bytesOf(body) }));
    assertEquals(textOf(new RequestWriter().head(head, options)).split("\r\n")[2], framing);
  }
});

Deno.test("whatever Transfer-Encoding an upstream sent, a writer takes the message", () => {
  const mended = {
    "chunked, chunked": "chunked",
    "Chunked,chunked, chunked": "chunked",
    "gzip, chunked, chunked": "gzip, chunked",
    "gzip, chunked": "gzip, chunked",
    "": "chunked",
    "chunked;": "chunked",
  };
  for (const [sent, expected] of Object.entries(mended)) {
    const init = { method: "POST", body: "a", headers: { "transfer-encoding": sent } };
    const response = fromResponse(new Response("a", init));
    const request = fromRequest(new Request("http://h/", init));
    for (const head of [new ResponseWriter().head(response), new RequestWriter().head(request)]) {
      assertEquals(textOf(head).match(/transfer-encoding: (.*)/)[1].toLowerCase(), expected);
    }
  }
});
