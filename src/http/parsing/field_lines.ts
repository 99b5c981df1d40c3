/** The steps through the fields of a head or of a trailer section, and the line that ends them. */
import * as layout from "../../../gen/http_kernel.ts";
import * as lines from "../../../gen/http_lines.ts";
import { FIRED as FIRED_REGISTER, marks as registers } from "../../../gen/runtime.ts";
import { LONGEST } from "../../core/input.ts";
import { beginChunks, endMessage } from "./body.ts";
import { httpError } from "./errors.ts";
import * as framing from "./framing.ts";
import { framingName, noteField, trimmedEnd } from "./framing_values.ts";
import { matchField } from "./match_lines.ts";
import * as state from "./state.ts";
import type { State } from "./state.ts";
import * as http from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { BLANK_LINE, COUNT_CELL, CUT_FIELD, FIELD, HEAD_STOP_CELL, ODD_START, RECORD } = layout;
const { NAME_END_CELL, STOP_CELL, VALUE_END_CELL, VALUE_START_CELL } = layout;
const phaseOfBody = framing.phaseOfBody;
const { Fact, Phase, Token } = state;
const { acceptFields, holdLine, scanAhead, takeLine, tape } = http;
const marks = registers, FIRED = FIRED_REGISTER;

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
  return enterBody(driver);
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
  setField(driver, marks[lines.NAME_END], marks[lines.VALUE_START], marks[lines.VALUE_END]);
  return Token.Field;
}

/** Takes a line of a head without the kernel. */
export function scanField(driver: State): state.Token {
  driver.phase = Phase.Fields;
  const line = scanLine(driver);
  if (line !== Line.Field) return line === Line.Blank ? enterBody(driver) : Token.None;
  const { bytes, from } = driver.input, name = framingName(bytes, from, driver.nameEnd);
  const error = name !== 0 && noteField(driver, name);
  if (error) throw driver.fail(error);
  return Token.Field;
}

export function readTrailer(driver: State): state.Token {
  const line = scanLine(driver);
  if (line === Line.Field) return Token.Trailer;
  return line === Line.Blank ? endMessage(driver) : Token.None;
}

const enum Line {
  /** It takes more input. */
  Unfinished,
  Blank,
  Field,
}

/** Takes a line by its scanner, or else by the tables. */
function scanLine(driver: State): Line {
  const { input } = driver;
  if (input.at === input.end && !input.ended && !input.refill()) {
    input.park();
    return Line.Unfinished;
  }
  const isScanned = input.held === 0 && driver.fieldsLeft > 0 &&
    input.accept(lines.scanFieldLine(input.chunk, input.at, input.end), driver.room);
  if (!isScanned && !matchField(driver)) return Line.Unfinished;
  driver.room -= input.at - input.start;
  if (marks[FIRED] & 1 << lines.BLANK) return Line.Blank;
  driver.fieldsLeft--;
  setField(driver, marks[lines.NAME_END], marks[lines.VALUE_START], marks[lines.VALUE_END]);
  return Line.Field;
}

function setField(driver: State, nameEnd: number, valueStart: number, paddedEnd: number): void {
  driver.nameEnd = nameEnd;
  driver.valueStart = valueStart;
  driver.valueEnd = trimmedEnd(driver.input.bytes, valueStart, paddedEnd);
}

/** HTTP/0.9 has neither fields nor a line to end them. */
export function endEmptyHead(driver: State): state.Token {
  driver.input.moveTo(driver.input.at);
  return enterBody(driver);
}

function enterBody(driver: State): state.Token {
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
  driver.facts |= Fact.hasOpenBody;
}
