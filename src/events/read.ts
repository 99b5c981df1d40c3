/** Reads the events of a stream one at a time. */
import { ReaderIterator, type ValueReader } from "../core/reader_iterator.ts";
import {
  type ChunkReader,
  chunkReader,
  type SourceIterator,
  type SourceOptions,
  type TextSource,
} from "../core/source.ts";
import { EventBuilder, type ServerSentEvent } from "./builder.ts";
import { Driver } from "./driver.ts";
import { type EventOptions, readSettings } from "./options.ts";

type Chunk = Uint8Array | string;

/** Gives events in turn. */
export interface EventReader extends SourceIterator<ServerSentEvent> {
  /** What to send as Last-Event-ID on reconnecting. A server may set it without sending an event. */
  readonly lastEventId: string;
}

/**
 * The server-sent events in `source`, each as soon as its blank line has come. The source is read
 * no faster than they are asked for, and is cancelled on an error or when the loop is left early.
 * Chunks are bytes or strings, cut anywhere.
 */
export function readEvents(
  source: TextSource,
  options?: EventOptions & SourceOptions,
): EventReader {
  const driver = new Driver(readSettings(options, "preventCancel"));
  return new Events(driver, new EventBuilder(driver), chunkReader(source, options));
}

/** A class, since a getter that is defined on each iterator would slow all its fields. */
class Events extends ReaderIterator<ServerSentEvent, Chunk> implements EventReader {
  readonly #builder: EventBuilder;

  constructor(driver: Driver, builder: EventBuilder, chunks: ChunkReader<Chunk>) {
    super(eventsOf(driver, builder), chunks);
    this.#builder = builder;
  }

  get lastEventId(): string {
    return this.#builder.lastEventId;
  }
}

const encoder = /* @__PURE__ */ new TextEncoder();

function eventsOf(driver: Driver, builder: EventBuilder): ValueReader<ServerSentEvent, Chunk> {
  /** The first half of a surrogate pair, if the latest string ended with one. */
  let half = "";
  function flush(): void {
    if (half !== "") driver.feed(encoder.encode(half));
    half = "";
  }
  return {
    feed(chunk: Chunk): void {
      if (typeof chunk !== "string") {
        flush();
        return driver.feed(chunk);
      }
      const text = half + chunk, last = text.slice(-1);
      half = last >= "\ud800" && last < "\udc00" ? last : "";
      driver.feed(encoder.encode(half === "" ? text : text.slice(0, -1)));
    },
    end(): void {
      flush();
      driver.input.close();
    },
    next: () => builder.nextEvent() ?? undefined,
  };
}
