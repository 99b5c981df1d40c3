/** The subcommands, by name. */
import type { Command } from "./command.ts";
import { http } from "./http.ts";

export const COMMANDS: Readonly<Record<string, Command>> = { http };
