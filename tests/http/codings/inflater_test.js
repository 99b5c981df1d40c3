import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import zlib from "node:zlib";
import { Inflater } from "../../../src/http/codings/inflater.ts";
import { Random } from "../../support/random.js";

/** The content and how many bytes were used, or `null` for data that is bad or cut. */
function byWeir(pieces) {
  const inflater = new Inflater(), parts = [];
  let used = 0;
  try {
    for (const piece of pieces) {
      const steps = inflater.write(piece);
      let step;
      while (!(step = steps.next()).done) parts.push(step.value.slice());
      used += step.value;
    }
    inflater.end().next();
  } catch (error) {
    assert(error.message.startsWith("Bad "), error.stack);
    return null;
  }
  return [Buffer.concat(parts).toString("latin1"), used];
}

function byZlib(bytes) {
  try {
    const { buffer, engine } = zlib.inflateRawSync(bytes, { info: true });
    return [buffer.toString("latin1"), engine.bytesWritten];
  } catch {
    return null;
  }
}

/** Some bytes are far rarer than others, which makes long codes, and stretches are repeated. */
function content(random, length) {
  const bytes = Buffer.alloc(length), spread = random.int(1, 16);
  for (let at = 0; at < length;) {
    if (at > 0 && random.chance(0.05)) {
      const from = random.int(Math.max(0, at - 33_000), at - 1);
      at += bytes.copy(bytes, at, from, from + random.int(3, 300));
    } else bytes[at++] = Math.clz32(random.int(0, 2 ** 20)) * 16 + random.int(1, spread);
  }
  return bytes;
}

function deflated(random, length) {
  const [level, strategy, memLevel] = [random.int(0, 9), random.int(0, 4), random.int(1, 9)];
  return zlib.deflateRawSync(content(random, length), { level, strategy, memLevel });
}

Deno.test("the inflater gives what zlib does, and stops at the same byte, for any cuts", () => {
  const random = new Random(1951);
  for (let round = 0; round < 60; round++) {
    const coded = deflated(random, random.pick([0, 300, 5000, 200_000]));
    const bytes = Buffer.concat([coded, Buffer.from("tail")]);
    const expected = [byZlib(coded)[0], coded.length];
    assertEquals(byWeir(random.pieces(bytes, 1, random.pick([3, 700, 99_999]))), expected);
  }
});

Deno.test("the inflater and zlib agree on damaged data", () => {
  const random = new Random(1952), verdicts = new Set();
  for (let round = 0; round < 3000; round++) {
    const bytes = deflated(random, random.int(0, 600));
    bytes[random.int(0, Math.min(bytes.length - 1, random.pick([5, 60, 600])))] ^= 1 << round % 8;
    const expected = byZlib(bytes);
    assertEquals(byWeir(random.pieces(bytes, 1, 40)), expected, bytes.toString("hex"));
    verdicts.add(expected === null);
  }
  assertEquals(verdicts.size, 2);
});
