// Whatever a cut input gives is a prefix of what the whole input gives, and a cut is an error
// unless it lies between two messages.
import { assert, assertEquals } from "@std/assert";
import { brotliCompressSync, deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import * as gateway from "../../src/gateway/mod.ts";
import { encodeMsgpack } from "../../src/msgpack/mod.ts";
import { utf16, utf8 } from "../json/support.js";
import { bytesOf, textOf } from "../support/cuts.js";
import { OK, POST, TE } from "../support/http.js";
import * as ways from "./ways.js";

const { transcribe } = ways;
const joined = (...parts) => parts.map(textOf).join("");

const CHUNKED = `${TE}\r\n3;a=12\r\nabc\r\n10\r\n0123456789abcdef\r\n0\r\nSum: 1250\r\n\r\n`;
const SIZED = "Content-Length: 12\r\nA: 1250\r\n\r\nhello, caf\xc3\xa9";
const PART = 'Content-Disposition: form-data; name="a"\r\nContent-Length: 10\r\n\r\n1250\r\n--bo';
const FORM = `--bound\r\n${PART}\r\n--bound \r\n\r\n\r\n--bound\r\n${PART}\r\n--bound--\r\n`;
const TEXT = "The total is 1250. ".repeat(4);

const ITEMS = '[{"id":1250,"note":"é\\n😀\\ud83d\\ude00"},{"ok":true,"id":null}]';
const DOCUMENT = `{"totals":[990,1250,-1.5e10],"items":${ITEMS},"last":1250}`;
const LOOSE = `{"totals":[990,/* a */1250,-Infinity,NaN,],"items":[{"id":"\\d\t"}], // b\n}`;
const RECORDS = '{"totals":[990,1250]}\r\n{"items":[{"id":1250}],"totals":[7]}\n';
const VALUE = { totals: [990, 1250, 0.1, 2n ** 60n], at: new Date(1500), note: "é", "": new Map() };

const JSON_STREAMS = { ...ways.JSON_TOKENS, ...ways.JSON_READERS };
const ALL_JSON = { ...JSON_STREAMS, ...ways.ONE_JSON };

/** Each row is the ways, the input as bytes or Latin-1, and the options. */
const SAMPLES = {
  "requests": [ways.REQUESTS, POST + CHUNKED + POST + SIZED],
  "responses": [ways.RESPONSES, OK + SIZED + OK + CHUNKED],
  "heads": [ways.HEADS, `${POST}A: 1250\r\nB: 2\r\n\r\n`],
  "one request": [ways.ONE_REQUEST, POST + CHUNKED],
  "one response": [ways.ONE_RESPONSE, OK + SIZED],
  "a folded field": [ways.RESPONSES, `${OK}A: 12\r\n 50\r\nContent-Length: 0\r\n\r\n`],
  "gzip": [ways.CODINGS, joined(gzipSync(TEXT), gzipSync("more")), { coding: "gzip" }],
  "deflate": [ways.CODINGS, deflateSync(TEXT), { coding: "deflate" }],
  "br": [ways.CODINGS, brotliCompressSync(TEXT), { coding: "br" }],
  "zstd": [ways.CODINGS, zstdCompressSync(TEXT), { coding: "zstd" }],
  "multipart": [ways.MULTIPART, FORM, { boundary: "bound" }],
  "multipart, by length": [ways.MULTIPART, FORM, { boundary: "bound", trustLength: true }],
  "multipart, with LF": [ways.MULTIPART, FORM.replaceAll("\r", ""), {
    boundary: "bound",
    lenient: true,
  }],
  "events": [ways.EVENTS, utf8("event: é\ndata: 12\ndata: 50\n\ndata: 1250\r\r"), {
    requireEnd: true,
  }],
  "SCGI": [ways.SCGI, textOf(gateway.encodeScgiRequest({ A: "1250" }, utf8("body"))).repeat(2)],
  "a session": [
    ways.SESSION,
    gateway.encodeSessionRequest({ A: "1250", CONTENT_LENGTH: "4" }, utf8("body")),
  ],
  "a chunked session": [
    ways.SESSION,
    textOf(gateway.encodeSessionRequest({ HTTP_TRANSFER_ENCODING: "chunked" })) +
    CHUNKED.slice(TE.length + 2),
    { dechunk: true },
  ],
  "a channel": [ways.CHANNEL, textOf(gateway.encodeChannelMessage(["put", "1250"])).repeat(2)],
  "MessagePack": [ways.MSGPACK, joined(encodeMsgpack(VALUE), encodeMsgpack(1250))],
  "one MessagePack value": [ways.ONE_MSGPACK, encodeMsgpack(VALUE)],
  "JSON": [ALL_JSON, utf8(DOCUMENT)],
  "lenient JSON": [ALL_JSON, LOOSE, { lenient: true }],
  "embedded JSON": [ALL_JSON, 'Say [1]:\n```\n{"totals":[990,1250]}', { embedded: true }],
  "JSON in UTF-16": [ways.JSON_READERS, utf16('\ufeff{"totals":[990,1250],"id":"😀"}', true)],
  "a sequence of JSON": [JSON_STREAMS, RECORDS, { sequence: true }],
  "JSON Lines": [ways.JSON_READERS, RECORDS, { lines: true }],
};

async function checkCuts(name, way, bytes, options) {
  const whole = await transcribe(way, [bytes], options);
  assertEquals(whole.error, undefined, name);
  for (let at = 0; at < bytes.length; at++) {
    const start = bytes.subarray(0, at), rest = bytes.subarray(at);
    // The last byte comes alone too, so that the end finds a token that is carried over.
    for (const chunks of [[start], [start.subarray(0, -1), start.subarray(-1)]]) {
      const { text, error } = await transcribe(way, chunks, options);
      const where = `${name}, cut at ${at}, gave:\n${text}`;
      assert(whole.text.startsWith(text), where);
      if (error !== undefined || textOf(rest).trim() === "") continue;
      const after = await transcribe(way, [rest], options);
      assertEquals({ text: text + after.text, error: after.error }, { ...whole, error }, where);
    }
  }
  return whole.text;
}

for (const [what, [readers, input, options]] of Object.entries(SAMPLES)) {
  Deno.test(`what is read of ${what} before a cut is a prefix of the whole`, async () => {
    const bytes = typeof input === "string" ? bytesOf(input) : input;
    let given = "";
    for (const [name, way] of Object.entries(readers)) {
      given += await checkCuts(name, way, bytes, options);
    }
    assert(given !== "", "nothing was read");
  });
}
