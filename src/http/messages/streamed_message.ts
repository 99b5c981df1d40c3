/** A message that is read from a source, whose body comes on demand. */
import { Body, type BodyOwner } from "../../core/body.ts";
import type { SourceIterator } from "../../core/source.ts";
import type { Fields } from "../fields.ts";
import {
  type HttpParser,
  offsetOfHead,
  type RequestHead,
  type ResponseHead,
} from "../parsing/parser.ts";
import { fillMessage, type HttpMessage } from "./message.ts";

/**
 * What comes with the head of a message that is read from a stream. Read its body in one of four
 * ways, before asking for the next message, which discards what is left.
 */
export interface StreamedMessage extends HttpMessage {
  /** Where its start line begins in the source. A spread copy does not have it. */
  readonly offset?: number;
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

/** What a message has besides its data. */
interface Hidden {
  readonly body: Body | null;
  readonly offset: number;
}

/**
 * A proxy of a message lacks its private field. It has the same `trailers`, so those hold it too,
 * where nothing shows it. A `WeakMap`, or a property that is not enumerable, is far slower.
 */
class TrailersLink extends Existing {
  readonly #hidden: Hidden;

  constructor(trailers: Fields, hidden: Hidden) {
    super(trailers);
    this.#hidden = hidden;
  }

  /** By the descriptor, since a proxy may wrap what it is asked for, as Vue's does. */
  static follow(message: object): Hidden | undefined {
    const trailers = Object(Object.getOwnPropertyDescriptor(message, "trailers")?.value);
    return #hidden in trailers ? trailers.#hidden : undefined;
  }
}

/** The methods are on the prototype, so that a message spreads to its data alone. */
export class Message {
  declare trailers: Fields;
  readonly #hidden: Hidden;

  /** An accessor of the message's own, since spreading leaves out those of a prototype. */
  static readonly #LAZY_BODY: PropertyDescriptor & ThisType<Message> = {
    enumerable: true,
    configurable: true,
    get() {
      return Message.#bodyOf(this).stream;
    },
    set(value) {
      assign(this, "body", value);
    },
  };

  private constructor(hidden: Hidden) {
    this.#hidden = hidden;
  }

  /** The message whose head `parser` has just read. */
  static of<Head extends RequestHead | ResponseHead>(
    head: Head,
    parser: HttpParser<Head>,
    body: Body | null,
  ): Head & StreamedMessage & { readonly offset: number } {
    const hidden = { body, offset: offsetOfHead(parser) };
    const message = fillMessage(
      new Message(hidden) as Message & StreamedMessage & { offset: number },
      head,
      parser,
    );
    if (body === null) message.body = null;
    else Object.defineProperty(message, "body", Message.#LAZY_BODY);
    new TrailersLink(message.trailers, hidden);
    return message;
  }

  get offset(): number | undefined {
    return Message.#hiddenOf(this)?.offset;
  }

  /** A caller may keep an offset of its own on a message. */
  set offset(value: unknown) {
    assign(this, "offset", value);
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
    const body = Message.#hiddenOf(message)?.body;
    if (body) return body;
    const empty = new Body(NO_READER);
    empty.end();
    return empty;
  }

  /** `given` may also be a proxy of a message, or an object that inherits from one. */
  static #hiddenOf(given: object): Hidden | undefined {
    for (let object: object | null = given; object; object = Object.getPrototypeOf(object)) {
      const hidden = #hidden in object ? object.#hidden : TrailersLink.follow(object);
      if (hidden !== undefined) return hidden;
      if (Object.getOwnPropertyDescriptor(object, "body")?.get === Message.#LAZY_BODY.get) {
        throw new TypeError(
          "A proxy of a message reaches its body only with the original trailers",
        );
      }
    }
  }
}

/** Makes an ordinary property in place of an accessor. */
function assign(message: object, name: string, value: unknown): void {
  Object.defineProperty(message, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
