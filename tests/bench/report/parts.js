/** The parts of the report. Each takes the folder of runtimes.js, and gives results. */
import { dirname } from "node:path";
import { IS_QUICK } from "../measure.js";
import { FILES } from "../suites.js";
import { COMMANDS, SERVERS } from "./headlines.js";
import { ON_V8, programOf, runScript, RUNTIMES } from "./runtimes.js";

const HTTP = ["http", "messages", "codings"];
const WHOLE_RECORDS = ["--file=json_values", "--suite=readJson, whole records"];
const WRK_ROUNDS = IS_QUICK ? ["1"] : [];

async function onEach(folder, runtimes, command, v8) {
  const results = {};
  for (const runtime of runtimes) {
    results[runtime] = JSON.parse(await runScript(folder, runtime, [...command, "--json"], v8));
  }
  return results;
}

function suites(isWanted) {
  const files = Object.keys(FILES).filter(isWanted).map((name) => `--file=${name}`);
  return (folder) => onEach(folder, ON_V8, ["main.js", ...files]);
}

async function engines(folder) {
  const onBun = [...WHOLE_RECORDS, "--suite=readJson, every record kept", "--suite=parseJson"];
  const flag = "--disallow-code-generation-from-strings";
  const results = await onEach(folder, ON_V8, ["main.js", ...WHOLE_RECORDS], flag);
  for (const [comparison] of Object.values(results)) comparison.suite += ", generating no code";
  return { ...results, ...await onEach(folder, ["Bun"], ["main.js", ...onBun]) };
}

/** Reads what a script prints for people. `line` has the groups `suite`, `workload` and `ratio`. */
function comparisonsIn(output, line, headlines) {
  const found = [...output.matchAll(line)].map(({ groups }) => groups);
  if (found.length === 0) throw new Error(`no figures are in: ${output}`);
  const stray = found.find(({ suite }) => !headlines.some((row) => row.suite === suite));
  if (stray) throw new Error(`headlines.js has no row for ${stray.suite}`);
  return Object.entries(Object.groupBy(found, ({ suite }) => suite)).map(([suite, rows]) => (
    { suite, rows: rows.map(({ workload, ratio }) => [workload, Number(ratio)]) }
  ));
}

async function underWrk(folder, ...command) {
  const line = /^ +(?<suite>.+), (?<workload>GET|POST): +(?<ratio>[\d.]+) by requests/gm;
  return comparisonsIn(await runScript(folder, "Deno", command), line, SERVERS);
}

async function servers(folder) {
  return {
    "Deno": await underWrk(folder, "server.js", ...WRK_ROUNDS, "--on=deno"),
    "Node 24": await underWrk(folder, "server.js", ...WRK_ROUNDS, "--on=node"),
  };
}

async function proxy(folder) {
  const node = `--node=${programOf(folder, "Node 24")}`;
  return { "Node 24": await underWrk(folder, "proxy.js", "speed", ...WRK_ROUNDS, node) };
}

async function command(folder) {
  const path = Deno.env.get("PATH");
  Deno.env.set("PATH", `${dirname(programOf(folder, "Node 24"))}:${path}`);
  const output = await runScript(folder, "Deno", ["command.js", ...IS_QUICK ? ["where"] : []])
    .finally(() => Deno.env.set("PATH", path));
  const line = /^(?<workload>\w+) +(?<suite>.+?) +\d+ ms, (?<ratio>[\d.]+)x$/gm;
  return { "Node 24": comparisonsIn(output, line, COMMANDS) };
}

export const PARTS = {
  values: suites((file) => file === "json_values"),
  engines,
  files: (folder) => onEach(folder, RUNTIMES, ["json_file.js"]),
  json: suites((file) => file.startsWith("json") && file !== "json_values"),
  servers,
  proxy,
  command,
  http: suites((file) => HTTP.includes(file)),
  formats: suites((file) => !file.startsWith("json") && !HTTP.includes(file)),
};
