/**
 * URIs (RFC 3986) and request targets (RFC 9112 §3.2): parsing, resolving, normalizing, and
 * percent-encoding and decoding.
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export {
  type EncodedComponent,
  escapeUri,
  type EscapeUriOptions,
  percentEncode,
} from "./escape.ts";
export { normalizeUri, resolveUri } from "./normalize.ts";
export type { UriLenience, UriLimits, UriOptions } from "./options.ts";
export { parseTarget, parseUri } from "./parse.ts";
export {
  percentDecode,
  percentDecodeBytes,
  type PercentDecodeOptions,
  queryPairs,
} from "./percent.ts";
export type { HostKind, RequestTarget, TargetForm, Uri, UriComponent } from "./uri.ts";
