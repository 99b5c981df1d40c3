// `useFastFetchTypes()`, which does something only on Node.
import { assertEquals } from "@std/assert";
import {
  installed,
  needsNpm,
  npmInstall,
  npmProject,
  ROOT,
  run,
  runtimePath,
  VERSIONS,
} from "./project.js";

const FRAMEWORKS = ["hono@5.0.3", "graphql-yoga@5.24.6", "graphql@16", "h3@2.1.2", "undici@7.30.5"];
const ROUNDS = 2000;

/** Writes a program of tests/server/fetch_types/ into `folder`, as one file. */
async function addProgram(folder, name) {
  const esbuild = `${await installed()}/node_modules/.bin/esbuild`;
  const flags = [
    "--bundle",
    "--format=esm",
    "--platform=node",
    "--packages=external",
    "--outdir=.",
  ];
  await run(folder, esbuild, `${ROOT}tests/server/fetch_types/${name}`, ...flags);
}

for (const version of VERSIONS.node) {
  Deno.test(
    `the light fetch types do as the real ones on node ${version}`,
    needsNpm(),
    async () => {
      const folder = await installed(), node = runtimePath(folder, "node", version);
      await addProgram(folder, "random_operations.js");
      const { stdout } = await run(folder, node, "random_operations.js", `${ROUNDS}`);
      assertEquals(stdout, `${ROUNDS} rounds agree`);
    },
  );
}

Deno.test("frameworks run on Node with the light fetch types and without", needsNpm(), async () => {
  const home = await installed(), folder = npmProject();
  await npmInstall(folder, "--ignore-scripts", `${home}/weir.tgz`, ...FRAMEWORKS);
  await addProgram(folder, "frameworks.js");
  const node = runtimePath(home, "node", VERSIONS.node.at(-1));
  for (const types of ["own", "fast"]) {
    assertEquals((await run(folder, node, "frameworks.js", types)).stdout, "All apps answered");
  }
});
