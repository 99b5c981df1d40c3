/**
 * The messages of a source, one at a time, with bodies that are read on demand.
 *
 * The iterator and the open body share one parser. It is moved on for whichever of them waits, for as
 * long as the source has chunks at hand, and again when the next has come. So a call whose bytes are
 * already here is settled before it returns.
 */
import { Body, BODY_VALUE_LIMIT, type BodyOwner } from "../../core/body.ts";
import { checkBytes } from "../../core/bytes.ts";
import { limitError } from "../../core/error.ts";
import { Feeder } from "../../core/feeder.ts";
import { done, PendingCalls, type Result } from "../../core/pending_calls.ts";
import {
  type ByteSource,
  type ChunkReader,
  chunkReader,
  parserOptions,
  type SourceIterator,
  type SourceOptions,
} from "../../core/source.ts";
import type { Fields } from "../fields.ts";
import type { HttpLimits, HttpOptions } from "../parsing/options.ts";
import {
  type HttpParser,
  type RequestHead,
  RequestParser,
  type ResponseHead,
  ResponseParser,
} from "../parsing/parser.ts";
import { splitLimit } from "./options.ts";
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
): MessageReader<RequestHead> {
  const [settings, valueLimit] = splitLimit(parserOptions(options), "value", BODY_VALUE_LIMIT);
  return new Reader(new RequestParser(settings), chunkReader(source, options), valueLimit);
}

/**
 * Reads the responses in `source`, 1xx included, no further ahead than they are asked for.
 * `expect(method)` queues the method of each request sent, as on {@linkcode ResponseParser}.
 */
export function readResponses(
  source: ByteSource,
  options?: ReadMessagesOptions,
): MessageReader<ResponseHead> & { expect(method: string): void } {
  const [settings, valueLimit] = splitLimit(parserOptions(options), "value", BODY_VALUE_LIMIT);
  const parser = new ResponseParser(settings);
  const reader = new Reader(parser, chunkReader(source, options), valueLimit);
  return Object.assign(reader, { expect: parser.expect.bind(parser) });
}

class Reader<Head extends RequestHead | ResponseHead> implements MessageReader<Head> {
  readonly #parser: HttpParser<Head>;
  readonly #source: ChunkReader;
  readonly #feeder: Feeder;
  readonly #owner: BodyOwner;
  #calls = new PendingCalls<Head & StreamedMessage>();
  #state: "messages" | "tunnel" | "handed-over" | "closed" = "messages";
  /** The body whose `"message-end"` has not been pulled, and where its trailers go. */
  #open: { body: Body; trailers: Fields } | null = null;
  /** After an error: it is rejected once the source has been let go. */
  #failure: Promise<never> | null = null;

  constructor(parser: HttpParser<Head>, source: ChunkReader, valueLimit: number) {
    const pull = (): void => this.#serve();
    this.#parser = parser;
    this.#source = source;
    this.#feeder = new Feeder(source, parser, pull, (error) => void this.#fail(error));
    const valueError = (most: number, offset: number): Error => {
      const status = parser instanceof ResponseParser ? 502 : 413;
      // A string's own limit may come first, and raising ours would not help.
      const ceiling = most < valueLimit ? most : undefined;
      const details = { limit: "value", most, ceiling, offset, status };
      return limitError("Body too large to hold in memory", details);
    };
    this.#owner = { noun: NO_READER.noun, valueLimit, pull, valueError };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Head & StreamedMessage>> {
    return this.#state === "messages" ? this.#ask() : Promise.resolve(done());
  }

  async return(): Promise<IteratorReturnResult<never>> {
    if (this.#state !== "handed-over") {
      this.#state = "closed";
      if (this.#open !== null) {
        this.#open.body.abandon("The loop over the messages ended before this body was read");
        this.#open.body.owner = NO_READER;
      }
      if (this.#failure === null) this.#calls.endAll();
      await this.#feeder.cancel();
    }
    return done();
  }

  unread(): ReadableStream<Uint8Array<ArrayBuffer>> {
    if (this.#state === "closed" || this.#state === "handed-over") {
      throw new TypeError("unread() can be called only once, and not after leaving the loop");
    }
    this.#state = "handed-over";
    if (this.#failure === null) this.#calls.endAll();
    this.#calls = new PendingCalls();
    const source = this.#source;
    // With no more messages to give, asking for one only passes over the open body.
    let read = (): Promise<Uint8Array | null> => {
      read = () => source.read();
      return this.#ask().then(() => this.#parser.unread());
    };
    return new ReadableStream({
      pull: async (rest) => {
        try {
          for (let chunk; (chunk = await read()) !== null;) {
            checkBytes("A chunk", chunk);
            // Copied, because the source may reuse its buffer.
            if (chunk.length > 0) return rest.enqueue(new Uint8Array(chunk));
          }
          rest.close();
        } catch (error) {
          await this.#fail(error);
        }
      },
      cancel: (reason) => source.cancel(reason),
    }, { highWaterMark: 0 });
  }

  #ask(): Promise<Result<Head & StreamedMessage>> {
    if (this.#failure !== null) return this.#failure;
    try {
      const result = this.#calls.isEmpty ? this.#take() : undefined;
      return result ? Promise.resolve(result) : this.#calls.add();
    } catch (error) {
      return this.#fail(error);
    }
  }

  /** Moves on for whoever waits: the calls of `next()`, and then the open body. */
  #serve(): void {
    const calls = this.#calls;
    try {
      for (let result; !calls.isEmpty && (result = this.#take());) calls.answer(result);
      while (this.#open?.body.isHungry && this.#stepInBody(this.#open));
    } catch (error) {
      this.#fail(error);
    }
  }

  /** The next result, unless that takes a wait. */
  #take(): Result<Head & StreamedMessage> | undefined {
    while (this.#open !== null) if (!this.#stepInBody(this.#open)) return undefined;
    const feeder = this.#feeder;
    while (this.#state === "messages") {
      const head = this.#parser.nextHead();
      if (head !== null) return { done: false, value: this.#messageOf(head) };
      if (feeder.hasEnded) return done();
      if (!feeder.feed()) return undefined;
    }
    // A chunk that is on its way goes to the parser, where `unread()` must find it.
    return feeder.isWaiting ? undefined : done();
  }

  #messageOf(head: Head): Head & StreamedMessage {
    const parser = this.#parser, length = parser.chunked ? Infinity : parser.remaining;
    const body = length > 0 ? new Body(this.#owner, length) : null;
    const message = Message.of(head, parser, body);
    if (body !== null) this.#open = { body, trailers: message.trailers };
    if (message.upgrade && parser instanceof ResponseParser) this.#state = "tunnel";
    return message;
  }

  /** Takes one token of the open body. False if that takes a wait. */
  #stepInBody({ body, trailers }: { body: Body; trailers: Fields }): boolean {
    const parser = this.#parser;
    switch (parser.next()) {
      case null:
        return this.#feeder.feed();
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

  #fail(error: unknown): Promise<never> {
    if (this.#failure !== null) return this.#failure;
    this.#open?.body.fail(error);
    // The first error says more than any that cancelling adds.
    const rethrow = (): Promise<never> => Promise.reject(error);
    this.#failure = this.#feeder.cancel(error).then(rethrow, rethrow);
    this.#failure.catch(() => this.#calls.failAll(error));
    return this.#failure;
  }
}
