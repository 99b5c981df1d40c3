import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { JsonParser } from "../../src/json/mod.ts";
import { textOf } from "../support/cuts.js";
import { onFirstToken, read, tokensOf, utf8 } from "./support.js";

const records = ({ tokens }) => tokens.map(([, , record]) => record);

Deno.test("every kind of token comes with its offset", () => {
  assertEquals(tokensOf('{"a": [1.5, "x", true, false, null], "": {}}').tokens, [
    [0, "object", "{"],
    [1, "key", "a"],
    [6, "array", "["],
    [7, "number", 1.5],
    [12, "string", "x"],
    [17, "true", "true"],
    [23, "false", "false"],
    [30, "null", "null"],
    [34, "array-end", "]"],
    [37, "key", ""],
    [41, "object", "{"],
    [42, "object-end", "}"],
    [43, "object-end", "}"],
  ]);
});

Deno.test("a leading byte-order mark is skipped, and counts towards offsets", () => {
  assertEquals(tokensOf("\xef\xbb\xbf[1]").tokens, [
    [3, "array", "["],
    [4, "number", 1],
    [5, "array-end", "]"],
  ]);
});

Deno.test("characters survive being cut, and U+FEFF in a string is kept", () => {
  assertEquals(records(tokensOf('"\xf0\x9f\x8c\xb1"')), ["\u{1f331}"]);
  assertEquals(records(tokensOf('"\xef\xbb\xbfx"')), ["\ufeffx"]);
});

Deno.test("every escape is decoded, lone surrogates included", () => {
  const { tokens } = tokensOf(String.raw`"\"\\\/\b\f\n\r\t\u00e9\uD83C\udf31\ud800"`);
  assertEquals(tokens, [[0, "string", '"\\/\b\f\n\r\té\u{1f331}\ud800']]);
});

Deno.test("bigint() and raw() keep what number() rounds", () => {
  const exact = (token, parser) => token === "number" && [parser.bigint(), parser.raw()];
  const [, record] = records(tokensOf("[9007199254740993]", {}, exact));
  assertEquals(record, [9007199254740993n, "9007199254740993"]);
  assertEquals(onFirstToken("-1.50E+02").raw(), "-1.50E+02");
  assertEquals(onFirstToken('"é\\n"').raw(), '"é\\n"');
});

Deno.test("bigint() refuses a fraction or an exponent, which isInteger foretells", () => {
  assertEquals(onFirstToken("-12").isInteger, true);
  for (const text of ["1.5", "1.0", "1e999999999"]) {
    assertEquals(onFirstToken(text).isInteger, false);
    assertThrows(() => onFirstToken(text).bigint(), RangeError, "raw()");
  }
});

Deno.test("number() rounds as JSON.parse does at the edges of its exact path", () => {
  const texts = `-0 -0.0 0.1 9007199254740991 9007199254740992 9007199254740993 900719925474099.3
    0.9007199254740993 0.0000000000000000000001 0.00000000000000000000001 1e22 1e23 5e-324 1e999
    -1e-999 2.2250738585072011e-308 1.7976931348623159e308 ${"9".repeat(400)}`;
  for (const text of texts.split(/\s+/)) {
    assertStrictEquals(onFirstToken(text).number(), JSON.parse(text), text);
  }
});

Deno.test("a sequence takes values with any whitespace, or none, between them", () => {
  const sequence = (input) => records(tokensOf(input, { sequence: true })).join("");
  assertEquals(sequence('{"a":1}{"a":2}'), "{a1}{a2}");
  assertEquals(sequence('{"a":1}\r\n\r\n{"a":2}'), "{a1}{a2}");
  assertEquals(sequence('7 null"x"8[]'), "7nullx8[]");
  assertEquals(tokensOf(" \n", { sequence: true }), { tokens: [], error: undefined, unread: "" });
});

Deno.test("in a sequence, numbers and names may not run together", () => {
  for (const [input, offset] of [["7null", 1], ["012", 1], ["truefalse", 4], ["1-1", 1]]) {
    const { tokens, error } = tokensOf(input, { sequence: true });
    assertEquals([tokens, error.offset], [[], offset]);
  }
});

const skipping = (wanted) => (token, parser) => {
  const record = read(token, parser);
  if (record === wanted) parser.skip();
  return record;
};

Deno.test("skip() passes over a member's value, or the rest of a container", () => {
  const input = '{"a": {"b": ["}", 1]}, "c": "x", "d": 12, "e": [[], 2]}';
  const rest = (wanted) => records(tokensOf(input, {}, skipping(wanted))).join(" ");
  assertEquals(rest("a"), "{ a c x d 12 e [ [ ] 2 ] }");
  assertEquals(rest("c"), "{ a { b [ } 1 ] } c d 12 e [ [ ] 2 ] }");
  assertEquals(rest("d"), "{ a { b [ } 1 ] } c x d e [ [ ] 2 ] }");
  assertEquals(rest("["), "{ a { b [ } c x d 12 e [ }");
  assertEquals(rest("{"), "{");
  assertEquals(rest(12), rest("nothing"), "a scalar has no rest to skip");
});

Deno.test("with pieces, a string comes as data between its quotes, and a key comes whole", () => {
  assertEquals(tokensOf('{"key": "a\\n\xc3\xa9", "": ""}', { pieces: true }).tokens, [
    [0, "object", "{"],
    [1, "key", "key"],
    [8, "string", '"'],
    [9, "data", "a\né"],
    [14, "string-end", '"'],
    [17, "key", ""],
    [21, "string", '"'],
    [22, "string-end", '"'],
    [23, "object-end", "}"],
  ]);
});

Deno.test("no piece splits a character or a surrogate pair", () => {
  const wellFormed = (token, parser) => token === "data" ? parser.string().toWellFormed() : "";
  const input = utf8(String.raw`"🌱\ud83c\udf31\\ud83c"`);
  assertEquals(tokensOf(input, { pieces: true }, wellFormed).tokens[1][2], "🌱🌱\\ud83c");
  assertEquals(tokensOf('"\\ud83c"', { pieces: true }).tokens[1][2], "\ud83c");
});

Deno.test("skip() leaves a string that is being read in pieces", () => {
  const trace = tokensOf('["a\\ud83c", 1]', { pieces: true }, skipping('"'));
  assertEquals(records(trace), ["[", '"', 1, "]"]);
});

Deno.test("depth counts the open containers", () => {
  assertEquals(records(tokensOf('[{"a":1}]', {}, (_, parser) => parser.depth)), [1, 2, 2, 2, 1, 0]);
});

Deno.test("a token within one chunk is a range of that chunk", () => {
  const chunk = utf8(' "abc" ');
  const parser = new JsonParser();
  parser.feed(chunk);
  parser.next();
  assertStrictEquals(parser.bytes, chunk);
  assertEquals([parser.rawStart, parser.rawEnd], [1, 6]);
});

Deno.test("chunks that are fed early wait their turn, and unread() has what follows", () => {
  const parser = new JsonParser();
  for (const text of ["[1", "2", "] re", "st"]) parser.feed(utf8(text));
  assertEquals([parser.next(), parser.next(), parser.number()], ["array", "number", 12]);
  assertEquals([parser.next(), textOf(parser.unread())], ["array-end", " rest"]);
});

Deno.test("reset() forgets an error, a skip, the nesting and the line", () => {
  const parser = onFirstToken("[\n[x");
  parser.skip();
  assertThrows(() => parser.next(), SyntaxError, "line 2");
  parser.reset();
  parser.feed(utf8("\ufeff1 ]"));
  assertEquals([parser.next(), parser.offset, parser.depth], ["number", 3, 0]);
  assertThrows(() => parser.next(), SyntaxError, "line 1, column 3");
  assertThrows(() => parser.number(), TypeError, "no token");
});

Deno.test("misuse is a TypeError or a RangeError", () => {
  assertThrows(() => onFirstToken("1").string(), TypeError, 'the token is "number"');
  assertThrows(() => onFirstToken('""').number(), TypeError);
  assertThrows(() => onFirstToken('"a"', { pieces: true }).string(), TypeError, '"data"');
  assertThrows(() => new JsonParser().skip(), TypeError);
  assertThrows(() => new JsonParser().raw(), TypeError);
  assertThrows(() => new JsonParser().feed("{}"), TypeError, "PartialJsonParser");
  assertThrows(() => new JsonParser({ ndjson: true }), TypeError, "sequence");
  assertThrows(() => new JsonParser({ limits: { depth: -1 } }), RangeError);
});
