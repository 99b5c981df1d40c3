/**
 * What the parsers allocate and keep: `deno run -A --v8-flags=--expose-gc tests/bench/memory.js`.
 * Heap figures come from V8; buffers outside its heap are added in.
 */
import process from "node:process";
import { GCProfiler } from "node:v8";
import { encodeMsgpack, JsonParser, MsgpackParser, RequestParser } from "../../mod.ts";
import { TRAFFIC } from "./http_traffic.js";
import { DOCUMENTS } from "./json_documents.js";

const PARSERS = 20_000;
const TOKENS = 10_000_000;
const encode = (text) => new TextEncoder().encode(text);

function inUse() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function drain(parser, chunk) {
  let tokens = 0;
  parser.feed(chunk);
  while (parser.next() !== null) tokens++;
  return tokens;
}

function bytesPerIdleParser(options, chunks) {
  const make = () => {
    const parser = new RequestParser(options);
    for (const chunk of chunks) drain(parser, chunk);
    return parser;
  };
  const parsers = Array.from({ length: PARSERS }, make).fill(null);
  const before = inUse();
  for (let index = 0; index < PARSERS; index++) parsers[index] = make();
  return Math.round((inUse() - before) / parsers.length);
}

/** With no collection in between, the heap's growth is all that was allocated. */
function allocation(parser, chunk) {
  const pull = () => {
    let tokens = 0;
    while (tokens < TOKENS) tokens += drain(parser, chunk);
    return tokens;
  };
  pull();
  inUse();
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  const tokens = pull();
  const bytes = process.memoryUsage().heapUsed - before;
  const collections = profiler.stop().statistics.length;
  return `${(bytes / tokens).toFixed(3)} bytes a token over ${tokens}, ${collections} collections`;
}

const small = [encode("GET / HTTP/1.1\r\nHost: h\r\n\r\n")];
const large = ["GET / HTTP/1.1\r\nCookie: ", "c".repeat(60_000), "\r\n\r\n"].map(encode);
const huge = new RequestParser();
drain(huge, encode(`PUT / HTTP/1.1\r\nContent-Length: ${2 ** 33}\r\n\r\n`));
huge.skipData(2 ** 33);
console.log("Bytes for an idle HTTP parser, in a process that has seen a stream past 4 GiB");
console.log(`  after a small request     ${bytesPerIdleParser(undefined, small)}`);
console.log(`  after a 60 KB token       ${bytesPerIdleParser(undefined, large)}`);
console.log(`  the same, with options    ${bytesPerIdleParser({ limits: { body: 1e6 } }, large)}`);

const requests = new Uint8Array(await new Blob(TRAFFIC["browser requests"]().chunks).arrayBuffer());
const value = DOCUMENTS["key-heavy"]();
console.log("Allocation while pulling tokens");
console.log(`  HTTP         ${allocation(new RequestParser(), requests)}`);
console.log(
  `  JSON         ${allocation(new JsonParser({ sequence: true }), encode(JSON.stringify(value)))}`,
);
console.log(`  MessagePack  ${allocation(new MsgpackParser(), encodeMsgpack(value))}`);
