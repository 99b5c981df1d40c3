/** The pull parser for server-sent events. */
import { wrongToken } from "../core/error.ts";
import type { PullParser } from "../core/pull_parser.ts";
import { decodeReplacing } from "../core/utf8.ts";
import { EventBuilder, type ServerSentEvent } from "./builder.ts";
import { Driver, type EventToken } from "./driver.ts";
import { type EventOptions, readSettings } from "./options.ts";

/**
 * Pulls the events of a `text/event-stream` with `nextEvent()`, or its lines with `next()`. Lines
 * that the standard ignores give no token.
 */
export class EventParser implements PullParser<EventToken> {
  #driver: Driver;
  #builder: EventBuilder;
  #token: EventToken | null = null;

  /** Makes a parser at the start of a stream. */
  constructor(options?: EventOptions) {
    this.#driver = new Driver(readSettings(options));
    this.#builder = new EventBuilder(this.#driver);
  }

  /** Lends the parser a chunk, which may be overwritten once a pull has returned `null`. */
  feed(chunk: Uint8Array): void {
    if (typeof chunk === "string") {
      throw new TypeError("A chunk must be a Uint8Array; for strings, use readEvents");
    }
    this.#driver.feed(chunk);
    this.#token = null;
  }

  /** The next event, or `null` if that takes more input. It calls `onRetry` and `onComment`. */
  nextEvent(): ServerSentEvent | null {
    this.#token = null;
    return this.#builder.nextEvent();
  }

  /** The kind of the next line, or `null` if that takes more input. `nextEvent()` won't see it. */
  next(): EventToken | null {
    this.#token = null;
    for (;;) {
      const line = this.#driver.nextLine();
      if (line !== "ignored") return this.#token = line;
    }
  }

  /** Says that no more input will come. By default, an unfinished event is dropped. */
  end(): void {
    this.#driver.input.close();
  }

  /** The bytes that were fed but lie after the last line. They stay in the parser too. */
  unread(): Uint8Array<ArrayBuffer> {
    return this.#driver.input.unread();
  }

  /** Forgets all input, any error and any id, and keeps the options. */
  reset(): void {
    this.#driver = new Driver(this.#driver.settings);
    this.#builder = new EventBuilder(this.#driver);
    this.#token = null;
  }

  /** The position of the current line in the whole stream. */
  get offset(): number {
    return this.#driver.input.offset;
  }

  /** The array that the current token's ranges refer to, until the next call. */
  get bytes(): Uint8Array {
    return this.#driver.input.bytes;
  }

  /** What to send as Last-Event-ID on reconnecting, as far as `nextEvent()` has read. */
  get lastEventId(): string {
    return this.#builder.lastEventId;
  }

  /** On any token but `"event-end"`: the line's value, decoded as UTF-8. */
  value(): string {
    const { input, valueStart } = this.#onValue("value()");
    return decodeReplacing(input.bytes, valueStart, input.to - 1);
  }

  /** Where the line's value begins in `bytes`. */
  get valueStart(): number {
    return this.#onValue("valueStart").valueStart;
  }

  /** Where the line's value ends in `bytes`. */
  get valueEnd(): number {
    return this.#onValue("valueEnd").input.to - 1;
  }

  #onValue(accessor: string): Driver {
    const token = this.#token;
    if (token !== null && token !== "event-end") return this.#driver;
    throw wrongToken(accessor, "a line that has a value", token);
  }
}
