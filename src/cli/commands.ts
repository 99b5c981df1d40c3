/** The subcommands, by name. Each is loaded only when it is needed. */
import type { Command } from "./command.ts";

export const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  http: async () => (await import("./http.ts")).http,
};
