/** Reads a whole head as strings. */
import * as layout from "../../../gen/http_kernel.ts";
import { decodeLatin1 as decode } from "../../core/latin1.ts";
import { Fields } from "../fields.ts";
import { BARE_METHODS } from "../method.ts";
import { noteUnframed } from "../unframed.ts";
import type { Driver } from "./driver.ts";
import * as state from "./state.ts";
import type { Head } from "./state.ts";
import * as http from "./tape.ts";
import * as texts from "./token_text.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { LAST_STOP_CELL, NAME_END_CELL, RECORD, STOP_CELL, VALUE_END_CELL, VALUE_START_CELL } =
  layout;
const { Fact, Phase, Token } = state;
const { tape } = http;
const nameText = texts.nameText, valueText = texts.valueText, versionText = texts.versionText;
const decodeLatin1 = decode;

/** A request's start line and fields. */
export interface RequestHead {
  /** As sent: methods are case-sensitive. */
  method: string;
  /** As sent, neither decoded nor checked against RFC 3986. */
  target: string;
  /** One of `lenient.protocols`, or a transcript's. `nextHead()` leaves it out for HTTP. */
  protocol?: string;
  /** Such as `"1.1"`. */
  version: string;
  /** The header fields. */
  fields: Fields;
}

/** A response's start line and fields. */
export interface ResponseHead {
  /** Any three digits. */
  status: number;
  /** Empty if there was none. */
  reason: string;
  /** One of `lenient.protocols`, or a transcript's. `nextHead()` leaves it out for HTTP. */
  protocol?: string;
  /** Such as `"1.1"`. */
  version: string;
  /** The header fields. */
  fields: Fields;
}

/** Pulls through the next `"head-end"`, and returns that head. */
export function nextHead(driver: Driver): Head | null {
  let head = driver.partialHead;
  if (driver.token === Token.StartLine) head = newHead(driver);
  else if (driver.phase <= Phase.NoFields && head?.fields.size !== fieldsGiven(driver)) {
    throw new TypeError("nextHead() cannot finish a head that next() has taken parts of");
  }
  while (driver.next() !== null) {
    if (driver.token === Token.StartLine) head = newHead(driver);
    else if (driver.token === Token.Field) addFields(driver, head!.fields.raw);
    else if (driver.token === Token.HeadEnd) return completeHead(driver, head!);
  }
  driver.partialHead = driver.phase <= Phase.NoFields ? head : null;
  return null;
}

function fieldsGiven({ settings, fieldsLeft, fieldsAhead }: Driver): number {
  return settings.fields - fieldsLeft - fieldsAhead;
}

/** The head whose start line the driver is on, with the fields that follow it on the tape. */
function newHead(driver: Driver): RequestHead | ResponseHead {
  const { isRequest } = driver.settings;
  const fields = new Fields(), version = versionText(driver);
  driver.headOffset = driver.input.offset;
  let method, value;
  if (isInWindow(driver)) {
    const { from } = driver.input, text = windowText(driver);
    method = isRequest ? text.slice(0, driver.nameEnd - from) : "";
    value = text.slice(driver.valueStart - from, driver.valueEnd - from);
    // A list that is made at its full length never has to grow.
    takeRecords(
      driver,
      text,
      (fields as { raw: string[] }).raw = new Array(2 * driver.fieldsAhead),
      0,
    );
  } else {
    method = isRequest ? nameText(driver) : "";
    value = valueText(driver);
  }
  return isRequest
    ? { method, target: value, version, fields }
    : { status: driver.status, reason: value, version, fields };
}

/** Adds the current field, and those that follow it on the tape. */
function addFields(driver: Driver, raw: string[]): void {
  if (!isInWindow(driver)) return void raw.push(nameText(driver), valueText(driver));
  const { from } = driver.input, text = windowText(driver);
  raw.push(
    text.slice(0, driver.nameEnd - from),
    text.slice(driver.valueStart - from, driver.valueEnd - from),
  );
  takeRecords(driver, text, raw, raw.length);
}

/** Whether the kernel's window has the current token, whole even if it was cut, and with no fold. */
function isInWindow(driver: Driver): boolean {
  return tape.shows(driver.input) && !(driver.facts & Fact.hasFolds);
}

/** The current token and the fields ahead, decoded in one call. Their strings are slices of this. */
function windowText({ input, fieldsAhead }: Driver): string {
  const { start } = input, stop = fieldsAhead > 0 ? tape.cells[LAST_STOP_CELL] : input.at;
  if (start >= 0) return decodeLatin1(input.chunk, start, stop);
  return decodeLatin1(tape.bytes, tape.origin + start, tape.origin + stop);
}

/** Puts the fields ahead in `raw`, from `index` on. `text` begins with the current token. */
function takeRecords(driver: Driver, text: string, raw: string[], index: number): void {
  const { cells } = tape, end = tape.record + driver.fieldsAhead * RECORD;
  const origin = driver.input.start;
  let { at } = driver.input;
  for (let { record } = tape; record < end; record += RECORD) {
    raw[index++] = text.slice(at - origin, cells[record + NAME_END_CELL] - origin);
    raw[index++] = text.slice(
      cells[record + VALUE_START_CELL] - origin,
      cells[record + VALUE_END_CELL] - origin,
    );
    at = cells[record + STOP_CELL];
  }
  driver.fieldsAhead = 0;
  driver.input.moveTo(at);
}

function completeHead(driver: Driver, head: Head): Head {
  driver.partialHead = null;
  if (driver.settings.isRequest && !(driver.facts & (Fact.hasLength | Fact.hasCoding))) {
    const request = head as RequestHead;
    if (request.method !== "GET" && !BARE_METHODS.includes(request.method)) noteUnframed(request);
  }
  if (driver.protocol !== "HTTP") head.protocol = driver.protocol;
  return head;
}
