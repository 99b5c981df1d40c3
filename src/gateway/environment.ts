/** A request as the variables of CGI (RFC 3875 §4.1) and Rack. */
import { isMappableNameText } from "../../gen/gateway.ts";
import { checkKeys } from "../core/options.ts";
import { badTarget, hostField, readTarget } from "../http/messages/request_url.ts";
import type { RequestHead } from "../http/parsing/parser.ts";
import type { HostAndPort } from "../uri/host.ts";
import type { RequestTarget } from "../uri/uri.ts";

/** Variables by name, as Latin-1 text. Those that Weir returns have no prototype. */
export type Environment = Record<string, string>;

/** What the connection knows and the request does not. */
export interface EnvironmentOptions {
  /** `rack.url_scheme`, which also gives the default port. `"http"` by default. */
  readonly scheme?: "http" | "https";
  /** `REMOTE_ADDR`. By default `127.0.0.1`, which is what Unicorn says of a Unix socket. */
  readonly remoteAddress?: string;
  /** `SERVER_NAME` for a request that names no host. `localhost` by default. */
  readonly serverName?: string;
}

/** A URI's port may have them, and Rack takes `080` for bad octal. */
const LEADING_ZEROS = /^0+(?=\d)/;

const DEFAULT_PORTS = { http: "80", https: "443" };

/**
 * The first three have rules of their own. HTTP_PROXY is where HTTP clients look for a proxy,
 * and HTTP_VERSION comes from the request line.
 */
const NOT_COPIED = new Set(["HOST", "CONTENT_LENGTH", "CONTENT_TYPE", "PROXY", "VERSION"]);

/**
 * The CGI and Rack 2 variables of a request, much as Unicorn builds them. A field is left out if it is
 * `Proxy` or `Version`, or if its name has more than letters, digits and dashes, so that none can
 * pose as another. Throws `ParseError` on a bad target or Host.
 */
export function cgiEnvironment(head: RequestHead, options: EnvironmentOptions = {}): Environment {
  const { scheme, remoteAddress, serverName } = readOptions(options);
  const { method, fields } = head;
  const target = readTarget(head.target, method);
  const asSent = (part: "path" | "query"): string =>
    head.target.slice(...target.range(part) ?? [0, 0]);
  const authority = authorityOf(target, hostField(fields));
  const path = target.form === "asterisk" || target.form === "authority"
    ? ""
    : asSent("path") || "/";
  const environment: Environment = Object.assign(Object.create(null), {
    REQUEST_METHOD: method,
    REQUEST_URI: head.target,
    REQUEST_PATH: path,
    SCRIPT_NAME: "",
    PATH_INFO: path,
    QUERY_STRING: asSent("query"),
    SERVER_NAME: authority?.host || serverName,
    SERVER_PORT: authority?.port?.replace(LEADING_ZEROS, "") || DEFAULT_PORTS[scheme],
    SERVER_PROTOCOL: protocolOf(head),
    HTTP_VERSION: protocolOf(head),
    REMOTE_ADDR: remoteAddress,
    "rack.url_scheme": scheme,
  });
  if (authority !== undefined) {
    const { host, port } = authority;
    environment.HTTP_HOST = port === undefined ? host : `${host}:${port}`;
  }
  const length = fields.get("Content-Length");
  if (length !== undefined) environment.CONTENT_LENGTH = firstLength(length);
  const type = fields.get("Content-Type");
  if (type !== undefined) environment.CONTENT_TYPE = type;
  for (const [name, value] of fields) {
    if (!isMappableNameText(name, 0, name.length)) continue;
    const key = name.toUpperCase().replaceAll("-", "_");
    if (!NOT_COPIED.has(key)) addVariable(environment, `HTTP_${key}`, value);
  }
  return environment;
}

/** A transcript has no `version`. Its `protocol`, which a head alone lacks, is all of "HTTP/2". */
function protocolOf({ version, protocol = "HTTP" }: RequestHead): string {
  return version === "" ? protocol : `HTTP/${version}`;
}

/** CGI wants digits alone. The parsers let a length be repeated only if it stays the same. */
export function firstLength(value: string): string {
  return value.split(",", 1)[0].trim();
}

/** Sets a variable, or joins it to one that came from a field too. False for any other repeat. */
export function addVariable(environment: Environment, name: string, value: string): boolean {
  const earlier = environment[name];
  if (earlier === undefined) environment[name] = value;
  else if (!name.startsWith("HTTP_")) return false;
  else environment[name] = `${earlier}${name === "HTTP_COOKIE" ? ";" : ","} ${value}`;
  return true;
}

/** A host in the target overrules the Host field (RFC 9112 §3.2.2), which must be valid even so. */
function authorityOf(target: RequestTarget, field?: HostAndPort): HostAndPort | undefined {
  if (target.form === "origin" || target.form === "asterisk") return field;
  const { scheme = "http", host, port } = target;
  if (Object.hasOwn(DEFAULT_PORTS, scheme.toLowerCase())) return { host: host!, port };
  throw badTarget("its scheme must be http or https");
}

function readOptions(options: EnvironmentOptions): Required<EnvironmentOptions> {
  checkKeys("options", options, ["scheme", "remoteAddress", "serverName"]);
  const { scheme = "http", remoteAddress = "127.0.0.1", serverName = "localhost" } = options;
  if (scheme !== "http" && scheme !== "https") throw new TypeError("scheme must be http or https");
  if (typeof remoteAddress !== "string" || typeof serverName !== "string") {
    throw new TypeError("remoteAddress and serverName must be strings");
  }
  return { scheme, remoteAddress, serverName };
}
