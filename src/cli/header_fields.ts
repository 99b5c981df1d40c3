/** Which parser reads which field. */
import * as headers from "../headers/mod.ts";

export type Reader = (value: string, options: headers.HeaderOptions) => unknown;

const FIELDS: readonly (readonly [names: string, read: Reader])[] = [
  ["accept accept-charset accept-encoding accept-language te", headers.parseAccept],
  ["authorization proxy-authorization", headers.parseChallenges],
  ["www-authenticate proxy-authenticate", headers.parseChallenges],
  ["cache-control pragma", headers.parseCacheControl],
  ["content-disposition", headers.parseDisposition],
  ["content-range", headers.parseContentRange],
  ["content-type", headers.parseMediaType],
  ["cookie", headers.parseCookies],
  ["date expires last-modified sunset", headers.parseHttpDate],
  ["if-modified-since if-unmodified-since", headers.parseHttpDate],
  ["etag if-match if-none-match", headers.parseEntityTags],
  ["forwarded", headers.parseForwarded],
  ["if-range", readIfRange],
  ["link", headers.parseLinks],
  ["range", readRangeOfAnySize],
  ["retry-after", headers.parseRetryAfter],
  ["set-cookie", headers.parseSetCookie],
  [
    "deprecation origin-agent-cluster sec-ch-ua-mobile sec-ch-ua-platform",
    structuredReader("item"),
  ],
  ["sec-fetch-dest sec-fetch-mode sec-fetch-site sec-fetch-user", structuredReader("item")],
  ["cross-origin-embedder-policy cross-origin-opener-policy", structuredReader("item")],
  ["accept-ch cache-status proxy-status sec-ch-ua", structuredReader("list")],
  ["cdn-cache-control content-digest repr-digest priority", structuredReader("dictionary")],
  ["permissions-policy reporting-endpoints", structuredReader("dictionary")],
  ["signature signature-input", structuredReader("dictionary")],
];

export const FIELD_NAMES: readonly string[] = FIELDS.flatMap(([names]) => names.split(" ")).sort();

/** `size` is for Range. */
export function readerOf(name: string, size: number | undefined): Reader | undefined {
  if (size !== undefined) return (value, options) => headers.parseRange(value, size, options);
  return FIELDS.find(([names]) => names.split(" ").includes(name))?.[1];
}

export function structuredReader(kind: keyof headers.StructuredKinds): Reader {
  return (value, options) => headers.parseStructured(value, kind, options);
}

/** RFC 9110 §13.1.5: a quote among the first three characters tells a tag from a date. */
function readIfRange(value: string, options: headers.HeaderOptions): unknown {
  const parse = value.slice(0, 3).includes('"') ? headers.parseEntityTags : headers.parseHttpDate;
  return parse(value, options);
}

/** Against the largest size, whatever counts from the end stands out. */
function readRangeOfAnySize(value: string, options: headers.HeaderOptions): unknown {
  const size = Number.MAX_SAFE_INTEGER;
  return headers.parseRange(value, size, options)?.map(({ first, last }) => {
    if (last < size - 1) return { first, last };
    return first > size / 2 ? { lastBytes: size - first } : { first, last: "end" };
  });
}
