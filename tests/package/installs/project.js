/** A user's project with the tarball installed, and the runtimes and tools that are tried on it. */
import { assert } from "@std/assert";
import { dirname } from "node:path";
import { arch } from "node:process";
import { fileURLToPath } from "node:url";
import config from "../../../deno.json" with { type: "json" };
import { packTarball } from "../../../scripts/pack.ts";
import { needs } from "../../support/needs.js";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const DENO = Deno.execPath();

/** The README names the oldest of each. */
export const VERSIONS = { deno: ["2.2.0"], node: ["20.16.0", "24.9.0"], bun: ["1.3.0", "1.5.0"] };

/** These hold the programs themselves, so they need no install scripts. */
const BINARIES = {
  deno: [`@deno/linux-${arch}-glibc`, "deno"],
  node: [`node-linux-${arch}`, "bin/node"],
  bun: [`@oven/bun-linux-${arch === "arm64" ? "aarch64" : arch}`, "bin/bun"],
};
const TOOLS = ["esbuild@0.28.2", "typescript@7.1.2", "@types/node@20"];

/** What the examples import. */
const LIBRARIES = Object.values(config.imports).filter((target) => target.startsWith("npm:"))
  .map((target) => target.slice("npm:".length));

const PATIENCE_MS = 300_000;

export function needsNpm(...programs) {
  return { ignore: Deno.build.os !== "linux" || needs("npm", "tar", ...programs).ignore };
}

export async function run(cwd, command, ...args) {
  const env = { PATH: `${dirname(DENO)}:${Deno.env.get("PATH")}` };
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const output = await new Deno.Command(command, { args, cwd, env, signal }).output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((b) => new TextDecoder().decode(b));
  assert(output.success, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`);
  return { stdout: stdout.trim(), stderr };
}

export function npmInstall(folder, ...args) {
  return run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);
}

/** A folder with a program, `main.js`, that imports Weir as `@weir/parsers`. */
export function emptyProject() {
  const folder = Deno.makeTempDirSync({ prefix: "weir-user-" });
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  for (const name of ["four_formats.js", "many_records.js", "subpaths.js"]) {
    Deno.copyFileSync(new URL(name, import.meta.url), `${folder}/${name}`);
  }
  Deno.writeTextFileSync(
    `${folder}/main.js`,
    `import * as weir from "@weir/parsers";
    import { parseAll } from "./four_formats.js";
    const result = await parseAll(weir);
    if (globalThis.document) document.body.textContent = result;
    else console.log(result);`,
  );
  return folder;
}

export function npmProject() {
  const folder = emptyProject();
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "private": true, "type": "module" }');
  return folder;
}

let installing;

/** The one project that has everything installed. */
export function installed() {
  return installing ??= install();
}

async function install() {
  const folder = npmProject();
  await packTarball(`${folder}/weir.tgz`);
  await npmInstall(folder, "--ignore-scripts", "./weir.tgz", ...TOOLS, ...LIBRARIES);
  const runtimes = Object.entries(VERSIONS).flatMap(([name, versions]) =>
    versions.map((version) => `${name}-${version}@npm:${BINARIES[name][0]}@${version}`)
  );
  // Without links, or one of them would become the `node` that npm's programs start.
  await npmInstall(folder, "--ignore-scripts", "--no-bin-links", ...runtimes);
  return folder;
}

export function runtimePath(folder, name, version = VERSIONS[name][0]) {
  return `${folder}/node_modules/${name}-${version}/${BINARIES[name][1]}`;
}
