import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ParseError, parseJson, readJson } from "../../src/json/mod.ts";
import { reusing } from "../support/cuts.js";
import { withKernels } from "../support/kernels.js";
import { eventsOf, valuesForm } from "./pruning.js";
import { collect, entriesOf, utf8, valuesOf } from "./support.js";

/** As text, so that the order of keys counts. */
const kept = (text, options) => JSON.stringify(parseJson(text, options));

const ORDER = '{"id": 7, "who": {"name": "Ada", "age": 36}, "lines": [{"sum": 1, "n": 2}, null]}';

Deno.test("pick keeps members in the order of the input, and omit drops them", () => {
  const paths = ["$.lines[*].sum", "$.who.name", "$.absent"];
  assertEquals(kept(ORDER, { pick: paths }), '{"who":{"name":"Ada"},"lines":[{"sum":1},null]}');
  assertEquals(kept(ORDER, { omit: paths }), '{"id":7,"who":{"age":36},"lines":[{"n":2},null]}');
  assertEquals(kept(ORDER, { pick: "$.id" }), '{"id":7}');
  assertEquals(kept(ORDER, { pick: [] }), "{}");
  for (const all of [{ pick: "$" }, { omit: [] }]) assertEquals(kept(ORDER, all), kept(ORDER));
});

Deno.test("a value that a path cannot enter is kept as it is", () => {
  for (const text of ['[{"a":1,"b":2}]', "null", '"a"', "7"]) {
    for (const option of ["pick", "omit"]) assertEquals(kept(text, { [option]: "$.a" }), text);
  }
});

Deno.test("paths may overlap, and a wildcard may stand beside a name", () => {
  const text = '{"a": {"x": 1, "y": 2, "z": 3}, "b": {"x": 4, "y": 5}}';
  assertEquals(kept(text, { pick: ["$.b.x", "$.b"] }), '{"b":{"x":4,"y":5}}');
  assertEquals(kept(text, { omit: ["$.a.x", "$.a"] }), '{"b":{"x":4,"y":5}}');
  assertEquals(kept(text, { pick: ["$.a.x", "$.*.y"] }), '{"a":{"x":1,"y":2},"b":{"y":5}}');
});

Deno.test("keys are compared unescaped, the last of a name wins, and __proto__ is a name", () => {
  const text = '{"\\u0061": 1, "b": 2, "__proto__": {"x": 3, "y": 4}, "a": 5}';
  for (const number of [undefined, Number]) {
    const value = parseJson(text, { pick: ["$.a", "$.__proto__.x"], number });
    assertEquals(JSON.stringify(value), '{"a":5,"__proto__":{"x":3}}');
    assertEquals(Object.getPrototypeOf(value), Object.prototype);
  }
});

Deno.test("an entry has the place of its value, whatever is picked from it", async () => {
  const { values } = await entriesOf(`{"a": [${ORDER}]}`, { path: "$.a[*]", pick: "$.id" });
  assertEquals(values, [{ value: { id: 7 }, path: ["a", 0], match: 0, offset: 7 }]);
});

Deno.test("what is dropped is validated, and the values before its fault are given", async () => {
  const text = '[{"a": 1, "b": 2}, {"a": 3, "b": [01]}]';
  const { values, error } = await valuesOf(text, { path: "$[*]", pick: "$.a" });
  assertEquals([values, error.code, error.offset], [[{ a: 1 }], "bad-number", 35]);
  const deep = () => parseJson('{"b": [[1]]}', { omit: "$.b", limits: { depth: 2 } });
  assertEquals(assertThrows(deep, ParseError).code, "depth-limit");
});

Deno.test("no limit of size applies to a dropped member, or to its key", async () => {
  const long = "x".repeat(300), limits = { token: 3, value: 7 };
  const picked = await valuesOf(`{"${long}": ["${long}"], "a": 1}`, { pick: "$.a", limits });
  const omitted = await valuesOf(`{"big": ["${long}"], "a": 1}`, { omit: "$.big", limits });
  for (const result of [picked, omitted]) {
    assertEquals(result, { values: [{ a: 1 }], error: undefined });
  }
});

Deno.test("what is kept is held to the limits", async () => {
  const refusal = async (text, limits) => {
    const { error } = await valuesOf(text, { omit: "$.b", limits });
    return [error.code, error.offset];
  };
  assertEquals(await refusal('{"b": 0, "a": 12}', { value: 7 }), ["value-limit", 16]);
  assertEquals(await refusal('{"b": 0, "a": [1, 2, 3]}', { value: 8 }), ["value-limit", 17]);
  assertEquals(await refusal('{"b": 0, "long": 1}', { token: 4 }), ["token-limit", 13]);
});

Deno.test("a value is given as soon as it is complete", async () => {
  for (
    const [options, ...chunks] of [
      [{ path: "$[*]" }, '[{"a": 1, "b": 0}', ', {"a": 2}'],
      [{ sequence: true }, '{"a": 1, "b": 0}', '{"a": 2}'],
      [{ lines: true }, '{"a": 1, "b": 0}\n', '{"a": 2}\n'],
    ]
  ) {
    const values = readJson(thenFailing(chunks), { ...options, pick: "$.a" });
    assertEquals([(await values.next()).value, chunks.length], [{ a: 1 }, 1]);
    assertEquals((await values.next()).value, { a: 2 });
  }

  function* thenFailing(chunks) {
    while (chunks.length > 0) yield chunks.shift();
    throw new Error("the reader asked for more than it needs");
  }
});

Deno.test("paths may be deeper, and names more, than the kernel has room for", () => {
  const nested = (inner) => `${'{"a":'.repeat(60)}${inner}${"}".repeat(60)}`;
  const names = Array.from({ length: 4000 }, (_, n) => `name${n}`);
  const cases = [
    [nested('{"x":1,"y":2}'), { pick: `$${".a".repeat(60)}.y` }, nested('{"y":2}')],
    ['{"name3999":1,"name4000":2}', { pick: names.map((name) => `$.${name}`) }, '{"name3999":1}'],
  ];
  for (const [text, options, expected] of cases) {
    const values = eventsOf([`[${text},${text}]`], { path: "$[*]", ...options }, valuesForm);
    assertEquals(JSON.stringify(values), `[${expected},${expected}]`);
  }
});

Deno.test("readers that take turns, or run inside one another, do not mix", async () => {
  const records = Array.from({ length: 9000 }, (_, n) => ({ a: n, b: `${n}`.repeat(4) }));
  const bytes = utf8(JSON.stringify(records, null, 1));
  const number = (text) => parseJson(`{"n": [${text}], "m": 0}`, { pick: "$.n" }).n[0];
  const first = readJson(reusing(bytes, 50_000), { path: "$[*]", pick: "$.a", number });
  const second = readJson(bytes, { path: "$[*]", omit: "$.a" });
  const joined = [];
  for await (const part of first) joined.push({ ...part, ...(await second.next()).value });
  assertEquals(joined, records);
});

Deno.test("the kernel really sifts, also where keys have escapes", () => {
  for (
    const [options, join] of [[{ path: "$[*]" }, (all) => `[${all}]`], [
      { lines: true },
      (all) => all.join("\n"),
    ]]
  ) {
    const bytes = utf8(join(Array(500).fill('{"caf\\u00e9": 1, "\\/": 2}')));
    // The driver decodes each escaped key that it meets with `JSON.parse`.
    const { parse } = JSON,
      calls = (isOn) => {
        let count = 0;
        JSON.parse = (text) => (count++, parse(text));
        try {
          withKernels(isOn, () => eventsOf([bytes], { ...options, pick: "$.café" }));
        } finally {
          JSON.parse = parse;
        }
        return count;
      };
    assert(calls(true) < 10 && calls(false) > 1000);
  }
});

Deno.test("number gets each kept number as it is written, and nothing else", async () => {
  const texts = [], number = (text) => (texts.push(text), JSON.rawJSON(text));
  const text = '{"a":[19.90,-0,1E400,"5",123456789012345678901],"b":8}';
  const { values } = await collect([text], { omit: "$.b", number });
  assertEquals(JSON.stringify(values[0]), text.replace(',"b":8', ""));
  assertEquals(texts, ["19.90", "-0", "1E400", "123456789012345678901"]);
  assertEquals(parseJson("1.0", { number: String }), "1.0");
  assertEquals(parseJson('["\ud800", 1]', { number: String }), ["\ud800", "1"]);
});

Deno.test("what number throws ends the reading, after the values before it", async () => {
  const number = (text) => BigInt(text);
  const values = readJson(["1\n2.5\n3\n"], { lines: true, number, onBadLine() {} });
  assertEquals((await values.next()).value, 1n);
  await assertRejects(() => values.next(), SyntaxError);
  assertThrows(() => parseJson("1", { number() {} }), TypeError, "must return a value");
});

Deno.test("bad options are a TypeError that names the option", () => {
  for (
    const [options, message] of [
      [{ pick: "$.a", omit: "$.b" }, "either pick or omit"],
      [{ pick: ["id"] }, 'pick must begin with "$"'],
      [{ pick: [7] }, "pick must be a string"],
      [{ pick: "$..a" }, "only omit takes"],
      [{ omit: "$[?@.a]" }, "a slice or a filter"],
      [{ omit: "$.a[0]" }, "has an index"],
      [{ omit: "$" }, "names none"],
      [{ number: "string" }, "number must be a function"],
      [{ number: String, bigint: true }, "either number or bigint"],
    ]
  ) {
    assertThrows(() => parseJson("{}", options), TypeError, message);
    assertThrows(() => readJson([], options), TypeError, message);
  }
});

Deno.test("number is called for each kept number, in order, as its value is asked for", async () => {
  const log = [];
  const number = (text) => (log.push(text), Number(text));
  const lines = '{"a": [1, 2], "b": 3}\n{"a": 4, bad}\n{"a": 5}\n{"a": 6}\n';
  for await (
    const value of readJson([lines], { lines: true, onBadLine() {}, pick: "$.a", number })
  ) {
    log.push(value);
    if (value.a === 5) break;
  }
  assertEquals(log, ["1", "2", { a: [1, 2] }, "5", { a: 5 }]);
});
