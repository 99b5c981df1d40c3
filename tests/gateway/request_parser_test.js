import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  encodeSessionRequest,
  ParseError,
  ScgiParser,
  SessionParser,
} from "../../src/gateway/mod.ts";
import { textOf } from "../support/cuts.js";
import { block, fed, record, run, session } from "./support.js";

const scgi = (...strings) => `${block(strings).length}:${block(strings)},`;
const runScgi = (input, limits) => run(() => new ScgiParser({ limits }), input);
const runSession = (input, limits) => run(() => new SessionParser({ limits }), input);

const POST = `${scgi("CONTENT_LENGTH", "2", "SCGI", "1", "A", "\xe9")}ok`;
const UPLOAD = session("HTTP_TRANSFER_ENCODING", "chunked");

Deno.test("an SCGI request is its variables and its body", () => {
  assertEquals(runScgi(POST), {
    tokens: [
      [0, "head"],
      [3, "variable", ["CONTENT_LENGTH", "2"]],
      [20, "variable", ["SCGI", "1"]],
      [27, "variable", ["A", "\xe9"]],
      [31, "head-end"],
      [32, "data", "ok"],
      [34, "message-end"],
    ],
    fault: undefined,
  });
});

Deno.test("a session's body has its length, runs to the end if it was chunked, or is absent", () => {
  const { tokens, fault } = runSession(
    `${session("A", "")}${session("CONTENT_LENGTH", "1")}x${session()}${UPLOAD}rest`,
  );
  assertEquals(fault, undefined);
  const bodies = tokens.filter(([, name]) => name === "data" || name === "message-end");
  assertEquals(bodies.map(([, , data]) => data ?? "|").join(""), "|x||rest|");
});

Deno.test("a session's length may be padded or repeated, as Passenger passes it on", () => {
  for (const length of ["5 ", "5\t", " 5", "5,5", "5, 5", "5 ,05,5 "]) {
    const input = `${session("CONTENT_LENGTH", length)}hello`;
    const { tokens, fault } = runSession(input);
    assertEquals([fault, tokens[1][2][1], tokens.at(-2)[2]], [undefined, length, "hello"]);
    assertEquals(fed(new SessionParser(), input).nextHead().CONTENT_LENGTH, "5");
  }
});

Deno.test("a session's length that is not one number is refused", () => {
  const cases = [["5,6", 19], ["5,5,50", 19], ["5 5", 21], ["5,", 21], [",5", 19], [" ", 20]];
  for (const [length, offset] of cases) {
    assertEquals(runSession(session("CONTENT_LENGTH", length)).fault, ["bad-variable", offset]);
  }
  assertEquals(runSession(session("CONTENT_LENGTH", "5,5"), { body: 4 }).fault, ["body-limit", 19]);
  assertThrows(() => encodeSessionRequest({ CONTENT_LENGTH: "5,6" }), TypeError);
});

Deno.test("bad SCGI is refused at its first bad byte", () => {
  const cases = [
    ["GET / HTTP/1.1\r\n", "bad-size", 0],
    ["024:", "bad-size", 1],
    ["0:,", "bad-head", 2],
    [scgi("SCGI", "1", "CONTENT_LENGTH", "0"), "bad-variable", 3],
    [scgi("CONTENT_LENGTH", "-1"), "bad-variable", 18],
    [scgi("CONTENT_LENGTH", ""), "bad-variable", 18],
    [scgi("CONTENT_LENGTH", "0"), "bad-head", 20],
    [scgi("CONTENT_LENGTH", "0", "SCGI", "2"), "bad-variable", 25],
    [scgi("CONTENT_LENGTH", "0", "", "x"), "bad-variable", 20],
    [scgi("CONTENT_LENGTH", "0", "CONTENT_LENGTH", "0"), "bad-variable", 20],
    [scgi("CONTENT_LENGTH", "0", "A"), "bad-variable", 22],
    [POST.replace(",", ";"), "bad-head", 31],
    [scgi("CONTENT_LENGTH", "9007199254740993"), "body-limit", 18],
    ["9".repeat(40), "head-limit", 0],
  ];
  for (const [input, ...fault] of cases) assertEquals(runScgi(input).fault, fault, input);
});

Deno.test("input that ends anywhere inside a request is cut short", () => {
  for (let length = 1; length < POST.length; length++) {
    assertEquals(runScgi(POST.slice(0, length)).fault, ["cut-short", length]);
  }
  assertEquals(runScgi(""), { tokens: [], fault: undefined });
});

Deno.test("a head that ends inside a variable is refused without waiting for more", () => {
  assertThrows(() => fed(new SessionParser(), session("A")).nextHead(), ParseError, "last NUL");
});

Deno.test("each limit takes its own size and refuses one more", () => {
  assertEquals(runScgi(POST, { head: 28, variables: 3, body: 2 }).fault, undefined);
  assertEquals(runScgi(POST, { head: 27 }).fault, ["head-limit", 0]);
  assertEquals(runScgi(POST, { variables: 2 }).fault, ["variables-limit", 27]);
  assertEquals(runScgi(POST, { body: 1 }).fault, ["body-limit", 18]);
  assertEquals(runSession(`${UPLOAD}abc`, { body: 3 }).fault, undefined);
  assertEquals(runSession(`${UPLOAD}abcd`, { body: 3 }).fault, ["body-limit", UPLOAD.length + 3]);
  assertEquals(runSession("\xff\xff\xff\xff").fault, ["head-limit", 0]);
});

const SCGI_FIRST = ["CONTENT_LENGTH", "0", "SCGI", "1"];

Deno.test("nextHead gathers variables across chunks, and in SCGI joins repeated fields", () => {
  const parser = new ScgiParser();
  const input = scgi(...SCGI_FIRST, "HTTP_A", "1", "__proto__", "p", "HTTP_A", "2");
  const heads = [...input + input].map((char) => fed(parser, char).nextHead()).filter(Boolean);
  const expected = record({ CONTENT_LENGTH: "0", SCGI: "1", HTTP_A: "1, 2", ["__proto__"]: "p" });
  assertEquals(heads, [expected, expected]);
});

Deno.test("nextHead refuses any other repeat in SCGI, until reset", () => {
  const parser = fed(new ScgiParser(), scgi(...SCGI_FIRST, "REMOTE_ADDR", "a", "REMOTE_ADDR", "b"));
  const error = assertThrows(() => parser.nextHead(), ParseError, "comes twice");
  assertStrictEquals(assertThrows(() => parser.nextHead()), error);
  parser.reset();
  assertEquals(fed(parser, scgi(...SCGI_FIRST, "A", "b")).nextHead().A, "b");
});

Deno.test("lastWins keeps a variable's last value, but never changes the length", () => {
  const head = (...strings) =>
    fed(new ScgiParser({ lastWins: true }), scgi("CONTENT_LENGTH", "2", "SCGI", "1", ...strings))
      .nextHead();
  assertEquals(
    head("A", "1", "HTTP_B", "x", "A", "2", "HTTP_B", "y", "CONTENT_LENGTH", ""),
    record({ CONTENT_LENGTH: "2", SCGI: "1", A: "2", HTTP_B: "x, y" }),
  );
  assertEquals(assertThrows(() => head("CONTENT_LENGTH", "3"), ParseError).option, undefined);
  assertThrows(() => new SessionParser({ lastWins: true }), TypeError, "lastWins");
});

Deno.test("in a session a later variable overrules an earlier one, unless it is the length", () => {
  const head = (...strings) => fed(new SessionParser(), session(...strings)).nextHead();
  assertEquals(
    head("SERVER_PORT", "80", "HTTP_ROLE", "sent", "SERVER_PORT", "443", "HTTP_ROLE", "set"),
    record({ SERVER_PORT: "443", HTTP_ROLE: "set" }),
  );
  assertThrows(() => head("CONTENT_LENGTH", "1", "CONTENT_LENGTH", "2"), ParseError, "twice");
});

Deno.test("a lifted head stops short of the longest string", () => {
  const parser = fed(new SessionParser({ limits: { head: Infinity } }), "\x20\0\0\0");
  const { code, limit } = assertThrows(() => parser.next(), ParseError);
  assertEquals([code, limit], ["head-limit", undefined]);
});

Deno.test("a caller can move the body itself", () => {
  const parser = fed(new SessionParser(), `${session("CONTENT_LENGTH", "5000000000")}ab`);
  parser.nextHead();
  assertEquals([parser.remaining, textOf(parser.unread())], [5e9, "ab"]);
  assertThrows(() => parser.skipData(5e9 + 1), RangeError);
  parser.skipData(5e9);
  assertEquals([parser.next(), parser.offset], ["message-end", 5e9 + 30]);

  const open = fed(new SessionParser({ limits: { body: 3 } }), UPLOAD);
  open.nextHead();
  assertEquals(open.remaining, Infinity);
  assertThrows(() => open.skipData(4), ParseError, "limits.body");
});

Deno.test("ranges refer to bytes, and misuse is a TypeError", () => {
  const parser = fed(new SessionParser(), session("AB", "c", "D", ""));
  assertThrows(() => parser.name(), TypeError);
  parser.next();
  parser.next();
  assertEquals([parser.nameStart, parser.nameEnd, parser.valueStart, parser.valueEnd], [
    4,
    6,
    7,
    8,
  ]);
  assertThrows(() => parser.data(), TypeError);
  assertThrows(() => parser.nextHead(), TypeError);
  assertThrows(() => new ScgiParser({ limits: { scalar: 1 } }), TypeError);
});
