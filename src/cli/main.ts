/**
 * The `weir` command. Run it with `--help` to see what it does.
 *
 * @module
 */
import { existsSync, realpathSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { quote } from "../core/error.ts";
import { readArguments } from "./arguments.ts";
import { COMMANDS } from "./commands.ts";
import { Failure, OutputClosed } from "./failure.ts";
import { commandHelp, overview } from "./help.ts";
import { Output } from "./output.ts";

async function main(args: readonly string[]): Promise<number> {
  const output = new Output();
  try {
    // What was read before a failure is printed before its message.
    await dispatch(args, output).finally(() => output.flush());
    return 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (!(error instanceof Failure)) throw error;
    output.warn(error.message);
    return error.exitCode;
  }
}

async function dispatch([name, ...args]: readonly string[], output: Output): Promise<void> {
  if (name === "help" && Object.hasOwn(COMMANDS, args[0])) {
    return dispatch([args[0], "--help"], output);
  }
  if (name === "--help" || name === "-h" || name === "help") return output.line(await overview());
  if (name === "--version" || name === "-V") {
    return output.line(`weir ${(await import("./version.ts")).VERSION}`);
  }
  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const problem = name === undefined ? "give a command" : `there is no command ${quote(name)}`;
    throw new Failure(`${problem}\n\n${await overview()}`);
  }
  const command = await COMMANDS[name]();
  const { flags, operands } = readArguments(name, command, args);
  if (flags.help) return output.line(commandHelp(name, command));
  await command.run(flags, operands, output);
}

/** Node 20 has no `import.meta.main`. npm starts the command through a link. */
function isNodeMain(): boolean {
  const [, script = ""] = process.argv;
  return existsSync(script) &&
    realpathSync(script) === realpathSync(fileURLToPath(import.meta.url));
}

// Not awaited: once the command is linked, the subcommands that it loads import this module.
if (import.meta.main ?? isNodeMain()) {
  main(process.argv.slice(2)).then((code) => process.exit(code));
}
