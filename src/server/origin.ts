/** The target URIs of a connection's requests (RFC 9112 §3.3), which mostly share one host. */
import { QUERY_BYTES } from "../../gen/uri.ts";
import { Fields } from "../http/fields.ts";
import { checkHost, requestUrl } from "../http/messages/request_url.ts";
import type { RequestHead } from "../http/parsing/parser.ts";

const PERCENT = 0x25;

/** What `URL` changes even in a valid target: an apostrophe in a query, and dot segments. */
const NORMALISED = ["'", "/.", "%2e", "%2E"];

export class Origin {
  /** The Host field that this was made of. */
  readonly #host: string | undefined;
  readonly #asSent: string;
  readonly #fallback: string;
  #normal: string | null = null;

  /** Throws a `ParseError` if Host is bad. `authority` stands in for a missing or empty one. */
  constructor(head: RequestHead, authority: string) {
    this.#host = checkHost(head);
    this.#asSent = `http://${this.#host || authority}`;
    this.#fallback = `http://${authority}`;
  }

  /** Whether `head` has the same Host, once, so that it needs no new check. */
  serves({ fields }: RequestHead): boolean {
    return this.#host !== undefined && fields.get("host") === this.#host;
  }

  /** Not normalised. Throws a `ParseError` if the target does not suit the method. */
  uriOf(head: RequestHead): string {
    if (isPlain(head)) return this.#asSent + head.target;
    return hasOwnHost(head) ? requestUrl(head, "http", "") : this.#asSent + pathOf(head);
  }

  /** As `URL` writes it. A valid Host that `URL` refuses, such as `%2Fa.sock`, counts as missing. */
  urlOf(head: RequestHead): string {
    this.#normal ??= new URL(URL.canParse(this.#asSent) ? this.#asSent : this.#fallback).origin;
    const { target } = head;
    if (isPlain(head) && !NORMALISED.some((text) => target.includes(text))) {
      return this.#normal + target;
    }
    return new URL(hasOwnHost(head) ? this.uriOf(head) : this.#normal + pathOf(head)).href;
  }
}

/** Whether the target is a path and a query in which nothing needs escaping. */
function isPlain({ method, target }: RequestHead): boolean {
  for (let at = 0; at < target.length; at++) {
    const code = target.charCodeAt(at);
    if (QUERY_BYTES[code] !== 1 && code !== PERCENT) return false;
  }
  return target[0] === "/" && method !== "CONNECT";
}

function hasOwnHost({ method, target }: RequestHead): boolean {
  return method === "CONNECT" || target[0] !== "/" && target !== "*";
}

/** `requestUrl` would refuse some valid hosts, so it is shown none. */
function pathOf({ method, target }: RequestHead): string {
  const hostless = { method, target, version: "1.0", fields: new Fields() };
  return requestUrl(hostless, "http", "h").slice("http://h".length);
}
