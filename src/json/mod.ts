/**
 * JSON (RFC 8259): a validating pull parser, and readers for whole documents and endless streams.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export { useWebAssembly } from "../core/kernel.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { ByteSource, SourceIterator, SourceOptions, TextSource } from "../core/source.ts";
export type { JsonLenience, LenientJsonOptions } from "./lenience.ts";
export type { JsonToken } from "./tokens/driver.ts";
export type { JsonEntry } from "./values/forms.ts";
export type {
  JsonLimits,
  JsonOptions,
  ParseJsonOptions,
  PartialJsonOptions,
  ReadJsonOptions,
} from "./options.ts";
export { parseJson } from "./parse.ts";
export { JsonParser } from "./parser.ts";
export { PartialJsonParser, type PartialValue } from "./partial_parser.ts";
export { readJson, readJsonEntries } from "./read.ts";
