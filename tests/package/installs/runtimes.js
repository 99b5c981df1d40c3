// The tarball on each runtime.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import config from "../../../deno.json" with { type: "json" };
import { which } from "../../support/needs.js";
import { EXPECTED, WITHOUT_KERNELS } from "./four_formats.js";
import { ALL_RIGHT } from "./many_records.js";
import { installed, needsNpm, ROOT, run, runtimePath, VERSIONS } from "./project.js";

const CAPTURE = `${ROOT}docs/traffic/node_trailers.http`;

for (const name of ["node", "bun"]) {
  for (const version of VERSIONS[name]) {
    Deno.test(`the tarball works on ${name} ${version}`, needsNpm(), async (t) => {
      const folder = await installed();
      const runtime = runtimePath(folder, name, version);

      await t.step("the four formats", async () => {
        assertEquals((await run(folder, runtime, "main.js")).stdout, EXPECTED);
      });
      await t.step("the other subpaths", () => run(folder, runtime, "subpaths.js"));
      await t.step("each subpath is imported in silence", async () => {
        const imports = Object.keys(config.exports).map((path) => config.name + path.slice(1));
        Deno.writeTextFileSync(`${folder}/all.js`, imports.map((s) => `import "${s}";`).join(""));
        assertEquals(await run(folder, runtime, "all.js"), { stdout: "", stderr: "" });
      });
      await t.step("the command", () => tryCommand(folder, runtime, "node_modules/.bin/weir"));
    });
  }
}

for (const version of VERSIONS.deno) {
  Deno.test(`the source works on deno ${version}`, needsNpm(), async () => {
    const folder = await installed();
    const deno = [runtimePath(folder, "deno", version), "run", "--quiet", "--allow-read"];
    const entries = Object.entries(config.exports);
    const imports = Object.fromEntries(
      entries.map(([p, f]) => [config.name + p.slice(1), ROOT + f]),
    );
    Deno.writeTextFileSync(`${folder}/source.json`, JSON.stringify({ imports }));
    const main = [...Object.keys(imports), "./subpaths.js", "./main.js"].map((s) =>
      `import "${s}";`
    ).join("");
    Deno.writeTextFileSync(`${folder}/source.js`, main);
    const { stdout } = await run(folder, ...deno, "-W", "--import-map=source.json", "source.js");
    assertEquals(stdout, EXPECTED);
    await tryCommand(ROOT, ...deno, "src/cli/main.ts");
  });
}

/** `weir` is the program and the arguments that start the command. */
async function tryCommand(folder, ...weir) {
  const shell = (script) => run(folder, "sh", "-c", script, "sh", ...weir);
  assertEquals(await shell('"$@" --version'), { stdout: `weir ${config.version}`, stderr: "" });
  assertStringIncludes((await shell('"$@" --help')).stdout, "msgpack");
  assertStringIncludes((await shell(`"$@" http '${CAPTURE}'`)).stdout, "Row-Count: 1");
  assertEquals((await shell(`echo '{"a":[7]}' | "$@" json --path '$.a[0]'`)).stdout, "7");
  assertStringIncludes((await shell('"$@" header content-type A/B')).stdout, "subtype");
  assertMatch((await shell('"$@" uri "a b" 2>&1; echo $?')).stdout, /^weir: Bad URI .*\n1$/s);
  // The source speaks only if the command reads all of it, long after its own reader has gone.
  const source = `printf 'HTTP/1.1 200 OK\\r\\n\\r\\n'; yes | head -c 50000000 && echo read on >&2`;
  const closed = await shell(`(${source}) | "$@" http --body | head -c 1`);
  assertEquals([closed.stdout, closed.stderr.match(/read on|weir|Error/)], ["y", null]);
  const coded = `printf 'HTTP/1.1 200 OK\\r\\nContent-Encoding: gzip\\r\\n\\r\\n'; echo ok | gzip`;
  assertEquals((await shell(`(${coded}) | "$@" http --body --decode`)).stdout, "ok");
}

Deno.test("the tarball works where there is no WebAssembly", needsNpm(), async () => {
  const folder = await installed(), node = runtimePath(folder, "node");
  const program = 'delete globalThis.WebAssembly; await import("./main.js");';
  const { stdout } = await run(folder, node, "--input-type=module", "--eval", program);
  assertEquals(stdout, WITHOUT_KERNELS);
});

Deno.test(
  "the tarball works in Chromium, also under a security policy",
  needsNpm("chromium"),
  async () => {
    assertStringIncludes(await showInChromium({}), `<body>${EXPECTED}</body>`);
    const policy = { "content-security-policy": "script-src 'self' 'unsafe-inline'" };
    assertStringIncludes(await showInChromium(policy), `<body>${WITHOUT_KERNELS}</body>`);
  },
);

const READ_RECORDS = `
  import * as weir from "@weir/parsers";
  import { readManyRecords } from "./many_records.js";
  const result = await readManyRecords(weir);`;

for (const version of VERSIONS.node) {
  Deno.test(`records are read where node ${version} may generate no code`, needsNpm(), async () => {
    const folder = await installed(), node = runtimePath(folder, "node", version);
    Deno.writeTextFileSync(`${folder}/records.js`, `${READ_RECORDS} console.log(result);`);
    const output = await run(folder, node, "--disallow-code-generation-from-strings", "records.js");
    assertEquals(output, { stdout: ALL_RIGHT, stderr: "" });
  });
}

/** Violations are reported in order, so a last one that is made on purpose must be the first seen. */
const RECORDS_IN_A_PAGE = `${READ_RECORDS}
  try {
    eval("on purpose");
  } catch {}
  document.body.textContent = result + "; first violation: " + await firstViolation;`;

Deno.test(
  "records are read in Chromium with no violation of a policy against eval",
  needsNpm("chromium"),
  async () => {
    Deno.writeTextFileSync(`${await installed()}/records_page.js`, RECORDS_IN_A_PAGE);
    const sources = "'self' 'unsafe-inline' 'wasm-unsafe-eval' 'report-sample'";
    const policy = { "content-security-policy": `script-src ${sources}` };
    assertStringIncludes(
      await showInChromium(policy, "records_page.js"),
      `<body>${ALL_RIGHT}; first violation: on purpose</body>`,
    );
  },
);

async function showInChromium(headers, program = "main.js") {
  const folder = await installed();
  const imports = { "@weir/parsers": "/node_modules/@weir/parsers/dist/mod.js" };
  const page = `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script>
      firstViolation = new Promise((resolve) => {
        addEventListener("securitypolicyviolation", ({ sample }) => resolve(sample));
      });
    </script>
    <body><script type="module" src="/${program}"></script>`;
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    const [type, body] = pathname.endsWith("js")
      ? ["text/javascript", Deno.readFileSync(folder + pathname)]
      : ["text/html", page];
    return new Response(body, {
      headers: { ...headers, "content-type": `${type}; charset=utf-8` },
    });
  });
  const { stdout } = await run(
    folder,
    which("chromium"),
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
    ...["--disable-background-networking", "--disable-component-update"],
    // Chromium will not start as root with its sandbox.
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${folder}/profile`,
    "--virtual-time-budget=30000",
    "--dump-dom",
    `http://127.0.0.1:${server.addr.port}/`,
  );
  return stdout;
}
