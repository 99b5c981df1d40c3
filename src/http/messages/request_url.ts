/** Which resource a request is for: its Host field and its target URI (RFC 9112 §3.2, §3.3). */
import { MISREAD_BYTES, TYPED_DELIMITER_BYTES } from "../../../gen/uri.ts";
import { ParseError, quote } from "../../core/error.ts";
import { type HostAndPort, parseHost } from "../../uri/host.ts";
import { parseTarget } from "../../uri/parse.ts";
import type { RequestTarget } from "../../uri/uri.ts";
import { type Fields, isSameName } from "../fields.ts";
import type { RequestHead } from "../parsing/parser.ts";

/** The Host field, if there is one. Throws a `ParseError` with status 400 if it is repeated or bad. */
export function hostField({ raw }: Fields): HostAndPort & { text: string } | undefined {
  let text: string | undefined;
  for (let at = 0; at < raw.length; at += 2) {
    if (!isSameName(raw[at], "host")) continue;
    if (text !== undefined) throw badHost("the request has more than one");
    text = raw[at + 1];
  }
  if (text === undefined) return undefined;
  const host = parseHost(text);
  if (host === undefined) throw badHost(`found ${quote(text)}, expected a host and perhaps a port`);
  return { text, host: host.host, port: host.port };
}

/**
 * Returns the value of Host, which only a request older than HTTP/1.1 may lack. Throws a
 * `ParseError` with status 400 if it is missing, repeated or invalid.
 */
export function checkHost({ fields, version }: RequestHead): string | undefined {
  const host = hostField(fields);
  if (host !== undefined) return host.text;
  if (version !== "1.0" && version !== "0.9") throw badHost("an HTTP/1.1 request needs one");
}

/** The HTTP parser has already judged non-ASCII bytes, and forms send `a[]=1` as it is. */
const AS_BROWSERS_SEND = { lenient: { unescaped: true, nonAscii: true } };

/** Stands in for a typed delimiter: a character that a path or a query may have, and a host may not. */
const STAND_IN = "^";

/**
 * Reads a target as clients send it. Take its path and query from `text`, by their ranges. Throws a
 * `ParseError` with status 400, also if it is absolute and has a user or no host.
 */
export function readTarget(text: string, method: string): RequestTarget {
  const readable = replaceEach(text, TYPED_DELIMITER_BYTES, () => STAND_IN);
  const target = parseTarget(readable, method, AS_BROWSERS_SEND);
  if (target.form === "origin" || target.form === "asterisk") return target;
  // RFC 9110 §4.2.1, §4.2.4
  if (!target.host) throw badTarget(`${quote(text)} has no host`);
  if (target.user !== undefined) throw badTarget("it has user information before its host");
  return target;
}

/**
 * The target URI, as text that `new URL()` accepts. It calls `checkHost()` itself.
 * `defaultAuthority` stands in for a missing or empty Host. Throws a `ParseError` with status 400.
 */
export function requestUrl(head: RequestHead, scheme: string, defaultAuthority: string): string {
  const authority = checkHost(head) || defaultAuthority;
  const { method } = head;
  const text = replaceEach(head.target, MISREAD_BYTES, escapeOf);
  // Joined as text: resolved against a base, "//a/b" would name the host "a".
  if (text[0] === "/" && method !== "CONNECT") return origin(scheme, authority) + text;

  const { form } = readTarget(text, method);
  if (form === "asterisk") return origin(scheme, authority);
  if (form === "authority") return origin(scheme, text);
  if (!URL.canParse(text)) throw badTarget(`a URL cannot have the host or port of ${quote(text)}`);
  return text;
}

function escapeOf(byte: number): string {
  return `%${byte.toString(16).toUpperCase()}`;
}

/** Replaces each character of `text` that is in one of the grammar's sets of bytes. */
function replaceEach(text: string, set: Uint8Array, replacement: (byte: number) => string): string {
  let replaced = "", copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!set[code]) continue;
    replaced += text.slice(copied, at) + replacement(code);
    copied = at + 1;
  }
  return replaced + text.slice(copied);
}

// Asking `URL` is slow, and a server sees the same authority again and again.
let latest = { scheme: "", authority: "", origin: "" };

/** RFC 3986 allows more than `URL` does, such as port 65536. */
function origin(scheme: string, authority: string): string {
  if (authority !== latest.authority || scheme !== latest.scheme) {
    const origin = `${scheme}://${authority}`;
    if (!URL.canParse(origin)) throw badHost(`a URL cannot have ${quote(authority)} as its host`);
    latest = { scheme, authority, origin };
  }
  return latest.origin;
}

// A head does not know where it lay in its stream, so these errors point at its start.
function badHost(detail: string): ParseError {
  return new ParseError(`Bad Host: ${detail}.`, { code: "bad-host", offset: 0, status: 400 });
}

export function badTarget(detail: string): ParseError {
  const details = { code: "bad-target", offset: 0, status: 400 };
  return new ParseError(`Bad request target: ${detail}.`, details);
}
