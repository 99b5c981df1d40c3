import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { Body } from "../../src/core/body.ts";
import { bytesOf, textOf } from "../support/cuts.js";

/** A body of `texts`, each written over the last in one buffer. */
function bodyOf(texts, owner = {}) {
  const bytes = new Uint8Array(16);
  let offset = 0;
  function step() {
    if (texts.length === 0) return body.end();
    const piece = bytesOf(texts.shift());
    bytes.set(piece, 1);
    body.write({ bytes, dataStart: 1, dataEnd: 1 + piece.length, offset });
    offset += piece.length;
  }
  const body = new Body({
    noun: "a test",
    valueLimit: 8,
    valueError: (most, offset) => new RangeError(`${most} passed at ${offset}`),
    pull() {
      while (body.isHungry) step();
    },
    ...owner,
  });
  return { body, step };
}

const joined = async (pieces) => (await Array.fromAsync(pieces, textOf)).join("");

const WAYS = {
  stream: (body) => joined(body.stream),
  chunks: async (body) => await joined(body.chunks()),
  bytes: (body) => body.bytes().then(textOf),
  text: (body) => body.text(),
};

for (const [name, read] of Object.entries(WAYS)) {
  Deno.test(`${name} gives all of a body, and rules out the other ways`, async () => {
    for (const texts of [[], ["a"], ["ab", "c", "defgh"]]) {
      const { body } = bodyOf([...texts]);
      assertEquals(await read(body), texts.join(""));
      for (const other of Object.values(WAYS).filter((other) => other !== read)) {
        if (texts.length > 0) await assertRejects(() => other(body), TypeError, "a test's body");
      }
    }
  });

  Deno.test(`${name} reports a failure, whether it came before or during the read`, async () => {
    const error = new RangeError("reset");
    const { body } = bodyOf([], { pull: () => queueMicrotask(() => body.fail(error)) });
    assertStrictEquals(await assertRejects(() => read(body)), error);
    const late = bodyOf([]).body;
    late.abandon("Too late");
    late.end();
    await assertRejects(() => read(late), TypeError, "Too late");
  });
}

Deno.test("a stream that was only asked for gives way, and one that is locked does not", async () => {
  const { body } = bodyOf(["ab"]), { stream } = body;
  assertEquals(await body.text(), "ab");
  await assertRejects(() => joined(stream), TypeError, "only one");
  const locked = bodyOf(["ab"]).body;
  locked.stream.getReader();
  assertThrows(() => locked.chunks(), TypeError, "only one");
});

Deno.test("a value's limit names the first byte past it", async () => {
  await assertRejects(() => bodyOf(["abcde", "fghij"]).body.text(), RangeError, "8 passed at 8");
  assertEquals(textOf(await bodyOf(["abcde", "fghij"]).body.bytes(10)), "abcdefghij");
});

Deno.test("pieces that are written before they are asked for are kept", async () => {
  for (const open of [(body) => body.stream, (body) => body.chunks()]) {
    const { body, step } = bodyOf(["ab", "cd"]), pieces = open(body);
    for (let count = 0; count < 3; count++) step();
    assertEquals(await joined(pieces), "abcd");
  }
});

Deno.test("the bytes are the caller's, even if there are none", async () => {
  for (const texts of [[], ["ab"]]) {
    const bytes = await bodyOf([...texts]).body.bytes();
    assertEquals(bytes.buffer.byteLength, bytes.length);
    structuredClone(bytes, { transfer: [bytes.buffer] });
    assertEquals(textOf(await bodyOf([...texts]).body.bytes()), texts.join(""));
  }
});

Deno.test("a byte stream takes a BYOB reader, to its end", async () => {
  const reader = bodyOf(["abc"], { hasByteStream: true }).body.stream.getReader({ mode: "byob" });
  const read = async () => textOf((await reader.read(new Uint8Array(2))).value);
  assertEquals([await read(), await read(), await read()], ["ab", "c", ""]);
});

Deno.test("takeStream() rules out the other ways at once, and throws after them", async () => {
  const { body } = bodyOf(["ab"]), stream = body.takeStream();
  await assertRejects(() => body.text(), TypeError, "only one");
  assertStrictEquals(body.takeStream(), stream);
  assertEquals(await joined(stream), "ab");
  const other = bodyOf(["ab"]).body;
  other.chunks();
  assertThrows(() => other.takeStream(), TypeError, "only one");
});

Deno.test("the owner is told when a reader stops early, and only then", async () => {
  const cancelsOf = async (use) => {
    let cancels = 0;
    await use(bodyOf(["a", "b"], { cancel: () => cancels++ }).body);
    return cancels;
  };
  assertEquals(await cancelsOf((body) => body.stream.cancel()), 1);
  assertEquals(await cancelsOf((body) => body.chunks().return()), 1);
  assertEquals(await cancelsOf((body) => body.stream && body.text()), 0);
  const toTheEnd = (chunks) => joined(chunks).then(() => chunks.return());
  assertEquals(await cancelsOf((body) => toTheEnd(body.chunks())), 0);
});
