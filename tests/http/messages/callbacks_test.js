import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  CallbackParser,
  ParseError,
  RequestParser,
  ResponseParser,
} from "../../../src/http/mod.ts";
import { bytesOf, textOf } from "../../support/cuts.js";
import { GET, OK, POST, TE } from "../../support/http.js";

/** Executes `text` cut in two at every place, and expects the same events and unused bytes. */
function assertEvents(Parser, text, events, unused = "") {
  for (let cut = 0; cut <= text.length; cut++) {
    let seen = "", rest = "";
    const adapter = new CallbackParser(new Parser(), {
      onStartLine: (parser) => seen += `<${parser.method?.() ?? parser.status}>`,
      onField: (name, value) => seen += `<${name}=${value}>`,
      onHeadEnd: (parser) => seen += `<head ${parser.keepAlive}>`,
      onChunk: (size) => seen += `<${size}>`,
      onData: (bytes) => seen += textOf(bytes),
      onTrailer: (name, value) => seen += `<trailer ${name}=${value}>`,
      onMessageEnd: () => seen += "<end>",
    });
    for (const chunk of [text.slice(0, cut), text.slice(cut)].map(bytesOf)) {
      rest += textOf(chunk.subarray(adapter.execute(chunk)));
      chunk.fill(0x21);
    }
    adapter.end();
    assertEquals([seen, rest, adapter.upgrade], [events, unused, unused !== ""]);
  }
}

Deno.test("each token has its callback, however the input is cut", () => {
  assertEvents(
    RequestParser,
    `${POST}${TE}\r\n2\r\nok\r\n0\r\nA: b\r\n\r\n${GET}\r\n`,
    "<POST><Transfer-Encoding=chunked><head true><2>ok<0><trailer A=b><end><GET><head true><end>",
  );
});

Deno.test("finish() ends a body that runs to the end of the input", () => {
  assertEvents(ResponseParser, `${OK}\r\nall`, "<200><head false>all<end>");
});

Deno.test("the count of used bytes stops where HTTP does", () => {
  assertEvents(ResponseParser, "HTTP/1.1 101\r\n\r\n\x81\0", "<101><head false><end>", "\x81\0");
  const connect = "CONNECT h:1 HTTP/1.1\r\n\r\n";
  assertEvents(RequestParser, `${connect}\x16\x03`, "<CONNECT><head true><end>", "\x16\x03");
});

Deno.test("an upgrade is declined by resetting and executing the rest", () => {
  const methods = [];
  const onStartLine = (parser) => methods.push(parser.method());
  const adapter = new CallbackParser(new RequestParser(), { onStartLine });
  const chunk = bytesOf(`${GET}Connection: upgrade\r\nUpgrade: h2c\r\n\r\n${POST}\r\n`);
  const rest = chunk.subarray(adapter.execute(chunk));
  adapter.reset();
  assertEquals([adapter.execute(rest), methods], [rest.length, ["GET", "POST"]]);
});

Deno.test("bad input and a throwing callback fail the adapter until it is reset", () => {
  const adapter = new CallbackParser(new RequestParser(), { onField: () => adapter.end() });
  const error = assertThrows(() => adapter.execute(bytesOf(`${GET}A: b\r\n\r\n`)), TypeError);
  assertStrictEquals(assertThrows(() => adapter.execute(bytesOf(GET))), error);
  adapter.reset();
  assertEquals(adapter.execute(bytesOf(GET)), GET.length);
  assertThrows(() => adapter.end(), ParseError, "cut short");
});

Deno.test("a misspelt callback or a wrong parser is refused", () => {
  assertThrows(() => new CallbackParser(new RequestParser(), { onBody() {} }), TypeError, "onData");
  assertThrows(() => new CallbackParser(new RequestParser(), { onData: 1 }), TypeError, "function");
  assertThrows(() => new CallbackParser("request", {}), TypeError, "RequestParser");
});

Deno.test("callbacks may have members of their own, but no name that is nearly a callback's", () => {
  class Collector {
    headers = [];
    online = true;
    once() {}
    onField(name) {
      this.headers.push(name);
    }
  }
  const collector = new Collector();
  new CallbackParser(new RequestParser(), collector).execute(
    bytesOf("GET / HTTP/1.1\r\nA: b\r\n\r\n"),
  );
  assertEquals(collector.headers, ["A"]);
  class Misspelt extends Collector {
    onHeader() {}
  }
  for (const callbacks of [new Misspelt(), { onHeader() {} }, { onfield() {} }]) {
    assertThrows(() => new CallbackParser(new RequestParser(), callbacks), TypeError, 'has no "on');
  }
});
