/** `weir msgpack`: lists the tokens of MessagePack values, each payload on the line of its header. */
import { concat } from "../core/bytes.ts";
import { decodeUtf8 } from "../core/utf8.ts";
import { readTimestamp, TIMESTAMP_TYPE } from "../msgpack/extensions.ts";
import { MsgpackParser, type MsgpackToken } from "../msgpack/mod.ts";
import { DEFAULT_LIMITS } from "../msgpack/options.ts";
import { type Command, limitFlags, limitsFrom } from "./command.ts";
import { hex, PREVIEW_BYTES, safeJson, tokenLine } from "./output.ts";
import { readInput } from "./reader.ts";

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

/** No value is built, so the `value` limit has no flag. */
const LIMITS = { depth: DEFAULT_LIMITS.depth, token: DEFAULT_LIMITS.token };

export const msgpack: Command = {
  summary: "List the tokens of MessagePack values",
  operands: "[file]",
  flags: {
    json: { help: "print JSON Lines, with whole payloads" },
    ...limitFlags(LIMITS),
  },
  run(flags, operands, output) {
    const parser = new MsgpackParser({ limits: limitsFrom(flags, LIMITS) });
    const print = (row: Row): void => output.line(flags.json ? safeJson(row) : textLine(row));
    const most = flags.json ? Infinity : PREVIEW_BYTES;
    return readInput(operands, output, (chunks) => list(chunks, parser, most, print), {
      isBinary: true,
    });
  },
};

/** Keeps at `most` so many bytes of each payload. */
async function list(
  chunks: AsyncIterable<Uint8Array>,
  parser: MsgpackParser,
  most: number,
  print: (row: Row) => void,
): Promise<void> {
  let row: Row, pieces: Uint8Array[] = [], room = 0;
  for await (const chunk of chunks) {
    parser.feed(chunk);
    for (let token; (token = parser.next()) !== null;) {
      if (token !== "data") {
        row = { offset: parser.offset, token, ...headerDetails(token, parser) };
        pieces = [];
        room = most;
      } else if (room > 0) {
        pieces.push(parser.data().slice(0, room));
        room -= pieces.at(-1)!.length;
      }
      if (parser.remaining === 0) print({ ...row!, ...payloadDetails(row!, pieces) });
    }
  }
  parser.end();
  parser.next();
}

/** A number that JSON cannot hold exactly is given as text. */
function headerDetails(token: MsgpackToken, parser: MsgpackParser): Partial<Row> {
  switch (token) {
    case "integer": {
      const value = parser.number();
      return { value: Number.isSafeInteger(value) ? value : String(parser.bigint()) };
    }
    case "float": {
      const value = parser.number();
      if (Object.is(value, -0)) return { value: "-0" };
      return { value: Number.isFinite(value) ? value : String(value) };
    }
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

function payloadDetails({ token, type, length }: Row, pieces: Uint8Array[]): Partial<Row> {
  if (token !== "string" && token !== "binary" && token !== "extension") return {};
  const bytes = concat(pieces);
  const more = bytes.length < length! ? "..." : "";
  if (token === "string") {
    // A preview may stop inside a character.
    for (let cut = 0; cut <= (more ? 3 : 0); cut++) {
      const text = decodeUtf8(bytes, 0, bytes.length - cut);
      if (text !== undefined) return { text, more: more || undefined };
    }
  }
  const time = type === TIMESTAMP_TYPE ? readTimestamp(bytes, 0, length!) : undefined;
  if (typeof time !== "object") return { hex: hex(bytes) + more };
  const { seconds, nanoseconds } = time;
  return { seconds: typeof seconds === "bigint" ? String(seconds) : seconds, nanoseconds };
}

function textLine({ offset, token, value, text, more = "", ...rest }: Row): string {
  const details = Object.entries(rest).map(([name, detail]) => `${name}=${detail}`);
  if (value !== undefined) details.push(String(value));
  if (text !== undefined) details.push(safeJson(text) + more);
  return tokenLine(offset, token, details.join(" "));
}
