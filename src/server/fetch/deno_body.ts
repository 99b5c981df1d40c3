/** The internals of a `Request`'s body on Deno. A stream costs much, so none is made early. */
import { emptyStream } from "../../sockets/byte_stream.ts";
import type { LiveExchange } from "../exchange.ts";
import { gatherStream } from "../gather.ts";

export type BodySource = Pick<LiveExchange, "body" | "readAll">;

/** What we use of Deno's class for a body. */
declare class InnerBody {
  constructor(stream: null);
  /** What `text()`, `json()` and the like call for the bytes. */
  consume(): unknown;
  /** Whether the stream is locked or has been read. */
  unusable(): boolean;
}

/** Extends the class of `sample`, whose every method goes through `streamOrStatic`. */
export function lazyBodyClass(sample: object): new (exchange: BodySource) => unknown {
  return class extends (sample.constructor as typeof InnerBody) {
    // Not private, since the base class sets it before private fields exist.
    held: ReadableStream | null = null;
    readonly #exchange: BodySource;

    constructor(exchange: BodySource) {
      super(null);
      this.#exchange = exchange;
    }

    get streamOrStatic(): ReadableStream {
      return this.held ??= this.#exchange.body ?? emptyStream();
    }

    set streamOrStatic(stream: ReadableStream) {
      this.held = stream;
    }

    override consume(): unknown {
      return this.#exchange.readAll() ??
        (this.unusable() ? super.consume() : gatherStream(this.streamOrStatic));
    }
  };
}
