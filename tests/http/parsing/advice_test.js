// An error names a switch only if that would get the input past the line, and otherwise a cause.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { ParseError, RequestParser } from "../../../src/http/mod.ts";
import { bytesOf } from "../../support/cuts.js";
import { assertRefused, GET, OK, POST, requests, responses, TE } from "../../support/http.js";
import { checkAdvice, checkLenientGivesStrict } from "../../support/http_properties.js";

const RTSP = { lenient: { protocols: ["RTSP"] } };

function assertCause(result, offset, cause) {
  assertRefused(result, { offset });
  assertStringIncludes(result.error.message, cause);
  assert(!result.error.message.includes("lenient"), result.error.message);
}

Deno.test("a space in a target is not taken for another protocol", () => {
  for (const target of ["/a b", "/a /b", "/a b/c", "/a b c"]) {
    assertCause(requests(`GET ${target} HTTP/1.1\r\n\r\n`), 7, "%20");
  }
  assertCause(requests("GET /a b HTTP/1.1\r\n\r\n", RTSP), 8, "%20");
});

Deno.test("the wrong kind of message, or none, is told so", () => {
  for (const options of [{}, RTSP]) {
    assertCause(responses(`${GET}\r\n`, options), 0, "a request, not a response");
    assertCause(responses("hello world\r\n", options), 0, "not look like an HTTP response");
    assertCause(responses(`${OK}Content-Length: 1\r\n\r\nab c\r\n`, options), 39, "body before");
  }
  assertCause(responses("hello"), 0, "not look like an HTTP response");
  assertCause(requests(`${OK}\r\n`), 4, "a response, not a request");
});

Deno.test("a reply that has no head is told so, whatever it begins with", () => {
  const replies = [
    '{"temp":21}',
    "<html>",
    "[1]",
    '"a"',
    "\0\x01",
    "H:21\r\n",
    "temp/21 C",
    "21.5\r\n",
  ];
  for (const options of [{}, RTSP]) {
    for (const reply of replies) {
      assertStringIncludes(
        responses(reply, options).error.message,
        "not look like an HTTP response",
      );
    }
    assertCause(responses(`${OK}Content-Length: 1\r\n\r\n{}`, options), 39, "body before");
  }
  for (const miss of ["HTTP/1.1 2x0", "HTTP 200 OK\r\n", "HTTP/1,1", ` ${OK}`, "RTSP/1.0 x"]) {
    assert(!responses(miss, RTSP).error.message.includes("look"), miss);
  }
});

Deno.test("a request line with no version is told so", () => {
  assertCause(requests("hello world\r\n"), 11, "no version");
  assertCause(requests("POST /a\n"), 7, "no version");
});

Deno.test("a field line with no colon is told so", () => {
  for (const line of ["Host", "Host h"]) {
    assertCause(requests(`${GET}${line}\r\n\r\n`), 20, "colon");
    assertCause(requests(`${POST}${TE}\r\n0\r\n${line}\r\n\r\n`), 54, "colon");
    for (const lenient of [false, { spaceBeforeColon: true }]) {
      const result = responses(`${OK}${line}\r\n\r\n`, { lenient });
      assertRefused(result, { lenient: "junkLines" });
      assertStringIncludes(result.error.message, "colon");
    }
  }
});

const LINES = [
  ["request", "GET /\xe9 HTTP/1.1\r\n", "nonAsciiTarget"],
  ["request", "GET /\xe9 b HTTP/1.1\r\n"],
  ["request", "GET /\xe9 HTTP/1.1\n", "bareLf", "nonAsciiTarget"],
  ["request", "GET /\n", "bareLf", "http09"],
  ["request", "PLAY * RTSP/1.0\r\n", "protocols"],
  ["request", "PLAY * RTSP/1\r\n"],
  ["request", "GET / HTTP/2\r\n", "transcripts"],
  ["request", "GET / HTTP/2.1\r\n"],
  ["request", `${GET}A: \x01\r\n`, "controlBytes"],
  ["request", `${GET}A: \x01\0\r\n`],
  ["request", `${GET}A: \x01`],
  ["request", `${GET}A: b\r\n c\r\n`, "foldedFields"],
  ["request", `${GET}A: b\r\n c\0\r\n`],
  ["request", `${GET}A: \x01\r\n c\0\r\n`, "controlBytes"],
  ["request", `${POST}Content-Length: 1\x01\r\n`],
  ["request", `${POST}Content-Length: 1, 1\n`, "bareLf", "repeatedLength"],
  ["request", `${POST}${TE}\r\n1 \r\n`, "chunkPadding"],
  ["request", `${POST}${TE}\r\n1 \rx\n`],
  ["response", "ICY 200 OK\r\n", "protocols"],
  ["response", "ICY OK\r\n"],
  ["response", `${OK}A : b\r\n`, "spaceBeforeColon"],
  ["response", `${OK}A b\r\n`, "junkLines"],
  ["response", `${OK}A \0\r\n`],
  ["response", `${OK}${TE}Content-Length: 1\r\n\r\n`, "conflictingFraming"],
  ["response", `${OK}${TE}Content-Length: x\r\n\r\n`],
];

Deno.test("the switches that are named are those that the line needs, however it is cut", () => {
  for (const [kind, text, ...switches] of LINES) {
    assert((kind === "request" ? requests : responses)(text).error, text);
    assertEquals(checkAdvice(kind, bytesOf(text)), switches, text);
    checkLenientGivesStrict(kind, bytesOf(text), { lenient: true });
  }
});

Deno.test("a quirk is refused as soon as its line is decided, and within the limits", () => {
  for (const text of [`${GET}A: b\n`, "GET /\xe9 HTTP/1.1\r\n", "GET /a b ", `${GET}A: \x01\0`]) {
    const parser = new RequestParser();
    parser.feed(bytesOf(text));
    assertThrows(() => parser.nextHead(), ParseError);
  }
  const long = `GET /\xe9${"a".repeat(40)} HTTP/1.1\r\n`;
  assertRefused(requests(long, { limits: { head: 20 } }), { code: "bad-start-line", offset: 5 });
  assertEquals(requests(long, { limits: { target: 20 } }).error.offset, 5);
});
