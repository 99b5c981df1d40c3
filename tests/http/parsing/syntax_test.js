import { assertEquals, assertStringIncludes } from "@std/assert";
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

Deno.test("each token has its offset in the stream", () => {
  const input = `\r\n${POST}${TE}\r\n5;a=1\r\nhello\r\n0\r\nSum: 9\r\n\r\n${GET}\r\n`;
  assertParsed(requests(input), {
    lines: [
      "2 start-line POST / HTTP/1.1",
      "19 field Transfer-Encoding=chunked",
      "47 head-end chunked keepAlive",
      "49 chunk 5;a=1",
      "56 data hello",
      "63 chunk 0",
      "66 trailer Sum=9",
      "76 message-end",
      "76 start-line GET / HTTP/1.1",
      "92 head-end keepAlive",
      "94 message-end",
    ],
  });
});

Deno.test("no input, or blank lines alone, is no message and no error", () => {
  for (const input of ["", "\r\n\r\n"]) {
    assertParsed(requests(input), { lines: [] });
    assertParsed(responses(input), { lines: [] });
  }
});

Deno.test("values are trimmed of spaces and tabs, and of nothing else", () => {
  assertParsed(requests(`${GET}A:\r\nB: \t \r\nC:x\r\nD: \t x \t y \t\r\nE: \xa0x\x85\r\n\r\n`), {
    fields: ["A=", "B=", "C=x", "D=x \t y", "E=\xa0x\x85"],
  });
});

Deno.test("folds are dropped at the edges of a value and become one space each inside", () => {
  const fields = "A:\r\n x\r\nB: x\r\n \r\nC: x \r\n \t y\xa0\r\n z\r\nD: x\r\n \r\n y\r\n\r\n";
  const expected = { fields: ["A=x", "B=x", "C=x y\xa0 z", "D=x  y"] };
  assertParsed(responses(OK + fields), expected);
  assertRefused(requests(GET + fields), { offset: 20, lenient: "foldedFields", status: 400 });
  assertParsed(requests(GET + fields, { lenient: { foldedFields: true } }), expected);
});

Deno.test("controlBytes lets in every control byte but NUL, CR and LF", () => {
  for (const byte of ["\x01", "\x0b", "\x1b", "\x7f"]) {
    const input = `${GET}A: x${byte}\r\n\r\n`;
    assertRefused(requests(input), { offset: 20, lenient: "controlBytes" });
    assertParsed(requests(input, { lenient: { controlBytes: true } }), { fields: [`A=x${byte}`] });
  }
  assertRefused(requests(`${GET}A: x\0\r\n\r\n`, LENIENT), { code: "bad-field", offset: 20 });
  assertRefused(responses(`${OK}A: x\ry\r\n\r\n`, LENIENT), { code: "bad-field", offset: 22 });
  assertRefused(responses(`${OK}junk\0\r\n\r\n`, LENIENT), { code: "bad-field", offset: 21 });
});

Deno.test("no switch lets a request have a line that is not quite a field", () => {
  for (
    const [line, at] of [["Host : h", 4], [" Host: h", 0], [": h", 0], ["Host", 4], ["H@: h", 1]]
  ) {
    assertRefused(requests(`${GET}${line}\r\n\r\n`, LENIENT), {
      code: "bad-field",
      offset: 16 + at,
    });
  }
});

Deno.test("junkLines skips every kind of line that is no field", () => {
  const input = `${OK} lead\r\nword\r\ntwo words: x\r\n: x\r\nword \r\nA: 1\r\n\r\n`;
  assertParsed(responses(input, { lenient: { junkLines: true } }), { fields: ["A=1"] });
  assertRefused(responses(`${OK}two words\r\n\r\n`), { offset: 20, lenient: "junkLines" });
});

Deno.test("a bad start line is refused at its first bad byte", () => {
  const lines = [
    [" GET / HTTP/1.1", 0],
    ["GET  / HTTP/1.1", 4],
    ["GET\t/ HTTP/1.1", 3],
    [
      "GET /\x7f HTTP/1.1",
      5,
    ],
    ["GET / HTTP/1.11", 14],
    ["GET / HTTP/1", 12],
    ["GET / HTTP/1.1 ", 14],
    ["PUT /", 5],
  ];
  for (const [line, offset] of lines) {
    assertRefused(requests(`${line}\r\n\r\n`, LENIENT), { code: "bad-start-line", offset });
  }
  for (const [line, offset] of [["20 OK", 11], ["2000", 12], ["200 \0", 13], [" 200", 9]]) {
    assertRefused(responses(`HTTP/1.1 ${line}\r\n\r\n`, LENIENT), { offset, status: 502 });
  }
});

Deno.test("any three digits are a status, and any minor version is understood", () => {
  assertParsed(responses("HTTP/1.9 799 \xe9 \r\nContent-Length: 0\r\n\r\nHTTP/1.0 007 \r\n\r\n"), {
    startLines: ["HTTP/1.9 799 \xe9 ", "HTTP/1.0 7 "],
    heads: ["length=0 keepAlive", ""],
  });
  assertRefused(requests("GET / HTTP/4.0\r\n\r\n"), { code: "unsupported-version", status: 505 });
});

Deno.test("transcripts takes HTTP/2 and HTTP/3 as text, and true does not include it", () => {
  const refusal = { code: "unsupported-version", status: 505, lenient: "transcripts" };
  for (const line of ["GET / HTTP/2", "GET / HTTP/3.0"]) {
    assertRefused(requests(`${line}\r\n\r\n`, LENIENT), refusal);
    assertParsed(requests(`${line}\r\n\r\n`, { lenient: { transcripts: true } }), { messages: 1 });
  }
});

Deno.test("http09 takes a bare GET as a whole request, and true does not include it", () => {
  assertRefused(requests("GET /a\r\n", LENIENT), { offset: 6, lenient: "http09" });
  assertParsed(requests("GET /a\r\n", { lenient: { http09: true } }), {
    lines: ["0 start-line GET /a HTTP/0.9", "8 head-end", "8 message-end"],
  });
});

Deno.test("protocols applies to requests too", () => {
  const options = { lenient: { protocols: ["RTSP", "HTTPS"] } };
  assertParsed(requests("PLAY * RTSP/2.0\r\n\r\nGET / HTTPS/1.1\r\n\r\n", options), {
    startLines: ["PLAY * RTSP/2.0", "GET / HTTPS/1.1"],
  });
  assertRefused(requests("PLAY * SIP/2.0\r\n\r\n", options), { offset: 7, lenient: "protocols" });
});

Deno.test("TLS, HTTP/2 and byte-order marks are named", () => {
  const starts = [
    ["\x16\x03\x01\x02\x00", "TLS handshake"],
    [`\xef\xbb\xbf${GET}`, "byte-order mark"],
    ["\xff\xfeG\0", "byte-order mark"],
  ];
  for (const [input, name] of starts) {
    assertStringIncludes(requests(input).error.message, name);
    assertStringIncludes(responses(input).error.message, name);
  }
  assertStringIncludes(
    requests("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n").error.message,
    "HTTP/2 preface",
  );
});

Deno.test("a message says what was found, what was expected and the way out", () => {
  assertEquals(
    requests("GET / HTTP/1.1\n").error.message,
    "Bad start line at offset 14: found LF, expected CR. Set lenient.bareLf to accept it.",
  );
  assertEquals(
    requests(`${POST}${TE}\r\n\x1b`).error.message,
    "Bad chunk at offset 47: found byte 0x1B, expected a hex digit.",
  );
});

Deno.test("a head without its blank line is told so", () => {
  assertStringIncludes(requests(`${GET}Host: h\r\n`).error.message, "the blank line");
});

Deno.test("chunk extensions are read by the grammar", () => {
  const chunk = '0002 ; a ;b = c;d="e;\\"f\\\\"\r\nok\r\n';
  assertParsed(requests(`${POST}${TE}\r\n${chunk}0;last\r\n\r\n`), {
    chunks: ['2;a=;b=c;d=e;"f\\', "0;last="],
    body: "ok",
  });
});

Deno.test("no switch loosens a chunk's lines beyond padding", () => {
  const bodies = [
    ["2\nok", 1],
    ["2;a\nok", 3],
    ['2;a="\n"', 5],
    ["2\r\nok\n", 5],
    ["2\r\nokay", 5],
    [
      "\r\n",
      0,
    ],
    ["0x2\r\n", 1],
    ["-2\r\n", 0],
    [" 2\r\n", 0],
    ["2;\r\n", 2],
    ["2 2\r\n", 2],
    ["2\rok", 2],
  ];
  for (const [body, at] of bodies) {
    assertRefused(requests(`${POST}${TE}\r\n${body}`, LENIENT), {
      code: "bad-chunk",
      offset: 47 + at,
    });
  }
});

Deno.test("input that stops anywhere inside a message is cut short there", () => {
  for (const rest of [`${TE}\r\n1;a\r\nx\r\n0\r\nA: b\r\n\r\n`, "Content-Length: 2\r\n\r\nok"]) {
    const message = POST + rest;
    for (let length = 1; length < message.length; length++) {
      assertRefused(requests(message.slice(0, length)), { code: "cut-short", offset: length });
    }
  }
});

Deno.test("where a line may fold, the input's end completes no field", () => {
  const chunked = `${OK}Transfer-Encoding: chunked\r\n\r\n0\r\n`;
  for (
    const [read, before, options] of [[responses, OK], [responses, chunked], [requests, GET, {
      lenient: true,
    }]]
  ) {
    const input = `${before}A: 1\r\nB: 12\r\n`, result = read(input, options);
    assertRefused(result, { code: "cut-short", offset: input.length });
    assertEquals([...result.fields, ...result.trailers].at(-1), "A=1");
  }
  assertEquals(requests(`${GET}B: 12\r\n`).fields, ["B=12"]);
});
