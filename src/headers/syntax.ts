/** What all parsers do alike: take a value and options, choose a machine, and report a fault. */
import type { Machine } from "../../gen/runtime.ts";
import { type ParseError, parseError } from "../core/error.ts";
import {
  type FieldValue,
  type HeaderOptions,
  LENIENT,
  readSettings,
  type Settings,
} from "./options.ts";
import { type Fault, Walker } from "./walker.ts";

/** One kind of field value. */
export interface Syntax<Result> {
  /** What errors call it. Their code is made from this too: "media type" has `bad-media-type`. */
  readonly noun: string;
  readonly strict: Machine;
  readonly loose: Machine;
  /** Walks to the end and builds the result, which is thrown away if the machine did not match. */
  build(walker: Walker): Result | undefined;
}

/** Gives `undefined` for a missing field, and when lenient for one that cannot be read. */
export function parse<Result>(
  syntax: Syntax<Result>,
  value: FieldValue,
  options: HeaderOptions | undefined,
): Result | undefined {
  return parseWith(syntax, value, readSettings(options));
}

/** The same, for a parser that has read the options for a fast path of its own. */
export function parseWith<Result>(
  syntax: Syntax<Result>,
  value: FieldValue,
  { lenient, lengthLimit: limit }: Settings,
): Result | undefined {
  if (typeof value !== "string") {
    if (value === undefined || value === null) return undefined;
    throw new TypeError("The value of a field must be a string");
  }
  if (value.length > limit) {
    if (lenient) return undefined;
    const details = { code: "length-limit", offset: limit, limit: "length" };
    throw parseError("Value too long", `it has over ${limit} characters`, details);
  }
  const walker = new Walker(lenient ? syntax.loose : syntax.strict, value);
  const result = syntax.build(walker);
  if (lenient) return walker.isMatch ? result : undefined;
  if (walker.isMatch && walker.fault === undefined) return result;
  throw errorFor(syntax, value, walker.fault ?? walker.mismatch());
}

function errorFor<Result>(syntax: Syntax<Result>, value: string, fault: Fault): ParseError {
  const code = `bad-${syntax.noun.toLowerCase().replaceAll(" ", "-")}`;
  const helps = holdsAnything(parseWith(syntax, value, LENIENT));
  return parseError(
    `Bad ${syntax.noun}`,
    fault.detail,
    { code, offset: fault.offset, option: helps ? "lenient" : undefined },
    helps ? "Set the lenient option to read as much of it as can be read." : undefined,
  );
}

function holdsAnything(result: unknown): boolean {
  if (result instanceof Map) return result.size > 0;
  return Array.isArray(result) ? result.length > 0 : result !== undefined;
}
