// What a parser has read, a writer writes as it came.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  Fields,
  parseRequest,
  parseResponse,
  readRequests,
  RequestParser,
  RequestWriter,
  ResponseParser,
  ResponseWriter,
} from "../../../src/http/mod.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";
import { checkWrittenBack } from "../../support/http_properties.js";

Deno.test("a request that came with no framing field gains none", async () => {
  for (const line of ["POST /", "M-SEARCH *", "NOTIFY *", "PUT /"]) {
    const text = `${line} HTTP/1.1\r\nHost: h\r\n\r\n`, parser = new RequestParser();
    const pieces = [...text].map((char) => (parser.feed(bytesOf(char)), parser.nextHead()));
    const heads = [pieces.at(-1), { ...parseRequest(bytesOf(text)) }];
    for await (const message of readRequests(bytesOf(text))) heads.push(message);
    assertEquals(heads.length, 3);
    for (const head of heads) {
      const writer = new RequestWriter();
      assertEquals(textOf(writer.head(head)) + textOf(writer.end()), text);
    }
  }
});

Deno.test("a parsed request can still be given a body", () => {
  const head = (message, options) => textOf(new RequestWriter().head(message, options));
  assertStringIncludes(head(parseRequest(bytesOf(`${POST}\r\n`)), { length: 2 }), "Length: 2");
  assertStringIncludes(head({ ...parseRequest(bytesOf(`${GET}\r\n`)), method: "POST" }), TE);
  const forwarded = parseRequest(bytesOf(`${POST}${TE}\r\n0\r\n\r\n`));
  forwarded.fields.delete("transfer-encoding");
  assertStringIncludes(head(forwarded), TE);
});

Deno.test("an RTSP message with no length is written with no body, and keeps its connection", () => {
  const lenient = { protocols: ["RTSP"] };
  for (const version of ["1.0", "2.0"]) {
    for (const status of ["200 OK", "100 Continue"]) {
      const text = `RTSP/${version} ${status}\r\nCSeq: 1\r\n\r\n`;
      const [code, reason] = status.split(" "), writer = new ResponseWriter({ lenient });
      const head = { protocol: "RTSP", version, status: +code, reason, fields: { CSeq: "1" } };
      assertEquals([textOf(writer.head(head, { version })), writer.keepAlive], [text, true]);
      assertThrows(() => writer.data(bytesOf("x")), TypeError, "body");
    }
    const writer = new RequestWriter({ lenient });
    const head = writer.head({ method: "PLAY", target: "*", protocol: "RTSP", version });
    assertEquals([textOf(head), writer.keepAlive], [`PLAY * RTSP/${version}\r\n\r\n`, true]);
  }
});

Deno.test("with conflictingFraming, chunked twice is written once", () => {
  const lenient = { conflictingFraming: true };
  for (
    const [given, written] of [
      [`${TE}${TE}`, TE],
      ["Transfer-Encoding: chunked, gzip, Chunked\r\n", "Transfer-Encoding: gzip, Chunked\r\n"],
    ]
  ) {
    const message = parseResponse(bytesOf(`${OK}${given}\r\n0\r\n\r\n`), { lenient });
    assertEquals(textOf(new ResponseWriter({ lenient }).head(message)), `${OK}${written}\r\n`);
    assertThrows(() => new ResponseWriter().head(message), TypeError, "twice");
  }
});

Deno.test("odd heads keep their fields", () => {
  const fields = "a:\r\nA:  \xa0b\t\r\nB: c\r\n d\r\nC: \x7f\r\nConnection: x, close\r\n\r\n";
  for (const line of [POST, "PURGE /\xff HTTP/1.0\n", "CONNECT h:1 HTTP/1.1\r\n"]) {
    const lenient = { bareLf: true, controlBytes: true, foldedFields: true, nonAsciiTarget: true };
    assert(checkWrittenBack("request", bytesOf(line + fields), lenient));
  }
  for (const line of [OK, "HTTP/1.0 999\r\n", "HTTP/1.1 304 \xe9\r\n"]) {
    assert(checkWrittenBack("response", bytesOf(line + fields), { controlBytes: true }));
  }
});

Deno.test("a request that came with no framing field gains none when its fields are replaced", async () => {
  const text = `${POST}Host: h\r\n\r\n`, parser = new RequestParser();
  parser.feed(bytesOf(text));
  const head = parser.nextHead(), copies = [{ ...head, fields: new Fields(head.fields) }];
  const streamed = (await readRequests(bytesOf(text)).next()).value;
  for (const message of [parseRequest(bytesOf(text)), streamed]) {
    for (const fields of [new Fields(message.fields), [...message.fields], { Host: "h" }]) {
      copies.push({ ...message, fields });
    }
  }
  for (const copy of copies) assertEquals(textOf(new RequestWriter().head(copy)), text);
});

/** A bare POST as each of the three readers gives it. */
async function barePosts() {
  const bytes = bytesOf(`${POST}Host: h\r\n\r\n`), parser = new RequestParser();
  parser.feed(bytes);
  return [parser.nextHead(), parseRequest(bytes), (await readRequests(bytes).next()).value];
}

function writtenWithBody(head) {
  const writer = new RequestWriter();
  return [writer.head(head), writer.data(bytesOf("hi")), writer.end({ Sum: "7" })].map(textOf).join(
    "",
  );
}

const WITH_BODY = `${POST}Host: h\r\n${TE}\r\n2\r\nhi\r\n0\r\nSum: 7\r\n\r\n`;

Deno.test("a new head with a copy of parsed fields is the caller's own, and is chunked", async () => {
  for (const { method, target, version, fields, trailers } of await barePosts()) {
    const copy = new Fields(fields), heads = [{ fields: copy }, { fields: new Fields(copy) }];
    // With its version too, a copy of a mere head cannot be told from a spread.
    if (trailers) heads.push({ version, fields: copy });
    for (const head of heads) assertEquals(writtenWithBody({ method, target, ...head }), WITH_BODY);
  }
});

Deno.test("the errors for a request without a body say how to give it one", async () => {
  for (const head of await barePosts()) {
    const writer = new RequestWriter(), advice = 'the field "Transfer-Encoding: chunked"';
    writer.head(head);
    assertThrows(() => writer.data(bytesOf("hi")), TypeError, `its length, or ${advice}`);
    assertThrows(() => writer.end({ Sum: "7" }), TypeError, `without one; give head() ${advice}`);
    head.fields.append("Transfer-Encoding", "chunked");
    assertEquals(writtenWithBody(head), WITH_BODY);
  }
});

Deno.test("the error for trailers names what stands in their way", () => {
  for (
    const [head, advice] of [
      [{ status: 200, fields: { "Content-Length": "0" } }, "nor a Content-Length"],
      [{ status: 200, fields: { "Transfer-Encoding": "gzip" } }, "with chunked"],
      [{ status: 204 }, "can have none"],
    ]
  ) {
    const writer = new ResponseWriter();
    writer.head(head);
    assertThrows(() => writer.end({ Sum: "7" }), TypeError, advice);
  }
});

Deno.test("a parsed request whose body is replaced is chunked", () => {
  for (const body of [bytesOf("hi"), "hi", new ReadableStream()]) {
    const message = { ...parseRequest(bytesOf(`${POST}\r\n`)), body };
    assertStringIncludes(textOf(new RequestWriter().head(message)), TE);
  }
});

Deno.test("a head from nextHead() keeps a protocol other than HTTP", () => {
  const lenient = { protocols: ["RTSP", "ICY"], transcripts: true };
  for (
    const [Parser, Writer, text] of [
      [RequestParser, RequestWriter, "PLAY * RTSP/1.0\r\nCSeq: 1\r\n\r\n"],
      [RequestParser, RequestWriter, "GET / HTTP/2\r\n\r\n"],
      [ResponseParser, ResponseWriter, "RTSP/2.0 200 OK\r\nCSeq: 1\r\n\r\n"],
      [ResponseParser, ResponseWriter, "ICY 200 OK\r\n\r\n"],
    ]
  ) {
    const parser = new Parser({ lenient });
    parser.feed(bytesOf(text));
    assertEquals(textOf(new Writer({ lenient }).head({ ...parser.nextHead() })), text);
  }
});

Deno.test("a version that is a number is told from the same in a string", () => {
  const write = () => new ResponseWriter().head({ status: 200, version: 1.1 });
  assertThrows(write, RangeError, "not the number 1.1");
});
