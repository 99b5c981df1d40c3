import { assertEquals, assertRejects, assertStringIncludes, assertThrows } from "@std/assert";
import { MOST_KEYS } from "../../src/core/value_limits.ts";
import { ParseError, parseJson, readJson } from "../../src/json/mod.ts";
import { collect, utf16, utf8, valuesOf } from "./support.js";

Deno.test("parseJson takes text or bytes, with or without a byte-order mark", () => {
  const text = '{"é": ["🌱", 1.5, null]}';
  const marked = `\ufeff${text}`;
  for (const input of [text, marked, utf8(marked), utf16(marked, true), utf16(marked, false)]) {
    for (const bigint of [false, true]) {
      assertEquals(parseJson(input, { bigint }), JSON.parse(text));
    }
  }
});

Deno.test("parseJson keeps the lone surrogates of a text", () => {
  for (const bigint of [false, true]) assertEquals(parseJson('"\ud800🌱"', { bigint }), "\ud800🌱");
});

Deno.test("parseJson throws ParseError for no value, a bad one or a second one", () => {
  for (const input of ["", "[1,]", "1 2", utf8("{} x")]) {
    assertThrows(() => parseJson(input), ParseError, "line 1");
  }
  assertThrows(() => parseJson(null), TypeError);
  assertThrows(() => parseJson("1", { path: "$" }), TypeError);
});

Deno.test("__proto__ is an own property", () => {
  for (const bigint of [false, true]) {
    const value = parseJson('{"__proto__":{"a":1},"toString":2}', { bigint });
    assertEquals(Object.entries(value), [["__proto__", { a: 1 }], ["toString", 2]]);
    assertEquals(Object.getPrototypeOf(value), Object.prototype);
  }
});

Deno.test("with bigint, only integers that a number cannot hold become bigints", async () => {
  const text = '[9007199254740991,-9007199254740992,{"a":9007199254740993},1e30,-0,2.5]';
  const expected = [2 ** 53 - 1, -(2n ** 53n), { a: 9007199254740993n }, 1e30, -0, 2.5];
  assertEquals(parseJson(text, { bigint: true }), expected);
  assertEquals(parseJson(utf8(text), { bigint: true }), expected);
  assertEquals((await valuesOf(text, { path: "$[*]", bigint: true })).values, expected);
});

Deno.test("a path selects by names, indexes and wildcards", async () => {
  const text = '{"a":[{"b":1},{"b":[2]},3,{"c":{"b":4}}],"\\u0078 \'y":{"0":5,"k":"v"},"a-b":null}';
  const paths = {
    "$": [JSON.parse(text)],
    "$.a[*].b": [1, [2]],
    "$.a[1]": [{ b: [2] }],
    "$['a'][ 2 ]": [3],
    "$.*.*.*.*": [2, 4],
    '$["x \'y"].*': [5, "v"],
    "$['x \\'y']['0']": [5],
    "$.*[0]": [{ b: 1 }],
    "$.a-b": [null],
    "$.a.b": [],
    "$.a[9]": [],
  };
  for (const [path, values] of Object.entries(paths)) {
    assertEquals(await valuesOf(text, { path }), { values, error: undefined }, path);
  }
});

Deno.test("a path that cannot be followed in one pass is refused at once", () => {
  for (
    const path of ["items", "$..", "$[-1]", "$[0:-2]", "$[?$.a]", "$.", "$['\\x']", "$[01]", 1]
  ) {
    assertThrows(() => readJson([], { path }), TypeError, "path");
  }
});

Deno.test("in a sequence, the path applies to each document", async () => {
  const input = '\xef\xbb\xbf{"a":1}\r\n\r\n{"b":0}\n7\n{"a":2}';
  assertEquals((await valuesOf(input, { sequence: true, path: "$.a" })).values, [1, 2]);
  assertEquals((await valuesOf("1 2", { sequence: true })).values, [1, 2]);
});

Deno.test("the values before an error arrive, and what lies off the path is validated", async () => {
  const { values, error } = await valuesOf('{"a":[1,2],\n"b":["\xff"]}', { path: "$.a[*]" });
  assertEquals([values, error.code, error.line], [[1, 2], "bad-utf8", 2]);
});

Deno.test("lines are counted through the values that were built", async () => {
  const input = '[{"a":\n"]\\"\xef\xbf\xbd"},[\n\n "}"], x]';
  const { values, error } = await valuesOf(input, { path: "$[*]" });
  assertEquals([values, error.line, error.column], [[{ a: ']"\ufffd' }, ["}"]], 4, 8]);
});

Deno.test("UTF-16 with a mark is decoded however it is cut", async () => {
  for (const isLittleEndian of [true, false]) {
    const bytes = utf16('\ufeff"é🌱語"\r\n7', isLittleEndian);
    assertEquals((await valuesOf(bytes, { sequence: true })).values, ["é🌱語", 7]);
  }
});

Deno.test("broken UTF-16 and UTF-32 are refused, not mended", async () => {
  const errorOf = async (input) => (await valuesOf(input)).error;
  assertStringIncludes((await errorOf(utf16('\ufeff"\ud800a"', true))).message, "surrogate");
  assertEquals((await errorOf("\xff\xfe1\x002")).code, "extra-input");
  assertEquals((await errorOf("\xff")).code, "bad-utf8");
  assertStringIncludes((await errorOf("\xff\xfe\x00\x001\x00\x00\x00")).message, "UTF-32");
  assertStringIncludes((await errorOf("\x00\x00\xfe\xff\x00\x00\x001")).message, "UTF-32");
});

/** A stream of `texts` that logs what is asked of it, and then stays open. */
function loggedStream(texts) {
  const log = [];
  const stream = new ReadableStream({
    pull(controller) {
      log.push("pull");
      if (texts.length > 0) controller.enqueue(utf8(texts.shift()));
    },
    cancel: () => void log.push("cancel"),
  }, { highWaterMark: 0 });
  return { stream, log };
}

Deno.test("the source is read on demand, and cancelled when the loop is left", async () => {
  const { stream, log } = loggedStream(["[1,2,", "3,", "4]"]);
  for await (const value of readJson(stream, { path: "$[*]" })) {
    log.push(value);
    if (value === 3) break;
  }
  assertEquals(log, ["pull", 1, 2, "pull", 3, "cancel"]);
});

Deno.test("bad input cancels the source and ends the iteration", async () => {
  const { stream, log } = loggedStream(["[1,x"]);
  const values = readJson(stream, { path: "$[*]" });
  await values.next();
  await assertRejects(() => values.next(), ParseError);
  assertEquals([log, (await values.next()).done], [["pull", "cancel"], true]);
});

Deno.test("return() ends a read that is waiting for the source", async () => {
  const values = readJson(loggedStream(["["]).stream);
  const waiting = values.next();
  await values.return();
  assertEquals((await waiting).done, true);
});

Deno.test("calls to next() that overlap are answered in order", async () => {
  const values = readJson(["1 2", " 3", " 4"].map(utf8), { sequence: true });
  const results = await Promise.all(Array.from({ length: 5 }, () => values.next()));
  assertEquals(results.map(({ value }) => value), [1, 2, 3, 4, undefined]);
});

Deno.test("a source's own failure comes through, and other chunks are misuse", async () => {
  const failing = new ReadableStream({ pull: (controller) => controller.error(new URIError()) });
  await assertRejects(() => collect(failing), URIError);
  await assertRejects(() => collect([[123, 125]]), TypeError, "a Uint8Array or a string");
  assertThrows(() => readJson(7), TypeError);
});

Deno.test("an object with more keys than can be built is refused, unless it is not built", () => {
  const bytes = utf8(`{${'"":0,'.repeat(MOST_KEYS)}"":0}`);
  const error = assertThrows(() => parseJson(bytes), ParseError, "keys can be built");
  assertEquals(error.code, "value-limit");
  assertEquals(parseJson(bytes, { raw: true }).length, bytes.length);
});
