import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { ParseError, parseRequest, parseResponse } from "../../../src/http/mod.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";

function refusal(parse, text, options) {
  const { code, offset, status } = assertThrows(() => parse(bytesOf(text), options), ParseError);
  return [code, offset, status];
}

Deno.test("a whole request has its head, joined body and trailers", () => {
  const request = parseRequest(bytesOf(`${POST}${TE}\r\n1\r\no\r\n1\r\nk\r\n0\r\nSum: 7\r\n\r\n`));
  assertEquals([request.method, request.target, request.version], ["POST", "/", "1.1"]);
  assertEquals([textOf(request.body), request.trailers.raw], ["ok", ["Sum", "7"]]);
});

Deno.test("a body in one piece is a view of the input", () => {
  const bytes = bytesOf(`${OK}\r\nto the end`);
  const { body } = parseResponse(bytes);
  assertEquals(textOf(body), "to the end");
  assertStrictEquals(body.buffer, bytes.buffer);
});

Deno.test("a whole response comes with its interim ones, and is framed by the method", () => {
  const bytes = bytesOf(`HTTP/1.1 103 Hints\r\nLink: <a>\r\n\r\n${OK}Content-Length: 9\r\n\r\n`);
  const { status, body, interims } = parseResponse(bytes, { method: "HEAD" });
  assertEquals([status, body.length, interims.map((head) => head.fields.raw)], [200, 0, [[
    "Link",
    "<a>",
  ]]]);
});

Deno.test("the bytes after an upgrade or CONNECT are handed back", () => {
  assertEquals(textOf(parseRequest(bytesOf("CONNECT h:1 HTTP/1.1\r\n\r\n\x16")).unread), "\x16");
  assertEquals(textOf(parseResponse(bytesOf(`${OK}\r\nSSH`), { method: "CONNECT" }).unread), "SSH");
});

Deno.test("only blank lines may follow any other message", () => {
  assertEquals(parseRequest(bytesOf(`${GET}\r\n\r\n`)).unread.length, 0);
  for (const extra of [`${GET}\r\n`, "x", "\0"]) {
    assertEquals(refusal(parseRequest, `${GET}\r\n${extra}`), ["extra-input", 18, 400]);
  }
  const error = assertThrows(() => parseRequest(bytesOf(`${GET}\r\nx`)), Error, "readRequests()");
  assertEquals(error.problem.includes("readRequests()"), false);
});

Deno.test("input without a whole final message is cut short", () => {
  assertEquals(refusal(parseRequest, ""), ["cut-short", 0, 400]);
  assertEquals(refusal(parseRequest, GET), ["cut-short", 16, 400]);
  assertEquals(refusal(parseResponse, "HTTP/1.1 100\r\n\r\n"), ["cut-short", 16, 502]);
  assertEquals(refusal(parseResponse, `${OK}Content-Length: 2\r\n\r\no`)[0], "cut-short");
});

Deno.test("limits and switches reach the parser", () => {
  assertEquals(parseResponse(bytesOf("HTTP/1.1 204\n\n"), { lenient: true }).status, 204);
  assertEquals(refusal(parseRequest, `${GET}\r\n`, { limits: { head: 5 } })[0], "head-limit");
  assertThrows(() => parseResponse(bytesOf(OK), { methods: "GET" }), TypeError, "methods");
});

Deno.test("a whole message says how it was sent, and gathers a body of many chunks", () => {
  const chunks = "1\r\nx\r\n".repeat(3000);
  const text = `RTSP/2.0 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n${chunks}0\r\n\r\n`;
  const options = { lenient: { protocols: ["RTSP"] } };
  const { protocol, keepAlive, body } = parseResponse(bytesOf(text), options);
  assertEquals([protocol, keepAlive, body], ["RTSP", true, bytesOf("x".repeat(3000))]);
});

Deno.test("limits.interims bounds the bytes of all 1xx responses together", () => {
  const interim = "HTTP/1.1 100\r\n\r\n", final = "HTTP/1.1 204\r\n\r\n";
  const parse = (count, limits) =>
    parseResponse(bytesOf(interim.repeat(count) + final), { limits });
  const { code, limit, offset } = assertThrows(() => parse(70_000), ParseError, "limits.interims");
  assertEquals([code, limit, offset], ["interims-limit", "interims", 2 ** 20]);
  assertEquals(parse(3, { interims: 3 * interim.length }).interims.length, 3);
  assertThrows(() => parse(3, { interims: 3 * interim.length - 1 }), ParseError);
  assertThrows(() => parse(3, { head: 4 }), ParseError, "limits.head");
});

Deno.test("an empty body and unread are the caller's, to transfer", () => {
  for (let round = 0; round < 2; round++) {
    const { body, unread } = parseRequest(bytesOf("GET / HTTP/1.1\r\n\r\n"));
    structuredClone(null, { transfer: [body.buffer, unread.buffer] });
    assertEquals([body.buffer.detached, unread.buffer.detached], [true, true]);
  }
});
