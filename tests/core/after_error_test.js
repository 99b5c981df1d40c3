// What a reader's next() gives once it has thrown.
import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { readJson, readMsgpack, readRequests, readResponses } from "../../mod.ts";
import { readEvents } from "../../src/events/mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { bytesOf } from "../support/cuts.js";

const FAILURE = new Error("The source failed");
const readParts = (source) => readMultipart(source, { contentType: "multipart/x; boundary=b" });

async function* failing(...texts) {
  yield* texts.map(bytesOf);
  throw FAILURE;
}

for (const read of [readJson, readMsgpack, readEvents]) {
  Deno.test(`${read.name} throws once, and is then done`, async () => {
    const reader = read(failing()), [first, queued] = [reader.next(), reader.next()];
    assertStrictEquals(await assertRejects(() => first), FAILURE);
    assertEquals([(await queued).done, (await reader.next()).done], [true, true]);
  });
}

const HEADS = [
  [readRequests, "PUT / HTTP/1.1\r\nContent-Length: 9\r\n\r\n"],
  [readResponses, "HTTP/1.1 200 OK\r\n\r\n"],
  [readParts, "--b\r\n\r\n"],
];

for (const [read, head] of HEADS) {
  Deno.test(`${read.name} throws what a body has met, until it is returned`, async () => {
    const reader = read(failing(head)), { value } = await reader.next();
    for (const call of [() => value.text(), () => reader.next(), () => reader.next()]) {
      assertStrictEquals(await assertRejects(call), FAILURE);
    }
    await reader.return();
    assertEquals((await reader.next()).done, true);
  });
}

Deno.test("an upload's error does not wait for a source that is slow to let go", async () => {
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () => ({ value: bytesOf("--b\r\nno colon\r\n") }),
    return: () => new Promise(() => {}),
  };
  assertEquals((await assertRejects(() => readParts(source).next())).code, "bad-field");
});
