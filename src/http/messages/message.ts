/** What whole and streamed messages have in common. */
import { Fields } from "../fields.ts";
import type { HttpParser, RequestHead, ResponseHead } from "../parsing/parser.ts";
import { extendUnframedNote } from "../unframed.ts";

/** What a message has besides its head and its body. */
export interface HttpMessage {
  /** `"HTTP"`, or one of `lenient.protocols`. */
  protocol: string;
  /** The trailer fields, which are there once the body has ended. */
  trailers: Fields;
  /** Whether the connection may carry another message after this one. */
  keepAlive: boolean;
  /** Whether a request offers to leave HTTP, or a response does leave it. */
  upgrade: boolean;
  /** Whether the client awaits 100 Continue before it sends the body. */
  expectsContinue: boolean;
  /** Whether this is a 1xx response, with the final one still to come. */
  interim: boolean;
}

/**
 * Fills `message` from the head that `parser` has just read. The members are assigned one by one,
 * since spreading two objects into one takes Node 20 several times as long as parsing a head.
 */
export function fillMessage<Message extends object, Head extends RequestHead | ResponseHead>(
  message: Message,
  head: Head,
  parser: HttpParser<Head>,
): Message & Head & HttpMessage {
  const filled = message as RequestHead & ResponseHead & HttpMessage;
  if ("method" in head) {
    filled.method = head.method;
    filled.target = head.target;
  } else {
    filled.status = head.status;
    filled.reason = head.reason;
  }
  filled.version = head.version;
  filled.fields = head.fields;
  filled.protocol = parser.protocol;
  filled.trailers = new Fields();
  if ("method" in head) extendUnframedNote(filled);
  filled.keepAlive = parser.keepAlive;
  filled.upgrade = parser.upgrade;
  filled.expectsContinue = parser.expectsContinue;
  filled.interim = parser.interim;
  return message as Message & Head & HttpMessage;
}
