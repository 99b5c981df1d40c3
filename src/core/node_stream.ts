/** Reads a Node stream or socket, which it knows by its shape, so that nothing is imported from Node. */
import { discardRest, isServerRequest } from "./node_request.ts";

/** The part of Node's `Readable` that is used here. */
interface NodeStream {
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  readonly errored?: unknown;
  readonly stream?: Http2Stream;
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

/** The `poll()` and `cancel()` of a `ChunkReader`. */
export function openNodeStream(
  stream: NodeStream,
  keepsOpen: boolean,
): { poll(): unknown; cancel(): Promise<void> } {
  let hasBegun = false, isOver = false;
  /** What the stream has emitted as its error. */
  let failure: unknown;
  /** Set if the peer broke off an HTTP/2 stream, which Node then ends as if it were whole. */
  let wasCut = false;
  let waiting: Waiting | null = null;
  stream.on("error", onError);
  return { poll, cancel };

  function poll(): unknown {
    if (!hasBegun && !isOver) {
      hasBegun = true;
      // Not sooner, since a listener for "readable" makes the stream fill its buffer.
      listen("on");
      if (stream.readableEnded) onEnd();
    }
    const chunk = take();
    if (chunk !== NOT_YET) return chunk;
    return new Promise((resolve, reject) => setWaiting({ resolve, reject }));
  }

  // deno-lint-ignore require-await
  async function cancel(): Promise<void> {
    if (isOver) return;
    letGo();
    if (keepsOpen) return;
    if (isServerRequest(stream)) discardRest(stream);
    else stream.destroy();
  }

  /** A chunk, `null` at the end, or `NOT_YET`. */
  function take(): unknown {
    const chunk = isOver || stream.destroyed ? null : stream.read();
    // Reading runs the caller's code, which may have stopped the reader.
    if (chunk !== null || isOver) return chunk;
    if (stream.readableEnded && !wasCut) {
      letGo();
      // A socket is closed, as by `for await`, but only after it has sent what was written to it.
      if (!keepsOpen) stream.destroySoon?.();
      return null;
    }
    const error = failure ?? stream.errored;
    if (!(error || wasCut || stream.destroyed)) return NOT_YET;
    cancel();
    // With the message and code that `for await` gives.
    throw error ??
      Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
  }

  function wake(): void {
    const read = setWaiting(null);
    if (read === null) return;
    try {
      const chunk = take();
      if (chunk === NOT_YET) setWaiting(read);
      else read.resolve(chunk);
    } catch (error) {
      read.reject(error);
    }
  }

  /**
   * Returns the read that waited until now. While one waits, the stream flows, and so emits the next
   * chunk as it comes. Otherwise that would be buffered, and announced a tick later. `resume()` would
   * cost that tick too.
   */
  function setWaiting(read: Waiting | null): Waiting | null {
    const earlier = waiting;
    if (read !== earlier) Reflect.set(stream, "readableFlowing", read !== null);
    waiting = read;
    return earlier;
  }

  /** `read()` emits its chunk too, but nobody waits then. */
  function onData(chunk: unknown): void {
    setWaiting(null)?.resolve(chunk);
  }

  function onEnd(): void {
    wasCut = wasReset(stream);
    wake();
  }

  function onError(error: unknown): void {
    failure ??= error;
    wake();
  }

  function listen(change: "on" | "off"): void {
    stream[change]("readable", wake);
    stream[change]("data", onData);
    stream[change]("end", onEnd);
    stream[change]("close", wake);
  }

  function letGo(): void {
    isOver = true;
    listen("off");
    // A stream that is closing may yet emit an error, which ends the process if nothing listens.
    if (keepsOpen && !stream.destroyed) stream.off("error", onError);
    wake();
  }
}

/** A server may reset with no error after a whole response (RFC 9113 §8.1). A client has given up. */
function wasReset(source: NodeStream): boolean {
  const { rstCode, aborted, respond } = source.stream ?? source as Http2Stream;
  return Boolean(rstCode) || aborted === true && respond !== undefined;
}
