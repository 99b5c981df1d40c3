// Every reader, on every kind of source, stopped in every way: what becomes of the source?
import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import {
  decodeBody,
  Fields,
  ParseError,
  readJson,
  readJsonEntries,
  readMsgpack,
  readRequests,
  readResponses,
} from "../../mod.ts";
import { readEvents } from "../../src/events/mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { RewindableBody } from "../../src/server/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";
import { KINDS } from "./source_kinds.js";

const DONE = { done: true, value: undefined };

/** Lets a reader that is no iterator stand in the table. */
const iterating = (next, stop) => ({
  next,
  return: () => stop().then(() => DONE),
  [Symbol.asyncIterator]() {
    return this;
  },
});

function rewindable(source, options) {
  const body = new RewindableBody(source, options);
  const next = () => body.read().then((value) => value ? { done: false, value } : DONE);
  const unlessClosed = (error) => /is closed/.test(error.message) ? DONE : Promise.reject(error);
  return iterating(() => next().catch(unlessClosed), () => body.close());
}

const decoding = (coding) => (body, options) => {
  const fields = new Fields([["Content-Encoding", coding]]);
  const reader = decodeBody({ fields, body }, options).getReader();
  return iterating(() => reader.read(), () => reader.cancel());
};

const json = (read) => ({
  open: (source, options) => read(source, { sequence: true, ...options }),
  one: "[1]\n",
  bad: "[1}\n",
});

/** `one` gives one value and may end there. `bad` is refused before the input ends. */
const READERS = {
  readJson: json(readJson),
  readJsonEntries: json(readJsonEntries),
  readMsgpack: { open: readMsgpack, one: "\x01", bad: "\xc1" },
  readRequests: { open: readRequests, one: "GET / HTTP/1.1\r\n\r\n", bad: "GET\0" },
  readResponses: { open: readResponses, one: "HTTP/1.1 204 OK\r\n\r\n", bad: "HTTP\0" },
  readMultipart: {
    open: (source, options) =>
      readMultipart(source, { contentType: "multipart/mixed; boundary=b", ...options }),
    one: "--b\r\n\r\nx\r\n--b--\r\n",
    bad: "--b\r\n\0",
  },
  readEvents: {
    open: (source, options) => readEvents(source, { limits: { event: 20 }, ...options }),
    one: "data: a\n\n",
    bad: `data: ${"a".repeat(30)}`,
  },
  "decodeBody, gzip": {
    open: decoding("gzip"),
    one: textOf(gzipSync("a")),
    bad: "not gzip at all",
    // A message with no body has no coding either.
    empty: new Uint8Array(0),
  },
  "decodeBody, identity": { open: decoding("identity"), one: "a" },
  RewindableBody: { open: rewindable, one: "a" },
};

/** By then a reader has taken all that its source has, and waits for more. */
const idle = () => new Promise((resolve) => setTimeout(resolve));

/** Unless a way to stop says that the source `ends`, it is cancelled or, by the option, left open. */
const STOPS = {
  "the end": {
    ends: true,
    async run(reader, controls) {
      controls.end();
      assertEquals([(await reader.next()).done, await reader.next()], [false, DONE]);
    },
  },
  "break": {
    async run(reader) {
      for await (const _ of reader) break;
      assertEquals(await reader.next(), DONE);
    },
  },
  "bad input": { input: "bad", run: (reader) => assertRejects(() => reader.next(), ParseError) },
  "return() before a read": {
    run: async (reader) => assertEquals([await reader.return(), await reader.next()], [DONE, DONE]),
  },
  "return() during a read": {
    needs: "wait",
    async run(reader) {
      await reader.next();
      const waiting = reader.next();
      await idle();
      assertEquals([await reader.return(), await waiting], [DONE, DONE]);
    },
  },
  "the source failing": {
    needs: "fail",
    ends: true,
    async run(reader, controls) {
      const error = new RangeError("reset");
      await reader.next();
      controls.fail(error);
      assertStrictEquals(await assertRejects(() => reader.next()), error);
    },
  },
  "the source failing during a read": {
    needs: "wait",
    ends: true,
    async run(reader, controls) {
      const error = new RangeError("reset");
      await reader.next();
      const failure = assertRejects(() => reader.next());
      await idle();
      controls.fail(error);
      assertStrictEquals(await failure, error);
    },
  },
};

/** Sources whose own code calls `stop()` while they are being read. */
const STOPPING_SOURCES = {
  "a data listener": (bytes, stop) => {
    const stream = new PassThrough().pause().on("data", stop);
    stream.write(bytes.subarray(0, 1));
    return stream;
  },
  "pull()": (_, stop) => new ReadableStream({ pull: () => void stop() }, { highWaterMark: 0 }),
  "next()": (value, stop) => ({ [Symbol.iterator]: () => ({ next: () => (stop(), { value }) }) }),
};

async function tryOut(reader, kind, stop, preventCancel) {
  const controls = await kind.open(bytesOf(reader[stop.input ?? "one"]));
  try {
    await stop.run(reader.open(controls.source, preventCancel ? { preventCancel } : {}), controls);
    if (!controls.fate) return;
    const fate = stop.ends ? "ended" : preventCancel ? "open" : "cancelled";
    assertEquals(controls.fate(), fate);
    if (fate === "open") assertEquals(textOf(await controls.echo(bytesOf("more"))), "more");
  } finally {
    await controls.close?.();
  }
}

for (const [readerName, reader] of Object.entries(READERS)) {
  for (const [kindName, kind] of Object.entries(KINDS)) {
    const test = kindName === "socket" ? systemTest : Deno.test;
    test(`${readerName} lets go of its ${kindName}, however it stops`, async () => {
      for (const [stopName, stop] of Object.entries(STOPS)) {
        if (stop.needs && !kind.can.includes(stop.needs) || stop.input && !reader.bad) continue;
        for (const preventCancel of [false, true]) {
          await tryOut(reader, kind, stop, preventCancel).catch((cause) => {
            throw new Error(`After ${stopName}, with preventCancel ${preventCancel}`, { cause });
          });
        }
      }
    });
  }

  Deno.test(`${readerName} refuses a wrong source, chunk or option`, async () => {
    for (const source of [5, {}]) assertThrows(() => reader.open(source), TypeError);
    for (const chunk of [null, undefined, 5]) {
      const { source, fate } = KINDS["web stream"].open(chunk);
      await assertRejects(() => reader.open(source).next(), TypeError, "Uint8Array");
      assertEquals(fate(), "cancelled");
    }
    for (const options of [{ preventCancel: 1 }, { preventCancel: true, misspelt: true }]) {
      const source = new ReadableStream();
      assertThrows(() => reader.open(source, options), TypeError, Object.keys(options).at(-1));
      assertEquals(source.locked, false);
    }
  });

  Deno.test(`${readerName} takes null as empty input`, async () => {
    const outcome = (source) => reader.open(source).next().catch((error) => error.code);
    assertEquals(await outcome(null), await outcome(reader.empty ?? []));
  });

  Deno.test(`${readerName} reads where a library has replaced Promise`, async () => {
    const Native = Promise, { source, end } = KINDS["web stream"].open(bytesOf(reader.one));
    end();
    globalThis.Promise = class extends Native {};
    try {
      const values = reader.open(source);
      assertEquals([(await values.next()).done, await values.next()], [false, DONE]);
    } finally {
      globalThis.Promise = Native;
    }
  });

  if (!reader.bad) continue;

  Deno.test(`${readerName} may be stopped by its source's own code`, async () => {
    for (const [name, sourceOf] of Object.entries(STOPPING_SOURCES)) {
      const values = reader.open(sourceOf(bytesOf(reader.one), () => values.return()));
      await idle();
      assertEquals(await values.next(), DONE, name);
    }
  });

  Deno.test(`${readerName} reports bad input, whatever cancelling comes to`, async () => {
    const [branch] = KINDS["web stream"].open(bytesOf(reader.bad)).source.tee();
    const failsToReturn = {
      [Symbol.iterator]: () => ({
        next: () => ({ value: bytesOf(reader.bad) }),
        return: () => Promise.reject(new RangeError("cannot return")),
      }),
    };
    for (const source of [branch, failsToReturn]) {
      await assertRejects(() => reader.open(source).next(), ParseError);
    }
  });
}

Deno.test("a callback may stop its own reader", async () => {
  for (const text of [": bye\n", ": bye\ndata: a\n\n"]) {
    for (const kind of ["web stream", "generator"]) {
      const { source, fate } = KINDS[kind].open(bytesOf(text));
      const events = readEvents(source, { onComment: () => events.return() });
      // An event that was already whole may still be given.
      await events.next();
      assertEquals([await events.next(), fate()], [DONE, "cancelled"]);
    }
  }
});

Deno.test("unread() ends a next() that waits, and loses nothing", async () => {
  const { source, end } = KINDS["Node stream"].open(bytesOf("GET / HTTP/1.1\r\n\r\n"));
  const requests = readRequests(source);
  await requests.next();
  const waiting = requests.next(), rest = new Response(requests.unread()).text();
  assertEquals(await waiting, DONE);
  source.write("SSH-2.0");
  end();
  assertEquals(await rest, "SSH-2.0");
});

Deno.test("a string is a source of one chunk, wherever chunks may be strings", async () => {
  assertEquals(await Array.fromAsync(readJson('["é😀"]')), [["é😀"]]);
  assertEquals(await Array.fromAsync(readJson("", { sequence: true })), []);
  assertEquals(await Array.fromAsync(readEvents("data: é\n\n"), ({ data }) => data), ["é"]);
  for (const read of [readMsgpack, readRequests, readResponses]) {
    assertThrows(() => read("1"), TypeError, "encode text with TextEncoder");
  }
});
