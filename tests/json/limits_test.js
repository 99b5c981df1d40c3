import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { JsonParser, ParseError, parseJson } from "../../src/json/mod.ts";
import { reusing } from "../support/cuts.js";
import { heldBytes } from "../support/held_bytes.js";
import { collect, tokensOf, utf8, valuesOf } from "./support.js";

const refusal = ({ error }) => error && [error.code, error.offset, error.limit];

Deno.test("depth is allowed at the limit and refused one over", () => {
  const options = { limits: { depth: 2 } };
  assertEquals(refusal(tokensOf('[{"a":1},[]]', options)), undefined);
  assertEquals(refusal(tokensOf('[{"a":[]}]', options)), ["depth-limit", 6, "depth"]);
  assertStringIncludes(tokensOf("[[[", options).error.message, "limits.depth");
});

Deno.test("a token is allowed at the limit and refused one over", () => {
  const options = { limits: { token: 4 } };
  assertEquals(refusal(tokensOf('{"ab":["cd",1234,true]}', options)), undefined);
  for (const input of ['["abc"]', "[12345]", '{"abc":1}', "[false]"]) {
    assertEquals(refusal(tokensOf(input, options)), ["token-limit", 5, "token"], input);
  }
});

Deno.test("a built value is allowed at the limit and refused one over", async () => {
  const options = { path: "$[*]", limits: { value: 7 } };
  const fitting = await valuesOf('[[1,\n 2], "12345", 1234567, {"a":1}]', options);
  assertEquals(fitting, { values: [[1, 2], "12345", 1234567, { a: 1 }], error: undefined });
  for (const value of ["[1,\n 23]", '"123456"', "12345678", '["123456789"]', "[      x"]) {
    const result = await valuesOf(`[0,${value}]`, options);
    assertEquals([result.values, refusal(result)], [[0], ["value-limit", 10, "value"]], value);
  }
  assertEquals(refusal(await valuesOf(" []", { limits: { value: 0 } }))[1], 1);
});

Deno.test("the token limit holds inside a built value", async () => {
  const result = await valuesOf('["abcdef"]', { limits: { token: 4 } });
  assertEquals(refusal(result), ["token-limit", 5, "token"]);
});

Deno.test("endless input is refused at the first byte over, and read no further", async () => {
  const limits = { token: 100_000, value: 200_000 };
  const cases = [
    ["", "[", "depth-limit", 1024],
    ["", '{"":', "depth-limit", 4096],
    ["", "1", "token-limit", 100_000],
    ["0.", "0", "token-limit", 100_000],
    ["1e", "0", "token-limit", 100_000],
    ['"', "\\u0041", "token-limit", 100_000],
    ['{"', "é", "token-limit", 100_001],
    ["[", " ", "value-limit", 200_000],
    ["[", "0,", "value-limit", 200_000],
  ];
  for (const [opening, unit, code, offset] of cases) {
    const chunk = utf8(unit.repeat(500));
    let sent = opening.length;
    const endless = function* () {
      yield utf8(opening);
      for (;;) yield (sent += chunk.length, chunk);
    };
    const { error } = await collect(endless(), { limits });
    assertEquals([error.code, error.offset], [code, offset]);
    assert(sent <= offset + chunk.length, `${sent} bytes were read`);
  }
});

Deno.test("nothing recurses on depth", () => {
  const depth = 200_000;
  const text = `${"[".repeat(depth)}12345678901234567890${"]".repeat(depth)}`;
  for (const bigint of [false, true]) {
    let value = parseJson(utf8(text), { bigint, limits: { depth: Infinity } }), levels = 0;
    for (; Array.isArray(value); levels++) [value] = value;
    assertEquals([levels, typeof value], [depth, bigint ? "bigint" : "number"]);
  }
});

const bytesHeld = async (work) => (await heldBytes(work)).total;

const LONG = "é\\n".repeat(5000);
const BULKY = utf8(`{"a":["${LONG}",{"${LONG}":${"1".repeat(20_000)}}],"b":"${LONG}","c":[]}`);

Deno.test("what is skipped is never held, and no token limit applies to it", async () => {
  const parser = new JsonParser({ limits: { token: 3 } });
  const keys = [];
  const held = await bytesHeld(() => {
    for (const chunk of reusing(BULKY, 100)) {
      parser.feed(chunk);
      for (let token; (token = parser.next()) !== null;) {
        if (token === "key") keys.push(parser.string()), parser.skip();
      }
    }
  });
  assertEquals(keys, ["a", "b", "c"]);
  assert(held <= 9, `${held} bytes were held`);
});

Deno.test("what lies off a path is never held", async () => {
  const options = { path: "$.*[2]", limits: { token: 3, value: 3 } };
  const held = await bytesHeld(async () => {
    assertEquals(await collect(reusing(BULKY, 100), options), { values: [], error: undefined });
  });
  assertEquals(held, 0);
});

Deno.test("a string in pieces may be longer than the token limit", () => {
  const { tokens } = tokensOf('"0123456789"', { pieces: true, limits: { token: 3 } });
  assertEquals(tokens[1], [1, "data", "0123456789"]);
});

Deno.test("fed bytewise, each byte is held once for its token and once for its value", async () => {
  const expected = [parseJson(BULKY)];
  const held = await bytesHeld(async () => {
    assertEquals((await collect(reusing(BULKY, 1))).values, expected);
  });
  assert(held <= 2 * BULKY.length + 16, `${held} bytes were held for ${BULKY.length}`);
});

Deno.test("fed bytewise, no byte of a long token is read again for each chunk", () => {
  for (const text of [`"${LONG}"`, "1".repeat(20_000)]) {
    const parser = new JsonParser();
    let reads = 0;
    for (const byte of utf8(text)) {
      const get = (bytes, key) => (key === "0" && reads++, bytes[key]);
      parser.feed(new Proxy(Uint8Array.of(byte), { get }));
      parser.next();
    }
    parser.end();
    assert(reads >= 20_000 && reads <= 5 * 20_002, `${reads} reads`);
  }
});

Deno.test("a bigint is built from 300,000 bytes and no more", () => {
  const parse = (text) => parseJson(text, { bigint: true });
  const most = "1" + "0".repeat(299_999);
  assert(parse(most) === 10n ** 299_999n);
  assertEquals(parse(`[${most}0.0]`), [Infinity]);
  for (const [text, ...place] of [[`${most}0`, 300_000, 1], [`[\n${most}0]`, 300_002, 2]]) {
    const { code, offset, line } = assertThrows(() => parse(text), ParseError);
    assertEquals([code, offset, line], ["token-limit", ...place]);
  }
});

Deno.test("a huge chunk of a string comes in several pieces, which split no character", () => {
  const text = "é".repeat(2 ** 23) + "x";
  const parser = new JsonParser({ pieces: true });
  parser.feed(new TextEncoder().encode(`"x${text}"`));
  const pieces = [];
  for (let token; (token = parser.next());) if (token === "data") pieces.push(parser.string());
  assertEquals([pieces.length, pieces.join("") === `x${text}`], [2, true]);
});
