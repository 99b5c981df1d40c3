/**
 * The `weir` command. Run it with `--help` to see what it does.
 *
 * @module
 */
import { parseArgs } from "node:util";
import { escapeText, quote } from "../core/error.ts";
import { type Command, Failure, type FlagValues } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { commandHelp, overview } from "./help.ts";
import { Output, OutputClosed } from "./output.ts";

async function main(args: readonly string[]): Promise<number> {
  const output = new Output();
  try {
    // What was read before a failure is printed before its message.
    await dispatch(args, output).finally(() => output.flush());
    return 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (!(error instanceof Failure)) throw error;
    console.error(`weir: ${error.message}`);
    return error.exitCode;
  }
}

async function dispatch([name, ...args]: readonly string[], output: Output): Promise<void> {
  if (name === "help" && Object.hasOwn(COMMANDS, args[0])) {
    return dispatch([args[0], "--help"], output);
  }
  if (name === "--help" || name === "-h" || name === "help") return output.line(await overview());
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const problem = name === undefined ? "give a command" : `there is no command ${quote(name)}`;
    throw new Failure(`${problem}\n\n${await overview()}`);
  }
  const command = await COMMANDS[name]();
  const { values, positionals } = readArguments(name, command, args);
  if (values.help) return output.line(commandHelp(name, command));
  await command.run(values, positionals, output);
}

function readArguments(
  name: string,
  { flags }: Command,
  args: string[],
): { values: FlagValues; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, multiple = false }]) => [
      flag,
      { type: value ? "string" as const : "boolean" as const, multiple },
    ]),
  );
  try {
    const help = { type: "boolean", short: "h" } as const;
    return parseArgs({ args, options: { ...options, help }, allowPositionals: true });
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s/);
    throw new Failure(`${escapeText(problem)}; see weir ${name} --help`);
  }
}

if (import.meta.main) Deno.exit(await main(Deno.args));
