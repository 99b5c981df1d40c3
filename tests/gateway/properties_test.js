import { assert, assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@5.0.1";
import {
  ChannelParser,
  encodeChannelMessage,
  encodeScgiRequest,
  encodeSessionRequest,
  ScgiParser,
  SessionParser,
} from "../../src/gateway/mod.ts";
import { concat } from "../../src/core/bytes.ts";
import { textOf, trace } from "../support/cuts.js";
import { Random } from "../support/random.js";
import { block, fed, read, run } from "./support.js";

const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 3875, numRuns });

const unit = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
const text = fc.oneof(fc.string({ unit }), fc.string({ unit, minLength: 130, maxLength: 140 }));
const name = fc.oneof(
  fc.string({ unit, minLength: 1 }),
  fc.constantFrom("CONTENT_LENGT", "CONTENT_LENGTHS", "SCG", "SCGI_", "HTTP_TRANSFER_ENCODING"),
);
const environment = fc.dictionary(name, text, { maxKeys: 4 });
const body = fc.uint8Array();
const messages = fc.array(fc.oneof(fc.array(text, { maxLength: 3 }), body), { maxLength: 4 });
const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x2c, 0x30, 0x3a, 0xff)));

const PROTOCOLS = [
  [ScgiParser, encodeScgiRequest, { SCGI: "1" }],
  [SessionParser, encodeSessionRequest, {}],
];

function channelFor(sent) {
  const parser = new ChannelParser();
  for (const message of sent) parser.expect(Array.isArray(message) ? "array" : "scalar");
  return parser;
}

function damaged(bytes, changes) {
  for (const [at, byte] of changes.slice(0, 2)) bytes[at % bytes.length] = byte;
  return bytes;
}

Deno.test("a written request parses back, however it is cut", () => {
  return check(300, environment, body, fc.integer(), (variables, bytes, seed) => {
    for (const [Parser, encode, added] of PROTOCOLS) {
      const pieces = new Random(seed).pieces(encode(variables, bytes), 1, 200);
      const { tokens, error } = trace(new Parser(), pieces, read);
      const all = (wanted) => tokens.filter(([, name]) => name === wanted).map((token) => token[2]);
      assertEquals([error, all("data").join("")], [undefined, textOf(bytes)]);
      const expected = { ...variables, ...added, CONTENT_LENGTH: String(bytes.length) };
      assertEquals(Object.fromEntries(all("variable")), expected);
    }
  });
});

Deno.test("written channel messages parse back, from a buffer that is reused", () => {
  return check(300, messages, fc.integer(), (sent, seed) => {
    const parser = channelFor(sent), received = [];
    for (const piece of new Random(seed).pieces(concat(sent.map(encodeChannelMessage)), 1, 40)) {
      parser.feed(piece);
      for (let message; (message = parser.nextMessage());) received.push(message);
      piece.fill(0x21);
    }
    assertEquals(received, [...sent]);
  });
});

// `run` fails on any other exception, and on any difference between cuts.
Deno.test("damaged input gives the same tokens and ParseError at every cut", () => {
  return check(60, environment, body, messages, edits, (variables, bytes, sent, changes) => {
    for (const [Parser, encode] of PROTOCOLS) {
      run(() => new Parser(), damaged(encode(variables, bytes), changes));
    }
    run(() => channelFor(sent), damaged(concat(sent.map(encodeChannelMessage)), changes));
  });
});

Deno.test("lastWins gives what a strict reading does, and helps just where it is named", async () => {
  const names = fc.constantFrom("CONTENT_LENGTH", "SCGI", "A", "B", "HTTP_A");
  const variables = fc.array(fc.tuple(names, fc.constantFrom("", "1", "01", "2")), {
    maxLength: 4,
  });
  let named = 0;
  await check(2000, variables, (more) => {
    const head = block(["CONTENT_LENGTH", "1", "SCGI", "1", ...more.flat()]);
    const [strict, lenient] = [false, true].map((lastWins) => {
      try {
        return fed(new ScgiParser({ lastWins }), `${head.length}:${head},`).nextHead();
      } catch (error) {
        return error;
      }
    });
    if (strict.option !== "lastWins") return assertEquals({ ...lenient }, { ...strict });
    assert(!(lenient instanceof Error) || lenient.offset > strict.offset);
    named++;
  });
  assert(named > 100);
});

Deno.test("a head at the default limit is got through a byte at a time", () => {
  const value = "v".repeat(128 * 1024 - 3);
  const pieces = Array.from(encodeSessionRequest({ A: value }), (byte) => Uint8Array.of(byte));
  assertEquals(trace(new SessionParser(), pieces, read).tokens[1], [4, "variable", ["A", value]]);
});
