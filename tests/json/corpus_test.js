/** JSONTestSuite: `y_` must be accepted, `n_` refused, and `i_` may be either. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import { JsonParser, ParseError, parseJson } from "../../src/json/mod.ts";
import { bytesOf, reusing, trace } from "../support/cuts.js";
import { CORPUS, needsCorpus } from "../support/needs.js";
import { collect, read } from "./support.js";

function files(prefix) {
  return Object.entries(JSON.parse(Deno.readTextFileSync(`${CORPUS}/json/test_parsing.json`)))
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, base64]) => [name, bytesOf(atob(base64))]);
}

function errorWholeAndBytewise(name, bytes) {
  const whole = trace(new JsonParser(), [bytes], read);
  const bytewise = Array.from(bytes, (byte) => Uint8Array.of(byte));
  assertEquals(trace(new JsonParser(), bytewise, read), whole, name);
  return whole.error;
}

Deno.test("the corpus's valid files give what JSON.parse gives", needsCorpus, async () => {
  assertEquals(files("y_").length, 95);
  for (const [name, bytes] of files("y_")) {
    const expected = JSON.parse(new TextDecoder().decode(bytes));
    assertEquals(errorWholeAndBytewise(name, bytes), undefined, name);
    assertEquals(parseJson(bytes), expected, name);
    assertEquals((await collect(reusing(bytes, 1))).values, [expected], name);
  }
});

Deno.test("the corpus's invalid files are refused", needsCorpus, () => {
  assertEquals(files("n_").length, 188);
  for (const [name, bytes] of files("n_")) {
    assert(errorWholeAndBytewise(name, bytes), name);
    assertThrows(() => parseJson(bytes), ParseError, undefined, name);
  }
});

Deno.test("the corpus's doubtful files read the same whole and bytewise", needsCorpus, async () => {
  assertEquals(files("i_").length, 35);
  for (const [name, bytes] of files("i_")) {
    errorWholeAndBytewise(name, bytes);
    assertEquals(await collect(reusing(bytes, 1)), await collect(bytes), name);
  }
});
