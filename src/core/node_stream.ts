/** Reads a Node stream or socket, which it knows by its shape, so that nothing is imported from Node. */
import { discardRest, isServerRequest } from "./node_request.ts";

/** The part of Node's `Readable` that is used here. */
interface NodeStream {
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  readonly errored?: unknown;
  read(): unknown;
  on(event: string, listener: (error?: unknown) => void): unknown;
  off(event: string, listener: (error?: unknown) => void): unknown;
  destroy(): unknown;
  /** Only on a socket. */
  destroySoon?(): void;
}

/** What a stream of node:http2 adds. A request has one as its `stream`. */
interface Http2Stream {
  /** The code that it was reset with, where 0 is no error. */
  readonly rstCode?: number;
  /** Whether it closed while our side was still sending. */
  readonly aborted?: boolean;
  /** Only on a server. */
  readonly respond?: unknown;
}

export function isNodeStream(source: object): source is NodeStream {
  const { readableEnded, read, on } = source as Partial<NodeStream>;
  return typeof readableEnded === "boolean" && typeof read === "function" &&
    typeof on === "function";
}

/** A read that is under way. */
interface Waiting {
  resolve(chunk: unknown): void;
  reject(error: unknown): void;
}

const NOT_YET = Symbol();

/** A `ChunkReader`. */
export class NodeStreamReader {
  readonly #stream: NodeStream;
  readonly #keepsOpen: boolean;
  #state: "unread" | "reading" | "over" = "unread";
  #failure: { error: unknown } | null = null;
  /** Set if the peer broke off an HTTP/2 stream, which Node then ends as if it were whole. */
  #wasCut = false;
  #waiting: Waiting | null = null;

  constructor(stream: NodeStream, keepsOpen: boolean) {
    this.#stream = stream;
    this.#keepsOpen = keepsOpen;
    stream.on("error", this.#fail);
  }

  read(): Promise<unknown> {
    return new Promise((resolve) => resolve(this.poll()));
  }

  poll(): unknown {
    if (this.#state === "unread") {
      // Not sooner, since a listener for "readable" makes the stream fill its buffer.
      this.#listen("on");
      this.#state = "reading";
      if (this.#stream.readableEnded) this.#end();
    }
    const chunk = this.#take();
    if (chunk !== NOT_YET) return chunk;
    return new Promise((resolve, reject) => this.#wait({ resolve, reject }));
  }

  cancel(): Promise<void> {
    if (this.#state !== "over") {
      const stream = this.#stream;
      this.#letGo();
      if (this.#keepsOpen) return Promise.resolve();
      if (isServerRequest(stream)) discardRest(stream);
      else stream.destroy();
    }
    return Promise.resolve();
  }

  #take(): unknown {
    if (this.#state === "over") return null;
    const stream = this.#stream;
    const chunk = stream.destroyed ? null : stream.read();
    if (chunk !== null) return chunk;
    if (stream.readableEnded && !this.#wasCut) {
      this.#letGo();
      // A socket is closed, as by `for await`, but only after it has sent what was written to it.
      if (!this.#keepsOpen) stream.destroySoon?.();
      return null;
    }
    if (!(this.#wasCut || this.#failure || stream.errored || stream.destroyed)) return NOT_YET;
    const error = this.#failure?.error ?? stream.errored ?? prematureClose();
    this.cancel();
    throw error;
  }

  readonly #end = (): void => {
    this.#wasCut = wasReset(this.#stream);
    this.#wake();
  };

  readonly #fail = (error: unknown): void => {
    this.#failure ??= { error };
    this.#wake();
  };

  readonly #wake = (): void => {
    const waiting = this.#stopWaiting();
    if (waiting === null) return;
    try {
      const chunk = this.#take();
      if (chunk === NOT_YET) this.#wait(waiting);
      else waiting.resolve(chunk);
    } catch (error) {
      waiting.reject(error);
    }
  };

  /** `read()` emits its chunk too, but nobody waits then. */
  readonly #receive = (chunk: unknown): void => this.#stopWaiting()?.resolve(chunk);

  /**
   * While a read waits, the stream flows, and so emits the next chunk as it comes. Otherwise that
   * would be buffered, and announced a tick later. `resume()` would cost that tick too.
   */
  #wait(waiting: Waiting): void {
    this.#waiting = waiting;
    Reflect.set(this.#stream, "readableFlowing", true);
  }

  #stopWaiting(): Waiting | null {
    const waiting = this.#waiting;
    if (waiting !== null) Reflect.set(this.#stream, "readableFlowing", false);
    this.#waiting = null;
    return waiting;
  }

  #listen(change: "on" | "off"): void {
    this.#stream[change]("readable", this.#wake);
    this.#stream[change]("data", this.#receive);
    this.#stream[change]("end", this.#end);
    this.#stream[change]("close", this.#wake);
  }

  #letGo(): void {
    this.#state = "over";
    this.#listen("off");
    // A stream that is closing may yet emit an error, which ends the process if nothing listens.
    if (this.#keepsOpen && !this.#stream.destroyed) this.#stream.off("error", this.#fail);
    this.#wake();
  }
}

/** A server may reset with no error after a whole response (RFC 9113 §8.1). A client has given up. */
function wasReset(source: object): boolean {
  const { rstCode, aborted, respond }: Http2Stream = Reflect.get(source, "stream") ?? source;
  return Boolean(rstCode) || aborted === true && respond !== undefined;
}

/** With the message and code that `for await` gives. */
function prematureClose(): Error {
  return Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}
