/** Reads 16 MiB of each kind of text that has no value, and prints the MiB that it held at the end. */
import process from "node:process";
import { JsonParser, PartialJsonParser, readJson } from "../../src/json/mod.ts";

const MIB = 2 ** 20;
const utf8 = (text) => new TextEncoder().encode(text);

function weigh() {
  globalThis.gc();
  globalThis.gc();
  const { external, heapUsed } = process.memoryUsage();
  return (external + heapUsed) / MIB;
}

const TEXTS = {
  "a block comment in the value": ["[1, /*", "a comment\n", "*/ 2]"],
  "a line comment before it": ["//", "a comment ", "\n[1, 2]"],
  "prose": ["", "some {prose} and [more]\n", "[1, 2]", true],
  "a comment after a bracket in prose": ["See [/*", "a comment\n", "*/[], 2]", true],
  "a <think> block": ["<think>", '{"a": [1]}\n', "</think>[1, 2]", true],
  "text after the value": ["[1, 2]", ' {"a": "', "", true],
};

const WAYS = {
  async readJson(chunks, options) {
    return (await Array.fromAsync(readJson(chunks, options)))[0];
  },
  PartialJsonParser(chunks, options) {
    const parser = new PartialJsonParser(options);
    for (const chunk of chunks) parser.push(chunk);
    return parser.end();
  },
  "collect()"(chunks, options) {
    const parser = new JsonParser(options);
    let value;
    for (const chunk of chunks) {
      parser.feed(chunk);
      for (let token; (token = parser.next());) {
        if (token === "value") value = parser.value();
        else parser.collect();
      }
    }
    return value;
  },
};

const results = {};
for (const [name, [lead, unit, tail, embedded]] of Object.entries(TEXTS)) {
  for (const [way, read] of Object.entries(WAYS)) {
    const chunk = utf8(unit.repeat(4096)), before = weigh();
    let mib;
    const chunks = function* () {
      yield utf8(lead);
      for (let sent = 0; sent < 16 * MIB; sent += chunk.length) yield chunk;
      mib = weigh() - before;
      yield utf8(tail);
    };
    const value = await read(chunks(), { lenient: true, embedded });
    results[`${name}, by ${way}`] = { length: value.length, mib };
  }
}
console.log(JSON.stringify(results));
