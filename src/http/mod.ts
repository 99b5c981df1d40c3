/**
 * HTTP/1 (RFC 9110, RFC 9112): pull parsers for requests and responses, the messages, callbacks
 * and fetch types that are built on them, and writers.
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
  HttpWriteOptions,
  RequestHeadInit,
  ResponseHeadInit,
  ResponseWriteOptions,
} from "./encoder.ts";
export { type HttpWriter, RequestWriter, ResponseWriter } from "./writer.ts";
export type { ByteSource } from "../core/source.ts";
export { parseRequest, parseResponse, type WholeMessage } from "./whole_message.ts";
export type { HttpMessage } from "./message.ts";
export {
  type MessageReader,
  readRequests,
  readResponses,
  type StreamedMessage,
} from "./message_reader.ts";
export {
  fromRequest,
  fromResponse,
  type HttpBody,
  toRequest,
  type ToRequestOptions,
  toResponse,
} from "./fetch.ts";
export { CallbackParser, type HttpCallbacks } from "./callbacks.ts";
