import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { fileURLToPath } from "node:url";
import { constants, gzipSync } from "node:zlib";
import config from "../../deno.json" with { type: "json" };
import { spawnWeir, weir } from "../support/cli.js";
import { bytesOf, textOf } from "../support/cuts.js";
import { needs, systemTest } from "../support/needs.js";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const onLinux = { ignore: Deno.build.os !== "linux" };

systemTest("weir help shows the flags of the command that it is given", async () => {
  assertStringIncludes((await weir(["help", "json"])).stdout, "Usage: weir json");
  assertStringIncludes((await weir(["help"])).stdout, "Usage: weir <command>");
});

systemTest("weir --version prints the package's version", async () => {
  assertEquals((await weir(["--version"])).stdout, `weir ${config.version}\n`);
});

systemTest("a refusal names the flag, and no option or function of the library", async () => {
  const refusals = [
    ["http", "GET / HTTP/1.1\n", "expected CR.", "Try --lenient, or --allow bareLf."],
    ["http", "RTSP/1.0 200 OK\r\n", '"H".', "Try --protocol NAME, if this is another protocol."],
    ["http", "GET /\r\n", ".", "Try --allow http09."],
    ["json", "1 2", "expected the end of the input.", "Try --sequence."],
    ["msgpack --max-depth 1", "\x91\x90", "the limit is 1.", "Try --max-depth N."],
    ["uri --pairs", "?%ff", '"%ff" is not UTF-8.', "Try --replace."],
  ];
  await Promise.all(refusals.map(async ([args, input, ending, lastLine]) => {
    const lines = (await weir(args.split(" "), input)).stderr.trimEnd().split("\n");
    assertEquals([lines[0].slice(-ending.length), lines.at(-1)], [ending, lastLine]);
  }));
});

systemTest("a flag that is wrong, or would do nothing, exits 2 and says so", async () => {
  const misuses = {
    "http --method head": "--method is case-sensitive: write HEAD",
    "http --method a/b": '--method takes a method, not "a/b"',
    "uri --method connect h:1": "--method is case-sensitive: write CONNECT",
    "uri --base a b": "--base: Bad base URI",
    "uri --base a:b --base a:c d": '--base takes one value, but was given "a:b" and "a:c"',
    "http --max-head=1 --max-head 2": "--max-head takes one value",
    "http --method": "--method needs a value",
    "http --method --json": "--method needs a value",
    "http --json=no": "--json takes no value",
    "http --constructor": "--constructor is not a flag; see weir http --help",
    "uri -1": "-1 is not a flag (put -- before an operand)",
    "http missing.http": "cannot read missing.http: No such file or directory",
    "http docs": "cannot read docs: Is a directory",
    "json --max-value 9": "--max-value goes with --path",
  };
  await Promise.all(
    Object.entries(misuses).map(async ([args, message]) => {
      const { code, stderr } = await weir(args.split(" "));
      assertEquals(code, 2, args);
      assertStringIncludes(stderr, `weir: ${message}`);
    }),
  );
});

systemTest("none lifts a limit", async () => {
  const deep = "[".repeat(2000) + "]".repeat(2000);
  const { stdout } = await weir(["json", "--path", "$", "--max-depth", "none"], deep);
  assertEquals(stdout, `${deep}\n`);
});

systemTest("a full disk exits 2 with one line", onLinux, async () => {
  const args = ["-c", '"$0" run "$1" --help > /dev/full', Deno.execPath(), MAIN];
  const { code, stderr } = await new Deno.Command("sh", { args }).output();
  assertEquals(code, 2);
  assertEquals(
    new TextDecoder().decode(stderr),
    "weir: cannot write the output: No space left on device\n",
  );
});

const GZIP_HEAD = "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n";
const unfinishedGzip = (text) => textOf(gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH }));

systemTest("each command prints what it has read while its input is still open", async () => {
  const rows = [
    ["json --lines", '{"a": 1}\n{"a"', '{"a":1}\n'],
    ["json --lines", "\xff\xfe7\0\n\0", "7\n"],
    ["json --path $[*]", '["x", "y', '"x"\n'],
    ["json --lines", unfinishedGzip('{"a": 1}\n{"a"'), '{"a":1}\n'],
    ["msgpack --path $", "\x07\x92", "7\n"],
    ["uri --normalize", "A:b\nc", "a:b\n"],
    ["http --body", "HTTP/1.1 200 OK\r\n\r\nsoon", "soon"],
    ["http --decode", GZIP_HEAD + unfinishedGzip("soon"), "soon"],
    ["http --decode", GZIP_HEAD + unfinishedGzip("a".repeat(1e6)), "a".repeat(1e6)],
    ["multipart --part 1", "--b\r\n\r\nsoon\r\n--b\r\n", "soon"],
  ];
  for (const [args, input, expected] of rows) {
    const child = spawnWeir(args.split(" ")), writer = child.stdin.getWriter();
    // Only there to end a hang.
    const deadline = setTimeout(() => child.kill(), 60_000);
    await writer.write(bytesOf(input));
    let printed = "";
    for await (const bytes of child.stdout) {
      if ((printed += textOf(bytes)).length >= expected.length) break;
    }
    clearTimeout(deadline);
    await Promise.all([writer.close(), child.stderr.cancel(), child.status]);
    assert(printed === expected, `weir ${args} printed ${printed.length} bytes`);
  }
});

Deno.test("a non-blocking pipe that is full gets no byte twice", needs("perl"), async () => {
  const script = "use Fcntl; fcntl(STDOUT, F_SETFL, O_NONBLOCK); exec @ARGV";
  const args = ["-e", script, Deno.execPath(), "run", MAIN, "json", "--path", "$"];
  const child = new Deno.Command("perl", { args, stdin: "piped", stdout: "piped", stderr: "piped" })
    .spawn();
  const input = JSON.stringify(Array.from({ length: 200_000 }, (_, n) => n));
  await ReadableStream.from([bytesOf(input)]).pipeTo(child.stdin);
  // Nothing is read until the command has ended, so the pipe fills. The deadline only ends a hang.
  const deadline = setTimeout(() => child.kill(), 60_000);
  await child.status.finally(() => clearTimeout(deadline));
  const { code, stdout, stderr } = await child.output();
  assertEquals([code, input.startsWith(textOf(stdout))], [2, true]);
  assertStringIncludes(textOf(stderr), "non-blocking");
});
