/** The parts of a multipart body, one at a time, with data that is read on demand. */
import { Body, type BodyOwner } from "../core/body.ts";
import { Feeder } from "../core/feeder.ts";
import { done, PendingCalls, type Result } from "../core/pending_calls.ts";
import { type ByteSource, chunkReader, type SourceIterator } from "../core/source.ts";
import { LONGEST_TEXT } from "../core/value_limits.ts";
import { Driver, type MultipartToken } from "./driver.ts";
import { overLimit } from "./errors.ts";
import { Head } from "./head.ts";
import { type ReadMultipartOptions, readReaderOptions } from "./options.ts";
import { ChunkOwnership } from "./ownership.ts";
import { type MultipartPart, Part } from "./part.ts";

/**
 * The parts of the multipart body in `source`, each as soon as its head has come. The source is
 * read no faster than parts and their data are asked for, and is cancelled on an error or when the
 * loop is left early. A Content-Type that will not do throws a `ParseError` at once.
 */
export function readMultipart(
  source: ByteSource | null,
  options: ReadMultipartOptions,
): SourceIterator<MultipartPart> {
  return new Reader(source, options);
}

/**
 * The iterator and the open part share one driver. It is stepped for whichever of them waits, for as
 * long as there is input, and again when the one read of the source that is under way has ended.
 */
class Reader implements SourceIterator<MultipartPart> {
  readonly #driver: Driver;
  readonly #feeder: Feeder;
  readonly #owner: BodyOwner;
  readonly #calls = new PendingCalls<MultipartPart>();
  #head = new Head();
  /** The body of the part whose `"part-end"` has not been pulled. */
  #open: Body | null = null;
  #isClosed = false;
  #failure: { error: unknown } | null = null;

  constructor(source: ByteSource, options: ReadMultipartOptions) {
    const settings = readReaderOptions(options);
    const driver = this.#driver = new Driver(settings);
    const chunks = chunkReader(source, options), ownership = new ChunkOwnership(source);
    const resume = () => this.#resume();
    const parser = {
      feed(chunk: Uint8Array): void {
        driver.feed(chunk);
        ownership.note(chunk);
      },
      end: () => driver.end(),
    };
    this.#feeder = new Feeder(chunks, parser, resume, (error) => this.#fail(error));
    this.#owner = {
      noun: "a part",
      valueLimit: Math.min(settings.limits.value, LONGEST_TEXT),
      pull: resume,
      valueError: (most, offset) => overLimit("value", most, offset),
      keep: (piece) => ownership.keep(piece),
    };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<MultipartPart>> {
    const result = this.#calls.isEmpty ? this.#take() : undefined;
    if (result) return Promise.resolve(result);
    return this.#failure ? Promise.reject(this.#failure.error) : this.#calls.add();
  }

  async return(): Promise<Result<MultipartPart>> {
    this.#isClosed = true;
    this.#open?.abandon("The loop over the parts ended before this part was read");
    this.#calls.endAll();
    await this.#feeder.cancel();
    return done();
  }

  /** Serves whoever waits. */
  #resume(): void {
    const calls = this.#calls;
    for (let result; !calls.isEmpty && (result = this.#take());) calls.answer(result);
    const driver = this.#driver;
    try {
      for (let body; (body = this.#open)?.isHungry;) {
        let token = this.#nextToken();
        if (token === null) return;
        if (token === "data") {
          body.write(driver);
          // To end with the last piece saves whoever reads a round.
          if (driver.isLast) token = driver.next();
        }
        if (token === "part-end") this.#endPart(body);
      }
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Passes over the open part, and gives the next. `undefined` if that takes a wait, or fails. */
  #take(): Result<MultipartPart> | undefined {
    if (this.#isClosed) return done();
    if (this.#failure) return undefined;
    const driver = this.#driver;
    try {
      for (let token; (token = this.#nextToken()) !== null;) {
        if (token === "field") this.#head.add(driver);
        else if (token === "head-end") return { done: false, value: this.#beginPart() };
        else if (token === "part-end") this.#endPart(this.#open!);
        else if (token === "data") {
          const body = this.#open!;
          if (body.isGathering) body.write(driver);
          else body.abandon("This part was passed over: read it before asking for the next");
        }
      }
      // The source is read to its end: cancelling a request might close its connection.
      if (this.#feeder.hasEnded) return done();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** `null` at the end, or if the source makes it wait. */
  #nextToken(): MultipartToken | null {
    for (;;) {
      const token = this.#driver.next();
      if (token !== null || this.#feeder.hasEnded || !this.#feeder.feed()) return token;
    }
  }

  #beginPart(): Part {
    const part = new Part(this.#head, this.#open = new Body(this.#owner));
    this.#head = new Head();
    return part;
  }

  #endPart(body: Body): void {
    this.#open = null;
    body.end();
  }

  #fail(error: unknown): void {
    this.#failure = { error };
    this.#open?.fail(error);
    this.#calls.failAll(error);
    // The first error says more than any that cancelling adds.
    this.#feeder.cancel(error).catch(() => {});
  }
}
