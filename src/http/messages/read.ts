/** The messages of a source, one at a time, with bodies that are read on demand. */
import { Body, BODY_VALUE_LIMIT, type BodyOwner } from "../../core/body.ts";
import { checkBytes } from "../../core/bytes.ts";
import { done, type Result } from "../../core/pending_calls.ts";
import { type Bodies, ReaderIterator, type ValueReader } from "../../core/reader_iterator.ts";
import {
  byteReader,
  type ByteSource,
  type ChunkReader,
  parserOptions,
  type SourceIterator,
  type SourceOptions,
} from "../../core/source.ts";
import type { Fields } from "../fields.ts";
import type { HttpLimits, HttpOptions } from "../parsing/options.ts";
import {
  expectsMethod,
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "../parsing/parser.ts";
import { splitLimit, valueError } from "./options.ts";
import { Message, NO_READER, type StreamedMessage } from "./streamed_message.ts";

export type { StreamedMessage };

/** Options for reading HTTP/1 messages from a source. */
export interface ReadMessagesOptions extends HttpOptions, SourceOptions {
  /** Overrides for the default limits. `value` bounds `bytes()` and `text()`, at 64 MiB. */
  readonly limits?: HttpLimits & { readonly value?: number };
}

/**
 * Gives messages in turn. Leaving its loop early, or bad input, cancels the source, unless
 * `preventCancel` is set.
 */
export interface MessageReader<Head> extends SourceIterator<Head & StreamedMessage> {
  /**
   * Ends the iteration and hands over all that follows the current message: first what has been
   * read already, then the rest of the source. Call it before leaving the loop.
   */
  unread(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** Reads the requests in `source`, no further ahead than they are asked for. */
export function readRequests(
  source: ByteSource,
  options?: ReadMessagesOptions,
): MessageReader<RequestHead & { readonly offset: number }> {
  const [settings, valueLimit] = splitLimit(parserOptions(options), "value", BODY_VALUE_LIMIT);
  return new Reader(new RequestParser(settings), byteReader(source, options), valueLimit);
}

/**
 * Reads the responses in `source`, 1xx included, no further ahead than they are asked for.
 * `expect(method)` queues the method of each request sent, as on {@linkcode ResponseParser}.
 */
export function readResponses(
  source: ByteSource,
  options?: ReadMessagesOptions,
): MessageReader<ResponseHead & { readonly offset: number }> & { expect(method: string): void } {
  const [settings, valueLimit] = splitLimit(parserOptions(options), "value", BODY_VALUE_LIMIT);
  const parser = new ResponseParser(settings);
  const reader = new Reader(parser, byteReader(source, options), valueLimit);
  return Object.assign(reader, { expect: parser.expect.bind(parser) });
}

type Streamed<Head> = Head & { readonly offset: number } & StreamedMessage;

class Reader<Head extends RequestHead | ResponseHead> {
  readonly #messages: Messages<Head>;
  readonly #iterator: ReaderIterator<Streamed<Head>>;
  readonly #source: ChunkReader;
  #state: "reading" | "handed-over" | "closed" = "reading";

  constructor(parser: HttpParser<Head>, source: ChunkReader, valueLimit: number) {
    this.#messages = new Messages(parser, valueLimit, () => this.#iterator.pull());
    this.#iterator = new ReaderIterator(this.#messages, source);
    this.#source = source;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Streamed<Head>>> {
    const { hasLast, parser } = this.#messages;
    if (hasLast) return Promise.resolve(done());
    // `expect()` may follow this call, though the response's bytes are at hand.
    const isEarly = parser instanceof ResponseParser && !expectsMethod(parser);
    return isEarly ? this.#iterator.nextLater() : this.#iterator.next();
  }

  return(): Promise<Result<Streamed<Head>>> {
    if (this.#state === "handed-over") return Promise.resolve(done());
    this.#state = "closed";
    return this.#iterator.return();
  }

  unread(): ReadableStream<Uint8Array<ArrayBuffer>> {
    if (this.#state !== "reading") {
      throw new TypeError("unread() can be called only once, and not after leaving the loop");
    }
    this.#state = "handed-over";
    this.#messages.hasLast = true;
    this.#iterator.dismissCalls();
    const source = this.#source;
    // With no more messages to give, asking for one only passes over the open body.
    let read = (): Promise<Uint8Array | null> => {
      read = () => source.read();
      return this.#iterator.next().then(() => this.#messages.parser.unread());
    };
    return new ReadableStream({
      async pull(rest): Promise<void> {
        try {
          for (let chunk; (chunk = await read()) !== null;) {
            checkBytes("A chunk", chunk);
            // Copied, because the source may reuse its buffer.
            if (chunk.length > 0) return rest.enqueue(new Uint8Array(chunk));
          }
          rest.close();
        } catch (error) {
          await source.cancel(error).catch(() => {});
          throw error;
        }
      },
      cancel: (reason) => source.cancel(reason),
    }, { highWaterMark: 0 });
  }
}

/** Moves one parser on, for the iterator and for the open body. */
class Messages<Head extends RequestHead | ResponseHead>
  implements ValueReader<Streamed<Head>>, Bodies {
  readonly bodies: Bodies = this;
  readonly parser: HttpParser<Head>;
  /** No message follows the latest: a tunnel has begun, or the rest has been handed over. */
  hasLast = false;
  readonly #owner: BodyOwner;
  /** The body whose `"message-end"` has not been pulled, and where its trailers go. */
  #open: { body: Body; trailers: Fields } | null = null;

  constructor(parser: HttpParser<Head>, valueLimit: number, pull: () => void) {
    this.parser = parser;
    const status = parser instanceof ResponseParser ? 502 : 413;
    this.#owner = {
      noun: NO_READER.noun,
      valueLimit,
      pull,
      valueError: (most, offset) => valueError(most, offset, valueLimit, status),
    };
  }

  get isOver(): boolean {
    return this.hasLast && this.#open === null;
  }

  feed(chunk: Uint8Array): void {
    this.parser.feed(chunk);
  }

  end(): void {
    this.parser.end();
  }

  next(): Streamed<Head> | undefined {
    while (this.#open !== null) if (!this.#stepInBody(this.#open)) return;
    const head = this.hasLast ? null : this.parser.nextHead();
    return head === null ? undefined : this.#messageOf(head);
  }

  fill(): boolean {
    while (this.#open?.body.isHungry) if (!this.#stepInBody(this.#open)) return true;
    return false;
  }

  fail(error: unknown): void {
    this.#open?.body.fail(error);
  }

  abandon(): void {
    if (this.#open === null) return;
    this.#open.body.abandon("The loop over the messages ended before this body was read");
    this.#open.body.owner = NO_READER;
  }

  #messageOf(head: Head): Streamed<Head> {
    const { parser } = this, length = parser.chunked ? Infinity : parser.remaining;
    const body = length > 0 ? new Body(this.#owner, length) : null;
    const message = Message.of(head, parser, body);
    if (body !== null) this.#open = { body, trailers: message.trailers };
    if (message.upgrade && parser instanceof ResponseParser) this.hasLast = true;
    return message;
  }

  /** Takes one token of the open body. False if that takes more input. */
  #stepInBody({ body, trailers }: { body: Body; trailers: Fields }): boolean {
    const { parser } = this;
    switch (parser.next()) {
      case null:
        return false;
      case "data":
        if (body.isHungry) body.write(parser);
        else body.abandon("This body was discarded: read it before the next message");
        break;
      case "trailer":
        trailers.append(parser.name(), parser.value());
        break;
      case "message-end":
        this.#open = null;
        body.end();
        body.owner = NO_READER;
    }
    return true;
  }
}
