/**
 * `readJson` on a file, beside reading the file and calling `JSON.parse`. Each reading has a fresh
 * process, so its time includes compiling the kernel and warming up, though not the imports. Run it
 * with `deno run -A tests/bench/json_file.js [--json]`.
 */
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import process from "node:process";
import { readJson } from "../../src/json/mod.ts";
import { count, FROM_CORPUS, GENERATED, RECORDS } from "./json_records.js";
import { IS_QUICK, median } from "./measure.js";
import { comparisons } from "./ratios.js";

const PEER = "readFile and JSON.parse", WHOLE = "whole records", PICKED = "picked members";

const FILES = [
  { megabytes: 1, documents: RECORDS, jobs: [WHOLE], runs: 5 },
  { megabytes: 20, documents: RECORDS, jobs: [WHOLE], runs: 3 },
  { megabytes: 200, documents: FROM_CORPUS ?? GENERATED, jobs: [WHOLE, PICKED], runs: 1 },
];

async function read(path, pick) {
  const source = globalThis.Deno ? (await Deno.open(path)).readable : fs.createReadStream(path);
  return count(readJson(source, { path: "$.items[*]", pick }));
}

const JOBS = {
  [PEER]: (path) => JSON.parse(fs.readFileSync(path, "utf8")).items.length,
  [WHOLE]: (path) => read(path),
  [PICKED]: read,
};

function runApart(job, path, pick) {
  const script = [...globalThis.Deno ? ["run", "--allow-all"] : [], process.argv[1]];
  return JSON.parse(execFileSync(process.execPath, [...script, job, path, ...pick]).toString());
}

/** Repeats the document's records up to `size` bytes, and returns how many it wrote. */
function write(path, { text, list }, size) {
  const texts = JSON.parse(text)[list].map((record) => JSON.stringify(record));
  const lengths = texts.map((text) => Buffer.byteLength(text) + ",".length), items = [];
  for (let at = 0; size > 0; at = (at + 1) % texts.length) {
    items.push(texts[at]), size -= lengths[at];
  }
  fs.writeFileSync(path, `{"items":[${items}]}`);
  return items.length;
}

function compare({ megabytes, documents, jobs, runs }, path) {
  const ratios = jobs.map(() => ({}));
  for (const [name, make] of Object.entries(documents).slice(0, IS_QUICK ? 1 : Infinity)) {
    const document = make(), written = write(path, document, megabytes * (IS_QUICK ? 1e4 : 1e6));
    const contenders = [PEER, ...jobs], times = contenders.map(() => []);
    for (let run = 0; run < (IS_QUICK ? 1 : runs); run++) {
      for (const [at, job] of contenders.entries()) {
        const { records, ms } = runApart(job, path, document.pick);
        if (records !== written) throw new Error(`${job} counted ${records} of ${written}`);
        times[at].push(ms);
      }
    }
    const [peer, ...ours] = times.map(median);
    ours.forEach((ms, at) => ratios[at][name] = [[PEER, peer / ms]]);
  }
  return jobs.flatMap((job, at) => comparisons({ name: `${megabytes} MB, ${job}` }, ratios[at]));
}

function print(results) {
  for (const { suite, peer, rows } of results) {
    console.log(`\n${suite}, against ${peer}`);
    for (const [name, ratio] of rows) console.log(`  ${name.padEnd(22)} ${ratio.toFixed(2)}x`);
  }
}

const [job, path, ...pick] = process.argv.slice(2);
if (job in JOBS) {
  const start = performance.now(), records = await JOBS[job](path, pick);
  console.log(JSON.stringify({ records, ms: performance.now() - start }));
} else {
  const folder = fs.mkdtempSync(`${tmpdir()}/weir-json-`);
  try {
    const results = FILES.flatMap((file) => compare(file, `${folder}/export.json`));
    if (job === "--json") console.log(JSON.stringify(results));
    else print(results);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
