/**
 * The servers under wrk, on loopback and on Linux: a GET, and a POST of 200 bytes. With the defaults
 * it takes about four minutes.
 *
 *     deno run -A tests/bench/server.js [rounds] [seconds] [--on deno|node] [--against CHECKOUT]
 *
 * wrk competes for the cores, so the server's own CPU time for a request is the steadier figure.
 * `--project FOLDER` names one that has the packages below, to save installing them.
 */
import { arch } from "node:process";
import { parseArgs } from "node:util";
import { packTarball } from "../../scripts/pack.ts";
import {
  npmInstall,
  npmProject,
  ROOT,
  run,
  runtimePath,
  VERSIONS,
} from "../package/installs/project.js";

const NODE = VERSIONS.node.at(-1);
const PACKAGES = [`node-${NODE}@npm:node-linux-${arch}@${NODE}`, "@hono/node-server@2.1.13"];
const CONTENDER = `${ROOT}tests/bench/server_contender.js`;
const METHODS = ["GET", "POST"];
const MICROSECONDS_IN_A_TICK = 10_000;

/** Ours and its peer. */
const ROWS = {
  deno: [["serve", "Deno.serve"], ["serveRaw", "Deno.serve"], ["serve", "other serve"]],
  node: [["serveRaw", "node:http"], ["readRequests", "node:http"], ["serve", "@hono/node-server"]],
};

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { on: { type: "string" }, against: { type: "string" }, project: { type: "string" } },
});
const [rounds = 5, seconds = 2] = positionals.map(Number);
const folder = values.project ?? npmProject();
Deno.writeTextFileSync(
  `${folder}/post.lua`,
  'wrk.method = "POST"\nwrk.body = string.rep("x", 200)',
);

async function installForNode() {
  if (values.project === undefined) {
    await packTarball(`${folder}/weir.tgz`);
    await npmInstall(folder, "--ignore-scripts", "--no-bin-links", "./weir.tgz", ...PACKAGES);
  }
  Deno.copyFileSync(CONTENDER, `${folder}/contender.js`);
}

async function start(runtime, name) {
  const [ownName, checkout] = name === "other serve" ? ["serve", values.against] : [name, ROOT];
  const [program, ...args] = runtime === "node"
    ? [runtimePath(folder, "node", NODE), `${folder}/contender.js`, name]
    : [Deno.execPath(), "run", "-A", CONTENDER, ownName, checkout];
  const child = new Deno.Command(program, { args, stdout: "piped" }).spawn();
  const { value } = await child.stdout.getReader().read();
  if (value === undefined) throw new Error(`${name} did not start`);
  return {
    name,
    pid: child.pid,
    url: `http://127.0.0.1:${parseInt(new TextDecoder().decode(value))}/hello`,
    samples: { GET: [], POST: [] },
    [Symbol.asyncDispose]: () => child[Symbol.asyncDispose](),
  };
}

function cpuTime(pid) {
  const [user, system] = Deno.readTextFileSync(`/proc/${pid}/stat`).split(") ")[1].split(" ").slice(
    11,
  );
  return (Number(user) + Number(system)) * MICROSECONDS_IN_A_TICK;
}

async function load({ pid, url }, method, seconds) {
  const before = cpuTime(pid), script = method === "POST" ? ["-s", "post.lua"] : [];
  const { stdout } = await run(folder, "wrk", "-t1", "-c64", `-d${seconds}s`, ...script, url);
  const count = Number(stdout.match(/(\d+) requests in/)[1]);
  if (count === 0 || /Non-2xx|Socket errors/.test(stdout)) {
    throw new Error(`wrk saw failures:\n${stdout}`);
  }
  return {
    rate: Number(stdout.match(/Requests\/sec:\s*([\d.]+)/)[1]),
    cpu: (cpuTime(pid) - before) / count,
  };
}

/** Each server's medians for each method. Rounds alternate, so that noise slows all alike. */
async function measure(runtime, names) {
  await using stack = new AsyncDisposableStack();
  const servers = [];
  for (const name of names) servers.push(stack.use(await start(runtime, name)));
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const method of METHODS) {
      for (const server of servers) {
        const sample = await load(server, method, round === 0 ? 1 : seconds);
        if (round > 0) server.samples[method].push(sample);
      }
    }
  }
  return (name, method, figure) =>
    servers.find((server) => server.name === name).samples[method]
      .map((sample) => sample[figure]).sort((a, b) => a - b)[rounds >> 1];
}

for (const runtime of values.on ? [values.on] : Object.keys(ROWS)) {
  if (runtime === "node") await installForNode();
  const rows = ROWS[runtime].filter(([, peer]) => peer !== "other serve" || values.against);
  const median = await measure(runtime, new Set(rows.flat()));
  console.log(runtime === "node" ? `Node ${NODE}` : `Deno ${Deno.version.deno}`);
  for (const [ours, peer] of rows) {
    for (const method of METHODS) {
      const [rates, times] = ["rate", "cpu"].map((figure) =>
        [ours, peer].map((name) => median(name, method, figure))
      );
      console.log(
        `  ${ours} / ${peer}, ${method}:`.padEnd(36),
        `${(rates[0] / rates[1]).toFixed(2)} by requests a second (${
          rates.map(Math.round).join(", ")
        });`,
        `${(times[1] / times[0]).toFixed(2)} by CPU time (${
          times.map((time) => time.toFixed(1)).join(", ")
        } µs)`,
      );
    }
  }
}
