/**
 * The client's end of an HTTP/1 connection, for Deno, Node and Bun.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { ByteSource, SourceIterator, TextSource } from "../core/source.ts";
export { Fields, type FieldsInit } from "../http/fields.ts";
export type { HttpMessage } from "../http/messages/message.ts";
export type { StreamedMessage } from "../http/messages/streamed_message.ts";
export type { HttpLenience, HttpLimits } from "../http/parsing/options.ts";
export type { ResponseHead } from "../http/parsing/parser.ts";
export type { RequestHeadInit } from "../http/writing/heads.ts";
export type { Connection } from "../sockets/connection.ts";
export type { Tunnel } from "../sockets/tunnel.ts";
export { ClientConnection } from "./connection.ts";
export type { ClientOptions, ClientTimeouts, SendOptions } from "./options.ts";
export type { ClientRequest } from "./request.ts";
