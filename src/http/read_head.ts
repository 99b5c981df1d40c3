/** The steps through a head: its start line, its fields, and the line that ends it. */
import * as lines from "../../gen/http_lines.ts";
import * as values from "../../gen/http_values.ts";
import { marks as registers } from "../../gen/runtime.ts";
import { fired as hasFired } from "../core/walk.ts";
import type { Driver, HttpToken, Step } from "./driver.ts";
import { httpError } from "./errors.ts";
import * as framing from "./framing.ts";
import { matchField, matchStartLine, otherProtocol } from "./match_lines.ts";
import * as state from "./state.ts";
import { beginChunks, messageEnd } from "./read_body.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { NAME_END, ON_BLANK, STATUS_START, VALUE_END, VALUE_START, VERSION_START } = lines;
const { CONNECT, QUIRK_HTTP09, QUIRK_PROTOCOL, QUIRKS, resumeFieldLine } = lines;
const { BLANK_BYTES, FRAMING_NAME_LENGTHS, isFramingName } = values;
const { factsOfStatus, framingOf, isInterim, noteField } = framing;
const { Fact, NO_VERSION, Phase } = state;
const marks = registers, fired = hasFired;
const LAST_BLANK = BLANK_BYTES.lastIndexOf(1);

const ON_START_LINE = {
  onMatch: takeStartLine,
  onBlank: (driver: Driver): HttpToken | null => walkStartLine(driver, 0),
  onMiss: walkStartLine,
};

export const readRequestLine: Step = lines.requestLineReader(ON_START_LINE);
export const readStatusLine: Step = lines.statusLineReader(ON_START_LINE);
export const readField: Step = lines.fieldLineReader({
  onMatch: takeField,
  onBlank: takeBlankLine,
  onMiss: missField,
});

function takeStartLine(driver: Driver, stop: number): HttpToken | null {
  const { input } = driver;
  const { at } = input;
  const length = stop - at | 0;
  if (length > driver.room || length > driver.settings.target) return walkStartLine(driver, 0);
  driver.room -= length;
  input.start = at;
  input.at = stop;
  return startLine(driver, input.chunk);
}

function walkStartLine(driver: Driver, scanned: number): HttpToken | null {
  const { input } = driver;
  for (;; scanned = 0) {
    if (input.isExhausted() || !matchStartLine(driver, scanned)) return null;
    driver.room -= input.at - input.start;
    if (!fired(ON_BLANK)) return startLine(driver, input.bytes);
  }
}

function startLine(driver: Driver, bytes: Uint8Array): HttpToken {
  driver.valueStart = marks[VALUE_START];
  driver.valueEnd = marks[VALUE_END];
  if (fired(VERSION_START)) {
    const at = marks[VERSION_START];
    driver.version = (bytes[at] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
  } else {
    driver.version = fired(QUIRK_HTTP09) ? 9 : NO_VERSION;
  }
  driver.protocol = fired(QUIRK_PROTOCOL) ? otherProtocol(driver) : "HTTP";
  driver.facts = driver.version >= 11 ? Fact.modern : 0;
  if (driver.phase === Phase.RequestLine) {
    driver.nameEnd = marks[NAME_END];
    if (fired(CONNECT)) driver.facts |= Fact.leavesHttp;
  } else {
    readStatus(driver, bytes, marks[STATUS_START]);
  }
  driver.fieldsLeft = driver.settings.fields;
  driver.phase = fired(QUIRK_HTTP09) ? Phase.NoFields : Phase.Fields;
  return "start-line";
}

function readStatus(driver: Driver, bytes: Uint8Array, at: number): void {
  const status = (bytes[at] & 0x0f) * 100 + (bytes[at + 1] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
  driver.status = status;
  driver.facts |= factsOfStatus(status, isInterim(status) ? undefined : driver.methods?.shift());
}

function takeField(driver: Driver, stop: number): HttpToken | null {
  const { input } = driver;
  const { at } = input;
  const room = driver.room - (stop - at) | 0;
  if (room < 0 || driver.fieldsLeft === 0) return walkField(driver, 0);
  driver.room = room;
  input.start = at;
  input.at = stop;
  return field(driver, input.chunk, at);
}

function takeBlankLine(driver: Driver, stop: number): HttpToken | null {
  const { input } = driver;
  return input.accept(stop, driver.room) ? sectionEnd(driver) : walkField(driver, 0);
}

/** A trailer is read as a field is, under another name. */
export function readTrailer(driver: Driver): HttpToken | null {
  const token = readField(driver);
  return token === "field" ? "trailer" : token;
}

/** Most misses are of a field that the end of a chunk has cut, which needs no tables either. */
function missField(driver: Driver, scanned: number): HttpToken | null {
  const { input, room } = driver;
  if (input.held > 0) {
    const outcome = input.resume(resumeFieldLine, room, QUIRKS);
    if (outcome !== undefined) return outcome === "matched" ? matchedLine(driver) : null;
  } else if (driver.fieldsLeft > 0 && input.starve(scanned, room)) return null;
  return walkField(driver, scanned);
}

function walkField(driver: Driver, scanned: number): HttpToken | null {
  return matchField(driver, scanned) ? matchedLine(driver) : null;
}

function matchedLine(driver: Driver): HttpToken {
  const { input } = driver;
  driver.room -= input.at - input.start;
  return fired(ON_BLANK) ? sectionEnd(driver) : field(driver, input.bytes, input.from);
}

function field(driver: Driver, bytes: Uint8Array, from: number): HttpToken {
  const valueStart = marks[VALUE_START], nameEnd = marks[NAME_END];
  let valueEnd = marks[VALUE_END];
  if (bytes[valueEnd - 1 | 0] <= LAST_BLANK) valueEnd = trimmedEnd(bytes, valueStart, valueEnd);
  driver.nameStart = from;
  driver.nameEnd = nameEnd;
  driver.valueStart = valueStart;
  driver.valueEnd = valueEnd;
  driver.isOnField = true;
  driver.fieldsLeft = driver.fieldsLeft - 1 | 0;
  const lengths = FRAMING_NAME_LENGTHS[bytes[from]];
  if (
    lengths >> nameEnd - from & 1 && driver.phase === Phase.Fields &&
    isFramingName(bytes, from, nameEnd)
  ) {
    const error = noteField(driver);
    if (error) throw driver.fail(error);
  }
  return "field";
}

function trimmedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && BLANK_BYTES[bytes[end - 1]] !== 0) end--;
  return end;
}

function sectionEnd(driver: Driver): HttpToken {
  return driver.phase === Phase.Fields ? headEnd(driver) : messageEnd(driver);
}

/** HTTP/0.9 has neither fields nor a line to end them. */
export function emptyHeadEnd(driver: Driver): HttpToken {
  driver.input.start = driver.input.at;
  return headEnd(driver);
}

function headEnd(driver: Driver): HttpToken {
  const { settings } = driver;
  switch (framingOf(driver)) {
    case "none":
      driver.phase = Phase.MessageEnd;
      break;
    case "length":
      driver.phase = Phase.SizedBody;
      driver.remaining = driver.length;
      break;
    case "chunked":
      beginChunks(driver);
      break;
    case "until-close":
      if (settings.isRequest) {
        const detail = "a request's codings must end in chunked";
        const { offset } = driver.input;
        throw driver.fail(httpError(settings, "bad-transfer-encoding", offset, detail));
      }
      driver.phase = Phase.OpenBody;
      driver.length = 0;
      driver.facts |= Fact.mustClose;
  }
  driver.facts |= Fact.headEnded;
  return "head-end";
}
