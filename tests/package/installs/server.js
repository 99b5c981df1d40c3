// The tests of the server, the client and their examples, run against the tarball on Node and Bun.
import { assert } from "@std/assert";
import { installed, needsNpm, ROOT, run, runtimePath, VERSIONS } from "./project.js";

/** These hold the server against `Deno.serve`, or run examples that are written for Deno. */
const NEED_DENO = /^(deno_serve|hono|message_service|types)_test/;

function filesIn(folder, ending) {
  return [...Deno.readDirSync(ROOT + folder)].map(({ name }) => name).sort()
    .filter((name) => name.endsWith(ending) && !NEED_DENO.test(name))
    .map((name) => `${ROOT}${folder}/${name}`);
}

/** Writes `server_tests.js` and `examples/` into `folder`, where the package is installed. */
export async function buildServerTests(folder, esbuild = `${folder}/node_modules/.bin/esbuild`) {
  const files = ["tests/server", "tests/client", "tests/examples"].flatMap((tests) =>
    filesIn(tests, "_test.js")
  );
  const imports = files.map((file) => `import ${JSON.stringify(file)};`).join("\n");
  Deno.writeTextFileSync(`${folder}/server_entry.js`, `${imports}\nawait Deno.runTests();`);
  const forNode = ["--format=esm", "--platform=node", "--target=node20"];
  await run(folder, esbuild, ...filesIn("docs/examples", ".ts"), ...forNode, "--outdir=examples");
  await run(
    folder,
    esbuild,
    ...["server_entry.js", "--bundle", ...forNode, "--outfile=server_tests.js"],
    "--external:@weir/parsers",
    // The package says that its modules have no side effects, which is not true of tests.
    "--ignore-annotations",
    `--inject:${ROOT}tests/package/installs/deno_stand_in.js`,
    `--alias:@std/assert=${ROOT}tests/support/std/assert.js`,
    `--alias:@std/testing/mock=${ROOT}tests/support/std/mock.js`,
    `--alias:@std/testing/time=${ROOT}tests/support/std/time.js`,
  );
}

let building;

/** `command` runs the folder's `server_tests.js`. */
async function passServerTests(folder, ...command) {
  await (building ??= buildServerTests(folder));
  const { stdout } = await run(folder, ...command, "server_tests.js");
  const { passed, ignored } = JSON.parse(stdout.split("\n").at(-1));
  assert(passed > 200 && ignored < passed / 4, stdout);
}

for (const [name, versions] of [["node", VERSIONS.node], ["bun", VERSIONS.bun]]) {
  for (const version of versions) {
    Deno.test(`the server's tests pass on ${name} ${version}`, needsNpm(), async () => {
      const folder = await installed();
      await passServerTests(folder, runtimePath(folder, name, version));
    });
  }
}

Deno.test("the server's tests pass on Node with the light fetch types", needsNpm(), async () => {
  const folder = await installed(), node = runtimePath(folder, "node", VERSIONS.node.at(-1));
  Deno.writeTextFileSync(
    `${folder}/use_fast.js`,
    'import { useFastFetchTypes } from "@weir/parsers/server"; useFastFetchTypes();',
  );
  // By the environment, so that it reaches the servers that the tests start as processes.
  await passServerTests(folder, "env", `NODE_OPTIONS=--import=${folder}/use_fast.js`, node);
});
