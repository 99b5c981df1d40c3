/** The target URIs of a connection's requests (RFC 9112 §3.3), which mostly share one host. */
import { QUERY_BYTES } from "../../gen/uri.ts";
import { parseError } from "../core/error.ts";
import { isThenable } from "../core/source.ts";
import { Fields } from "../http/fields.ts";
import { checkHost, readTarget, requestUrl } from "../http/messages/request_url.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import { parseHost } from "../uri/host.ts";

const PERCENT = 0x25, APOSTROPHE = 0x27, DOT = 0x2e, SLASH = 0x2f;

/** What it takes to make a target part of a URL. */
const enum Form {
  /** A path and a query that `URL` leaves as they are. */
  Normal,
  /** They need no escaping, but `URL` changes an apostrophe in a query, and dot segments. */
  Plain,
  Other,
}

export class Origin {
  /** The Host field and the `origin` option's answer that this was made of. */
  readonly #host: string | undefined;
  readonly #stated: string | undefined;
  readonly #scheme: string;
  readonly #asSent: string;
  readonly #fallback: string;
  #normal: string | null = null;
  /** The latest target that was found normal, which spares `urlOf` a second look. */
  #normalTarget = "";

  /**
   * Throws a `ParseError` if Host is bad. `authority` stands in for a missing or empty one. An
   * origin that is `stated` overrules both, and any that a target has.
   */
  constructor(head: RequestHead, authority: string, scheme: string = "http", stated?: string) {
    this.#host = checkHost(head);
    this.#stated = stated;
    this.#scheme = stated === undefined ? scheme : stated.split(":")[0].toLowerCase();
    this.#fallback = `${scheme}://${authority}`;
    this.#asSent = stated === undefined
      ? `${scheme}://${this.#host || authority}`
      : withoutSlash(stated);
  }

  /** Whether `head` has the same Host, once, so that it needs no new check. */
  serves({ fields }: RequestHead, stated: string | undefined): boolean {
    return this.#host !== undefined && stated === this.#stated && fields.get("host") === this.#host;
  }

  hasSchemeOf(uri: string): boolean {
    return uri.slice(0, uri.indexOf(":")).toLowerCase() === this.#scheme;
  }

  /** Not normalised. Throws a `ParseError` if the target does not suit the method. */
  uriOf(head: RequestHead): string {
    const form = formOf(head);
    if (form === Form.Normal) this.#normalTarget = head.target;
    if (form !== Form.Other) return this.#asSent + head.target;
    if (!hasOwnHost(head)) return this.#asSent + pathOf(head);
    const uri = requestUrl(head, this.#scheme, "");
    return this.#stated === undefined ? uri : this.#asSent + afterAuthority(uri);
  }

  /** As `URL` writes it. A valid Host that `URL` refuses, such as `%2Fa.sock`, counts as missing. */
  urlOf(head: RequestHead): string {
    this.#normal ??= new URL(URL.canParse(this.#asSent) ? this.#asSent : this.#fallback).origin;
    const { target } = head;
    if (target === this.#normalTarget || formOf(head) === Form.Normal) return this.#normal + target;
    return new URL(hasOwnHost(head) ? this.uriOf(head) : this.#normal + pathOf(head)).href;
  }
}

/** Whether `text` is `http://` or `https://`, a host, perhaps a port, and at most a slash. */
export function isOrigin(text: unknown): text is string {
  if (typeof text !== "string") return false;
  const scheme = text.slice(0, text.indexOf("://") + 1).toLowerCase();
  if (scheme !== "http:" && scheme !== "https:") return false;
  const authority = withoutSlash(text).slice(scheme.length + "//".length);
  return Boolean(parseHost(authority)?.host) && URL.canParse(text);
}

/** Calls the `origin` option's function. The result has yet to be checked. */
export function askOrigin(ask: (head: RequestHead) => unknown, head: RequestHead): string {
  const stated = ask(head);
  if (!isThenable(stated)) return stated as string ?? "";
  stated.then(undefined, () => {});
  throw new TypeError("options.origin must return a string, and not a promise");
}

/** The `origin` option's function may have read what a client wrote. */
export function checkOrigin(text: unknown): void {
  if (isOrigin(text)) return;
  const details = { code: "bad-origin", offset: 0, status: 400 };
  throw parseError("Bad origin", "options.origin gave no scheme and host", details);
}

function withoutSlash(origin: string): string {
  return origin.endsWith("/") ? origin.slice(0, -1) : origin;
}

function formOf({ method, target }: RequestHead): Form {
  let form = Form.Normal;
  for (let at = 0, before = 0; at < target.length; at++) {
    const code = target.charCodeAt(at);
    if (code === PERCENT) {
      if (target.startsWith("2e", at + 1) || target.startsWith("2E", at + 1)) form = Form.Plain;
    } else if (QUERY_BYTES[code] !== 1) return Form.Other;
    else if (code === APOSTROPHE || code === DOT && before === SLASH) form = Form.Plain;
    before = code;
  }
  return target[0] === "/" && method !== "CONNECT" ? form : Form.Other;
}

function afterAuthority(uri: string): string {
  const { path, query } = readTarget(uri, "GET");
  return uri.slice(
    uri.length - path.length - (query === undefined ? 0 : "?".length + query.length),
  );
}

function hasOwnHost({ method, target }: RequestHead): boolean {
  return method === "CONNECT" || target[0] !== "/" && target !== "*";
}

/** `requestUrl` would refuse some valid hosts, so it is shown none. */
function pathOf({ method, target }: RequestHead): string {
  const hostless = { method, target, version: "1.0", fields: new Fields() };
  return requestUrl(hostless, "http", "h").slice("http://h".length);
}
