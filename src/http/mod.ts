/**
 * HTTP/1 (RFC 9110, RFC 9112): pull parsers for requests and responses, the messages, callbacks
 * and fetch types that are built on them, and writers.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export { useWebAssembly } from "../core/kernel.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { HttpToken } from "./parsing/state.ts";
export { Fields, type FieldsInit } from "./fields.ts";
export { parseFields } from "./parsing/field_block.ts";
export type { HttpLenience, HttpLimits, HttpOptions } from "./parsing/options.ts";
export {
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "./parsing/parser.ts";
export type {
  HttpWriteOptions,
  RequestHeadInit,
  ResponseHeadInit,
  ResponseWriteOptions,
} from "./writing/heads.ts";
export { type HttpWriter, RequestWriter, ResponseWriter } from "./writing/writer.ts";
export type { ByteSource, SourceIterator, SourceOptions } from "../core/source.ts";
export { parseRequest, parseResponse, type WholeMessage } from "./messages/whole.ts";
export type { HttpMessage } from "./messages/message.ts";
export {
  type MessageReader,
  type ReadMessagesOptions,
  readRequests,
  readResponses,
  type StreamedMessage,
} from "./messages/read.ts";
export {
  fromRequest,
  fromResponse,
  type HttpBody,
  toRequest,
  type ToRequestOptions,
  toResponse,
} from "./messages/fetch.ts";
export { CallbackParser, type HttpCallbacks } from "./messages/callbacks.ts";
export { type CodedMessage, decodeBody, type DecodeBodyOptions } from "./codings/decode_body.ts";
