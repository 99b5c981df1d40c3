/** Every parser as `(library, value, options)`, by the name of its strict machine. */
const structured = (kind) => (weir, value, options) => weir.parseStructured(value, kind, options);
const plain = (name) => (weir, value, options) => weir[name](value, options);

export const PARSERS = {
  accept: plain("parseAccept"),
  byteRanges: (weir, value, options) => weir.parseRange(value, 1000, options),
  cacheControl: plain("parseCacheControl"),
  challenges: plain("parseChallenges"),
  contentRange: plain("parseContentRange"),
  cookies: plain("parseCookies"),
  disposition: plain("parseDisposition"),
  entityTags: plain("parseEntityTags"),
  forwarded: plain("parseForwarded"),
  httpDate: plain("parseHttpDate"),
  links: plain("parseLinks"),
  mediaType: plain("parseMediaType"),
  retryAfter: plain("parseRetryAfter"),
  setCookie: plain("parseSetCookie"),
  structuredDictionary: structured("dictionary"),
  structuredItem: structured("item"),
  structuredList: structured("list"),
};
