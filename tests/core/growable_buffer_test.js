import { assert, assertEquals } from "@std/assert";
import { GrowableBuffer } from "../../src/core/growable_buffer.ts";

const BYTES = Uint8Array.from({ length: 1000 }, (_, at) => at % 251);

Deno.test("a buffer joins pieces, and doubles no further than it is told", () => {
  const buffer = new GrowableBuffer(), sizes = new Set();
  for (let at = 0; at < BYTES.length; at += 100) {
    buffer.append(BYTES, at, at + 100, 900);
    sizes.add(buffer.bytes.length);
  }
  assertEquals([...sizes], [100, 200, 400, 800, 900, 1000]);
  assertEquals(buffer.take(), BYTES);
});

Deno.test("what is taken from a buffer is the caller's own, whether or not it was full", () => {
  for (const length of [0, 3, 4]) {
    const buffer = new GrowableBuffer(4);
    buffer.append(BYTES, 0, length);
    const taken = buffer.take();
    assert(taken.buffer !== buffer.bytes.buffer);
    buffer.append(BYTES, 10, 14);
    assertEquals(taken, BYTES.slice(0, length));
    assertEquals(taken.buffer.byteLength, length);
    assertEquals(buffer.take(), BYTES.slice(10, 14));
  }
});
