import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { JsonParser, parseJson, PartialJsonParser, readJson } from "../../src/json/mod.ts";
import { outcomeOf } from "./lenient_ways.js";
import { entriesOf, tokensOf, utf16, valuesOf } from "./support.js";

const embedded = true;

const FOUND = [
  ['Sure!\n```json\n{"a": [1]}\n```\nOr: {"b": 2}', { a: [1] }],
  ['Use {name} or [1], as in {"a": 1}.', { a: 1 }],
  ["an empty one: { \n }", {}],
  ['a list: [ "a"] [', ["a"]],
  ["a list: [[1]]", [[1]]],
  ['x {{"a":1}}', { a: 1 }],
  ["see [1] and [] and [true]\n[2]", [2]],
  ["Here:\r\n \t[\n-1]", [-1]],
  ["[]", []],
  ["[nullable]\n[true-ish]\n[null]", [null]],
  ["[a link](x)\n[false, 1]", [false, 1]],
  ['<think>say {"a": 0}?\n[0]</thin</think>[1]', [1]],
  ['a <think></think> b <think>\n{\n</think> c {"a": 1}', { a: 1 }],
  ['<thinker> {"a": 1} <think>', { a: 1 }],
  ["\ufeff[1]", [1]],
  ['！{"é": "}"}\x00 /* ', { é: "}" }],
  ['PK {"a": 1}', { a: 1 }],
  ['x { /* c */ "a": 1} {"b": 2}', { b: 2 }],
];

Deno.test("embedded finds the first value in other text, by every way of reading", () => {
  for (const [text, value] of FOUND) assertEquals(outcomeOf(text, { embedded }), { value }, text);
});

Deno.test("allowed comments may follow the bracket, and text that only looks like one is searched", () => {
  const read = (text) => outcomeOf(text, { embedded, lenient: true }).value;
  assertEquals(read('x { /* c */ // d\n "a": 1,} {"b": 2}'), { a: 1 });
  assertEquals(read('see [//example.com] {"a": 1}\nthanks'), { a: 1 });
  assertEquals(read('files [/*.json] {"a": 1}'), { a: 1 });
  assertEquals(read('[/* [/* {"a": 1}'), { a: 1 });
  const nested = `${"[/*".repeat(20_000)}*/?\n[1]`;
  assertEquals(outcomeOf(nested, { embedded, lenient: true }, [4096]).value, [1]);
  assertEquals(read("x\n[NaN]"), [NaN]);
});

Deno.test("once the value has begun, a fault is an error, and no part is given in its place", () => {
  const BROKEN = [
    ['x {"a": oops, "b": {"c": 1}}', "bad-syntax", 1, 9],
    ['Here:\n{a: {"b": 1}}', "bad-syntax", 2, 2],
    ['x\n[NaN, {"a": 1}]', "bad-syntax", 2, 2],
    ['<think>\n\n</think>\n```\n{"a": [{"b": 1}', "cut-short", 5, 16],
  ];
  for (const [text, ...expected] of BROKEN) {
    const { code, line, column } = outcomeOf(text, { embedded }).error;
    assertEquals([code, line, column], expected, text);
  }
});

Deno.test("text with no value is an error", () => {
  for (
    const text of ["", "I cannot help.", '"a"', "7", "x {", "[tru", '<think>{"a": 1}', "a [1]"]
  ) {
    const { error } = outcomeOf(text, { embedded });
    assertEquals([error.code, error.offset], ["cut-short", text.length]);
    assertStringIncludes(error.message, "expected an object or an array");
  }
});

Deno.test("a bracket with a very long gap after it begins the value", () => {
  const gap = " ".repeat(100_000), read = (text) => outcomeOf(text, { embedded }, [1000, 1e6]);
  assertEquals(read(`x {${gap}"a": 1}`), { value: { a: 1 } });
  assertEquals(read(`x [${gap}no] {"a": 1}`).error.code, "bad-literal");
});

Deno.test("offsets count the text before the value, and limits do not", async () => {
  const text = 'A long lead: [ {"a": 1}] and more';
  assertEquals(tokensOf(text, { embedded }).tokens[0], [13, "array", "["]);
  const { values } = await entriesOf(text, { embedded, path: "$[*].a", limits: { token: 3 } });
  assertEquals(values.map(({ value, offset }) => [value, offset]), [[1, 21]]);
  assertEquals(outcomeOf(text, { embedded, limits: { value: 11 } }), { value: [{ a: 1 }] });
});

Deno.test("the text may be UTF-16, whose end may be cut", async () => {
  const bytes = utf16('\ufeffé ["é"] é', true).subarray(0, -1);
  assertEquals(await valuesOf(bytes, { embedded }), { values: [["é"]], error: undefined });
});

Deno.test("a partial value is undefined until it begins, and done before the text is", () => {
  const parser = new PartialJsonParser({ embedded });
  const seen = ["Here: {", ' "a": "b', '"}', "\n```"].map((piece) => {
    parser.push(piece);
    return [parser.snapshot(), parser.done];
  });
  assertEquals(seen, [
    [undefined, false],
    [{ a: "b" }, false],
    [{ a: "b" }, true],
    [{ a: "b" }, true],
  ]);
});

Deno.test("a fence or a <think> block at the start names the option", () => {
  for (const text of ["```json\n[1]\n```", "<think>a</think>[1]"]) {
    assertEquals(outcomeOf(text).error.option, "embedded");
    assertEquals(parseJson(text, { embedded }), [1]);
  }
  for (const text of ["`a`", "[```", "1\n```", "<thinking>"]) {
    assert(outcomeOf(text).error.option === undefined, text);
  }
});

Deno.test("embedded reads one value, so it takes neither sequence nor lines", () => {
  assertThrows(() => new JsonParser({ embedded, sequence: true }), TypeError, "one value");
  assertThrows(() => readJson([], { embedded, lines: true }), TypeError, "one value");
});
