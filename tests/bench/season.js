/**
 * Makes the process like one that has been in use: every parser has run, on `Buffer` as well as
 * `Uint8Array`, in pieces, into errors, and past 4 GiB. Code that is only fast in a fresh process
 * would show here.
 */
import { Buffer } from "node:buffer";
import * as weir from "../../mod.ts";
import { encodeScgiRequest, ScgiParser } from "../../src/gateway/mod.ts";
import { TRAFFIC } from "./http_traffic.js";
import { DOCUMENTS } from "./json_documents.js";

const encode = (text) => new TextEncoder().encode(text);

function pull(parser, bytes, size) {
  for (let at = 0; at < bytes.length; at += size) {
    parser.feed(bytes.subarray(at, at + size));
    while (parser.next());
  }
}

export function season() {
  const value = DOCUMENTS["text-heavy"]().items.slice(0, 200);
  const traffic = (name) => Buffer.concat(TRAFFIC[name]().chunks.slice(0, 200));
  const inputs = [
    [weir.RequestParser, traffic("browser requests")],
    [weir.ResponseParser, traffic("responses")],
    [weir.ResponseParser, traffic("64-byte chunks")],
    [weir.JsonParser, encode(JSON.stringify(value))],
    [weir.MsgpackParser, weir.encodeMsgpack(value)],
    [ScgiParser, encodeScgiRequest({ CONTENT_LENGTH: "0", REQUEST_METHOD: "GET" })],
  ];
  for (const [Parser, bytes] of inputs) {
    for (const form of [Buffer.from(bytes), new Uint8Array(bytes)]) {
      for (const size of [61, 4096]) pull(new Parser(), form, size);
    }
    try {
      pull(new Parser(), Uint8Array.of(0xc1), 1);
    } catch (error) {
      if (!(error instanceof weir.ParseError)) throw error;
    }
  }
  for (const { link } of value) weir.parseUri(Buffer.from(link)), weir.parseUri(link);

  const upload = new weir.RequestParser();
  const megabyte = new Uint8Array(2 ** 20);
  pull(upload, encode(`PUT / HTTP/1.1\r\nContent-Length: ${5000 * megabyte.length}\r\n\r\n`), 99);
  for (let count = 0; count < 5000; count++) pull(upload, megabyte, megabyte.length);
  pull(upload, inputs[0][1], 4096);
}
