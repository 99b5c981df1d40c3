/**
 * The example proxy, on loopback and on Linux. Each job takes under a minute.
 *
 *     deno run -A tests/bench/proxy.js speed [rounds] [seconds] [--node PATH]
 *     deno run -A tests/bench/proxy.js memory [--node PATH]
 *
 * `speed` runs it on Node under wrk, in front of nginx, against a proxy on node:http. All three
 * compete for the cores, so the proxy's own CPU time for a request is the steadier figure.
 * `memory` gives its peak while curl sends 1 GB through it, and while curl fetches 1 GB.
 * `--node` names a Node 24, to save installing one.
 */
import { arch } from "node:process";
import { parseArgs } from "node:util";
import { packTarball } from "../../scripts/pack.ts";
import {
  DENO,
  npmInstall,
  npmProject,
  ROOT,
  run,
  runtimePath,
  VERSIONS,
} from "../package/installs/project.js";
import { startNginx } from "../support/nginx.js";
import { peakMegabytes } from "./peak_megabytes.js";
import { compare } from "./wrk.js";

const NODE = VERSIONS.node.at(-1);
const EXAMPLE = `${ROOT}docs/examples/reverse_proxy.ts`;
const SIZE = 1e9;

const { positionals: [job, ...counts], values } = parseArgs({
  allowPositionals: true,
  options: { node: { type: "string" } },
});
const folder = npmProject(), node = values.node ?? runtimePath(folder, "node", NODE);

const PROXIES = {
  "the example on Deno": [DENO, "run", "--allow-net", EXAMPLE],
  "the example on Node": [node, `${folder}/reverse_proxy.js`],
  "node:http": [node, `${ROOT}tests/bench/proxy_peer.js`],
};

async function start(name, upstreamPort) {
  const [program, ...args] = [...PROXIES[name], "0", `127.0.0.1:${upstreamPort}`];
  const child = new Deno.Command(program, { args, stdout: "piped" }).spawn();
  const { value } = await child.stdout.getReader().read();
  if (value === undefined) throw new Error(`${name} did not start`);
  const url = `http://127.0.0.1:${JSON.parse(new TextDecoder().decode(value)).port}/hello`;
  return { name, url, pid: child.pid, [Symbol.asyncDispose]: () => child[Symbol.asyncDispose]() };
}

async function speed(rounds = 3, seconds = 2) {
  const locations = 'keepalive_requests 1000000000; return 200 "Hello, world!";';
  await using nginx = await startNginx({ locations });
  await using ours = await start("the example on Node", nginx.port);
  await using peer = await start("node:http", nginx.port);
  await compare([ours, peer], [[ours.name, peer.name]], { folder, rounds, seconds });
}

async function memory() {
  // A hole, which takes no disk.
  Deno.writeTextFileSync(`${folder}/large`, "");
  Deno.truncateSync(`${folder}/large`, SIZE);
  const listening = { hostname: "127.0.0.1", port: 0, onListen() {} };
  await using upstream = Deno.serve(listening, async ({ body }) => {
    if (body === null) return new Response(Deno.openSync(`${folder}/large`).readable);
    let length = 0;
    for await (const piece of body) length += piece.length;
    return new Response(`${length}`);
  });
  const transfers = {
    upload: ["-T", "large"],
    download: ["-o", "/dev/null", "-w", "%{size_download}"],
  };
  for (const name of Object.keys(PROXIES)) {
    for (const [transfer, flags] of Object.entries(transfers)) {
      await using proxy = await start(name, upstream.addr.port);
      const { stdout } = await run(folder, "curl", "-sS", "--noproxy", "*", ...flags, proxy.url);
      if (Number(stdout) !== SIZE) throw new Error(`${name} passed on ${stdout} bytes`);
      console.log(`  ${name}, 1 GB ${transfer}: ${peakMegabytes(proxy.pid)} MB`);
    }
  }
}

const measure = { speed, memory }[job];
if (measure === undefined) throw new Error("Name a job: speed or memory");
await packTarball(`${folder}/weir.tgz`);
const runtimes = values.node ? [] : [`node-${NODE}@npm:node-linux-${arch}@${NODE}`];
const packages = ["./weir.tgz", "esbuild@0.28.2", ...runtimes];
await npmInstall(folder, "--ignore-scripts", "--no-bin-links", ...packages);
// Node's own stripping of types would add about 40 MB before the first request.
await run(folder, `${folder}/node_modules/esbuild/bin/esbuild`, EXAMPLE, "--outdir=.");
await measure(...counts.map(Number));
