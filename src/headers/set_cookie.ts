/** Set-Cookie, read as a browser does (RFC 6265 §5.2) and written as a server should (§4.1). */
import * as grammar from "../../gen/header_values.ts";
import type { Machine } from "../../gen/runtime.ts";
import { quote } from "../core/error.ts";
import { checkKeys, readFlag } from "../core/options.ts";
import { asciiLowerCase } from "../core/text_builder.ts";
import { cookieOf } from "./cookies.ts";
import { FIRST_COOKIE_YEAR, readCookieDate } from "./date.ts";
import { PAIR_TOLD } from "./members.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";
import { walkAll } from "./walker.ts";
import { checked, parametersFrom, type ParametersInit } from "./writing.ts";

/** A cookie that a server sets. An attribute that is missing or unusable is `undefined`. */
export interface SetCookie {
  /** The name, in its own case. */
  name: string;
  /** The value as it was sent, with its quotes if it has any. */
  value: string;
  /** When the cookie ends, unless it has a `maxAge`. */
  expires: Date | undefined;
  /** The seconds until the cookie ends. Zero or less removes it. */
  maxAge: number | undefined;
  /** The domain in lower case, without a leading dot. */
  domain: string | undefined;
  /** The path, which begins with a slash. */
  path: string | undefined;
  /** Whether it is sent only over secure connections. */
  secure: boolean;
  /** Whether it is hidden from scripts. */
  httpOnly: boolean;
  /** Whether it goes with requests from other sites. */
  sameSite: "strict" | "lax" | "none" | undefined;
  /** Whether it is kept apart for each top-level site. */
  partitioned: boolean;
  /** Other attributes, such as Priority, by their names in lower case. */
  parameters: Map<string, string>;
}

/** What {@linkcode formatSetCookie} takes: a name, a value, and any other part of a cookie. */
export type SetCookieInit =
  & Pick<SetCookie, "name" | "value">
  & Partial<Omit<SetCookie, "parameters">>
  & { parameters?: ParametersInit };

const KNOWN_ATTRIBUTES = [
  "expires",
  "max-age",
  "domain",
  "path",
  "secure",
  "httponly",
  "samesite",
  "partitioned",
];

const SYNTAX: Syntax<SetCookie> = {
  noun: "Set-Cookie",
  strict: grammar.setCookie,
  loose: grammar.looseSetCookie,
  build(walker) {
    if (walker.next(PAIR_TOLD) === 0) return undefined;
    const cookie = bareCookie(...cookieOf(walker));
    while (walker.next(PAIR_TOLD) !== 0) {
      const [name, value] = cookieOf(walker);
      setAttribute(cookie, asciiLowerCase(name), value);
    }
    return cookie;
  },
};

/** Reads one Set-Cookie. Throws a `ParseError` if its name or value is not valid. */
export function parseSetCookie(value: string, options?: StrictHeaderOptions): SetCookie;
/** Gives `undefined` if the field is missing, or if it is read leniently and sets no cookie. */
export function parseSetCookie(value: FieldValue, options?: HeaderOptions): SetCookie | undefined;
export function parseSetCookie(value: FieldValue, options?: HeaderOptions): SetCookie | undefined {
  return parse(SYNTAX, value, options);
}

function bareCookie(name: string, value: string): SetCookie {
  return {
    name,
    value,
    expires: undefined,
    maxAge: undefined,
    domain: undefined,
    path: undefined,
    secure: false,
    httpOnly: false,
    sameSite: undefined,
    partitioned: false,
    parameters: new Map(),
  };
}

/** RFC 6265 §5.2.1 to §5.2.6. Of repeated attributes the last one counts (§5.3). */
function setAttribute(cookie: SetCookie, name: string, value: string): void {
  if (name === "expires") cookie.expires = readCookieDate(value) ?? cookie.expires;
  else if (name === "max-age") cookie.maxAge = secondsOf(value) ?? cookie.maxAge;
  else if (name === "domain") cookie.domain = value ? domainOf(value) : cookie.domain;
  else if (name === "path") cookie.path = value.startsWith("/") ? value : undefined;
  else if (name === "secure") cookie.secure = true;
  else if (name === "httponly") cookie.httpOnly = true;
  else if (name === "samesite") cookie.sameSite = sameSiteOf(value);
  else if (name === "partitioned") cookie.partitioned = true;
  else cookie.parameters.set(name, value);
}

function secondsOf(value: string): number | undefined {
  if (!walkAll(grammar.maxAge, value).isMatch) return undefined;
  const most = Number.MAX_SAFE_INTEGER;
  return Math.max(-most, Math.min(Number(value), most)) || 0;
}

function domainOf(value: string): string | undefined {
  return asciiLowerCase(value.startsWith(".") ? value.slice(1) : value) || undefined;
}

function sameSiteOf(value: string): SetCookie["sameSite"] {
  const word = value.toLowerCase();
  return word === "strict" || word === "lax" || word === "none" ? word : undefined;
}

/** What each text of a cookie must match, to be written. */
interface Dialect {
  readonly name: Machine;
  readonly value: Machine;
  readonly domain: Machine;
  readonly path: Machine;
  readonly attribute: Machine;
}

const STRICT: Dialect = {
  name: grammar.wholeToken,
  value: grammar.plainCookieValue,
  domain: grammar.domainValue,
  path: grammar.pathValue,
  attribute: grammar.attributeValue,
};

const LENIENT: Dialect = {
  name: grammar.keptCookieName,
  value: grammar.keptCookieValue,
  domain: grammar.keptDomain,
  path: grammar.keptPath,
  attribute: grammar.keptCookieValue,
};

/**
 * With `lenient`, it also writes what a lenient {@linkcode parseSetCookie} reads, such as spaces,
 * commas and Latin-1. No text can add an attribute or a line even so.
 */
export function formatSetCookie(
  cookie: SetCookieInit,
  options?: Pick<HeaderOptions, "lenient">,
): string;
/**
 * Writes a Set-Cookie. Cookies have no escapes, so this throws a `TypeError` for text that one
 * cannot hold: pass such a value through `encodeURIComponent` first.
 */
export function formatSetCookie(cookie: SetCookieInit): string;
export function formatSetCookie(
  cookie: SetCookieInit,
  options?: Pick<HeaderOptions, "lenient">,
): string {
  // A misspelt `httponly` must not quietly give a cookie that scripts can read.
  checkKeys("A cookie", cookie, Object.keys(bareCookie("", "")));
  const dialect = dialectOf(options), { expires, maxAge, domain, path, sameSite } = cookie;
  const name = checked("name", dialect.name, cookie.name);
  const parts = [`${name}=${checked("value", dialect.value, cookie.value)}`];
  if (expires !== undefined) parts.push(`Expires=${expiresText(expires)}`);
  if (maxAge !== undefined) parts.push(`Max-Age=${maxAgeText(maxAge)}`);
  if (domain !== undefined) parts.push(`Domain=${domainText(dialect, domain)}`);
  if (path !== undefined) parts.push(`Path=${checked("path", dialect.path, path)}`);
  if (readFlag("secure", cookie.secure)) parts.push("Secure");
  if (readFlag("httpOnly", cookie.httpOnly)) parts.push("HttpOnly");
  if (sameSite !== undefined) parts.push(`SameSite=${sameSiteText(sameSite)}`);
  if (readFlag("partitioned", cookie.partitioned)) parts.push("Partitioned");
  for (const [name, value] of parametersFrom(cookie.parameters, dialect.name)) {
    parts.push(extension(dialect, name, value));
  }
  return parts.join("; ");
}

function dialectOf(options: Pick<HeaderOptions, "lenient"> | undefined): Dialect {
  // `cookies.map(formatSetCookie)` passes an index.
  if (typeof options !== "object" || options === null) return STRICT;
  checkKeys("options", options, ["lenient"]);
  return readFlag("lenient", options.lenient) ? LENIENT : STRICT;
}

function domainText(dialect: Dialect, domain: string): string {
  // A domain that begins with a space was read from behind a dot, without which it would be trimmed.
  const needsDot = dialect === LENIENT && /^[ \t]/.test(domain);
  return checked("domain", dialect.domain, needsDot ? `.${domain}` : domain);
}

function expiresText(date: Date): string {
  if (typeof date?.getUTCFullYear !== "function") throw new TypeError("expires must be a Date");
  const year = date.getUTCFullYear();
  if (year >= FIRST_COOKIE_YEAR && year <= 9999) return date.toUTCString();
  throw new RangeError(`expires must be in a year from ${FIRST_COOKIE_YEAR} to 9999, not ${year}`);
}

function maxAgeText(seconds: number): string {
  if (typeof seconds !== "number") throw new TypeError("maxAge must be a number");
  if (Number.isSafeInteger(seconds)) return String(seconds);
  throw new RangeError(`maxAge must be a whole number, not ${seconds}`);
}

function sameSiteText(given: string): string {
  const word = sameSiteOf(String(given));
  if (word === undefined) throw new TypeError('sameSite must be "strict", "lax" or "none"');
  return word[0].toUpperCase() + word.slice(1);
}

function extension(dialect: Dialect, name: string, value: string): string {
  const what = `The parameter ${quote(name)}`;
  if (KNOWN_ATTRIBUTES.includes(name)) throw new TypeError(`${what} has a property of its own`);
  return value === "" ? name : `${name}=${checked(what, dialect.attribute, value)}`;
}
