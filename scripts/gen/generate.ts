/** Compiles a directory of grammars to modules and diagrams, in memory. */
import { emitDiagram } from "./emit_diagram.ts";
import { banner, emitModule } from "./emit_module.ts";
import { GeneratorError } from "./error.ts";
import type { Subject } from "./frame.ts";
import { readGrammar } from "./read_grammar.ts";
import { runTool } from "./tool.ts";

export interface Generated {
  /** The text of each module, by its file name. */
  readonly modules: Map<string, string>;
  /** The Graphviz source of each diagram, by its file name. */
  readonly diagrams: Map<string, string>;
}

export async function generate(directory: string): Promise<Generated> {
  const runtime = await Deno.readTextFile(new URL("./runtime.ts", import.meta.url));
  const modules = new Map([["runtime.ts", `${banner("scripts/gen/runtime.ts")}\n\n${runtime}`]]);
  const diagrams = new Map<string, string>();
  const files = [...Deno.readDirSync(directory)].map(({ name }) => name);
  for (const file of files.filter((name) => name.endsWith(".rl")).sort()) {
    const source = await Deno.readTextFile(`${directory}/${file}`);
    const scans = directive(source, "scans");
    // A grammar that scans nothing only holds rules for others to include.
    if (!scans) continue;
    const stem = file.replace(/\.rl$/, "");
    try {
      const grammar = readGrammar(await runTool("ragel", ["-x", file], { cwd: directory }));
      const resumed = directive(source, "resumes") ?? [];
      const unknown = resumed.find((name) => !grammar.machines.some((m) => m.name === name));
      if (unknown) throw new GeneratorError(`"// resumes:" names no machine "${unknown}"`);
      modules.set(`${stem}.ts`, emitModule(file, grammar, scans.flatMap(asSubjects), resumed));
      for (const name of directive(source, "draws") ?? []) {
        diagrams.set(`${stem}_${name}.svg`, emitDiagram(grammar, name));
      }
    } catch (error) {
      if (error instanceof GeneratorError) error.message = `${file}: ${error.message}`;
      throw error;
    }
  }
  return { modules, diagrams };
}

/** The words of a line such as `// scans: range text`. */
function directive(source: string, name: string): string[] | undefined {
  return new RegExp(`^// ${name}:(.*)$`, "m").exec(source)?.[1].trim().split(/[\s,]+/);
}

function asSubjects(word: string): Subject[] {
  if (word === "stream" || word === "reader" || word === "range" || word === "text") return [word];
  if (word === "tables") return [];
  throw new GeneratorError(
    `"// scans:" takes stream, reader, range, text or tables, not "${word}"`,
  );
}
