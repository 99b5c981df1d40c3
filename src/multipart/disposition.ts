/** The name and filename in a part's Content-Disposition, however its sender has quoted them. */
import * as grammar from "../../gen/disposition.ts";
import { type Machine, marks } from "../../gen/runtime.ts";
import { encodeLatin1 } from "../core/latin1.ts";
import { decodeReplacing } from "../core/utf8.ts";
import { nextParameter, parameterValue } from "../headers/disposition.ts";
import { decodeExtended, type Extended, splitExtended } from "../headers/extended.ts";
import { walkAll, Walker } from "../headers/walker.ts";

export interface Names {
  name: string | undefined;
  filename: string | undefined;
}

/** A piece of a long filename, such as `filename*0=a` (RFC 2231 §3). */
type Section = [name: string, value: string];

/** No sender escapes anything else, and some leave the backslashes of a path alone. */
const ESCAPES = /\\["\\]/g;

/** The parameters that may come only once: a filter in front of us might go by the other one. */
const SINGLE = ["name", "filename", "filename*"];

/** Reads the value in `bytes[start, end)` if it is as browsers write it. */
export function scanNames(bytes: Uint8Array, start: number, end: number): Names | undefined {
  if (!grammar.isUsualDisposition(bytes, start, end)) return undefined;
  const nameEnd = marks[grammar.CONTROL_END], from = marks[grammar.VALUE_START];
  return {
    name: decodeReplacing(bytes, marks[grammar.CONTROL_START] + 1, nameEnd),
    filename: from > nameEnd ? decodeReplacing(bytes, from, marks[grammar.VALUE_END]) : undefined,
  };
}

/** Gives `undefined` if the value is malformed, or has a name or a filename twice. */
export function readNames(value: string): Names | undefined {
  if (value === "") return { name: undefined, filename: undefined };
  return readAs(grammar.formDisposition, value) ?? readAs(grammar.mimeDisposition, value) ??
    readAs(grammar.oldDisposition, value);
}

/** Reads all the parameters in one way of quoting. */
function readAs(machine: Machine, text: string): Names | undefined {
  const walker = new Walker(machine, text), values = new Map<string, string>();
  const sections: Section[] = [];
  for (let name; (name = nextParameter(walker)) !== undefined;) {
    const value = parameterValue(walker, ESCAPES);
    if (walkAll(grammar.sectionName, name).isMatch) sections.push([name, value]);
    else if (!values.has(name)) values.set(name, value);
    else if (SINGLE.includes(name)) return undefined;
  }
  if (!walker.isMatch) return undefined;
  const name = plainText(values.get("name")) ?? guessText(extendedFrom(values.get("name*")));
  return { name, filename: filenameFrom(values, sections) };
}

/** The best that is not empty. With none a file would pass for a text field, so a poor one will do. */
function filenameFrom(values: Map<string, string>, sections: Section[]): string | undefined {
  // RFC 7578 §4.2 forbids `filename*` in a form, but .NET sends it, and so does mail.
  const starred = values.get("filename*"), extended = starred && splitExtended(starred);
  const filename = extended && decodeExtended(extended) || plainText(values.get("filename")) ||
    guessText(extendedFrom(starred)) || guessText(joined(sections));
  if (filename) return filename;
  return values.has("filename") || starred !== undefined || sections.length > 0 ? "" : undefined;
}

function plainText(bytes: string | undefined): string | undefined {
  return bytes && decodeReplacing(encodeLatin1(bytes), 0, bytes.length);
}

/** Takes a value that lacks its charset and apostrophes too. */
function extendedFrom(value: string | undefined): Extended | undefined {
  return value === undefined ? undefined : splitExtended(value) ?? splitExtended(`''${value}`);
}

/** RFC 2231 §4.1: only a section whose name ends in "*" has escapes, and only the first a charset. */
function joined(sections: Section[]): Extended | undefined {
  if (sections.length === 0) return undefined;
  const numberOf = (name: string) => parseInt(name.slice("filename*".length));
  const pieces = sections.sort(([a], [b]) => numberOf(a) - numberOf(b)).map(([name, value], at) => {
    if (!name.endsWith("*")) return { charset: "", bytes: value };
    return extendedFrom(at === 0 ? value : `''${value}`)!;
  });
  const bytes = pieces.map((piece) => piece.bytes).join("");
  return { charset: pieces[0].charset, bytes, isWellEscaped: true };
}

/** Decodes by any charset that the runtime knows, and otherwise as UTF-8. */
function guessText(extended: Extended | undefined): string | undefined {
  if (extended === undefined) return undefined;
  const { charset, bytes } = extended;
  try {
    return decodeExtended(extended) ?? new TextDecoder(charset).decode(encodeLatin1(bytes));
  } catch {
    return plainText(bytes);
  }
}
