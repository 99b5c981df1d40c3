import {
  assertParsed,
  assertRefused,
  GET,
  OK,
  POST,
  requests,
  responses,
  TE,
} from "../../support/http.js";

const LENIENT = { lenient: true };
const CHUNKS = "2\r\nok\r\n0\r\n\r\n";
const length = (value) => `Content-Length: ${value}\r\n`;
const codings = (value) => `Transfer-Encoding: ${value}\r\n`;

Deno.test("a request without a length has no body, and a response runs to the end", () => {
  assertParsed(requests(`${POST}\r\n${GET}\r\n`), { body: "", messages: 2 });
  assertParsed(responses(`${OK}\r\n${OK}`), { heads: [""], body: OK, messages: 1 });
});

Deno.test("framing fields are known in any case, and only by their whole name", () => {
  assertParsed(requests(`${POST}cONTENT-lENGTH: 002\r\n\r\nok`), { body: "ok" });
  assertParsed(requests(`${POST}TRANSFER-ENCODING: ChunkeD\r\n\r\n${CHUNKS}`), { body: "ok" });
  const lookalikes = "Content_Length: 2\r\nContent-Lengths: 2\r\nContent-Lengt: 2\r\n";
  assertParsed(requests(`${POST}${lookalikes}\r\n`), { heads: ["keepAlive"] });
});

Deno.test("a length is digits and nothing else", () => {
  for (const value of ["+2", "-2", "0x2", "2.0", "2 2", "", "2,", ",2", "2,,2", "2;", "\xb2"]) {
    const input = `${POST}${length(value)}\r\nok`;
    assertRefused(requests(input, LENIENT), { code: "bad-content-length", status: 400 });
    assertRefused(requests(input), { code: "bad-content-length" });
  }
});

Deno.test("differing lengths are refused with no switch on offer", () => {
  for (const fields of [length(2) + length(3), length("2, 3"), length("2, 2") + length(0)]) {
    assertRefused(requests(`${POST}${fields}\r\n`, LENIENT), { code: "bad-content-length" });
  }
  assertRefused(requests(`${POST}${length("2, 2, 3")}\r\n`), { offset: 39 });
});

Deno.test("a list of one length needs repeatedLength", () => {
  const input = `${POST}${length("2 , 02")}\r\nok`;
  assertRefused(requests(input), { lenient: "repeatedLength" });
  assertParsed(requests(input, LENIENT), { body: "ok" });
});

Deno.test("a length never overflows", () => {
  const largest = responses(`${OK}${length(2 ** 53 - 1)}\r\n`, { methods: ["HEAD"] });
  assertParsed(largest, { heads: ["length=9007199254740991 keepAlive"] });
  for (const value of ["9007199254740992", "18446744073709551618"]) {
    assertRefused(requests(`${POST}${length(value)}\r\n`), { status: 413, limit: undefined });
    assertRefused(responses(`${OK}${length(value)}\r\n`, { methods: ["HEAD"] }), { status: 502 });
  }
  assertRefused(requests(`${POST}${TE}\r\n10000000000000002\r\nok`), { code: "chunk-limit" });
});

Deno.test("a request may never have both a length and a coding", () => {
  for (const fields of [length(2) + TE, TE + length(2), length(0) + codings("gzip")]) {
    assertRefused(requests(`${POST}${fields}\r\n`, LENIENT), { code: "conflicting-framing" });
  }
});

Deno.test("a request's codings must end in exactly one chunked", () => {
  for (const fields of [codings('a;b="c,d" , ,chunked,'), codings("gzip") + TE]) {
    assertParsed(requests(`${POST}${fields}\r\n${CHUNKS}`), { body: "ok" });
  }
  const bad = ["gzip", "", "identity", "chunked, gzip", "xchunked", "chunkedx", "chunked;q=1"];
  for (const value of [...bad, '"chunked"', "chunked chunked", "\x0bchunked", 'a;b=",chunked']) {
    const result = requests(`${POST}${codings(value)}\r\n${CHUNKS}`, LENIENT);
    assertRefused(result, { code: "bad-transfer-encoding", status: 400 });
  }
  assertRefused(requests(`${POST}${TE}${codings("gzip")}\r\n`), { code: "bad-transfer-encoding" });
  for (const fields of [TE + TE, codings("chunked, gzip, chunked")]) {
    assertRefused(requests(`${POST}${fields}\r\n`, LENIENT), { code: "conflicting-framing" });
  }
});

Deno.test("a response whose last coding is not chunked runs to the end", () => {
  for (const value of ["gzip", "chunked, gzip"]) {
    assertParsed(responses(`${OK}${codings(value)}\r\n${CHUNKS}`), { heads: [""], body: CHUNKS });
  }
});

Deno.test("with conflictingFraming, the coding wins and the connection ends", () => {
  assertRefused(responses(`${OK}${TE}${TE}\r\n`), { lenient: "conflictingFraming" });
  for (const fields of [TE + TE, codings("chunked, chunked"), TE + length(99)]) {
    assertParsed(responses(`${OK}${fields}\r\n${CHUNKS}`, LENIENT), {
      heads: ["chunked"],
      body: "ok",
    });
  }
  assertParsed(responses(`${OK}${length(1)}${codings("gzip")}\r\nall`, LENIENT), { body: "all" });
});

Deno.test("HTTP/1.0 has no transfer codings", () => {
  const code = "bad-transfer-encoding";
  assertRefused(requests(`POST / HTTP/1.0\r\n${TE}\r\n`, LENIENT), { code, offset: 17 });
  const response = responses(`HTTP/1.0 200 OK\r\n${TE}\r\n`, LENIENT);
  assertRefused(response, { code, offset: 17, lenient: "chunkedInHttp10" });
});

Deno.test("framing is read through folds", () => {
  assertParsed(responses(`${OK}Content-Length:\r\n 2\r\n\r\nok`), { body: "ok" });
  assertParsed(responses(`${OK}${codings("gzip,\r\n chunked")}\r\n${CHUNKS}`), { body: "ok" });
});

Deno.test("trailers do not frame anything", () => {
  const input = `${POST}${TE}\r\n0\r\n${length(5)}Connection: close\r\n\r\n${GET}\r\n`;
  assertParsed(requests(input), {
    trailers: ["Content-Length=5", "Connection=close"],
    messages: 2,
  });
});

Deno.test("1xx, 204 and 304 end with their heads", () => {
  const input = [103, 204, 304].map((status) => `HTTP/1.1 ${status} X\r\n${TE}\r\n`).join("");
  assertParsed(responses(input), { heads: ["keepAlive interim", "keepAlive", "keepAlive"] });
});

Deno.test("expected methods are used up in order", () => {
  const head = `${OK}${length(2)}\r\n`;
  const input = `${head}ok${head}${head}ok`;
  assertParsed(responses(input, { methods: ["GET", "HEAD"] }), { body: "okok", messages: 3 });
});

Deno.test("after a 101 or a 2xx to CONNECT, the rest is unread", () => {
  assertParsed(responses(`HTTP/1.1 101 Go\r\nUpgrade: ws\r\n\r\n\x81\x02hi${OK}`), {
    heads: ["upgrade"],
    unread: `\x81\x02hi${OK}`,
  });
  const tunnel = `${OK}${length("junk")}${TE}\r\n\x16\x03`;
  assertParsed(responses(tunnel, { methods: ["CONNECT"] }), { messages: 1, unread: "\x16\x03" });
  const denial = `HTTP/1.1 407 No\r\n${length(2)}\r\nno`;
  assertParsed(responses(denial, { methods: ["CONNECT"] }), { body: "no", unread: "" });
});

Deno.test("keep-alive, upgrade and expectation follow the version and whole list elements", () => {
  const cases = [
    ["1.1", "Connection: close", ""],
    ["1.1", "Connection: TE,\tCLOSE , x", ""],
    ["1.1", "Connection: keep-alive\r\nConnection: close", ""],
    ["1.1", "Connection: closed, enclose, close x", "keepAlive"],
    ["1.1", 'Connection: "odd, close', ""],
    ["1.0", "A: b", ""],
    ["1.0", "Connection: Keep-Alive", "keepAlive"],
    ["1.1", "Upgrade: ws", "keepAlive"],
    ["1.1", "Connection: upgrade", "keepAlive"],
    ["1.1", "Upgrade: ws\r\nConnection: keep-alive, Upgrade", "keepAlive upgrade"],
    ["1.0", "Upgrade: ws\r\nConnection: upgrade", ""],
    ["1.1", "Expect: 100-Continue", "keepAlive expectsContinue"],
    ["1.1", "Expect: a=b, 100-continue", "keepAlive expectsContinue"],
    ["1.1", 'Expect: a=",100-continue,", 100-continued', "keepAlive"],
    ["1.0", "Expect: 100-continue", ""],
  ];
  for (const [version, fields, head] of cases) {
    assertParsed(requests(`GET / HTTP/${version}\r\n${fields}\r\n\r\n`), { heads: [head] });
  }
  assertParsed(requests("CONNECT h:1 HTTP/1.1\r\n\r\nCONNECTS / HTTP/1.1\r\n\r\n"), {
    heads: ["keepAlive upgrade", "keepAlive"],
  });
});

Deno.test("in RTSP no length means no body, and connections persist", () => {
  const options = { lenient: { protocols: ["RTSP"] } };
  for (const version of ["1.0", "2.0"]) {
    const head = `RTSP/${version} 200 OK\r\nCSeq: 1\r\n`;
    const input = `${head}\r\n${head}Content-Length: 2\r\n\r\nok${head}Connection: close\r\n\r\n`;
    assertParsed(responses(input, options), {
      heads: ["keepAlive", "length=2 keepAlive", ""],
      body: "ok",
      messages: 3,
    });
    assertParsed(requests(`PLAY * RTSP/${version}\r\n\r\n`, options), { heads: ["keepAlive"] });
  }
  assertParsed(responses(`RTSP/1.0 200 OK\r\n\r\n${OK}\r\nok`, options), { body: "ok" });
});
