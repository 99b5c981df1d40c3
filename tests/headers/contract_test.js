import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import * as weir from "../../src/headers/mod.ts";
import { systemTest } from "../support/needs.js";
import { PARSERS } from "./parsers.js";
import { LENIENT } from "./support.js";

const { ParseError, parseMediaType } = weir;
const isNothing = (result) => result === undefined || [...result].length === 0;

for (const [name, parse] of Object.entries(PARSERS)) {
  Deno.test(`${name}: a missing field, a caller's mistake and a limit are told apart`, () => {
    for (const missing of [null, undefined]) assert(isNothing(parse(weir, missing)));
    assertThrows(() => parse(weir, ["a"], LENIENT), TypeError, "string");
    assertThrows(() => parse(weir, "a", { lenent: true }), TypeError, "lenent");
    assertThrows(() => parse(weir, "a", { lenient: 1 }), TypeError, "lenient");
    const limits = { length: 4 };
    const { code, offset, limit } = assertThrows(
      () => parse(weir, "a=b/c", { limits }),
      ParseError,
    );
    assertEquals([code, offset, limit], ["length-limit", 4, "length"]);
    assert(isNothing(parse(weir, "a=b/c", { limits, lenient: true })));
    assertMatch(assertThrows(() => parse(weir, "\u202e\x1b"), ParseError).message, /^[ -~]+$/);
  });
}

Deno.test("an error names the lenient option only if that would give something", () => {
  const error = assertThrows(() => parseMediaType("a/b; x"), ParseError);
  assertEquals(error.option, "lenient");
  assertMatch(error.problem, /^Bad media type at offset 6: found the end, expected .*=.*\.$/);
  assertEquals(assertThrows(() => parseMediaType("a"), ParseError).option, undefined);
  assertEquals(parseMediaType("a/b", { limits: { length: 3 } }).subtype, "b");
});

Deno.test("each call gives a result of its own", () => {
  parseMediaType("a/b").parameters.set("x", "1");
  weir.parseCacheControl(null).set("x", true);
  assertEquals([parseMediaType("a/b").parameters.size, weir.parseCacheControl(null).size], [0, 0]);
});

systemTest("the costliest values that fit in a head are read in a heap of 64 MB", async () => {
  const script = `
    import * as weir from "${import.meta.resolve("../../src/headers/mod.ts")}";
    import { PARSERS } from "${import.meta.resolve("./parsers.js")}";
    let most = 0;
    for (const [start, unit] of [["", "a,"], ["", "<>,"], ["", ";,"], ["a=1", ";b"], ["a/b", ",a/b"],
      ["bytes=", "0-,"], ["(", "1 "], ["a;b=", '"'], ["a;b=", "\\\\"], ["", " "], ["", "a=;"]]) {
      const value = start + unit.repeat(112 * 1024 / unit.length) + "a";
      for (const parse of Object.values(PARSERS)) {
        most = Math.max(most, parse(weir, value, { lenient: true })?.length ?? 0);
      }
    }
    console.log(String(most));`;
  const args = ["eval", "--v8-flags=--max-old-space-size=64", script];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  assertEquals(Number(new TextDecoder().decode(stdout)), 56 * 1024 + 1);
});
