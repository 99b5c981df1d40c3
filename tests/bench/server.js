/**
 * The servers under wrk, on loopback and on Linux: a GET, and a POST of 200 bytes of JSON. With the
 * defaults it takes about three minutes.
 *
 *     deno run -A tests/bench/server.js [rounds] [seconds] [--on deno|node] [--only NAME]
 *       [--against CHECKOUT] [--project FOLDER]
 *
 * wrk competes for the cores, so the server's own CPU time for a request is the steadier figure.
 * `--only` keeps the rows of one of our servers, `--against` adds rows against another checkout's,
 * and `--project` names a folder that has the packages below, to save installing them.
 */
import { arch } from "node:process";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import {
  DENO,
  npmInstall,
  npmProject,
  ROOT,
  run,
  runtimePath,
  VERSIONS,
} from "../package/installs/project.js";

const NODE = VERSIONS.node.at(-1);
const PACKAGES = [
  `node-${NODE}@npm:node-linux-${arch}@${NODE}`,
  "hono@5.0.3",
  "@hono/node-server@2.1.13",
  "srvx@1.0.11",
];
const CONTENDER = `${ROOT}tests/bench/server_contender.js`;
const METHODS = ["GET", "POST"];
const MICROSECONDS_IN_A_TICK = 10_000;
const BODY = JSON.stringify({ id: 7, tags: ["a", "b"], note: "x".repeat(165) });

/** Begins the name of a server of the other checkout. */
const OTHER = "the other ";

/** Ours and its peer. */
const ROWS = {
  deno: [["serve", "Deno.serve"], ["serveRaw", "Deno.serve"], ["serve", `${OTHER}serve`]],
  node: [
    ["Hono on fast serve", "Hono on @hono/node-server"],
    ["Hono on fast serve", "Hono on srvx"],
    ["Hono on serve", "Hono on @hono/node-server"],
    ["Hono on serve", `${OTHER}Hono on serve`],
    ["serveRaw", "node:http"],
    ["readRequests", "node:http"],
  ],
};

const TEXT = { type: "string" };
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { on: TEXT, only: TEXT, against: TEXT, project: TEXT },
});
const [rounds = 5, seconds = 1] = positionals.map(Number);
const folder = values.project ?? npmProject();
Deno.writeTextFileSync(
  `${folder}/post.lua`,
  `wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = '${BODY}'`,
);

async function installForNode() {
  if (values.project === undefined) {
    await npmInstall(folder, "--ignore-scripts", "--no-bin-links", ...PACKAGES);
  }
  await unpack(ROOT, "weir");
  if (values.against) await unpack(values.against, "other-weir");
  Deno.copyFileSync(CONTENDER, `${folder}/contender.js`);
}

/** Installs a checkout's tarball as the package `name`. */
async function unpack(checkout, name) {
  const tarball = `${folder}/${name}.tgz`, home = `${folder}/node_modules/${name}`;
  await run(checkout, DENO, "task", "--quiet", "pack", tarball);
  Deno.mkdirSync(home, { recursive: true });
  await run(home, "tar", "-xzf", tarball, "--strip-components=1");
}

async function start(runtime, name) {
  const isOther = name.startsWith(OTHER), ownName = name.replace(OTHER, "");
  const source = `${pathToFileURL(isOther ? values.against : ROOT)}/src/*/mod.ts`;
  const [program, ...args] = runtime === "node"
    ? [
      runtimePath(folder, "node", NODE),
      `${folder}/contender.js`,
      ownName,
      isOther ? "other-weir/*" : "weir/*",
    ]
    : [DENO, "run", "-A", CONTENDER, ownName, source];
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
  const rows = ROWS[runtime].filter(([ours, peer]) =>
    ours === (values.only ?? ours) && (values.against || !peer.startsWith(OTHER))
  );
  if (rows.length === 0) continue;
  if (runtime === "node") await installForNode();
  const median = await measure(runtime, new Set(rows.flat()));
  console.log(runtime === "node" ? `Node ${NODE}` : `Deno ${Deno.version.deno}`);
  for (const [ours, peer] of rows) {
    for (const method of METHODS) {
      const [rates, times] = ["rate", "cpu"].map((figure) =>
        [ours, peer].map((name) => median(name, method, figure))
      );
      console.log(
        `  ${ours} / ${peer}, ${method}:`.padEnd(56),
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
