/** The parts of a multipart body, one at a time, with data that is read on demand. */
import { Body, type BodyOwner } from "../core/body.ts";
import { type Bodies, ReaderIterator, type ValueReader } from "../core/reader_iterator.ts";
import {
  byteReader,
  type ByteSource,
  type ChunkReader,
  type SourceIterator,
} from "../core/source.ts";
import { Driver } from "./driver.ts";
import { overLimit } from "./errors.ts";
import { Head } from "./head.ts";
import { type ReaderSettings, type ReadMultipartOptions, readReaderOptions } from "./options.ts";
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
  const settings = readReaderOptions(options), chunks = byteReader(source, options);
  const reader = new PartReader(settings, new ChunkOwnership(source), () => parts.pull());
  const parts: ReaderIterator<MultipartPart> = new ReaderIterator(reader, failingAtOnce(chunks));
  return parts;
}

/** An upload's error does not wait for its source, which may be slow to let go of the rest. */
function failingAtOnce(chunks: ChunkReader): ChunkReader {
  return {
    read: chunks.read,
    poll: chunks.poll,
    async cancel(reason): Promise<void> {
      if (reason === undefined) await chunks.cancel();
      else chunks.cancel(reason).catch(() => {});
    },
  };
}

/** It reads past the last boundary to the source's end: cancelling a request might close its connection. */
class PartReader implements ValueReader<MultipartPart>, Bodies {
  readonly bodies: Bodies = this;
  readonly #driver: Driver;
  readonly #ownership: ChunkOwnership;
  readonly #owner: BodyOwner;
  #head = new Head();
  /** The body of the part whose `"part-end"` has not been pulled. */
  #open: Body | null = null;

  constructor(settings: ReaderSettings, ownership: ChunkOwnership, pull: () => void) {
    this.#driver = new Driver(settings);
    this.#ownership = ownership;
    this.#owner = {
      noun: "a part",
      valueLimit: settings.limits.value,
      pull,
      valueError: (most, offset) => overLimit("value", most, offset),
      keep: (piece) => ownership.keep(piece),
    };
  }

  feed(chunk: Uint8Array): void {
    this.#driver.feed(chunk);
    this.#ownership.note(chunk);
  }

  end(): void {
    this.#driver.end();
  }

  /** Passes over the open part, and gives the next. */
  next(): MultipartPart | undefined {
    const driver = this.#driver;
    for (let token; (token = driver.next()) !== null;) {
      if (token === "field") this.#head.add(driver);
      else if (token === "head-end") return this.#beginPart();
      else if (token === "part-end") this.#endPart(this.#open!);
      else if (token === "data") {
        const body = this.#open!;
        if (body.isGathering) body.write(driver);
        else body.abandon("This part was passed over: read it before asking for the next");
      }
    }
  }

  fill(): boolean {
    const driver = this.#driver;
    for (let body; (body = this.#open)?.isHungry;) {
      let token = driver.next();
      if (token === null) return true;
      if (token === "data") {
        body.write(driver);
        // To end with the last piece saves whoever reads a round.
        if (driver.isLast) token = driver.next();
      }
      if (token === "part-end") this.#endPart(body);
    }
    return false;
  }

  fail(error: unknown): void {
    this.#open?.fail(error);
  }

  abandon(): void {
    this.#open?.abandon("The loop over the parts ended before this part was read");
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
}
