/** Percent-encoding (RFC 3986 §2.1): of text for one component, and of a whole link as it was found. */
import * as grammar from "../../gen/uri.ts";
import { asBytes } from "../core/bytes.ts";
import { quote } from "../core/error.ts";
import { decodeLatin1 } from "../core/latin1.ts";
import { checkKeys, readFlag } from "../core/options.ts";
import { TextBuilder } from "../core/text_builder.ts";
import { ownText } from "../core/utf8.ts";
import { escapeOf, isEscapeAt, surrogateError } from "./percent.ts";

/** The part of a URI that {@linkcode percentEncode} writes. */
export type EncodedComponent = "segment" | "query" | "fragment" | "user";

/** Options for {@linkcode escapeUri}. */
export interface EscapeUriOptions {
  /**
   * Takes each character up to U+00FF for one byte, as in the value of a field or in a request's
   * target. By default a character is encoded as UTF-8.
   */
  readonly latin1?: boolean;
}

const KEPT_IN: Readonly<Record<EncodedComponent, Uint8Array>> = {
  segment: grammar.SEGMENT_BYTES,
  query: grammar.PAIR_BYTES,
  fragment: grammar.QUERY_BYTES,
  user: grammar.NAME_BYTES,
};

const SPACE = 0x20;

/**
 * Encodes `text` so that it stays one path `"segment"`, one name or value in a `"query"`, a
 * `"fragment"`, or a `"user"` name or password. `percentDecode` gives it back. Throws `ParseError`
 * on a lone surrogate.
 */
export function percentEncode(text: string, component: EncodedComponent): string {
  if (typeof text !== "string") throw new TypeError("The text to encode must be a string");
  if (!Object.hasOwn(KEPT_IN, component)) {
    const names = Object.keys(KEPT_IN).join(", ");
    throw new TypeError(`percentEncode() takes ${names}; not ${quote(String(component))}`);
  }
  if (!text.isWellFormed()) throw surrogateError(text);
  return ownText(encode(text, KEPT_IN[component], false, false));
}

/**
 * Makes a URI of a link as people write them: trims spaces and controls, and encodes each character
 * that may not stand where it does. Good escapes stay, so a valid URI comes back unchanged. So does
 * whatever encoding cannot mend, such as a bad port, which `parseUri` then refuses. Bytes are
 * escaped as they are, whatever their charset.
 */
export function escapeUri(link: string | Uint8Array | ArrayBuffer): string;
/** With `latin1`, escapes the bytes that a string from a field or a target stands for. */
export function escapeUri(
  link: string | Uint8Array | ArrayBuffer,
  options: EscapeUriOptions | undefined,
): string;
export function escapeUri(
  link: string | Uint8Array | ArrayBuffer,
  options?: EscapeUriOptions,
): string {
  const latin1 = isLatin1(options);
  if (typeof link === "string") return escapeLink(link, latin1);
  const bytes = asBytes(link);
  if (bytes !== undefined) return escapeLink(decodeLatin1(bytes, 0, bytes.length), true);
  throw new TypeError("The link to escape must be a string, a Uint8Array or an ArrayBuffer");
}

function isLatin1(options: EscapeUriOptions | undefined): boolean {
  // `links.map(escapeUri)` passes an index here.
  if (options === undefined || typeof options === "number") return false;
  checkKeys("options", options, ["latin1"]);
  return readFlag("latin1", options.latin1);
}

/** Encodes what may not stand in one part of a link, where the class `kept` may. */
type Mend = (part: string, kept: Uint8Array) => string;

function escapeLink(text: string, latin1: boolean): string {
  const mend: Mend = (part, kept) => encode(part, kept, true, latin1);
  // As in RFC 3986 Appendix B, the delimiters alone divide it.
  const [beforeFragment, fragment] = cut(trim(text, (code) => code <= SPACE), "#");
  const [beforeQuery, query] = cut(beforeFragment, "?");
  return ownText(
    escapeHierarchy(beforeQuery, mend) + mend(query, grammar.QUERY_BYTES) +
      fragment.slice(0, 1) + mend(fragment.slice(1), grammar.QUERY_BYTES),
  );
}

/** The scheme, the authority and the path. */
function escapeHierarchy(text: string, mend: Mend): string {
  const afterColon = text.indexOf(":") + 1;
  const scheme = grammar.isSchemePrefixText(text, 0, afterColon) ? text.slice(0, afterColon) : "";
  const rest = text.slice(scheme.length);
  if (rest.startsWith("//")) {
    const [authority, path] = cut(rest.slice(2), "/");
    return `${scheme}//${escapeAuthority(authority, mend)}${mend(path, grammar.PATH_BYTES)}`;
  }
  if (scheme !== "") return scheme + mend(rest, grammar.PATH_BYTES);
  const [firstSegment, path] = cut(rest, "/");
  return mend(firstSegment, grammar.SEGMENT_BYTES) + mend(path, grammar.PATH_BYTES);
}

function escapeAuthority(authority: string, mend: Mend): string {
  // Browsers end the authority at a backslash, so encoding it could lead to another host than theirs.
  if (authority.includes("\\")) return authority;
  const at = authority.lastIndexOf("@");
  const userinfo = at < 0 ? "" : `${mend(authority.slice(0, at), grammar.USERINFO_BYTES)}@`;
  const hostAndPort = authority.slice(at + 1);
  // Neither an IP literal nor a port is the better for an escape.
  if (hostAndPort.startsWith("[")) return userinfo + hostAndPort;
  const [host, port] = cut(hostAndPort, ":");
  return userinfo + mend(host, grammar.NAME_BYTES) + port;
}

/** Encodes each character that is not in `kept`. A lone surrogate has no UTF-8, and stays. */
function encode(text: string, kept: Uint8Array, keepsEscapes: boolean, latin1: boolean): string {
  const encoded = new TextBuilder(), lastByte = latin1 ? 0xff : 0x7f;
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code < 0x80 && (kept[code] || keepsEscapes && isEscapeAt(text, at))) continue;
    const char = String.fromCodePoint(code);
    if (!char.isWellFormed()) continue;
    const escapes = code <= lastByte ? escapeOf(code) : encodeURIComponent(char);
    encoded.add(text.slice(copied, at) + escapes);
    copied = at + char.length;
    at = copied - 1;
  }
  return encoded.text + text.slice(copied);
}

/** What comes before the first `delimiter`, and the rest. */
function cut(text: string, delimiter: string): [before: string, rest: string] {
  const at = text.indexOf(delimiter);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at)];
}

/** A regular expression would take quadratic time to find the blanks at the end. */
export function trim(text: string, isBlank: (code: number) => boolean): string {
  let start = 0, end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
