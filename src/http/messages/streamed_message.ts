/** A message that is read from a source, whose body comes on demand. */
import { Body, type BodyOwner } from "../../core/body.ts";
import type { SourceIterator } from "../../core/source.ts";
import type { Fields } from "../fields.ts";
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

/** Owns a body that is over or empty, so that a kept message does not keep its reader and source. */
export const NO_READER: BodyOwner = {
  noun: "a message",
  valueLimit: 0,
  pull() {},
  valueError: () => new RangeError(),
};

/** Its constructor gives `target` as `this`, so a subclass puts its private fields on that. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/**
 * A proxy of a message lacks its private fields. It has the same `trailers`, so those hold the body
 * too, where nothing shows it. A `WeakMap` is far slower.
 */
class BodyLink extends Existing {
  readonly #body: Body;

  constructor(trailers: Fields, body: Body) {
    super(trailers);
    this.#body = body;
  }

  /** By the descriptor, since a proxy may wrap what it is asked for, as Vue's does. */
  static follow(message: object): Body | null {
    const trailers = Object(Object.getOwnPropertyDescriptor(message, "trailers")?.value);
    return #body in trailers ? trailers.#body : null;
  }
}

/** The methods are on the prototype, so that a message spreads to its data alone. */
export class Message {
  declare trailers: Fields;
  readonly #body: Body | null;

  /** An accessor of the message's own, since spreading leaves out those of a prototype. */
  static readonly #LAZY_BODY: PropertyDescriptor & ThisType<Message> = {
    enumerable: true,
    configurable: true,
    get() {
      return Message.#bodyOf(this).stream;
    },
    set(value) {
      Object.defineProperty(this, "body", {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  };

  private constructor(body: Body | null) {
    this.#body = body;
  }

  /** The message whose head `parser` has just read. */
  static of<Head extends RequestHead | ResponseHead>(
    head: Head,
    parser: HttpParser<Head>,
    body: Body | null,
  ): Head & StreamedMessage {
    const message = fillMessage(new Message(body) as Message & StreamedMessage, head, parser);
    if (body === null) {
      message.body = null;
    } else {
      Object.defineProperty(message, "body", Message.#LAZY_BODY);
      new BodyLink(message.trailers, body);
    }
    return message;
  }

  chunks(): SourceIterator<Uint8Array<ArrayBuffer>> {
    return Message.#bodyOf(this).chunks();
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return Message.#bodyOf(this).bytes();
  }

  text(): Promise<string> {
    return Message.#bodyOf(this).text();
  }

  static #bodyOf(message: object): Body {
    const body = #body in message ? message.#body : Message.#bodyBehind(message);
    if (body !== null) return body;
    const empty = new Body(NO_READER);
    empty.end();
    return empty;
  }

  /** For a proxy of a message, or an object that inherits from one. */
  static #bodyBehind(given: object): Body | null {
    for (let object: object | null = given; object; object = Object.getPrototypeOf(object)) {
      const body = #body in object ? object.#body : BodyLink.follow(object);
      if (body !== null) return body;
      if (Object.getOwnPropertyDescriptor(object, "body")?.get === Message.#LAZY_BODY.get) {
        throw new TypeError(
          "A proxy of a message reaches its body only with the original trailers",
        );
      }
    }
    return null;
  }
}
