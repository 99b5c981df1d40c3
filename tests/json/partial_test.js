import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { ParseError, parseJson, PartialJsonParser } from "../../src/json/mod.ts";
import { reusing } from "../support/cuts.js";
import { pushAll } from "./partial_promises.js";
import { utf8 } from "./support.js";

function after(text, options) {
  const parser = new PartialJsonParser(options);
  parser.push(text);
  return parser;
}

/** The outcome that every size of piece agrees on, as strings and as bytes. */
function inEverySize(text, options) {
  const read = (pieces) => pushAll(new PartialJsonParser(options), pieces, true);
  const whole = read([text]);
  for (let size = 1; size < Math.min(text.length, 16); size++) {
    const strings = text.match(new RegExp(`[^]{1,${size}}`, "g"));
    for (const pieces of text.isWellFormed() ? [strings, reusing(utf8(text), size)] : [strings]) {
      const { value, error } = read(pieces);
      assertEquals(error, whole.error, `in pieces of ${size}`);
      assertEquals(value, whole.value);
    }
  }
  return whole;
}

const SHOWN = [
  ["", undefined, null],
  [" \n", undefined, null],
  ["12", undefined, null],
  ["12 ", 12, null],
  ['"', "", []],
  ['"ab"', "ab", null],
  ["[", [], []],
  ["[1", [], []],
  ["[1,-", [1], []],
  ["[1,2.5e", [1], []],
  ["[tru", [], []],
  ["[true,", [true], []],
  ['{"ke', {}, []],
  ['{"key":', {}, []],
  ['{"key": 1', {}, []],
  ['{"key": "', { key: "" }, ["key"]],
  ['{"key": "a\\', { key: "a" }, ["key"]],
  ['{"key": "a\\u00e', { key: "a" }, ["key"]],
  ['{"key": "a\\u00e9', { key: "aé" }, ["key"]],
  ['["a\\ud83d', ["a"], [0]],
  ['["a\ud83d', ["a"], [0]],
  ['["a\\ud83d\\ude00', ["a😀"], [0]],
  ['["a\\ud83d"', ["a\ud83d"], []],
  ['{"a":[0,{"b":[', { a: [0, { b: [] }] }, ["a", 1, "b"]],
  ['{"a":[0,{"b":[]}', { a: [0, { b: [] }] }, ["a"]],
  ['{"a":1,"b":2,"a":', { a: 1, b: 2 }, []],
  ['{"a":1,"b":2,"a":"x', { a: "x", b: 2 }, ["a"]],
  ["{}", {}, null],
];

for (const [text, value, path] of SHOWN) {
  Deno.test(`a partial value shows only what is certain of ${JSON.stringify(text)}`, () => {
    const parser = after(text);
    assertEquals([parser.value, parser.path, parser.snapshot()], [value, path, value]);
  });
}

Deno.test("a partial value ends as JSON.parse's, however it is cut", () => {
  const texts = [
    '{"path":"a.md","content":"é 😀 \\"q\\" \\\\\\n\\ud83d\\ude00","n":[-0,1.5e3,null,false]}',
    '["\ud83d", "\ude00\\\\", "\\ud83d\ude00", {"\ud83d": {}}]',
    '{"__proto__":{"toString":"ab"},"constructor":[[]],"1":"x"}',
    "-12.5",
  ];
  for (const text of texts) {
    assertEquals(inEverySize(text), { value: JSON.parse(text), error: undefined });
  }
});

Deno.test("a long string in many pieces is whole, and a piece may be a string or bytes", () => {
  const parser = after('["');
  for (let n = 0; n < 1000; n++) parser.push(n % 3 ? `${n}\\` : utf8(`${n}\\`)), parser.push("n");
  const text = Array.from({ length: 1000 }, (_, n) => `${n}\n`).join("");
  assertEquals(parser.value, [text]);
  parser.push(utf8('"]'));
  assertEquals(parser.end(), [text]);
});

Deno.test("the value is changed in place, and a snapshot only when there is news", () => {
  const parser = after('{"done":[1],"open":["a');
  const { value } = parser, first = parser.snapshot();
  parser.push("\\");
  assertStrictEquals(parser.snapshot(), first);
  parser.push('n"]}');
  assertStrictEquals(parser.end(), value);
  assertStrictEquals(parser.snapshot().done, first.done);
  assertEquals(first, { done: [1], open: ["a"] });
});

Deno.test("errors and limits are parseJson's, and the value keeps what came before", () => {
  const cases = [
    ['{"a":[1,2],"b":"x\ty"}', {}, { a: [1, 2], b: "x" }],
    ['{"a":"bc', {}, { a: "bc" }],
    ["[1,\n tru", {}, [1]],
    ["[1] x", {}, [1]],
    ["", {}, undefined],
    ["[[[1]]]", { depth: 2 }, [[]]],
    ['["abc","abcd"]', { token: 5 }, ["abc", "abcd"]],
    ["[1,123456]", { token: 5 }, [1]],
    [' ["ab","cdefgh"]', { value: 9 }, ["ab", "cd"]],
    ['{"totals":[990,12', {}, { totals: [990] }],
    ['["abcdefgh"]', { token: 5 }, ["abcd"]],
    ['"abcdefgh"', { value: 4 }, "abc"],
    ["123456", { value: 4 }, undefined],
    ["[]", { value: 0 }, undefined],
  ];
  for (const [text, limits, kept] of cases) {
    const { code, message } = assertThrows(() => parseJson(utf8(text), { limits }), ParseError);
    assertEquals(inEverySize(text, { limits }), { value: kept, error: { code, message } }, text);
  }
});

Deno.test("limits.value refuses an endless key, number, string or run of spaces, at once", () => {
  const limits = { value: 1000 };
  for (
    const [lead, unit] of [['{"', "k"], ["[", "1"], ["", "1"], ["[", " "], ['{"a"', "\n"], [
      '"',
      "s",
    ]]
  ) {
    const parser = after(lead, { limits });
    let pushed = lead.length;
    const error = assertThrows(() => {
      for (; pushed < 5000; pushed++) parser.push(unit);
    }, ParseError);
    const expected = assertThrows(() => parseJson(lead + unit.repeat(5000), { limits }));
    assertEquals([pushed, error.code, error.message], [1000, "value-limit", expected.message]);
  }
  const spaces = " ".repeat(2000);
  assertEquals(after(`${spaces}[1]${spaces}`, { limits }).end(), [1]);
});

Deno.test("a piece that shows nothing new gives the same snapshot", () => {
  const text = '{"key" : [ "a long string\\u00e9", {"n": 12.5}, [] ] , "other": {"a": true} } ';
  const parser = new PartialJsonParser();
  let before;
  for (const piece of text) {
    parser.push(piece);
    const snapshot = parser.snapshot();
    if (JSON.stringify(snapshot) === JSON.stringify(before)) assertStrictEquals(snapshot, before);
    before = snapshot;
  }
  assertEquals(parser.end(), JSON.parse(text));
});

Deno.test("done says whether the value is whole", () => {
  for (const text of ["", "12", '"a', "[", '{"a":[]', "[1"]) assert(!after(text).done, text);
  for (const text of ["12 ", '""', "[]", '{"a":[]}', "null\n"]) assert(after(text).done, text);
  const parser = after("12");
  parser.end();
  assert(parser.done);
});

Deno.test("onValue gets each value as it is finished, before the one around it", () => {
  const text = '{"a":[1,"bc",{}],"d":null}';
  for (const pieces of [[text], text]) {
    const seen = [];
    const onValue = (value, path) => seen.push([JSON.stringify(value), path, parser.done]);
    const parser = new PartialJsonParser({ onValue });
    for (const piece of pieces) parser.push(piece), parser.snapshot();
    assertEquals(seen, [
      ["1", ["a", 0], false],
      ['"bc"', ["a", 1], false],
      ["{}", ["a", 2], false],
      ['[1,"bc",{}]', ["a"], false],
      ["null", ["d"], false],
      [text, [], true],
    ]);
  }
});

Deno.test("onValue gets nothing that is cut off, and what it throws ends the reading", () => {
  const seen = [], parser = after('["a",12', { onValue: (value) => seen.push(value) });
  assertThrows(() => parser.end(), ParseError);
  assertEquals(seen, ["a"]);
  const pushing = new PartialJsonParser({ onValue: () => pushing.push("2,") });
  const error = assertThrows(() => pushing.push("[1,"), TypeError, "onValue");
  assertStrictEquals(assertThrows(() => pushing.end()), error);
  assertThrows(() => after("", { onValue: true }), TypeError, "function");
});

Deno.test("an error is thrown again, even one from the caller's number()", () => {
  const number = (text) => BigInt(text);
  for (const text of ["[1,]", "[1,2.5,3]"]) {
    const parser = new PartialJsonParser({ number });
    const error = assertThrows(() => parser.push(text));
    assertStrictEquals(assertThrows(() => parser.push("")), error);
    assertStrictEquals(assertThrows(() => parser.end()), error);
    assertEquals(parser.value, [1n]);
  }
});

Deno.test("partial values take number and bigint", () => {
  const text = "[1.10,9007199254740993,1e30,-0]";
  assertEquals(inEverySize(text, { number: String }).value, text.slice(1, -1).split(","));
  assertEquals(inEverySize(text, { bigint: true }).value, [1.1, 9007199254740993n, 1e30, -0]);
  const error = assertThrows(() => after(`[${"1".repeat(300_001)}]`, { bigint: true }), ParseError);
  assertEquals(error.code, "token-limit");
});

Deno.test("a number() that uses another parser does not disturb the first", () => {
  const number = (text) => after(`[${text},"other text"]`).end()[0];
  assertEquals(after('[1,2,"first text",3]', { number }).end(), [1, 2, "first text", 3]);
});

Deno.test("a partial parser refuses misuse", () => {
  assertThrows(() => after(1), TypeError, "a string or a Uint8Array");
  assertThrows(() => after("", { number: String, bigint: true }), TypeError, "not both");
  assertThrows(() => after("", { path: "$" }), TypeError, 'no "path"');
  const parser = after("1");
  assert(parser.end() === 1 && parser.end() === 1);
  assertThrows(() => parser.push(" "), TypeError, "after end()");
});

Deno.test("a piece that is refused after end() leaves no trace", () => {
  for (const piece of ["\\", "\ud83d"]) {
    const parser = after("12");
    parser.end();
    assertThrows(() => parser.push(piece), TypeError, "after end()");
    assertEquals(parser.end(), 12);
  }
});

Deno.test("number may look at its own parser, but not push to it or end it", () => {
  const looking = new PartialJsonParser({ number: () => looking.snapshot().length });
  looking.push("[7,8]");
  assertEquals(looking.end(), [0, 1]);

  for (const misuse of [(parser) => parser.push("9,"), (parser) => parser.end()]) {
    const parser = new PartialJsonParser({ number: () => misuse(parser) });
    assertThrows(() => parser.push('["a",7]'), TypeError, "from within number");
    assertEquals(parser.value, ["a"]);
  }
});
