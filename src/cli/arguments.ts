/** Splits a subcommand's arguments into flags and operands. */
import { parseArgs } from "node:util";
import { escapeText, quote } from "../core/error.ts";
import type { Command, Flag, FlagValues } from "./command.ts";
import { Failure } from "./failure.ts";

const HELP: Flag = { help: "", short: "h" };

export function readArguments(
  name: string,
  command: Command,
  args: string[],
): { flags: FlagValues; operands: string[] } {
  const known = new Map<string, Flag>(Object.entries({ ...command.flags, help: HELP }));
  const options = Object.fromEntries(
    [...known].map((
      [flag, { value, short }],
    ) => [flag, { type: value ? "string" : "boolean", ...short && { short } } as const]),
  );
  // Strict parsing would word its errors differently on each runtime, and keep the last of a repeat.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Record<string, FlagValues[string]> = {};

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name: key, rawName, value, inlineValue } = token;
    const flag = known.get(key);
    const misuse = (problem: string): Failure =>
      new Failure(`${escapeText(rawName)} ${problem}; see weir ${name} --help`);

    if (!flag) {
      throw misuse(`is not a flag${rawName[1] === "-" ? "" : " (put -- before an operand)"}`);
    }
    if (!flag.value) {
      if (value !== undefined) throw misuse("takes no value");
      flags[key] = true;
    } else if (value === undefined || !inlineValue && /^-./.test(value)) {
      throw misuse(`needs a value, as in ${rawName}=${flag.value}`);
    } else if (flag.multiple) {
      flags[key] = [...flags[key] as string[] ?? [], value];
    } else if ((flags[key] ??= value) !== value) {
      throw misuse(`takes one value, but was given ${quote(`${flags[key]}`)} and ${quote(value)}`);
    }
  }
  return { flags, operands: positionals };
}
