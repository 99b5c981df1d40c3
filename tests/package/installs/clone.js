// Installing from git. These see the last commit, and not what has changed since.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { needs } from "../../support/needs.js";
import { EXPECTED } from "./four_formats.js";
import { DENO, emptyProject, needsNpm, npmInstall, npmProject, ROOT, run } from "./project.js";

const REPOSITORY = pathToFileURL(ROOT).href;

Deno.test("a clone works on Deno, and installs the weir command", needs("git"), async () => {
  const folder = emptyProject();
  await run(folder, "git", "clone", REPOSITORY, "weir");
  Deno.writeTextFileSync(`${folder}/deno.json`, '{ "links": ["./weir"] }');
  assertEquals((await run(folder, DENO, "run", "--check", "main.js")).stdout, EXPECTED);

  const install = ["install", "--global", "--allow-read", "--no-config", "--name", "weir"];
  await run(`${folder}/weir`, DENO, ...install, "--root", folder, "src/cli/main.ts");
  const { stdout } = await run(folder, `${folder}/bin/weir`, "uri", "s://example.test/");
  assertStringIncludes(stdout, "example.test");
  assert(!existsSync(`${folder}/node_modules`) && !existsSync(`${folder}/weir/node_modules`));
});

Deno.test("Deno imports the source by URL from any server of static files", async () => {
  const serveFile = ({ url }) => new Response(Deno.readFileSync(ROOT + new URL(url).pathname));
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, serveFile);
  const folder = emptyProject(), host = `127.0.0.1:${server.addr.port}`;
  const program = Deno.readTextFileSync(`${folder}/main.js`);
  Deno.writeTextFileSync(
    `${folder}/main.js`,
    program.replace("@weir/parsers", `http://${host}/mod.ts`),
  );
  const flags = [`--allow-import=${host}`, `--reload=http://${host}`];
  assertEquals((await run(folder, DENO, "run", ...flags, "main.js")).stdout, EXPECTED);
});

Deno.test("npm installs the library and the command from git", needsNpm("git"), async () => {
  const folder = npmProject();
  await npmInstall(folder, `git+${REPOSITORY}`);
  assertEquals((await run(folder, "node", "main.js")).stdout, EXPECTED);
  const { stdout } = await run(folder, `${folder}/node_modules/.bin/weir`, "uri", "s://h.test/");
  assertStringIncludes(stdout, "h.test");
});
