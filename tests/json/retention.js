/** Prints how many bytes of heap stay alive, for each way of keeping a short string of a long record. */
import { Buffer } from "node:buffer";
import process from "node:process";
import { JsonParser, readJson, readJsonEntries } from "../../src/json/mod.ts";

const RECORDS = 4000;

/** Both short and long strings, since they are made in different ways. */
const REST = `"rest":"${"x".repeat(1000)}","more":${
  JSON.stringify(Array(100).fill("a short one"))
}`;

function* log() {
  for (let index = 0; index < RECORDS; index++) {
    const id = String(index).padStart(20, "k");
    const record =
      `{"id":"${id}","${id}":9007199254740993,"short":"twelve ${index}","wide":"é${id}",${REST}}\n`;
    yield new TextEncoder().encode(record);
  }
}

const joined = () => Buffer.concat([...log()]);

async function keep(values, pick) {
  const kept = [];
  for await (const value of values) kept.push(pick(value));
  return kept;
}

function* strings() {
  const parser = new JsonParser({ sequence: true });
  for (const chunk of log()) {
    parser.feed(chunk);
    for (let token; (token = parser.next());) {
      if (token === "string" && parser.rawEnd < 40) yield [parser.string(), parser.raw()];
    }
  }
}

const WAYS = {
  bigint: () => keep(readJson(log(), { sequence: true, bigint: true }), ({ id }) => id),
  number: () =>
    keep(readJson(log(), { lines: true, number: String }), (record) => record[record.id]),
  scalar: () => keep(readJson(log(), { sequence: true, path: "$.id" }), (id) => id),
  lines: () => keep(readJson(log(), { lines: true }), ({ id }) => id),
  paths: () => keep(readJsonEntries(log(), { sequence: true, path: "$.*" }), ({ path }) => path[0]),
  short: () => keep(readJson([joined()], { lines: true }), ({ short }) => short),
  wide: () => keep(readJson([joined()], { lines: true }), ({ wide }) => wide),
  tokens: () => keep(strings(), (texts) => texts),
};

function usedBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const kept = [], perRecord = {};
for (const [name, run] of Object.entries(WAYS)) {
  const before = usedBytes();
  kept.push(await run());
  perRecord[name] = (usedBytes() - before) / RECORDS;
}
console.log(JSON.stringify({ perRecord, counts: kept.map(({ length }) => length) }));
