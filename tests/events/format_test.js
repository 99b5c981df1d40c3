import { assertEquals, assertThrows } from "@std/assert";
import { createParser } from "npm:eventsource-parser@3.1.1";
import { formatEvent } from "../../src/events/mod.ts";
import { Random } from "../support/random.js";
import { eventsOf } from "./support.js";

Deno.test("formatEvent writes the members that it is given, and a blank line", () => {
  assertEquals(
    formatEvent({ data: " a\r\nb\r", type: "t", id: "", retry: 0, comment: "c\n\ndata: x" }),
    ": c\n: \n: data: x\nevent: t\nid: \nretry: 0\ndata:  a\ndata: b\ndata: \n\n",
  );
  assertEquals(formatEvent({ comment: "ping", data: undefined }), ": ping\n\n");
});

Deno.test("what an event cannot hold is a TypeError", () => {
  const events = [
    ...["a\nb", "a\r", "\ud800", 1, null].flatMap((text) => [{ type: text }, { id: text }]),
    ...["\udc00", {}, null].flatMap((text) => [{ data: text }, { comment: text }]),
    ...[-1, 1.5, 1e21, NaN, "1"].map((retry) => ({ retry })),
    ...[{ id: "a\0" }, { event: "a" }, "data", undefined],
  ];
  for (const event of events) assertThrows(() => formatEvent(event), TypeError, "An event");
});

const IN_LINE = [..."a :é🌊\t\ufeff\u2028\x85", "data:", "event: x", "id", "retry: 1"];
const ANY = [...IN_LINE, "\n", "\r", "\r\n", "\0"];

function randomEvent(random) {
  const maybe = (value) => random.chance(0.6) ? value : undefined;
  return {
    type: maybe(random.text(0, 3, [...IN_LINE, "\0"])),
    data: maybe(random.text(0, 8, ANY)),
    id: maybe(random.text(0, 3, IN_LINE)),
    retry: maybe(random.int(0, 1e9)),
    comment: maybe(random.text(0, 5, ANY)),
  };
}

function readByPeer(text) {
  const seen = [];
  createParser({
    onEvent: ({ event, data, id }) => seen.push({ type: event ?? "message", data, id: id ?? "" }),
    onRetry: (retry) => seen.push({ retry }),
    onComment: (comment) => seen.push({ comment }),
  }).feed(text);
  return seen;
}

Deno.test("what formatEvent writes reads back, here and in eventsource-parser", () => {
  const random = new Random(1), linesOf = (text) => text?.split(/\r\n|\r|\n/) ?? [];
  for (let round = 0; round < 3000; round++) {
    const event = randomEvent(random), { type, data, id = "", retry, comment } = event;
    const expected = linesOf(comment).map((comment) => ({ comment }));
    if (retry !== undefined) expected.push({ retry });
    if (data !== undefined) {
      expected.push({ type: type || "message", data: linesOf(data).join("\n"), id });
    }
    const text = formatEvent(event), bytes = new TextEncoder().encode(text);
    assertEquals(eventsOf([bytes], { requireEnd: true }), expected, text);
    assertEquals(readByPeer(text), expected, text);
  }
});
