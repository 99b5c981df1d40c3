/** Parses a whole document that is already in memory. */
import { asBytes } from "../core/bytes.ts";
import { Paths } from "../core/path.ts";
import { PARSE_OPTIONS, type ParseJsonOptions, readFilter, readSettings } from "./options.ts";
import { JsonReader } from "./text/reader.ts";
import { encodeJson } from "./text/text_chunks.ts";
import { type Form, Values } from "./values/forms.ts";
import { Selection } from "./values/selection.ts";

const NO_VALUE: Form<never> = { wantsSteps: false, open() {}, next: () => undefined };

let wholeDocument: Paths | undefined;
let encoder: TextEncoder | undefined;

/**
 * Returns what `JSON.parse` would, within limits and with errors that give a line and a column.
 * Bytes are UTF-8, or UTF-16 with a byte-order mark. Throws `ParseError`. `Value` is not checked.
 */
export function parseJson<Value = unknown>(
  input: Uint8Array | ArrayBuffer | string,
  options: ParseJsonOptions = {},
): Value {
  const settings = readSettings(options, PARSE_OPTIONS), filter = readFilter(options);
  const select = <Item>(form: Form<Item>) =>
    new Selection(settings, wholeDocument ??= new Paths(), filter, form);
  const isPlain = !filter && !settings.number && !settings.bigint;
  if (typeof input === "string" && isPlain) {
    // The text is validated as bytes, but need not be decoded from them again.
    readDocument((encoder ??= new TextEncoder()).encode(input), select(NO_VALUE));
    return JSON.parse(input.startsWith("\ufeff") ? input.slice(1) : input);
  }
  const bytes = typeof input === "string" ? encodeJson(input) : asBytes(input);
  if (bytes) return readDocument(bytes, select(new Values<Value>(settings)));
  throw new TypeError("parseJson takes a Uint8Array, an ArrayBuffer or a string");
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
