/**
 * `readJson` on a file of 200 MB, beside reading the file and calling `JSON.parse`. Run it with
 * `deno run -A tests/bench/json_file.js`, or bundled on Node. Each run has a process of its own.
 */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import process from "node:process";
import { readJson } from "../../src/json/mod.ts";
import { DOCUMENTS } from "./json_documents.js";
import { median } from "./measure.js";

const SIZE = 200e6;
const RUNS = 3;
const PEER = "readFile and JSON.parse";

async function count(path, options) {
  const source = globalThis.Deno ? (await Deno.open(path)).readable : fs.createReadStream(path);
  let records = 0;
  for await (const _ of readJson(source, { path: "$.items[*]", ...options })) records++;
  return records;
}

const JOBS = {
  [PEER]: (path) => JSON.parse(fs.readFileSync(path, "utf8")).items.length,
  "whole records": (path) => count(path),
  "picked members": (path) => count(path, { pick: ["$.id", "$.link"] }),
};

function runApart(job, path) {
  const script = [...globalThis.Deno ? ["run", "--allow-all"] : [], process.argv[1]];
  return JSON.parse(execFileSync(process.execPath, [...script, job, path], { encoding: "utf8" }));
}

function compare(name, path) {
  const { items } = DOCUMENTS[name](), block = JSON.stringify(items).slice(1, -1);
  const blocks = Math.round(SIZE / new TextEncoder().encode(block).length);
  fs.writeFileSync(path, `{"items":[${block}`);
  for (let written = 1; written < blocks; written++) fs.appendFileSync(path, `,${block}`);
  fs.appendFileSync(path, "]}");

  const times = Object.fromEntries(Object.keys(JOBS).map((job) => [job, []]));
  for (let run = 0; run < RUNS; run++) {
    for (const job in JOBS) {
      const { records, ms } = runApart(job, path);
      if (records !== blocks * items.length) throw new Error(`${job} counted ${records}`);
      times[job].push(ms);
    }
  }
  for (const job in JOBS) {
    const ms = median(times[job]), ratio = median(times[PEER]) / ms;
    console.log(`${name.padEnd(12)} ${job.padEnd(24)} ${ms.toFixed(0)} ms, ${ratio.toFixed(2)}x`);
  }
}

const [job, path] = process.argv.slice(2);
if (job !== undefined) {
  const start = performance.now(), records = await JOBS[job](path);
  console.log(JSON.stringify({ records, ms: performance.now() - start }));
} else {
  const folder = fs.mkdtempSync(`${tmpdir()}/weir-json-`);
  try {
    for (const name in DOCUMENTS) compare(name, `${folder}/export.json`);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
