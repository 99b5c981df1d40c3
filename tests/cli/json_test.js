import { assertEquals, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { utf16, utf8 } from "../json/support.js";
import { weir } from "../support/cli.js";
import { systemTest } from "../support/needs.js";

systemTest("weir json lists tokens with their offsets", async () => {
  const { code, stdout } = await weir(["json"], '{"a": [1.50, null]}');
  assertEquals(code, 0);
  assertEquals(stdout.trimEnd().split("\n").map((line) => line.trim().replace(/ +/g, " ")), [
    "0 object",
    '1 key "a"',
    "6 array",
    "7 number 1.50",
    "13 null",
    "17 array-end",
    "18 object-end",
  ]);
});

systemTest("--path prints one compact line for each value, with numbers as written", async () => {
  const input = '{"items": [{"a b": [9007199254740993,\r\n 1.0E+2]},\n-0.0, "\\u0041"]}';
  const { stdout } = await weir(["json", "--path", "$.items[*]"], input);
  assertEquals(stdout, '{"a b":[9007199254740993,1.0E+2]}\n-0.0\n"\\u0041"\n');
});

systemTest("no control character is printed raw, and other text stays readable", async () => {
  for (const flags of [[], ["--path", "$"]]) {
    const { stdout } = await weir(["json", ...flags], utf8('"\x7f\x9b\u2028é"'));
    assertStringIncludes(stdout, '"\\u007f\\u009b\\u2028é"\n');
  }
});

systemTest("NDJSON is told about --sequence, and read with it, in UTF-16 too", async () => {
  const text = '{"a":1}\r\n\r\n{"a":2}\r\n';
  const refused = await weir(["json", "--path", "$.a"], text);
  assertEquals([refused.code, refused.stdout], [1, "1\n"]);
  assertStringIncludes(refused.stderr, "Try --sequence.");
  const read = await weir(["json", "--sequence", "--path", "$.a"], utf16(`\ufeff${text}`, true));
  assertEquals([read.code, read.stdout], [0, "1\n2\n"]);
});

systemTest("bad input shows its line with a caret", async () => {
  const { code, stderr } = await weir(["json"], "[\n  1,]\n");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "(line 2, column 5)");
  assertStringIncludes(stderr, "trailing comma.\n    1,]\\n\n      ^\n");
});

systemTest("a limit names its flag, and a bad path is a usage error", async () => {
  assertStringIncludes((await weir(["json", "--max-depth", "1"], "[[]]")).stderr, "--max-depth N");
  const { code, stderr } = await weir(["json", "--path", "$[-1]"], "{}");
  assertEquals(code, 2);
  assertStringIncludes(stderr, "--path ");
});

systemTest("--path may be repeated, and --keys prints each value with its path", async () => {
  const input = utf8('{"users": {"u\\u001b\x9b": [1.0]}, "meta": 1}');
  const flags = ["json", "--path", "$.meta", "--path", "$.users.*"];
  assertEquals((await weir(flags, input)).stdout, "[1.0]\n1\n");
  assertEquals(
    (await weir([...flags, "--keys"], input)).stdout,
    '{"path":["users","u\\u001b\\u009b"],"value":[1.0]}\n{"path":["meta"],"value":1}\n',
  );
});

systemTest("--lines reports bad lines, goes on, and exits 1 at the end", async () => {
  const { code, stdout, stderr } = await weir(
    ["json", "--lines", "--path", "$.n"],
    '{"n":1}\n{"n":\n{"n":3}\n',
  );
  assertEquals([code, stdout], [1, "1\n3\n"]);
  assertEquals(stderr.split("\n"), [
    "weir: JSON cut short at offset 13 (line 2, column 6): the line ends, expected a value.",
    "weir: skipped 1 bad line",
    "",
  ]);
  const good = await weir(["json", "--lines"], "[1, 2]\r\n3");
  assertEquals([good.code, good.stdout, good.stderr], [0, "[1,2]\n3\n", ""]);
});

systemTest("--lines says to drop itself for a document on many lines", async () => {
  const documents = [
    JSON.stringify([{ a: 1 }, 2], null, 2),
    '[\r\n{"a":1},\r\n{"a":2}\r\n]',
    '{"items": [\n\t1\n]}',
    utf16("\ufeff{\n  }", true),
  ];
  for (const input of documents) {
    const { code, stdout, stderr } = await weir(["json", "--lines"], input);
    assertEquals([code, stdout, stderr.trimEnd().split("\n").length], [1, "", 2]);
    assertStringIncludes(stderr, "Drop --lines");
  }
  assertEquals((await weir(["json", "--lines"], '{"a":[\n{"a":2}\n')).stdout, '{"a":2}\n');
});

systemTest("each unsafe character is escaped, even where it is the only one", async () => {
  const print = async (char) => (await weir(["json", "--path", "$"], utf8(`"${char}"`))).stdout;
  const printed = await Promise.all([..."\x7f\x80\x9f\u2028\u2029\xa0"].map(print));
  assertEquals(
    printed.join("").replaceAll('"', ""),
    "\\u007f\n\\u0080\n\\u009f\n\\u2028\n\\u2029\n\xa0\n",
  );
});

systemTest(
  "characters that reorder a terminal's text are escaped, and their neighbours not",
  async () => {
    const all = Array.from(
      { length: 0x2100 - 0x7f },
      (_, index) => String.fromCharCode(0x7f + index),
    );
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const unsafe = /[\p{Bidi_Control}\p{Cc}\u2028\u2029]/gu;
    const text = JSON.stringify(all.join("")), expected = text.replace(unsafe, escape);
    for (const flags of [[], ["--json"], ["--path", "$.*"], ["--path", "$.*", "--keys"]]) {
      const { stdout } = await weir(["json", ...flags], utf8(`{${text}:${text}}`));
      assertEquals([stdout.includes(expected), stdout.replaceAll("\n", "").match(unsafe)], [
        true,
        null,
      ]);
    }
    const { stdout } = await weir(["json", "--outline"], utf8('{"a\u202eb":1}'));
    assertStringIncludes(stdout, '$["a\\u202eb"]');
  },
);

systemTest("--json lists tokens as JSON Lines, and changes nothing for values", async () => {
  assertEquals((await weir(["json", "--json"], '{"a": 1.50}')).stdout.split("\n"), [
    '{"offset":0,"token":"object"}',
    '{"offset":1,"token":"key","value":"a"}',
    '{"offset":6,"token":"number","value":1.50}',
    '{"offset":10,"token":"object-end"}',
    "",
  ]);
  assertEquals((await weir(["json", "--json", "--path", "$[*]"], "[1, [2]]")).stdout, "1\n[2]\n");
});

systemTest("-r prints a string as its content, and any other value as JSON", async () => {
  const input = utf8('["a b", "é\\n\\"$&\\u001b", "\u202e\u2028", "", 1.50, ["x"], "\\ud800"]');
  const { stdout } = await weir(["json", "-r", "--path", "$[*]"], input);
  assertEquals(stdout, 'a b\né\n"$&\x1b\n\u202e\u2028\n\n1.50\n["x"]\n\ufffd\n');
  assertEquals((await weir(["json", "--raw-output"], '"a"')).stdout, "a\n");
});

systemTest("a gzip file is read as it is, with all of its members", async () => {
  const records = Array.from({ length: 30_000 }, (_, n) => `{"n":${n}}\n`).join("");
  const file = Buffer.concat([gzipSync(records.slice(0, 99)), gzipSync(records.slice(99))]);
  const { code, stdout } = await weir(["json", "--lines"], file);
  assertEquals([code, stdout === records], [0, true]);
  const bad = await weir(["json", "--sequence", "--path", "$.x"], gzipSync(`${records}[1;]`));
  assertStringIncludes(bad.stderr, "(line 30001, column 3)");
  assertStringIncludes(bad.stderr, "\n  [1;]\n    ^");
});

systemTest("a gzip file that is cut or damaged is one error, and gives no cut value", async () => {
  const file = gzipSync("1\n1250\n", { level: 0 });
  const rows = [
    [file.subarray(0, -11), "1\n", "is cut short at byte 19"],
    [file.with(-8, file.at(-8) ^ 1), "1\n1250\n", "is damaged"],
    [Buffer.concat([file, utf8("x")]), "1\n1250\n", "has other data after its end, at byte 30"],
  ];
  for (const [input, printed, problem] of rows) {
    const { code, stdout, stderr } = await weir(["json", "--lines"], input);
    assertEquals([code, stdout, stderr], [1, printed, `weir: the gzip file ${problem}\n`]);
  }
});

systemTest("--pick and --omit print what is kept, as it is written", async () => {
  const input = '{"id": 1.50, "who": {"name": "a, \\"b\\\\", "age": 3},\n "x": [ ]}';
  const print = async (...flags) => (await weir(["json", ...flags], input)).stdout;
  assertEquals(
    await print("--pick", "$.who.name", "--pick", "$.id"),
    '{"id":1.50,"who":{"name":"a, \\"b\\\\"}}\n',
  );
  assertEquals(
    await print("--keys", "--path", "$.*", "--omit", "$.name"),
    '{"path":["id"],"value":1.50}\n{"path":["who"],"value":{"age":3}}\n{"path":["x"],"value":[]}\n',
  );
});

systemTest("a name that meets an array gets one warning, whose advice works", async () => {
  const input = '{"users":[{"name":"a","password":"s"}]}\n'.repeat(3);
  const wanted = '{"users":[{"name":"a"}]}\n'.repeat(3);
  for (const [flag, name] of [["--omit", "password"], ["--pick", "name"]]) {
    const run = (...flags) => weir(["json", "--lines", flag, ...flags], input);
    const warned = await run(`$.users.${name}`);
    assertEquals([warned.code, warned.stdout, warned.stderr], [
      0,
      input,
      `weir: a name in ${flag} '$.users.${name}' met an array, which is printed whole. ` +
      `Try ${flag} '$.users[*].${name}', or --through-arrays.\n`,
    ]);
    for (const advised of [[`$.users[*].${name}`], [`$.users.${name}`, "--through-arrays"]]) {
      const { stdout, stderr } = await run(...advised);
      assertEquals([stdout, stderr], [wanted, ""]);
    }
  }
});

systemTest("--where keeps the values that pass, and sees what --pick drops", async () => {
  const orders = ['{"id":1,"state":"open"}', '{"id":2.0,"state":"paid"}'];
  const where = ["json", "--where", '@.state == "paid"'];
  assertEquals((await weir([...where, "--lines"], orders.join("\n"))).stdout, `${orders[1]}\n`);
  assertEquals(
    (await weir([...where, "--path", "$[*]", "--pick", "$.id", "--keys"], `[${orders}]`)).stdout,
    '{"path":[1],"value":{"id":2.0}}\n',
  );
});

systemTest("--path takes descendants, slices and filters", async () => {
  const rows = { "$..id": '{"id":1}\n1\n2\n', "$.a[1:]": "4\n", "$.a[?@.id > 1]": '{"id":2}\n' };
  for (const [path, expected] of Object.entries(rows)) {
    const { stdout } = await weir(["json", "--path", path], '{"id":{"id":1},"a":[{"id":2},4]}');
    assertEquals(stdout, expected);
  }
});

systemTest("lenient input is printed as strict JSON, in every form", async () => {
  const input = '{"a\t": [NaN, -Infinity, /* I */ Infinity, "NaN", -1,], // N\n"\\d": NaN,}';
  const print = async (...flags) => (await weir(["json", "--lenient", ...flags], input)).stdout;
  const parsed = async (...flags) =>
    (await print(...flags)).trimEnd().split("\n").map((line) => JSON.parse(line));
  const list = [null, null, null, "NaN", -1];
  assertEquals(await parsed("--path", "$"), [{ "a\t": list, "\\d": null }]);
  assertEquals(await parsed("--path", "$.*[*]"), list);
  assertEquals(await print("-r", "--path", "$.*[*]"), "null\nnull\nnull\nNaN\n-1\n");
  assertEquals(await parsed("--keys", "--path", "$.*"), [
    { path: ["a\t"], value: list },
    { path: ["\\d"], value: null },
  ]);
  const values = (await parsed("--json")).filter((row) => "value" in row).map((row) => row.value);
  assertEquals(values, ["a\t", ...list, "\\d", null]);
  assertEquals((await parsed("--outline", "--json"))[1].path, '$["a\\t"]');
});

systemTest("the flags that an error names get the input read", async () => {
  const rows = [
    ["[1, /* a */ 2]", [], "--lenient, or --allow comments", "[1,2]\n"],
    ["[NaN]\n", ["--lines"], "--lenient, or --allow nonFinite", "[null]\n"],
    ['```json\n{"a": 1}\n```', [], "--embedded", '{"a":1}\n'],
    ['Here it is: {"a": 1}', [], "--embedded, if the JSON lies in other text", '{"a":1}\n'],
    ["\x1e[1]\n\x1e[2]\n", [], "--sequence --allow recordSeparators", "[1]\n[2]\n"],
    [utf16("\ufeff[1,]", true), [], "--lenient, or --allow trailingCommas", "[1]\n"],
  ];
  for (const [input, flags, advice, expected] of rows) {
    const run = (...more) => weir(["json", "--path", "$", ...flags, ...more], input);
    assertStringIncludes((await run()).stderr, `Try ${advice}.`);
    for (const remedy of advice.replace(/, if .*/, "").split(", or ")) {
      const { code, stdout } = await run(...remedy.split(" "));
      assertEquals([code, stdout], [0, expected]);
    }
  }
  assertEquals((await weir(["json"], "Not Found")).stderr.includes("Try"), false);
});

systemTest("a file of another binary format is one error, with no values", async () => {
  for (const [start, name] of [["\x28\xb5\x2f\xfd", "zstd"], ["PK\x03\x04", "zip"]]) {
    const { code, stdout, stderr } = await weir(["json", "--lines"], `${start}\n1\nx\n2\n`);
    assertEquals([code, stdout, stderr.match(/^weir:/gm).length], [1, "", 1]);
    assertStringIncludes(stderr, name);
  }
});

systemTest("--lines reads lines of any length, wherever the chunks end", async () => {
  const lengths = [10, 200_000, 0, 70_000, ...Array(900).fill(333), 65_534, 1];
  const lines = lengths.map((length, n) => `[${n},"${"a".repeat(length)}"]`);
  const { code, stdout, stderr } = await weir(["json", "--lines"], `${lines.join("\n")}\n[x\n7`);
  assertEquals([code, stdout === `${lines.join("\n")}\n7\n`], [1, true]);
  assertStringIncludes(stderr, `(line ${lines.length + 1}, column 2)`);
});

systemTest("--required fails on a path that is not there", async () => {
  const { code, stderr } = await weir(["json", "--required", "--path", "$.data[*]"], "{}");
  assertEquals(code, 1);
  assertStringIncludes(stderr, 'nothing at "$.data[*]"');
});

systemTest("flags that cannot work together are a usage error", async () => {
  const misuses = [
    ["--keys"],
    ["--lines", "--sequence"],
    ["--path", "$", "--path", "$.a"],
    ["--pick", "$.a", "--omit", "$.b"],
    ["--pick", "id"],
    ["--embedded", "--lines"],
    ["--outline", "-r"],
    ["--json", "-r"],
    ["--through-arrays"],
    ["--where", "state = 1"],
    ["--where", ""],
    ["--allow", "bareLf"],
    ["--omit", "$[0]"],
  ];
  for (const flags of misuses) {
    const { code, stderr } = await weir(["json", ...flags], "{}");
    assertEquals(code, 2);
    assertStringIncludes(stderr, flags[0]);
  }
});

systemTest("cut UTF-16 is cut short, for tokens as for values", async () => {
  for (const flags of [[], ["--path", "$"]]) {
    assertStringIncludes((await weir(["json", ...flags], "\xff\xfe[\x001")).stderr, "cut short");
  }
});
