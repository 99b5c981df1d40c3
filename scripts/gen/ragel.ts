/** Runs Ragel. */
import { GeneratorError } from "./error.ts";

/** Returns the XML of the minimised automaton for `file`, which lies in `directory`. */
export async function runRagel(directory: string, file: string): Promise<string> {
  let output: Deno.CommandOutput;
  try {
    output = await new Deno.Command("ragel", { args: ["-x", file], cwd: directory }).output();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new GeneratorError(
      "Ragel is not installed. Install version 6.10: apt-get install ragel, or brew install ragel.",
    );
  }
  const decoder = new TextDecoder();
  const complaints = decoder.decode(output.stderr).trim();
  // A warning means that the automaton is not what the grammar's author thinks it is.
  if (!output.success || complaints) throw new GeneratorError(`Ragel says:\n${complaints}`);
  return decoder.decode(output.stdout);
}
