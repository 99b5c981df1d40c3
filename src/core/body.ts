/**
 * The body of an HTTP message or of a multipart part, which can be read in one of four ways.
 *
 * The body's owner has the parser, and alone moves it on. Whoever reads the body makes it hungry, and
 * the body then calls its owner's `pull()`. The owner answers, at once or when input has come, with
 * `write()` for as long as the body is hungry, and in the end with `end()`, `fail()` or `abandon()`.
 * Nothing is made for a body that nobody reads.
 */
import type { BodyOwner, Piece } from "./body_owner.ts";
import { type Build, copyOf, type Sink, StreamSink, ValueSink, ViewSink } from "./body_sinks.ts";
import type { SourceIterator } from "./source.ts";
import { decodeReplacing } from "./utf8.ts";
import { LONGEST_TEXT } from "./value_limits.ts";

export type { BodyOwner, Piece };

type Bytes = Uint8Array<ArrayBuffer>;

/** The default of `limits.value`: the most that `bytes()` and `text()` gather. */
export const BODY_VALUE_LIMIT = 64 * 2 ** 20;

export class Body {
  /** The owner may put another in its place once the body is over, so as not to be kept alive. */
  owner: BodyOwner;
  /** Its exact length, or `Infinity`. It saves copying, and no room is made for it ahead. */
  readonly length: number;
  /** Whoever reads it, until the body is over or they cancel. */
  #sink: Sink | null = null;
  #streamSink: StreamSink | null = null;
  #isTaken = false;
  #isOpen = true;
  #isWriting = false;
  /** A string is the message of a `TypeError`, which is slow to make and seldom wanted. */
  #failure: { error: unknown } | string | null = null;

  constructor(owner: BodyOwner, length: number = Infinity) {
    this.owner = owner;
    this.length = length;
  }

  // For whoever reads.

  /**
   * Made when first asked for, since a stream costs more than parsing ten small messages. Asking
   * does not rule out the other ways: reading or locking it does. If they came first, it has failed.
   */
  get stream(): ReadableStream<Bytes> {
    if (this.#streamSink === null) {
      const sink = this.#streamSink = new StreamSink(this);
      if (this.#isTaken) sink.fail(this.#takenError());
      else this.#attach(sink);
    }
    return this.#streamSink.stream;
  }

  /** Like `stream`, but asking rules out the other ways, and throws if one of them came first. */
  takeStream(): ReadableStream<Bytes> {
    if (this.#streamSink === null) {
      const sink = new StreamSink(this);
      this.#take(sink);
      this.#streamSink = sink;
    }
    return this.#streamSink.stream;
  }

  chunks(): SourceIterator<Bytes> {
    const sink = new ViewSink(this);
    this.#take(sink);
    return sink;
  }

  bytes(most: number = this.owner.valueLimit): Promise<Bytes> {
    return this.#gather(copyOf, most);
  }

  text(): Promise<string> {
    return this.#gather(decodeReplacing, Math.min(this.owner.valueLimit, LONGEST_TEXT));
  }

  // For the owner.

  /** Whether a reader waits for data. */
  get isHungry(): boolean {
    return this.#sink !== null && this.#sink.isHungry;
  }

  /** Whether `bytes()` or `text()` is under way, which is hungry until the end. */
  get isGathering(): boolean {
    return this.#sink instanceof ValueSink;
  }

  /** Whether `write()` has anywhere to put data, if only a stream that nobody has begun to read. */
  get hasSink(): boolean {
    return this.#sink !== null;
  }

  /** Whether one of the four ways has been chosen for good. */
  get isTaken(): boolean {
    return this.#isTaken || this.#streamSink?.isUsed === true;
  }

  /** Hands on a piece, which is not empty. A reader that is not hungry gets a copy later. */
  write(piece: Piece): void {
    if (this.#sink === null) return this.abandon("This body has been passed over");
    this.#isWriting = true;
    try {
      this.#sink.write(piece);
    } catch (error) {
      // Past the limit, or out of memory. The owner can still pass over the rest.
      this.fail(error);
    }
    this.#isWriting = false;
  }

  end(): void {
    this.#isOpen = false;
    this.#detach()?.end();
  }

  /** Gives `error` to whoever reads, now or later. The first failure stays. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.#detach()?.fail(error);
  }

  /** Like `fail()` with a `TypeError`, for data that is thrown away unread. */
  abandon(message: string): void {
    if (this.#sink === null) this.#failure ??= message;
    else this.fail(new TypeError(message));
  }

  // For the sinks.

  pull(): void {
    // A stream may ask again as it is given a piece. The owner sees that when `write()` returns.
    if (!this.#isWriting && this.#sink !== null) this.owner.pull();
  }

  /** `sink`'s reader wants no more. */
  cancel(sink: Sink): void {
    if (this.#sink !== sink) return;
    this.#sink = null;
    this.owner.cancel?.();
  }

  #detach(): Sink | null {
    const sink = this.#sink;
    this.#sink = null;
    return sink;
  }

  #gather<Value>(build: Build<Value>, most: number): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#take(new ValueSink(this, most, build, resolve, reject));
      this.pull();
    });
  }

  #take(sink: Sink): void {
    if (this.isTaken) throw this.#takenError();
    this.#isTaken = true;
    this.#detach()?.fail(this.#takenError());
    // Cancelling marks the stream as used, which a `Request` that has it shows as `bodyUsed`.
    this.#streamSink?.stream.cancel().catch(() => {});
    this.#attach(sink);
  }

  #attach(sink: Sink): void {
    const failure = this.#failure;
    if (typeof failure === "string") sink.fail(new TypeError(failure));
    else if (failure !== null) sink.fail(failure.error);
    else if (this.#isOpen) this.#sink = sink;
    else sink.end();
  }

  #takenError(): TypeError {
    return new TypeError(`Use only one of ${this.owner.noun}'s body, chunks(), text() and bytes()`);
  }
}
