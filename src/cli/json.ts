/** `weir json`: lists the tokens or the paths of JSON, or prints some of its values as JSON Lines. */
import { ParseError } from "../core/error.ts";
import { SWITCHES } from "../json/lenience.ts";
import {
  DEFAULT_LIMITS,
  type JsonOptions,
  type ReadJsonOptions,
  readSettings,
} from "../json/options.ts";
import { watchArrays } from "../json/query/array_advice.ts";
import { readerOf } from "../json/read.ts";
import { JsonReader } from "../json/text/reader.ts";
import type { Form } from "../json/values/forms.ts";
import {
  type Command,
  Failure,
  type FlagValues,
  lenientFlags,
  limitFlags,
  limitsFrom,
  switchesFrom,
} from "./command.ts";
import { explainerFor, refusingIndented } from "./json_clues.ts";
import { defuseText } from "./json_lines.ts";
import { EntryLines, printUnquoted, ValueLines } from "./json_output.ts";
import { type OnToken, tokenPrinter, Tokens } from "./json_tokens.ts";
import { Outline } from "./outline.ts";
import type { Output } from "./output.ts";
import { inWholeLines } from "./whole_lines.ts";
import { readInput } from "./reader.ts";
import { badInput, flagsToTry, inOneLine } from "./report.ts";

export const json: Command = {
  summary: "List the tokens or paths of JSON, or print the values at a path",
  operands: "[file]",
  flags: {
    outline: { help: "list each path once, with its count and types" },
    path: {
      value: "PATH",
      multiple: true,
      help: "print the values at a JSONPath, such as '$.items[*]'; may be repeated",
    },
    where: {
      value: "FILTER",
      help: `print only the values that pass a JSONPath filter, such as '@.state == "paid"'`,
    },
    pick: {
      value: "PATH",
      multiple: true,
      help: "keep only this member of each value, such as '$.user.name'; may be repeated",
    },
    omit: {
      value: "PATH",
      multiple: true,
      help: "drop this member of each value; may be repeated",
    },
    "through-arrays": { help: "in --pick and --omit, apply a name to each element of an array" },
    keys: { help: "print each value with its path" },
    "raw-output": { short: "r", help: "print strings without quotes or escapes" },
    json: { help: "list the tokens or the outline as JSON Lines" },
    required: { help: "fail if a path, up to its first wildcard, is not in the input" },
    sequence: { help: "accept any number of values, as in NDJSON" },
    lines: { help: "read JSON Lines: print the values of good lines, and report bad lines" },
    embedded: { help: "read the first object or array in other text, such as a model's answer" },
    ...lenientFlags(SWITCHES),
    ...limitFlags(DEFAULT_LIMITS),
  },
  async run(flags, operands, output) {
    checkCombination(flags);
    let badLines = 0;
    function onBadLine(error: ParseError): void {
      badLines++;
      output.warn(inOneLine(error, SWITCHES));
    }
    const outline = flags.outline ? new Outline() : undefined;
    const reader = selectsValues(flags)
      ? valueReader(flags, formFor(flags, outline, output), output, onBadLine)
      : new JsonReader<never>(tokenReader(flags, outline, output));
    const consume = (chunks: AsyncIterable<Uint8Array>): Promise<void> =>
      read(reader, flags.lines ? inWholeLines(refusingIndented(chunks)) : chunks);
    const options = { unpacks: true, switches: SWITCHES, explain: explainerFor(flags) };
    // Even after a fault, since the outline of a file's first megabyte is worth having.
    await readInput(operands, output, consume, options)
      .finally(() => outline?.print(output, flags.json === true));
    if (outline && !selectsValues(flags) && !flags.sequence) noteDocuments(outline, output);
    if (badLines === 0) return;
    throw new Failure(`skipped ${badLines} bad line${badLines === 1 ? "" : "s"}`, 1);
  },
};

function noteDocuments({ documents }: Outline, output: Output): void {
  if (documents === 0) output.warn("the input is empty");
  if (documents <= 1) return;
  output.warn(`the input has ${documents} documents: read it with --lines or --sequence`);
}

/** No two flags of a row go together. */
const RIVALS = [
  ["sequence", "lines", "embedded"],
  ["pick", "omit"],
  ["outline", "keys", "raw-output"],
  ["json", "raw-output"],
];

function checkCombination(flags: FlagValues): void {
  for (const row of RIVALS) {
    const [first, second] = row.filter((flag) => flags[flag]);
    if (second) throw new Failure(`give --${first} or --${second}, not both`);
  }
  if (flags["through-arrays"] && !flags.pick && !flags.omit) {
    throw new Failure("--through-arrays goes with --pick or --omit");
  }
  if (flags.path !== undefined) return;
  for (const flag of ["keys", "required", ...selectsValues(flags) ? [] : ["max-value"]]) {
    if (flags[flag] !== undefined) throw new Failure(`--${flag} goes with --path`);
  }
}

function selectsValues(flags: FlagValues): boolean {
  return ["path", "where", "pick", "omit", "lines", "raw-output"].some((flag) => flag in flags);
}

function commonOptions(flags: FlagValues): JsonOptions {
  return {
    sequence: flags.sequence === true,
    embedded: flags.embedded === true,
    lenient: switchesFrom(flags, SWITCHES),
    limits: limitsFrom(flags, DEFAULT_LIMITS),
  };
}

function tokensOf(options: JsonOptions, onToken: OnToken): Tokens {
  return new Tokens(readSettings(options, ["sequence", "embedded", "lenient", "limits"]), onToken);
}

function tokenReader(flags: FlagValues, outline: Outline | undefined, output: Output): Tokens {
  const options = commonOptions(flags);
  if (!outline) return tokensOf(options, tokenPrinter(output, flags.json === true));
  // A stranger to the file does not know yet whether it has one document or many.
  return tokensOf({ ...options, sequence: !options.embedded }, outline.add);
}

function formFor(flags: FlagValues, outline: Outline | undefined, output: Output): Form<never> {
  if (flags.keys) return new EntryLines(output);
  if (flags["raw-output"]) return new ValueLines((lines) => printUnquoted(lines, output));
  if (!outline) return new ValueLines((lines) => output.write(lines));
  const limits = { depth: Infinity, token: Infinity };
  const tokens = tokensOf({ sequence: true, limits }, outline.add);
  return new ValueLines((lines) => {
    tokens.feed(lines);
    tokens.next();
  });
}

function valueReader(
  flags: FlagValues,
  form: Form<never>,
  output: Output,
  onBadLine: (error: ParseError) => void,
): JsonReader<never> {
  const { path, pick, omit } = flags as Record<string, string[] | undefined>;
  const options: ReadJsonOptions = {
    ...commonOptions(flags),
    path,
    where: flags.where as string | undefined,
    pick,
    omit,
    throughArrays: flags["through-arrays"] === true,
    required: flags.required === true,
    ...flags.lines ? { lines: true, onBadLine } : {},
  };
  const watcher = watchArrays((given, advised) => {
    const flag = pick ? "--pick" : "--omit";
    output.warn(defuseText(
      `a name in ${flag} '${given}' met an array, which is printed whole. ` +
        `Try ${flag} '${advised}', or --through-arrays.`,
    ));
  });
  try {
    return readerOf(() => form, options, watcher);
  } catch (error) {
    // The message begins with the name of the option, which is that of its flag too.
    throw new Failure(`--${(error as Error).message}`);
  }
}

/** The reader's forms print as they go, so one `next()` uses up a chunk. */
async function read(reader: JsonReader<never>, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  try {
    for await (const chunk of chunks) {
      reader.feed(chunk);
      reader.next();
    }
    reader.end();
    reader.next();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // A missing path has no place to show, and offsets in UTF-16 count the transcoded bytes.
    if (error.code !== "missing-path" && !reader.isUtf16) throw error;
    throw badInput(error, undefined, flagsToTry(error, SWITCHES));
  }
}
