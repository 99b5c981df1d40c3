/** What a head's fields say about its body and its connection (RFC 9112 §6 and §9.3). */
import * as values from "../../../gen/http_values.ts";
import { type Machine, marks as registers } from "../../../gen/runtime.ts";
import { mismatch, ParseError } from "../../core/error.ts";
import {
  expected,
  fired as hasFired,
  matchPrefix,
  matchRange,
  stoppedAt,
} from "../../core/walk.ts";
import { type Code, httpError, overLimit } from "./errors.ts";
import type { Switch } from "./options.ts";
import * as state from "./state.ts";

// Engines fold local constants into the code, which they do not do for imports.
const CHUNKED = values.CHUNKED,
  CLOSE = values.CLOSE,
  KEEP_ALIVE = values.KEEP_ALIVE,
  UPGRADE = values.UPGRADE;
const { Fact, Phase } = state;
const marks = registers, fired = hasFired;

/** The part of the driver that framing reads and writes. */
type Message = Pick<
  state.State,
  "input" | "settings" | "valueStart" | "valueEnd" | "facts" | "length"
>;

export function factsOfProtocol(name: string | undefined): number {
  return name === "RTSP" ? Fact.rtsp : 0;
}

/** The facts that follow from a status and the method that it answers (RFC 9112 §6.3, 1 and 2). */
export function factsOfStatus(status: number, method: string | undefined): number {
  if (status === 101 || method === "CONNECT" && status >= 200 && status < 300) {
    return Fact.bodiless | Fact.leavesHttp | Fact.mustClose;
  }
  if (isInterim(status)) return Fact.bodiless | Fact.interim;
  return status === 204 || status === 304 || method === "HEAD" ? Fact.bodiless : 0;
}

export function isInterim(status: number): boolean {
  return status >= 100 && status < 200 && status !== 101;
}

export function factsOfConnection(bytes: Uint8Array, start: number, end: number): number {
  matchRange(values.connection, bytes, start, end);
  return factsOfOptions(marks[0]);
}

export function factsOfExpect(bytes: Uint8Array, start: number, end: number): number {
  const isList = matchRange(values.expect, bytes, start, end);
  return isList && fired(values.CONTINUE) ? Fact.asksContinue : 0;
}

/** `actions` are those that fired in the value of Connection. */
function factsOfOptions(actions: number): number {
  return (actions & 1 << CLOSE ? Fact.mustClose : 0) |
    (actions & 1 << KEEP_ALIVE ? Fact.asksKeepAlive : 0) |
    (actions & 1 << UPGRADE ? Fact.asksUpgrade : 0);
}

/** Adds to `facts` the list of codings that has just been matched. */
export function withCodings(facts: number): number {
  const chunkedAt = fired(values.CHUNKED) ? marks[values.CHUNKED] : -1;
  const otherAt = fired(values.OTHER_CODING) ? marks[values.OTHER_CODING] : -1;
  if (chunkedAt >= 0) facts |= Fact.hasChunked | Fact.endsInChunked;
  if (otherAt > chunkedAt) facts &= ~Fact.endsInChunked;
  return facts | Fact.hasCoding;
}

/** Whether the list of codings that has just been matched applies chunked a second time. */
export function repeatsChunked(facts: number): boolean {
  return fired(values.CHUNKED_AGAIN) || fired(values.CHUNKED) && (facts & Fact.hasChunked) !== 0;
}

/**
 * Takes note of a run of fields from the kernel's summary: the `actions` that fired in their values,
 * and a `length` or -1. Returns false, with nothing noted, if `noteField` has to judge them.
 */
export function noteUsualFields(message: Message, actions: number, length: number): boolean {
  let { facts } = message;
  if (length >= 0 || actions & 1 << CHUNKED) {
    if (facts & (Fact.hasLength | Fact.hasCoding | Fact.leavesHttp)) return false;
    if (length < 0) {
      if (!(facts & Fact.modern)) return false;
      facts |= Fact.hasCoding | Fact.hasChunked | Fact.endsInChunked;
    } else {
      if (length > message.settings.body && !(facts & Fact.bodiless)) return false;
      facts |= Fact.hasLength;
      message.length = length;
    }
  }
  message.facts = facts | factsOfOptions(actions);
  return true;
}

/** Whether a name is one of `framing_name`. If so, the marks say which. */
export function isFramingField(bytes: Uint8Array, start: number, end: number): boolean {
  // The table has a bit for each length that such a name can have with this first byte:
  //   "C": 0100_0100_0000_0000, for Content-Length (14) and Connection (10)
  return (values.FRAMING_NAME_LENGTHS[bytes[start]] >> end - start & 1) !== 0 &&
    values.isFramingName(bytes, start, end);
}

/** Where a value ends without the blanks after it. */
export function trimmedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && values.BLANK_BYTES[bytes[end - 1]] !== 0) end--;
  return end;
}

/** Takes note of the current field, whose name has just matched `framing_name`. */
export function noteField(message: Message): ParseError | undefined {
  const { valueStart, valueEnd, settings, facts, length } = message;
  if (fired(values.NAME_CONNECTION)) {
    message.facts |= factsOfConnection(message.input.bytes, valueStart, valueEnd);
  } else if (fired(values.NAME_UPGRADE)) {
    if (valueEnd > valueStart) message.facts |= Fact.namesUpgrade;
  } else if (fired(values.NAME_EXPECT)) {
    if (settings.isRequest) {
      message.facts |= factsOfExpect(message.input.bytes, valueStart, valueEnd);
    }
  } else if (settings.isRequest || !(facts & Fact.leavesHttp)) {
    const note = fired(values.NAME_CONTENT_LENGTH) ? noteLength : noteCodings;
    const error = note(message);
    if (error?.lenient === undefined) return error;
    // A switch is named only if the field would pass with it.
    const trial = { ...message, facts, length, settings: { ...settings, [error.lenient]: true } };
    return note(trial) ? new ParseError(error.problem, { ...error, lenient: undefined }) : error;
  }
}

/** How the body begins, once all the fields are in (RFC 9112 §6.3, 3 to 8). */
export function phaseOfBody({ facts, settings, length }: Message): state.Phase {
  if (facts & Fact.bodiless) return Phase.MessageEnd;
  if (facts & Fact.hasCoding) return facts & Fact.endsInChunked ? Phase.ChunkLine : Phase.OpenBody;
  if (facts & Fact.hasLength) return length > 0 ? Phase.SizedBody : Phase.MessageEnd;
  return settings.isRequest || facts & Fact.rtsp ? Phase.MessageEnd : Phase.OpenBody;
}

export function declaresLength(facts: number): boolean {
  return (facts & (Fact.hasLength | Fact.hasCoding)) === Fact.hasLength;
}

export function keepsAlive(facts: number): boolean {
  const persists = Fact.modern | Fact.asksKeepAlive | Fact.rtsp;
  return !(facts & Fact.mustClose) && (facts & persists) !== 0;
}

/** An HTTP/1.0 request can neither upgrade nor expect (RFC 9110 §7.8, §10.1.1). */
export function upgrades({ facts, settings }: Message): boolean {
  const offer = Fact.modern | Fact.asksUpgrade | Fact.namesUpgrade;
  return (facts & Fact.leavesHttp) !== 0 || settings.isRequest && (facts & offer) === offer;
}

export function expectsContinue(facts: number): boolean {
  return (facts & Fact.modern) !== 0 && (facts & Fact.asksContinue) !== 0;
}

function noteLength(message: Message): ParseError | undefined {
  const { valueStart, valueEnd } = message;
  const { bytes } = message.input;
  if (message.facts & Fact.hasCoding) {
    const error = conflict(message, "Content-Length comes with Transfer-Encoding");
    if (error) return error;
  }
  let isRepeated = (message.facts & Fact.hasLength) !== 0;
  if (values.isContentLength(bytes, valueStart, valueEnd)) {
    const error = takeLength(message, valueStart, valueEnd);
    if (error) return error;
  } else {
    for (let at = valueStart;; at = stoppedAt()) {
      if (!matchPrefix(values.listedLength, bytes, at, valueEnd)) {
        return badValue(message, "bad-content-length", values.listedLength);
      }
      const error = takeLength(message, at, marks[values.DIGITS_END]);
      if (error) return error;
      if (fired(values.SEPARATOR)) isRepeated = true;
      else if (stoppedAt() === valueEnd) break;
      else return badValue(message, "bad-content-length", values.listedLength);
    }
  }
  if (isRepeated && !message.settings.repeatedLength) {
    return refusal(message, "bad-content-length", valueStart, "it is repeated", "repeatedLength");
  }
}

function takeLength(message: Message, start: number, end: number): ParseError | undefined {
  const { input, settings, facts } = message;
  const { bytes } = input;
  const most = facts & Fact.bodiless ? Number.MAX_SAFE_INTEGER : settings.body;
  let length = 0;
  for (let at = start; at < end; at++) {
    length = length * 10 + (bytes[at] & 0x0f);
    if (length > most) return overLimit({ ...settings, body: most }, "body", input.offsetOf(at));
  }
  if (facts & Fact.hasLength && length !== message.length) {
    const detail = `it is both ${message.length} and ${length}`;
    return refusal(message, "bad-content-length", start, detail);
  }
  message.facts |= Fact.hasLength;
  message.length = length;
}

function noteCodings(message: Message): ParseError | undefined {
  const { input, facts } = message;
  const code = "bad-transfer-encoding";
  if (!(facts & Fact.modern)) {
    return refusal(message, code, input.from, "HTTP/1.0 has no transfer codings");
  }
  if (facts & Fact.hasLength) {
    const error = conflict(message, "Transfer-Encoding comes with Content-Length");
    if (error) return error;
  }
  if (!matches(message, values.transferEncoding)) {
    return badValue(message, code, values.transferEncoding);
  }

  message.facts = withCodings(message.facts);
  if (repeatsChunked(facts)) return conflict(message, "chunked is applied twice");
}

/** Two readers might frame such a message differently, so the connection must end with it. */
function conflict(message: Message, detail: string): ParseError | undefined {
  const { settings, input } = message;
  message.facts |= Fact.mustClose;
  if (settings.conflictingFraming) return;
  const lenient = settings.isRequest ? undefined : "conflictingFraming";
  return refusal(message, "conflicting-framing", input.from, detail, lenient);
}

function matches({ input, valueStart, valueEnd }: Message, machine: Machine): boolean {
  return matchRange(machine, input.bytes, valueStart, valueEnd);
}

function badValue(message: Message, code: Code, machine: Machine): ParseError {
  const at = stoppedAt();
  const detail = at < message.valueEnd
    ? mismatch(message.input.bytes[at], expected(machine))
    : `the value ends, expected ${expected(machine)}`;
  return refusal(message, code, at, detail);
}

function refusal(
  { input, settings }: Message,
  code: Code,
  at: number,
  detail: string,
  lenient?: Switch,
): ParseError {
  return httpError(settings, code, input.offsetOf(at), detail, {
    switches: lenient ? [lenient] : [],
  });
}
