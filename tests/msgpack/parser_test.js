import { getHeapStatistics } from "node:v8";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { header } from "../../gen/msgpack.ts";
import { matchPrefix, stoppedAt } from "../../src/core/walk.ts";
import { Format, FORMATS } from "../../src/msgpack/header.ts";
import { MsgpackParser, ParseError } from "../../src/msgpack/mod.ts";
import { hex, hexOf, pull } from "./support.js";

function fed(text, options) {
  const parser = new MsgpackParser(options);
  parser.feed(hex(text));
  return parser;
}

const fault = (text, options) => {
  const { error } = pull(hex(text), options);
  return error && [error.code, error.offset];
};

Deno.test("every type has its token, offset and value", () => {
  const input = "82 a1 61 95 c0 c2 c3 ff ca3fc00000 c4 02 0102 d4 05 2a d1 8000 a0 90";
  assertEquals(pull(hex(input)).tokens, [
    [0, "map", 2],
    [1, "string", 1],
    [2, "data", "61"],
    [3, "array", 5],
    [4, "null", undefined],
    [5, "false", undefined],
    [6, "true", undefined],
    [7, "integer", -1n],
    [8, "float", 1.5],
    [13, "array-end", undefined],
    [13, "binary", 2],
    [15, "data", "0102"],
    [17, "extension", [5, 1]],
    [19, "data", "2a"],
    [20, "map-end", undefined],
    [20, "integer", -32768n],
    [23, "string", 0],
    [24, "array", 0],
    [25, "array-end", undefined],
  ]);
});

Deno.test("the table of formats agrees with the grammar, whatever byte comes later", () => {
  for (let first = 0; first < 256; first++) {
    for (let later = 0; later < 256; later++) {
      const bytes = new Uint8Array(12).fill(later).fill(first, 0, 1);
      const size = matchPrefix(header, bytes, 0, bytes.length) ? stoppedAt() : 0;
      assertStrictEquals(FORMATS[first] >> Format.SizeShift, size);
    }
  }
});

Deno.test("only 0xC1 begins no value, and every header reads the same at every cut", () => {
  for (let first = 0; first < 256; first++) {
    const { error } = pull(Uint8Array.of(first, 0, 0, 0, 1, 2, 3, 4, 5));
    assertEquals(error?.code === "bad-format", first === 0xc1);
  }
  assertEquals(fault("92 01 c1"), ["bad-format", 2]);
  assertStringIncludes(pull(hex("c1")).error.message, "found byte 0xC1");
});

Deno.test("number() is the nearest number and bigint() is exact", () => {
  const parser = fed("cf 0020000000000001 d3 8000000000000000");
  parser.next();
  assertEquals([parser.number(), parser.bigint()], [2 ** 53, 2n ** 53n + 1n]);
  parser.next();
  assertEquals([parser.number(), parser.bigint()], [-(2 ** 63), -(2n ** 63n)]);
});

Deno.test("a string that is not UTF-8 is pulled as its bytes", () => {
  assertEquals(pull(hex("a2 ff 41")).tokens, [[0, "string", 2], [1, "data", "ff41"]]);
});

Deno.test("unread() has the bytes after a value", () => {
  const parser = fed("91 07 a5 00");
  assertEquals([parser.next(), parser.next(), parser.next()], ["array", "integer", "array-end"]);
  assertEquals([hexOf(parser.unread()), parser.depth], ["a500", 0]);
});

Deno.test("input that ends in a header, a payload or a container is cut short", () => {
  assertEquals(fault(""), undefined);
  for (const text of ["cd 01", "a3 61", "07 92 01", "81 a1 61", "c7 01", "91 91"]) {
    assertEquals(fault(text), ["cut-short", hex(text).length]);
  }
});

Deno.test("limits hold at the limit and fire at the header that is one over", () => {
  assertEquals(fault("91 80", { limits: { depth: 2 } }), undefined);
  assertEquals(fault("91 91 80", { limits: { depth: 2 } }), ["depth-limit", 2]);
  const limits = { token: 2 };
  assertEquals(fault("a2 6162 c4 02 0000 d5 01 0000", { limits }), undefined);
  for (const text of ["a3", "c4 03", "c7 03 01", "d6 01"]) {
    assertEquals(fault(`c0 ${text}`, { limits }), ["token-limit", 1]);
  }
  assertEquals(fault("c6 04000000"), ["cut-short", 5]);
  assertEquals(fault("c6 04000001"), ["token-limit", 0]);
});

Deno.test("counts of 32 bits stay exact around a nested container", () => {
  const { tokens, error } = pull(hex("df ffffffff 91 01"));
  assertEquals([tokens[0][2], tokens.at(-1)[1]], [2 ** 32 - 1, "array-end"]);
  assertStringIncludes(error.message, `${2 ** 33 - 3} more of the map's keys and values`);
});

Deno.test("a payload is a range of the chunk that was fed", () => {
  const parser = new MsgpackParser(), chunk = hex("c4 05 010203");
  parser.feed(chunk);
  assertEquals([parser.next(), parser.remaining, parser.next()], ["binary", 5, "data"]);
  assertStrictEquals(parser.bytes, chunk);
  assertEquals([parser.dataStart, parser.dataEnd, parser.remaining], [2, 5, 2]);
});

Deno.test("the caller may move a payload itself, and offsets stay right past 4 GiB", () => {
  const parser = fed("92 c6 ffffffff 0102", { limits: { token: Infinity } });
  assertEquals([parser.next(), parser.next()], ["array", "binary"]);
  assertThrows(() => parser.skipData(2 ** 32), RangeError);
  parser.skipData(parser.remaining);
  assertEquals(parser.next(), null);
  parser.feed(hex("c3"));
  assertEquals([parser.next(), parser.offset, parser.next()], ["true", 2 ** 32 + 5, "array-end"]);
});

Deno.test("chunks that are fed early wait their turn", () => {
  const parser = fed("92 cd");
  for (const text of ["01", "", "02 a2 61", "62"]) parser.feed(hex(text));
  parser.end();
  assertEquals([parser.next(), parser.next(), parser.number()], ["array", "integer", 258]);
  const rest = Array.from({ length: 5 }, () => parser.next());
  assertEquals(rest, ["string", "data", "data", "array-end", null]);
});

Deno.test("after an error, unread() begins at the bad header and reset() starts afresh", () => {
  const parser = fed("92 c1 01");
  parser.next();
  assertThrows(() => parser.next(), ParseError);
  assertEquals(hexOf(parser.unread()), "c101");
  parser.reset();
  parser.feed(hex("c0"));
  assertEquals([parser.next(), parser.offset, parser.depth, parser.next()], ["null", 0, 0, null]);
});

Deno.test("misuse throws TypeError or RangeError", () => {
  const parser = fed("c0");
  parser.next();
  for (const method of ["number", "bigint", "data"]) {
    assertThrows(() => parser[method](), TypeError, 'the token is "null"');
  }
  for (const getter of ["length", "extensionType", "dataStart", "dataEnd"]) {
    assertThrows(() => parser[getter], TypeError, getter);
  }
  assertThrows(() => parser.feed("c0"), TypeError);
  assertThrows(() => new MsgpackParser({ limit: {} }), TypeError, "limits");
  assertThrows(() => new MsgpackParser({ limits: { depth: -1 } }), RangeError);
});

Deno.test("ten million tokens allocate less than a byte each", () => {
  const parser = new MsgpackParser();
  const chunk = hex("81 a161 94 ce01020304 cb3fb999999999999a c40100 c0".repeat(10_000));
  function allocatedBy(tokens) {
    const before = getHeapStatistics().total_allocated_bytes;
    while (tokens > 0) for (parser.feed(chunk); parser.next() !== null;) tokens--;
    return getHeapStatistics().total_allocated_bytes - before;
  }
  allocatedBy(2e6);
  assert(allocatedBy(1e7) < 1e7);
});
