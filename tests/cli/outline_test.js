import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { readJson } from "../../src/json/mod.ts";
import { utf8 } from "../json/support.js";
import { weir } from "../support/cli.js";
import { systemTest } from "../support/needs.js";

async function outline(document, ...flags) {
  const input = utf8(typeof document === "string" ? document : JSON.stringify(document));
  const { code, stdout, stderr } = await weir(["json", "--outline", "--json", ...flags], input);
  const rows = stdout.split("\n").slice(0, -1).map((line) => JSON.parse(line));
  return { code, stderr, rows, paths: rows.map(({ path }) => path) };
}

const keyed = (count, key, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [key(n), value(n)]));

/** A name without digits. */
const word = (n) => "w" + [...String(n)].map((digit) => "ghijklmnop"[digit]).join("");

systemTest("--outline lists each path once, with its count and types", async () => {
  const input = '{"items": [{"id": 1, "note": null}, {"id": 2, "note": "a"}], "by": {"17": true}}';
  assertEquals((await weir(["json", "--outline"], input)).stdout.split("\n"), [
    "$                1  object",
    "$.items          1  array",
    "$.items[*]       2  object",
    "$.items[*].id    2  number",
    "$.items[*].note  2  null 1, string 1",
    "$.by             1  object",
    '$.by.*           1  boolean (keys such as "17")',
    "",
  ]);
});

systemTest("each path of an outline selects as many values as it says", async () => {
  const odd = ["", "a b", "it's", '"', "\\", "*", "é", "__proto__", "a.b", "\n", "$", "😀", "1a"];
  const document = {
    odd: keyed(odd.length, (n) => odd[n], (n) => n % 2 ? [n, n] : n),
    users: keyed(9, (n) => `u${n}`, (n) => ({ name: "a", logins: keyed(n, (k) => k, () => [0]) })),
  };
  const { rows } = await outline(document);
  assert(rows.length > 2 * odd.length);
  for (const { path, count } of rows) {
    assert(!path.includes("'"), path);
    const values = await Array.fromAsync(readJson([JSON.stringify(document)], { path }));
    assertEquals(values.length, count, path);
  }
});

systemTest("keys that serve as ids fold, and the names of a record's fields do not", async () => {
  const row = () => ({ name: "a", age: 1 }), columns = keyed(60, word, () => "text");
  const maps = {
    dates: { "2024-01-02": 1 },
    uuids: { "123e4567-e89b-12d3-a456-426614174000": 1 },
    addresses: { "a@example.com": 1, "https://example.com/": [] },
    numbered: { u1: row(), u2: row() },
    rows: keyed(8, word, row),
    dictionary: keyed(40, word, () => "text"),
  };
  const records = {
    lines: { address1: "a", address2: "b" },
    parties: { billing: row(), shipping: row() },
    sections: keyed(9, word, (n) => ({ [word(n)]: 1 })),
    settings: keyed(60, word, (n) => n % 2 ? "text" : n),
  };
  const { paths } = await outline({ ...maps, ...records, table: [columns, columns] });
  const folded = paths.filter((path) => path.endsWith(".*"));
  assertEquals(folded, Object.keys(maps).map((name) => `$.${name}.*`));
});

systemTest("endless distinct keys are folded as they come, and all are counted", async () => {
  const mixed = (n) => n % 2 ? n : { [word(n)]: [n] };
  const { rows } = await outline({ before: 1, all: { of: keyed(100_000, word, mixed) }, after: 1 });
  assertEquals(rows.map(({ path, count }) => `${path} ${count}`), [
    "$ 1",
    "$.before 1",
    "$.all 1",
    "$.all.of 1",
    "$.all.of.* 100000",
    "$.all.of.*.* 50000",
    "$.all.of.*.*[*] 50000",
    "$.after 1",
  ]);
});

systemTest("an outline needs no flag for many documents, and says which to give", async () => {
  const { code, rows, stderr } = await outline('{"a": 1}\n{"a": "b"}\n');
  assertEquals([code, rows[1]], [0, { path: "$.a", count: 2, types: { number: 1, string: 1 } }]);
  assertEquals(stderr, "weir: the input has 2 documents: read it with --lines or --sequence\n");
});

systemTest("with a selection, the outline is that of the selected values", async () => {
  const { code, rows } = await outline('{"a": [{"b": 1}]}\n{"c\n', "--lines", "--path", "$.a[*]");
  assertEquals([code, rows.map(({ path }) => path)], [1, ["$", "$.b"]]);
});

systemTest("a file that is cut gives the outline of its start, and then the error", async () => {
  const { code, paths, stderr } = await outline('{"a": [{"b": 1}, {"c');
  assertEquals([code, paths], [1, ["$", "$.a", "$.a[*]", "$.a[*].b"]]);
  assertStringIncludes(stderr, "cut short");
});

systemTest("an outline holds no value, and says where it stops going deeper", async () => {
  const text = `{"a": "${"x".repeat(99_999)}", "b": ${'{"c":['.repeat(400)}${
    "]}".repeat(400)
  }, "d": 1}`;
  const { code, paths, stderr } = await outline(text, "--max-token", "9");
  assertEquals([code, paths.length, paths.at(-1)], [0, 103, "$.d"]);
  assertEquals(stderr, "weir: paths of more than 100 steps are left out\n");
});

systemTest("an outline says if the input is empty, or may be JSON in a code fence", async () => {
  assertEquals((await outline("\n")).stderr, "weir: the input is empty\n");
  const fenced = '```json\n{"a": 1}\n```';
  assertStringIncludes((await outline(fenced)).stderr, "Try --embedded");
  assertEquals((await outline(fenced, "--embedded")).paths, ["$", "$.a"]);
});
