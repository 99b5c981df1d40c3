/** The steps through the fields of a head or of a trailer section, and the line that ends them. */
import * as kernel from "../../../gen/http_kernel.ts";
import * as lines from "../../../gen/http_lines.ts";
import { marks as registers } from "../../../gen/runtime.ts";
import { LONGEST } from "../../core/input.ts";
import { beginChunks, endMessage } from "./body.ts";
import { httpError } from "./errors.ts";
import * as framing from "./framing.ts";
import { matchField } from "./match_lines.ts";
import * as state from "./state.ts";
import type { State } from "./state.ts";
import * as http from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { BLANK_LINE, COUNT_CELL, CUT_FIELD, FIELD, HEAD_STOP_CELL, ODD_START, RECORD } = kernel;
const { NAME_END_CELL, STOP_CELL, VALUE_END_CELL, VALUE_START_CELL } = kernel;
const phaseOfBody = framing.phaseOfBody;
const { Fact, Phase, Token } = state;
const { acceptFields, holdLine, scanAhead, takeLine, tape } = http;
const marks = registers;

/** Has the kernel scan on in a head, and takes the first line, which may have been cut. */
export function readFields(driver: State): state.Token {
  const { input } = driver;
  const stoppedAt = scanAhead(input, FIELD);
  if (stoppedAt === ODD_START) return scanField(driver);
  const { cells } = tape;
  if (cells[COUNT_CELL] === 0) {
    if (stoppedAt === CUT_FIELD) return holdField(driver);
    return stoppedAt === BLANK_LINE ? readBlankLine(driver) : scanField(driver);
  }
  if (!acceptFields(driver, stoppedAt)) return scanField(driver);
  const { record } = tape, shift = takeLine(input, cells[record + STOP_CELL]);
  driver.nameEnd = cells[record + NAME_END_CELL] + shift;
  driver.valueStart = cells[record + VALUE_START_CELL] + shift;
  driver.valueEnd = cells[record + VALUE_END_CELL] + shift;
  driver.fieldsAhead--;
  tape.record = record + RECORD;
  return Token.Field;
}

export function holdField(driver: State): state.Token {
  driver.phase = Phase.Fields;
  return driver.fieldsLeft > 0 && holdLine(driver.input, driver.room)
    ? Token.None
    : scanField(driver);
}

export function readBlankLine(driver: State): state.Token {
  const { input } = driver, stop = tape.cells[HEAD_STOP_CELL];
  const isOnTape = tape.owner === input.id && stop - input.at + input.held <= driver.room;
  if (!isOnTape) return scanField(driver);
  takeLine(input, stop);
  return endHead(driver);
}

/** Takes a field that has been counted, but whose record another parser has overwritten. */
export function rescanField(driver: State): state.Token {
  const { input } = driver;
  // The scanner takes whatever the kernel took, unless the caller has changed the chunk since.
  if (!input.accept(lines.scanFieldLine(input.chunk, input.at, input.end), LONGEST)) {
    driver.fieldsAhead = 0;
    return scanField(driver);
  }
  driver.fieldsAhead--;
  takeMarks(driver);
  return Token.Field;
}

/** Takes a line of a head without the kernel. */
export function scanField(driver: State): state.Token {
  driver.phase = Phase.Fields;
  if (!scanLine(driver)) return Token.None;
  if (marks[0] & 1 << lines.BLANK) return endHead(driver);
  driver.fieldsLeft--;
  takeMarks(driver);
  const { bytes, from } = driver.input;
  const error = framing.isFramingField(bytes, from, driver.nameEnd) && framing.noteField(driver);
  if (error) throw driver.fail(error);
  return Token.Field;
}

export function readTrailer(driver: State): state.Token {
  if (!scanLine(driver)) return Token.None;
  if (marks[0] & 1 << lines.BLANK) return endMessage(driver);
  driver.fieldsLeft--;
  takeMarks(driver);
  return Token.Trailer;
}

/** Matches a line by its scanner, or else by the tables. Returns false if it needs more input. */
function scanLine(driver: State): boolean {
  const { input } = driver;
  if (input.at === input.end && !input.ended && !input.refill()) return input.park() ?? false;
  const isScanned = input.held === 0 && driver.fieldsLeft > 0 &&
    input.accept(lines.scanFieldLine(input.chunk, input.at, input.end), driver.room);
  if (!isScanned && !matchField(driver)) return false;
  driver.room -= input.at - input.start;
  return true;
}

function takeMarks(driver: State): void {
  const valueStart = driver.valueStart = marks[lines.VALUE_START];
  driver.nameEnd = marks[lines.NAME_END];
  driver.valueEnd = framing.trimmedEnd(driver.input.bytes, valueStart, marks[lines.VALUE_END]);
}

/** HTTP/0.9 has neither fields nor a line to end them. */
export function endEmptyHead(driver: State): state.Token {
  driver.input.moveTo(driver.input.at);
  return endHead(driver);
}

function endHead(driver: State): state.Token {
  const phase = driver.phase = phaseOfBody(driver);
  if (phase === Phase.SizedBody) driver.remaining = driver.length;
  else if (phase === Phase.ChunkLine) beginChunks(driver);
  else if (phase === Phase.OpenBody) beginOpenBody(driver);
  driver.facts |= Fact.headEnded;
  return Token.HeadEnd;
}

function beginOpenBody(driver: State): void {
  const { input, settings } = driver;
  if (settings.isRequest) {
    const detail = "a request's codings must end in chunked";
    throw driver.fail(httpError(settings, "bad-transfer-encoding", input.offset, detail));
  }
  driver.length = 0;
  driver.facts |= Fact.mustClose;
}
