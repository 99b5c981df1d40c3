/**
 * An HTTP/1 server for Deno, Node and Bun, with fetch types or without, and a body that can be read
 * again.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { ByteSource, SourceIterator, SourceOptions, TextSource } from "../core/source.ts";
export type { ResponseHeadInit } from "../http/writing/heads.ts";
export { Fields, type FieldsInit } from "../http/fields.ts";
export type { HttpLenience, HttpLimits } from "../http/parsing/options.ts";
export type { RequestHead } from "../http/parsing/parser.ts";
export type { Connection } from "../sockets/connection.ts";
export type { ConnectionSource } from "../sockets/given_listener.ts";
export { useFastFetchTypes } from "./fetch/light/install.ts";
export type { ServeOptions, ServerLimits, ServerTimeouts } from "./options.ts";
export { RewindableBody, type RewindableOptions } from "./rewindable/body.ts";
export { serve, serveRaw } from "./serve.ts";
export type {
  Addr,
  Exchange,
  Handler,
  NetAddr,
  RawHandler,
  Reply,
  Server,
  TakeOverOptions,
  Tunnel,
  UnixAddr,
} from "./types.ts";
