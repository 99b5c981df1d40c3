import { assertEquals, assertStringIncludes } from "@std/assert";
import { utf16 } from "../json/support.js";
import { weir } from "../support/cli.js";

Deno.test("weir uri lists components with their offsets", async () => {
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

Deno.test("weir uri reads lines as an editor saves them, and targets on request", async () => {
  const input = "\xef\xbb\xbf//a/b\r\n\r\n*";
  const { stdout } = await weir(["uri", "--json", "--method", "OPTIONS"], input);
  assertEquals(stdout, '{"form":"origin","path":"//a/b"}\n{"form":"asterisk","path":"*"}\n');
});

Deno.test("weir uri resolves and normalizes", async () => {
  const { stdout } = await weir(["uri", "--base", "HTTP://H/a/b", "--normalize", "../%7e", "?q"]);
  assertEquals(stdout, "http://h/~\nhttp://h/a/b?q\n");
});

Deno.test("weir uri shows the bad line, a caret and the way out", async () => {
  const { code, stdout, stderr } = await weir(
    ["uri", "--normalize", "--allow", "nonAscii"],
    "/ok\n/\xc3\xa9[\x1b\n",
  );
  assertEquals([code, stdout], [1, "/ok\n"]);
  assertStringIncludes(stderr, "line 2: Bad URI at offset 2");
  assertStringIncludes(stderr, "  /\\xc3\\xa9[\\x1b\n           ^\n");
  assertStringIncludes(stderr, "--allow unescaped");
});

Deno.test("weir uri points at a bad escape within the whole URI", async () => {
  const { stderr } = await weir(["uri", "--pairs", "/path?a=%FF"]);
  assertStringIncludes(stderr, "at offset 8");
});

Deno.test("weir uri refuses a line over the limit, and flags that clash", async () => {
  const long = await weir(["uri", "--max-length", "8"], "a".repeat(200_000));
  assertEquals(long.code, 1);
  assertStringIncludes(long.stderr, "--max-length");
  assertEquals((await weir(["uri", "--normalize", "--pairs", "/"])).code, 2);
});

Deno.test("weir uri reads UTF-16 that begins with a mark", async () => {
  for (const order of [true, false]) {
    const { stdout } = await weir(["uri", "--normalize"], utf16("\ufeff/a\r\n/b\r\n", order));
    assertEquals(stdout, "/a\n/b\n");
  }
});

Deno.test("weir uri names the line that is not UTF-8, after the lines before it", async () => {
  const { code, stdout, stderr } = await weir(["uri", "--normalize"], "/a\n/caf\xe9\n/c\n");
  assertEquals([code, stdout, stderr], [1, "/a\n", "weir: line 2 is not UTF-8\n"]);
});
