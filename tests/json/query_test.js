import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { parseJson, readJson } from "../../src/json/mod.ts";
import { watchArrays } from "../../src/json/query/array_advice.ts";
import { TextIndex } from "../../src/json/query/text_index.ts";
import { readerOf } from "../../src/json/read.ts";
import { withKernels } from "../support/kernels.js";
import { eventsOf, valuesForm } from "./pruning.js";
import { collect, entriesOf, utf8, valuesOf } from "./support.js";

/** What `path` selects, for any size of chunk. */
async function select(text, path, options) {
  const { values, error } = await valuesOf(utf8(text), { path, ...options });
  assertEquals(error, undefined);
  return values;
}

/** Whether the value `text` passes `where`. */
const passes = (text, where) => eventsOf([text], { where }, valuesForm).length === 1;

Deno.test("values come in the order in which they begin, with those inside them", async () => {
  const { values } = await entriesOf('{"b": [ {"a": 1} ], "a": { "a": [2] }}', { path: "$..a" });
  assertEquals(values, [
    { value: 1, path: ["b", 0, "a"], match: 0, offset: 14 },
    { value: { a: [2] }, path: ["a"], match: 0, offset: 25 },
    { value: [2], path: ["a", "a"], match: 0, offset: 32 },
  ]);
  assert(values[1].value.a !== values[2].value);
  assertEquals(await select("[0,1,2,3,4,5,6]", "$[5,0,1:5:2]"), [0, 1, 3, 5]);
});

Deno.test("a value comes once for each way in which the paths select it", async () => {
  assertEquals(await select('{"a":{"a":{"b":1}}}', "$..a..b"), [1, 1]);
  assertEquals(await select('[{"a":1},{"a":2,"b":3}]', "$[?@.a,?@.b].a"), [1, 2, 2]);
  const { values } = await entriesOf('{"a":{"b":1}}', { path: ["$..b", "$.a.b"] });
  assertEquals(values.map(({ match }) => match), [0, 1]);
});

Deno.test("what one pass cannot do, and what is no JSONPath, is a TypeError that says which", () => {
  const twice = ["0,0", "'a',\"a\"", "*,1", "1,0:3", "0:9,8:", "1::6,3::4"];
  for (
    const [options, message] of [
      [{ path: "$.a[-1]" }, 'path cannot count from the end in one pass, at "-1]"'],
      [{ path: "$[::-1]" }, "cannot count from the end"],
      [{ path: "$[?@.a == $.b]" }, "cannot look back at $"],
      ...twice.map((union) => [{ path: `$[${union}]` }, "selects a value twice"]),
      [{ path: "$[?@.* == 1]" }, "can compare only single values"],
      [{ path: "$[?size(@) == 1]" }, "unknown function"],
      [{ path: "$[?count(1) == 1]" }, "gives count() the wrong arguments"],
      [{ path: "$.a[" }, 'expected a selector, at the end of "$.a["'],
      [{ where: "@.a = 1" }, 'where is not valid JSONPath: expected the end, at "= 1"'],
      [{ where: "state == 1" }, "expected @, a literal or a function"],
      [{ where: () => true }, "where must be a string"],
      [{ where: `${"(".repeat(1e5)}@${")".repeat(1e5)}` }, "nests more than 64 deep"],
      [{ where: `${"length(".repeat(1e5)}@` }, "nests more than 64 deep"],
      [{ path: `$${"[?@".repeat(1e5)}` }, "nests more than 64 deep"],
      [{ raw: true, bigint: true }, "raw builds nothing"],
      [{ numberAt: "$.a" }, "numberAt needs the option number"],
      [{ numberAt: "$[?@.a]", number: String }, "numberAt takes no filter"],
    ]
  ) assertThrows(() => readJson([], options), TypeError, message);
  for (const union of ["0,'0'", "0:2,2:4", "0::2,1::2", "1::6,2::4", "1,2:"]) {
    readJson([], { path: `$[${union}]` });
  }
});

Deno.test("integers compare exactly however large", () => {
  const long = `1${"0".repeat(400)}`;
  const ascending = [
    `-${long}1`,
    `-${long}0`,
    "-9007199254740993",
    "-9007199254740992",
    "0",
    "9007199254740991",
    "9007199254740992",
    "9007199254740993",
    "9007199254740993.5",
    `${long}0`,
    `${long}1`,
    "1e402",
  ];
  for (const [i, a] of ascending.entries()) {
    for (const [j, b] of ascending.entries()) {
      const outcomes = ["<", "==", ">="].map((sign) => passes(a, `@ ${sign} ${b}`));
      assertEquals(outcomes, [i < j, i === j, i >= j], `${a} and ${b}`);
      assertEquals(passes(`[[${a}], [${b}]]`, "@[0] == @[1]"), i === j);
    }
  }
  assert(passes("9007199254740993", "@ == 0.90071992547409930e16"));
  assert(passes("[1, 1.0, 10e-1, -0]", "@[0] == @[1] && @[1] == @[2] && @[-1] == 0"));
});

Deno.test("strings are ordered and counted by code points, however they are written", () => {
  assert(passes('"\uffff"', '@ < "🌱" && length(@) == 1'));
  assert(passes('{"\\u0061": "\\ud83c\\udf31"}', '@.a == "🌱" && length(@.a) == 1'));
  assert(!passes('{"ab": 1, "": 2}', "@.a || @.abc || @.constructor"));
});

Deno.test("a filter sees the last member of a name, as the built value does", () => {
  const text = '{"a": {"b": 1}, "c": {"x": 1, "x": 2}, "d": {"x": 2}, "a": {}}';
  const lines = eventsOf([`${text}\n`.repeat(3)], {
    lines: true,
    where: "!@.a.b && @.c == @.d && length(@.c) == 1",
  });
  assertEquals(lines.length, 3);
});

Deno.test("a filter sees members that pick and omit drop", async () => {
  const text =
    '[{"id": 1, "s": {"t": "x"}}, {"id": 2, "s": {"t": "y"}}, {"id": 3, "s": {"t": "y"}}]';
  for (const query of [{ where: "@.s.t == 'y'" }, { path: "$[?@.s.t == 'y']" }]) {
    for (const pruning of [{ pick: "$.id" }, { omit: "$.s" }, { omit: "$..s" }]) {
      assertEquals(await select(text, "$[*]", { ...query, ...pruning }), [{ id: 2 }, { id: 3 }]);
    }
  }
});

Deno.test("a dropped member that no filter names may be of any size", async () => {
  const text = `{"id": 1, "s": 2, "scan": "${"x".repeat(99)}"}`, limits = { value: 20, token: 9 };
  for (const pruning of [{ pick: "$.id" }, { omit: ["$.scan", "$.s"] }]) {
    assertEquals(await select(text, "$", { where: "@.s == 2", limits, ...pruning }), [{ id: 1 }]);
  }
  assertEquals((await valuesOf(text, { where: "@.s == 3", limits })).error.code, "value-limit");
});

Deno.test("number is not called for a record that fails, or for what the filter names", async () => {
  const texts = [], number = (text) => (texts.push(text), text);
  const options = { lines: true, where: "@.n > 1", pick: "$.m", number };
  const { values } = await collect(['{"n":1,"m":5}\n{"n":2,"m":6.0}\n'], options);
  assertEquals([values, texts], [[{ m: "6.0" }], ["6.0"]]);
});

Deno.test("with the kernel, a filter reads only what it names, of records that have its clue", () => {
  const record = `{"a": [1, 2, 3, 4, 5, 6, 7, 8, 9], "b": 1, "c": "${"x".repeat(99)}"}\n`;
  const bytes = utf8(record.repeat(200)), { open } = TextIndex.prototype;
  const shares = { "@.b != 1 && @.a[1] != 2": 1 / 5, "@.b > 1.5": 1 / 99, '@.c == "y"': 1 / 99 };
  for (const [where, share] of Object.entries(shares)) {
    let read = 0;
    TextIndex.prototype.open = function (text, from, to) {
      read += to - from;
      open.call(this, text, from, to);
    };
    try {
      withKernels(true, () => eventsOf([bytes], { lines: true, where }));
    } finally {
      TextIndex.prototype.open = open;
    }
    assert(read > 0 && read < share * bytes.length, `${where} read ${read} bytes`);
  }
});

Deno.test("a literal is found however it is written, once the kernel screens records for it", () => {
  const lines = ['{"s": "open"}', '{"s": "p\\u0061id"}', '{"t": "paid"}', '{"s": "paid", "t": 1}'];
  const counts = {
    '@.s == "paid"': 2,
    '@.t && "paid" == @.s': 1,
    '@.s == "paid" || @.t': 3,
    '!(@.s == "paid")': 2,
    'value(@.*) == "paid"': 2,
    '"x" == "x"': 4,
  };
  for (const [where, count] of Object.entries(counts)) {
    const events = eventsOf([`${lines.join("\n")}\n`.repeat(3)], { lines: true, where });
    assertEquals(events.length, 3 * count, where);
  }
});

Deno.test("a number is found however it is written, once the kernel screens records for it", () => {
  const magnitudes =
    "0 0.5 1 1.0 1.5 2 20e-1 0.2E1 1.99999999999999999999 30 9007199254740991 1e30";
  const numbers = `${magnitudes} ${"9".repeat(40)}`.split(" ").flatMap((
    text,
  ) => [text, `-${text}`]);
  const text = numbers.map((number) => `{"n": ${number}}\n`).join("").repeat(2);
  const holds = {
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
  };
  for (const literal of numbers) {
    for (const [sign, test] of Object.entries(holds)) {
      const read = (where) =>
        eventsOf([text], { lines: true, where }, valuesForm).map(({ n }) => n);
      const all = [...numbers, ...numbers].map(Number);
      assertEquals(read(`@.n ${sign} ${literal}`), all.filter((n) => test(n, +literal)));
      assertEquals(read(`${literal} ${sign} @.n`), all.filter((n) => test(+literal, n)));
    }
  }
});

Deno.test("very many small records, or very large ones, are all tested", () => {
  const small = `[${Array.from({ length: 50_000 }, (_, n) => n % 10)}]`;
  const large = `{"a": "${"x".repeat(40_000)}"}`, options = { path: "$[*][?@ == 7 || @.a]" };
  const text = `[[7], ${small}, [${Array(5).fill(large)}]]`;
  assertEquals(eventsOf([utf8(text)], options, valuesForm).length, 1 + 5000 + 5);
});

Deno.test("required asks for a path's leading names, also inside another match", async () => {
  const codeOf = async (text, path) => (await valuesOf(text, { path, required: true })).error?.code;
  assertEquals(await codeOf('{"a": []}', "$.a[?@.b]"), undefined);
  assertEquals(await codeOf('{"b": []}', "$.a..b"), "missing-path");
  assertEquals(await codeOf('{"a": {"b": 1}}', ["$..a", "$.a.b"]), undefined);
  assertEquals(await codeOf('{"a": {"c": 1}}', ["$..a", "$.a.b"]), "missing-path");
});

Deno.test("a pattern takes linear time, and one that is not I-Regexp matches nothing", () => {
  const many = "a".repeat(5000);
  for (const pattern of ["(a*)*b", "(a|a)+b", "(a?){30}a{30}b"]) {
    assert(!passes(`"${many}"`, `search(@, '${pattern}')`));
    assert(passes(`["${many.slice(-40)}b", "${pattern}"]`, "match(@[0], @[1])"));
  }
  for (const pattern of ["\\\\d", "(?:1)", "1*?", "[^]", "[9-0]", "1{2,1}", "(1", "1)", "\\\\1"]) {
    assert(!passes('"1"', `search(@, '${pattern}')`), pattern);
  }
});

Deno.test("input that makes a query too costly is refused, after the values before it", () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`, deep = nested(400);
  const read = (text, options) => eventsOf([text], options, valuesForm);
  assertEquals(read(nested(1024), { path: "$..a" }).length, 1024);
  assertEquals(read(deep, { path: "$..[?@..b]" }), []);
  const patterns = ["(a{999}){999}", "(){99999999999}", `${"(".repeat(5000)}`, "a".repeat(1e6)];
  for (
    const [text, options] of [
      [deep, { path: "$..[?@..[?@..b]]" }],
      [deep, { where: "count(@..*..*..*) > 0" }],
      [deep, { path: "$..*..*..*..*" }],
      ...patterns.map((pattern) => [`["a", "${pattern}"]`, { where: "match(@[0], @[1])" }]),
    ]
  ) assertEquals(read(text, options).at(-1).code, "query-limit", JSON.stringify(options));
  const [first, error] = read(`["a", "a"] ["a", "${patterns[0]}"]`, {
    sequence: true,
    where: "match(@[0], @[1])",
  });
  assertEquals(first, ["a", "a"]);
  assertStringIncludes(error.message, "at offset 11");
});

Deno.test("a long filter is not too costly for a short value", () => {
  const id = "123e4567-e89b-12d3-a456-426614174000", text = `{"id": "${id}"}`;
  const isListed = [...Array(5000).keys(), id].map((id) => `@.id == "${id}"`).join(" || ");
  assert(passes(text, isListed));
  assertEquals(eventsOf([`[[${text}]]`], { path: `$[?@[0]][?${isListed}].id` }, valuesForm), [id]);
  assert(passes(text, `match(@.id, '${"[a-zA-Z0-9-]?".repeat(100)}')`));
});

Deno.test("slices with long steps are not searched for a meeting, which gives a value again", async () => {
  const text = JSON.stringify([...Array(6).keys()]);
  assertEquals(await select(text, "$[0::94906264,1::94906264]"), [0, 1]);
  const options = { path: "$[300::300,299::299]", where: "@ == 7" };
  assertEquals(eventsOf([`[${"0,".repeat(300 * 299)}7]`], options, valuesForm), [7, 7]);
});

Deno.test("input cannot make paths combine without end", () => {
  const tree = (depth) => depth === 0 ? "0" : `{"a":${tree(depth - 1)},"b":${tree(depth - 1)}}`;
  const costly = `$..a${".*".repeat(20)}`;
  for (const options of [{ path: costly }, { where: "@.a", omit: costly }]) {
    assertEquals(eventsOf([tree(16)], options).map(({ code }) => code), ["query-limit"]);
  }
});

Deno.test("paths combine only where the input leads them, with the kernel too", () => {
  const each = (path) => Array.from({ length: 600 }, (_, n) => path.replace("N", n));
  const records = (record) => `[${Array(200).fill(record)}]`;
  const text = records('{"k1":{"x":1,"y":2},"z":{"k2":3}}');
  assertEquals(eventsOf([utf8(text)], { path: each("$..kN") }, valuesForm).length, 400);
  for (const omit of [each("$..kN.x"), each("$..kN..x")]) {
    assertEquals(parseJson(text, { omit, raw: true }), records('{"k1":{"y":2},"z":{"k2":3}}'));
  }
});

Deno.test("a query recurses on no depth of the input", () => {
  const deep = `${"[".repeat(50_000)}${"]".repeat(50_000)}`, limits = { depth: Infinity };
  const options = { path: "$[?@[0] == @[1] && !@..a]..b", limits };
  assertEquals(eventsOf([`[[${deep}, ${deep}, {}]]`], options), []);
});

const USERS = '{"users": [[{"name": "a", "password": 1}], 7], "password": {"password": 2}}';

Deno.test("omit drops ..name at any depth, and throughArrays takes a name into arrays", () => {
  const kept = (options) => parseJson(USERS, { ...options, raw: true });
  assertEquals(kept({ omit: "$..password" }), '{"users":[[{"name":"a"}],7]}');
  assertEquals(kept({ pick: "$.users.name", throughArrays: true }), '{"users":[[{"name":"a"}],7]}');
  assertEquals(
    kept({ omit: "$.users.password", throughArrays: true }),
    '{"users":[[{"name":"a"}],7],"password":{"password":2}}',
  );
});

Deno.test("a watcher hears once of a name that meets an array", () => {
  const adviceFor = (options) => {
    const heard = [], watcher = watchArrays((...paths) => heard.push(paths));
    const reader = readerOf(valuesForm, { ...options, lines: true }, watcher);
    reader.feed(`{"users": {}, "tags": []}\n{"users": {}}\n${USERS}\n${USERS}\n`);
    while (reader.next() !== undefined);
    return heard;
  };
  const advice = [["$.users['password']", "$.users[*].password"]];
  for (const others of [{}, { where: "@.password" }]) {
    assertEquals(adviceFor({ omit: ["$..x", "$.users['password']"], ...others }), advice);
    assertEquals(adviceFor({ pick: "$.users['password']", ...others }), advice);
  }
  for (
    const options of [
      { omit: "$..password" },
      { omit: "$.users.password", throughArrays: true },
      { omit: "$.password.password" },
      { omit: ["$.users.x", "$.users[*].x", "$.users[*][*].x"] },
    ]
  ) assertEquals(adviceFor(options), []);
});

Deno.test("raw gives each value as compact text, and an entry's keys as strings", async () => {
  const text = '{"\\u0061": [ 19.90, {"b" : "x \\" y"},\n1E400 ], "c": -0}';
  const { values } = await entriesOf(text, { path: "$.*", raw: true });
  assertEquals(values.map(({ path, value }) => [path, value]), [
    [["a"], '[19.90,{"b":"x \\" y"},1E400]'],
    [["c"], "-0"],
  ]);
  assertEquals(parseJson(' "\ud800" ', { raw: true }), '"\\ud800"');
});

Deno.test("NaN and the infinities are numbers to a filter and to numberAt, and null in raw", async () => {
  const text = '[NaN, -Infinity, {"a": [Infinity, "NaN",]}, /**/ 1e999, 1]', lenient = true;
  assertEquals(parseJson(text, { lenient, raw: true }), '[null,null,{"a":[null,"NaN"]},1e999,1]');
  assertEquals(await select(text, "$..[?@ > 1e998]", { lenient }), [Infinity, Infinity]);
  assertEquals(await select(text, "$..[?@ > 1e999 || @ != @]", { lenient }), [NaN, Infinity]);
  const exact = parseJson(text, { lenient, number: String, numberAt: "$[1,4]" });
  assertEquals(exact, [NaN, "-Infinity", { a: [Infinity, "NaN"] }, Infinity, "1"]);
});

Deno.test("a query applies to an embedded value", async () => {
  const options = { embedded: true, where: "@.n > 1", pick: "$.id" };
  const text = 'See [1]:\n```json\n[{"id": 1, "n": 1}, {"id": 2, "n": 2}]\n``` [{"n": 3}]';
  assertEquals(await select(text, "$..*", options), [{ id: 2 }]);
});

Deno.test("numberAt limits number to what lies at its paths", async () => {
  const text = '[{"id": 1.0, "sum": 1.10, "lines": [{"n": 2, "price": {"net": 2.50}}]}, 3.0]';
  const options = { number: String, numberAt: ["$.sum", "$.lines[*].price"] };
  assertEquals(await select(text, "$[*]", options), [
    { id: 1, sum: "1.10", lines: [{ n: 2, price: { net: "2.50" } }] },
    3,
  ]);
  assertEquals(parseJson("[1.0, 2.0]", { number: String, numberAt: "$[1]" }), [1, "2.0"]);
});

Deno.test("a pick of 10,000 wildcards, and a list of 20,000 paths, are read", () => {
  assertEquals(parseJson('{"a": [1]}', { pick: `$${".*".repeat(10_000)}` }), { a: [1] });
  assertEquals(eventsOf(["[[1]]"], { path: `$${".*".repeat(10_000)}` }), []);
  const names = Array.from({ length: 20_000 }, (_, n) => `name${n}`);
  const text = JSON.stringify(Object.fromEntries(names.map((name, n) => [name, n])));
  const path = names.map((name) => `$.${name}`);
  assertEquals(eventsOf([text], { path, required: true }, valuesForm), [...names.keys()]);
  assertEquals(parseJson(text, { omit: names.map((name) => `$..${name}`) }), {});
});
