/** Whole messages from bytes that are all at hand. */
import { copy, emptyBytes, wholeBytes } from "../../core/bytes.ts";
import { parseError } from "../../core/error.ts";
import { checkKeys } from "../../core/options.ts";
import type { Fields } from "../fields.ts";
import type { HttpLimits, HttpOptions } from "../parsing/options.ts";
import {
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "../parsing/parser.ts";
import { fillMessage, type HttpMessage } from "./message.ts";
import { INTERIMS_LIMIT, interimsError, splitLimit } from "./options.ts";

/** What comes with the head of a message that has been read whole. */
export interface WholeMessage extends HttpMessage {
  /** Without its chunk lines. If it lies in one piece, it is a view of the input. */
  body: Uint8Array<ArrayBuffer>;
  /** After an upgrade or CONNECT: a view of the bytes that follow. Otherwise empty. */
  unread: Uint8Array<ArrayBuffer>;
}

/** Parses exactly one request. Throws `ParseError`. */
export function parseRequest(
  input: Uint8Array | ArrayBuffer,
  options?: HttpOptions,
): RequestHead & WholeMessage {
  const bytes = wholeBytes("The input", input);
  const parser = new RequestParser(options);
  parser.feed(bytes);
  parser.end();
  return readRest(parser, parser.nextHead(), bytes.length, 400);
}

/**
 * Parses exactly one response to `options.method`, which is GET by default. Any 1xx responses
 * before it are in `interims`, and may take `limits.interims` bytes in all: 1 MiB by default.
 * Throws `ParseError`.
 */
export function parseResponse(
  input: Uint8Array | ArrayBuffer,
  options: HttpOptions & {
    readonly method?: string;
    readonly limits?: HttpLimits & { readonly interims?: number };
  } = {},
): ResponseHead & WholeMessage & { interims: ResponseHead[] } {
  const bytes = wholeBytes("The input", input);
  checkKeys("options", options, ["limits", "lenient", "method"]);
  const { method = "GET", limits, lenient } = options;
  const given = limits === undefined && lenient === undefined ? undefined : { limits, lenient };
  const [settings, most] = splitLimit(given, "interims", INTERIMS_LIMIT);
  const parser = new ResponseParser(settings);
  parser.expect(method);
  parser.feed(bytes);
  parser.end();
  const interims = [];
  let head;
  while ((head = parser.nextHead()) !== null && parser.interim) {
    // Its "message-end" lies just after it.
    parser.next();
    if (parser.offset > most) throw interimsError(most, most);
    interims.push(head);
  }
  const message = readRest(parser, head, bytes.length, 502) as ReturnType<typeof parseResponse>;
  message.interims = interims;
  return message;
}

function readRest<Head extends RequestHead | ResponseHead>(
  parser: HttpParser<Head>,
  head: Head | null,
  length: number,
  status: number,
): Head & WholeMessage {
  if (head === null) {
    const details = { code: "cut-short", offset: length, status };
    throw parseError("Message cut short", "the input ends, expected a start line", details);
  }
  const message = fillMessage({} as WholeMessage, head, parser);
  message.body = readBody(parser, length, message.trailers);
  if (!message.upgrade) checkNothingFollows(parser, status);
  message.unread = message.upgrade ? parser.unread() : emptyBytes();
  return message;
}

/** Pieces are gathered as they come: a view of each tiny chunk would outweigh the input. */
function readBody(
  parser: HttpParser<{ fields: Fields }>,
  inputLength: number,
  trailers: Fields,
): Uint8Array<ArrayBuffer> {
  let body: Uint8Array<ArrayBuffer> | undefined, length = 0, isGathering = false;
  for (let token; (token = parser.next()) !== "message-end";) {
    if (token === "trailer") trailers.append(parser.name(), parser.value());
    if (token !== "data") continue;
    if (body === undefined) {
      body = parser.data();
    } else {
      if (!isGathering) {
        const first: Uint8Array = body;
        (body = new Uint8Array(length + inputLength - parser.offset)).set(first);
        isGathering = true;
      }
      copy(parser.bytes, parser.dataStart, parser.dataEnd, body, length);
    }
    length += parser.dataEnd - parser.dataStart;
  }
  if (body === undefined) return emptyBytes();
  return isGathering ? body.slice(0, length) : body;
}

/** Blank lines may follow, as they may between messages (RFC 9112 §2.2). */
function checkNothingFollows(parser: HttpParser<{ fields: Fields }>, status: number): void {
  const { offset } = parser;
  try {
    if (parser.next() === null) return;
  } catch {
    // Why the extra bytes make no second message is beside the point.
  }
  const detail = "more bytes follow the message; check its Content-Length";
  const advice = "To read several messages, use readRequests() or readResponses().";
  throw parseError("Extra input", detail, { code: "extra-input", offset, status }, advice);
}
