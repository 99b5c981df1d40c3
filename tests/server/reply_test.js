import { assertEquals, assertRejects } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { PassThrough } from "node:stream";
import { runInNewContext } from "node:vm";
import { Fields } from "@weir/parsers/server";
import { dateLine } from "../../src/server/reply.ts";
import { textOf } from "../support/cuts.js";
import { ask, GET, request, start, startRaw, test } from "./support.js";

Deno.test("the Date line follows the clock", () => {
  using time = new FakeTime("2001-02-03T04:05:06.900Z");
  assertEquals(textOf(dateLine()), "Date: Sat, 03 Feb 2001 04:05:06 GMT\r\n");
  time.tick(100);
  assertEquals(textOf(dateLine()), "Date: Sat, 03 Feb 2001 04:05:07 GMT\r\n");
});

test("a reply's own fields are not changed, and an ArrayBuffer gets a length", async () => {
  const fields = new Fields({ Upgrade: "x" });
  await using server = startRaw(() => ({ status: 426, fields, body: new ArrayBuffer(2) }));
  assertEquals((await ask(server, GET)).fields.get("content-length"), "2");
  assertEquals(fields.raw, ["Upgrade", "x"]);
});

test("a buffer that is shared, or from another realm, gets a length too", async () => {
  for (const body of [new SharedArrayBuffer(2), runInNewContext("new ArrayBuffer(2)")]) {
    await using server = startRaw(() => ({ status: 200, body }));
    assertEquals((await ask(server, GET)).fields.get("content-length"), "2");
  }
});

const CHUNKED = request("PUT /", "Transfer-Encoding: chunked");

test("a body of any kind is cancelled if its reply is not sent", async () => {
  let cancels = 0;
  const cancel = () => (cancels++, { done: true });
  const nodeStream = new PassThrough();
  const iterable = { [Symbol.asyncIterator]: () => ({ next: () => ({}), return: cancel }) };
  const locked = new ReadableStream();
  locked.getReader();
  for (const body of [new ReadableStream({ cancel }), nodeStream, iterable, locked, 7, "text"]) {
    await using server = startRaw(async (exchange) => {
      await exchange.text().catch(() => {});
      return { status: 200, body };
    });
    assertEquals((await ask(server, `${CHUNKED}bad chunk\r\n`)).status, 400);
  }
  assertEquals([cancels, nodeStream.destroyed], [2, true]);
});

test("a Node stream that fails while its reply waits is an error for onError", async () => {
  const error = new Error("No such file");
  await using server = startRaw(() => ({ status: 200, body: new PassThrough().destroy(error) }));
  await assertRejects(() => ask(server, CHUNKED), Error, "cut short");
  assertEquals(server.errors.splice(0), [error]);
});

test("a refused reply's stream is cancelled once, and its failure ends nothing", async () => {
  const flaws = [{ headers: {} }, { status: 101 }, { fields: { A: 1 } }, { fields: { A: "\n" } }];
  for (const text of [GET, `${CHUNKED}0\r\n\r\n`]) {
    for (const flaw of flaws) {
      let cancels = 0;
      const nodeStream = new PassThrough();
      const next = () => new Promise(() => {}), cancel = () => (cancels++, { done: true });
      const iterable = { [Symbol.asyncIterator]: () => ({ next, return: cancel }) };
      const bodies = [new ReadableStream({ cancel }), iterable, nodeStream];
      await using server = startRaw(() => ({ status: 200, ...flaw, body: bodies.pop() }));
      const answers = await Promise.all(bodies.map(() => ask(server, text)));
      nodeStream.emit("error", new Error("No such file"));
      assertEquals(answers.map(({ status }) => status), [500, 500, 500]);
      assertEquals([cancels, nodeStream.destroyed, server.errors.splice(0).length], [2, true, 3]);
    }
  }
});

test("a body's strings are sent as UTF-8, however they are cut", async () => {
  const long = "é😀".repeat(30_000);
  for (
    const [pieces, expected] of [
      ["a😀é😀".split(""), "a😀é😀"],
      [["\ud83d", "", "\ude00"], "😀"],
      [["\ud83d", Uint8Array.of(0x61), "\ude00", "\ud83d"], "\ufffda\ufffd\ufffd"],
      [[long.slice(0, 40_001), long.slice(40_001)], long],
    ]
  ) {
    await using raw = startRaw(() => ({ status: 200, body: pieces }));
    await using server = start(() => new Response(ReadableStream.from(pieces)));
    for (const each of [raw, server]) assertEquals((await ask(each, GET)).text, expected);
  }
});
