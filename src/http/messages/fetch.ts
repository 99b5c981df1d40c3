/** Conversions between messages and the `Request` and `Response` of fetch. */
import { isBytes } from "../../core/bytes.ts";
import { quote } from "../../core/error.ts";
import { checkKeys } from "../../core/options.ts";
import { parseHost } from "../../uri/host.ts";
import type { RequestHead, ResponseHead } from "../parsing/parser.ts";
import { BARE_METHODS } from "../method.ts";
import { REASONS } from "../writing/reasons.ts";
import { allowsBody, fieldsOf, headerList, isForbidden, newRequest } from "./fetch_parts.ts";
import { requestUrl } from "./request_url.ts";

/** The body of a whole or a streamed message. */
export interface HttpBody<Body = Uint8Array | ReadableStream<Uint8Array>> {
  /** `null` if there is none. */
  body: Body | null;
}

/** What a request's URL needs that its head may not say. */
export interface ToRequestOptions {
  /** `"http"`, the default, or `"https"`. */
  readonly scheme?: "http" | "https";
  /** Stands in for a missing or empty Host. `"localhost"`. */
  readonly authority?: string;
}

/** The Fetch Standard's null body statuses. */
const BODILESS_STATUSES = [204, 205, 304];

/**
 * Makes a `Request` of a message. Throws `ParseError` for a bad Host or target, and `TypeError`
 * for a valid message that a `Request` cannot carry.
 */
export function toRequest(
  message: RequestHead & HttpBody,
  options: ToRequestOptions = {},
): Request {
  checkKeys("options", options, ["scheme", "authority"]);
  const { scheme = "http", authority = "localhost" } = options;
  if (scheme !== "http" && scheme !== "https") {
    throw new RangeError('options.scheme must be "http" or "https"');
  }
  if (typeof authority !== "string" || !parseHost(authority)?.host) {
    throw new TypeError('options.authority must be a host and perhaps a port, such as "h:8080"');
  }
  const { method, fields } = message;
  const url = requestUrl(message, scheme, authority);
  let body = bodyInit(message);
  if (isForbidden(method)) throw cannotCarry("Request", `the method ${quote(method)}`);
  if (message.target === "*") throw cannotCarry("Request", 'the target "*"');
  if (body !== null && !allowsBody(method)) {
    // A stream of chunks may turn out to be empty, so it is left on the message.
    const mayBeEmpty = !isBytes(body) && fields.has("transfer-encoding");
    if (!mayBeEmpty) throw cannotCarry("Request", `a body with ${method}`);
    body = null;
  }
  const request = newRequest(url, method, fields, body);
  if (request.method !== method) {
    throw cannotCarry("Request", `the method ${quote(method)} in its own case`);
  }
  return request;
}

/** Makes a `Response` of a message. Throws `TypeError` for one that a `Response` cannot carry. */
export function toResponse(message: ResponseHead & HttpBody): Response {
  const { status, reason, fields } = message;
  let body = bodyInit(message);
  if (status < 200 || status > 599) throw cannotCarry("Response", `the status ${status}`);
  if (body !== null && BODILESS_STATUSES.includes(status)) {
    const isSized = isBytes(body) ||
      fields.has("content-length") && !fields.has("transfer-encoding");
    if (isSized) throw cannotCarry("Response", `a body with the status ${status}`);
    body = null;
  }
  return new Response(body, { status, statusText: reason, headers: headerList(fields) });
}

/**
 * The head and body of a `Request`, for a writer. Host comes first, from the URL if need be. A
 * framing field is added where a writer would guess wrongly whether there is a body.
 */
export function fromRequest(request: Request): RequestHead & HttpBody<ReadableStream<Uint8Array>> {
  const url = new URL(request.url);
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new TypeError(`An HTTP request cannot be for ${quote(request.url)}`);
  }
  const { method } = request, body = unusedBody(request);
  const fields = fieldsOf(request.headers), host = fields.get("host") ?? url.host;
  fields.delete("host");
  fields.raw.unshift("host", host);
  if (!fields.has("content-length") && !fields.has("transfer-encoding")) {
    const isBare = BARE_METHODS.includes(method);
    if (isBare && body !== null) fields.append("transfer-encoding", "chunked");
    if (!isBare && body === null) fields.append("content-length", "0");
  }
  url.hash = "";
  // `search` is the same for an empty query as for none.
  const target = url.pathname + (url.search || (url.href.endsWith("?") ? "?" : ""));
  return { method, target, version: "1.1", fields, body };
}

/** The head and body of a `Response`, for a writer. Each Set-Cookie is a field of its own. */
export function fromResponse(
  response: Response,
): ResponseHead & HttpBody<ReadableStream<Uint8Array>> {
  const { status } = response;
  if (status === 0) throw new TypeError(`A Response of type "${response.type}" has no message`);
  const reason = response.statusText || (REASONS[status] ?? "");
  const fields = fieldsOf(response.headers);
  return { status, reason, version: "1.1", fields, body: unusedBody(response) };
}

function bodyInit({ body }: HttpBody): BodyInit | null {
  return isBytes(body) && body.length === 0 ? null : body as BodyInit | null ?? null;
}

function unusedBody({ body, bodyUsed }: Request | Response): ReadableStream<Uint8Array> | null {
  if (bodyUsed) throw new TypeError("The body has already been read");
  return body;
}

function cannotCarry(type: string, what: string): TypeError {
  return new TypeError(`A fetch ${type} cannot carry ${what}; use the message as it is`);
}
