/**
 * Multipart bodies of any subtype (RFC 2046), such as uploads (RFC 7578): a pull parser, and a
 * reader that gives each part as a stream.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { ByteSource, SourceIterator, SourceOptions } from "../core/source.ts";
export { Fields, type FieldsInit } from "../http/fields.ts";
export type { MultipartToken } from "./driver.ts";
export type {
  MultipartLenience,
  MultipartLimits,
  MultipartOptions,
  ReadMultipartOptions,
} from "./options.ts";
export { MultipartParser } from "./parser.ts";
export type { MultipartPart } from "./part.ts";
export { readMultipart } from "./read.ts";
