import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { concat } from "../../src/core/bytes.ts";
import { ParseError, RewindableBody } from "@weir/parsers/server";
import { bytesOf, textOf } from "../support/cuts.js";
import { needs, systemTest } from "../support/needs.js";
import { Random } from "../support/random.js";
import { scriptCommand, SERVER } from "./support.js";

const drain = async (body) => textOf(concat(await Array.fromAsync(body)));

async function inEmptyDirectory(test) {
  const directory = await Deno.makeTempDir();
  try {
    await test(directory);
  } finally {
    // Fails if anything is left in it.
    await Deno.remove(directory);
  }
}

function* reusingOneBuffer(pieces) {
  const buffer = new Uint8Array(100);
  for (const piece of pieces) {
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
    buffer.fill(0x21);
  }
}

systemTest("any order of calls agrees with a string, in memory and on disk", async () => {
  const random = new Random(112);
  for (let round = 0; round < 100; round++) {
    const text = random.text(0, 400, "abcdefg\xff\r\n");
    const source = reusingOneBuffer(random.pieces(bytesOf(text), 0, 100));
    await using body = new RewindableBody(source, { limits: { memory: random.int(0, 500) } });
    let at = 0;
    const expect = (bytes, end) => {
      assertEquals(bytes && textOf(bytes), at < text.length ? text.slice(at, end) : null);
      at += bytes?.length ?? 0;
      bytes?.fill(0);
    };
    const calls = [
      async (count = random.int(1, 150)) => expect(await body.read(count), at + count),
      async () => expect(await body.readLine(), text.indexOf("\n", at) + 1 || text.length),
      () => body.read().then((piece) => expect(piece, at + piece?.length)),
      async () => assertEquals(await body.size(), text.length),
      () => (body.rewind(), at = 0),
      async () => {
        for await (const piece of body) {
          expect(piece, at + piece.length);
          if (random.chance(0.5)) await calls[random.int(0, 3)]();
          if (random.chance(0.5)) break;
        }
      },
    ];
    for (let step = 0; step < 20; step++) await random.pick(calls)();
    assertEquals(await drain(body), text.slice(at));
  }
});

Deno.test("the source is read on demand, and cancelled on close", async () => {
  const chunks = ["ab", "ab"];
  const pull = spy((stream) => void (chunks.length > 0 && stream.enqueue(bytesOf(chunks.pop()))));
  const cancel = spy();
  const body = new RewindableBody(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }));
  assertEquals((await body.read(0)).length, 0);
  assertSpyCalls(pull, 0);
  assertEquals(textOf(await body.read(3)), "aba");
  assertSpyCalls(pull, 2);
  const waiting = assertRejects(() => body.size(), TypeError, "closed");
  assertThrows(() => body.rewind(), TypeError, "being read");
  await body.close();
  await waiting;
  assertSpyCalls(cancel, 1);
});

systemTest("112 KiB stay in memory, and one byte more needs a file", async () => {
  await inEmptyDirectory(async (parent) => {
    const sizeOf = (length) =>
      new RewindableBody(new Uint8Array(length), { directory: `${parent}/missing` }).size();
    assertEquals(await sizeOf(112 * 1024), 112 * 1024);
    await assertRejects(() => sizeOf(112 * 1024 + 1), Error, "Cannot keep the body");
  });
});

systemTest("the file has no name even while it is in use", async () => {
  await inEmptyDirectory(async (directory) => {
    const text = new Random(7).text(300_000, 300_000);
    await using body = new RewindableBody(bytesOf(text), { directory });
    assertEquals(await drain(body), text);
    assertEquals([...Deno.readDirSync(directory)], []);
    body.rewind();
    assertEquals(await drain(body), text);
  });
});

Deno.test("a disk that takes no more is an error, and leaves nothing", needs("sh"), async () => {
  const script = (directory) => `
    import { RewindableBody } from "${SERVER}";
    function* endless() { try { for (;;) yield new Uint8Array(65536); } finally { console.log("cancelled"); } }
    const body = new RewindableBody(endless(), { directory: "${directory}" });
    for (const _ of [1, 2]) await body.size().catch((error) => console.log(error.message.slice(0, 20)));`;
  await inEmptyDirectory(async (directory) => {
    // A limit on file size makes writes fail as they do on a full disk.
    const shell = `trap "" XFSZ; ulimit -f 20000 && exec "$@"`;
    const args = ["-c", shell, "sh", ...scriptCommand(script(directory))];
    const { stdout } = await new Deno.Command("sh", { args }).output();
    assertEquals(textOf(stdout), "cancelled\nCannot keep the body\nCannot keep the body\n");
  });
});

systemTest("a source that fails leaves the body failed, and not shorter", async () => {
  function* broken() {
    yield bytesOf("part");
    throw new RangeError("reset");
  }
  const body = new RewindableBody(broken(), { limits: { memory: 0 } });
  const error = await assertRejects(() => drain(body), RangeError, "reset");
  assertStrictEquals(assertThrows(() => body.rewind()), error);
});

Deno.test("a line over the limit is refused and can still be read", async () => {
  await using body = new RewindableBody(bytesOf("abc\nabcd\n"), { limits: { line: 4 } });
  assertEquals(textOf(await body.readLine()), "abc\n");
  const { code, offset } = await assertRejects(() => body.readLine(), ParseError, "limits.line");
  assertEquals([code, offset, await drain(body)], ["line-limit", 8, "abcd\n"]);
});

Deno.test("no body is an empty body, and misuse throws", async () => {
  await using body = new RewindableBody(null);
  assertEquals([await body.size(), await body.read()], [0, null]);
  await assertRejects(() => body.read(-1), RangeError);
  await assertRejects(() => new RewindableBody(["text"]).read(), TypeError, "Uint8Array");
  assertThrows(() => new RewindableBody(null, { limits: { memroy: 1 } }), TypeError, "memroy");
});
