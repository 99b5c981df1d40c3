/** HTTP beside llhttp (WebAssembly and native) and http-parser-js; writers beside joined strings. */
import { HTTPParser as NativeParser } from "node:_http_common";
import { Buffer } from "node:buffer";
import httpParserJs from "npm:http-parser-js@0.5.10";
import {
  RequestParser,
  RequestWriter,
  ResponseParser,
  ResponseWriter,
} from "../../../src/http/mod.ts";
import { llhttp } from "../../support/llhttp.js";
import { TRAFFIC } from "../http_traffic.js";

/** Results go here, so that no engine can prove them unused. */
export const sink = { value: null };

const newParser = (kind) => kind === "request" ? new RequestParser() : new ResponseParser();
const asBuffers = (chunks) => chunks.map((c) => Buffer.from(c.buffer, c.byteOffset, c.length));

function weirRanges({ kind, chunks }) {
  const parser = newParser(kind);
  return function pull() {
    let messages = 0, covered = 0;
    for (const chunk of chunks) {
      parser.feed(chunk);
      for (let token; (token = parser.next()) !== null;) {
        if (token === "field") {
          covered += parser.nameEnd - parser.nameStart + parser.valueEnd - parser.valueStart;
        } else if (token === "data") covered += parser.dataEnd - parser.dataStart;
        else if (token === "message-end") messages++;
      }
    }
    sink.value = covered;
    return messages;
  };
}

function wasmRanges({ kind, chunks }) {
  let messages;
  const parser = llhttp(kind, { message_complete: () => (messages++, 0) });
  return () => {
    messages = 0;
    for (const chunk of chunks) parser.execute(chunk);
    return messages;
  };
}

function weirStrings({ kind, chunks }) {
  const parser = newParser(kind);
  return () => {
    let strings = 0;
    for (const chunk of chunks) {
      parser.feed(chunk);
      for (let head; (head = parser.nextHead()) !== null;) {
        strings += head.fields.raw.length;
        sink.value = head;
      }
    }
    return strings;
  };
}

function wasmStrings({ kind, chunks }) {
  let strings, raw, first;
  const text = (at, length) => memory.latin1Slice(at, at + length);
  const onFirst = (_, at, length) => (first += text(at, length), 0);
  // A name or value that straddles chunks comes in several calls.
  const onPart = (parity) => (_, at, length) => {
    if (raw.length % 2 === parity) raw.push(text(at, length));
    else raw[raw.length - 1] += text(at, length);
    return 0;
  };
  const parser = llhttp(kind, {
    message_begin: () => (raw = [], first = "", 0),
    url: onFirst,
    status: onFirst,
    header_field: onPart(0),
    header_value: onPart(1),
    headers_complete: () => (strings += raw.length, sink.value = { first, raw }, 0),
  });
  const memory = Buffer.from(parser.memory.buffer);
  return () => {
    strings = 0;
    for (const chunk of chunks) parser.execute(chunk);
    return strings;
  };
}

function nodeStyleStrings(Parser, { kind, chunks }) {
  let strings;
  const buffers = asBuffers(chunks);
  const parser = new Parser();
  parser.initialize(kind === "request" ? Parser.REQUEST : Parser.RESPONSE, {});
  const count = (raw) => void (strings += raw?.length ?? 0, sink.value = raw);
  parser[Parser.kOnHeaders] = count;
  parser[Parser.kOnHeadersComplete] = (info, _, raw) => (count(info.headers ?? raw), 0);
  parser[Parser.kOnBody] = parser[Parser.kOnMessageComplete] = () => {};
  return () => {
    strings = 0;
    for (const buffer of buffers) parser.execute(buffer);
    return strings;
  };
}

/** Each head as a parser gives it, with a Content-Length for an empty body. */
function headsOf({ kind, chunks }) {
  return chunks.map((chunk) => {
    const parser = newParser(kind);
    parser.feed(chunk);
    const head = parser.nextHead();
    head.fields.set("Content-Length", "0");
    return head;
  }).filter(({ status }) => status !== 204); // A writer leaves the length out of those.
}

function weirWriting(kind, heads) {
  const writer = kind === "request" ? new RequestWriter() : new ResponseWriter();
  return () => {
    let bytes = 0;
    for (const head of heads) {
      bytes += (sink.value = writer.head(head)).length + writer.end().length;
    }
    return bytes;
  };
}

/** What a program does by hand: it checks nothing. */
function joining(heads, encode) {
  return () => {
    let bytes = 0;
    for (const { method, target, status, reason, fields: { raw } } of heads) {
      let text = method ? `${method} ${target} HTTP/1.1\r\n` : `HTTP/1.1 ${status} ${reason}\r\n`;
      for (let at = 0; at < raw.length; at += 2) text += `${raw[at]}: ${raw[at + 1]}\r\n`;
      sink.value = encode(text += "\r\n");
      bytes += text.length;
    }
    return bytes;
  };
}

function writing(traffic) {
  const heads = headsOf(traffic), encoder = new TextEncoder();
  return {
    weir: weirWriting(traffic.kind, heads),
    "strings and TextEncoder": joining(heads, (text) => encoder.encode(text)),
    "strings and Buffer.from": joining(heads, (text) => Buffer.from(text, "latin1")),
  };
}

function workloads(names, contenders) {
  return Object.fromEntries(names.map((name) => [name, () => {
    const traffic = TRAFFIC[name]();
    const bytes = traffic.chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    return { bytes, items: traffic.messages, contenders: contenders(traffic) };
  }]));
}

const HEADS = Object.keys(TRAFFIC).filter((name) => name !== "64-byte chunks");
const REQUESTS = HEADS.filter((name) => name.endsWith("requests"));
const WRITTEN = HEADS.filter((name) => /^(small|real|responses)/.test(name));
const ranges = (traffic) => ({ weir: weirRanges(traffic), "llhttp-wasm": wasmRanges(traffic) });

export default [
  { name: "HTTP heads, ranges", meanOf: REQUESTS, workloads: workloads(HEADS, ranges) },
  {
    name: "HTTP heads, all strings",
    meanOf: REQUESTS,
    workloads: workloads(HEADS, (traffic) => ({
      weir: weirStrings(traffic),
      "llhttp-wasm": wasmStrings(traffic),
      "llhttp native": nodeStyleStrings(NativeParser, traffic),
      "http-parser-js": nodeStyleStrings(httpParserJs.HTTPParser, traffic),
    })),
  },
  { name: "HTTP bodies", workloads: workloads(["64-byte chunks"], ranges) },
  { name: "HTTP writers", againstEach: true, workloads: workloads(WRITTEN, writing) },
];
