import { assertEquals, assertStringIncludes } from "@std/assert";
import { utf16 } from "../json/support.js";
import { weir } from "../support/cli.js";
import { systemTest } from "../support/needs.js";

systemTest("weir uri lists components with their offsets", async () => {
  const { code, stdout } = await weir(["uri", "--pairs", "--plus", "s://[::1]:/a?b=%1B+c&d"]);
  assertEquals(code, 0);
  assertEquals(stdout.split("\n").map((line) => line.trim().replace(/ +/g, " ")), [
    '0 scheme "s"',
    '4 host "[::1]" (ipv6)',
    '10 port ""',
    '10 path "/a"',
    '13 query "b=%1B+c&d"',
    '13 pair "b" = "\\u001b c"',
    '13 pair "d"',
    "",
  ]);
});

systemTest("weir uri reads lines as an editor saves them, and targets on request", async () => {
  const input = "\xef\xbb\xbf//a/b\r\n\r\n*";
  const { stdout } = await weir(["uri", "--json", "--method", "OPTIONS"], input);
  assertEquals(stdout, '{"form":"origin","path":"//a/b"}\n{"form":"asterisk","path":"*"}\n');
});

systemTest("weir uri resolves and normalizes", async () => {
  const { stdout } = await weir(["uri", "--base", "HTTP://H/a/b", "--normalize", "../%7e", "?q"]);
  assertEquals(stdout, "http://h/~\nhttp://h/a/b?q\n");
});

systemTest("weir uri shows the bad line, a caret and the way out", async () => {
  const { code, stdout, stderr } = await weir(
    ["uri", "--normalize", "--allow", "nonAscii"],
    "/ok\n/\xc3\xa9[\x1b\n",
  );
  assertEquals([code, stdout], [1, "/ok\n"]);
  assertStringIncludes(stderr, "line 2: Bad URI at offset 2");
  assertStringIncludes(stderr, "  /\\xc3\\xa9[\\x1b\n           ^\n");
  assertStringIncludes(stderr, "--allow unescaped");
});

systemTest("weir uri points at a bad escape within the whole URI", async () => {
  const { stderr } = await weir(["uri", "--pairs", "/path?a=%FF"]);
  assertStringIncludes(stderr, "at offset 8");
});

systemTest("weir uri refuses a line over the limit, and flags that clash", async () => {
  const long = await weir(["uri", "--max-length", "8"], "a".repeat(200_000));
  assertEquals(long.code, 1);
  assertStringIncludes(long.stderr, "--max-length");
  assertEquals((await weir(["uri", "--normalize", "--pairs", "/"])).code, 2);
});

systemTest("weir uri reads UTF-16 that begins with a mark", async () => {
  for (const order of [true, false]) {
    const { stdout } = await weir(["uri", "--normalize"], utf16("\ufeff/a\r\n/b\r\n", order));
    assertEquals(stdout, "/a\n/b\n");
  }
});

systemTest("weir uri names the line that is not UTF-8, after the lines before it", async () => {
  const { code, stdout, stderr } = await weir(["uri", "--normalize"], "/a\n/caf\xe9\n/c\n");
  assertEquals([code, stdout, stderr], [1, "/a\n", "weir: line 2 is not UTF-8\n"]);
});

systemTest("weir uri trims its lines, and skips blank ones of any length", async () => {
  const blanks = " ".repeat(200_000);
  const input = `/a \n  \t\n\t/b\r\n${blanks}\n${blanks}/c${blanks}\n/d${blanks}e\n`;
  const { stdout, stderr } = await weir(["uri", "--normalize", "--max-length", "2"], input);
  assertEquals(stdout, "/a\n/b\n/c\n");
  assertStringIncludes(stderr, "line 6: URI too long");
});

systemTest("weir uri --escape mends links before it prints, resolves or lists them", async () => {
  assertEquals(
    (await weir(["uri", "--escape"], "/a b\n/caf\xc3\xa9\n")).stdout,
    "/a%20b\n/caf%C3%A9\n",
  );
  const resolved = await weir(["uri", "--escape", "--base", "s:/a b/", " c d"]);
  assertEquals(resolved.stdout, "s:/a%20b/c%20d\n");
  const listed = await weir(["uri", "--escape", "--json", "--pairs", "--replace", "?a b=%E9"]);
  assertEquals(JSON.parse(listed.stdout).pairs, [["a b", "\ufffd"]]);
});

systemTest("weir uri suggests --escape and --replace only where they help", async () => {
  assertStringIncludes((await weir(["uri", "/a b"])).stderr, "Try --escape.");
  assertStringIncludes((await weir(["uri", "--pairs", "?%E9"])).stderr, "Try --replace.");
  const { code, stderr } = await weir(["uri", "--escape", "//h:x/a b"]);
  assertEquals([code, stderr.includes("port"), stderr.includes("Try")], [1, true, false]);
});

systemTest("weir uri shows no UTF-8 for input that was UTF-16", async () => {
  const { stderr } = await weir(["uri"], utf16("\ufeff/é\n", true));
  assertEquals([stderr.includes("U+00E9"), stderr.includes("\\xc3")], [true, false]);
});

systemTest("weir uri reads a list with any line ends, and counts its lines", async () => {
  const { stdout, stderr } = await weir(["uri", "--normalize"], "/a\r/b\r\r\n/c\n\r/d e\r");
  assertEquals(stdout, "/a\n/b\n/c\n");
  assertStringIncludes(stderr, "line 6: ");
});
