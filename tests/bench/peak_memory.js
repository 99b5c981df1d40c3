/**
 * Peak memory of two long jobs, on Linux: `deno run -A tests/bench/peak_memory.js`. Needs curl and
 * 2 GB of temporary disk.
 */
import { RewindableBody, serve } from "../../src/server/mod.ts";
import { DOCUMENTS } from "./json_documents.js";

const CLI = import.meta.resolve("../../src/cli/main.ts");
const encode = (text) => new TextEncoder().encode(text);

function peakMegabytes(pid) {
  const [, kibibytes] = Deno.readTextFileSync(`/proc/${pid}/status`).match(/VmHWM:\s*(\d+)/);
  return Math.round(kibibytes * 1024 / 1e6);
}

async function writeRepeated(path, opening, block, closing, size) {
  const count = Math.ceil(size / block.length);
  await Deno.writeFile(path, ReadableStream.from([opening, ...Array(count).fill(block), closing]));
  return count;
}

/** Runs first, while this process has done nothing else. */
async function upload(path) {
  Deno.writeFileSync(path, new Uint8Array(0));
  Deno.truncateSync(path, 1e9);
  const options = { hostname: "127.0.0.1", port: 0, limits: { body: Infinity } };
  await using server = serve(options, async (request) => {
    await using body = new RewindableBody(request.body);
    const lengths = [0, 0];
    for (const pass of [0, 1]) {
      for await (const piece of body) lengths[pass] += piece.length;
      body.rewind();
    }
    return Response.json(lengths);
  });
  const args = ["-s", "--noproxy", "*", "-T", path, `http://127.0.0.1:${server.addr.port}/`];
  const { stdout } = await new Deno.Command("curl", { args }).output();
  const lengths = new TextDecoder().decode(stdout);
  console.log(`An upload read twice, ${lengths} bytes: ${peakMegabytes(Deno.pid)} MB`);
}

async function select(path) {
  const { items } = DOCUMENTS["text-heavy"]();
  const block = encode(`,${JSON.stringify(items).slice(1, -1)}`);
  const blocks = await writeRepeated(path, encode('{"items":[0'), block, encode("]}"), 2e9);
  const args = ["run", "--allow-read", CLI, "json", "--path", "$.items[*]", path];
  const child = new Deno.Command(Deno.execPath(), { args, stdout: "piped" }).spawn();
  const expected = 1 + blocks * items.length;
  let lines = 0, peak;
  for await (const chunk of child.stdout) {
    for (let at = -1; (at = chunk.indexOf(0x0a, at + 1)) >= 0;) lines++;
    // The figure goes when the process does, so it is read while some output is still to come.
    if (peak === undefined && lines > expected - 2000) peak = peakMegabytes(child.pid);
  }
  if (!(await child.status).success || lines !== expected) throw new Error("values are missing");
  console.log(`weir json --path on 2 GB, ${lines} values: ${peak} MB`);
}

const path = Deno.makeTempFileSync({ prefix: "weir-peak-" });
try {
  await upload(path);
  await select(path);
} finally {
  Deno.removeSync(path);
}
