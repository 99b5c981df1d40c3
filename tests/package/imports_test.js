// The shape of the library's import graph, type-only and dynamic imports included.
import { assert, assertEquals } from "@std/assert";
import { readdirSync } from "node:fs";
import { systemTest } from "../support/needs.js";

const ROOT = new URL("../../", import.meta.url);

/** A module may import from its own layer and from those before it. */
const LAYERS = [
  /^gen\/|^deno\.json$/,
  /^src\/core\//,
  /^src\/(?!(sockets|server|client|cli)\/)/,
  /^src\/sockets\//,
  /^src\/(server|client)\//,
  /./,
];

/** Each module's path, with what it imports as Deno's own analysis finds it. */
async function readGraph() {
  const files = ["gen/", "src/"].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true })
      .filter((name) => name.endsWith(".ts")).map((name) => folder + name)
  );
  const entry = Deno.makeTempFileSync({ suffix: ".ts" });
  const imports = ["mod.ts", ...files].map((file) => `import "${new URL(file, ROOT)}";`);
  Deno.writeTextFileSync(entry, imports.join("\n"));
  const args = ["info", "--json", "--no-config", entry];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
  Deno.removeSync(entry);
  const pathOf = (url) => url.replace(ROOT.href, "");
  return new Map(
    JSON.parse(new TextDecoder().decode(stdout)).modules
      .filter(({ specifier }) => specifier.startsWith(ROOT.href))
      .map(({ specifier: url, dependencies = [] }) => [
        pathOf(url),
        dependencies.map(({ specifier }) =>
          specifier.startsWith(".") ? pathOf(new URL(specifier, url).href) : specifier
        ),
      ]),
  );
}

/** Registers a test of the graph. `where(test)` lists the imports for which `test` holds. */
function graphTest(name, check) {
  systemTest(name, async () => {
    const graph = await readGraph();
    const edges = [...graph].flatMap(([from, imports]) => imports.map((to) => [from, to]));
    assert(edges.length > graph.size);
    const where = (test) => edges.filter((edge) => test(...edge)).map((edge) => edge.join(" -> "));
    check(graph, where);
  });
}

graphTest(
  "imports point one way: gen, core, formats, sockets, server and client, cli",
  (graph, where) => {
    const layerOf = (path) => LAYERS.findIndex((layer) => layer.test(path));
    assertEquals(where((from, to) => graph.has(to) && layerOf(to) > layerOf(from)), []);
  },
);

graphTest("the server and the client do not import each other", (_, where) => {
  const endOf = (path) => path.match(/^src\/(server|client)\//)?.[1];
  assertEquals(where((from, to) => endOf(from) && endOf(to) && endOf(from) !== endOf(to)), []);
});

graphTest(
  "the library imports only its own files, by relative paths, and node: modules",
  (graph, where) => {
    assertEquals(where((_, to) => !graph.has(to) && !to.startsWith("node:")), []);
  },
);

graphTest("no imports form a circle", (graph) => {
  const circles = [], seen = new Set();
  function visit(path, trail) {
    if (trail.includes(path)) {
      circles.push([...trail.slice(trail.indexOf(path)), path].join(" -> "));
    }
    if (seen.has(path)) return;
    seen.add(path);
    for (const next of graph.get(path) ?? []) visit(next, [...trail, path]);
  }
  for (const path of graph.keys()) visit(path, []);
  assertEquals(circles, []);
});
