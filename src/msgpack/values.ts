/** Reads whole values: the driver finds and checks their bounds, and `build` makes them. */
import { checkBytes } from "../core/bytes.ts";
import { Carry } from "../core/carry.ts";
import { type ByteSource, type ChunkReader, chunkReader } from "../core/source.ts";
import { build } from "./build.ts";
import { Driver } from "./driver.ts";
import { cutShort, limitError, trailingBytes } from "./errors.ts";
import { type Limits, limitsOf, type MsgpackOptions } from "./options.ts";

/**
 * The one value in `bytes`, which shares no memory with them. Integers are numbers when safe and
 * bigints otherwise. A map with only string keys is an object, and any other a `Map`.
 */
export function parseMsgpack(bytes: Uint8Array, options?: MsgpackOptions): unknown {
  checkBytes("The input", bytes);
  const limits = limitsOf(options);
  let value: unknown;
  try {
    if (bytes.length <= limits.value) value = build(bytes, 0, bytes.length, 0, limits);
  } finally {
    // As in a stream, a fault in the structure is reported before one in a string or a timestamp.
    if (value === undefined) checkStructure(bytes, limits);
  }
  return value;
}

function checkStructure(bytes: Uint8Array, limits: Limits): void {
  const driver = new Driver(limits);
  driver.input.feed(bytes);
  driver.input.ended = true;
  const end = endOfValue(driver, 0);
  if (end < 0) throw cutShort(0, "a value");
  if (end < bytes.length) throw trailingBytes(end, bytes[end]);
}

/**
 * The values in `source`, as {@linkcode parseMsgpack} makes them. A chunk is read only when the next
 * value needs it, and leaving the loop early cancels the source.
 */
export function readMsgpack(
  source: ByteSource,
  options?: MsgpackOptions,
): AsyncGenerator<unknown, void, undefined> {
  const limits = limitsOf(options);
  return valuesOf(chunkReader(source), limits);
}

async function* valuesOf(
  reader: ChunkReader,
  limits: Limits,
): AsyncGenerator<unknown, void, undefined> {
  const driver = new Driver(limits);
  // Stream offsets of the chunk and of the value. What lies between them is in the carry.
  let base = 0, start = 0;
  let carry: Carry | null = null;
  try {
    for (let chunk; (chunk = await reader.read()) !== null; base += chunk.length) {
      driver.input.feed(chunk);
      for (let end; (end = endOfValue(driver, start)) >= 0; start = end) {
        if (carry === null) {
          yield build(chunk, start - base, end - base, base, limits);
          continue;
        }
        carry.append(base - start, chunk, 0, end - base);
        const value = build(carry.bytes, 0, end - start, start, limits);
        carry.giveBack();
        carry = null;
        yield value;
      }
      if (start === base + chunk.length) continue;
      const held = Math.max(base - start, 0), from = Math.max(start - base, 0);
      (carry ??= Carry.borrow()).append(held, chunk, from, chunk.length);
    }
    driver.input.ended = true;
    driver.next();
  } finally {
    await reader.cancel();
  }
}

/** Pulls to the end of the value at the offset `start` and returns where that is, or -1 for now. */
function endOfValue(driver: Driver, start: number): number {
  const { input, limits } = driver;
  for (let token; (token = driver.next()) !== null;) {
    const end = input.base + input.at;
    // Each value in a container takes a byte at least, so a header can already be too much.
    const declared = token === "array" || token === "map" ? driver.left : driver.remaining;
    if (end + declared - start > limits.value) throw limitError(limits, "value", input.offset);
    if (driver.depth === 0 && driver.remaining === 0) return end;
  }
  return -1;
}
