import { assertEquals, assertThrows } from "@std/assert";
import { ParseError, parseFields } from "../../../src/http/mod.ts";
import { bytesOf } from "../../support/cuts.js";

const parse = (text, options) => parseFields(bytesOf(text), options).raw;
const refusal = (...args) => assertThrows(() => parse(...args), ParseError);

Deno.test("a block of fields may end in a blank line, and may be empty", () => {
  for (const end of ["", "\r\n"]) {
    assertEquals(parse(`WARC-Type: response \r\nA:\r\na: b\r\n c\r\n${end}`), [
      "WARC-Type",
      "response",
      "A",
      "",
      "a",
      "b c",
    ]);
    assertEquals(parse(end), []);
    assertEquals(parse(`A: b\njunk\n${end}`, { lenient: true }), ["A", "b"]);
  }
  assertEquals(parseFields(bytesOf("A: b\r\n").buffer).get("a"), "b");
});

Deno.test("no field of a block has a meaning", () => {
  const text = "Content-Length: x\r\nContent-Length: 2\r\nTransfer-Encoding: chunked\r\n";
  assertEquals(parse(text).length, 6);
});

Deno.test("a block that is cut, bad, too large or followed by more is refused", () => {
  for (
    const [text, code, offset, options] of [
      ["A: 12", "cut-short", 5],
      ["A: b\r\n\r", "cut-short", 7],
      ["A: b\r\nc\r\n", "bad-field", 7],
      ["A: b\r\n\r\nbody", "extra-input", 8],
      ["A: b\r\n\r\n\r\n", "extra-input", 8],
      ["A: b\r\nC: d\r\n", "fields-limit", 6, { limits: { fields: 1 } }],
      ["A: b\r\nC: d\r\n", "head-limit", 8, { limits: { head: 8 } }],
    ]
  ) {
    const error = refusal(text, options);
    assertEquals([error.code, error.offset], [code, offset], text);
  }
  assertEquals(refusal("A: b\n").lenient, "bareLf");
  assertThrows(() => parseFields("A: b\r\n"), TypeError, "Uint8Array");
  assertThrows(() => parse("", { limit: {} }), TypeError, "limit");
});
