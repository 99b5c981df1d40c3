/** `weir multipart`: lists the parts of a multipart body, or writes out one of them. */
import { concat } from "../core/bytes.ts";
import { escapeText, type ParseError, quote } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { Driver } from "../multipart/driver.ts";
import { Head } from "../multipart/head.ts";
import {
  BOUNDARY_RULE,
  DEFAULT_LIMITS,
  isBoundary,
  type MultipartOptions,
  readParserOptions,
  readReaderOptions,
  type Settings,
  SWITCHES,
} from "../multipart/options.ts";
import {
  type Command,
  Failure,
  type FlagValues,
  lenientFlags,
  limitFlags,
  limitsFrom,
  switchesFrom,
} from "./command.ts";
import { isGzip } from "./gzip.ts";
import { type Output, PREVIEW_BYTES, safeJson, tokenLine } from "./output.ts";
import { readInput } from "./reader.ts";
import { type Context, inOneLine } from "./report.ts";

/** A part that is being read. */
interface Row {
  /** From 1. */
  readonly part: number;
  readonly offset: number;
  readonly head: Head;
  length: number;
  /** The start of its data, as Latin-1. */
  preview: string;
}

interface Printer {
  data?(row: Row, bytes: Uint8Array): void;
  part?(row: Row): void;
  end?(parts: number): void;
}

/** Input that has shown no boundary by then is not taken for multipart. */
const MOST_TO_SNIFF = 64 * 1024;

/** A line with two dashes, and something after it. If it is indented, that must be a field. */
const FIRST_LINE = /^(?:[ \t\xef\xbb\xbf]+(?=--\S.*\r?\n[\w-]+:))?--(.+)\r?\n\s*\S/m;

/** With nothing after it, the line is the last boundary of a body without parts. */
const ONLY_LINE = /^[ \t\xef\xbb\xbf]*--(.+?)(--)?\s*$/m;

const GZIP = "This looks like a gzip file, not a multipart body. Unpack it first.";

/** Lines up with the last column of `tokenLine`. */
const UNDER_DETAILS = " ".repeat(23);

export const multipart: Command = {
  summary: "List the parts of a multipart body",
  operands: "[file]",
  flags: {
    "json": { help: "print JSON Lines, one for each part" },
    "part": { value: "N", help: "write only the data of part N, from 1 (escaped on a terminal)" },
    "boundary": { value: "TEXT", help: "the boundary (default: from the first line with --)" },
    "content-type": { value: "VALUE", help: "take the boundary from this Content-Type" },
    "trust-length": { help: "end a part at its Content-Length, if it has one" },
    ...lenientFlags(SWITCHES),
    ...limitFlags(DEFAULT_LIMITS),
  },
  run(flags, operands, output) {
    const options = {
      limits: limitsFrom(flags, DEFAULT_LIMITS),
      lenient: switchesFrom(flags, SWITCHES),
      trustLength: flags["trust-length"] === true,
    };
    const given = settingsFrom(flags, options);
    const printer = printerFrom(flags, output);
    return readInput(operands, output, async (input) => {
      const chunks = input[Symbol.asyncIterator]();
      if (given) return list(chunks, new Driver(given), printer);
      const [boundary, start] = await sniff(chunks);
      const parser = new Driver(readParserOptions({ boundary, ...options }));
      parser.feed(start);
      await list(chunks, parser, printer);
    }, { switches: SWITCHES, explain });
  },
};

function explain(_: ParseError, { bytes, start }: Context): string | undefined {
  return start === 0 && isGzip(bytes) ? GZIP : undefined;
}

/** `undefined` if no flag gives the boundary. */
function settingsFrom(
  flags: FlagValues,
  options: Omit<MultipartOptions, "boundary">,
): Settings | undefined {
  const { boundary, "content-type": contentType } = flags as Record<string, string | undefined>;
  if (contentType === undefined) {
    if (boundary === undefined) return undefined;
    if (isBoundary(boundary)) return readParserOptions({ boundary, ...options });
    throw new Failure(`--boundary takes ${BOUNDARY_RULE}, not ${quote(boundary)}`);
  }
  if (boundary !== undefined) throw new Failure("give --boundary or --content-type, not both");
  try {
    return readReaderOptions({ contentType, ...options });
  } catch (error) {
    throw new Failure(`--content-type: ${inOneLine(error as ParseError, SWITCHES)}`);
  }
}

/** The boundary on the first line that begins with two dashes, and all that was read to find it. */
async function sniff(chunks: AsyncIterator<Uint8Array>): Promise<[string, Uint8Array]> {
  let start = concat([]);
  for (let isAll = false; !isAll && start.length < MOST_TO_SNIFF;) {
    const { done, value } = await chunks.next();
    if (!(isAll = done === true)) start = concat([start, value]);
    if (isGzip(start)) throw new Failure(GZIP, 1);
    const text = decodeLatin1(start, 0, start.length);
    const line = FIRST_LINE.exec(text) ?? (isAll ? ONLY_LINE.exec(text) : null);
    // The head of an HTTP message passes for a preamble, but a coded body would be misread.
    if (/^(transfer|content)-encoding:/im.test(text.slice(0, line?.index))) {
      throw new Failure("this is a coded HTTP message: pipe it through weir http --decode", 1);
    }
    const boundary = line?.[1].trimEnd();
    if (boundary !== undefined && isBoundary(boundary)) return [boundary, start];
  }
  throw new Failure("found no line that is a boundary: give --boundary or --content-type", 1);
}

async function list(
  chunks: AsyncIterator<Uint8Array>,
  parser: Driver,
  printer: Printer,
): Promise<void> {
  let row!: Row, parts = 0;
  for (let hasEnded = false;;) {
    for (let token; (token = parser.next()) !== null;) {
      if (token === "part") {
        row = { part: ++parts, offset: parser.offset, head: new Head(), length: 0, preview: "" };
      } else if (token === "field") row.head.add(parser);
      else if (token === "part-end") printer.part?.(row);
      else if (token === "data") {
        const data = parser.data(), room = PREVIEW_BYTES - row.preview.length;
        row.preview += decodeLatin1(data, 0, Math.min(data.length, room));
        row.length += data.length;
        printer.data?.(row, data);
      }
    }
    if (hasEnded) return printer.end?.(parts);
    const { done, value } = await chunks.next();
    if ((hasEnded = done === true)) parser.end();
    else parser.feed(value);
  }
}

function printerFrom({ json, part }: FlagValues, output: Output): Printer {
  if (part === undefined) return { part: (row) => output.line((json ? jsonLine : textLines)(row)) };
  if (json) throw new Failure("give --json or --part, not both");
  if (!/^[1-9]\d*$/.test(part as string)) {
    throw new Failure(`--part takes a number from 1, not ${quote(part as string)}`);
  }
  const wanted = Number(part);
  return {
    data(row, bytes): void {
      if (row.part !== wanted) return;
      if (!output.isTerminal) return output.write(bytes);
      output.text(decodeLatin1(bytes, 0, bytes.length).split("\n").map(escapeText).join("\n"));
    },
    end(parts): void {
      if (parts < wanted) throw new Failure(`there is no part ${wanted}: the body has ${parts}`, 1);
    },
  };
}

function jsonLine({ part, offset, head: { names, contentType, fields }, length }: Row): string {
  return safeJson({ part, offset, ...names, contentType, fields: [...fields], length });
}

function textLines({ part, offset, head, length, preview }: Row): string {
  const names = Object.entries(head.names ?? {}).filter(([, text]) => text !== undefined)
    .map(([key, text]) => `${key}=${safeJson(text)} `);
  const title = tokenLine(offset, `part ${part}`, `${names.join("")}length=${length}`);
  const details = [...head.fields].map(([name, value]) => `${name}: ${escapeText(value)}`);
  if (length > 0) details.push(`"${escapeText(preview)}"${length > preview.length ? "..." : ""}`);
  return [title, ...details].join(`\n${UNDER_DETAILS}`);
}
