/**
 * `deno task gen [--check]`: compiles grammar/ to gen/ and draws docs/diagrams/, or fails if either
 * is out of date.
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { GeneratorError } from "./gen/error.ts";
import { generate } from "./gen/generate.ts";
import { runTool } from "./gen/tool.ts";

/** The files of `directory` that are missing, left over, or not what their source would give. */
function staleFiles(
  directory: string,
  sources: ReadonlyMap<string, string>,
  isFresh: (text: string, source: string) => boolean,
): [path: string, source: string | undefined][] {
  const present = existsSync(directory) ? [...Deno.readDirSync(directory)].map((f) => f.name) : [];
  return [...new Set([...present, ...sources.keys()])].sort()
    .filter((name) =>
      !present.includes(name) || !sources.has(name) ||
      !isFresh(Deno.readTextFileSync(`${directory}/${name}`), sources.get(name)!)
    )
    .map((name) => [`${directory}/${name}`, sources.get(name)]);
}

/** Layout differs between versions of Graphviz, so a picture is judged by what it was drawn from. */
function stampOf(dot: string): string {
  return `<!-- drawn by deno task gen from ${createHash("sha256").update(dot).digest("hex")} -->\n`;
}

try {
  const { modules, diagrams } = await generate("grammar");
  const changes = staleFiles("gen", modules, (text, source) => text === source);
  const pictures = staleFiles("docs/diagrams", diagrams, (svg, dot) => svg.endsWith(stampOf(dot)));
  if (Deno.args.includes("--check") && changes.length + pictures.length > 0) {
    const paths = [...changes, ...pictures].map(([path]) => path);
    throw new GeneratorError(`stale: ${paths.join(", ")}; run deno task gen`);
  }
  for (const [path, dot] of pictures) {
    changes.push([path, dot && await runTool("dot", ["-Tsvg"], { input: dot }) + stampOf(dot)]);
  }
  // Nothing is written until everything has been made.
  for (const [path, text] of changes) {
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (text === undefined) Deno.removeSync(path);
    else Deno.writeTextFileSync(path, text);
    console.log(`${text === undefined ? "removed" : "wrote"} ${path}`);
  }
  if (changes.length === 0) console.log("gen/ is up to date");
} catch (error) {
  if (!(error instanceof GeneratorError)) throw error;
  console.error(`error: ${error.message}\ngen/ was left as it was.`);
  Deno.exit(1);
}
