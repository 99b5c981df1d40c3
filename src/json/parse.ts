/** Parses a whole document that is already in memory. */
import { isBytes } from "../core/bytes.ts";
import { exactValue, selectedValue } from "./build.ts";
import { type ParseJsonOptions, readSettings } from "./options.ts";
import { Selector } from "./selector.ts";

const LONE_SURROGATE = /\p{Surrogate}/gu;
const encoder = new TextEncoder();

/**
 * Returns what `JSON.parse` would, within limits and with errors that give a line and a column.
 * Bytes are UTF-8, or UTF-16 with a byte-order mark. Throws `ParseError`.
 */
export function parseJson(input: Uint8Array | string, options: ParseJsonOptions = {}): unknown {
  const settings = readSettings(options, ["bigint", "limits"]);
  const isText = typeof input === "string";
  if (!isText && !isBytes(input)) throw new TypeError("parseJson takes a Uint8Array or a string");
  const selector = new Selector(settings, [], !isText);
  selector.feed(isText ? encoder.encode(input) : input);
  selector.end();
  const token = selector.next()!;
  const value = isText ? undefined : selectedValue(selector, token);
  // Only whitespace may follow.
  selector.next();
  return isText ? textValue(input, settings.bigint) : value;
}

/** From the text itself, since its lone surrogates did not survive being encoded. */
function textValue(text: string, bigint: boolean): unknown {
  if (!bigint) return JSON.parse(text.startsWith("\ufeff") ? text.slice(1) : text);
  const escaped = text.replace(LONE_SURROGATE, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  return exactValue(encoder.encode(escaped));
}
