/** Parses a whole document that is already in memory. */
import { asBytes } from "../core/bytes.ts";
import { ParseError } from "../core/error.ts";
import { PathSet } from "../core/path.ts";
import { PARSE_OPTIONS, type ParseJsonOptions, readSettings, type Settings } from "./options.ts";
import { readPruning } from "./query/pruning.ts";
import { valuesFor } from "./query/query.ts";
import { readQuery } from "./query/syntax.ts";
import { JsonReader } from "./text/reader.ts";
import { encodeJson } from "./text/text_chunks.ts";
import { Builder } from "./values/builder.ts";
import { SHORTEST_OVER_CAPS } from "./values/caps.ts";
import { Selection } from "./values/selection.ts";

let wholeDocument: PathSet | undefined;

/**
 * Returns what `JSON.parse` would, within limits and with errors that give a line and a column.
 * Bytes are UTF-8, or UTF-16 with a byte-order mark. Throws `ParseError`. `Value` is not checked.
 */
export function parseJson<Value = unknown>(
  input: Uint8Array | ArrayBuffer | string,
  options: ParseJsonOptions = {},
): Value {
  const settings = readSettings(options, PARSE_OPTIONS), pruning = readPruning(options);
  const bytes = typeof input === "string" ? encodeJson(input, settings.lenient) : asBytes(input);
  if (!bytes) throw new TypeError("parseJson takes a Uint8Array, an ArrayBuffer or a string");
  const isPlain = pruning === null && options.raw === undefined && options.numberAt === undefined;
  const value = isPlain ? buildAtOnce(bytes, settings) : undefined;
  if (value !== undefined) return value as Value;
  const paths = wholeDocument ??= new PathSet(readQuery, "$");
  const form = valuesFor<Value>(settings, options);
  return readDocument(bytes, new Selection(settings, { paths, where: null, pruning }, form));
}

/**
 * Validates and builds in one pass, where no limit of size can matter and no `number` would see a
 * part of a bad document. If that fails, the readers' route gives the value or words the error.
 */
function buildAtOnce(bytes: Uint8Array, settings: Settings): unknown {
  const longest = Math.min(settings.token, settings.value, SHORTEST_OVER_CAPS);
  if (bytes.length > longest || settings.number || settings.embedded) return;
  try {
    return new Builder(settings, settings.depth).document(bytes);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
}

function readDocument<Value>(bytes: Uint8Array, selection: Selection<Value>): Value {
  const reader = new JsonReader(selection);
  reader.feed(bytes);
  reader.end();
  const value = reader.next()!;
  // Only whitespace may follow.
  reader.next();
  return value;
}
