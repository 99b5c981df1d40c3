// Past 8 MiB, a byte stream is read into one buffer. However its source behaves, that must not show.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { readJson } from "../../src/json/mod.ts";
import { utf8 } from "./support.js";

/** An array of the numbers up to 12, with a megabyte of spaces after each. */
const chunks = () =>
  Array.from(
    { length: 13 },
    (_, n) => utf8(n < 12 ? `${n ? "," : "["}${n}${" ".repeat(2 ** 20)}` : ",12]"),
  );
const NUMBERS = Array.from({ length: 13 }, (_, n) => n);

function pulled(type, atEnd, more = {}) {
  const waiting = chunks();
  const pull = (controller) =>
    waiting.length ? controller.enqueue(waiting.shift()) : atEnd(controller);
  return new ReadableStream({ type, pull, ...more }, { highWaterMark: 0 });
}

const read = (stream, options) => readJson(stream, { path: "$[*]", ...options });

Deno.test("a long stream gives all its values, however it closes", async () => {
  let wasAsked = false;
  const streams = [
    pulled(undefined, (controller) => controller.close()),
    pulled(
      "bytes",
      (controller) => (wasAsked = controller.byobRequest !== null, controller.close()),
    ),
    pulled("bytes", (controller) => (controller.close(), controller.byobRequest.respond(0))),
    new ReadableStream({
      type: "bytes",
      start(controller) {
        for (const chunk of chunks()) controller.enqueue(chunk);
        controller.close();
      },
    }),
  ];
  for (const stream of streams) {
    assertEquals([await Array.fromAsync(read(stream)), stream.locked], [NUMBERS, false]);
  }
  assert(wasAsked);
});

Deno.test("a long stream that fails throws its error", async () => {
  const stream = pulled("bytes", (controller) => controller.error(new RangeError("lost")));
  await assertRejects(() => Array.fromAsync(read(stream)), RangeError, "lost");
});

Deno.test("a long stream is cancelled when the loop is left, or keeps its later chunks", async () => {
  for (const preventCancel of [false, true]) {
    let isCancelled = false;
    const cancel = () => void (isCancelled = true);
    const stream = pulled("bytes", (controller) => controller.close(), { cancel });
    for await (const n of read(stream, { preventCancel })) if (n === 11) break;
    const rest = await new Response(ReadableStream.from(stream)).text();
    assertEquals([isCancelled, rest], preventCancel ? [false, ",12]"] : [true, ""]);
  }
});
