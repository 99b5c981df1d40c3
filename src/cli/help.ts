/** The help texts, made from the commands' own descriptions. */
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";

const WIDTH = 80;

export async function overview(): Promise<string> {
  const rows = Object.entries(COMMANDS).map(async ([name, load]) => [name, (await load()).summary]);
  return [
    "Usage: weir <command> [flags]",
    "       weir --version",
    "",
    ...table(await Promise.all(rows)),
    "",
    "Without a file, a command reads standard input. `weir <command> --help` lists",
    "its flags. The exit status is 1 for bad input and 2 for any other failure.",
  ].join("\n");
}

export function commandHelp(name: string, { summary, operands, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value, short, help }]) => [
    `${short ? `-${short}, ` : ""}--${flag}${value ? ` ${value}` : ""}`,
    help,
  ]);
  const usage = `Usage: weir ${name} [flags] ${operands}`;
  return [usage, "", `${summary}.`, "", ...table([...rows, ["--help", "show this"]])].join("\n");
}

function table(rows: readonly string[][]): string[] {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, "g");
  return rows.flatMap(([term, meaning]) =>
    meaning.match(line)!.map((text, index) =>
      (index === 0 ? `  ${term}` : "").padEnd(indent) + text
    )
  );
}
