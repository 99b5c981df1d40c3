/**
 * Runs a sieve over JSON Lines. The kernel sifts as many whole lines as it can. Any other line goes to
 * the sieve as a document of its own, piece by piece, so that it is never held.
 */
import { ParseError } from "../../core/error.ts";
import { Input } from "../../core/input.ts";
import type { PathSet } from "../../core/path.ts";
import type { Fault } from "../errors.ts";
import type { Driver } from "../tokens/driver.ts";
import * as Byte from "../tokens/bytes.ts";
import { hasLostWindow, tape } from "../tokens/tape.ts";
import type { Batch } from "./batch.ts";
import type { Sieve } from "./sieve.ts";

const enum Line {
  NotBegun,
  GoodSoFar,
  /** The rest of it is passed over. */
  Bad,
  /** The last line has ended. */
  None,
}

export class LineSieve {
  readonly driver: Driver;
  readonly batch: Batch;
  readonly #sieve: Sieve;
  readonly #paths: PathSet;
  readonly #onBadLine: ((error: ParseError) => void) | undefined;
  readonly #input = new Input();
  #badEnd: Fault | undefined;
  #state = Line.NotBegun;
  #line = 1;
  /** The error of a bad line, which waits until the values before it have been given. */
  #unreported: ParseError | null = null;

  constructor(sieve: Sieve, paths: PathSet, onBadLine?: (error: ParseError) => void) {
    this.driver = sieve.driver;
    this.batch = sieve.batch;
    this.#sieve = sieve;
    this.#paths = paths;
    this.#onBadLine = onBadLine;
  }

  feed(chunk: Uint8Array): void {
    this.#input.feed(chunk);
  }

  end(fault?: Fault): void {
    this.#input.close();
    this.#badEnd = fault;
  }

  /** Adds to the batch. True if it is to be called again once that is empty. */
  fill(): boolean {
    const input = this.#input;
    this.#report();
    while (!this.batch.isFull && this.#unreported === null) {
      if (input.refillOrPark()) {
        if (this.#state !== Line.NotBegun || !this.#siftWholeLines()) this.#readToLineFeed();
      } else if (input.ended && this.#state !== Line.None) {
        this.#read(input.at, true, this.#badEnd);
        this.#state = Line.None;
      } else return false;
    }
    return true;
  }

  #siftWholeLines(): boolean {
    const input = this.#input, { kernel } = this.#sieve, { settings } = this.driver;
    if (tape.wants(input) || hasLostWindow(input)) tape.load(input);
    if (!tape.shows(input)) return false;
    const room = Math.min(settings.token, settings.value);
    const reached = kernel.documents(input, true, settings.depth, room);
    if (reached === input.at) return false;
    input.moveTo(reached);
    this.#line += kernel.count;
    this.batch.endItem();
    this.batch.commit();
    return true;
  }

  #readToLineFeed(): void {
    const input = this.#input, lineFeed = input.chunk.indexOf(Byte.LINE_FEED, input.at);
    if (lineFeed < 0) return this.#read(input.end, false);
    this.#read(lineFeed, true);
    input.moveTo(lineFeed + 1);
    this.#line++;
    this.#state = Line.NotBegun;
  }

  /** Reads the current line as far as `chunk[stop]`. */
  #read(stop: number, endsLine: boolean, badEnd?: Fault): void {
    const input = this.#input, sieve = this.#sieve;
    input.setToken(input.at, stop);
    if (this.#state === Line.Bad) return;
    if (this.#state === Line.NotBegun) sieve.beginLine(input.offset, this.#line);
    this.#state = Line.GoodSoFar;
    try {
      sieve.feed(input.taken());
      if (endsLine) sieve.end(badEnd);
      sieve.fill();
    } catch (error) {
      return this.#dropLine(error);
    }
    if (!endsLine) return;
    this.batch.commit();
    this.#paths.confirmSeen();
  }

  #dropLine(error: unknown): void {
    const isBadLine = error instanceof ParseError && !this.driver.isBinary;
    if (this.#onBadLine === undefined || !isBadLine) throw error;
    this.#state = Line.Bad;
    this.#unreported = error;
    this.batch.rollBack();
    if (this.#paths.forgetSeen()) this.#sieve.tree.change();
  }

  #report(): void {
    const error = this.#unreported, onBadLine = this.#onBadLine;
    this.#unreported = null;
    if (error !== null) onBadLine!(error);
  }
}
