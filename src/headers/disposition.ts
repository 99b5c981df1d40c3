/** Content-Disposition (RFC 6266). */
import * as grammar from "../../gen/disposition.ts";
import { quote } from "../core/error.ts";
import { checkKeys } from "../core/options.ts";
import { replaceEach } from "../core/text_builder.ts";
import { extendedParameter, isExtended, readExtended } from "./extended.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
import { asUtf8 } from "./percent.ts";
import { parse, type Syntax } from "./syntax.ts";
import { walkAll, Walker } from "./walker.ts";
import {
  checkedName,
  checkString,
  parametersFrom,
  type ParametersInit,
  quotedParameter,
} from "./writing.ts";

/** A Content-Disposition, such as `attachment; filename="a.txt"`. */
export interface Disposition {
  /** `"attachment"`, `"inline"`, `"form-data"` or another token, in lower case. */
  type: string;
  /** The text of `filename*`, or else of `filename`. The sender chose it: it is no safe path. */
  filename: string | undefined;
  /** The parameters by their names in lower case. Those whose names end in `*` are decoded. */
  parameters: Map<string, string>;
}

/** What {@linkcode formatDisposition} takes. */
export interface DispositionInit {
  /** `"attachment"`, `"inline"` or another token. */
  readonly type: string;
  /** Any text. It takes the place of a different filename in `parameters`. */
  readonly filename?: string;
  /** Other parameters. One whose name ends in `*` can hold any text. */
  readonly parameters?: ParametersInit;
}

const SYNTAX: Syntax<Disposition> = {
  noun: "disposition",
  strict: grammar.disposition,
  loose: grammar.looseDisposition,
  build: (walker) => walker.machine === grammar.disposition ? read(walker) : readLoosely(walker),
};

function read(walker: Walker): Disposition | undefined {
  if (walker.next(1 << grammar.HEAD) === 0) return undefined;
  const type = caseless(walker, grammar.HEAD_START, grammar.HEAD_END);
  const parameters = new Map<string, string>();
  for (let name; (name = nextParameter(walker)) !== undefined;) {
    if (parameters.has(name)) {
      walker.refuse(walker.marks[grammar.NAME_START], `the parameter ${quote(name)} comes twice`);
      continue;
    }
    const text = parameterValue(walker, /\\./gs);
    const start = walker.marks[text ? grammar.VALUE_START : grammar.NAME_END];
    const value = isExtended(name) ? readExtended(text, start, walker) : text;
    if (value !== undefined) parameters.set(name, value);
  }
  return { type, filename: filenameIn(parameters), parameters };
}

/** Of fields that were joined by commas, the first that can be read counts. */
function readLoosely(whole: Walker): Disposition | undefined {
  let { text } = whole;
  for (let second; (second = secondFieldStart(text)) > 0; text = text.slice(second)) {
    const first = readOneField(whole, text.slice(0, text.lastIndexOf(",", second)));
    if (first !== undefined) return first;
  }
  return readOneField(whole, text);
}

function readOneField(whole: Walker, field: string): Disposition | undefined {
  const text = withoutEmptyFields(field);
  let walker = new Walker(whole.machine, text), disposition = read(walker);
  if (!walker.isMatch) {
    // Browsers take parameters that have no type before them, and show the content inline.
    disposition = read(walker = new Walker(whole.machine, `inline;${text}`));
    if (disposition!.parameters.size === 0) return undefined;
  }
  whole.isMatch = walker.isMatch;
  // Many servers send UTF-8 as it is, and browsers read it so.
  if (disposition?.filename && !disposition.parameters.get("filename*")) {
    disposition.filename = asUtf8(disposition.filename) ?? disposition.filename;
  }
  return disposition;
}

function withoutEmptyFields(text: string): string {
  if (!text.includes(",")) return text;
  const { isMatch, marks } = walkAll(grammar.beforeEmpty, text);
  return isMatch ? text.slice(0, marks[grammar.HEAD_END]) : text;
}

/** 0 if `text` is one field. */
function secondFieldStart(text: string): number {
  if (!text.includes(",")) return 0;
  const { machine, state, isMatch, marks } = walkAll(grammar.repeatedDisposition, text);
  return isMatch || machine.terminal[state] ? marks[grammar.HEAD_START] : 0;
}

/** An empty `filename*` names no file, so it does not hide one that `filename` names. */
function filenameIn(parameters: Map<string, string>): string | undefined {
  const extended = parameters.get("filename*");
  return extended || (parameters.get("filename") ?? extended);
}

/** Walks past the next parameter that has a value, and returns its name in lower case. */
export function nextParameter(walker: Walker): string | undefined {
  if (walker.next(1 << grammar.PAIR) === 0) return undefined;
  return caseless(walker, grammar.NAME_START, grammar.NAME_END);
}

/** That parameter's value. Each match of `escapes` loses its backslash. */
export function parameterValue(walker: Walker, escapes: RegExp): string {
  const text = walker.between(grammar.VALUE_START, grammar.VALUE_END);
  const isEscaped = walker.firedSince(grammar.BACKSLASH, walker.marks[grammar.VALUE_START]);
  return isEscaped ? replaceEach(text, escapes, (escape) => escape[1]) : text;
}

function caseless(walker: Walker, start: number, end: number): string {
  const text = walker.between(start, end);
  return walker.firedSince(grammar.CAPITAL, walker.marks[start]) ? text.toLowerCase() : text;
}

/** Reads a Content-Disposition. Throws a `ParseError` if it is not valid. */
export function parseDisposition(value: string, options?: StrictHeaderOptions): Disposition;
/** Gives `undefined` if the field is missing, or if it is read leniently and means nothing. */
export function parseDisposition(
  value: FieldValue,
  options?: HeaderOptions,
): Disposition | undefined;
export function parseDisposition(
  value: FieldValue,
  options?: HeaderOptions,
): Disposition | undefined {
  return parse(SYNTAX, value, options);
}

/**
 * Writes a Content-Disposition. A filename that is not plain ASCII goes in `filename*`, after an
 * ASCII stand-in for old clients. Throws a `TypeError` for what the field cannot hold.
 */
export function formatDisposition(disposition: DispositionInit): string {
  checkKeys("A disposition", disposition, ["type", "filename", "parameters"]);
  const parameters = parametersFrom(disposition.parameters);
  if (disposition.filename !== undefined) setFilename(parameters, disposition.filename);
  let text = checkedName("type", disposition.type);
  for (const [name, value] of parameters) {
    text += isExtended(name) ? extendedParameter(name, value) : quotedParameter(name, value);
  }
  return text;
}

/** What clients do not read alike in a plain filename (RFC 6266 appendix D). */
const UNPORTABLE = /[^ -~]|["\\]|%(?=[0-9A-Fa-f]{2})/gu;

function setFilename(parameters: Map<string, string>, filename: string): void {
  checkString("filename", filename);
  if (filename === filenameIn(parameters)) return;
  const standIn = replaceEach(filename, UNPORTABLE, () => "_");
  parameters.delete("filename*");
  parameters.set("filename", standIn);
  if (standIn !== filename) parameters.set("filename*", filename);
}
