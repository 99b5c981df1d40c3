/** The steps through a body, whether it is sized, chunked or ended by the connection. */
import * as lines from "../../../gen/http_lines.ts";
import { marks as registers } from "../../../gen/runtime.ts";
import { hexValue as valueOfHex } from "../../core/bytes.ts";
import { httpError, overLimit } from "./errors.ts";
import { matchChunkEnd, matchChunkLine } from "./match_lines.ts";
import * as state from "./state.ts";
import type { State } from "./state.ts";

// Engines fold local constants into the code, which they do not do for imports.
const NAME_END = lines.NAME_END,
  NAME_START = lines.NAME_START,
  scanBetweenChunks = lines.scanBetweenChunks;
const { Fact, Phase, Token } = state;
const marks = registers, hexValue = valueOfHex;

/** A size of so many hex digits is a small integer. */
const MOST_QUICK_DIGITS = 7;
const LARGEST_ALLOWANCE = 16 ** MOST_QUICK_DIGITS;

/** Accounts for body bytes that the caller has moved itself. */
export function skipData(driver: State, count: number): void {
  driver.token = Token.None;
  if (count === 0) return;
  if (driver.phase === Phase.WholeChunk) driver.phase = Phase.ChunkData;
  const room = driver.phase === Phase.OpenBody ? bodyLeft(driver) : count;
  driver.input.skip(Math.min(count, room));
  if (count > room) throw driver.fail(overLimit(driver.settings, "body", driver.input.offset));
  if (driver.phase === Phase.OpenBody) driver.length += count;
  else if ((driver.remaining -= count) === 0) leaveData(driver);
}

/** At the end of a head: the body that its fields describe is not sent. */
export function skipBody(driver: State): void {
  driver.facts = driver.facts & ~Fact.hasOpenBody | Fact.bodiless;
  driver.remaining = 0;
  driver.phase = Phase.MessageEnd;
}

/** Like `readData`, without arithmetic on `remaining`, which V8 may store as a double. */
export function takeWholeChunk(driver: State): state.Token {
  const { input } = driver;
  input.setToken(driver.valueStart = input.at, driver.valueEnd);
  driver.remaining = 0;
  driver.phase = Phase.ChunkEnd;
  return Token.Data;
}

export function readData(driver: State): state.Token {
  const count = driver.input.take(driver.remaining);
  if (count === 0) return awaitData(driver);
  if ((driver.remaining -= count) === 0) leaveData(driver);
  return dataToken(driver);
}

function dataToken(driver: State): state.Token {
  driver.valueStart = driver.input.start;
  driver.valueEnd = driver.input.at;
  return Token.Data;
}

function leaveData(driver: State): void {
  driver.phase = driver.phase === Phase.ChunkData ? Phase.ChunkEnd : Phase.MessageEnd;
}

function awaitData(driver: State): state.Token {
  const { input } = driver;
  if (!input.ended) {
    input.park();
    return Token.None;
  }
  const part = driver.phase === Phase.ChunkData ? "chunk" : "body";
  const detail = `the input ends, expected ${driver.remaining} more of the ${part}'s bytes`;
  throw driver.fail(httpError(driver.settings, "cut-short", input.offset, detail));
}

export function readOpenData(driver: State): state.Token {
  const { input } = driver;
  const count = input.take(bodyLeft(driver));
  driver.length += count;
  if (count > 0) return dataToken(driver);
  if (input.refillOrPark()) throw driver.fail(overLimit(driver.settings, "body", input.offset));
  return input.ended ? endMessage(driver) : Token.None;
}

function bodyLeft({ settings, length }: State): number {
  return settings.body - length;
}

export function beginChunks(driver: State): void {
  driver.length = 0;
  driver.room = chunkAllowance(driver);
}

/**
 * A part of the `body` limit that is a small integer. Chunks are taken from it in `room`, and added
 * to `length` only when it runs out, so that most of them need no arithmetic on doubles.
 */
function chunkAllowance(driver: State): number {
  return Math.min(bodyLeft(driver), LARGEST_ALLOWANCE) | 0;
}

/** Adds to `length` what has been taken from the allowance, and `more`, and renews the allowance. */
function countChunks(driver: State, more: number): void {
  driver.length += chunkAllowance(driver) - driver.room + more;
  driver.room = chunkAllowance(driver);
}

/** Reads from the end of one chunk's data to the beginning of the next one's. */
export function readBetweenChunks(driver: State): state.Token {
  const { input } = driver;
  const stop = scanBetweenChunks(input.chunk, input.at, input.end);
  return takeChunkLine(driver, stop, marks[NAME_START], marks[NAME_END])
    ? Token.Chunk
    : walkChunkLine(driver);
}

export function readChunkLine(driver: State): state.Token {
  const { input } = driver;
  const stop = lines.scanFirstChunk(input.chunk, input.at, input.end);
  return takeChunkLine(driver, stop, marks[NAME_START], marks[NAME_END])
    ? Token.Chunk
    : walkChunkLine(driver);
}

/** Takes the line that a scanner found, unless it gave up or the line comes near a limit. */
function takeChunkLine(driver: State, stop: number, start: number, digitsEnd: number): boolean {
  const { input, settings } = driver, { chunk } = input;
  if (stop < 0 || input.held > 0 || digitsEnd - start > MOST_QUICK_DIGITS) return false;
  let size = hexValue(chunk[start]);
  for (let at = start + 1; at < digitsEnd; at++) size = size << 4 | hexValue(chunk[at]);
  if (stop - start > settings.chunkLine || size > settings.smallChunk || size > driver.room) {
    return false;
  }
  input.setToken(start, stop);
  driver.room -= size;
  driver.remaining = size;
  driver.nameEnd = digitsEnd;
  driver.valueEnd = stop + size | 0;
  if (size === 0) beginTrailers(driver);
  else driver.phase = driver.valueEnd <= input.end ? Phase.WholeChunk : Phase.ChunkData;
  return true;
}

/** Leaves the line to the tables, which check its size against all that is left of the limit. */
function walkChunkLine(driver: State): state.Token {
  if (driver.phase === Phase.ChunkEnd && !matchChunkEnd(driver)) return Token.None;
  driver.phase = Phase.ChunkLine;
  countChunks(driver, 0);
  if (!matchChunkLine(driver)) return Token.None;
  countChunks(driver, driver.remaining);
  if (driver.remaining === 0) beginTrailers(driver);
  else driver.phase = Phase.ChunkData;
  return Token.Chunk;
}

export function beginTrailers(driver: State): void {
  driver.room = driver.settings.head;
  driver.fieldsLeft = driver.settings.fields;
  driver.phase = Phase.Trailers;
}

export function endMessage(driver: State): state.Token {
  const { input, settings } = driver;
  input.moveTo(input.at);
  const isTunnel = !settings.isRequest && (driver.facts & Fact.leavesHttp) !== 0;
  driver.phase = isTunnel ? Phase.Tunnel : Phase.StartLine;
  driver.room = settings.head;
  return Token.MessageEnd;
}
