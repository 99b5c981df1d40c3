/** `weir json`: lists the tokens of JSON, or prints the values at some paths as JSON Lines. */
import { ParseError } from "../core/error.ts";
import { DEFAULT_LIMITS, type ReadJsonOptions, readSettings } from "../json/options.ts";
import { readerOf } from "../json/read.ts";
import { JsonReader } from "../json/text/reader.ts";
import {
  checkFlag,
  type Command,
  Failure,
  type FlagValues,
  limitFlags,
  limitsFrom,
} from "./command.ts";
import { ENTRY_LINES, TokenLines, VALUE_LINES } from "./json_output.ts";
import type { Output } from "./output.ts";
import { readInput } from "./reader.ts";
import { badInput, inOneLine } from "./report.ts";

export const json: Command = {
  summary: "List the tokens of JSON, or print the values at a path",
  operands: "[file]",
  flags: {
    path: {
      value: "PATH",
      multiple: true,
      help: "print the values at a JSONPath, such as '$.items[*]'; may be repeated",
    },
    keys: { help: "print each value with its path" },
    required: { help: "fail if a path, up to its first wildcard, is not in the input" },
    sequence: { help: "accept any number of values, as in NDJSON" },
    lines: { help: "read JSON Lines: print the values of good lines, and report bad lines" },
    ...limitFlags(DEFAULT_LIMITS),
  },
  async run(flags, operands, output) {
    checkCombination(flags);
    const badLines = new BadLines(output);
    const reader = readerFor(flags, (error) => badLines.add(error));
    await readInput(operands, output, (chunks) => print(reader, chunks, output, badLines));
    badLines.conclude();
  },
};

function checkCombination({ path, lines, sequence, ...flags }: FlagValues): void {
  if (lines && sequence) throw new Failure("give --sequence or --lines, not both");
  if (path !== undefined) return;
  for (const flag of lines ? ["keys", "required"] : ["keys", "required", "max-value"]) {
    if (flags[flag] !== undefined) throw new Failure(`--${flag} goes with --path`);
  }
}

function readerFor(flags: FlagValues, onBadLine: (error: ParseError) => void): JsonReader<string> {
  const common = { sequence: flags.sequence === true, limits: limitsFrom(flags, DEFAULT_LIMITS) };
  if (flags.path === undefined && !flags.lines) {
    return new JsonReader(new TokenLines(readSettings(common, ["sequence", "limits"])));
  }
  const options: ReadJsonOptions = {
    ...common,
    path: flags.path as string[] | undefined,
    required: flags.required === true,
    ...flags.lines ? { lines: true, onBadLine } : {},
  };
  return checkFlag("path", "path", () => readerOf(flags.keys ? ENTRY_LINES : VALUE_LINES, options));
}

async function print(
  reader: JsonReader<string>,
  chunks: AsyncIterable<Uint8Array>,
  output: Output,
  badLines: BadLines,
): Promise<void> {
  async function drain(): Promise<void> {
    try {
      for (let line; (line = reader.next()) !== undefined;) output.line(line);
    } finally {
      await badLines.report();
    }
  }
  try {
    for await (const chunk of chunks) {
      reader.feed(chunk);
      await drain();
    }
    reader.end();
    await drain();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // A missing path has no place to show, and offsets in UTF-16 count the transcoded bytes.
    throw error.code === "missing-path" || reader.isUtf16 ? badInput(error) : error;
  }
}

/** Reports bad lines on standard error, each chunk's after its values. */
class BadLines {
  readonly #output: Output;
  #messages: string[] = [];
  #count = 0;

  constructor(output: Output) {
    this.#output = output;
  }

  add(error: ParseError): void {
    this.#count++;
    this.#messages.push(`weir: ${inOneLine(error)}`);
  }

  async report(): Promise<void> {
    if (this.#messages.length === 0) return;
    await this.#output.flush();
    this.#output.beforeWrite?.();
    console.error("%s", this.#messages.splice(0).join("\n"));
  }

  conclude(): void {
    const count = this.#count;
    if (count > 0) throw new Failure(`skipped ${count} bad line${count === 1 ? "" : "s"}`, 1);
  }
}
