/** Compiles a directory of grammars to modules and diagrams, in memory. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Grammar } from "./automaton.ts";
import { emitDiagram } from "./emit_diagram.ts";
import { banner, emitModule, provenance } from "./emit_module.ts";
import { GeneratorError } from "./error.ts";
import type { Subject } from "./frame.ts";
import { assembleKernel } from "./kernel/assemble.ts";
import { describeKernel } from "./kernel/describe.ts";
import { readGrammar } from "./read_grammar.ts";
import { runTool } from "./tool.ts";

export interface Generated {
  /** The text of each module, by its file name. */
  readonly modules: Map<string, string>;
  /** The Graphviz source of each diagram, by its file name. */
  readonly diagrams: Map<string, string>;
}

/** Each begins a statement that is in no comment. */
const INCLUDE = /^(?!\/\/)[^#\n]*?\binclude\s+(?:\w+\s+)?"(?:\.\/)?([^"]+)"/gm;
const MACHINE = /^(?!\/\/)[^#"'\n]*?(\w+)\s*:=/m;

export async function generate(directory: string): Promise<Generated> {
  const runtime = await Deno.readTextFile(new URL("./runtime.ts", import.meta.url));
  const modules = new Map([["runtime.ts", `${banner("scripts/gen/runtime.ts")}\n\n${runtime}`]]);
  const diagrams = new Map<string, string>();
  const grammars = new Map<string, Grammar>();

  const included = includedFiles(directory);

  await forEachSource(directory, ".rl", async (file, stem, source) => {
    const scans = directive(source, "scans");
    // A grammar that scans nothing only holds rules for others to include.
    if (!scans) return included.has(file) ? undefined : refuseMachines(source);
    if (modules.has(`${stem}.ts`) || stem.endsWith("_kernel")) {
      throw new GeneratorError(`gen/${stem}.ts is reserved for the generator; rename the file`);
    }
    const grammar = readGrammar(await runTool("ragel", ["-x", file], { cwd: directory }));
    grammars.set(stem, grammar);
    modules.set(`${stem}.ts`, emitModule(file, grammar, subjectsByMachine(source, grammar, scans)));
    for (const name of directive(source, "draws") ?? []) {
      diagrams.set(`${stem}_${name}.svg`, emitDiagram(grammar, name));
    }
  });
  await forEachSource(`${directory}/kernels`, ".ts", async (file, stem) => {
    const kernel = await describeKernel(`${directory}/kernels/${file}`, grammars);
    const origin = `grammar/kernels/${file}`;
    modules.set(`${stem}_kernel.wat`, `;; ${provenance(origin)}\n${kernel.text}`);
    modules.set(`${stem}_kernel.ts`, `${banner(origin)}\n\n${await assembleKernel(kernel)}`);
  });
  return { modules, diagrams };
}

/** Goes by name, and says in an error which file it is about. */
async function forEachSource(
  directory: string,
  ending: string,
  compile: (file: string, stem: string, source: string) => Promise<void>,
): Promise<void> {
  const files = existsSync(directory) ? readdirSync(directory) : [];
  for (const file of files.filter((name) => name.endsWith(ending)).sort()) {
    const source = await Deno.readTextFile(`${directory}/${file}`);
    await compile(file, file.slice(0, -ending.length), source).catch((error) => {
      if (error instanceof GeneratorError) error.message = `${file}: ${error.message}`;
      throw error;
    });
  }
}

/** The grammars that are compiled, and all that they include. */
function includedFiles(directory: string): Set<string> {
  const sources = new Map(
    readdirSync(directory).filter((file) => file.endsWith(".rl"))
      .map((file) => [file, readFileSync(`${directory}/${file}`, "utf8")]),
  );
  const files = new Set(
    [...sources.keys()].filter((file) => directive(sources.get(file)!, "scans")),
  );
  // A Set's iterator also visits what is added meanwhile.
  for (const file of files) {
    for (const [, other] of (sources.get(file) ?? "").matchAll(INCLUDE)) files.add(other);
  }
  return files;
}

/** For a grammar that nothing compiles. */
function refuseMachines(source: string): void {
  const name = MACHINE.exec(source)?.[1];
  if (name === undefined) return;
  throw new GeneratorError(
    `the machine "${name}" would give no code: add a "// scans:" line, or include this file in a grammar that has one`,
  );
}

/** The words of a line such as `// scans: range text`. */
function directive(source: string, name: string): string[] | undefined {
  return new RegExp(`^// ${name}:(.*)$`, "m").exec(source)?.slice(1).flatMap(wordsOf);
}

function wordsOf(text: string): string[] {
  return text.trim().split(/[\s,]+/);
}

/** A line such as `// scans host port: text` makes exceptions to what the grammar `scans`. */
function subjectsByMachine(
  source: string,
  { machines }: Grammar,
  scans: string[],
): Map<string, Subject[]> {
  const subjects = new Map(machines.map(({ name }) => [name, scans.flatMap(asSubjects)]));
  for (const [, names, words] of source.matchAll(/^\/\/ scans ([\w ]+):(.*)$/gm)) {
    for (const name of wordsOf(names)) {
      if (!subjects.has(name)) throw new GeneratorError(`"// scans" names no machine "${name}"`);
      subjects.set(name, wordsOf(words).flatMap(asSubjects));
    }
  }
  return subjects;
}

function asSubjects(word: string): Subject[] {
  if (word === "stream" || word === "range" || word === "text") return [word];
  if (word === "tables") return [];
  throw new GeneratorError(
    `"// scans:" takes stream, range, text or tables, not "${word}"`,
  );
}
