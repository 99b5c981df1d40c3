// What a parser has read, a writer writes as it came.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import {
  parseRequest,
  parseResponse,
  readRequests,
  RequestParser,
  RequestWriter,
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
