import { assertEquals, assertStringIncludes } from "@std/assert";
import { tokensOf, utf16 } from "./support.js";

/** Input, code, offset, and words that the message must hold. */
const REFUSALS = [
  ["", "cut-short", 0, "expected a value"],
  ["\xef\xbb\xbf", "cut-short", 3, "expected a value"],
  ["\xef\xbb", "cut-short", 2, "0xBF"],
  ['{"a":', "cut-short", 5, "expected a value"],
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
