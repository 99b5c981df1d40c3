/** Parameters whose names end in "*", which can hold any text (RFC 8187). */
import * as grammar from "../../gen/extended.ts";
import { NAME_END, VALUE_START } from "../../gen/header_values.ts";
import { quote } from "../core/error.ts";
import { valueOf } from "./members.ts";
import { asUtf8, escapeUtf8, unescapeBytes } from "./percent.ts";
import { walkAll, type Walker } from "./walker.ts";

/** An extended value, taken apart. */
export interface Extended {
  /** In lower case. */
  readonly charset: string;
  /** One character for each byte. */
  readonly bytes: string;
  /** If a "%" begins no escape, none is undone. */
  readonly isWellEscaped: boolean;
}

export function isExtended(name: string): boolean {
  return name.endsWith("*");
}

/** Adds the latest pair of a Link, decoded if it is extended. One that cannot be is left out. */
export function addDecoded(
  parameters: Map<string, string>,
  name: string,
  walker: Walker,
): void {
  const text = valueOf(walker), start = walker.marks[text ? VALUE_START : NAME_END];
  const value = isExtended(name) ? readExtended(text, start, walker) : text;
  if (value !== undefined) parameters.set(name, value);
}

/** Decodes the value that lies at `start` in `field`, and tells `field` of any fault. */
export function readExtended(text: string, start: number, field: Walker): string | undefined {
  const strict = walkAll(grammar.extValue, text);
  if (!strict.isMatch) {
    const { offset, detail } = strict.mismatch();
    field.refuse(start + offset, detail);
  }
  const extended = strict.isMatch ? partsOf(strict) : splitExtended(text);
  const value = extended && decodeExtended(extended);
  if (value !== undefined || extended?.charset !== "utf-8") return value;
  return field.refuse(start, `${quote(text)} is not UTF-8`);
}

/** Reads leniently. Gives `undefined` if the two apostrophes are missing. */
export function splitExtended(text: string): Extended | undefined {
  const walker = walkAll(grammar.looseExtValue, text);
  return walker.isMatch ? partsOf(walker) : undefined;
}

/** RFC 5987 required ISO-8859-1 too. For any other charset, the plain parameter has to do. */
export function decodeExtended({ charset, bytes, isWellEscaped }: Extended): string | undefined {
  if (!isWellEscaped) return undefined;
  if (charset === "iso-8859-1") return bytes;
  return charset === "utf-8" || charset === "utf8" || charset === "" ? asUtf8(bytes) : undefined;
}

function partsOf(walker: Walker): Extended {
  const charset = walker.text.slice(0, walker.marks[grammar.CHARSET_END]).toLowerCase();
  const text = walker.text.slice(walker.marks[grammar.TEXT_START]);
  const isWellEscaped = walker.firedSince(grammar.WELL_ESCAPED, walker.text.length);
  return { charset, bytes: isWellEscaped ? unescapeBytes(text) : text, isWellEscaped };
}

export function extendedParameter(name: string, value: string): string {
  return `; ${name}=UTF-8''${escapeUtf8(value, grammar.ATTR_CHAR_BYTES)}`;
}
