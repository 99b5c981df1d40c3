/**
 * Reads JSON Lines. Each line goes to the selector as a document of its own, piece by piece, so no
 * line is ever held. Its items wait until it has ended, since a bad line gives none.
 */
import { NO_BYTES } from "../../core/bytes.ts";
import { ParseError } from "../../core/error.ts";
import type { Paths } from "../../core/path.ts";
import type { Driver } from "../tokens/driver.ts";
import type { Fault } from "../errors.ts";
import { LineBatch } from "./line_batch.ts";
import type { Settings } from "../options.ts";
import { type Form, Selector } from "./selector.ts";
import * as syntax from "../tokens/syntax.ts";

const { Byte } = syntax;

const enum Line {
  NotBegun,
  GoodSoFar,
  /** It has been reported, and the rest of it is passed over. */
  Bad,
  /** The last line has ended. */
  None,
}

export class LineReader<Item> {
  readonly driver: Driver;
  readonly #selector: Selector<Item>;
  readonly #paths: Paths;
  readonly #form: Form<Item>;
  readonly #onBadLine: ((error: ParseError) => void) | undefined;
  /** The shortcut, if whole lines are what is wanted. */
  readonly #batch: LineBatch | null;

  #chunk: Uint8Array = NO_BYTES;
  #at = 0;
  /** The stream offset of `#chunk[0]`. */
  #base = -0;
  #isEnding = false;
  #badEnd: Fault | undefined;

  #state = Line.NotBegun;
  #line = 1;
  /** The items of the current line so far; once it has ended, those still to give, last first. */
  #items: Item[] = [];

  constructor(
    settings: Settings,
    paths: Paths,
    form: Form<Item>,
    onBadLine?: (error: ParseError) => void,
  ) {
    this.#selector = new Selector(settings, paths.root, form);
    this.driver = this.#selector.driver;
    this.#paths = paths;
    this.#form = form;
    this.#onBadLine = onBadLine;
    const wantsWholeLines = paths.root.match === 0 && form.fromDocument && !settings.bigint;
    this.#batch = wantsWholeLines ? new LineBatch(settings) : null;
  }

  /** Call this only at first, or once `next()` has returned `undefined`. */
  feed(chunk: Uint8Array): void {
    this.#chunk = chunk;
  }

  end(fault?: Fault): void {
    this.#isEnding = true;
    this.#badEnd = fault;
  }

  next(): Item | undefined {
    for (;;) {
      if (this.#state !== Line.GoodSoFar && this.#items.length > 0) return this.#items.pop();
      if (this.#at < this.#chunk.length) {
        const item = this.#takeWholeLine();
        if (item !== undefined) return item;
        this.#readToLineFeed();
        continue;
      }
      this.#leaveChunk();
      if (!this.#isEnding || this.#state === Line.None) return undefined;
      this.#read(0, true, this.#badEnd);
      this.#state = Line.None;
    }
  }

  #takeWholeLine(): Item | undefined {
    const batch = this.#batch;
    if (batch === null || this.#state !== Line.NotBegun) return undefined;
    const value = batch.parseLine(this.#chunk, this.#at);
    if (value === undefined) return undefined;
    this.#at = batch.nextLine;
    this.#line++;
    this.#paths.root.isSeen = true;
    this.#paths.confirmSeen();
    return this.#form.fromDocument!(value, this.#base + batch.valueStart);
  }

  #readToLineFeed(): void {
    const lineFeed = this.#chunk.indexOf(Byte.LineFeed, this.#at);
    if (lineFeed < 0) return this.#read(this.#chunk.length, false);
    this.#read(lineFeed, true);
    this.#at++;
    this.#line++;
    this.#state = Line.NotBegun;
  }

  /** Reads the current line as far as `#chunk[stop]`. */
  #read(stop: number, endsLine: boolean, badEnd?: Fault): void {
    const selector = this.#selector, at = this.#at, items = this.#items;
    this.#at = stop;
    if (this.#state === Line.Bad) return;
    if (this.#state === Line.NotBegun) selector.beginLine(this.#base + at, this.#line);
    this.#state = Line.GoodSoFar;
    try {
      selector.feed(this.#chunk.subarray(at, stop));
      if (endsLine) selector.end(badEnd);
      for (let item; (item = selector.next()) !== undefined;) items.push(item);
    } catch (error) {
      return this.#report(error);
    }
    if (!endsLine) return;
    if (items.length > 1) items.reverse();
    this.#paths.confirmSeen();
  }

  #report(error: unknown): void {
    const onBadLine = this.#onBadLine;
    if (onBadLine === undefined || !(error instanceof ParseError)) throw error;
    this.#state = Line.Bad;
    this.#items = [];
    this.#selector.collector.release();
    this.#paths.forgetSeen();
    onBadLine(error);
  }

  #leaveChunk(): void {
    this.#base += this.#at;
    this.#at = 0;
    this.#chunk = NO_BYTES;
    this.#batch?.clear();
  }
}
