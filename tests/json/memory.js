/** Runs with a small heap. Prints what each job counted, and the most that its arrays took, in MiB. */
import process from "node:process";
import { readJson, readJsonEntries } from "../../src/json/mod.ts";

const MIB = 2 ** 20;
const utf8 = (text) => new TextEncoder().encode(text);

let peak = 0;

function weigh() {
  globalThis.gc();
  globalThis.gc();
  const { external, heapUsed } = process.memoryUsage();
  peak = Math.max(peak, external + heapUsed);
}

/** `unit` about `size` bytes long in all, in chunks of so many `units`. */
function* repeated(lead, unit, size, tail, units = 16_384) {
  const chunk = utf8(unit.repeat(units));
  yield utf8(lead);
  for (let sent = 0; sent < size; sent += chunk.length) yield chunk;
  weigh();
  yield utf8(tail);
}

const ON_A_LINE = { lines: true, limits: { value: MIB } };

const JOBS = {
  "entries of a long line": () =>
    readJsonEntries(repeated("[", "1,", 2 * MIB - 32_768, "1]\n"), { ...ON_A_LINE, path: "$[*]" }),
  "steps that lead to nothing": () =>
    readJsonEntries(repeated("[", "[],", 2 * MIB, "[1]]\n"), { ...ON_A_LINE, path: "$[*][*]" }),
  "an omitted string": () =>
    readJson(repeated('{"a": 1, "b": "', "text", 64 * MIB, '"}'), { omit: "$.b" }),
  "a key that is not picked": () =>
    readJson(repeated('{"a": 1, "', "text", 64 * MIB, '": 2}'), { pick: "$.a" }),
  "a value in tiny pieces": () =>
    readJson(repeated('{"a": "', "x", MIB / 2, '", "b": 1}', 1), { pick: "$.a", number: String }),
};

const results = {};
for (const [name, start] of Object.entries(JOBS)) {
  peak = 0;
  weigh();
  const before = peak;
  let count = 0;
  for await (const _ of start()) if (count++ === 0) weigh();
  results[name] = { count, mib: (peak - before) / MIB };
}
console.log(JSON.stringify(results));
