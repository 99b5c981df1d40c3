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
import { compare } from "./wrk.js";

const NODE = VERSIONS.node.at(-1);
const PACKAGES = [
  `node-${NODE}@npm:node-linux-${arch}@${NODE}`,
  "hono@5.0.3",
  "@hono/node-server@2.1.13",
  "srvx@1.0.11",
];
const CONTENDER = `${ROOT}tests/bench/server_contender.js`;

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
  const subpaths = isOther ? "other-weir/*" : "weir/*";
  const [program, ...args] = runtime === "node"
    ? [runtimePath(folder, "node", NODE), `${folder}/contender.js`, ownName, subpaths]
    : [DENO, "run", "-A", CONTENDER, ownName, source];
  const child = new Deno.Command(program, { args, stdout: "piped" }).spawn();
  const { value } = await child.stdout.getReader().read();
  if (value === undefined) throw new Error(`${name} did not start`);
  return {
    name,
    pid: child.pid,
    url: `http://127.0.0.1:${parseInt(new TextDecoder().decode(value))}/hello`,
    [Symbol.asyncDispose]: () => child[Symbol.asyncDispose](),
  };
}

for (const runtime of values.on ? [values.on] : Object.keys(ROWS)) {
  const rows = ROWS[runtime].filter(([ours, peer]) =>
    ours === (values.only ?? ours) && (values.against || !peer.startsWith(OTHER))
  );
  if (rows.length === 0) continue;
  if (runtime === "node") await installForNode();
  await using stack = new AsyncDisposableStack();
  const servers = [];
  for (const name of new Set(rows.flat())) servers.push(stack.use(await start(runtime, name)));
  console.log(runtime === "node" ? `Node ${NODE}` : `Deno ${Deno.version.deno}`);
  await compare(servers, rows, { folder, rounds, seconds });
}
