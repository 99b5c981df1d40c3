/** Installs the runtimes, the peers and the data in a folder, and runs a benchmark on a runtime. */
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { arch } from "node:process";
import { packTarball } from "../../../scripts/pack.ts";
import { DENO, npmInstall, ROOT, run, runtimePath } from "../../package/installs/project.js";
import { DATA_PACKAGES } from "../json_records.js";

const RELEASES = {
  "Node 24": ["node", "24.21.0", `node-linux-${arch}`],
  "Node 20": ["node", "20.20.2", `node-linux-${arch}`],
  "Bun": ["bun", "1.5.0", `@oven/bun-linux-${arch === "arm64" ? "aarch64" : arch}`],
};

export const ON_V8 = ["Deno", "Node 24", "Node 20"];
export const RUNTIMES = [...ON_V8, "Bun"];

export const programOf = (folder, runtime) => runtimePath(folder, ...RELEASES[runtime]);

/** Copies the benchmarks, with imports as a user of npm writes them. Returns the peers to install. */
function copyBenchmarks(folder) {
  const peers = new Set();
  for (const name of ["bench", "support"]) {
    rmSync(`${folder}/${name}`, { recursive: true, force: true });
  }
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
    mkdirSync(dirname(`${folder}/${file}`), { recursive: true });
    Deno.writeTextFileSync(`${folder}/${file}`, code);
  }
  return peers;
}

/** Node and Bun get what their users would: the packed tarball, and the peers from npm. */
export async function install(folder) {
  const peers = copyBenchmarks(folder), weir = `${folder}/node_modules/@weir/parsers`;
  const runtimes = Object.values(RELEASES)
    .map(([name, version, from]) => `${name}-${version}@npm:${from}@${version}`);
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "type": "module" }');
  await npmInstall(folder, "--no-bin-links", ...peers, ...runtimes, ...DATA_PACKAGES);
  Deno.env.set("WEIR_PACKAGES", `${folder}/node_modules`);

  // By hand, because npm would keep an earlier tarball of the same version.
  await packTarball(`${folder}/weir.tgz`);
  rmSync(weir, { recursive: true, force: true });
  mkdirSync(weir, { recursive: true });
  await run(weir, "tar", "-xzf", `${folder}/weir.tgz`, "--strip-components=1");
}

/** Returns what a script of tests/bench/ prints. `v8` is a flag for the engine. */
export async function runScript(folder, runtime, [script, ...rest], v8) {
  const [program, ...args] = runtime === "Deno"
    ? [DENO, "run", "-A", "-q", ...v8 ? [`--v8-flags=${v8}`] : [], `${ROOT}tests/bench/${script}`]
    : [programOf(folder, runtime), ...v8 ? [v8] : [], `${folder}/bench/${script}`];
  const command = new Deno.Command(program, { args: [...args, ...rest], stderr: "inherit" });
  const { success, stdout } = await command.output();
  if (!success) throw new Error(`${script} failed on ${runtime}`);
  return new TextDecoder().decode(stdout);
}
