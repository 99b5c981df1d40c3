import { assertEquals, assertThrows } from "@std/assert";
import { ParseError, ScgiParser, SessionParser } from "../../src/gateway/mod.ts";
import { RequestParser } from "../../src/http/mod.ts";
import { bytesOf, trace } from "../support/cuts.js";
import { Random } from "../support/random.js";
import { fed, read, run, session } from "./support.js";

const coded = (coding, ...others) => session("HTTP_TRANSFER_ENCODING", coding, ...others);
const HEAD = coded("chunked");
const OK = "2\r\nok\r\n0\r\n\r\n";

/** The data, with "|" for each end of a message. */
const bodiesIn = (tokens) =>
  tokens.map(([, name, data]) => ({ data, "message-end": "|" })[name] ?? "").join("");

/** The bodies under every cut, and any fault with its offset from the end of `head`. */
function dechunk(body, { head = HEAD, limits } = {}) {
  const { tokens, fault } = run(() => new SessionParser({ dechunk: true, limits }), head + body);
  return fault ? [bodiesIn(tokens), fault[0], fault[1] - head.length] : bodiesIn(tokens);
}

Deno.test("dechunk gives the content of the chunks, and the next request follows", () => {
  assertEquals(dechunk(OK), "ok|");
  assertEquals(
    dechunk('1;a="b"\r\nx\r\n00A\r\n0\r\n\r\n56789\r\n0\r\nSum: 1\r\n\r\n'),
    "x0\r\n\r\n56789|",
  );
  assertEquals(dechunk(`${OK}${session("CONTENT_LENGTH", "1")}x${HEAD}0\r\n\r\n`), "ok|x||");
});

// Which of these get a body was seen with Passenger 6.0.17.
Deno.test("a body is dechunked if chunked is its one coding, and it has no length but 0", () => {
  for (const head of [coded("Chunked  "), coded("chunked", "CONTENT_LENGTH", "0")]) {
    assertEquals(dechunk(OK, { head }), "ok|", head);
  }
  for (const coding of ["chunked", "identity"]) {
    assertEquals(dechunk(OK, { head: coded(coding, "CONTENT_LENGTH", `${OK.length}`) }), `${OK}|`);
  }
  assertEquals(bodiesIn(run(() => new SessionParser(), HEAD + OK).tokens), `${OK}|`);
});

Deno.test("dechunk refuses any other coding at once, since Passenger sends no body for it", () => {
  const codings = ["gzip, chunked", "gzip,chunked", "identity", "chunked\t", "chunked, gzip", ""];
  for (const coding of codings) {
    const parser = fed(new SessionParser({ dechunk: true }), coded(coding, "A", "b"));
    const { code, status, offset } = assertThrows(() => parser.nextHead(), ParseError);
    assertEquals([code, status, offset], ["unsupported-coding", 501, 4], coding);
  }
  const overruled = coded("gzip", "HTTP_TRANSFER_ENCODING", "chunked");
  assertEquals(dechunk(OK + session(), { head: overruled }), "ok||");
});

Deno.test("an upload that ends anywhere before its last line is cut short", () => {
  const body = "2\r\nok\r\n0\r\nA: b\r\n\r\n";
  for (let length = 0; length < body.length; length++) {
    assertEquals(dechunk(body.slice(0, length)).slice(1), ["cut-short", length]);
  }
});

Deno.test("bad chunks and trailers are refused at their first bad byte", () => {
  assertEquals(dechunk("hello"), ["", "bad-chunk", 0]);
  assertEquals(dechunk("2\nok"), ["", "bad-chunk", 1]);
  assertEquals(dechunk("2\r\nokay\r\n"), ["ok", "bad-chunk", 5]);
  assertEquals(dechunk("0\r\nno colon\r\n\r\n"), ["", "bad-field", 5]);
  assertEquals(dechunk("0\r\n\n"), ["", "bad-field", 3]);
});

Deno.test("the limits count the content, each chunk's line, and the trailers together", () => {
  const two = `1\r\nx\r\n${OK}`, limits = { head: 40 };
  assertEquals(dechunk(two, { limits: { body: 3 } }), "xok|");
  assertEquals(dechunk(two, { limits: { body: 2 } }), ["x", "body-limit", 6]);
  assertEquals(dechunk("20000000000000\r\n"), ["", "body-limit", 0]);
  assertEquals(dechunk(`${"0".repeat(37)}${OK}`, { limits }), "ok|");
  assertEquals(dechunk(`${"0".repeat(38)}${OK}`, { limits }), ["", "head-limit", 40]);
  const trailers = (last) => `0\r\n${"A: b\r\n".repeat(5)}${last}\r\n\r\n`;
  assertEquals(dechunk(trailers("A: bcd"), { limits }), "|");
  assertEquals(dechunk(trailers("A: bcde"), { limits }), ["", "head-limit", 43]);
});

Deno.test("a damaged body has the content and the verdict that RequestParser gives it", () => {
  const random = new Random(9112);
  const request = "POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n";
  function firstBody(parser, text) {
    const { tokens } = trace(parser, random.pieces(bytesOf(text), 1, 30), read);
    const end = tokens.findIndex(([, name]) => name === "message-end");
    return bodiesIn(end < 0 ? tokens : tokens.slice(0, end + 1));
  }
  for (let round = 0; round < 2000; round++) {
    const chars = [...'3;a="b"\r\nabc\r\n1\r\n\n\r\n0\r\nA: b\r\n\r\n'];
    chars.splice(
      random.int(0, chars.length),
      random.int(0, 1),
      random.text(0, 1, '01f;=" \r\n:\0'),
    );
    const body = chars.join("");
    assertEquals(
      firstBody(new SessionParser({ dechunk: true }), HEAD + body),
      firstBody(new RequestParser(), request + body),
      JSON.stringify(body),
    );
  }
});

Deno.test("a caller can move the rest of a chunk itself, and reset() forgets the body", () => {
  const parser = fed(new SessionParser({ dechunk: true }), `${HEAD}100\r\nx`);
  parser.nextHead();
  assertEquals([parser.next(), parser.remaining], ["data", 255]);
  parser.skipData(255);
  assertEquals(fed(parser, "\r\n1\r\ny").next(), "data");
  parser.reset();
  fed(parser, session()).nextHead();
  assertEquals(parser.next(), "message-end");
});

Deno.test("dechunk is a flag of sessions alone", () => {
  assertThrows(() => new SessionParser({ dechunk: 1 }), TypeError, "true or false");
  assertThrows(() => new ScgiParser({ dechunk: true }), TypeError, "dechunk");
});

Deno.test("a trailer with no colon is told so", () => {
  const lines = { "name": true, "a b": true, " a: b": false, "a@: b": false, "a: b\n": false };
  for (const [line, lacksColon] of Object.entries(lines)) {
    const parser = new SessionParser({ dechunk: true });
    parser.feed(bytesOf(`${HEAD}0\r\n${line}\r\n\r\n`));
    parser.nextHead();
    const { message } = assertThrows(() => parser.next(), ParseError);
    assertEquals(message.includes("expected a colon"), lacksColon, message);
  }
});
