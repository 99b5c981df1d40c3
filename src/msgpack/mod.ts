/**
 * MessagePack: a pull parser, readers of whole values, and an encoder.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { ByteSource, SourceIterator, SourceOptions } from "../core/source.ts";
export type { MsgpackToken } from "./driver.ts";
export { encodeMsgpack } from "./encode.ts";
export { MsgpackExtension, MsgpackFloat, MsgpackTimestamp } from "./extensions.ts";
export type {
  EncodeMsgpackOptions,
  MsgpackLimits,
  MsgpackOptions,
  ParseMsgpackOptions,
  ReadMsgpackOptions,
} from "./options.ts";
export { MsgpackParser } from "./parser.ts";
export { parseMsgpack, readMsgpack } from "./read.ts";
