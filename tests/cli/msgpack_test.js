import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { encodeMsgpack, MsgpackExtension } from "../../src/msgpack/mod.ts";
import { fileURLToPath } from "node:url";
import { weir } from "../support/cli.js";
import { systemTest } from "../support/needs.js";

const rows = (stdout) => stdout.trim().split("\n").map((line) => line.trim().replace(/ +/g, " "));

systemTest("weir msgpack lists each token with its offset", async () => {
  const value = { a: [-0, null, new Date(1001), new MsgpackExtension(5, Uint8Array.of(42))] };
  const { code, stdout } = await weir(["msgpack"], encodeMsgpack(value));
  assertEquals([code, rows(stdout)], [0, [
    "0 map length=1",
    '1 string length=1 "a"',
    "3 array length=4",
    "4 float -0",
    "9 null",
    "10 extension type=-1 length=8 seconds=1 nanoseconds=1000000",
    "20 extension type=5 length=1 hex=2a",
    "23 array-end",
    "23 map-end",
  ]]);
});

systemTest("weir msgpack shortens and escapes payloads", async () => {
  const { stdout } = await weir(["msgpack"], encodeMsgpack("\x1b[2J\x9b!" + "é".repeat(1000)));
  assert(!/[^ -~\n]/.test(stdout) && stdout.length < 300);
  assertStringIncludes(stdout, '\\u00e9"...\n');
});

systemTest("weir msgpack --json loses nothing, however the input is read", async () => {
  const text = "日".repeat(100_000);
  const input = new Uint8Array([...encodeMsgpack(text), 0xa1, 0xff, ...encodeMsgpack(2n ** 63n)]);
  const { stdout } = await weir(["msgpack", "--json"], input);
  assertEquals(rows(stdout).map((row) => JSON.parse(row)), [
    { offset: 0, token: "string", length: 300_000, text },
    { offset: 300_005, token: "string", length: 1, hex: "ff" },
    { offset: 300_007, token: "integer", value: "9223372036854775808" },
  ]);
});

systemTest("weir msgpack exits 1 on bad input, after what it could read", async () => {
  const cut = await weir(["msgpack"], "\x07\x92\x01");
  assertEquals([cut.code, rows(cut.stdout).length], [1, 3]);
  assertStringIncludes(cut.stderr, "cut short at offset 3");
  const deep = await weir(["msgpack", "--max-depth", "1"], "\x91\x90");
  assertEquals(deep.code, 1);
  assertStringIncludes(deep.stderr, "Try --max-depth N");
});

systemTest("weir msgpack shows the bytes around a fault in hex", async () => {
  const excerpt = async (input) => (await weir(["msgpack"], input)).stderr.split("\n").slice(1, 3);
  assertEquals(await excerpt("\xc1"), ["  c1", "  ^"]);
  assertEquals(await excerpt("\x92\x0a\xc1\x0a"), ["  92 0a c1 0a", "        ^"]);
  assertEquals(await excerpt("\xa5hi"), ["  a5 68 69 ", "           ^"]);
  assertEquals(await excerpt(`${"\x01".repeat(17)}\xc1${"\x02".repeat(8)}`), [
    `  ... ${"01 ".repeat(16)}c1 ${"02 ".repeat(7)}...`,
    `${" ".repeat(54)}^`,
  ]);
});

systemTest(
  "weir msgpack --path prints the values of every path, with --keys their paths too",
  async () => {
    const input = encodeMsgpack({
      users: new Map([["u7", { n: [] }], [[1], 2]]),
      x: 0,
      meta: "\x9b",
    });
    const paths = ["msgpack", "--path", "$.meta", "--path", "$.users.*"];
    assertEquals((await weir(paths, input)).stdout, '{"n":[]}\n2\n"\\u009b"\n');
    assertEquals(rows((await weir([...paths, "--keys"], input)).stdout), [
      '{"path":["users","u7"],"value":{"n":[]}}',
      '{"path":["users",[1]],"value":2}',
      '{"path":["meta"],"value":"\\u009b"}',
    ]);
  },
);

systemTest("weir msgpack --path shows what JSON has no type for, at any depth", async () => {
  const bytes = Uint8Array.of(42);
  const values = [
    2n ** 63n,
    NaN,
    -0,
    bytes,
    new Map([[1, 2]]),
    new Date(1),
    new MsgpackExtension(5, bytes),
  ];
  const input = new Uint8Array([...encodeMsgpack(values), 0x91, 0xa1, 0xff]);
  assertEquals(rows((await weir(["msgpack", "--path", "$[*]"], input)).stdout), [
    '"9223372036854775808"',
    '"NaN"',
    '"-0"',
    '{"hex":"2a"}',
    '{"map":[[1,2]]}',
    '{"seconds":0,"nanoseconds":1000000}',
    '{"type":5,"hex":"2a"}',
    '{"hex":"ff"}',
  ]);
  const deep = await weir(
    ["msgpack", "--path", "$", "--max-depth", "none"],
    `${"\x91".repeat(5e4)}\x90`,
  );
  assertEquals(deep.stdout, `${"[".repeat(50_001)}${"]".repeat(50_001)}\n`);
});

systemTest("weir msgpack reports a missing path, a bad one, and flags that need one", async () => {
  const missing = await weir(["msgpack", "--path", "$.a", "--required"], "\x80");
  assertEquals([missing.code, missing.stderr.trim().split("\n").length], [1, 1]);
  assertStringIncludes((await weir(["msgpack", "--path", "a"])).stderr, "--path must begin");
  assertEquals((await weir(["msgpack", "--keys"])).code, 2);
});

/** Runs the command under a heap too small for the text that it prints. */
async function inSmallHeap(args, input) {
  const main = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--v8-flags=--max-old-space-size=48", main, "msgpack", ...args],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const sent = ReadableStream.from([input]).pipeTo(child.stdin);
  const [{ stdout }] = await Promise.all([child.output(), sent]);
  return JSON.parse(new TextDecoder().decode(stdout));
}

systemTest("weir msgpack prints large values in slices", async () => {
  const bin = encodeMsgpack(new Uint8Array(6e6).fill(0xab)), hex = "ab".repeat(6e6);
  assert((await inSmallHeap(["--json"], bin)).hex === hex);
  assert((await inSmallHeap(["--path", "$"], bin)).hex === hex);
  const text = "\0é😀".repeat(1e6), keyed = encodeMsgpack({ [text]: 1 });
  assert((await inSmallHeap(["--json"], encodeMsgpack(text))).text === text);
  assert((await inSmallHeap(["--path", "$"], keyed))[text] === 1);
  const many = encodeMsgpack(Array(1.5e6).fill(7));
  assertEquals((await inSmallHeap(["--path", "$"], many)).length, 1.5e6);
});

systemTest(
  "weir msgpack --json shows a long string in hex if only its end is not UTF-8",
  async () => {
    const input = encodeMsgpack("a".repeat(65_536));
    input[input.length - 1] = 0xc3;
    const { hex } = JSON.parse((await weir(["msgpack", "--json"], input)).stdout);
    assertEquals(hex, `${"61".repeat(65_535)}c3`);
  },
);
