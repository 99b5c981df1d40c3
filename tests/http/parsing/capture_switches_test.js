// The switches for reading captures: each is off unless named, and only for responses.
import { assert, assertEquals } from "@std/assert";
import { parseResponse, ResponseParser, ResponseWriter } from "../../../src/http/mod.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import {
  assertParsed,
  assertRefused,
  OK,
  POST,
  requests,
  responses,
  TE,
} from "../../support/http.js";
import { checkAdvice } from "../../support/http_properties.js";

const OLD = "HTTP/1.0 200 OK\r\n";
const CHUNKS = "\r\n2\r\nok\r\n0\r\n\r\n";
const on = (...names) => ({ lenient: Object.fromEntries(names.map((name) => [name, true])) });

const CASES = [
  ["noSpaceAfterStatus", "HTTP/1.1 200OK then\r\n\r\n", { startLines: ["HTTP/1.1 200 OK then"] }],
  ["noSpaceAfterStatus", "HTTP/1.0 404.1 No\r\n\r\n", { startLines: ["HTTP/1.0 404 .1 No"] }],
  ["chunkedInHttp10", `${OLD}Connection: keep-alive\r\n${TE}${CHUNKS}`, {
    heads: ["chunked"],
    body: "ok",
  }],
  ["bareLfInChunks", `${OK}${TE}\r\n2;a=b\nok\n0\nSum: 7\n\n`, {
    chunks: ["2;a=b", "0"],
    body: "ok",
    trailers: ["Sum=7"],
    messages: 1,
  }],
  ["bareLfInChunks", `${OK}${TE}\r\n2\r\nok\n0\r\n\r\n`, { body: "ok", messages: 1 }],
  ["emptyLength", `${OK}Content-Length: \r\n\r\nok`, { heads: [""], body: "ok" }],
  ["emptyLength", `${OK}Content-Length:\r\nContent-Length: 2\r\n\r\nok`, { heads: ["length=2"] }],
  ["emptyLength", `${OK}Content-Length: 2\r\nContent-Length:\r\n\r\nok`, { heads: ["length=2"] }],
  ["emptyLength", `${OK}${TE}Content-Length:\r\n${CHUNKS}`, { heads: ["chunked"], body: "ok" }],
];

Deno.test("each switch reads its quirk, and is named by the error without it", () => {
  for (const [name, input, expected] of CASES) {
    assertParsed(responses(input, on(name)), expected);
    for (const lenient of [false, true]) {
      assertRefused(responses(input, { lenient }), { lenient: name });
    }
  }
});

Deno.test("no switch lets a request have these quirks, or is offered for one", () => {
  const all = on(...CASES.map(([name]) => name), "bareLf", "conflictingFraming");
  for (
    const input of [
      `POST / HTTP/1.0\r\n${TE}${CHUNKS}`,
      `${POST}${TE}\r\n2\nok\r\n0\r\n\r\n`,
      `${POST}${TE}\r\n2\r\nok\n0\r\n\r\n`,
      `${POST}Content-Length:\r\n\r\n`,
    ]
  ) {
    for (const options of [{}, all]) {
      const result = requests(input, options);
      assert(result.error, input);
      assertRefused(result, {});
    }
  }
  const lastLine = `${POST}${TE}\r\n0\r\n\n`;
  assertRefused(requests(lastLine, on("bareLfInChunks")), { lenient: "bareLf" });
});

Deno.test("what is only like a quirk stays refused, and gets no switch", () => {
  const all = on(...CASES.map(([name]) => name));
  for (
    const [input, code] of [
      ["HTTP/1.1 2000 OK\r\n\r\n", "bad-start-line"],
      ["HTTP/1.1 20OK\r\n\r\n", "bad-start-line"],
      ["temp 215C\r\n", "bad-start-line"],
      [`${OLD}Transfer-Encoding: a b\r\n\r\n`, "bad-transfer-encoding"],
      [`${OK}${TE}\r\n2\rok`, "bad-chunk"],
      [`${OK}${TE}\r\n2;a="\n"\r\nok`, "bad-chunk"],
      [`${OK}${TE}\r\n\n`, "bad-chunk"],
      [`${OK}Content-Length: ,\r\n\r\n`, "bad-content-length"],
    ]
  ) {
    for (const options of [{}, all]) assertRefused(responses(input, options), { code });
  }
  assertRefused(responses(`${OK}A: b\n\r\n`, all), { lenient: "bareLf" });
});

Deno.test("a line that needs several switches names them all", () => {
  for (
    const [input, ...switches] of [
      [`${OLD}Content-Length: 2\r\n${TE}${CHUNKS}`, "conflictingFraming", "chunkedInHttp10"],
      [`${OK}${TE}Content-Length: 1, 1\r\n${CHUNKS}`, "repeatedLength", "conflictingFraming"],
      [`${OK}Content-Length:\n\r\n`, "bareLf", "emptyLength"],
      [`${OK}${TE}\r\n2 \nok`, "chunkPadding", "bareLfInChunks"],
    ]
  ) assertEquals(checkAdvice("response", bytesOf(input)), switches);
});

Deno.test("a connection is not kept after LF alone around a chunk", () => {
  const parser = new ResponseParser(on("bareLfInChunks"));
  for (const [body, keepAlive] of [[CHUNKS, true], ["\r\n2\r\nok\n0\r\n\r\n", false]]) {
    parser.feed(bytesOf(`${OK}${TE}${body}`));
    while (parser.next());
    assertEquals(parser.keepAlive, keepAlive);
  }
});

Deno.test("a writer with emptyLength leaves the field out", () => {
  const options = on("emptyLength");
  const response = parseResponse(bytesOf(`${OK}Content-Length:\r\nA: b\r\n\r\n`), options);
  assertEquals(textOf(new ResponseWriter(options).head(response)), `${OK}A: b\r\n${TE}\r\n`);
});
