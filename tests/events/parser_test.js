import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { EventParser, ParseError } from "../../src/events/mod.ts";
import { bytesOf, reusing, textOf, traceEveryCut } from "../support/cuts.js";
import { Random } from "../support/random.js";
import { eventsByTheStandard, eventsOf, read } from "./support.js";

const message = (data, id = "") => ({ type: "message", data, id });

/** Checks that no cut changes what is seen, and returns that. */
function eventsAtEveryCut(text, options) {
  const bytes = bytesOf(text), whole = eventsOf([bytes], options);
  assertEquals(eventsOf(reusing(bytes, 1), options), whole, "bytewise");
  for (let at = 0; at < bytes.length; at++) {
    const halves = [bytes.subarray(0, at), bytes.subarray(at)];
    assertEquals(eventsOf(halves, options), whole, `cut at ${at}`);
  }
  return whole;
}

const CASES = {
  "data lines are joined by LF": ["data: a\r\ndata: b\r\n\r\n", message("a\nb")],
  "CR alone ends a line": ["data: a\rdata: b\r\rdata: c\n\r", message("a\nb"), message("c")],
  "only one space is dropped": ["data:a\ndata:  b \ndata:\tc\n\n", message("a\n b \n\tc")],
  "a name alone has an empty value": ["data\n\ndata\ndata:\n\n", message(""), message("\n")],
  "a block without data is no event": ["event: a\n\n\n\ndata: b\n\n", message("b")],
  "the last type counts, for one event": [
    "event: a\ndata: 1\nevent: b\n\ndata: 2\n\n",
    { type: "b", data: "1", id: "" },
    message("2"),
  ],
  "an id lasts until the next": [
    "id: 1\n\ndata: a\n\ndata: b\n\nid\ndata: c\n\n",
    ...[message("a", "1"), message("b", "1"), message("c")],
  ],
  "an id with NUL is ignored": ["id: 1\nid: 2\0\ndata: \0\n\n", message("\0", "1")],
  "retry takes only digits": ["retry: 015\nretry: 1s\nretry:  1\nretry\nretry:\n", { retry: 15 }],
  "comments are shown": [": a\n:\n::b\n", { comment: "a" }, { comment: "" }, { comment: ":b" }],
  "other names are ignored": ["Data: a\ndata : b\n data: c\ndatas\ndata: d\n\n", message("d")],
  "one byte-order mark is dropped": [
    "\xef\xbb\xbfdata: \xef\xbb\xbf\n\xef\xbb\xbfdata: b\n\n",
    message("\ufeff"),
  ],
  "a second byte-order mark is not": ["\xef\xbb\xbf\xef\xbb\xbfdata: a\n\n"],
  "text is UTF-8, and bad bytes are replaced": [
    "\ndata: \xf0\x9f\x8c\x8a\xc3\xa9\ndata: \xe2\x82\ndata: \xff!\n\n",
    message("🌊é\n\ufffd\n\ufffd!"),
  ],
  "an unfinished event is dropped": ["data: a\n\ndata: b\ndata: c", message("a")],
};

for (const [name, [text, ...expected]] of Object.entries(CASES)) {
  Deno.test(name, () => assertEquals(eventsAtEveryCut(text), expected));
}

Deno.test("next() gives the lines, with their offsets", () => {
  const text = "event: e\r\nid: 1\rx\n: c\nretry: 5\ndata: d\r\n\r\ndata";
  const { tokens, unread } = traceEveryCut(() => new EventParser(), text, read);
  assertEquals(tokens, [
    [0, "type", "e"],
    [10, "id", "1"],
    [18, "comment", "c"],
    [22, "retry", "5"],
    [31, "data", "d"],
    [40, "event-end", null],
  ]);
  assertEquals(unread, "data");
});

Deno.test("a value is a range of the chunk, and only a line has one", () => {
  const parser = new EventParser(), chunk = bytesOf("data: abc\n\n");
  parser.feed(chunk);
  assertThrows(() => parser.value(), TypeError, "there is no token");
  parser.next();
  assertStrictEquals(parser.bytes, chunk);
  assertEquals(textOf(chunk.subarray(parser.valueStart, parser.valueEnd)), "abc");
  parser.next();
  assertThrows(() => parser.valueStart, TypeError, "event-end");
});

Deno.test("an event that ends in CR does not wait for an LF", () => {
  const parser = new EventParser();
  parser.feed(bytesOf("data: a\r\n\r"));
  assertEquals(parser.nextEvent(), message("a"));
});

Deno.test("next() and nextEvent() may take turns, and chunks may be fed early", () => {
  const parser = new EventParser();
  parser.feed(bytesOf("data: 1\n\ndata: \xc3\xa9\xc3\xa9\n\ndata: 3\n\nda"));
  assertEquals(parser.nextEvent(), message("1"));
  parser.feed(bytesOf("ta: 4\n\n"));
  assertEquals([parser.next(), parser.value()], ["data", "éé"]);
  assertEquals([parser.nextEvent(), parser.nextEvent()], [message("3"), message("4")]);
});

Deno.test("a chunk may be fed as soon as an event has ended the last one", () => {
  const parser = new EventParser();
  for (const data of ["1", "2", "3"]) {
    parser.feed(bytesOf(`data: ${data}\n\n`));
    assertEquals(parser.nextEvent(), message(data));
  }
});

Deno.test("a line that nextEvent() has left cut is whole for next() and unread()", () => {
  const parser = new EventParser();
  for (const text of ["\ndata: a", "b"]) {
    parser.feed(bytesOf(text));
    assertEquals(parser.nextEvent(), null);
  }
  assertEquals(textOf(parser.unread()), "data: ab");
  parser.feed(bytesOf("c\n"));
  assertEquals([parser.next(), parser.value(), parser.offset], ["data", "abc", 1]);
});

Deno.test("long lines and many lines come out as the standard says", () => {
  const random = new Random(1);
  const line = () => `data: ${random.text(0, random.pick([3, 200, 12_000]), [..."ab é€🌊"])}`;
  const event = () => random.list(1, random.pick([2, 100]), line).join(random.pick(["\n", "\r\n"]));
  const bytes = new TextEncoder().encode(random.list(12, 12, () => `${event()}\n\n`).join(""));
  for (const size of [100, 9000, bytes.length]) {
    assertEquals(eventsOf(reusing(bytes, size)), eventsByTheStandard(bytes));
  }
});

Deno.test("the limit fires at the first byte over it, and starts afresh for each event", () => {
  const event = "id: 1\ndata: ab\n\n", within = (event) => ({ limits: { event } });
  assertEquals(eventsAtEveryCut(event.repeat(3), within(16)), Array(3).fill(message("ab", "1")));
  for (const limit of [15, 14, 6, 0]) {
    assertEquals(eventsAtEveryCut(event, within(limit)), [{ code: "event-limit", offset: limit }]);
  }
  assertEquals(eventsAtEveryCut(`:${"a".repeat(20)}`, within(16))[0].code, "event-limit");
});

Deno.test("comments between events do not add up to the limit", () => {
  const options = { limits: { event: 16 }, onComment: undefined };
  assertEquals(eventsAtEveryCut(`${": ping\n".repeat(9)}data: a\n\n`, options), [message("a")]);
});

Deno.test("requireEnd refuses an input that ends inside an event", () => {
  for (const rest of ["d", "data: b\n", "event: e\r", '{"error":1}\n', "<html>\r\n"]) {
    const text = `data: a\n\n${rest}`, refusal = { code: "cut-short", offset: text.length };
    assertEquals(eventsAtEveryCut(text, { requireEnd: true }), [message("a"), refusal]);
  }
  assertEquals(eventsAtEveryCut("data: a\r\n\r\n:\n", { requireEnd: true }).length, 2);
});

Deno.test("requireEnd lets comments and a retry follow the last event", () => {
  const seen = eventsAtEveryCut("x\n\nretry: 1\n: c\n", { requireEnd: true });
  assertEquals(seen, [{ retry: 1 }, { comment: "c" }]);
});

Deno.test("keepLast gives an event that lacks only its blank line", () => {
  const keeping = { keepLast: true }, both = { keepLast: true, requireEnd: true };
  for (const options of [keeping, both]) {
    assertEquals(eventsAtEveryCut("id: 1\ndata: a\ndata: b\r", options), [message("a\nb", "1")]);
    assertEquals(eventsAtEveryCut("data: a\n\n", options), [message("a")]);
  }
  for (const text of ["data: a", "data: a\nda", "event: e\n", '{"error":1}\n']) {
    assertEquals(eventsAtEveryCut(text, keeping), []);
    assertEquals(eventsAtEveryCut(text, both), [{ code: "cut-short", offset: text.length }]);
  }
  const { tokens } = traceEveryCut(() => new EventParser(keeping), "data: a\n", read);
  assertEquals(tokens, [[0, "data", "a"], [8, "event-end", null]]);
});

Deno.test("a chunk that is overwritten or shrunk too early spoils only its own events", () => {
  const random = new Random(2);
  const text = `data: a\n\n${"data: \xc3\xa9\r\n".repeat(70)}\nid: 1\n\n`.repeat(300);
  const damages = [
    (chunk) => chunk.fill(0x61),
    (chunk) => chunk.set(chunk.map((byte) => byte < 0x20 ? 0x61 : byte)),
    (chunk) => chunk.copyWithin(0, random.int(1, 40)),
    (chunk) => chunk.set(bytesOf("data: xdata:\n".repeat(9000)), random.int(0, 20)),
    (chunk) => chunk.buffer.resize(20),
  ];
  for (let round = 0; round < 4 * damages.length; round++) {
    const buffer = new ArrayBuffer(text.length, { maxByteLength: text.length });
    const parser = new EventParser(), chunk = new Uint8Array(buffer);
    chunk.set(bytesOf(text));
    parser.feed(chunk);
    for (let events = 0; events <= round % 4; events++) parser.nextEvent();
    damages[round >> 2](chunk);
    try {
      while (parser.nextEvent() !== null);
    } catch (error) {
      if (chunk.length === text.length) throw error;
      parser.reset();
    }
    parser.feed(bytesOf("\n\n\nid\ndata: b\n\n"));
    let last;
    for (let event; (event = parser.nextEvent()) !== null;) last = event;
    assertEquals(last, message("b"));
  }
});

Deno.test("a failure lasts until reset(), which also forgets the id", () => {
  const parser = new EventParser({ lastEventId: "0", limits: { event: 9 } });
  parser.feed(bytesOf("id: 1\n\ndata: too long\n\n"));
  const error = assertThrows(() => parser.nextEvent(), ParseError, "Raise limits.event");
  assertStrictEquals(assertThrows(() => parser.nextEvent()), error);
  assertEquals(parser.lastEventId, "1");
  parser.reset();
  parser.feed(bytesOf("data: a\n\n"));
  assertEquals(parser.nextEvent(), message("a", "0"));
});

Deno.test("wrong options are TypeErrors", () => {
  for (const options of [{ retry: 1 }, { onRetry: 1 }, { lastEventId: 1 }, { limits: { x: 1 } }]) {
    assertThrows(() => new EventParser(options), TypeError);
  }
});

Deno.test("feed() points to readEvents for a string, which may end inside a character", () => {
  assertThrows(() => new EventParser().feed("data: \ud83d"), TypeError, "use readEvents");
});
