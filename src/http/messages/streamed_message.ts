/** A message that is read from a source, whose body comes on demand. */
import { Body, type BodyOwner } from "../../core/body.ts";
import type { SourceIterator } from "../../core/source.ts";
import type { HttpParser, RequestHead, ResponseHead } from "../parsing/parser.ts";
import { fillMessage, type HttpMessage } from "./message.ts";

/**
 * What comes with the head of a message that is read from a stream. Read its body in one of four
 * ways, before asking for the next message, which discards what is left.
 */
export interface StreamedMessage extends HttpMessage {
  /** The body as a stream, in chunks that are yours to keep. `null` if there is none. */
  body: ReadableStream<Uint8Array<ArrayBuffer>> | null;
  /** The body as views of the source's chunks. Each may be overwritten once the next is asked for. */
  chunks(): SourceIterator<Uint8Array<ArrayBuffer>>;
  /** The whole body, up to `limits.value`. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** The whole body, up to `limits.value`, decoded as UTF-8. Bad bytes become U+FFFD. */
  text(): Promise<string>;
}

/** The methods are on the prototype, so that a message spreads to its data alone. */
export class Message {
  readonly #owner: BodyOwner;
  readonly #body: Body | null;

  /** An accessor of the message's own, since spreading leaves out those of a prototype. */
  static readonly #LAZY_BODY: PropertyDescriptor & ThisType<Message> = {
    enumerable: true,
    configurable: true,
    get() {
      return this.#body!.stream;
    },
    set(value) {
      Object.defineProperty(this, "body", { value, writable: true });
    },
  };

  private constructor(owner: BodyOwner, body: Body | null) {
    this.#owner = owner;
    this.#body = body;
  }

  /** The message whose head `parser` has just read. */
  static of<Head extends RequestHead | ResponseHead>(
    head: Head,
    parser: HttpParser<Head>,
    owner: BodyOwner,
    body: Body | null,
  ): Head & StreamedMessage {
    const message = fillMessage(
      new Message(owner, body) as Message & StreamedMessage,
      head,
      parser,
    );
    if (body === null) message.body = null;
    else Object.defineProperty(message, "body", Message.#LAZY_BODY);
    return message;
  }

  chunks(): SourceIterator<Uint8Array<ArrayBuffer>> {
    return this.#bodyOrEmpty().chunks();
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#bodyOrEmpty().bytes();
  }

  text(): Promise<string> {
    return this.#bodyOrEmpty().text();
  }

  #bodyOrEmpty(): Body {
    if (this.#body !== null) return this.#body;
    const empty = new Body(this.#owner);
    empty.end();
    return empty;
  }
}
