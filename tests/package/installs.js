// `deno task package`: uses Weir from outside the checkout, in each way that it is shipped.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { fileURLToPath, pathToFileURL } from "node:url";
import { needs, which } from "../support/needs.js";
import { EXPECTED } from "./four_formats.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const DENO = Deno.execPath();
const BUN = "bun@1.5.0";

async function run(cwd, command, ...args) {
  const path = `${DENO.replace(/\/[^/]*$/, "")}:${Deno.env.get("PATH")}`;
  const output = await new Deno.Command(command, { args, cwd, env: { PATH: path } }).output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((b) => new TextDecoder().decode(b));
  assert(output.success, `${command} ${args.join(" ")}\n${stderr}`);
  return { stdout: stdout.trim(), stderr };
}

/** A folder with a program, `main.mjs`, that imports Weir as `specifier`. */
function userProject(specifier) {
  const path = Deno.makeTempDirSync({ prefix: "weir-user-" });
  Deno.copyFileSync(new URL("./four_formats.js", import.meta.url), `${path}/four_formats.mjs`);
  Deno.writeTextFileSync(
    `${path}/main.mjs`,
    `import * as weir from "${specifier}";
    import { parseAll } from "./four_formats.mjs";
    const result = await parseAll(weir);
    if (globalThis.document) document.body.textContent = result;
    else console.log(result);`,
  );
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

async function installTarball({ path }, ...otherPackages) {
  await run(ROOT, DENO, "pack", "--allow-dirty", "--output", `${path}/weir.tgz`);
  const manifest = { private: true, allowScripts: { bun: true } };
  Deno.writeTextFileSync(`${path}/package.json`, JSON.stringify(manifest));
  await run(path, "npm", "install", "./weir.tgz", ...otherPackages);
}

Deno.test("the package can be published, and holds no tests or tools", async () => {
  const { stderr } = await run(ROOT, DENO, "publish", "--dry-run", "--allow-dirty");
  const prefix = pathToFileURL(ROOT).href;
  const files = stderr.split(/\s+/).filter((word) => word.startsWith(prefix));
  const tops = new Set(files.map((file) => file.slice(prefix.length).split("/")[0]));
  assertEquals([...tops].sort(), ["LICENSE", "README.md", "deno.json", "gen", "mod.ts", "src"]);
});

Deno.test("the tarball works on Node and on Bun", needs("node", "npm"), async () => {
  using project = userProject("@weir/parsers");
  await installTarball(project, BUN);
  assertEquals((await run(project.path, "node", "main.mjs")).stdout, EXPECTED);
  assertEquals((await run(project.path, "npx", "--no", "bun", "main.mjs")).stdout, EXPECTED);
  const entries = ["http", "uri", "json", "msgpack", "gateway"];
  const imports = entries.map((entry) => `import "@weir/parsers/${entry}";`).join("");
  await run(project.path, "node", "--input-type=module", "--eval", imports);
});

Deno.test("the tarball works in Chromium", needs("chromium", "npm"), async () => {
  using project = userProject("./node_modules/@weir/parsers/mod.js");
  await installTarball(project);
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    const [type, body] = pathname.endsWith("js")
      ? ["text/javascript", Deno.readFileSync(project.path + pathname)]
      : ["text/html", '<body><script type="module" src="/main.mjs"></script>'];
    return new Response(body, { headers: { "content-type": `${type}; charset=utf-8` } });
  });
  const { stdout } = await run(
    project.path,
    which("chromium"),
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update"],
    // Chromium will not start as root with its sandbox.
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${project.path}/profile`,
    "--virtual-time-budget=30000",
    "--dump-dom",
    `http://127.0.0.1:${server.addr.port}/`,
  );
  assertStringIncludes(stdout, `<body>${EXPECTED}</body>`);
});

Deno.test("a clone works on Deno, and installs the weir command", needs("git"), async () => {
  using project = userProject("@weir/parsers");
  const { path } = project;
  await run(path, "git", "clone", pathToFileURL(ROOT).href, "weir");
  Deno.writeTextFileSync(`${path}/deno.json`, '{ "links": ["./weir"] }');
  assertEquals((await run(path, DENO, "run", "--check", "main.mjs")).stdout, EXPECTED);
  const install = [
    "install",
    "--global",
    "--allow-read",
    "--no-config",
    "--name",
    "weir",
    "--root",
    path,
  ];
  await run(path, DENO, ...install, "weir/src/cli/main.ts");
  const { stdout } = await run(path, `${path}/bin/weir`, "uri", "s://example.test/");
  assertStringIncludes(stdout, "example.test");
});
