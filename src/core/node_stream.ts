/** Reads a Node stream or socket, which it knows by its shape, so that nothing is imported from Node. */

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

export function isNodeStream(source: object): source is NodeStream {
  const { readableEnded, read, on } = source as Partial<NodeStream>;
  return typeof readableEnded === "boolean" && typeof read === "function" &&
    typeof on === "function";
}

const WAKING_EVENTS = ["readable", "end", "close"];

/** A `ChunkReader`. */
export class NodeStreamReader {
  readonly #stream: NodeStream;
  readonly #keepsOpen: boolean;
  #state: "unread" | "reading" | "over" = "unread";
  #failure: { error: unknown } | null = null;
  #resume: (() => void) | null = null;
  readonly #wake = (): void => this.#resume?.();
  readonly #fail = (error: unknown): void => {
    this.#failure ??= { error };
    this.#wake();
  };

  constructor(stream: NodeStream, keepsOpen: boolean) {
    this.#stream = stream;
    this.#keepsOpen = keepsOpen;
    stream.on("error", this.#fail);
  }

  read(): Promise<unknown> {
    return new Promise((resolve) => resolve(this.poll()));
  }

  poll(): unknown {
    const stream = this.#stream;
    if (this.#state === "unread") {
      // Not sooner, since a listener for "readable" makes the stream fill its buffer.
      for (const event of WAKING_EVENTS) stream.on(event, this.#wake);
      this.#state = "reading";
    }
    while (this.#state === "reading") {
      const chunk = stream.destroyed ? null : stream.read();
      if (chunk !== null) return chunk;
      if (stream.readableEnded) this.#end();
      else if (this.#failure || stream.destroyed) this.#throwFailure();
      else return new Promise<void>((resume) => this.#resume = resume).then(() => this.poll());
    }
    return null;
  }

  cancel(): Promise<void> {
    if (this.#state !== "over") {
      this.#letGo();
      if (!this.#keepsOpen) destroy(this.#stream);
    }
    return Promise.resolve();
  }

  /** A socket is closed, as by `for await`, but only after it has sent what was written to it. */
  #end(): void {
    this.#letGo();
    if (!this.#keepsOpen) this.#stream.destroySoon?.();
  }

  #throwFailure(): never {
    const error = this.#failure?.error ?? this.#stream.errored ?? prematureClose();
    this.cancel();
    throw error;
  }

  #letGo(): void {
    const stream = this.#stream;
    this.#state = "over";
    for (const event of WAKING_EVENTS) stream.off(event, this.#wake);
    // A stream that is closing may yet emit an error, which ends the process if nothing listens.
    if (this.#keepsOpen && !stream.destroyed) stream.off("error", this.#fail);
    this.#wake();
  }
}

function destroy(stream: NodeStream): void {
  // As with `for await`, a request to node:http's server spares its socket for the response.
  const { method, httpVersionMajor } = stream as { method?: unknown; httpVersionMajor?: unknown };
  if (typeof method === "string" && httpVersionMajor === 1) Reflect.set(stream, "socket", null);
  stream.destroy();
}

/** With the message and code that `for await` gives. */
function prematureClose(): Error {
  return Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}
