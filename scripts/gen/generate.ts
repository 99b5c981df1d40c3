/** Compiles a directory of grammars to modules, in memory. */
import { banner, emitModule } from "./emit_module.ts";
import type { Subject } from "./emit_scanner.ts";
import { GeneratorError } from "./error.ts";
import { runRagel } from "./ragel.ts";
import { readGrammar } from "./read_grammar.ts";

/** Returns the text of each module by its file name. */
export async function generate(directory: string): Promise<Map<string, string>> {
  const runtime = await Deno.readTextFile(new URL("./runtime.ts", import.meta.url));
  const modules = new Map([["runtime.ts", `${banner("scripts/gen/runtime.ts")}\n\n${runtime}`]]);
  const files = [...Deno.readDirSync(directory)].map(({ name }) => name);
  for (const file of files.filter((name) => name.endsWith(".rl")).sort()) {
    try {
      const subjects = subjectsOf(await Deno.readTextFile(`${directory}/${file}`));
      if (!subjects) continue;
      const grammar = readGrammar(await runRagel(directory, file));
      modules.set(file.replace(/\.rl$/, ".ts"), emitModule(file, grammar, subjects));
    } catch (error) {
      throw error instanceof GeneratorError
        ? new GeneratorError(`${file}: ${error.message}`)
        : error;
    }
  }
  return modules;
}

/** Reads the `// scans:` line. A grammar without one only holds rules for others to include. */
function subjectsOf(source: string): Subject[] | undefined {
  return /^\/\/ scans:(.*)$/m.exec(source)?.[1].trim().split(/[\s,]+/).flatMap(
    (word): Subject[] => {
      if (word === "stream" || word === "range" || word === "text") return [word];
      if (word === "tables") return [];
      throw new GeneratorError(`"// scans:" takes stream, range, text or tables, not "${word}"`);
    },
  );
}
