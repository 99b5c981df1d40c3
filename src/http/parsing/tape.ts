/** Runs the kernel, which grammar/kernels/http.ts describes, and reads what it has written. */
import * as layout from "../../../gen/http_kernel.ts";
import type { Input } from "../../core/input.ts";
import { RescanningKernel } from "../../core/rescanning_kernel.ts";
import * as framing from "./framing.ts";
import * as state from "./state.ts";
import type { State } from "./state.ts";

interface Calls {
  head(first: number, at: number, end: number, origin: number): number;
}

// Engines fold local constants into the code, which they do not do for imports.
const { COUNT_CELL, LAST_STOP_CELL, NOTES_END_CELL, OPTIONS_CELL } = layout;
const { NOTE, NOTE_ACTIONS_CELL, NOTE_LENGTH_CELL } = layout, FIRST_NOTE = layout.NOTES >> 2;
const { NAME_END_CELL, RECORD, STOP_CELL, VALUE_END_CELL, VALUE_START_CELL } = layout;
const { BLANK_LINE, CUT_FIELD, ODD_START } = layout;
const factsOfOptions = framing.factsOfOptions, ignoresBodyFields = framing.ignoresBodyFields;
const noteName = framing.noteName, noteValue = framing.noteValue;
const { Phase } = state, FIELD_TOKEN = state.Token.Field;

/** Enough for nearly any head, and little to copy in vain if a body follows. */
const FIRST_WINDOW = 4096;

/** The window and the tape that all HTTP parsers share. */
const tape = /* @__PURE__ */ new RescanningKernel<Calls>(layout, FIRST_WINDOW);

// This module reads a local constant, which engines fold, and not the export.
const exported: RescanningKernel<Calls> = tape;
export { exported as tape };

/**
 * Scans the lines ahead, of which the first is of the kind `first` and may begin with held bytes.
 * Returns what the kernel stopped at, which is `ODD_START` if it could not run.
 */
export function scanAhead(input: Input, first: number): number {
  if (!tape.shows(input)) {
    if (!tape.wants(input)) return ODD_START;
    tape.load(input);
  }
  const { origin } = tape;
  return tape.calls.head(first, origin + input.at - input.held, tape.end, origin);
}

/**
 * Counts the fields on the tape against the limits, notes their framing, and sets the phase that
 * follows them. If one of them has to be refused, this returns false and leaves the window to the
 * scanners, which find out which.
 */
export function acceptFields(driver: State, stoppedAt: number): boolean {
  const { input } = driver, { cells } = tape;
  const count = cells[COUNT_CELL], fieldsLeft = driver.fieldsLeft - count;
  const room = driver.room - (cells[LAST_STOP_CELL] - input.at + input.held);
  if (room < 0 || fieldsLeft < 0 || cells[NOTES_END_CELL] >> 2 > FIRST_NOTE && !takeNotes(driver)) {
    tape.abandon();
    return false;
  }
  driver.facts |= factsOfOptions(cells[OPTIONS_CELL]);
  driver.room = room;
  driver.fieldsLeft = fieldsLeft;
  driver.fieldsAhead = count;
  if (stoppedAt === BLANK_LINE) driver.phase = Phase.BlankLine;
  else driver.phase = stoppedAt === CUT_FIELD ? Phase.CutField : Phase.OddField;
  tape.rewind();
  return true;
}

/** Has the lengths and codings judged. If one breaks a rule, returns false with nothing noted. */
function takeNotes(driver: State): boolean {
  if (ignoresBodyFields(driver)) return true;
  const { cells } = tape, { facts } = driver, end = cells[NOTES_END_CELL] >> 2;
  for (let note = FIRST_NOTE; note < end; note += NOTE) {
    const actions = cells[note + NOTE_ACTIONS_CELL], length = cells[note + NOTE_LENGTH_CELL];
    if (noteName(driver, actions) ?? noteValue(driver, actions, length)) {
      // `length` means nothing without its fact, and is not changed once it has that.
      driver.facts = facts;
      return false;
    }
  }
  return true;
}

/** Makes the next field on the tape the current one. `| 0` spares V8 its checks for overflow. */
export function takeRecord(driver: State): void {
  const { input } = driver, { cells, record } = tape;
  tape.record = record + RECORD | 0;
  driver.fieldsAhead = driver.fieldsAhead - 1 | 0;
  driver.token = FIELD_TOKEN;
  driver.valueEnd = cells[record + VALUE_END_CELL | 0];
  driver.valueStart = cells[record + VALUE_START_CELL | 0];
  driver.nameEnd = cells[record + NAME_END_CELL | 0];
  input.setToken(input.at, cells[record + STOP_CELL | 0]);
}

/**
 * Makes a line that the kernel has scanned the current token. Returns what to add to its positions,
 * which are those of the chunk, to get indexes into `input.bytes`.
 */
export function takeLine(input: Input, stop: number): number {
  const { held } = input;
  if (held === 0) input.setToken(input.at, stop);
  else tape.finishHeld(input, stop);
  return held;
}

/** Holds a line that the kernel found cut, unless it needs more room or its rest is at hand. */
export function holdLine(input: Input, room: number): boolean {
  const isCutByChunk = tape.shows(input) && input.windowEnd === input.end && input.awaitsFeed;
  if (!isCutByChunk || input.held + input.end - input.at > room) return false;
  tape.holdRest(input);
  return true;
}
