/**
 * `weir json` on 100 MB, as npm installs it and Node runs it, beside jaq. It needs `node` and `jaq`
 * on the PATH: `deno run -A tests/bench/command.js [words]`. With `WEIR_CORPUS`, the records are
 * real ones. The times are of whole processes, which write to a file.
 */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { packTarball } from "../../scripts/pack.ts";
import { COMMAND } from "../../scripts/pack/manifest.ts";
import { which } from "../support/needs.js";
import { CORPUS } from "./corpus.js";
import { DOCUMENTS } from "./json_documents.js";
import { median } from "./measure.js";

const SIZE = 100e6;
const RUNS = 3;

const corpus = (name) => JSON.parse(fs.readFileSync(`${CORPUS}/json/${name}.json`, "utf8"));

/** The records, and a member of them whose values mostly differ. */
const SOURCES = CORPUS
  ? {
    builds: () => [corpus("apache_builds").jobs, "name"],
    concerts: () => [corpus("citm_catalog").performances, "id"],
  }
  : { posts: () => [DOCUMENTS["text-heavy"]().items, "link"] };

/** For each job: the file, Weir's flags and jaq's filter. */
function jobsFor(key, wanted) {
  const test = `.${key} == ${JSON.stringify(wanted)}`;
  return {
    "lines, one member": ["lines", ["--lines", "--path", `$.${key}`], `.${key}`],
    "lines, whole records": ["lines", ["--lines", "--path", "$"], "."],
    "lines, where": ["lines", ["--lines", "--where", `@${test}`], `select(${test})`],
    "array, one member": ["array", ["--path", `$[*].${key}`], `.[].${key}`],
    "array, whole records": ["array", ["--path", "$[*]"], ".[]"],
  };
}

/** Returns how many milliseconds the program took, and how many lines it printed. */
function run(folder, program, ...args) {
  const output = fs.openSync(`${folder}/output`, "w"), start = performance.now();
  const { status } = spawnSync(program, args, { stdio: ["ignore", output, "inherit"] });
  const ms = performance.now() - start;
  fs.closeSync(output);
  if (status !== 0) throw new Error(`${program} exited with ${status}`);
  const bytes = fs.readFileSync(`${folder}/output`);
  let lines = 0;
  for (let at = 0; (at = bytes.indexOf(0x0a, at) + 1) > 0;) lines++;
  return { ms, lines };
}

function compare(folder, name, [records, key]) {
  const texts = records.map((record) => JSON.stringify(record));
  const copies = Math.round(SIZE / new TextEncoder().encode(texts.join()).length);
  fs.writeFileSync(`${folder}/lines`, `${texts.join("\n")}\n`.repeat(copies));
  fs.writeFileSync(`${folder}/array`, `[${Array(copies).fill(texts.join()).join()}]`);

  for (const [job, [file, flags, filter]] of Object.entries(jobsFor(key, records[0][key]))) {
    if (!Deno.args.every((word) => `${name} ${job}`.includes(word))) continue;
    const input = `${folder}/${file}`, ours = [], theirs = [];
    for (let round = 0; round < RUNS; round++) {
      const weir = run(folder, "node", `${folder}/package/${COMMAND}`, "json", ...flags, input);
      const jaq = run(folder, "jaq", "-c", filter, input);
      if (weir.lines !== jaq.lines) throw new Error(`${weir.lines} lines, but jaq ${jaq.lines}`);
      ours.push(weir.ms);
      theirs.push(jaq.ms);
    }
    const ms = median(ours), ratio = median(theirs) / ms;
    console.log(`${name.padEnd(10)} ${job.padEnd(22)} ${ms.toFixed(0)} ms, ${ratio.toFixed(2)}x`);
  }
}

if (which("jaq") && which("node")) {
  const folder = fs.mkdtempSync(`${tmpdir()}/weir-command-`);
  try {
    await packTarball(`${folder}/weir.tgz`);
    run(folder, "tar", "-xzf", `${folder}/weir.tgz`, "-C", folder);
    for (const name in SOURCES) compare(folder, name, SOURCES[name]());
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
} else console.log("Skipped: this needs jaq and node.");
