/** Runs Ragel or Graphviz. */
import { GeneratorError } from "./error.ts";

const PACKAGES = { ragel: "ragel", dot: "graphviz" } as const;

/** Returns what the tool prints. */
export async function runTool(
  tool: keyof typeof PACKAGES,
  args: string[],
  { cwd, input = "" }: { cwd?: string; input?: string },
): Promise<string> {
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(tool, { args, cwd, stdin: "piped", stdout: "piped", stderr: "piped" })
      .spawn();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    const name = PACKAGES[tool];
    throw new GeneratorError(
      `${tool} is missing: apt-get install ${name}, or brew install ${name}`,
    );
  }
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { success, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  const complaints = decoder.decode(stderr).trim();
  // A warning from Ragel means that the automaton is not what the grammar's author thinks it is.
  if (!success || complaints) throw new GeneratorError(`${tool} says:\n${complaints}`);
  return decoder.decode(stdout);
}
