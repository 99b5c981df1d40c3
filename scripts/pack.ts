/**
 * Makes the npm package.
 *
 * `deno task pack [file]` writes the tarball. `deno task pack --in-place` writes package.json and
 * dist/ into the checkout instead, which is what npm needs to install from git.
 */
import { cpSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import config from "../deno.json" with { type: "json" };
import { link } from "./pack/link.ts";
import { BUILT, COMMAND, DOCUMENTS, manifestText, UNLINKED_COMMAND } from "./pack/manifest.ts";

const ROOT = fileURLToPath(new URL("../", import.meta.url));

/** The subpaths whose types work with `using`. */
const DISPOSABLE = ["./server", "./client"];

/** Writes the tarball to `file`. */
export function packTarball(file: string): Promise<void> {
  return inScratchFolder(async (scratch) => {
    await build(`${scratch}/package`);
    Deno.writeTextFileSync(`${scratch}/package/package.json`, manifestText("tarball"));
    for (const name of DOCUMENTS) {
      cpSync(ROOT + name, `${scratch}/package/${name}`, { recursive: true });
    }
    await run("tar", ["-czf", resolve(file), "package"], scratch);
  });
}

/** Writes the JavaScript and the declarations into `folder`. */
function build(folder: string): Promise<void> {
  return inScratchFolder(async (scratch) => {
    const pack = ["pack", "--allow-dirty", "--no-source-maps", "--output", `${scratch}/deno.tgz`];
    await run(Deno.execPath(), pack, ROOT);
    await run("tar", ["-xzf", "deno.tgz"], scratch);

    const built = `${folder}/${BUILT}`;
    rmSync(built, { recursive: true, force: true });
    for (const name of ["mod.js", "mod.d.ts", "gen", "src"]) {
      cpSync(`${scratch}/package/${name}`, `${built}/${name}`, { recursive: true });
    }
    const version = `export const VERSION = ${JSON.stringify(config.version)};\n`;
    Deno.writeTextFileSync(`${built}/src/cli/version.js`, version);
    await link(folder);
    for (const command of [COMMAND, UNLINKED_COMMAND]) {
      prepend("#!/usr/bin/env node", `${folder}/${command}`);
    }
    // The command exports nothing, and tsc takes an empty declaration file for no module.
    prepend("export {};", `${built}/src/cli/main.d.ts`);
    // These types are not yet in any edition of ECMAScript that a project can name as its `lib`.
    for (const subpath of Object.keys(config.exports).filter((path) => DISPOSABLE.includes(path))) {
      prepend('/// <reference lib="esnext.disposable" />', `${built}/src/${subpath}/mod.d.ts`);
    }
  });
}

function prepend(line: string, file: string): void {
  Deno.writeTextFileSync(file, `${line}\n${Deno.readTextFileSync(file)}`);
}

/** Says nothing unless it fails: `deno pack` warns of each module that has no public type. */
async function run(command: string, args: string[], cwd: string): Promise<void> {
  const { success, stderr } = await new Deno.Command(command, { args, cwd }).output();
  if (!success) throw new Error(`${command} ${args[0]}: ${new TextDecoder().decode(stderr)}`);
}

async function inScratchFolder(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = Deno.makeTempDirSync({ prefix: "weir-pack-" });
  await use(folder).finally(() => Deno.removeSync(folder, { recursive: true }));
}

if (import.meta.main) {
  const usualName = `${config.name.slice(1).replace("/", "-")}-${config.version}.tgz`;
  const [target = usualName, ...extra] = Deno.args;
  if (target === "--in-place") {
    await build(ROOT);
    Deno.writeTextFileSync(`${ROOT}package.json`, manifestText("checkout"));
  } else if (target.startsWith("-") || extra.length > 0) {
    console.error("Usage: deno task pack [file | --in-place]");
    Deno.exit(2);
  } else {
    await packTarball(target);
    console.log(resolve(target));
  }
}
