/** `weir msgpack`: lists the tokens of MessagePack values, or prints the values at some paths. */
import { GrowableBuffer } from "../core/growable_buffer.ts";
import { ParseError } from "../core/error.ts";
import { Paths } from "../core/path.ts";
import { decodeUtf8 } from "../core/utf8.ts";
import { readTimestamp, TIMESTAMP_TYPE } from "../msgpack/extensions.ts";
import { MsgpackParser, type MsgpackToken } from "../msgpack/mod.ts";
import { DEFAULT_LIMITS, PARSE_OPTIONS, readSettings } from "../msgpack/options.ts";
import { Selector } from "../msgpack/selector.ts";
import { checkFlag, type Command, type FlagValues, limitFlags, limitsFrom } from "./command.ts";
import { Failure } from "./failure.ts";
import {
  exactNumber,
  hexOf,
  printJson,
  SLICE,
  textOf,
  timestampDetails,
} from "./msgpack_output.ts";
import { hex, type Output, PREVIEW_BYTES, safeJson, tokenLine } from "./output.ts";
import { readInput } from "./reader.ts";
import { badInput } from "./report.ts";

/** A token and what it holds. */
interface Row {
  readonly offset: number;
  readonly token: MsgpackToken;
  readonly value?: number | string;
  readonly type?: number;
  readonly length?: number;
  /** Follows a `text` that is only the start of its string. */
  readonly more?: string;
  readonly [detail: string]: unknown;
}

type Consumer = (chunks: AsyncIterable<Uint8Array>) => Promise<void>;

export const msgpack: Command = {
  summary: "List the tokens of MessagePack values, or print the values at a path",
  operands: "[file]",
  flags: {
    json: { help: "list the tokens as JSON Lines, with whole payloads" },
    path: {
      value: "PATH",
      multiple: true,
      help: "print the values at a JSONPath, such as '$.items[*]', as JSON Lines; may be repeated",
    },
    keys: { help: "print each value with its path" },
    required: { help: "fail if a path, up to its first wildcard, is not in the input" },
    ...limitFlags(DEFAULT_LIMITS),
  },
  run(flags, operands, output) {
    const consume = (flags.path === undefined ? tokenLister : valuePrinter)(flags, output);
    return readInput(operands, output, consume, { isBinary: true });
  },
};

function valuePrinter(flags: FlagValues, output: Output): Consumer {
  const limits = limitsFrom(flags, DEFAULT_LIMITS);
  const settings = readSettings({ limits, invalidUtf8: "bytes" }, PARSE_OPTIONS);
  const paths = checkFlag("path", "path", () => new Paths(flags.path, flags.required === true));
  const selector = new Selector(settings, paths, flags.keys === true);
  function drain(): void {
    for (let value; (value = selector.next()) !== undefined;) {
      printJson(flags.keys ? { path: selector.path(), value } : value, output);
    }
  }
  return async (chunks) => {
    for await (const chunk of chunks) {
      selector.feed(chunk);
      drain();
    }
    selector.end();
    try {
      drain();
    } catch (error) {
      // A missing path has no bytes to point at.
      throw error instanceof ParseError && error.code === "missing-path" ? badInput(error) : error;
    }
  };
}

function tokenLister(flags: FlagValues, output: Output): Consumer {
  const stray = ["keys", "required", "max-value"].find((flag) => flags[flag] !== undefined);
  if (stray) throw new Failure(`--${stray} goes with --path`);
  const parser = new MsgpackParser({ limits: limitsFrom(flags, DEFAULT_LIMITS) });
  return (chunks) => list(chunks, parser, flags.json === true, output);
}

/** A payload is held until it is whole, since only then is it known to be text. */
async function list(
  chunks: AsyncIterable<Uint8Array>,
  parser: MsgpackParser,
  asJson: boolean,
  output: Output,
): Promise<void> {
  const payload = new GrowableBuffer(), most = asJson ? Infinity : PREVIEW_BYTES;
  let header: Row;
  for await (const chunk of chunks) {
    parser.feed(chunk);
    for (let token; (token = parser.next()) !== null;) {
      if (token === "data") {
        const { bytes, dataStart, dataEnd } = parser;
        const count = Math.min(dataEnd - dataStart, most - payload.length);
        payload.append(bytes, dataStart, dataStart + count, header!.length);
      } else {
        header = { offset: parser.offset, token, ...headerDetails(token, parser) };
        payload.length = 0;
      }
      if (parser.remaining > 0) continue;
      const row = { ...header!, ...payloadDetails(header!, payload) };
      if (payload.length <= SLICE) output.line(asJson ? safeJson(row) : textLine(row));
      else printJson(row, output);
    }
  }
  parser.end();
  parser.next();
}

function headerDetails(token: MsgpackToken, parser: MsgpackParser): Partial<Row> {
  switch (token) {
    case "integer": {
      const value = parser.number();
      return { value: Number.isSafeInteger(value) ? value : String(parser.bigint()) };
    }
    case "float":
      return { value: exactNumber(parser.number()) };
    case "extension":
      return { type: parser.extensionType, length: parser.length };
    case "string":
    case "binary":
    case "array":
    case "map":
      return { length: parser.length };
    default:
      return {};
  }
}

function payloadDetails(
  { token, type, length }: Row,
  { bytes: buffer, length: held }: GrowableBuffer,
): Partial<Row> {
  if (token !== "string" && token !== "binary" && token !== "extension") return {};
  const bytes = buffer.subarray(0, held);
  if (held < length!) return preview(token, bytes);
  const text = token === "string" ? textOf(bytes) : undefined;
  if (text !== undefined) return { text };
  const time = type === TIMESTAMP_TYPE ? readTimestamp(bytes, 0, held) : undefined;
  return typeof time === "object" ? timestampDetails(time) : { hex: hexOf(bytes) };
}

function preview(token: MsgpackToken, bytes: Uint8Array): Partial<Row> {
  // It may stop inside a character.
  for (let cut = 0; token === "string" && cut <= 3; cut++) {
    const text = decodeUtf8(bytes, 0, bytes.length - cut);
    if (text !== undefined) return { text, more: "..." };
  }
  return { hex: `${hex(bytes)}...` };
}

function textLine({ offset, token, value, text, more = "", ...rest }: Row): string {
  const details = Object.entries(rest).map(([name, detail]) => `${name}=${detail}`);
  if (value !== undefined) details.push(String(value));
  if (text !== undefined) details.push(safeJson(text) + more);
  return tokenLine(offset, token, details.join(" "));
}
