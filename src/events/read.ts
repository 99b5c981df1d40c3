/** Reads the events of a stream one at a time. */
import {
  parserOptions,
  type SourceIterator,
  type SourceOptions,
  type TextSource,
} from "../core/source.ts";
import { ValueIterator, type ValueReader } from "../core/value_iterator.ts";
import type { ServerSentEvent } from "./builder.ts";
import type { EventOptions } from "./options.ts";
import { EventParser } from "./parser.ts";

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
  return new Reader(new EventParser(parserOptions(options)), source, options);
}

class Reader extends ValueIterator<ServerSentEvent, Chunk> implements EventReader {
  readonly #parser: EventParser;

  constructor(parser: EventParser, source: TextSource, options?: SourceOptions) {
    super(eventsOf(parser), source, options);
    this.#parser = parser;
  }

  get lastEventId(): string {
    return this.#parser.lastEventId;
  }
}

const encoder = /* @__PURE__ */ new TextEncoder();

function eventsOf(parser: EventParser): ValueReader<ServerSentEvent, Chunk> {
  /** The first half of a surrogate pair, if the latest string ended with one. */
  let half = "";
  function flush(): void {
    if (half !== "") parser.feed(encoder.encode(half));
    half = "";
  }
  return {
    feed(chunk: Chunk): void {
      if (typeof chunk !== "string") {
        flush();
        return parser.feed(chunk);
      }
      const text = half + chunk, last = text.slice(-1);
      half = last >= "\ud800" && last < "\udc00" ? last : "";
      parser.feed(encoder.encode(text.slice(0, text.length - half.length)));
    },
    end(): void {
      flush();
      parser.end();
    },
    next: () => parser.nextEvent() ?? undefined,
  };
}
