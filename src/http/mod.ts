/**
 * HTTP/1 (RFC 9110, RFC 9112): pull parsers for requests and responses.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { HttpToken } from "./driver.ts";
export { Fields, type FieldsInit } from "./fields.ts";
export type { HttpLenience, HttpLimits, HttpOptions } from "./options.ts";
export {
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "./parser.ts";
export type {
  RequestHeadInit,
  ResponseHeadInit,
  ResponseWriteOptions,
  WriteOptions,
} from "./encoder.ts";
export { type HttpWriter, RequestWriter, ResponseWriter } from "./writer.ts";
