/** The steps through a body, whether it is sized, chunked or ended by the connection. */
import * as lines from "../../gen/http_lines.ts";
import { marks as registers } from "../../gen/runtime.ts";
import { hexValue as valueOfHex } from "../core/bytes.ts";
import type { Driver, HttpToken, Step } from "./driver.ts";
import { httpError, limitError } from "./errors.ts";
import { matchChunkEnd, matchChunkLine } from "./match_lines.ts";
import * as state from "./state.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { NAME_END, NAME_START } = lines;
const { Fact, Phase } = state;
const marks = registers, hexValue = valueOfHex;

/** A size of so many hex digits is a small integer. */
const MOST_QUICK_DIGITS = 7;

const ON_CHUNK_LINE = { onMatch: takeChunkLine, onMiss: walkChunkLine };

export const readChunkLine: Step = lines.chunkLineReader(ON_CHUNK_LINE);
export const readBetweenChunks: Step = lines.betweenChunksReader(ON_CHUNK_LINE);

/** Accounts for body bytes that the caller has moved itself. */
export function skipData(driver: Driver, count: number): void {
  driver.dropToken();
  if (count === 0) return;
  const room = driver.phase === Phase.OpenBody ? driver.settings.body - driver.length : count;
  driver.input.skip(Math.min(count, room));
  if (count > room) throw driver.fail(limitError(driver.settings, "body", driver.input.offset));
  if (driver.phase === Phase.OpenBody) driver.length += count;
  else if ((driver.remaining -= count) === 0) leaveData(driver);
}

/** Whether all that is left of the body or the chunk is at hand. */
export function hasAllData({ input, remaining }: Driver): boolean {
  return remaining <= input.end - input.at;
}

export function allData(driver: Driver, then: number): HttpToken {
  const { input } = driver;
  const { at } = input;
  driver.valueStart = input.start = at;
  driver.valueEnd = input.at = at + driver.remaining | 0;
  driver.remaining = 0;
  driver.phase = then;
  driver.isOnData = true;
  return "data";
}

export function data(driver: Driver): HttpToken | null {
  return hasAllData(driver) && driver.phase === Phase.SizedBody
    ? allData(driver, Phase.MessageEnd)
    : partialData(driver);
}

function partialData(driver: Driver): HttpToken | null {
  const count = driver.input.take(driver.remaining);
  if (count === 0) return awaitData(driver);
  if ((driver.remaining -= count) === 0) leaveData(driver);
  return taken(driver);
}

function taken(driver: Driver): HttpToken {
  driver.valueStart = driver.input.start;
  driver.valueEnd = driver.input.at;
  driver.isOnData = true;
  return "data";
}

function leaveData(driver: Driver): void {
  driver.phase = driver.phase === Phase.ChunkData ? Phase.ChunkEnd : Phase.MessageEnd;
}

function awaitData(driver: Driver): null {
  const { input } = driver;
  if (!input.ended) return input.park();
  const part = driver.phase === Phase.ChunkData ? "chunk" : "body";
  const detail = `the input ends, expected ${driver.remaining} more of the ${part}'s bytes`;
  throw driver.fail(httpError(driver.settings, "cut-short", input.offset, detail));
}

export function openData(driver: Driver): HttpToken | null {
  const { input } = driver;
  const count = input.take(driver.settings.body - driver.length);
  driver.length += count;
  if (count > 0) return taken(driver);
  if (!input.isExhausted()) throw driver.fail(limitError(driver.settings, "body", input.offset));
  return input.ended ? messageEnd(driver) : null;
}

function takeChunkLine(driver: Driver, stop: number): HttpToken | null {
  const { input, settings } = driver;
  const { chunk } = input;
  const start = marks[NAME_START], digitsEnd = marks[NAME_END];
  if (digitsEnd - start > MOST_QUICK_DIGITS) return walkChunkLine(driver);
  let size = 0;
  for (let digit = start; digit < digitsEnd; digit++) size = size << 4 | hexValue(chunk[digit]);
  if (
    stop - start > settings.chunkLine || size > settings.chunk ||
    size > settings.body - driver.length
  ) {
    return walkChunkLine(driver);
  }
  input.start = start;
  input.at = stop;
  return beginChunk(driver, size);
}

function walkChunkLine(driver: Driver): HttpToken | null {
  if (driver.phase === Phase.ChunkEnd && !matchChunkEnd(driver)) return null;
  driver.phase = Phase.ChunkLine;
  return matchChunkLine(driver) ? beginChunk(driver, driver.remaining) : null;
}

function beginChunk(driver: Driver, size: number): HttpToken {
  driver.nameEnd = marks[NAME_END];
  driver.remaining = size;
  driver.length += size;
  if (size > 0) {
    driver.phase = Phase.ChunkData;
  } else {
    driver.room = driver.settings.head;
    driver.fieldsLeft = driver.settings.fields;
    driver.phase = Phase.Trailers;
  }
  return "chunk";
}

export function messageEnd(driver: Driver): HttpToken {
  const { input, settings } = driver;
  input.start = input.at;
  const isTunnel = !settings.isRequest && (driver.facts & Fact.leavesHttp) !== 0;
  driver.phase = isTunnel
    ? Phase.Tunnel
    : settings.isRequest
    ? Phase.RequestLine
    : Phase.StatusLine;
  driver.remaining = 0;
  driver.room = settings.head;
  return "message-end";
}
