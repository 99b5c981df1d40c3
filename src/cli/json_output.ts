/** How `weir json` prints tokens and values: as written, but with no control character raw. */
import { WHITESPACE } from "../../gen/json.ts";
import { decodeLoosely } from "../core/utf8.ts";
import { reread } from "../json/build.ts";
import type { JsonToken } from "../json/driver.ts";
import type { JsonParser } from "../json/parser.ts";
import { type Output, safeJson, tokenLine } from "./output.ts";

/** JSON allows DEL and the C1 controls in strings, and some readers end a line at U+2028. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

function defuse(json: string): string {
  return json.replace(UNSAFE, (char) => safeJson(char).slice(1, -1));
}

export function printToken(token: JsonToken, parser: JsonParser, output: Output): void {
  const hasText = token === "key" || token === "string" || token === "number";
  output.line(tokenLine(parser.offset, token, hasText ? defuse(parser.raw()) : ""));
}

export function printValue(bytes: Uint8Array, output: Output): void {
  const compact = withoutWhitespace(bytes);
  output.line(defuse(decodeLoosely(compact, 0, compact.length)));
}

/** Keeps the tokens of a valid value, and the commas and colons between them. */
function withoutWhitespace(bytes: Uint8Array): Uint8Array {
  const driver = reread(bytes), { input } = driver;
  const compact = new Uint8Array(bytes.length);
  let at = 0, length = 0;
  while (driver.next() !== null) {
    const start = input.offset, end = start + input.to - input.from;
    for (; at < end; at++) {
      if (at >= start || WHITESPACE[bytes[at]] === 0) compact[length++] = bytes[at];
    }
  }
  return compact.subarray(0, length);
}
