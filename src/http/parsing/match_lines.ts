/**
 * Matches by the tables what the kernel and the scanners have left: lines with a quirk or a fault,
 * and some that straddle chunks. Each function returns false if it needs more input, or throws.
 */
import * as lines from "../../../gen/http_lines.ts";
import { type Machine, marks } from "../../../gen/runtime.ts";
import { hexValue } from "../../core/bytes.ts";
import { LONGEST, type Outcome, tokenText } from "../../core/input.ts";
import {
  anyFired,
  expected,
  fired,
  firedActions,
  matchPrefix,
  mayEnd,
  refusedActions,
  stoppedAt,
} from "../../core/walk.ts";
import { adviceOnBadLine, adviceOnQuirks } from "./advice.ts";
import {
  type Code,
  httpError,
  overLimit,
  protocolError,
  type Refusal,
  syntaxError,
} from "./errors.ts";
import { Fact, Phase, type State } from "./state.ts";

type Verdict = Exclude<Outcome, "refused"> | Refusal;

const NEXT_LINE = "a field, or the blank line after the last";

export function matchStartLine(driver: State): boolean {
  const { input, settings } = driver;
  const machine = settings.isRequest ? lines.requestLine : lines.statusLine;
  const verdict = matchLine(driver, machine, driver.room, 0);
  // A quirk that awaits its advice may lie before the byte at which the target passes its limit.
  if (verdict === "starved" && anyFired(settings.refused)) return false;
  if (settings.isRequest && fired(lines.VALUE_START)) {
    const firstOver = marks[lines.VALUE_START] + settings.target;
    if ((fired(lines.VALUE_END) ? marks[lines.VALUE_END] : stoppedAt()) > firstOver) {
      throw driver.fail(overLimit(settings, "target", input.offsetOf(firstOver)));
    }
    // Whichever limit a target passes, the answer is 414 (RFC 9112 §3).
    if (verdict === "too-long" && !fired(lines.VALUE_END)) {
      throw driver.fail(overLimit(settings, "head", input.offsetOf(stoppedAt() - 1), 414));
    }
  }
  if (typeof verdict === "object" && fired(lines.PROTOCOL_END)) {
    const start = marks[lines.PROTOCOL_START],
      name = tokenText(input, start, marks[lines.PROTOCOL_END]);
    if (!settings.protocols.includes(name)) {
      throw driver.fail(protocolError(settings, input.offsetOf(start), name, verdict.advice));
    }
  }
  return isMatch(driver, verdict, machine, "bad-start-line");
}

/** Matches the next line that is not junk. */
export function matchField(driver: State): boolean {
  const { input, settings } = driver;
  const machine = lines.fieldLine;
  const newField = driver.fieldsLeft > 0 ? 0 : 1 << lines.NAME_START;
  for (;;) {
    const verdict = matchLine(driver, machine, driver.room, newField);
    if (typeof verdict === "object" && verdict.quirks & newField) {
      throw driver.fail(overLimit(settings, "fields", input.offset));
    }
    if (!isMatch(driver, verdict, machine, "bad-field")) return false;
    // Only the input's end finishes a field with no byte after it. A fold may have been cut off.
    const mayFold = fired(lines.VALUE_END) && !(settings.refused & 1 << lines.QUIRK_FOLD);
    if (mayFold && input.at === input.end) throw cutShort(driver, input.to, NEXT_LINE);
    if (fired(lines.QUIRK_FOLD)) driver.facts |= Fact.hasFolds;
    if (!fired(lines.QUIRK_JUNK_LINE)) return true;
    driver.room -= input.at - input.start;
    driver.facts |= Fact.mustClose;
  }
}

export function matchChunkEnd(driver: State): boolean {
  const machine = lines.chunkEnd;
  return isMatch(driver, matchLine(driver, machine, LONGEST, 0), machine, "bad-chunk");
}

/** Adds digits to `remaining` as they come, so that a size is refused at the first one too many. */
export function matchChunkLine(driver: State): boolean {
  const { input, settings } = driver;
  const known = input.held;
  const verdict = matchLine(driver, lines.chunkLine, settings.chunkLine, 0);
  const digitsEnd = driver.nameEnd = fired(lines.NAME_END) ? marks[lines.NAME_END] : stoppedAt();
  for (let at = input.from + known; at < digitsEnd; at++) {
    const size = driver.remaining = driver.remaining * 16 + hexValue(input.bytes[at]);
    if (size > settings.chunk || size > settings.body - driver.length) {
      const limit = size > settings.chunk ? "chunk" : "body";
      throw driver.fail(overLimit(settings, limit, input.offsetOf(at)));
    }
  }
  return isMatch(driver, verdict, lines.chunkLine, "bad-chunk");
}

/**
 * Like `Input.match`, but it reads on past a quirk whose switch is off: only the rest of the line
 * shows whether that switch would help. Then it puts the walk back at the quirk, and gives advice.
 */
function matchLine(driver: State, machine: Machine, room: number, barred: number): Verdict {
  const { input, settings } = driver;
  const outcome = input.match(machine, room, settings.alwaysRefused | barred);
  if (outcome === "starved" && !mayEnd(machine)) return outcome;
  const { bytes, from } = input, stop = stoppedAt(), refused = refusedQuirks(driver);
  const isUnlisted = fired(lines.PROTOCOL_END) &&
    !settings.protocols.includes(
      tokenText(input, marks[lines.PROTOCOL_START], marks[lines.PROTOCOL_END]),
    );
  let advice;
  if (isUnlisted || anyFired(refused)) {
    advice = adviceOnQuirks(driver, machine, Math.min(stop, from + room), refused, isUnlisted);
    matchPrefix(machine, bytes, from, stop, refused);
  } else if (outcome === "refused") advice = adviceOnBadLine(driver, machine, stop);
  else {
    // Other parsers might end such a body elsewhere.
    if (fired(lines.QUIRK_CHUNK_LF)) driver.facts |= Fact.mustClose;
    return outcome;
  }
  const at = stoppedAt(), quirks = refusedActions(machine, bytes[at], refused | barred);
  const valueEnd = marks[lines.VALUE_END];
  return { at, wanted: expected(machine), actions: firedActions(), quirks, valueEnd, advice };
}

/** The trailers, and the blank line after them, are lines of the chunked body too. */
function refusedQuirks({ phase, settings: { refused } }: State): number {
  const takesLf = phase === Phase.Trailers && !(refused & 1 << lines.QUIRK_CHUNK_LF);
  return takesLf ? refused & ~(1 << lines.QUIRK_BARE_LF) : refused;
}

function isMatch(driver: State, verdict: Verdict, machine: Machine, code: Code): boolean {
  const { input, settings } = driver;
  switch (verdict) {
    case "matched":
      return true;
    case "starved":
      return false;
    case "too-long": {
      const limit = code === "bad-chunk" ? "chunkLine" : "head";
      throw driver.fail(overLimit(settings, limit, input.offsetOf(stoppedAt() - 1)));
    }
    case "cut-short": {
      const isBetweenFields = machine === lines.fieldLine && input.held === 0;
      throw cutShort(driver, stoppedAt(), isBetweenFields ? NEXT_LINE : expected(machine));
    }
  }
  throw driver.fail(syntaxError(settings, input, code, verdict));
}

function cutShort(driver: State, at: number, wanted: string): Error {
  const { input, settings } = driver, detail = `the input ends, expected ${wanted}`;
  return driver.fail(httpError(settings, "cut-short", input.offsetOf(at), detail));
}
