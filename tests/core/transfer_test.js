// What a parser gives out is the caller's: transferring its buffer affects no other parser.
import { assert, assertEquals } from "@std/assert";
import * as weir from "../../mod.ts";
import { EventParser } from "../../src/events/mod.ts";
import * as gateway from "../../src/gateway/mod.ts";
import { MultipartParser } from "../../src/multipart/mod.ts";
import { bytesOf, trace } from "../support/cuts.js";

const VARIABLES = { CONTENT_LENGTH: "2", REQUEST_METHOD: "PUT" };
const CHUNKS = "Transfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\nA: b\r\n\r\n";

const FORMATS = {
  requests: [() => new weir.RequestParser(), bytesOf(`PUT / HTTP/1.1\r\n${CHUNKS}`)],
  responses: [() => new weir.ResponseParser(), bytesOf("HTTP/1.1 101 Go\r\nA: b\r\n\r\ntunnel")],
  JSON: [() => new weir.JsonParser(), bytesOf('{"key": ["text", "", 12.5, true]} ')],
  MessagePack: [
    () => new weir.MsgpackParser(),
    weir.encodeMsgpack(["", 1e9, new Uint8Array(0), "ab"]),
  ],
  multipart: [
    () => new MultipartParser({ boundary: "b" }),
    bytesOf("--b\r\nA: b\r\n\r\nx\r\n--y\r\n--b\r\n\r\n\r\n--b--\r\n"),
  ],
  events: [() => new EventParser(), bytesOf("id: 1\ndata: text\ndata\n\n")],
  SCGI: [() => new gateway.ScgiParser(), gateway.encodeScgiRequest(VARIABLES, bytesOf("ok"))],
  sessions: [
    () => new gateway.SessionParser(),
    gateway.encodeSessionRequest(VARIABLES, bytesOf("ok")),
  ],
  channels: [() => new gateway.ChannelParser(), gateway.encodeChannelMessage(["name", "value"])],
};

const bytewise = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

/** Feeds `count` bytes one by one, and pulls `tokens` tokens after the last of them. */
function parserAt(make, bytes, count, tokens) {
  const parser = make();
  for (const [index, chunk] of bytewise(bytes.subarray(0, count)).entries()) {
    parser.feed(chunk);
    for (let left = index === count - 1 ? tokens : Infinity; left > 0 && parser.next();) left--;
  }
  return parser;
}

function dataOf(parser) {
  try {
    return parser.data();
  } catch (error) {
    assert(error instanceof TypeError && !/detached/.test(error.message), error);
  }
}

for (const [name, [make, bytes]] of Object.entries(FORMATS)) {
  Deno.test(`${name}: unread(), bytes and data() may be transferred at any point`, () => {
    const another = () => trace(make(), bytewise(bytes), (_, parser) => `${parser.unread()}`);
    const expected = another();
    assertEquals(expected.error, undefined);
    for (const take of [(parser) => parser.unread(), (parser) => parser.bytes, dataOf]) {
      for (let count = 0; count <= bytes.length; count++) {
        for (const tokens of [1, Infinity]) {
          const parser = parserAt(make, bytes, count, tokens), given = take(parser);
          // This throws for a buffer that an earlier round has transferred.
          if (given) {
            new Uint8Array(given.buffer), structuredClone(given, { transfer: [given.buffer] });
          }
          parser.reset();
        }
      }
      assertEquals(another(), expected);
    }
  });
}
