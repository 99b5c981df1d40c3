/** What the MessagePack tests share. */
import { assertEquals } from "@std/assert";
import { MsgpackParser, ParseError, parseMsgpack, readMsgpack } from "../../src/msgpack/mod.ts";
import { reusing, traceEveryCut } from "../support/cuts.js";

/** Bytes from hex digits, with anything between the pairs. */
export const hex = (text) =>
  Uint8Array.from(text.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16));
export const hexOf = (bytes) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

export function record(token, parser) {
  if (token === "integer") return parser.bigint();
  if (token === "float") return parser.number();
  if (token === "data") return hexOf(parser.data());
  if (token === "extension") return [parser.extensionType, parser.length];
  if (["string", "binary", "array", "map"].includes(token)) return parser.length;
}

/** The trace of `bytes`, which is checked to be the same at every cut. */
export const pull = (bytes, options) =>
  traceEveryCut(() => new MsgpackParser(options), bytes, record);

function described(error) {
  if (!(error instanceof ParseError)) throw error;
  return { ...error, message: error.message };
}

export function parsed(bytes, options) {
  try {
    return { values: [parseMsgpack(bytes, options)] };
  } catch (error) {
    return { values: [], error: described(error) };
  }
}

/** What `readMsgpack` makes of `bytes`, which is checked to be the same in chunks of any size. */
export async function streamed(bytes, options) {
  const outcomes = [];
  for (const size of [bytes.length, 1, 2, 7]) {
    const outcome = { values: [] };
    try {
      for await (const value of readMsgpack(reusing(bytes, size), options)) {
        outcome.values.push(value);
      }
    } catch (error) {
      outcome.error = described(error);
    }
    outcomes.push(outcome);
    assertEquals(outcome, outcomes[0], `in chunks of ${size}`);
  }
  return outcomes[0];
}

/** The `value` or the `error` of one encoding, on which both ways of building must agree. */
export async function built(bytes, options) {
  const outcome = parsed(bytes, options);
  assertEquals(await streamed(bytes, options), outcome, hexOf(bytes.subarray(0, 40)));
  return { value: outcome.values[0], error: outcome.error };
}
