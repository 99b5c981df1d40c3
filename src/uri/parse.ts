/** Reads URI references and request targets. */
import * as grammar from "../../gen/uri.ts";
import { isLink } from "./link.ts";
import { match, type Syntax } from "./match.ts";
import { readSettings, type UriOptions } from "./options.ts";
import { ParsedTarget, ParsedUri, type RequestTarget, type Uri } from "./uri.ts";

const REFERENCE: Syntax = {
  machine: grammar.uriReference,
  isRange: grammar.isUriReference,
  refused: 0,
  title: "Bad URI",
  code: "bad-uri",
  status: undefined,
};

// Marked pure, so that a bundle of `parseUri` alone leaves their machines out.
const TARGET: Syntax = /* @__PURE__ */ targetSyntax({});
const OPTIONS_TARGET: Syntax = /* @__PURE__ */ targetSyntax({ refused: 0 });
const CONNECT_TARGET: Syntax = /* @__PURE__ */ targetSyntax({
  machine: grammar.authorityForm,
  isRange: grammar.isAuthorityForm,
  title: "Bad host:port for CONNECT",
});

function targetSyntax(differences: Partial<Syntax>): Syntax {
  return {
    machine: grammar.requestTarget,
    isRange: grammar.isRequestTarget,
    refused: 1 << grammar.RARE_ASTERISK,
    title: "Bad request target",
    code: "bad-target",
    status: 400,
    ...differences,
  };
}

/** Reads a URI or a relative reference (RFC 3986 §4.1) and rewrites nothing. Throws `ParseError`. */
export function parseUri(input: string | Uint8Array | ArrayBuffer, options?: UriOptions): Uri {
  if (options === undefined && typeof input === "string" && isLink(input)) {
    return new ParsedUri(input, 0);
  }
  const settings = readSettings(options);
  return new ParsedUri(match(REFERENCE, input, settings), settings.start);
}

/**
 * Reads a request's target in a form that its method allows (RFC 9112 §3.2): `host:port` for
 * CONNECT, and otherwise a path, an absolute URI or, for OPTIONS, `*`. Here `//a/b` is a path.
 * Throws `ParseError`, with a `status`.
 */
export function parseTarget(
  target: string | Uint8Array | ArrayBuffer,
  method: string,
  options?: UriOptions,
): RequestTarget {
  if (typeof method !== "string") throw new TypeError("parseTarget() needs a method, such as GET");
  const syntax = method === "CONNECT"
    ? CONNECT_TARGET
    : (method === "OPTIONS" ? OPTIONS_TARGET : TARGET);
  const settings = readSettings(options);
  return new ParsedTarget(match(syntax, target, settings), settings.start);
}
