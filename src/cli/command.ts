/** What a subcommand is, and the flags that several of them share. */
import { quote } from "../core/error.ts";
import type { SwitchTable } from "../core/switches.ts";
import { isMethod } from "../http/method.ts";
import { Failure } from "./failure.ts";
import type { Output } from "./output.ts";

export { Failure };

export interface Flag {
  readonly help: string;
  /** One letter that stands for the flag after a single dash. */
  readonly short?: string;
  /** What to call the flag's value in the help. A flag without one is a switch. */
  readonly value?: string;
  /** The values come as a list. Any other flag refuses a second value. */
  readonly multiple?: boolean;
}

export type FlagValues = Readonly<Record<string, boolean | string | string[] | undefined>>;

export interface Command {
  readonly summary: string;
  /** The operands as the help shows them, such as `[file]`. */
  readonly operands: string;
  readonly flags: Readonly<Record<string, Flag>>;
  run(flags: FlagValues, operands: readonly string[], output: Output): Promise<void>;
}

/**
 * Lets the library judge the value of a flag that sets `option`, and passes on its message whole.
 * Such messages begin with the option's name, so a flag of the same name needs only its dashes.
 */
export function checkFlag<T>(flag: string, option: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    throw new Failure(`--${flag === option ? "" : `${flag}: `}${(error as Error).message}`);
  }
}

/** The values of a flag that may be repeated, or given a list with commas. */
export function listFrom(flags: FlagValues, flag: string): string[] {
  return (flags[flag] as string[] | undefined ?? []).flatMap((list) => list.split(","));
}

/** A method in another case is another method, so `head` would quietly be read as GET is. */
export function checkMethod(method: string): string {
  if (!isMethod(method)) throw new Failure(`--method takes a method, not ${quote(method)}`);
  const usual = method.toUpperCase();
  if (method !== usual && ["HEAD", "CONNECT", "OPTIONS"].includes(usual)) {
    throw new Failure(`--method is case-sensitive: write ${usual}`);
  }
  return method;
}

/** The flag for a limit: `chunkLine` has `max-chunk-line`. */
export function limitFlag(limit: string): string {
  return `max-${limit.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function limitFlags(defaults: Readonly<Record<string, number>>): Record<string, Flag> {
  return Object.fromEntries(
    Object.entries(defaults).map(([limit, value]) => {
      const shown = value === Number.MAX_SAFE_INTEGER ? "none" : value;
      return [limitFlag(limit), { value: "N", help: `the ${limit} limit (default: ${shown})` }];
    }),
  );
}

export function limitsFrom(
  flags: FlagValues,
  defaults: Readonly<Record<string, number>>,
): Record<string, number> {
  const limits: Record<string, number> = {};
  for (const limit of Object.keys(defaults)) {
    const text = flags[limitFlag(limit)];
    if (typeof text !== "string") continue;
    if (!/^(\d+|none)$/.test(text)) {
      throw new Failure(`--${limitFlag(limit)} takes a whole number or none, not ${quote(text)}`);
    }
    limits[limit] = text === "none" ? Infinity : Number(text);
  }
  return limits;
}

/** What the flags need of a format's `SwitchTable`. */
export type Switches = Pick<SwitchTable<string>, "names" | "common">;

/** `--lenient` and `--allow`. */
export function lenientFlags({ names }: Switches): Record<string, Flag> {
  return {
    lenient: { help: "accept the common quirks" },
    allow: { value: "SWITCH", multiple: true, help: `accept one quirk: ${names.join(", ")}` },
  };
}

/** The switches that are on: those in `--allow`, and with `--lenient` the common ones too. */
export function switchesFrom(
  flags: FlagValues,
  { names, common }: Switches,
): Record<string, boolean> {
  const named = listFrom(flags, "allow");
  const unknown = named.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Failure(`--allow takes ${names.join(", ")}; not ${quote(unknown)}`);
  }
  return Object.fromEntries([...named, ...flags.lenient ? common : []].map((name) => [name, true]));
}
