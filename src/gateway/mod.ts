/**
 * Between a web server and an application: the CGI and Rack environment, SCGI, and Phusion
 * Passenger's session protocol and message channel.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export type { PullParser } from "../core/pull_parser.ts";
export { ChannelParser, type ChannelToken } from "./channel_parser.ts";
export { encodeChannelMessage, encodeScgiRequest, encodeSessionRequest } from "./encode.ts";
export { cgiEnvironment, type Environment, type EnvironmentOptions } from "./environment.ts";
export type {
  ChannelLimits,
  ChannelOptions,
  GatewayLimits,
  GatewayOptions,
  ScgiOptions,
  SessionOptions,
} from "./options.ts";
export {
  type GatewayParser,
  type GatewayToken,
  ScgiParser,
  SessionParser,
} from "./request_parser.ts";
export type { SizedParser } from "./parser.ts";
