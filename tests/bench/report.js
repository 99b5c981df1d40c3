/**
 * `deno task bench:report [runs]` runs the suites on Deno and on two releases of Node, and writes
 * the medians into the manual.
 */
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { arch } from "node:process";
import { fileURLToPath } from "node:url";
import { packTarball } from "../../scripts/pack.ts";
import { median } from "./measure.js";
import { publish } from "./pages.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const MAIN = `${ROOT}tests/bench/main.js`;
const DENO = Deno.execPath();
const NODES = { "Node 24": "24.21.0", "Node 20": "20.20.2" };
const runs = Number(Deno.args[0] ?? 3);

async function run(command, args, cwd) {
  const { success, stdout } = await new Deno.Command(command, { args, cwd, stderr: "inherit" })
    .output();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout);
}

/** Node gets what its users would: the packed tarball, and the peers from npm. */
async function prepareForNode(folder) {
  const peers = new Set();
  const files = readdirSync(`${ROOT}tests`, { recursive: true });
  for (const file of files.filter((name) => /^(bench|support)\/.*\.js$/.test(name))) {
    const code = Deno.readTextFileSync(`${ROOT}tests/${file}`)
      .replace(
        /"(?:\.\.\/)+(?:src\/(\w+)\/)?mod\.ts"/g,
        (_, subpath) => subpath ? `"@weir/parsers/${subpath}"` : '"@weir/parsers"',
      )
      .replace(/"npm:(@?[\w/-]+)(@[\d.]+)/g, (_, peer, version) => {
        peers.add(peer + version);
        return `"${peer}`;
      });
    Deno.mkdirSync(dirname(`${folder}/${file}`), { recursive: true });
    Deno.writeTextFileSync(`${folder}/${file}`, code);
  }
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "type": "module" }');
  await packTarball(`${folder}/weir.tgz`);
  const nodes = Object.values(NODES).map((v) => `node-${v}@npm:node-linux-${arch}@${v}`);
  const install = ["install", "--silent", "--no-bin-links", "./weir.tgz", ...peers, ...nodes];
  await run("npm", install, folder);
}

const folder = Deno.makeTempDirSync({ prefix: "weir-bench-" });
try {
  await prepareForNode(folder);
  const setups = {
    "Deno": [DENO, ["run", "-A", "--quiet", MAIN, "--json"]],
    ...Object.fromEntries(
      Object.entries(NODES).map(([name, version]) => [
        name,
        [`${folder}/node_modules/node-${version}/bin/node`, [`${folder}/bench/main.js`, "--json"]],
      ]),
    ),
  };
  const names = Object.keys(setups);
  const samples = names.map(() => []);
  for (let round = 1; round <= runs; round++) {
    for (const [column, name] of names.entries()) {
      console.error(`${name}, run ${round} of ${runs}`);
      samples[column].push(JSON.parse(await run(...setups[name])));
    }
  }
  const results = samples[0][0].map(({ suite, peer, rows }, at) => ({
    suite,
    peer,
    rows: rows.map(([workload], row) => [
      workload,
      samples.map((column) => median(column.map((sample) => sample[at].rows[row][1]))),
    ]),
  }));
  publish(names, results);
  await run(DENO, ["fmt", "--quiet", `${ROOT}docs`]);
} finally {
  Deno.removeSync(folder, { recursive: true });
}
