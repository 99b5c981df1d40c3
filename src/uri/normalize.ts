/** Resolving (RFC 3986 §5.2) and normalizing (§6.2.2): the two jobs that write a new URI. */
import { UNRESERVED_BYTES } from "../../gen/uri.ts";
import { parseError } from "../core/error.ts";
import { checkKeys } from "../core/options.ts";
import { asciiLowerCase, TextBuilder } from "../core/text_builder.ts";
import { ownText } from "../core/utf8.ts";
import type { UriOptions } from "./options.ts";
import { parseUri } from "./parse.ts";
import { ESCAPE_LENGTH, escapedByte, escapeOf, isEscapeAt } from "./percent.ts";
import { ParsedUri, type Uri, type UriComponent } from "./uri.ts";

type Parts = Pick<Uri, UriComponent>;

/**
 * The URI that `reference` names when it is read at `base` (RFC 3986 §5.2). Only dot segments are
 * rewritten. Throws `ParseError` if either is bad, or if `base` has no scheme.
 */
export function resolveUri(
  base: string | Uri,
  reference: string | Uri,
  options?: Pick<UriOptions, "limits" | "lenient">,
): string {
  const from = asUri(base, options), to = asUri(reference, options);
  if (from.scheme === undefined) {
    const detail = "it has no scheme, and only an absolute URI can be a base";
    throw parseError("Bad base URI", detail, { code: "bad-base", offset: 0 });
  }
  const hasOwnRoot = to.scheme !== undefined || to.host !== undefined;
  const keepsPath = !hasOwnRoot && to.path === "";
  const path = hasOwnRoot || to.path.startsWith("/") ? to.path : directoryOf(from) + to.path;
  const { user, password, host, port } = hasOwnRoot ? to : from;
  return compose({
    scheme: to.scheme ?? from.scheme,
    user,
    password,
    host,
    port,
    path: keepsPath ? from.path : removeDotSegments(path),
    query: keepsPath ? to.query ?? from.query : to.query,
    fragment: to.fragment,
  });
}

/**
 * Lowers the case of the scheme and host, raises that of escapes, decodes those of unreserved
 * characters, and removes dot segments (RFC 3986 §6.2.2). A relative path keeps its dot segments,
 * which mean something until it is resolved. Throws `ParseError`.
 */
export function normalizeUri(
  uri: string | Uri,
  options?: Pick<UriOptions, "limits" | "lenient">,
): string {
  const { scheme, user, password, host, port, path, query, fragment } = asUri(uri, options);
  const isRelativePath = scheme === undefined && !path.startsWith("/");
  return compose({
    scheme: scheme?.toLowerCase(),
    user: user && normalizeEscapes(user),
    password: password && normalizeEscapes(password),
    host: host && normalizeHost(host),
    port,
    path: isRelativePath ? normalizeEscapes(path) : removeDotSegments(normalizeEscapes(path)),
    query: query && normalizeEscapes(query),
    fragment: fragment && normalizeEscapes(fragment),
  });
}

function asUri(uri: string | Uri, options: UriOptions | undefined): Uri {
  if (options !== undefined) checkKeys("options", options, ["limits", "lenient"]);
  return uri instanceof ParsedUri ? uri : parseUri(uri as string, options);
}

/** What a relative path is appended to (§5.2.3). */
function directoryOf({ host, path }: Uri): string {
  return host !== undefined && path === "" ? "/" : path.slice(0, path.lastIndexOf("/") + 1);
}

/** §5.2.4, in one pass. */
function removeDotSegments(path: string): string {
  if (!path.startsWith(".") && !path.includes("/.")) return path;
  // A stack of where the kept segments begin. As strings they would take far more than the path.
  const starts = new Uint32Array(countSegments(path));
  let kept = 0, first = -1, segment = "";
  for (let start = 0; start <= path.length; start += segment.length + 1) {
    segment = segmentAt(path, start);
    if (!isDots(segment)) {
      starts[kept++] = start;
      if (first < 0) first = start;
    } else if (segment === ".." && kept > 0) kept--;
  }
  if (first < 0) return "";
  const result = new TextBuilder();
  // Each segment but the first that is not dots carries the slash before it.
  for (let n = 0; n < kept; n++) {
    result.add((starts[n] === first ? "" : "/") + segmentAt(path, starts[n]));
  }
  return result.text + (isDots(segment) ? "/" : "");
}

function countSegments(path: string): number {
  let count = 1;
  for (let at = 0; (at = path.indexOf("/", at) + 1) > 0;) count++;
  return count;
}

function segmentAt(path: string, start: number): string {
  const slash = path.indexOf("/", start);
  return path.slice(start, slash < 0 ? path.length : slash);
}

function isDots(segment: string): boolean {
  return segment === "." || segment === "..";
}

/** §5.3. */
function compose({ scheme, user, password, host, port, path, query, fragment }: Parts): string {
  const userinfo = user === undefined ? "" : `${user}${after(":", password)}@`;
  // Without an authority, a path that begins with two slashes would be read back as one.
  const authority = host === undefined
    ? (path.startsWith("//") ? "/." : "")
    : `//${userinfo}${host}${after(":", port)}`;
  const rest = authority + path + after("?", query) + after("#", fragment);
  return ownText(scheme === undefined ? rest : `${scheme}:${rest}`);
}

function after(delimiter: string, component: string | undefined): string {
  return component === undefined ? "" : delimiter + component;
}

function normalizeHost(host: string): string {
  // A zone names a network interface, whose case matters.
  const zone = host.startsWith("[") ? host.indexOf("%") : -1;
  if (zone >= 0) return asciiLowerCase(host.slice(0, zone)) + normalizeEscapes(host.slice(zone));
  // Decoding can bring out capitals, and lowering them lowers the other escapes again.
  return normalizeEscapes(asciiLowerCase(normalizeEscapes(host)));
}

/** §6.2.2.1 and §6.2.2.2. A lone `%` is escaped, or what is decoded after it could complete it. */
function normalizeEscapes(text: string): string {
  const normal = new TextBuilder();
  let copied = 0;
  for (let at; (at = text.indexOf("%", copied)) >= 0;) {
    const isEscape = isEscapeAt(text, at);
    normal.add(text.slice(copied, at) + (isEscape ? normalEscapeAt(text, at) : "%25"));
    copied = at + (isEscape ? ESCAPE_LENGTH : 1);
  }
  return normal.text + text.slice(copied);
}

function normalEscapeAt(text: string, at: number): string {
  const byte = escapedByte(text, at);
  return UNRESERVED_BYTES[byte] ? String.fromCharCode(byte) : escapeOf(byte);
}
