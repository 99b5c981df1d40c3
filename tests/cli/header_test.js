import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { weir } from "../support/cli.js";
import { systemTest } from "../support/needs.js";

const header = (...args) => weir(["header", ...args]);
const json = async (...args) => JSON.parse((await header("--json", ...args)).stdout);

systemTest("header shows a value's meaning as the manual does", async () => {
  const { code, stdout } = await header("link", '</page/2>; rel="next last"');
  assertEquals(code, 0);
  const manual = Deno.readTextFileSync(new URL("../../docs/command.md", import.meta.url));
  assertStringIncludes(manual, `rel="next last"'\n${stdout}\`\`\``);
});

systemTest("header chooses its parser by the field's name, or by --structured", async () => {
  assertEquals(await json("Cache-Control:", "__proto__=1"), JSON.parse('{"__proto__":"1"}'));
  assertEquals(await json("If-Range", 'W/"a"'), [{ tag: "a", weak: true }]);
  assertEquals(await json("If-Range", "Sun Nov  6 08:49:37 1994"), "1994-11-06T08:49:37.000Z");
  assertEquals(await json("--structured=item", "x", ":AP8=:"), {
    type: "bytes",
    value: "00ff",
    parameters: {},
  });
});

systemTest("header shows ranges with a size or without one", async () => {
  const value = "bytes=1-2,5-,-20";
  assertEquals(await json("range", value), [{ first: 1, last: 2 }, { first: 5, last: "end" }, {
    lastBytes: 20,
  }]);
  assertEquals(await json("--size=4", "range", value), [{ first: 1, last: 2 }, {
    first: 0,
    last: 3,
  }]);
});

systemTest("header points at a fault, and names --lenient only if that helps", async () => {
  const bad = await header("content-type", "a/b; c=d/e");
  assertEquals([bad.code, bad.stdout], [1, ""]);
  assertMatch(bad.stderr, /offset 8: .*\n {2}a\/b; c=d\/e\n {10}\^\nTry --lenient\.\n$/);
  assertEquals((await json("--lenient", "content-type", "a/b; c=d/e")).parameters, { c: "d/e" });
  const hopeless = await header("--lenient", "expires", "--", "-1");
  assertEquals(hopeless.code, 1);
  assertMatch(hopeless.stderr, /^weir: Bad date at offset 0.*\n {2}-1\n {2}\^\n$/);
});

systemTest("header prints nothing that a terminal would act on", async () => {
  const runs = await Promise.all([
    header("content-disposition", "a; filename*=UTF-8''%1B%5B2J%E2%80%AE"),
    header("--lenient", "set-cookie", "a=1; \u009b2J=\u202e"),
    header("cookie", "a=\x1b[2J"),
    header("\x1b[2J", "a"),
  ]);
  assertEquals(runs.map(({ code }) => code), [0, 0, 1, 2]);
  for (const { stdout, stderr } of runs) assertMatch(stdout + stderr, /^[ -~\n]*2J[ -~\n]*$/i);
});

systemTest("header explains its own misuse", async () => {
  const misuses = [
    [["accept"], "a name and a value"],
    [["x-mine", "1"], "--structured"],
    [["--structured=map", "x", "1"], "dictionary"],
    [["--size=1", "accept", "a"], "goes with Range"],
    [["--size=big", "range", "bytes=0-"], "whole number"],
  ];
  for (const [args, words] of misuses) {
    const { code, stderr } = await header(...args);
    assertEquals(code, 2);
    assertStringIncludes(stderr, words);
  }
});

systemTest("weir header reads a Retry-After", async () => {
  const meaning = async (...args) => (await weir(["header", "retry-after", ...args])).stdout;
  assertEquals(await meaning("0"), "0\n");
  assertEquals(await meaning("--lenient", "1.5"), "1.5\n");
  assertEquals(await meaning("Sat, 03 Nov 2012 08:04:05 GMT"), '"2012-11-03T08:04:05.000Z"\n');
});
