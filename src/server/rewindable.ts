/** A body that can be read more than once. */
import { checkBytes, concat, NO_BYTES } from "../core/bytes.ts";
import { parseError } from "../core/error.ts";
import { checkCount, checkKeys, readLimits } from "../core/options.ts";
import { type ByteSource, type ChunkReader, chunkReader } from "../core/source.ts";
import { Store } from "./rewindable_store.ts";

/** Options for a {@linkcode RewindableBody}. */
export interface RewindableOptions {
  /** Sizes are in bytes. `Infinity` lifts a limit. */
  readonly limits?: {
    /** A longer body moves to a temporary file. 112 KiB. */
    readonly memory?: number;
    /** A line for `readLine()`, with its LF. 1 MiB. */
    readonly line?: number;
  };
  /** Where the temporary file goes. By default, the system's temporary directory. */
  readonly directory?: string;
}

const DEFAULT_LIMITS = { memory: 112 * 1024, line: 1024 * 1024 };
const PIECE_SIZE = 64 * 1024;
const LF = 0x0a;

/**
 * Reads a source on demand and keeps what it has read, so that it can be read again. Await each
 * call before the next. The arrays that it returns are the caller's to keep.
 */
export class RewindableBody implements AsyncIterable<Uint8Array<ArrayBuffer>>, AsyncDisposable {
  readonly #source: ChunkReader;
  readonly #store: Store;
  readonly #longestLine: number;
  #position = 0;
  /** The bytes from `#position` on that are at hand. They are in the store too. */
  #ahead = NO_BYTES;
  #hasEnded = false;
  #isBusy = false;
  /** What every call throws once the body has failed or been closed. */
  #failure: { error: unknown } | null = null;

  /** Reads nothing yet. `null`, as in the `body` of a GET `Request`, is an empty body. */
  constructor(source: ByteSource | null, options: RewindableOptions = {}) {
    checkKeys("options", options, ["limits", "directory"]);
    if (options.directory !== undefined && typeof options.directory !== "string") {
      throw new TypeError("options.directory must be a path");
    }
    const limits = readLimits(DEFAULT_LIMITS, options.limits);
    this.#longestLine = limits.line;
    this.#store = new Store(limits.memory, options.directory);
    this.#source = chunkReader(source === null ? [] : source);
  }

  /**
   * The next `count` bytes, or fewer if the body ends first; without a count, the next piece.
   * `null` at the end.
   */
  read(count?: number): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.#alone(async () => {
      if (count === undefined) return await this.#fill() ? this.#take(Infinity) : null;
      checkCount("The count for read()", count);
      const pieces = [];
      const end = this.#position + count;
      while (this.#position < end && await this.#fill()) {
        pieces.push(this.#take(end - this.#position));
      }
      return count === 0 ? NO_BYTES : join(pieces);
    });
  }

  /** The next line with its LF, which only the last may lack. `null` at the end. */
  readLine(): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.#alone(async () => {
      const pieces = [];
      const start = this.#position;
      for (let lineFeed = -1; lineFeed < 0 && await this.#fill();) {
        lineFeed = this.#ahead.indexOf(LF);
        pieces.push(this.#take(lineFeed < 0 ? Infinity : lineFeed + 1));
        if (this.#position - start > this.#longestLine) this.#refuseLine(start);
      }
      return join(pieces);
    });
  }

  /** Gives the rest in pieces. Leaving the loop early keeps the body open. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<Uint8Array<ArrayBuffer>> {
    for (let piece; (piece = await this.read()) !== null;) yield piece;
  }

  /** Goes back to the first byte. */
  rewind(): void {
    this.#checkUsable();
    this.#seek(0);
  }

  /** The length of the whole body. It reads the source to its end, and keeps the position. */
  size(): Promise<number> {
    return this.#alone(async () => {
      while (await this.#pull() !== null);
      return this.#store.size;
    });
  }

  /** Frees the memory or the file, and cancels the source if it has not ended. */
  async close(): Promise<void> {
    await this.#stop(new TypeError("The body is closed"));
  }

  /** Closes the body at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #alone<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#checkUsable();
    this.#isBusy = true;
    try {
      return await task();
    } finally {
      this.#isBusy = false;
    }
  }

  #checkUsable(): void {
    if (this.#failure) throw this.#failure.error;
    if (this.#isBusy) throw new TypeError("The body is being read; await that call first");
  }

  /** Makes sure that some bytes are at hand, unless the body has ended. */
  async #fill(): Promise<boolean> {
    while (this.#ahead.length === 0) {
      if (this.#position < this.#store.size) {
        this.#ahead = await this.#guard(this.#store.read(this.#position, PIECE_SIZE));
      } else {
        const chunk = await this.#pull();
        if (chunk === null) return false;
        this.#ahead = new Uint8Array(chunk.subarray(0, PIECE_SIZE));
      }
    }
    return true;
  }

  /** Moves the source's next chunk to the store. The chunk is only borrowed. */
  async #pull(): Promise<Uint8Array | null> {
    if (this.#hasEnded) return null;
    const chunk = await this.#guard(this.#source.read());
    if (chunk === null) this.#hasEnded = true;
    else await this.#guard(this.#keep(chunk));
    return chunk;
  }

  async #keep(chunk: Uint8Array): Promise<void> {
    checkBytes("A chunk", chunk);
    await this.#store.append(chunk);
  }

  /** A body with a gap must not pass for whole: any failure, or a close meanwhile, ends it. */
  async #guard<Result>(step: Promise<Result>): Promise<Result> {
    try {
      const result = await step;
      if (this.#failure === null) return result;
    } catch (error) {
      await this.#stop(error);
    }
    throw this.#failure!.error;
  }

  async #stop(error: unknown): Promise<void> {
    if (this.#failure) return;
    this.#failure = { error };
    this.#ahead = NO_BYTES;
    this.#store.close();
    if (!this.#hasEnded) await this.#source.cancel(error);
  }

  #take(most: number): Uint8Array<ArrayBuffer> {
    const ahead = this.#ahead;
    const isAll = most >= ahead.length;
    const piece = isAll ? ahead : ahead.slice(0, most);
    this.#ahead = isAll ? NO_BYTES : ahead.subarray(most);
    this.#position += piece.length;
    return piece;
  }

  #seek(position: number): void {
    this.#position = position;
    this.#ahead = NO_BYTES;
  }

  /** The line stays unread, so that `read()` can still take it in pieces. */
  #refuseLine(start: number): never {
    this.#seek(start);
    throw parseError("Line too long", `the limit is ${this.#longestLine} bytes`, {
      code: "line-limit",
      offset: start + this.#longestLine,
      status: 413,
      limit: "line",
    });
  }
}

function join(pieces: readonly Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer> | null {
  return pieces.length > 1 ? concat(pieces) : pieces[0] ?? null;
}
