import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { gzipSync, zstdCompressSync } from "node:zlib";
import { bytesOf } from "../support/cuts.js";
import { outcomeOf } from "./lenient_ways.js";
import { tokensOf, utf16, valuesOf } from "./support.js";

/** Input, code, offset, and words that the message must hold. */
const REFUSALS = [
  ["", "cut-short", 0, "expected a value"],
  ["\xef\xbb\xbf", "cut-short", 3, "expected a value"],
  ["\xef\xbb", "cut-short", 2, "0xBF"],
  ['{"a":', "cut-short", 5, "expected a value"],
  ["[1\x1e", "bad-syntax", 2, 'expected "," or "]"; RS begins a record'],
  ["true\x1e", "extra-input", 4, "RS begins a record"],
  ['"\\\xff"', "bad-string", 2, "must be doubled"],
  ['"\\u00\xff"', "bad-string", 5, "must be doubled"],
  ["[1", "cut-short", 2, '"," or "]"'],
  ['["ab', "cut-short", 4, "the closing"],
  ["[-", "cut-short", 2, "a digit"],
  ["[tru", "cut-short", 4, '"e"'],
  ['{"a":1}{"a":2}', "extra-input", 7, "sequence"],
  ["[]]", "extra-input", 2, "the end of the input"],
  ["[1,]", "bad-syntax", 3, "trailing comma"],
  ['{"a":1,}', "bad-syntax", 7, "trailing comma"],
  ["[1 // one\n]", "bad-syntax", 3, "comments"],
  ["/* c */ 1", "bad-syntax", 0, "comments"],
  ["{'a':1}", "bad-syntax", 1, "single quotes"],
  ["['a']", "bad-syntax", 1, "single quotes"],
  ["{a:1}", "bad-syntax", 1, "a key needs double quotes"],
  ["[\xe2\x80\x9ca\xe2\x80\x9d]", "bad-syntax", 1, "curly quote"],
  ["[NaN]", "bad-syntax", 1, "no NaN"],
  ["[-Infinity]", "bad-number", 2, "no Infinity"],
  ["```json", "bad-syntax", 0, "Markdown"],
  ["[1 2]", "bad-syntax", 3, '"," or "]"'],
  ["[,1]", "bad-syntax", 1, 'a value or "]"'],
  ['{"a" 1}', "bad-syntax", 5, '":"'],
  ['{"a":1]', "bad-syntax", 6, '"," or "}"'],
  ["[\xef\xbb\xbf1]", "bad-syntax", 1, "byte-order mark"],
  ["[\x0c]", "bad-syntax", 1, "byte 0x0C"],
  ["[01]", "bad-number", 2, "leading zero"],
  ["[1.]", "bad-number", 3, "a digit"],
  ["[0x1]", "bad-number", 2, "the value to end"],
  ["[nul]", "bad-literal", 4, '"l"'],
  ['["a\nb"]', "bad-string", 3, "must be escaped"],
  ['["C:\\Users"]', "bad-string", 5, "doubled"],
  ['["\\u12g4"]', "bad-string", 6, "a hex digit"],
  ['["caf\xe9"]', "bad-utf8", 6, "Windows-1252"],
  ['["\x93a"]', "bad-utf8", 2, "Windows-1252"],
  ['["\xc0\x80"]', "bad-utf8", 2, "not UTF-8"],
  ['["\xed\xa0\x80"]', "bad-utf8", 3, "surrogate"],
  ['["\xf4\x90\x80\x80"]', "bad-utf8", 3, "not UTF-8"],
  ["\x1f\x8b\x08", "bad-utf8", 0, "gzip"],
  [utf16("\ufeff[]", true), "bad-utf8", 0, "UTF-16"],
  [utf16("[]", true), "bad-utf8", 1, "UTF-16 without"],
  [utf16('"a"', true), "bad-utf8", 1, "UTF-16 without"],
  [utf16("[]", false), "bad-utf8", 0, "UTF-16 without"],
];

Deno.test("bad input is refused at its first bad byte, and the message names the cause", () => {
  for (const [input, code, offset, words] of REFUSALS) {
    const { error } = tokensOf(input);
    assertEquals([error?.code, error?.offset], [code, offset], JSON.stringify(input));
    assertStringIncludes(error.message, words);
  }
});

Deno.test("skipping and reading in pieces find the same errors", () => {
  for (const [input] of REFUSALS) {
    const { error } = tokensOf(input);
    assertEquals(tokensOf(input, {}, (_, parser) => parser.skip()).error, error);
    assertEquals(tokensOf(input, { pieces: true }).error, error);
  }
});

Deno.test("lines end at LF, and columns count bytes from 1", () => {
  const place = (input) => {
    const { line, column } = tokensOf(input).error;
    return [line, column];
  };
  assertEquals(place("x"), [1, 1]);
  assertEquals(place("\xef\xbb\xbfx"), [1, 1]);
  assertEquals(place('{\r\n  "a\\n": 1,\r\n\r\n  "\xc3\xa9" x'), [4, 8]);
  assertEquals(place('[\n"a\n"]'), [2, 3]);
  assertEquals(place("[\n1,\n"), [3, 1]);
  assertStringIncludes(tokensOf("[\n x").error.message, "at offset 3 (line 2, column 2)");
});

/** Words of a hint, input that gets it, and near misses that do not. */
const HINTS = [
  ["no NaN", "[NaN]", "Not Found", "[NumberLong(5)]", "[NaNa]", "[Na"],
  ["no None", '{"a":None}', "Nonesuch", "No"],
  ["no Infinity", "[Infinity]", "Internal Server Error", "[Infinite]"],
  ["no Infinity", "[-Infinity]", "[-Inf]", "[-Infinity2]"],
  ["true is written", "[True]", "Too Many Requests", "[Truest]"],
  ["false is written", "FALSE", "Forbidden"],
  ["null is written", "[NULL]", "[NUL]"],
  ["comments", "[//\n]", "/usr/bin", "[/"],
  ["curly quote", "[\xe2\x80\x9ca]", "[\xe2\x82\xac1]"],
  ["no-break space", "[\xc2\xa01]", "[\xc2\xa31]"],
  ["byte-order mark", "[\xef\xbb\xbf1]", "[\xef\xbc\x811]"],
  ["code fence", "```", "[`a`]"],
  ["HTML", "<!DOCTYPE html>", "[< 5]", "<think>"],
  ["leading zero", "[-01]", "[0x1]"],
  ["trailing comma", "[1,]", "[1,}", "[,]"],
  ["RFC 7464", "\x1e1\n", "\x1d1\n"],
  ["gzip", "\x1f\x8b\x08", "\x1f1"],
  ["bzip2", "BZh91AY&SY", "BZh is no magic"],
];

Deno.test("a hint names a thing only if the input has it, wherever that is cut", () => {
  for (const [words, hit, ...misses] of HINTS) {
    assertStringIncludes(outcomeOf(bytesOf(hit)).error.message, words);
    for (const miss of misses) {
      const { message, switches } = outcomeOf(bytesOf(miss)).error;
      assert(!message.includes(words) && switches === undefined, message);
    }
  }
});

Deno.test("inside a container, the end of the input completes no number or literal", async () => {
  for (const [text, before] of [['{"totals":[990,12', [990]], ['{"totals":[1,true', [1]]]) {
    const { values, error } = await valuesOf(text, { path: "$.totals[*]" });
    assertEquals([values, error.code, error.offset], [before, "cut-short", text.length]);
    assertEquals(tokensOf(text).tokens.length, 4);
    assertEquals(outcomeOf(text).error.message, error.message);
  }
  assertEquals((await valuesOf('{"a":12', { path: "$.a", sequence: true })).values, []);
  const cutDigit = utf16("\ufeff1 125", true).subarray(0, -1);
  assertEquals((await valuesOf(cutDigit, { sequence: true })).values, [1]);
  assertEquals((await valuesOf("[1] 12", { sequence: true })).values, [[1], 12]);
});

Deno.test("input that begins as a binary format is one error, even with onBadLine", async () => {
  const lines = "1\n2\n[3]\n";
  const FILES = [
    ["gzip", gzipSync(lines, { level: 0 })],
    ["zstd", zstdCompressSync(lines)],
    ["zip", `PK\x03\x04\n${lines}`],
    ["xz", `\xfd7zXZ\0\n${lines}`],
    ["7z", `7z\xbc\xaf'\x1c\n${lines}`],
    ["Parquet", `PAR1\x15\n${lines}`],
  ];
  for (const [name, file] of FILES) {
    let badLines = 0;
    const onBadLine = () => badLines++;
    for (const options of [{ lines: true, onBadLine }, { sequence: true }, { embedded: true }]) {
      const { values, error } = await valuesOf(file, options);
      assertEquals([values, badLines, error?.code, error?.offset], [[], 0, "bad-utf8", 0], name);
      assertStringIncludes(error.message, name);
    }
  }
  // Anywhere else, the same bytes spoil only their line.
  const later = await valuesOf("7\n\x1f\x8b\n8\n", { lines: true, onBadLine() {} });
  assertEquals(later, { values: [7, 8], error: undefined });
});
