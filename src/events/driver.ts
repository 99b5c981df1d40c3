/**
 * Cuts an event stream into lines, names them, and keeps each event within its limit.
 *
 * `nextLine()` works on bytes. Scanners read a usual line that lies whole in the chunk, and the
 * tables read any other.
 *
 * `nextAfterFields()` serves a caller who wants strings. It decodes many lines at once into a
 * `TextWindow`, lets the engine search that for the grammar's line ends, and slices each value from
 * it. It does so for `data:`, `event:` and `id:` lines, and leaves the others to the route on bytes.
 */
import * as grammar from "../../gen/events.ts";
import { FIRED as FIRED_REGISTER, marks as registers } from "../../gen/runtime.ts";
import { Input } from "../core/input.ts";
import { fired } from "../core/walk.ts";
import { cutShort, tooLarge } from "./errors.ts";
import type { Settings } from "./options.ts";
import { TextWindow } from "./text_window.ts";

/** The lines of an event stream. `"type"` is an `event:` line, and `"event-end"` a blank one. */
export type EventToken = "data" | "type" | "id" | "retry" | "comment" | "event-end";

export type Line = EventToken | "ignored";

/** Takes the usual lines of an event. A call for each costs less than a return from the driver. */
export interface EventSink {
  addData(value: string): void;
  setType(value: string): void;
  setId(value: string): void;
}

// Engines fold local constants into the code, which they do not do for imports.
const marks = registers, FIRED = FIRED_REGISTER, LINE_END_BYTES = grammar.LINE_END_BYTES;
const scanLead = grammar.scanLead, scanRest = grammar.scanRest;
const DATA = 1 << grammar.DATA, TYPE = 1 << grammar.TYPE, ID = 1 << grammar.ID;
const FIELD = DATA | TYPE | ID;

const CR = 0x0d, LF = 0x0a;

/** Any line but a comment or a retry begins an event. */
const BEGUN = 1, HAS_DATA = 2;

export class Driver {
  readonly input: Input = new Input();
  readonly settings: Settings;
  /** Where the latest line's value begins in `input.bytes`. It ends before the line's last byte. */
  valueStart = 0;
  readonly #window = new TextWindow();
  /** The kind of the cut line that the input holds, if the tables have not seen it. */
  #heldLine: Line | null = null;
  /** The latest line ended with CR, so an LF that comes next belongs to it. */
  #isAfterCr = false;
  /** How many more bytes the current event may take. */
  #room: number;
  /** `BEGUN` and `HAS_DATA`, for the lines since the last blank one. */
  #progress = 0;
  #isOver = false;

  constructor(settings: Settings) {
    this.settings = settings;
    this.#room = settings.limit;
  }

  feed(chunk: Uint8Array): void {
    // The last event may have ended with its chunk, whose window says nothing about this one.
    if (this.input.at === this.input.end) this.#window.clear();
    this.input.feed(chunk);
  }

  /** Reads one line. `null` if that takes more input. */
  nextLine(): Line | null {
    const { input } = this;
    this.#window.clear();
    this.#heldLine = null;
    if (input.failure !== null) throw input.failure;
    if (this.#isOver) return null;
    if (this.#isAfterCr && input.refillOrPark()) {
      this.#isAfterCr = false;
      if (input.chunk[input.at] === LF) input.take(1);
    }
    if (!input.refillOrPark()) return input.ended ? this.#end(false) : null;
    return (input.held > 0 ? null : this.#scan()) ?? this.#match();
  }

  /** Gives `sink` the fields that lie whole in the window, and reads the first other line. */
  nextAfterFields(sink: EventSink): Line | null {
    const line = this.#readWindow(sink) ?? this.#finishHeldLine();
    if (line !== null) return line;
    // What is left is nearly always the line at a chunk's edge.
    return this.#window.isInLastLine && this.#holdLine() ? null : this.nextLine();
  }

  #match(): Line | null {
    const { input } = this;
    const outcome = input.match(grammar.line, this.#room, 0);
    if (outcome === "starved") return null;
    if (outcome === "cut-short") return this.#end(true);
    if (outcome !== "matched") {
      throw input.fail(tooLarge(this.settings.limit, input.offset + this.#room));
    }
    this.valueStart = marks[grammar.VALUE_START];
    const name = fired(grammar.BOM) && input.offset > 0 ? "ignored" : lineOf(marks[FIRED]);
    return this.#count(name, input.bytes[input.to - 1], input.to - input.from);
  }

  #scan(): Line | null {
    const { input } = this, { chunk, at, end } = input;
    if (LINE_END_BYTES[chunk[at]] !== 0) return this.#takeBlankLine();
    const valueStart = this.valueStart = scanLead(chunk, at, end);
    if (valueStart < 0) return null;
    const line = lineOf(marks[FIRED]), stop = scanRest(chunk, valueStart, end);
    return input.accept(stop, this.#room) ? this.#count(line, chunk[stop - 1], stop - at) : null;
  }

  #takeBlankLine(): Line | null {
    const { input } = this;
    if (!input.accept(input.at + 1, this.#room)) return null;
    this.#isAfterCr = input.chunk[input.start] === CR;
    return this.#endEvent();
  }

  /** Gives up on a line that is cut, or too long for the window. */
  #readWindow(sink: EventSink): Line | null {
    const { input } = this, { chunk, end } = input, window = this.#window;
    if (input.held > 0 || input.failure !== null) return null;
    while (input.at < end) {
      const { at } = input, first = chunk[at];
      if (LINE_END_BYTES[first] !== 0) {
        window.skipLineEnd();
        if (first !== LF || !this.#isAfterCr) return this.#takeBlankLine();
        input.moveTo(at + 1);
        this.#isAfterCr = false;
        continue;
      }
      const textEnd = window.findLineEnd(input);
      if (textEnd < 0) break;
      const { text, at: textStart } = window;
      window.at = textEnd + 1;
      const valueStart = this.valueStart = scanLead(chunk, at, end), actions = marks[FIRED];
      if (valueStart < 0 || (actions & FIELD) === 0) return this.#scan() ?? this.#match();
      const last = text.charCodeAt(textEnd);
      // Not every line that begins like an id is one, so the grammar sees all of it.
      const stop = actions & ID
        ? scanRest(chunk, valueStart, end)
        : after(last, chunk, at + textEnd - textStart, end);
      if (!input.accept(stop, this.#room)) return this.#match();
      const value = text.slice(textStart + valueStart - at, textEnd);
      this.#isAfterCr = last === CR;
      this.#keep(stop - at, (actions & DATA) !== 0);
      if (actions & DATA) sink.addData(value);
      else if (actions & TYPE) sink.setType(value);
      else sink.setId(value);
    }
    return null;
  }

  /** Holds the rest of the chunk, which has no line end. The tables would take far longer. */
  #holdLine(): boolean {
    const { input } = this, { chunk, at, end, held } = input;
    if (!input.awaitsFeed || held + end - at > this.#room) return false;
    if (held === 0) {
      const valueStart = scanLead(chunk, at, end);
      // An id must be checked for NUL.
      if (valueStart < 0 || fired(grammar.ID)) return false;
      this.valueStart = valueStart - at;
      this.#heldLine = lineOf(marks[FIRED]);
      this.#isAfterCr = false;
    }
    input.holdRest(this.#room);
    this.#window.clear();
    return true;
  }

  /** Ends the line that `#holdLine()` began, if the window shows its end. */
  #finishHeldLine(): Line | null {
    const line = this.#heldLine;
    if (line === null) return null;
    const { input } = this, { chunk, end, held } = input, window = this.#window;
    const textEnd = window.findLineEnd(input);
    if (textEnd < 0) return null;
    const last = window.text.charCodeAt(textEnd), stop = after(last, chunk, textEnd, end);
    if (held + stop > this.#room) return null;
    window.at = textEnd + 1;
    input.finishHeld(stop);
    this.#heldLine = null;
    return this.#count(line, last, held + stop);
  }

  /** Adds a line of `length` bytes, which ends with `last`, to the current event. */
  #count(line: Line, last: number, length: number): Line {
    this.#isAfterCr = last === CR;
    if (line === "event-end") return this.#endEvent();
    // Only lines that are kept add up to the limit: others may come for days between two events.
    if (line !== "comment" && line !== "retry") {
      this.#keep(line === "ignored" ? 0 : length, line === "data");
    }
    return line;
  }

  #keep(length: number, isData: boolean): void {
    this.#room -= length;
    this.#progress |= isData ? BEGUN | HAS_DATA : BEGUN;
  }

  #endEvent(): Line {
    this.#room = this.settings.limit;
    this.#progress = 0;
    return "event-end";
  }

  #end(isInLine: boolean): Line | null {
    const { input, settings } = this;
    this.#isOver = true;
    if (settings.keepLast && this.#progress & HAS_DATA && !isInLine) return "event-end";
    if (settings.requireEnd && (isInLine || this.#progress & BEGUN)) {
      throw input.fail(cutShort(input.base));
    }
    return null;
  }
}

/** The kind of line whose match fired `actions`. */
function lineOf(actions: number): Line {
  if (actions & DATA) return "data";
  if (actions & TYPE) return "type";
  if (actions & ID) return "id";
  if (actions & 1 << grammar.COMMENT) return "comment";
  if (actions & 1 << grammar.BLANK) return "event-end";
  return actions & 1 << grammar.RETRY ? "retry" : "ignored";
}

/**
 * The place after the byte `last`, which ends a line. UTF-8 takes at least one byte for each code
 * unit, so the search can start `from` the line's length in text. It reaches `end` only if the caller
 * has overwritten the chunk too early.
 */
function after(last: number, chunk: Uint8Array, from: number, end: number): number {
  while (from < end) if (chunk[from++] === last) return from;
  return end;
}
