/**
 * Peak memory of long jobs, on Linux: `deno run -A tests/bench/peak_memory.js [job...]`. Needs curl
 * and 2 GB of temporary disk.
 */
import { RewindableBody, serve } from "../../src/server/mod.ts";
import { DOCUMENTS } from "./json_documents.js";
import { peakMegabytes } from "./peak_megabytes.js";

const CLI = import.meta.resolve("../../src/cli/main.ts");
const READER = import.meta.resolve("./peak_memory_reader.js");
const encode = (text) => new TextEncoder().encode(text);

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

/** Runs a job of peak_memory_reader.js in a process of its own, and checks what it counted. */
async function readApart(job, path, expected) {
  const args = ["run", "--allow-all", READER, job, path];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  const { counts, megabytes } = JSON.parse(new TextDecoder().decode(stdout));
  if (String(counts) !== String(expected)) throw new Error(`counted ${counts}, not ${expected}`);
  return megabytes;
}

async function entries(path) {
  const { items } = DOCUMENTS["text-heavy"]();
  const block = encode(items.map((item) => `,"user-${item.id}":${JSON.stringify(item)}`).join(""));
  const [opening, closing] = ['{"users":{"first":0', '},"meta":{"page":1}}'].map(encode);
  const users = 1 + items.length * await writeRepeated(path, opening, block, closing, 2e9);
  const peak = await readApart("entries", path, [1, users]);
  console.log(`readJsonEntries with two paths on 2 GB, ${users + 1} entries: ${peak} MB`);
}

async function lines(path) {
  const records = DOCUMENTS["text-heavy"]().items.slice(0, 1000).map((item) =>
    JSON.stringify(item)
  );
  records[500] = records[500].slice(0, 60);
  const block = encode(`${records.join("\n")}\n`);
  const bad = await writeRepeated(path, encode(""), block, encode(""), 2e9);
  const peak = await readApart("lines", path, [999 * bad, bad]);
  console.log(`readJson with lines on 2 GB, ${999 * bad} good and ${bad} bad: ${peak} MB`);
}

async function omit(path) {
  const { items } = DOCUMENTS["text-heavy"]();
  const block = encode(`,${JSON.stringify(items).slice(1, -1)}`),
    text = encode("text".repeat(25e4));
  const blocks = Math.ceil(1.5e9 / block.length);
  const parts = [encode('{"items":[{"id":0,"text":"'), ...Array(500).fill(text), encode('"}')];
  await Deno.writeFile(
    path,
    ReadableStream.from([...parts, ...Array(blocks).fill(block), encode("]}")]),
  );
  const records = 1 + blocks * items.length, peak = await readApart("omit", path, [records, 0]);
  console.log(
    `readJson on 2 GB, ${records} records, with 500 MB in one omitted member: ${peak} MB`,
  );
}

const path = Deno.makeTempFileSync({ prefix: "weir-peak-" });
try {
  for (const job of [upload, select, entries, lines, omit]) {
    if (Deno.args.length === 0 || Deno.args.includes(job.name)) await job(path);
  }
} finally {
  Deno.removeSync(path);
}
