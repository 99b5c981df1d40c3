// The package is ES modules alone. These are the ways in which the README says CommonJS can load it.
import { assertEquals, assertStringIncludes } from "@std/assert";
import config from "../../../deno.json" with { type: "json" };
import { EXPECTED } from "./four_formats.js";
import {
  installed,
  needsNpm,
  npmInstall,
  npmProject,
  run,
  runtimePath,
  VERSIONS,
} from "./project.js";

const [OLDEST, NEWEST] = VERSIONS.node;

Deno.test(
  "require() loads every subpath on a new Node, and import() on the oldest",
  needsNpm(),
  async () => {
    const folder = await installed();
    const specifiers = Object.keys(config.exports).map((path) => config.name + path.slice(1));
    for (const [version, load] of [[NEWEST, "require"], [OLDEST, "await import"]]) {
      Deno.writeTextFileSync(
        `${folder}/loader.cjs`,
        `(async () => {
        for (const specifier of ${JSON.stringify(specifiers)}) ${load}(specifier);
        const { parseAll } = await import("./four_formats.js");
        console.log(await parseAll(${load}("@weir/parsers")));
      })();`,
      );
      const output = await run(folder, runtimePath(folder, "node", version), "loader.cjs");
      assertEquals(output, { stdout: EXPECTED, stderr: "" });
    }
  },
);

/** Jest has a realm of its own, in which Node's bytes are no `instanceof Uint8Array`. */
const JEST_TEST = `
  test("Weir works", async () => {
    expect(weir.parseRequest(Buffer.from("GET /a HTTP/1.1\\r\\n\\r\\n")).target).toBe("/a");
    const values = [];
    for await (const value of weir.readJson(new Blob(['{"a":[1]}']).stream())) values.push(value);
    expect(values).toStrictEqual([{ a: [1] }]);
    const server = serve({ hostname: "127.0.0.1", port: 0 }, ({ body }) => new Response(body));
    const init = { method: "PUT", body: "echo" };
    const response = await fetch("http://127.0.0.1:" + server.addr.port, init);
    expect(await response.text()).toBe("echo");
    await server.shutdown();
  });`;

const JEST_FILES = {
  "import.test.mjs": `import * as weir from "@weir/parsers";
    import { serve } from "@weir/parsers/server";${JEST_TEST}`,
  "require.test.js": `const weir = require("@weir/parsers");
    const { serve } = require("@weir/parsers/server");${JEST_TEST}`,
  "package.json": "{}",
};

const BY_BABEL = JSON.stringify({
  transformIgnorePatterns: ["/node_modules/(?!@weir/)"],
  transform: {
    "\\.js$": ["babel-jest", { plugins: ["@babel/plugin-transform-modules-commonjs"] }],
  },
});

Deno.test("Jest loads the package", needsNpm(), async (t) => {
  const home = await installed(), folder = npmProject();
  for (const [name, text] of Object.entries(JEST_FILES)) {
    Deno.writeTextFileSync(`${folder}/${name}`, text);
  }
  const tools = ["jest@30.5.2", "@babel/plugin-transform-modules-commonjs@7"];
  await npmInstall(folder, "--ignore-scripts", `${home}/weir.tgz`, ...tools);
  const jest = ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory=cache"];
  const asModules = ["--experimental-vm-modules", ...jest];
  for (
    const [name, version, ...args] of [
      ["by import", OLDEST, ...asModules, "import.test"],
      ["by require() on a new Node", NEWEST, ...asModules, "require.test"],
      ["by require() through Babel", OLDEST, ...jest, `--config=${BY_BABEL}`, "require.test"],
    ]
  ) {
    await t.step(name, async () => {
      const { stderr } = await run(folder, runtimePath(home, "node", version), ...args);
      assertStringIncludes(stderr, "1 passed, 1 total");
    });
  }
});
