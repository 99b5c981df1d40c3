import { assertEquals, assertRejects } from "@std/assert";
import { ParseError, readEvents } from "../../src/events/mod.ts";
import { bytesOf, reusing } from "../support/cuts.js";
import { openStream } from "../support/open_stream.js";

Deno.test("events, retries and comments come in the order of the input", async () => {
  const seen = [], note = (value) => seen.push(value);
  const source = reusing(bytesOf(": hi\ndata: a\n\nretry: 9\ndata: b\n\n"), 5);
  for await (const { data } of readEvents(source, { onRetry: note, onComment: note })) note(data);
  assertEquals(seen, ["hi", "a", 9, "b"]);
});

Deno.test("lastEventId counts a block without data, but not an unfinished one", async () => {
  const events = readEvents(bytesOf("data: a\n\nid: 8\n\nid: 9\n"), { lastEventId: "7" });
  assertEquals(await Array.fromAsync(events), [{ type: "message", data: "a", id: "7" }]);
  assertEquals(events.lastEventId, "8");
});

Deno.test("an event comes while the source is open, and return() ends a wait", async () => {
  for (const preventCancel of [false, true]) {
    const source = openStream("data: a\n\n"), events = readEvents(source, { preventCancel });
    assertEquals((await events.next()).value.data, "a");
    const waiting = events.next();
    await events.return();
    assertEquals((await waiting).done, true);
    assertEquals([source.isCancelled, source.locked], [!preventCancel, false]);
  }
});

Deno.test("an event over the limit cancels the source", async () => {
  const source = openStream("data: too long");
  await assertRejects(() => readEvents(source, { limits: { event: 9 } }).next(), ParseError);
  assertEquals(source.isCancelled, true);
});

Deno.test("a line of 20 MB in small chunks is read once the limit is lifted", async () => {
  const source = () => reusing(bytesOf(`data: ${"a".repeat(2e7)}\n\n`), 256);
  await assertRejects(() => readEvents(source()).next(), ParseError, "16777216");
  const [event] = await Array.fromAsync(readEvents(source(), { limits: { event: Infinity } }));
  assertEquals(event.data.length, 2e7);
});

Deno.test("chunks may be strings, cut anywhere, and mixed with bytes", async () => {
  const dataOf = (chunks) => Array.fromAsync(readEvents(chunks), ({ data }) => data);
  const text = "\ufeffdata: 🌊é\r\ndata: 🌊\r\n\r\n";
  for (let at = 0; at <= text.length; at++) {
    assertEquals(await dataOf([text.slice(0, at), "", text.slice(at)]), ["🌊é\n🌊"]);
  }
  assertEquals(await dataOf(ReadableStream.from(text.split(""))), ["🌊é\n🌊"]);
  assertEquals(await dataOf(["data: \ud83c", bytesOf("a"), "\udf0a\n\n"]), ["\ufffda\ufffd"]);
  await assertRejects(() => readEvents(["\ud83c"], { requireEnd: true }).next(), ParseError);
  await assertRejects(() => dataOf([1]), TypeError);
});
