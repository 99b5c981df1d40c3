/** What the formatters share. Each text is held against the grammar before it is written. */
import { quotable, wholeToken } from "../../gen/header_values.ts";
import type { Machine } from "../../gen/runtime.ts";
import { quote } from "../core/error.ts";
import { asciiLowerCase, replaceEach } from "../core/text_builder.ts";
import { walkAll } from "./walker.ts";

/** The parameters that a formatter takes: a `Map`, other pairs, or a record. */
export type ParametersInit<Value = string> =
  | Iterable<readonly [string, Value]>
  | Readonly<Record<string, Value>>;

export function checkString(what: string, text: unknown): asserts text is string {
  if (typeof text !== "string") throw new TypeError(`${what} must be a string`);
}

export function checkObject(what: string, value: unknown): void {
  if (typeof value !== "object" || value === null) throw new TypeError(`${what} must be an object`);
}

/** Returns `text` if `machine` matches it and each of its characters is one byte. */
export function checked(what: string, machine: Machine, text: unknown): string {
  checkString(what, text);
  const walker = walkAll(machine, text);
  if (!walker.isMatch) {
    const { offset, detail } = walker.mismatch();
    throw new TypeError(`${what} cannot be ${quote(text)}: at offset ${offset}, ${detail}`);
  }
  if (/[^\0-\xff]/.test(text)) {
    throw new TypeError(`${what} cannot be ${quote(text)}: a field holds only Latin-1`);
  }
  return text;
}

/** A name that ignores case, in lower case. */
export function checkedName(what: string, text: unknown, machine: Machine = wholeToken): string {
  const name = checked(what, machine, text);
  return machine === wholeToken ? name.toLowerCase() : asciiLowerCase(name);
}

export function entriesOf<Value>(init: ParametersInit<Value> = []): (readonly [string, Value])[] {
  checkObject("parameters", init);
  const entries = Symbol.iterator in init ? [...init] : Object.entries(init);
  if (entries.every((entry) => Array.isArray(entry) && entry.length === 2)) return entries;
  throw new TypeError("parameters must be a Map, [name, value] pairs or a record");
}

/** A copy of `init` with its names checked and in lower case. */
export function parametersFrom(
  init: ParametersInit | undefined,
  names?: Machine,
): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [given, value] of entriesOf(init)) {
    const name = checkedName("A parameter's name", given, names);
    if (parameters.has(name)) throw new TypeError(`The parameter ${quote(name)} comes twice`);
    checkString(`The parameter ${quote(name)}`, value);
    parameters.set(name, value);
  }
  return parameters;
}

export function quoted(text: string): string {
  return `"${replaceEach(text, /["\\]/g, (char) => `\\${char}`)}"`;
}

export function quotedParameter(name: string, value: string): string {
  return `; ${name}=${quoted(checked(`The parameter ${quote(name)}`, quotable, value))}`;
}

/** Writes `; name=value`, with quotes only if the value needs them. */
export function parameter(name: string, value: string): string {
  return walkAll(wholeToken, value).isMatch ? `; ${name}=${value}` : quotedParameter(name, value);
}
