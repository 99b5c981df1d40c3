import { assertEquals, assertThrows } from "@std/assert";
import { CallbackParser, ResponseParser } from "../../../src/http/mod.ts";
import { bytesOf, textOf, traceEveryCut } from "../../support/cuts.js";
import { OK, readHttp, TE } from "../../support/http.js";

const NEXT = `${OK}${TE}\r\n2\r\nok\r\n0\r\n\r\n`;

Deno.test("skipBody() gives what expect(HEAD) would have", () => {
  const heads = [
    ...["Content-Length: 5\r\n", TE, "", "Connection: close\r\n"].map((fields) => OK + fields),
    `${OK}Transfer-Encoding: gzip\r\n`,
    "HTTP/1.0 200 OK\r\n",
    "HTTP/1.1 304 Same\r\n",
  ];
  for (const head of heads) {
    const expecting = () => {
      const parser = new ResponseParser();
      parser.expect("HEAD");
      return parser;
    };
    const skipping = (token, parser) => {
      if (token === "head-end" && parser.offset === head.length) parser.skipBody();
      return readHttp(token, parser);
    };
    const input = `${head}\r\n${NEXT}`, expected = traceEveryCut(expecting, input, readHttp);
    assertEquals(expected.error, undefined);
    assertEquals(traceEveryCut(() => new ResponseParser(), input, skipping), expected);
  }
});

Deno.test("skipBody() works after nextHead() and in a callback", () => {
  const bytes = bytesOf(`${OK}Content-Length: 5\r\n\r\n${NEXT}`), parser = new ResponseParser();
  parser.feed(bytes);
  parser.nextHead();
  parser.skipBody();
  assertEquals([parser.remaining, parser.contentLength, parser.next()], [0, 5, "message-end"]);

  let body = "";
  new CallbackParser(new ResponseParser(), {
    onHeadEnd: (response) => response.chunked || response.skipBody(),
    onData: (data) => body += textOf(data),
  }).execute(bytes);
  assertEquals(body, "ok");
});

Deno.test("skipBody() leaves a tunnel a tunnel, and is refused on any other token", () => {
  const parser = new ResponseParser();
  parser.feed(bytesOf(`${NEXT}HTTP/1.1 101 Up\r\n\r\n${OK}`));
  for (let token; (token = parser.next());) {
    if (token !== "head-end") assertThrows(() => parser.skipBody(), TypeError, '"head-end"');
    else if (parser.upgrade) parser.skipBody();
  }
  assertEquals(textOf(parser.unread()), OK);
});
