/** Whole messages from bytes that are all at hand. */
import { concat, NO_BYTES } from "../core/bytes.ts";
import { parseError } from "../core/error.ts";
import { checkKeys } from "../core/options.ts";
import { Fields } from "./fields.ts";
import type { HttpOptions } from "./options.ts";
import {
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "./parser.ts";

/** What follows the head of a message that has been read whole. */
export interface WholeMessage {
  /** Without its chunk lines. If it lies in one piece, it is a view of the input. */
  body: Uint8Array;
  /** The trailer fields. */
  trailers: Fields;
  /** After an upgrade or CONNECT: a view of the bytes that follow. Otherwise empty. */
  rest: Uint8Array;
}

/** Parses exactly one request. Throws `ParseError`. */
export function parseRequest(bytes: Uint8Array, options?: HttpOptions): RequestHead & WholeMessage {
  const parser = new RequestParser(options);
  parser.feed(bytes);
  parser.end();
  return readRest(parser, parser.nextHead(), bytes.length, 400);
}

/**
 * Parses exactly one response to `options.method`, which is GET by default. Any 1xx responses
 * before it are in `interims`. Throws `ParseError`.
 */
export function parseResponse(
  bytes: Uint8Array,
  options: HttpOptions & { readonly method?: string } = {},
): ResponseHead & WholeMessage & { interims: ResponseHead[] } {
  checkKeys("options", options, ["limits", "lenient", "method"]);
  const { method = "GET", ...parserOptions } = options;
  const parser = new ResponseParser(parserOptions);
  parser.expect(method);
  parser.feed(bytes);
  parser.end();
  const interims = [];
  let head;
  while ((head = parser.nextHead()) !== null && parser.interim) interims.push(head);
  return { ...readRest(parser, head, bytes.length, 502), interims };
}

function readRest<Head extends { fields: Fields }>(
  parser: HttpParser<Head>,
  head: Head | null,
  length: number,
  status: number,
): Head & WholeMessage {
  if (head === null) {
    const details = { code: "cut-short", offset: length, status };
    throw parseError("Message cut short", "the input ends, expected a start line", details);
  }
  const pieces = [];
  const trailers = new Fields();
  for (let token; (token = parser.next()) !== "message-end";) {
    if (token === "data") pieces.push(parser.data());
    else if (token === "trailer") trailers.append(parser.name(), parser.value());
  }
  const body = pieces.length === 1 ? pieces[0] : concat(pieces);
  if (parser.upgrade) return { ...head, body, trailers, rest: parser.unread() };
  checkNothingFollows(parser, status);
  return { ...head, body, trailers, rest: NO_BYTES };
}

/** Blank lines may follow, as they may between messages (RFC 9112 §2.2). */
function checkNothingFollows(parser: HttpParser<{ fields: Fields }>, status: number): void {
  const { offset } = parser;
  try {
    if (parser.next() === null) return;
  } catch {
    // Why the extra bytes make no second message is beside the point.
  }
  const detail = "more bytes follow the message; check its Content-Length, or read several " +
    "messages with readRequests() or readResponses()";
  throw parseError("Extra input", detail, { code: "extra-input", offset, status });
}
