/** Runs a kernel's description, and gives the WebAssembly text that it stands for. */
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Grammar } from "../automaton.ts";
import { GeneratorError } from "../error.ts";
import { indent } from "../frame.ts";
import type { Memory } from "./memory.ts";
import type { Func, Module } from "./statements.ts";
import { Tables } from "./tables.ts";

interface Description {
  readonly memory?: Memory;
  readonly calls?: readonly Func[];
}

export interface KernelText {
  readonly text: string;
  readonly constants: ReadonlyMap<string, number>;
}

const GENERATOR = new URL("../", import.meta.url).href;

export async function describeKernel(
  path: string,
  grammars: ReadonlyMap<string, Grammar>,
): Promise<KernelText> {
  // The line to blame may lie under many frames of the generator's own.
  Error.stackTraceLimit = Infinity;
  try {
    const { memory, calls }: Description = await import(pathToFileURL(path).href);
    if (!memory || !calls) throw new GeneratorError("a kernel must export memory and calls");
    const module: Module = {
      grammars,
      tables: new Tables(),
      functions: new Map(),
      locals: new Set(),
    };
    for (const call of calls) call.textIn(module);
    const parts = [
      `(memory (export "memory") ${memory.pages} ${memory.pages})`,
      ...calls.map(({ name }) => `(export "${name}" (func $${name}))`),
      ...[...module.functions.values()].flatMap((each) => each.textIn(module)),
      module.tables.segment(),
    ];
    const text = ["(module", ...indent(parts), ")\n"].join("\n").replace(/\n *(?=\))/g, "");
    return { text, constants: memory.constants };
  } catch (error) {
    if (error instanceof GeneratorError) error.message += placeOf(error);
    throw error;
  }
}

/** The innermost line of the description that was running when `error` was made. */
function placeOf({ stack }: Error): string {
  const frames = [...stack!.matchAll(/(file:\S+):(\d+):\d+/g)];
  const blamed = frames.find(([, url]) => !url.startsWith(GENERATOR) && url.includes("/kernels/"));
  return blamed ? ` (${relative(".", fileURLToPath(blamed[1]))}:${blamed[2]})` : "";
}
