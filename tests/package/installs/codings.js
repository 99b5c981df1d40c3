// Damaged codings on each runtime, since each has decompressors of its own.
import { assert, assertEquals } from "@std/assert";
import { makeSamples } from "../../http/codings/samples.js";
import { which } from "../../support/needs.js";
import { DENO, installed, needsNpm, run, runtimePath, VERSIONS } from "./project.js";

const EVERYWHERE = ["gzip", "deflate"];

let bundling;

/** The folder, once it has the program `codings.js`. */
function bundled() {
  return bundling ??= installed().then(async (folder) => {
    const damage = new URL("../../http/codings/damage.js", import.meta.url);
    Deno.copyFileSync(damage, `${folder}/damage.js`);
    Deno.writeTextFileSync(
      `${folder}/try_codings.js`,
      `import * as weir from "@weir/parsers/http";
      import { tryDamage } from "./damage.js";
      const tellsTail = (coding) => coding !== "br" || !globalThis.document;
      const samples = ${JSON.stringify(makeSamples())};
      const found = await tryDamage(weir, samples, { changes: 6, tellsTail });
      (globalThis.report ?? console.log)(JSON.stringify(found));`,
    );
    const flags = ["--bundle", "--format=esm", "--outfile=codings.js"];
    await run(folder, "node_modules/.bin/esbuild", "try_codings.js", ...flags);
    return folder;
  });
}

function check(output, codings) {
  // Deno prints lines of its own about some bad brotli data.
  const [findings] = output.match(/^\{.*/m) ?? [];
  assert(findings, output);
  const { tried, faults } = JSON.parse(findings);
  assertEquals(faults, []);
  assertEquals(tried.slice(0, codings.length), codings);
}

function codingsOn(name, version) {
  if (name === "deno") return EVERYWHERE;
  return [...EVERYWHERE, "br", ...version.startsWith("20.") ? [] : ["zstd"]];
}

for (const [name, versions] of Object.entries(VERSIONS)) {
  for (const version of versions) {
    Deno.test(`damaged codings are refused on ${name} ${version}`, needsNpm(), async () => {
      const folder = await bundled(), args = [...name === "deno" ? ["run"] : [], "codings.js"];
      const { stdout } = await run(folder, runtimePath(folder, name, version), ...args);
      check(stdout, codingsOn(name, version));
    });
  }
}

for (const name of ["node", "bun"]) {
  for (const version of VERSIONS[name]) {
    Deno.test(
      `no coded body holds up the event loop on ${name} ${version}`,
      needsNpm(),
      async () => {
        const folder = await installed();
        const worst = new URL("../../http/codings/worst_bodies.js", import.meta.url);
        Deno.copyFileSync(worst, `${folder}/worst_bodies.js`);
        Deno.writeTextFileSync(
          `${folder}/try_worst.js`,
          `import * as weir from "@weir/parsers/http";
        import { tryWorstBodies } from "./worst_bodies.js";
        console.log(JSON.stringify(await tryWorstBodies(weir)));`,
        );
        const { stdout } = await run(folder, runtimePath(folder, name, version), "try_worst.js");
        assertEquals(stdout, "[]");
      },
    );
  }
}

Deno.test("damaged codings are refused on this Deno", needsNpm(), async () => {
  const { stdout } = await run(await bundled(), DENO, "run", "codings.js");
  check(stdout, [...EVERYWHERE, "br", "zstd"]);
});

const PAGE = `<script>
  report = (body) => fetch("/", { method: "POST", body });
  onerror = onunhandledrejection = (event) => report(event.reason ?? event);
</script><script type="module" src="/codings.js"></script>`;

Deno.test("damaged codings are refused in Chromium", needsNpm("chromium"), async () => {
  const folder = await bundled(), reported = Promise.withResolvers();
  const options = { hostname: "127.0.0.1", port: 0, onListen() {} };
  await using server = Deno.serve(options, async (request) => {
    if (request.method === "POST") reported.resolve(await request.text());
    const [type, body] = request.url.endsWith(".js")
      ? ["text/javascript", Deno.readFileSync(`${folder}/codings.js`)]
      : ["text/html", PAGE];
    return new Response(body, { headers: { "content-type": type } });
  });
  await using browser = new Deno.Command(which("chromium"), {
    args: [
      ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
      ...["--disable-background-networking", "--disable-component-update"],
      // Chromium will not start as root with its sandbox.
      ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
      `--user-data-dir=${folder}/codings-profile`,
      `http://127.0.0.1:${server.addr.port}/`,
    ],
    stdout: "null",
    stderr: "null",
    signal: AbortSignal.timeout(120_000),
  }).spawn();
  const ended = browser.status.then(() => "Chromium ended without a report");
  check(await Promise.race([reported.promise, ended]), EVERYWHERE);
});
