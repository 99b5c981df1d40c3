/**
 * `deno task bench:report [runs]` runs the suites on Deno, on a seasoned Deno and on Node, and
 * writes the medians into docs/performance.md and its chart.
 */
import { fileURLToPath } from "node:url";
import { chart } from "./chart.js";
import { median } from "./measure.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const MAIN = `${ROOT}tests/bench/main.js`;
const PAGE = `${ROOT}docs/performance.md`;
const DENO = Deno.execPath();
const runs = Number(Deno.args[0] ?? 3);

async function run(command, args, cwd) {
  const { success, stdout } = await new Deno.Command(command, { args, cwd, stderr: "inherit" })
    .output();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout);
}

/** Node gets what its users would: the packed tarball, and the peers from npm. */
async function prepareForNode(folder) {
  const peers = new Set();
  for (const part of ["bench", "support"]) {
    Deno.mkdirSync(`${folder}/${part}`);
    for (const { name, isFile } of Deno.readDirSync(`${ROOT}tests/${part}`)) {
      if (!isFile) continue;
      const code = Deno.readTextFileSync(`${ROOT}tests/${part}/${name}`)
        .replace(/"\.\.\/\.\.(?:\/src(\/\w+))?\/mod\.ts"/g, '"@weir/parsers$1"')
        .replace(/"npm:(@?[\w/-]+)(@[\d.]+)/g, (_, peer, version) => {
          peers.add(peer + version);
          return `"${peer}`;
        });
      Deno.writeTextFileSync(`${folder}/${part}/${name}`, code);
    }
  }
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "type": "module" }');
  await run(DENO, ["pack", "--quiet", "--allow-dirty", "--output", `${folder}/weir.tgz`], ROOT);
  await run("npm", ["install", "--silent", "./weir.tgz", ...peers], folder);
}

function table(names, results) {
  const lines = [["Work", "Workload", ...names], ["---", "---", ...names.map(() => "---:")]];
  for (const { suite, peer, rows } of results) {
    for (const [index, [workload, ratios]] of rows.entries()) {
      const cells = ratios.map((ratio) => ratio.toFixed(2)).map((r) => r < 1 ? `**${r}**` : r);
      lines.push([index === 0 ? `${suite}, against ${peer}` : "", workload, ...cells]);
    }
  }
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const folder = Deno.makeTempDirSync({ prefix: "weir-bench-" });
try {
  await prepareForNode(folder);
  const setups = {
    "Deno": [DENO, ["run", "-A", "--quiet", MAIN, "--json"]],
    "Deno, seasoned": [DENO, ["run", "-A", "--quiet", MAIN, "--json", "--seasoned"]],
    "Node": ["node", [`${folder}/bench/main.js`, "--json"]],
  };
  const names = Object.keys(setups);
  const samples = names.map(() => []);
  for (let round = 1; round <= runs; round++) {
    for (const [column, name] of names.entries()) {
      console.error(`${name}, run ${round} of ${runs}`);
      samples[column].push(JSON.parse(await run(...setups[name])));
    }
  }
  const results = samples[0][0].map(({ suite, peer, rows }, at) => ({
    suite,
    peer,
    rows: rows.map(([workload], row) => [
      workload,
      samples.map((column) => median(column.map((sample) => sample[at].rows[row][1]))),
    ]),
  }));
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
  const page = Deno.readTextFileSync(PAGE).replace(figures, () => `\n${table(names, results)}\n\n`);
  Deno.writeTextFileSync(PAGE, page);
  Deno.writeTextFileSync(PAGE.replace(/md$/, "svg"), chart(names, results));
  await run(DENO, ["fmt", "--quiet", PAGE]);
} finally {
  Deno.removeSync(folder, { recursive: true });
}
