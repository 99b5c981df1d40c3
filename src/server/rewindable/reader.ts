/** A position in a rewindable body, and the iterator that moves one. */
import { NO_BYTES } from "../../core/bytes.ts";
import type { SourceIterator } from "../../core/source.ts";
import { done } from "../../core/pending_calls.ts";
import type { Recording } from "./recording.ts";

type Piece = Uint8Array<ArrayBuffer>;

export class Position {
  offset: number;
  /** The bytes from `offset` on that are at hand. */
  ahead: Piece = NO_BYTES;
  /** A call such as `readLine()` is moving it, and nothing else may. */
  isHeld = false;

  constructor(offset: number) {
    this.offset = offset;
  }

  take(most: number): Piece {
    const { ahead } = this;
    const isAll = most >= ahead.length;
    const piece = isAll ? ahead : ahead.slice(0, most);
    this.ahead = isAll ? NO_BYTES : ahead.subarray(most);
    this.offset += piece.length;
    return piece;
  }

  seek(offset: number): void {
    this.offset = offset;
    this.ahead = NO_BYTES;
  }
}

export function beingRead(): TypeError {
  return new TypeError("The body is being read; await that call first");
}

/** Not a generator, which would take up its position too late, and could not return during a read. */
export class Pieces implements SourceIterator<Piece> {
  readonly #recording: Recording;
  #position: Position;
  #hasBegun = false;
  #isOver = false;
  /**
   * `for await` pulls in the turn in which it gets its iterator, and a web stream never does. Only
   * a loop may be restarted: a stream may be an upload that is still going on.
   */
  #isLoop = false;
  #isFirstTurn = true;
  #restarts = false;
  /** Ends each `next()` that has yet to settle. */
  readonly #waiting = new Set<() => void>();
  #latestTurn: Promise<unknown> = Promise.resolve();

  /** It moves `position` until `detach()`. */
  constructor(recording: Recording, position: Position) {
    this.#recording = recording;
    this.#position = position;
    queueMicrotask(() => this.#isFirstTurn = false);
  }

  get hasBegun(): boolean {
    return this.#hasBegun;
  }

  get isReading(): boolean {
    return this.#waiting.size > 0;
  }

  /** Goes on from the same place, with a position of its own. */
  detach(): void {
    this.#position = new Position(this.#position.offset);
  }

  /** After `detach()`: a loop that is between two pieces takes its next from the first byte. */
  restart(): void {
    this.#restarts = this.#isLoop && !this.isReading;
  }

  /** Takes back a `restart()` that no `next()` has followed yet. */
  keepPlace(): void {
    this.#restarts = false;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Piece, never>> {
    if (this.#isOver) return Promise.resolve(done());
    if (this.#position.isHeld) return Promise.reject(beingRead());
    if (this.#restarts) this.#position.seek(0);
    this.#restarts = false;
    this.#hasBegun = true;
    this.#isLoop ||= this.#isFirstTurn;
    return new Promise((resolve, reject) => {
      const end = (): void => resolve(done());
      this.#waiting.add(end);
      this.#latestTurn = this.#latestTurn.then(() => this.#read())
        .finally(() => this.#waiting.delete(end))
        .then(resolve, reject);
    });
  }

  return(): Promise<IteratorReturnResult<never>> {
    this.#isOver = true;
    for (const end of this.#waiting) end();
    return Promise.resolve(done());
  }

  async #read(): Promise<IteratorResult<Piece, never>> {
    if (this.#isOver) return done();
    this.#recording.checkOpen();
    if (this.#position.ahead.length === 0) {
      const piece = await this.#recording.pieceAt(this.#position.offset);
      if (piece === null || this.#isOver) {
        this.#isOver = true;
        return done();
      }
      this.#position.ahead = piece;
    }
    return { done: false, value: this.#position.take(Infinity) };
  }
}
