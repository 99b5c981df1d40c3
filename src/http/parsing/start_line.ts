/** The step that reads a request line or a status line, after any blank lines. */
import * as layout from "../../../gen/http_kernel.ts";
import * as lines from "../../../gen/http_lines.ts";
import { marks } from "../../../gen/runtime.ts";
import { tokenText } from "../../core/input.ts";
import { fired, firedActions } from "../../core/walk.ts";
import * as framing from "./framing.ts";
import { matchStartLine } from "./match_lines.ts";
import * as state from "./state.ts";
import type { State } from "./state.ts";
import * as http from "./tape.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { LINE_FIRED_CELL, LINE_STOP_CELL, LINE_VALUE_END_CELL, LINE_VALUE_START_CELL } = layout;
const { METHOD_END_CELL, STATUS_CELL, VERSION_CELL } = layout;
const { CUT_START, REQUEST_LINE, STATUS_LINE } = layout;
const CONNECT = lines.CONNECT;
const factsOfStatus = framing.factsOfStatus, isInterim = framing.isInterim;
const { Fact, NO_VERSION, Phase, Token } = state;
const { acceptFields, holdLine, scanAhead, takeLine, tape } = http;

export function readStartLine(driver: State): state.Token {
  const { input } = driver;
  if (!input.refillOrPark()) return Token.None;
  const stoppedAt = scanAhead(input, driver.settings.isRequest ? REQUEST_LINE : STATUS_LINE);
  const room = roomForAnyLine(driver);
  if (stoppedAt >= CUT_START) {
    return stoppedAt === CUT_START && holdLine(input, room) ? Token.None : scanStartLine(driver);
  }
  const { bytes, cells } = tape, stop = cells[LINE_STOP_CELL];
  const length = stop - input.at + input.held;
  if (length > room) return scanStartLine(driver);
  const shift = takeLine(input, stop);
  driver.room -= length;
  driver.nameEnd = cells[METHOD_END_CELL] + shift;
  driver.valueStart = cells[LINE_VALUE_START_CELL] + shift;
  driver.valueEnd = cells[LINE_VALUE_END_CELL] + shift;
  driver.version = versionAt(bytes, cells[VERSION_CELL]);
  driver.protocol = "HTTP";
  enterFields(driver, cells[LINE_FIRED_CELL], bytes, cells[STATUS_CELL]);
  // If the fields are not accepted, the phase stays `Fields`, and the scanners take them.
  acceptFields(driver, stoppedAt);
  return Token.StartLine;
}

/** A line that is no longer than this is within both limits, wherever its target lies. */
function roomForAnyLine({ room, settings }: State): number {
  return Math.min(room, settings.target);
}

/** Takes a line without the kernel: by its scanner, or else by the tables. */
function scanStartLine(driver: State): state.Token {
  const { input } = driver;
  const scan = driver.settings.isRequest ? lines.scanRequestLine : lines.scanStatusLine;
  do {
    if (!input.refillOrPark()) return Token.None;
    const isScanned = input.held === 0 &&
      input.accept(scan(input.chunk, input.at, input.end), roomForAnyLine(driver));
    if (!isScanned && !matchStartLine(driver)) return Token.None;
    driver.room -= input.at - input.start;
  } while (fired(lines.BLANK));
  const { bytes } = input, isSimple = fired(lines.QUIRK_HTTP09);
  driver.nameEnd = marks[lines.NAME_END];
  driver.valueStart = marks[lines.VALUE_START];
  driver.valueEnd = marks[lines.VALUE_END];
  if (fired(lines.VERSION_START)) driver.version = versionAt(bytes, marks[lines.VERSION_START]);
  else driver.version = isSimple ? 9 : NO_VERSION;
  driver.protocol = fired(lines.QUIRK_PROTOCOL)
    ? tokenText(input, marks[lines.PROTOCOL_START], marks[lines.PROTOCOL_END])
    : "HTTP";
  enterFields(driver, firedActions(), bytes, marks[lines.STATUS_START]);
  driver.facts |= framing.factsOfProtocol(driver.protocol);
  if (isSimple) driver.phase = Phase.NoFields;
  return Token.StartLine;
}

/** `actions` are those that fired in the start line. A status, if it has one, is at `statusStart`. */
function enterFields(driver: State, actions: number, bytes: Uint8Array, statusStart: number): void {
  const { settings } = driver;
  let facts = driver.version >= 11 ? Fact.modern : 0;
  if (!settings.isRequest) {
    const status = driver.status = statusAt(bytes, statusStart);
    facts |= factsOfStatus(status, isInterim(status) ? undefined : driver.methods?.shift());
  } else if (actions & 1 << CONNECT) facts |= Fact.leavesHttp;
  driver.facts = facts;
  driver.partialHead = null;
  driver.fieldsLeft = settings.fields;
  driver.phase = Phase.Fields;
}

/** The low four bits of an ASCII digit are its value: "7" is 0x37. */
function versionAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
}

function statusAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] & 0x0f) * 100 + (bytes[at + 1] & 0x0f) * 10 + (bytes[at + 2] & 0x0f);
}
