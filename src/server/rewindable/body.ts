/** A body that can be read more than once. */
import { GrowableBuffer } from "../../core/growable_buffer.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import { limitError } from "../../core/error.ts";
import { checkCount, checkKeys, readLimits } from "../../core/options.ts";
import {
  byteReader,
  type ByteSource,
  type SourceIterator,
  type SourceOptions,
} from "../../core/source.ts";
import { beingRead, Pieces, Position } from "./reader.ts";
import { Recording } from "./recording.ts";
import { Store } from "./store.ts";

/** Options for a {@linkcode RewindableBody}. */
export interface RewindableOptions extends SourceOptions {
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
const LF = 0x0a;

/**
 * Reads a source on demand and keeps what it has read, so that it can be read again. Await each
 * call before the next; iterators may run at once. The arrays that it returns are the caller's to keep.
 */
export class RewindableBody implements AsyncIterable<Uint8Array<ArrayBuffer>>, AsyncDisposable {
  readonly #recording: Recording;
  readonly #longestLine: number;
  readonly #position = new Position(0);
  /** The iterator that shares `#position`, so that a loop and `read()` can take turns. */
  #sharer: Pieces | null = null;
  /** The iterator that `rewind()` restarts, unless it turns out to have been for another reader. */
  #newest: Pieces | null = null;
  #isBusy = false;

  /** Reads nothing yet. `null`, as in the `body` of a GET `Request`, is an empty body. */
  constructor(source: ByteSource | null, options: RewindableOptions = {}) {
    checkKeys("options", options, ["limits", "directory", "preventCancel"]);
    if (options.directory !== undefined && typeof options.directory !== "string") {
      throw new TypeError("options.directory must be a path");
    }
    const limits = readLimits(DEFAULT_LIMITS, options.limits);
    const store = new Store(limits.memory, options.directory);
    this.#longestLine = limits.line;
    this.#recording = new Recording(byteReader(source === null ? [] : source, options), store);
  }

  /**
   * The next `count` bytes, or fewer if the body ends first; without a count, the next piece.
   * `null` at the end.
   */
  read(count?: number): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.#moving(async (position) => {
      if (count === undefined) return await this.#fill() ? position.take(Infinity) : null;
      checkCount("The count for read()", count);
      const pieces = new GrowableBuffer();
      const end = position.offset + count;
      while (position.offset < end && await this.#fill()) {
        pieces.append(position.take(end - position.offset));
      }
      return pieces.length > 0 || count === 0 ? pieces.take() : null;
    });
  }

  /** The next line with its LF, which only the last may lack. `null` at the end. */
  readLine(): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.#moving(async (position) => {
      const pieces = new GrowableBuffer();
      const start = position.offset;
      for (let lineFeed = -1; lineFeed < 0 && await this.#fill();) {
        lineFeed = position.ahead.indexOf(LF);
        pieces.append(position.take(lineFeed < 0 ? Infinity : lineFeed + 1));
        if (position.offset - start > this.#longestLine) this.#refuseLine(position, start);
      }
      return pieces.length > 0 ? pieces.take() : null;
    });
  }

  /**
   * Gives the rest in pieces. Leaving the loop early keeps the body open. The iterator moves the
   * body's position until `rewind()` is called or another is made, and then goes on by itself.
   */
  [Symbol.asyncIterator](): SourceIterator<Uint8Array<ArrayBuffer>> {
    this.#detachSharer();
    this.#newest?.keepPlace();
    return this.#newest = this.#sharer = new Pieces(this.#recording, this.#position);
  }

  /**
   * Goes back to the first byte. So does the newest `for await` loop, if it is the next to read.
   * Any other iterator that has begun keeps its place.
   */
  rewind(): void {
    this.#checkUsable();
    if (this.#sharer?.hasBegun) this.#detachSharer();
    this.#position.seek(0);
    this.#detachSharer();
    this.#newest?.restart();
  }

  /** The length of the whole body. It reads the source to its end, and keeps the position. */
  size(): Promise<number> {
    return this.#alone(() => this.#recording.size());
  }

  /** Frees the memory or the file, and cancels the source if it has not ended. */
  close(): Promise<void> {
    return this.#recording.stop(new TypeError("The body is closed"));
  }

  /** Closes the body at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #detachSharer(): void {
    this.#sharer?.detach();
    this.#sharer = null;
  }

  #moving<Result>(task: (position: Position) => Promise<Result>): Promise<Result> {
    return this.#alone(() => {
      if (this.#sharer?.isReading) this.#detachSharer();
      this.#position.isHeld = true;
      return task(this.#position).finally(() => this.#position.isHeld = false);
    });
  }

  /** Makes sure that some bytes are at hand, unless the body has ended. */
  async #fill(): Promise<boolean> {
    const position = this.#position;
    if (position.ahead.length === 0) {
      position.ahead = await this.#recording.pieceAt(position.offset) ?? NO_BYTES;
    }
    return position.ahead.length > 0;
  }

  async #alone<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#checkUsable();
    this.#newest?.keepPlace();
    this.#isBusy = true;
    try {
      return await task();
    } finally {
      this.#isBusy = false;
    }
  }

  #checkUsable(): void {
    this.#recording.checkOpen();
    if (this.#isBusy) throw beingRead();
  }

  /** The line stays unread, so that `read()` can still take it in pieces. */
  #refuseLine(position: Position, start: number): never {
    position.seek(start);
    const most = this.#longestLine;
    throw limitError("Line too long", { limit: "line", most, offset: start + most, status: 413 });
  }
}
