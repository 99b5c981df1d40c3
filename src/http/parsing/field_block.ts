/** Reads a block of fields that has no start line, as the driver reads trailers. */
import { wholeBytes } from "../../core/bytes.ts";
import { parseError } from "../../core/error.ts";
import { Fields } from "../fields.ts";
import { beginTrailers } from "./body.ts";
import { Driver } from "./driver.ts";
import { type HttpOptions, readSettings } from "./options.ts";
import { nameText, valueText } from "./token_text.ts";

const CR = 0x0d, LF = 0x0a;

/**
 * Parses a bare block of fields, as in a WARC record. Each line has its line end, and one blank line
 * may follow. The syntax, `limits` and `lenient` are those of a response's fields, but no field has
 * a meaning. Throws `ParseError`.
 */
export function parseFields(input: Uint8Array | ArrayBuffer, options?: HttpOptions): Fields {
  const bytes = wholeBytes("The input", input), fields = new Fields();
  const driver = new Driver(readSettings("response", options));
  beginTrailers(driver);
  driver.input.feed(bytes);
  // The input may lack the blank line. If it has one, this is never reached.
  if (bytes.length === 0 || bytes.at(-1) === LF) driver.input.feed(Uint8Array.of(CR, LF));
  driver.input.close();
  while (driver.next() === "trailer") fields.raw.push(nameText(driver), valueText(driver));
  const { offset } = driver.input;
  if (offset >= bytes.length) return fields;
  const details = { code: "extra-input", offset, status: 502 };
  throw parseError("Extra input", "more bytes follow the blank line after the fields", details);
}
