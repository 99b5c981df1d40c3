/**
 * Peak memory of the upload examples while curl sends a file of 1 GB, on Linux. Needs 1 GB of
 * temporary disk.
 *
 *     deno run -A tests/bench/upload_memory.js [the path of Node]
 */
import { packTarball } from "../../scripts/pack.ts";
import { npmInstall, npmProject, ROOT, run } from "../package/installs/project.js";

const SIZE = 1e9;
const [node] = Deno.args;
const folder = npmProject();

/** Mostly a hole, which takes no disk, with random bytes throughout to show a change. */
function writeSparse(path) {
  using file = Deno.createSync(path);
  file.truncateSync(SIZE);
  for (let at = 0; at < SIZE; at += 1e6) {
    file.seekSync(at, Deno.SeekMode.Start);
    file.writeSync(crypto.getRandomValues(new Uint8Array(4096)));
  }
}

/** In megabytes. */
async function peakOf(program, ...args) {
  await using server = new Deno.Command(program, { args: [...args, folder, "0"], stdout: "piped" })
    .spawn();
  const url = new TextDecoder().decode((await server.stdout.getReader().read()).value).trim();
  const { stdout } = await run(folder, "curl", "-s", "--noproxy", "*", "-F", "f=@sent", url);
  const [{ id }] = JSON.parse(stdout).files;
  const [, kibibytes] = Deno.readTextFileSync(`/proc/${server.pid}/status`).match(/VmHWM:\s*(\d+)/);
  await run(folder, "cmp", "sent", id);
  Deno.removeSync(`${folder}/${id}`);
  return Math.round(kibibytes * 1024 / 1e6);
}

writeSparse(`${folder}/sent`);
console.log(
  `upload.ts on Deno: ${await peakOf(
    Deno.execPath(),
    "run",
    "-A",
    `${ROOT}docs/examples/upload.ts`,
  )} MB`,
);
if (node !== undefined) {
  await packTarball(`${folder}/weir.tgz`);
  await npmInstall(folder, "--ignore-scripts", "./weir.tgz", "esbuild@0.28.2");
  for (const example of ["upload", "upload_node_http"]) {
    // Node's own stripping of types would add 10 to 17 MB.
    const source = `${ROOT}docs/examples/${example}.ts`;
    await run(folder, `${folder}/node_modules/.bin/esbuild`, source, "--outdir=.");
    console.log(`${example}.ts on Node: ${await peakOf(node, `${folder}/${example}.js`)} MB`);
  }
}
