import { assert, assertEquals, assertRejects } from "@std/assert";
import { RewindableBody } from "@weir/parsers/server";
import { bytesOf, reusing, textOf } from "../support/cuts.js";
import { systemTest } from "../support/needs.js";
import { Random } from "../support/random.js";
import { start } from "./support.js";

const PLACES = { "in memory": { memory: Infinity }, "after spilling": { memory: 1000 } };
const TEXT = new Random(3).text(200_000, 200_000);

/** More than the sockets between two ends hold, so that an upload can be left halfway. */
const UPLOAD = bytesOf(TEXT.repeat(60));

const iteratorOf = (body) => body[Symbol.asyncIterator]();
const nextText = async (iterator) => textOf((await iterator.next()).value);
const drain = async (iterable) => (await Array.fromAsync(iterable, textOf)).join("");
const digestOf = async (bytes) =>
  textOf(new Uint8Array(await crypto.subtle.digest("SHA-1", bytes)));

/** Answers with the digest of the request's body, or at /busy with 503 after its first piece. */
function upstream() {
  return start(async (request) => {
    if (!request.url.endsWith("/busy")) return new Response(await digestOf(await request.bytes()));
    const reader = request.body.getReader();
    await reader.read();
    await reader.cancel();
    return new Response(null, { status: 503 });
  });
}

function post(server, path, body) {
  const url = `http://127.0.0.1:${server.addr.port}${path}`;
  return fetch(url, { method: "POST", body: ReadableStream.from(body), duplex: "half" });
}

for (const [place, limits] of Object.entries(PLACES)) {
  systemTest(`an abandoned iterator takes nothing from a later reader, ${place}`, async () => {
    await using body = new RewindableBody(bytesOf(TEXT), { limits });
    const abandoned = iteratorOf(body);
    await abandoned.next();
    body.rewind();
    const seen = await nextText(abandoned);
    assertEquals((await drain(body)).length, TEXT.length);
    assert(seen + await drain(abandoned) === TEXT, "the first iterator lost its place");
  });

  systemTest(`rewind() inside a loop restarts that loop each time, ${place}`, async () => {
    await using body = new RewindableBody(bytesOf(TEXT), { limits });
    let seen = "", rewinds = 0;
    for await (const piece of body) {
      seen += textOf(piece);
      if (seen.length < 100_000 || rewinds++ >= 2) continue;
      await body.size();
      body.rewind();
      seen = "";
    }
    assert(seen === TEXT, `the last pass gave ${seen.length} bytes`);
  });

  systemTest(`rewind() never restarts a web stream, ${place}`, async () => {
    await using body = new RewindableBody(bytesOf(TEXT), { limits });
    const stream = ReadableStream.from(body).values();
    const seen = await nextText(stream);
    body.rewind();
    assert(seen + await drain(stream) === TEXT, "the stream lost its place");
    assertEquals((await drain(body)).length, TEXT.length);
  });

  systemTest(`a loop keeps its place if rewind() was for another reader, ${place}`, async () => {
    for (const begin of [iteratorOf, (body) => body.read(1), (body) => body.size()]) {
      await using body = new RewindableBody(bytesOf(TEXT), { limits });
      const loop = iteratorOf(body), seen = await nextText(loop);
      body.rewind();
      await begin(body);
      assert(seen + await drain(loop) === TEXT, "the loop lost its place");
    }
  });

  systemTest(`a loop that is waiting for a piece keeps its place, ${place}`, async () => {
    await using body = new RewindableBody(bytesOf(TEXT), { limits });
    const loop = iteratorOf(body), seen = await nextText(loop), waiting = nextText(loop);
    body.rewind();
    assert(seen + await waiting + await drain(loop) === TEXT, "the loop lost its place");
  });

  systemTest(`a retry after an early 503 sends every byte, ${place}`, async () => {
    await using server = upstream();
    const { promise: answered, resolve } = Promise.withResolvers();
    async function* slowClient() {
      yield UPLOAD.subarray(0, 5000);
      await answered;
      yield* reusing(UPLOAD.subarray(5000), 100_000);
    }
    await using body = new RewindableBody(slowClient(), { limits });
    const refusal = await post(server, "/busy", body);
    assertEquals([refusal.status, await refusal.text()], [503, ""]);
    try {
      body.rewind();
    } finally {
      resolve();
    }
    assertEquals(await (await post(server, "/", body)).text(), await digestOf(UPLOAD));
  });

  systemTest(`two upstreams at once each get every byte, ${place}`, async () => {
    await using server = upstream();
    await using body = new RewindableBody(reusing(UPLOAD, 100_000), { limits });
    const answers = await Promise.all([post(server, "/", body), post(server, "/", body)]);
    const digests = await Promise.all(answers.map((answer) => answer.text()));
    assertEquals(digests, Array(2).fill(await digestOf(UPLOAD)));
  });
}

systemTest(
  "readers that overlap in any order each get the whole body, across the spill",
  async () => {
    const random = new Random(503);
    const pause = async () => {
      for (let turns = random.int(0, 30); turns > 0; turns--) await null;
    };
    async function slowly(iterator) {
      let text = "";
      for await (const piece of iterator) {
        text += textOf(piece);
        piece.fill(0);
        await pause();
      }
      return text;
    }
    for (let round = 0; round < 60; round++) {
      const text = random.text(1, 600);
      const source = reusing(bytesOf(text), random.int(1, 90));
      await using body = new RewindableBody(source, { limits: { memory: random.int(0, 700) } });
      const readers = [];
      while (readers.length < 4) {
        body.rewind();
        readers.push(slowly(iteratorOf(body)));
        await pause();
      }
      body.rewind();
      assertEquals([await body.size(), textOf(await body.read(1000))], [text.length, text]);
      assertEquals(await Promise.all(readers), Array(4).fill(text));
    }
  },
);

Deno.test("an iterator that has not begun follows rewind(), and takes nothing after it", async () => {
  await using body = new RewindableBody(bytesOf("abc"));
  await body.read(2);
  const early = iteratorOf(body);
  body.rewind();
  assertEquals([await drain(early), await drain(body)], ["abc", "abc"]);
});

Deno.test("return() during a read settles, and the chunk goes to the next reader", async () => {
  const { readable, writable } = new TransformStream();
  await using body = new RewindableBody(readable);
  const iterator = iteratorOf(body), waiting = iterator.next();
  await iterator.return();
  assertEquals(await waiting, { done: true, value: undefined });
  writable.getWriter().write(bytesOf("late"));
  assertEquals(textOf(await body.read()), "late");
});

Deno.test("an iterator cannot move the position while read() does", async () => {
  await using body = new RewindableBody(reusing(bytesOf("abcd"), 1));
  const iterator = iteratorOf(body), reading = body.read(3);
  await assertRejects(() => iterator.next(), TypeError, "being read");
  assertEquals([textOf(await reading), await drain(iterator)], ["abc", "d"]);
});

Deno.test("closing fails every reader, so that none passes for whole", async () => {
  const body = new RewindableBody(new ReadableStream({ start: (c) => c.enqueue(bytesOf("a")) }));
  const readers = [iteratorOf(body), iteratorOf(body)];
  for (const reader of readers) await reader.next();
  const failures = readers.map((reader) => assertRejects(() => reader.next(), TypeError, "closed"));
  await body.close();
  await Promise.all(failures);
});
