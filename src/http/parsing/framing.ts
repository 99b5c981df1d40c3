/**
 * What a head says about its body and its connection (RFC 9112 §6 and §9.3).
 *
 * The rules against request smuggling are here, and nowhere else. The kernel and the tables only
 * match a field's name and value. Both then pass the grammar's actions that fired to `noteName` and
 * `noteValue`, which read no bytes.
 */
import * as values from "../../../gen/http_values.ts";
import { fired, firedActions, matchRange } from "../../core/walk.ts";
import * as state from "./state.ts";

// Engines fold local constants into the code, which they do not do for imports.
const CONTENT_LENGTH = 1 << values.NAME_CONTENT_LENGTH,
  TRANSFER_ENCODING = 1 << values.NAME_TRANSFER_ENCODING,
  CHUNKED = 1 << values.CHUNKED,
  CHUNKED_AGAIN = 1 << values.CHUNKED_AGAIN,
  ENDS_IN_CHUNKED = 1 << values.ENDS_IN_CHUNKED,
  OTHER_CODING = 1 << values.OTHER_CODING,
  CLOSE = 1 << values.CLOSE,
  KEEP_ALIVE = 1 << values.KEEP_ALIVE,
  UPGRADE = 1 << values.UPGRADE;
const { Fact, Phase } = state;

/** The part of the driver that framing reads and writes. */
export type Framing = Pick<state.State, "settings" | "facts" | "length">;

/** A rule that a field breaks. */
export type Breach =
  | "coding-in-http10"
  | "length-after-coding"
  | "coding-after-length"
  | "chunked-twice"
  | "length-too-large"
  | "different-lengths"
  | "repeated-length";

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
  return factsOfOptions(firedActions());
}

export function factsOfExpect(bytes: Uint8Array, start: number, end: number): number {
  const isList = matchRange(values.expect, bytes, start, end);
  return isList && fired(values.CONTINUE) ? Fact.asksContinue : 0;
}

/** `options` are the actions that fired in the value of Connection. */
export function factsOfOptions(options: number): number {
  return (options & CLOSE ? Fact.mustClose : 0) |
    (options & KEEP_ALIVE ? Fact.asksKeepAlive : 0) |
    (options & UPGRADE ? Fact.asksUpgrade : 0);
}

/** A response that starts a tunnel has no body for a length or a coding to describe. */
export function ignoresBodyFields({ settings, facts }: Framing): boolean {
  return (facts & Fact.leavesHttp) !== 0 && !settings.isRequest;
}

/** Judges a Content-Length or a Transfer-Encoding by its `name` alone, whatever its value is. */
export function noteName(message: Framing, name: number): Breach | undefined {
  const { facts } = message;
  if (name & CONTENT_LENGTH) {
    return facts & Fact.hasCoding ? conflict(message, "length-after-coding") : undefined;
  }
  if (!(facts & Fact.modern)) {
    if (!message.settings.chunkedInHttp10) return "coding-in-http10";
    message.facts |= Fact.mustClose;
  }
  return facts & Fact.hasLength ? conflict(message, "coding-after-length") : undefined;
}

/** Judges a value that the grammar has matched. `actions` are those of the name and the value. */
export function noteValue(message: Framing, actions: number, length: number): Breach | undefined {
  const { facts } = message;
  if (actions & TRANSFER_ENCODING) {
    message.facts = withCodings(facts, actions);
    return repeatsChunked(facts, actions) ? conflict(message, "chunked-twice") : undefined;
  }
  if (length > longestBody(message)) return "length-too-large";
  if (facts & Fact.hasLength) {
    if (length !== message.length) return "different-lengths";
    return message.settings.repeatedLength ? undefined : "repeated-length";
  }
  message.facts |= Fact.hasLength;
  message.length = length;
}

/** Two readers might frame such a message differently, so the connection must end with it. */
function conflict(message: Framing, breach: Breach): Breach | undefined {
  message.facts |= Fact.mustClose;
  return message.settings.conflictingFraming ? undefined : breach;
}

/** The most that a Content-Length may be. `limits.body` spares a body that is not sent. */
export function longestBody({ facts, settings }: Framing): number {
  return facts & Fact.bodiless ? Number.MAX_SAFE_INTEGER : settings.body;
}

/** `codings` are the actions that fired in the value of Transfer-Encoding. */
export function withCodings(facts: number, codings: number): number {
  if (codings & CHUNKED) facts |= Fact.hasChunked;
  if (codings & ENDS_IN_CHUNKED) facts |= Fact.endsInChunked;
  else if (codings & OTHER_CODING) facts &= ~Fact.endsInChunked;
  return facts | Fact.hasCoding;
}

export function repeatsChunked(facts: number, codings: number): boolean {
  return (codings & (facts & Fact.hasChunked ? CHUNKED : CHUNKED_AGAIN)) !== 0;
}

/** How the body begins, once all the fields are in (RFC 9112 §6.3, 3 to 8). */
export function phaseOfBody({ facts, settings, length }: Framing): state.Phase {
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
  return !(facts & (Fact.mustClose | Fact.hasOpenBody)) && (facts & persists) !== 0;
}

/** An HTTP/1.0 request can neither upgrade nor expect (RFC 9110 §7.8, §10.1.1). */
export function upgrades({ facts, settings }: Framing): boolean {
  const offer = Fact.modern | Fact.asksUpgrade | Fact.namesUpgrade;
  return (facts & Fact.leavesHttp) !== 0 || settings.isRequest && (facts & offer) === offer;
}

export function expectsContinue(facts: number): boolean {
  return (facts & Fact.modern) !== 0 && (facts & Fact.asksContinue) !== 0;
}
