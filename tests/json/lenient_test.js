import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as fc from "npm:fast-check@5.0.1";
import jsonc from "npm:jsonc-parser@3.3.1";
import {
  JsonParser,
  parseJson,
  PartialJsonParser,
  readJson,
  readJsonEntries,
} from "../../src/json/mod.ts";
import { needs } from "../support/needs.js";
import { SWITCH_NAMES } from "./lenient_reference.js";
import { outcomeOf } from "./lenient_ways.js";
import { collectLines, entriesOf, onFirstToken, tokensOf, utf8, valuesOf } from "./support.js";

const allBut = (name) => Object.fromEntries(SWITCH_NAMES.map((other) => [other, other !== name]));

/** For each switch: input that needs it and no other, and its value. */
const NEEDED = {
  comments: [
    ['// a "b\n{/**/"a"/* ], */:/***/[1// c\r,2/*/ */]/* é\n*/}// end', { a: [1, 2] }],
    ["/**/7/**/", 7],
    ['["/* kept */"//\n]', ["/* kept */"]],
  ],
  trailingCommas: [['{"a":[1,[2,] ,\n], "b":{"c":",",\t},}', { a: [1, [2]], b: { c: "," } }]],
  nonFinite: [
    ['[NaN,{"a":Infinity},-Infinity]', [NaN, { a: Infinity }, -Infinity]],
    ["NaN", NaN],
    ["-Infinity", -Infinity],
  ],
  controlBytes: [
    ['{"a\n":"b\r\n\té\\n\x00\x1f"}', { "a\n": "b\r\n\té\n\x00\x1f" }],
    ['"one\ntwo"', "one\ntwo"],
  ],
  badEscapes: [
    [String.raw`{"\d":"^\d+\.\\d\n$"}`, { "\\d": "^\\d+\\.\\d\n$" }],
    [String.raw`["C:\users\u12\u00e9\é\u", "\u123"]`, ["C:\\users\\u12é\\é\\u", "\\u123"]],
    [String.raw`"\'\u\""`, "\\'\\u\""],
  ],
};

for (const [name, cases] of Object.entries(NEEDED)) {
  Deno.test(`lenient.${name} accepts its quirk by every way of reading, and no other switch does`, () => {
    for (const [text, value] of cases) {
      assertEquals(outcomeOf(text, { lenient: { [name]: true } }), { value });
      assertEquals(outcomeOf(text, { lenient: true }), { value });
      for (const lenient of [false, allBut(name)]) {
        const { error } = outcomeOf(text, { lenient });
        assertEquals(error.lenient, name, text);
        assertStringIncludes(error.message, `Set lenient.${name} to accept it.`);
      }
    }
  });
}

Deno.test("a byte that needs two switches names both", () => {
  const { error } = outcomeOf('"a\\\nb"');
  assertEquals([error.lenient, error.switches], [undefined, ["controlBytes", "badEscapes"]]);
  assertEquals(outcomeOf('"a\\\nb"', { lenient: true }), { value: "a\\\nb" });
});

Deno.test("no switch accepts what only looks like its quirk", () => {
  const REFUSED = [
    ["[,]", "bad-syntax", 1],
    ["[1,,]", "bad-syntax", 3],
    ['{"a":,}', "bad-syntax", 5],
    ["[1,}", "bad-syntax", 3],
    ["[1],", "extra-input", 3],
    ["[1 /x]", "bad-syntax", 4],
    ["[1] /* open", "cut-short", 11],
    ["[1/**/2]", "bad-syntax", 6],
    ["// only", "cut-short", 7],
    ["# c\n1", "bad-syntax", 0],
    ["[None]", "bad-syntax", 1],
    ["[-NaN]", "bad-number", 2],
    ["[+Infinity]", "bad-syntax", 1],
    ["[NaN1]", "bad-number", 4],
    ["[Infin", "cut-short", 6],
    ["{NaN:1}", "bad-syntax", 1],
    ['"a\\"', "cut-short", 4],
    ["\x1e1\n", "bad-syntax", 0],
  ];
  for (const [text, code, offset] of REFUSED) {
    const { error } = outcomeOf(text, { lenient: true });
    assertEquals([error?.code, error?.offset, error?.switches], [code, offset, undefined], text);
  }
});

Deno.test("lines are counted in comments and in strings", () => {
  const place = (text, limits) => {
    const { line, column } = outcomeOf(text, { lenient: true, limits }, [1, 2, 5, 99]).error;
    return [line, column];
  };
  assertEquals(place("/*\n\n */ [ // \n /* */ ?"), [4, 8]);
  assertEquals(place('{"a\nb": "c\n\nde" ?'), [4, 5]);
  assertEquals(place('["a\nb\nc'), [3, 2]);
  const error = assertThrows(() =>
    parseJson('"a\nbc\nd"', { lenient: true, limits: { token: 4 } })
  );
  assertEquals([error.offset, error.line, error.column], [4, 2, 2]);
});

Deno.test("limits count the input as it is written", () => {
  const read = (text, value) => parseJson(text, { lenient: true, limits: { value } });
  assertEquals(read('["\x01\x01"]', 6), ["\x01\x01"]);
  assertEquals(read("/* before */[1/**/]// after", 7), [1]);
  assertEquals(assertThrows(() => read("[1/**/]", 6)).code, "value-limit");
});

Deno.test("number gets the text of NaN and the Infinities, which are no integers", () => {
  const text = "[NaN,-Infinity,9007199254740993]", lenient = true;
  assertEquals(parseJson(text, { lenient, number: String }), text.slice(1, -1).split(","));
  assertEquals(parseJson(text, { lenient, bigint: true }), [NaN, -Infinity, 9007199254740993n]);
  const parser = onFirstToken("Infinity", { lenient });
  assertEquals([parser.raw(), parser.isInteger], ["Infinity", false]);
  assertThrows(() => parser.bigint(), RangeError);
});

Deno.test("a token's raw() is as written, and that of a collected value is mended", () => {
  assertEquals(onFirstToken('"\\d\n"', { lenient: true }).raw(), '"\\d\n"');
  const parser = onFirstToken('["\\d\n\\u00e9", /* c */ {"a":1,},]', { lenient: true });
  parser.collect();
  parser.next();
  assertEquals(parser.raw(), String.raw`["\\d\n\u00e9",  {"a":1}]`);
});

Deno.test("paths and entries see keys that need a switch", async () => {
  const text = '{"a\n": 1, /* */ "\\d": {"\t": [NaN,], "b": 2}, "a\\n": 3,}', lenient = true;
  assertEquals((await valuesOf(text, { lenient, path: "$['a\\n']" })).values, [1, 3]);
  assertEquals((await valuesOf(text, { lenient, pick: "$.*['\\t']" })).values, [
    { "a\n": 3, "\\d": { "\t": [NaN] } },
  ]);
  const { values } = await entriesOf(text, { lenient, path: "$.*.*" });
  assertEquals(values.map(({ path, offset }) => [path, offset]), [
    [["\\d", "\t"], text.indexOf("[")],
    [["\\d", "b"], text.indexOf("2")],
  ]);
});

Deno.test("in a sequence, one comma may follow each document", async () => {
  const read = (text, lenient = { trailingCommas: true }) =>
    valuesOf(text, { sequence: true, lenient });
  assertEquals(await read('{"a":1},\n2 ,[]\n"b",'), {
    values: [{ a: 1 }, 2, [], "b"],
    error: undefined,
  });
  assertEquals((await read("1,2", false)).error.lenient, "trailingCommas");
  for (const [text, offset] of [[",1", 0], ["1, ,2", 3], ["1,]", 2]]) {
    const { error } = await read(text);
    assertEquals([error.offset, error.lenient], [offset, undefined]);
  }
  assertEquals((await read(",1", false)).error.lenient, undefined);
});

Deno.test("RS may begin the documents of a sequence, or lines", async () => {
  const text = '\x1e{"a":1}\n\x1e\x1e2\n3\n', lenient = { recordSeparators: true };
  for (const framing of [{ sequence: true }, { lines: true }]) {
    assertEquals((await valuesOf(text, { ...framing, lenient })).values, [{ a: 1 }, 2, 3]);
    assertEquals((await valuesOf(text, framing)).error.lenient, "recordSeparators");
    assertEquals((await valuesOf("[\x1e1]", { ...framing, lenient })).error.offset, 1);
  }
  assertEquals(tokensOf(text, { sequence: true, lenient }).tokens.length, 6);
});

Deno.test("a record of RFC 7464 that is a number without its LF may be cut off", async () => {
  for (
    const [text, code] of [["\x1e1\n\x1e12", "cut-short"], ["\x1e1\n\x1e12\x1e3\n", "bad-number"]]
  ) {
    const { values, error } = await valuesOf(text, { sequence: true, lenient: true });
    assertEquals([values, error.code], [[1], code]);
  }
});

Deno.test("with lines, LF ends a comment or a string, and a comment alone is a blank line", async () => {
  const input = utf8('// head\n["a\tb",] /* c */\n"open\n/* open\n[NaN]\n');
  const events = await collectLines(input, { lenient: true }, readJsonEntries);
  assertEquals(events.map(({ value, line }) => line ?? value.value), [["a\tb"], 3, 4, [NaN]]);
});

Deno.test("a misspelt switch is refused", () => {
  assertThrows(() => new JsonParser({ lenient: { comment: true } }), TypeError, "comments");
  assertThrows(() => parseJson("1", { lenient: "yes" }), TypeError);
});

const runs = (numRuns) => ({ seed: 8259, numRuns });
const someSize = fc.integer({ min: 1, max: 9 });
const values = fc.jsonValue({ stringUnit: fc.constantFrom(...'a/*,]"\\\né🌱'), maxDepth: 3 });

Deno.test("comments and commas are read as jsonc-parser reads them, for any cuts", () => {
  const extras = fc.constantFrom(
    ",",
    ",",
    "/",
    "*",
    "//",
    "/*",
    "*/",
    "/**/",
    '/*"\n*/',
    "//]\n",
    "//\r",
  );
  const texts = fc.tuple(values, fc.array(fc.tuple(fc.nat(), extras), { maxLength: 3 }))
    .map(([value, insertions]) =>
      insertions.reduce((chars, [at, extra]) => {
        return chars.toSpliced(at % (chars.length + 1), 0, extra);
      }, [...JSON.stringify(value, null, 1)]).join("")
    );
  let quirky = 0;
  const agrees = (text, size) => {
    const errors = [], theirs = jsonc.parse(text, errors, { allowTrailingComma: true });
    const lenient = { comments: true, trailingCommas: true };
    const { value, error } = outcomeOf(text, { lenient }, [size]);
    assertEquals(error !== undefined, errors.length > 0, text);
    // jsonc-parser assigns `__proto__`, which no text here has.
    if (!error) assertEquals(value, theirs);
    if (!error && outcomeOf(text, {}, []).error) quirky++;
  };
  fc.assert(fc.property(texts, someSize, agrees), runs(1000));
  assert(quirky > 50, `only ${quirky} texts needed a switch`);
});

Deno.test("a lenient reading gives whatever a strict one gives", () => {
  const switches = fc.record(Object.fromEntries(SWITCH_NAMES.map((name) => [name, fc.boolean()])));
  const agrees = (value, lenient, size) => {
    const text = JSON.stringify(value, null, size % 2);
    assertEquals(outcomeOf(text, { lenient }, [size]), { value: parseJson(text) });
  };
  fc.assert(fc.property(values, switches, someSize, agrees), runs(300));
});

Deno.test("the switches that errors name lead, one by one, to the value", () => {
  const text = '/**/{"a":[NaN,-Infinity,],"b\n":"\\d",}';
  const lenient = {}, offsets = [];
  for (let error; (error = outcomeOf(text, { lenient }).error);) {
    offsets.push(error.offset);
    assert(offsets.length < 9 && error.lenient);
    lenient[error.lenient] = true;
  }
  assertEquals(offsets, [0, 10, 24, 28, 33]);
});

Deno.test("what Python's json.dumps writes is read", needs("python3"), () => {
  const program = `import json, math
value = {"n": [math.nan, math.inf, -math.inf, -0.0, 1e300], "s": "\\x00\\x7f é\\U0001f331", math.inf: None}
for options in ({}, {"indent": 2}, {"ensure_ascii": False, "separators": (",", ":")}):
    print(json.dumps(value, **options), end="\\x00")`;
  const env = { PYTHONIOENCODING: "utf-8" };
  const { stdout } = new Deno.Command("python3", { args: ["-c", program], env }).outputSync();
  const texts = new TextDecoder().decode(stdout).split("\x00").slice(0, -1);
  const value = { n: [NaN, Infinity, -Infinity, -0, 1e300], s: "\x00\x7f é🌱", Infinity: null };
  assertEquals(texts.length, 3);
  for (const text of texts) {
    assertEquals(outcomeOf(text, { lenient: { nonFinite: true } }), { value });
  }
});

Deno.test("a lone surrogate after a stray backslash is kept, wherever the text is cut", async () => {
  const text = '["\\\ud83d", "a\\\\\\\ude00\\\\\ud83d", "\\😀"]';
  const value = ["\\\ud83d", "a\\\\\ude00\\\ud83d", "\\😀"];
  const options = { lenient: { badEscapes: true } };
  assertEquals(parseJson(text, options), value);
  assertEquals(assertThrows(() => parseJson(text)).lenient, "badEscapes");
  for (let cut = 0; cut <= text.length; cut++) {
    const pieces = [text.slice(0, cut), text.slice(cut)], partial = new PartialJsonParser(options);
    assertEquals(await Array.fromAsync(readJson(pieces, options)), [value]);
    for (const piece of pieces) partial.push(piece);
    assertEquals(partial.end(), value);
  }
});
