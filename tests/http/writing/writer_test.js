import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { STRICT } from "../../../src/http/writing/dialect.ts";
import { Encoder } from "../../../src/http/writing/encoder.ts";
import { RequestWriter, ResponseWriter } from "../../../src/http/mod.ts";
import { SendBuffer } from "../../../src/http/writing/send_buffer.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";

const CLOSE = "Connection: close\r\n";

function write(writer, head, { pieces = [], trailers, ...options } = {}) {
  const parts = [writer.head(head, options), ...pieces.map((piece) => writer.data(bytesOf(piece)))];
  return [[...parts, writer.end(trailers)].map(textOf).join(""), writer.keepAlive];
}
const request = (head, how) =>
  write(new RequestWriter(), { method: "POST", target: "/", ...head }, how);
const response = (head, how) => write(new ResponseWriter(), { status: 200, ...head }, how);

Deno.test("a known length frames a body, and fields keep their case and order", () => {
  const fields = [["b", "1"], ["A", "\xe9"], ["B", ""]];
  assertEquals(response({ fields }, { length: 2, pieces: ["o", "k"] }), [
    `${OK}b: 1\r\nA: \xe9\r\nB: \r\nContent-Length: 2\r\n\r\nok`,
    true,
  ]);
});

Deno.test("an unknown length means chunks, which an empty piece does not end", () => {
  assertEquals(request({}, { pieces: ["", "x".repeat(26), "", "y"], trailers: { Sum: "7" } }), [
    `${POST}${TE}\r\n1a\r\n${"x".repeat(26)}\r\n1\r\ny\r\n0\r\nSum: 7\r\n\r\n`,
    true,
  ]);
});

Deno.test("a piece that needs no framing is not copied", () => {
  const writer = new ResponseWriter(), piece = bytesOf("ok");
  writer.head({ status: 200 }, { length: 2 });
  assertStrictEquals(writer.data(piece), piece);
});

Deno.test("a reason is the standard one, the given one, or none", () => {
  const line = (head) => response(head)[0].split("\r\n")[0];
  assertEquals(line({ status: 413 }), "HTTP/1.1 413 Content Too Large");
  assertEquals(line({ reason: "Fine by me" }), "HTTP/1.1 200 Fine by me");
  assertEquals(line({ status: 799 }), "HTTP/1.1 799 ");
});

Deno.test("a request has no body by default if its method or version has no use for one", () => {
  assertEquals(request({ method: "GET" })[0], `${GET}\r\n`);
  assertEquals(request({ method: "GET" }, { length: 0 })[0], `${GET}\r\n`);
  assertEquals(request({}, { length: 0 })[0], `${POST}Content-Length: 0\r\n\r\n`);
  assertEquals(request({ version: "1.0" }), ["POST / HTTP/1.0\r\n\r\n", false]);
  for (const head of [{ method: "GET" }, { version: "1.0" }]) {
    assertThrows(() => request(head, { pieces: ["x"] }), TypeError, "give head() its length");
  }
  const sized = request({ method: "GET" }, { length: 1, pieces: ["x"] });
  assertEquals(sized[0], `${GET}Content-Length: 1\r\n\r\nx`);
});

Deno.test("an HTTP/1.0 peer gets no chunks, trailers or interim responses", () => {
  const how = { version: "1.0", keepAlive: true, pieces: ["ok"], trailers: { Sum: "7" } };
  for (const fields of [{}, { "Transfer-Encoding": "chunked" }]) {
    assertEquals(response({ fields }, how), [`${OK}${CLOSE}\r\nok`, false]);
  }
  assertEquals(response({ status: 103 }, { version: "1.0" }), ["", true]);
  assertThrows(() => response({ status: 101 }, how), TypeError, "HTTP/1.0");
  const zipped = { fields: { "Transfer-Encoding": "gzip, chunked" } };
  assertThrows(() => response(zipped, how), TypeError, "HTTP/1.0");
});

Deno.test("an HTTP/0.9 peer gets the body alone", () => {
  assertEquals(response({}, { version: "0.9", length: 2, pieces: ["ok"] }), ["ok", false]);
});

Deno.test("Connection is added only when the peer would assume otherwise", () => {
  const sized = `${OK}Content-Length: 0\r\n`;
  const old = { length: 0, version: "1.0" };
  assertEquals(response({}, { length: 0, keepAlive: false }), [`${sized}${CLOSE}\r\n`, false]);
  assertEquals(response({}, old), [`${sized}${CLOSE}\r\n`, false]);
  assertEquals(response({}, { ...old, keepAlive: true }), [
    `${sized}Connection: keep-alive\r\n\r\n`,
    true,
  ]);
  assertEquals(response({ fields: { connection: "x, Close" } }, { length: 0, keepAlive: true }), [
    `${OK}connection: x, Close\r\nContent-Length: 0\r\n\r\n`,
    false,
  ]);
});

Deno.test("the answer to HEAD describes a body and does not send it", () => {
  const how = { method: "HEAD", pieces: ["ok"] };
  assertEquals(response({}, { ...how, length: 2 })[0], `${OK}Content-Length: 2\r\n\r\n`);
  assertEquals(response({}, how), [`${OK}\r\n`, true]);
  const fields = { "Content-Length": "40" };
  assertEquals(response({ fields }, { ...how, length: 0 })[0], `${OK}Content-Length: 40\r\n\r\n`);
});

Deno.test("1xx, 204, 304 and a tunnel have no body, and only 304 keeps its length", () => {
  const fields = { "Content-Length": "40" };
  for (
    const [status, method, rest, keepAlive] of [
      [100, "GET", "Continue\r\n", true],
      [101, "GET", "Switching Protocols\r\n", false],
      [204, "GET", "No Content\r\n", true],
      [304, "GET", "Not Modified\r\nContent-Length: 40\r\n", true],
      [200, "CONNECT", "OK\r\n", false],
    ]
  ) {
    const head = { status, fields };
    assertEquals(response(head, { method }), [`HTTP/1.1 ${status} ${rest}\r\n`, keepAlive]);
    assertThrows(() => response(head, { method, pieces: ["x"] }), TypeError, "cannot have a body");
    assertThrows(() => response(head, { method, length: 1 }), TypeError, "cannot have a body");
  }
});

Deno.test("the caller's own framing is respected", () => {
  const how = { pieces: ["ok"] };
  const coded = (codings) => ({ fields: { "Transfer-Encoding": codings } });
  const sized = response({ fields: { "content-length": " 2" } }, how);
  assertEquals(sized[0], `${OK}content-length:  2\r\n\r\nok`);
  assertEquals(
    request(coded("gzip, chunked"), { ...how, length: 2 })[0],
    `${POST}Transfer-Encoding: gzip, chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n`,
  );
  assertEquals(response(coded("gzip"), how), [
    `${OK}Transfer-Encoding: gzip\r\n${CLOSE}\r\nok`,
    false,
  ]);
});

Deno.test("framing that a reader would refuse or misread is refused", () => {
  const length = (value) => ["Content-Length", value];
  const coding = (value) => ["Transfer-Encoding", value];
  for (
    const fields of [
      ...["", "+1", "0x1", "1, 1", "1e3", "9007199254740992"].map((value) => [length(value)]),
      ...["", "a b", "gzip", "chunked, gzip", "chunked, chunked"].map((value) => [coding(value)]),
      [length("1"), length("1")],
      [length("1"), coding("chunked")],
      [coding("chunked"), coding("chunked")],
      [coding("chunked"), coding("gzip")],
    ]
  ) assertThrows(() => request({ fields }), TypeError, "", JSON.stringify(fields));
});

Deno.test("a body that disagrees with its length is refused", () => {
  const fields = { "Content-Length": "3" };
  assertThrows(() => response({ fields }, { length: 2 }), RangeError, "is 3");
  assertThrows(() => response({ fields }, { pieces: ["ab", "cd"] }), RangeError, "longer");
  assertThrows(() => response({ fields }, { pieces: ["ab"] }), RangeError, "2 of its 3");
});

Deno.test("trailers need chunks, and cannot frame", () => {
  assertThrows(() => response({}, { length: 0, trailers: { A: "b" } }), TypeError, "chunked");
  assertThrows(() => response({}, { trailers: { "Content-Length": "1" } }), TypeError, "trailer");
});

Deno.test("the error for a value names its field and does not show the value", () => {
  const { message } = assertThrows(() => response({ fields: { Key: "secret\n" } }), TypeError);
  assertEquals(message, 'Cannot write the value of "Key": at index 6 it has LF');
});

Deno.test("a writer goes on after a refusal, an interim response and a whole message", () => {
  const writer = new ResponseWriter();
  assertThrows(() => writer.head({ status: 200, fields: { A: "\r\n" } }), TypeError);
  assertEquals(textOf(writer.head({ status: 100 })), "HTTP/1.1 100 Continue\r\n\r\n");
  const first = writer.head({ status: 200 });
  assertThrows(() => writer.end({ "": "x" }), TypeError);
  assertEquals(textOf(writer.end()), "0\r\n\r\n");
  assertEquals(write(writer, { status: 204 })[0], "HTTP/1.1 204 No Content\r\n\r\n");
  assertEquals(textOf(first), `${OK}${TE}\r\n`);
});

Deno.test("misuse of a writer throws", () => {
  const writer = new ResponseWriter();
  assertThrows(() => writer.data(bytesOf("x")), TypeError, "head()");
  assertThrows(() => writer.end(), TypeError, "head()");
  for (const status of [99, 1000, 200.5, NaN]) assertThrows(() => response({ status }), RangeError);
  assertThrows(() => response({ status: "200" }), TypeError);
  assertThrows(() => response({ version: "2.0" }), RangeError);
  assertThrows(() => response({}, { length: -1 }), RangeError);
  assertThrows(() => response({}, { lenght: 1 }), TypeError, "lenght");
  assertThrows(() => response({}, { version: 1 }), TypeError, "version");
  assertThrows(() => request({ target: undefined }), TypeError, "target");
  writer.head({ status: 200 });
  assertThrows(() => writer.head({ status: 200 }), TypeError, "end()");
  assertThrows(() => writer.data("x"), TypeError, "Uint8Array");
});

Deno.test("the encoder gathers messages in one buffer, and a refusal leaves it as it was", () => {
  const encoder = new Encoder(STRICT), out = new SendBuffer(), { bytes } = out;
  encoder.responseHead(out, { status: 200 }, { length: 2 });
  encoder.data(out, bytesOf("ok"));
  encoder.end(out);
  assertThrows(() => encoder.responseHead(out, { status: 200, reason: "\n" }, {}), TypeError);
  assertStrictEquals(out.bytes, bytes);
  const long = "x".repeat(200_000);
  encoder.responseHead(out, { status: 200, fields: { A: long } }, {});
  assertEquals(textOf(out.take()), `${OK}Content-Length: 2\r\n\r\nok${OK}A: ${long}\r\n${TE}\r\n`);
  assert(out.bytes.length < long.length);
});

/** A copy of `object` in which reading `key` first makes another writer write a head. */
function meddling(object, key) {
  const value = object[key];
  const get = () => (new RequestWriter().head({ method: "GET", target: "/other" }), value);
  return Object.defineProperty({ ...object }, key, { get, enumerable: true });
}

Deno.test("a getter that uses another writer disturbs neither", () => {
  const fields = { A: "b" }, shared = { version: "1.1", protocol: "HTTP", fields };
  for (
    const [Writer, head, options] of [
      [RequestWriter, { method: "PUT", target: "/", ...shared }, {}],
      [ResponseWriter, { status: 200, reason: "Fine", ...shared }, {
        method: "GET",
        version: "1.1",
      }],
    ]
  ) {
    Object.assign(options, { length: 0, keepAlive: false });
    const written = (head, options) => textOf(new Writer().head(head, options));
    const expected = written(head, options);
    for (const key in head) assertEquals(written(meddling(head, key), options), expected, key);
    for (const key in options) assertEquals(written(head, meddling(options, key)), expected, key);
    assertEquals(written({ ...head, fields: meddling(fields, "A") }, options), expected);
  }
  assertEquals(request({}, { trailers: meddling(fields, "A") }), request({}, { trailers: fields }));
});

Deno.test("every result may be transferred, an empty one too", () => {
  for (const options of [{}, {}, { method: "HEAD" }, { method: "HEAD" }]) {
    const writer = new ResponseWriter();
    const parts = [writer.head({ status: 200 }, options)];
    parts.push(writer.data(new Uint8Array(0)), writer.data(bytesOf("ok")), writer.end());
    const transfer = parts.map((part) => part.buffer);
    assertEquals(new Set(transfer).size, parts.length);
    assert(textOf(structuredClone(parts, { transfer })[0]).startsWith(OK));
  }
});
