import { assertEquals, assertThrows } from "@std/assert";
import { ChannelParser } from "../../src/gateway/mod.ts";
import { bytesOf } from "../support/cuts.js";
import { run } from "./support.js";

const expecting = (kinds, limits) => () => {
  const parser = new ChannelParser({ limits });
  for (const kind of kinds) parser.expect(kind);
  return parser;
};

Deno.test("a channel carries arrays, and scalars where they are expected", () => {
  assertEquals(run(expecting(["array", "scalar"]), "\0\x04hi\0\0" + "\0\0\0\x02\0x" + "\0\0"), {
    tokens: [
      [0, "array"],
      [2, "string", "hi"],
      [5, "string", ""],
      [6, "array-end"],
      [6, "scalar"],
      [10, "data", "\0x"],
      [12, "scalar-end"],
      [12, "array"],
      [14, "array-end"],
    ],
    fault: undefined,
  });
});

Deno.test("an array's last string needs its NUL, and a message its end", () => {
  assertEquals(run(expecting([]), "\0\x02hi\0").fault, ["bad-array", 4]);
  assertEquals(run(expecting([]), "\0").fault, ["cut-short", 1]);
  assertEquals(run(expecting([]), "\0\x05a\0").fault, ["cut-short", 4]);
  assertEquals(run(expecting(["scalar"]), "\0\0\0\x02a").fault, ["cut-short", 5]);
});

Deno.test("each channel limit takes its own size and refuses one more", () => {
  for (const [kind, input] of [["array", "\0\x02a\0"], ["scalar", "\0\0\0\x02ab"]]) {
    assertEquals(run(expecting([kind], { [kind]: 2 }), input).fault, undefined);
    assertEquals(run(expecting([kind], { [kind]: 1 }), input).fault, [`${kind}-limit`, 0]);
  }
  assertEquals(run(expecting(["scalar"]), "\xff\xff\xff\xff").fault, ["scalar-limit", 0]);
});

Deno.test("one message can decide the kind of the next, in the same chunk", () => {
  const parser = new ChannelParser();
  parser.feed(bytesOf("\0\x04put\0\0\0\0\x01x"));
  assertEquals(parser.nextMessage(), ["put"]);
  parser.expect("scalar");
  assertEquals(parser.nextMessage(), bytesOf("x"));
  assertEquals(parser.nextMessage(), null);
});

Deno.test("nextMessage does not give half a message, and reset forgets what was expected", () => {
  const parser = new ChannelParser();
  parser.feed(bytesOf("\0\x06a\0"));
  assertEquals(parser.nextMessage(), null);
  parser.feed(bytesOf("b\0c\0"));
  parser.next();
  assertThrows(() => parser.nextMessage(), TypeError);
  assertThrows(() => parser.expect("blob"), TypeError);
  parser.expect("scalar");
  parser.reset();
  parser.feed(bytesOf("\0\0"));
  assertEquals(parser.nextMessage(), []);
});
