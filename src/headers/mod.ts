/**
 * Reads and writes the values of HTTP fields: media types, cookies, dates, ranges, links and more.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { negotiate, parseMediaType } from "@weir/parsers/headers";
 *
 * assertEquals(parseMediaType('text/html; Charset="utf-8"').parameters.get("charset"), "utf-8");
 * assertEquals(negotiate("accept-encoding", "gzip, br;q=0.5", ["br", "gzip"]), "gzip");
 * ```
 *
 * @module
 */
export { ParseError, type ParseErrorDetails } from "../core/error.ts";
export { parseAccept, type Preference } from "./accept.ts";
export { parseCacheControl } from "./cache_control.ts";
export { type Challenge, parseChallenges } from "./challenges.ts";
export { parseCookies } from "./cookies.ts";
export { parseHttpDate } from "./date.ts";
export {
  type Disposition,
  type DispositionInit,
  formatDisposition,
  parseDisposition,
} from "./disposition.ts";
export { type EntityTag, parseEntityTags } from "./entity_tags.ts";
export { parseForwarded } from "./forwarded.ts";
export { type Link, parseLinks } from "./links.ts";
export {
  formatMediaType,
  type MediaType,
  type MediaTypeInit,
  parseMediaType,
} from "./media_type.ts";
export { negotiate } from "./negotiate.ts";
export type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
export { type ByteRange, type ContentRange, parseContentRange, parseRange } from "./range.ts";
export { parseRetryAfter } from "./retry_after.ts";
export {
  formatSetCookie,
  parseSetCookie,
  type SetCookie,
  type SetCookieInit,
} from "./set_cookie.ts";
export { formatStructured } from "./structured/format.ts";
export { parseStructured } from "./structured/parse.ts";
export type {
  BareItem,
  InnerList,
  StructuredItem,
  StructuredItemInit,
  StructuredKinds,
  StructuredMember,
  StructuredMemberInit,
} from "./structured/values.ts";
export type { ParametersInit } from "./writing.ts";
