/**
 * Server-sent events (`text/event-stream`), by the HTML standard: a pull parser, a reader and a
 * writer.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { PullParser } from "../core/pull_parser.ts";
export type { ByteSource, SourceIterator, SourceOptions, TextSource } from "../core/source.ts";
export type { ServerSentEvent } from "./builder.ts";
export type { EventToken } from "./driver.ts";
export { formatEvent, type ServerSentEventInit } from "./format.ts";
export type { EventLimits, EventOptions } from "./options.ts";
export { EventParser } from "./parser.ts";
export { type EventReader, readEvents } from "./read.ts";
