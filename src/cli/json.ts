/** `weir json`: lists the tokens of JSON, or prints the values at some paths as JSON Lines. */
import { ParseError } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { DEFAULT_LIMITS, type ReadJsonOptions, readSettings } from "../json/options.ts";
import { readerOf } from "../json/read.ts";
import { JsonReader } from "../json/text/reader.ts";
import { type Command, Failure, type FlagValues, limitFlags, limitsFrom } from "./command.ts";
import { EntryLines, type Printed, TokenLines, ValueLines } from "./json_output.ts";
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
    keys: { help: "print each value with its path" },
    required: { help: "fail if a path, up to its first wildcard, is not in the input" },
    sequence: { help: "accept any number of values, as in NDJSON" },
    lines: { help: "read JSON Lines: print the values of good lines, and report bad lines" },
    ...limitFlags(DEFAULT_LIMITS),
  },
  async run(flags, operands, output) {
    checkCombination(flags);
    let badLines = 0;
    const reader = readerFor(flags, (error) => {
      badLines++;
      output.warn(inOneLine(error, { names: [], common: [] }));
    });
    await readInput(operands, output, (chunks) => {
      return print(reader, flags.lines ? refusingIndented(chunks) : chunks, output);
    });
    if (badLines === 0) return;
    throw new Failure(`skipped ${badLines} bad line${badLines === 1 ? "" : "s"}`, 1);
  },
};

function checkCombination(flags: FlagValues): void {
  if (flags.lines && flags.sequence) throw new Failure("give --sequence or --lines, not both");
  if (flags.pick && flags.omit) throw new Failure("give --pick or --omit, not both");
  if (flags.path !== undefined) return;
  for (const flag of ["keys", "required", ...printsValues(flags) ? [] : ["max-value"]]) {
    if (flags[flag] !== undefined) throw new Failure(`--${flag} goes with --path`);
  }
}

function printsValues({ path, pick, omit, lines }: FlagValues): boolean {
  return Boolean(path ?? pick ?? omit ?? lines);
}

function readerFor(flags: FlagValues, onBadLine: (error: ParseError) => void): JsonReader<Printed> {
  const common = { sequence: flags.sequence === true, limits: limitsFrom(flags, DEFAULT_LIMITS) };
  if (!printsValues(flags)) {
    return new JsonReader(new TokenLines(readSettings(common, ["sequence", "limits"])));
  }
  const { path, pick, omit } = flags as Record<string, string[] | undefined>;
  const options: ReadJsonOptions = {
    ...common,
    path,
    pick,
    omit,
    required: flags.required === true,
    ...flags.lines ? { lines: true, onBadLine } : {},
  };
  try {
    return readerOf(() => flags.keys ? new EntryLines() : new ValueLines(), options);
  } catch (error) {
    // The message begins with the name of the option, which is that of its flag too.
    throw new Failure(`--${(error as Error).message}`);
  }
}

/** The first line ends by opening a container, and the second is indented or ends in a comma. */
const INDENTED = /^\s*(?:[^\n]*[[,:][ \t]*)?[[{][ \t\r]*\n(?:[ \t]|[^\n]*,\r?\n)/;

/** So much of the input's start is searched for that. */
const START_BYTES = 4096;

/** One document on many lines is nearly all bad lines, and to report each would help nobody. */
async function* refusingIndented(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let start = "";
  for await (const chunk of chunks) {
    const count = Math.min(chunk.length, START_BYTES - start.length);
    start += decodeLatin1(chunk, 0, count);
    // Without its byte-order mark and its NULs, the ASCII of any encoding looks the same.
    if (count > 0 && INDENTED.test(start.replace(/^[\x80-\xff]+/, "").replaceAll("\0", ""))) {
      throw new Failure(
        "this is not JSON Lines: a document goes on past the first line.\n" +
          "Drop --lines. For the elements of an array, use --path '$[*]'; " +
          "for several such documents, --sequence.",
        1,
      );
    }
    yield chunk;
  }
}

async function print(
  reader: JsonReader<Printed>,
  chunks: AsyncIterable<Uint8Array>,
  output: Output,
): Promise<void> {
  function drain(): void {
    for (let printed; (printed = reader.next()) !== undefined;) {
      for (const part of printed) {
        if (typeof part === "string") output.text(part);
        else output.write(part);
      }
    }
  }
  try {
    for await (const chunk of chunks) {
      reader.feed(chunk);
      drain();
    }
    reader.end();
    drain();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // A missing path has no place to show, and offsets in UTF-16 count the transcoded bytes.
    throw error.code === "missing-path" || reader.isUtf16 ? badInput(error) : error;
  }
}
