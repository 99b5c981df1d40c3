/** Parses a whole document that is already in memory. */
import { asBytes } from "../core/bytes.ts";
import { type PathNode, Paths } from "../core/path.ts";
import { exactValue } from "./values/build.ts";
import { VALUES } from "./values/forms.ts";
import { type ParseJsonOptions, readSettings, type Settings } from "./options.ts";
import { JsonReader } from "./text/reader.ts";
import { type Form, Selector } from "./values/selector.ts";
import { encodeJson } from "./text/text_chunks.ts";

const NO_VALUE: Form<null> = { hasPath: false, fromSelected: () => null };

let root: PathNode | undefined;
let encoder: TextEncoder | undefined;

/**
 * Returns what `JSON.parse` would, within limits and with errors that give a line and a column.
 * Bytes are UTF-8, or UTF-16 with a byte-order mark. Throws `ParseError`.
 */
export function parseJson(
  input: Uint8Array | ArrayBuffer | string,
  options: ParseJsonOptions = {},
): unknown {
  const settings = readSettings(options, ["bigint", "limits"]);
  if (typeof input === "string") return parseText(input, settings);
  const bytes = asBytes(input);
  if (bytes) return readDocument(bytes, settings, VALUES);
  throw new TypeError("parseJson takes a Uint8Array, an ArrayBuffer or a string");
}

/** The value is built from the text itself, since lone surrogates do not survive plain encoding. */
function parseText(text: string, settings: Settings): unknown {
  readDocument((encoder ??= new TextEncoder()).encode(text), settings, NO_VALUE);
  if (settings.bigint) return exactValue(encodeJson(text));
  return JSON.parse(text.startsWith("\ufeff") ? text.slice(1) : text);
}

function readDocument(bytes: Uint8Array, settings: Settings, form: Form<unknown>): unknown {
  const reader = new JsonReader(new Selector(settings, root ??= new Paths().root, form));
  reader.feed(bytes);
  reader.end();
  const value = reader.next();
  // Only whitespace may follow.
  reader.next();
  return value;
}
