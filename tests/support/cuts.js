/** Runs one input through a pull parser under every way of cutting it. */
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";

/** Longer inputs are cut at a sample of places. */
const MOST_CUTS = 400;

/** One byte for each code unit. */
export const bytesOf = (text) => new Uint8Array(Buffer.from(text, "latin1"));
export const textOf = (bytes) =>
  bytes.length < 1024
    ? String.fromCharCode.apply(null, bytes)
    : Buffer.from(bytes).toString("latin1");

let buffer = new Uint8Array(1024);

/**
 * Feeds `chunks` one by one, each from a buffer that is overwritten as soon as the contract allows,
 * and ends the input. `read(token, parser)` says what to record of a token; for `"data"` it must
 * be a string, and adjacent pieces are joined. Returns `{ tokens, error, unread }`, in which a
 * token is `[offset, name, record]`. With `early`, all chunks are fed before the first is read.
 */
export function trace(parser, chunks, read, { early = false } = {}) {
  const tokens = [];
  function drain() {
    for (let name; (name = parser.next()) !== null;) {
      const last = tokens.at(-1);
      if (name === "data" && last?.[1] === "data") last[2] += read(name, parser);
      else tokens.push([parser.offset, name, read(name, parser)]);
    }
  }
  try {
    for (const [index, chunk] of chunks.entries()) {
      if (early) {
        parser.feed(chunk);
        continue;
      }
      // The padding varies how the chunk is aligned.
      const padding = (index + chunk.length) % 4;
      if (padding + chunk.length > buffer.length) buffer = new Uint8Array(2 * chunk.length);
      const borrowed = buffer.subarray(padding, padding + chunk.length);
      borrowed.set(chunk);
      parser.feed(borrowed);
      drain();
      borrowed.fill(0x21);
    }
    parser.end();
    drain();
    return { tokens, error: undefined, unread: textOf(parser.unread()) };
  } catch (error) {
    // By name, because the fuzzer also traces a second copy of the library.
    if (error.name !== "ParseError") throw error;
    assert(!/[^ -~]/.test(error.message), "an error's message holds a raw byte");
    assertStrictEquals(assertThrows(() => parser.next()), error, "a failed parser must stay so");
    return { tokens, error: { ...error, message: error.message }, unread: undefined };
  }
}

/** Traces `input` whole, bytewise and at every cut, checks that all agree, and returns the trace. */
export function traceEveryCut(makeParser, input, read) {
  const bytes = typeof input === "string" ? bytesOf(input) : input;
  const whole = trace(makeParser(), [bytes], read);
  function check(how, chunks) {
    assertEquals(trace(makeParser(), chunks, read), whole, how);
    assertEquals(trace(makeParser(), chunks, read, { early: true }), whole, `${how}, fed early`);
  }
  check("bytewise", Array.from(bytes, (_, at) => bytes.subarray(at, at + 1)));
  for (let at = 0; at <= bytes.length; at += Math.ceil((bytes.length + 1) / MOST_CUTS)) {
    check(`cut at ${at}`, [bytes.subarray(0, at), bytes.subarray(at)]);
  }
  return whole;
}

/** Gives `bytes` in chunks of `size`, all through one buffer that is overwritten after each. */
export function* reusing(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
    buffer.fill(0x21);
  }
}
