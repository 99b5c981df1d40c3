/**
 * `deno task fuzz [format] [seconds] [--inputs N] [--seed N]` fuzzes one format, or each in turn.
 * `deno task fuzz --replay FILE` runs a saved failure again.
 */
import { parseArgs } from "node:util";
import { coverage, faultOf, fuzz } from "./fuzz.js";
import { loadPlainBuild } from "./plain_build.js";
import { TARGETS } from "./targets.js";

const FAILURES = "fuzz-failures";
const DEFAULT_SECONDS = 10;

const text = { type: "string" };
const { values, positionals } = parseArgs({
  options: { inputs: text, seed: text, replay: text },
  allowPositionals: true,
});
const formats = Object.hasOwn(TARGETS, positionals[0])
  ? [positionals.shift()]
  : Object.keys(TARGETS);
const mostInputs = Number(values.inputs ?? Infinity);
const seconds = Number(positionals[0] ?? (values.inputs ? Infinity : DEFAULT_SECONDS));
const seed = Number(values.seed ?? Date.now() % 2 ** 31);
if (![seconds, mostInputs, seed + 1].every((number) => number > 0)) {
  console.error(`Usage: deno task fuzz [${formats.join("|")}] [seconds] [--inputs N] [--seed N]`);
  Deno.exit(2);
}

const { library, reached } = await loadPlainBuild();
if (values.replay) {
  const { format, text, caseSeed } = JSON.parse(Deno.readTextFileSync(values.replay));
  const error = faultOf(TARGETS[format], library, text, caseSeed);
  if (error) throw error;
  console.log("This case passes.");
  Deno.exit(0);
}

// Most inputs end in a ParseError, whose stack would take longer than the parsing.
Error.stackTraceLimit = undefined;
for (const format of formats) {
  const deadline = performance.now() + seconds * 1000;
  const isDone = (inputs) => inputs >= mostInputs || performance.now() > deadline;
  const { inputs, failure } = fuzz(TARGETS[format], library, seed, isDone);
  report(format, inputs);
  if (failure) save(format, failure);
}

function report(format, inputs) {
  const machines = coverage(TARGETS[format], reached);
  const total = machines.reduce((sum, { transitions }) => sum + transitions, 0);
  const missing = machines.reduce((sum, { missed }) => sum + missed.length, 0);
  console.log(
    `${format}: ${inputs} inputs, seed ${seed}, ${total - missing} of ${total} transitions`,
  );
  for (const { name, missed } of machines.filter(({ missed }) => missed.length > 0)) {
    const shown = missed.slice(0, 8).map(({ state, byte }) => `${state}:0x${byte.toString(16)}`);
    console.log(`  ${name} missed ${missed.length} (state:byte) ${shown.join(" ")}`);
  }
}

function save(format, { text, caseSeed, error }) {
  const file = `${FAILURES}/${format}-${caseSeed}.json`;
  Deno.mkdirSync(FAILURES, { recursive: true });
  Deno.writeTextFileSync(file, JSON.stringify({ format, text, caseSeed }));
  console.error(`${error}\nShrunk to ${text.length} bytes: deno task fuzz --replay ${file}`);
  Deno.exitCode = 1;
}
