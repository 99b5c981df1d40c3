/** Reads a string as it arrives, so that no more of it is held than one unfinished character. */
import { ESCAPED, string } from "../../../gen/json.ts";
import { concat, NO_BYTES } from "../../core/bytes.ts";
import type { Input, Outcome } from "../../core/input.ts";
import { decodeReplacing, endsInHighSurrogate, ownText } from "../../core/utf8.ts";
import { beginWalk, firedActions, isTerminal, stoppedIn, walk } from "../../core/walk.ts";
import * as Byte from "./bytes.ts";
import { INSIDE as INSIDE_STRING, isBetweenCharacters } from "./characters.ts";
import { textOf } from "./mend.ts";

const INSIDE = INSIDE_STRING;

/** A chunk may be longer than any string can be. */
const LONGEST_PIECE = 2 ** 24;

export class StringPieces {
  /** The current piece. It holds whole characters only, and so may be empty. */
  text = "";
  /** What the whole of the next chunk was encoded from, if the caller knows. It saves decoding. */
  chunkText: string | undefined;
  /** The state of the walk through the string, and the actions that its latest step fired. */
  state = INSIDE;
  actions = 0;
  /** The last piece has been given, and the closing quote is the next byte. */
  isClosed = false;
  /** How many more bytes the string may take. */
  #room: number;
  /** The bytes of a character or an escape that a cut has left unfinished. */
  #unfinished = NO_BYTES;
  /** The first half of a surrogate pair, which waits for the second. */
  #surrogate = "";

  /** Begins after the opening quote of a string that may take `room` bytes. */
  constructor(room: number) {
    this.#room = room - 1;
  }

  /** Makes the next piece the current token of `input`. `"matched"` is the closing quote. */
  next(input: Input, refused: number): Outcome | "data" {
    if (this.isClosed) return takeQuote(input);
    const hasBytes = input.refillOrPark(), { chunk, at } = input;
    if (!hasBytes && !input.ended) return "starved";
    // With no room left, one more byte shows whether the string is too long, or bad.
    const end = Math.min(input.end, at + Math.min(this.#room || 1, LONGEST_PIECE));
    input.moveTo(at);
    beginWalk(this.state);
    const stop = walk(string, chunk, at, end, 0, refused);
    if (stop === at) return hasBytes ? "refused" : "cut-short";
    if ((this.#room -= stop - at) < 0) return "too-long";

    this.state = stoppedIn();
    this.actions = firedActions();
    this.isClosed = isTerminal(string);
    const last = this.isClosed ? stop - 1 : stop;
    if (last === at && this.#unfinished.length === 0 && this.#surrogate === "") {
      return takeQuote(input);
    }
    input.setToken(at, last);
    this.text = this.#decode(chunk, at, last);
    return "data";
  }

  #decode(chunk: Uint8Array, start: number, stop: number): string {
    const { actions, chunkText } = this;
    const isWhole = this.state === INSIDE || this.isClosed || isBetweenCharacters(string);
    if (isWhole && this.#unfinished.length === 0) {
      if (actions & 1 << ESCAPED || this.#surrogate !== "") {
        return this.#pair(textOf(chunk, start, stop, actions));
      }
      const isKnown = chunkText !== undefined && stop - start === chunk.length;
      return isKnown ? ownText(chunkText) : decodeReplacing(chunk, start, stop);
    }
    const bytes = concat([this.#unfinished, chunk.subarray(start, stop)]);
    const whole = isWhole ? bytes.length : lastCharacterStart(bytes);
    this.#unfinished = isWhole ? NO_BYTES : bytes.slice(whole);
    return this.#pair(textOf(bytes, 0, whole, actions | 1 << ESCAPED));
  }

  /** Keeps the halves of a surrogate pair in one piece. */
  #pair(piece: string): string {
    const text = this.#surrogate + piece;
    const isHalf = !this.isClosed && endsInHighSurrogate(text);
    this.#surrogate = isHalf ? text.slice(-1) : "";
    return isHalf ? text.slice(0, -1) : text;
  }
}

function takeQuote(input: Input): Outcome {
  input.setToken(input.at, input.at + 1);
  return "matched";
}

/** Where the unfinished character at the end of `bytes` begins: at a backslash or a lead byte. */
function lastCharacterStart(bytes: Uint8Array): number {
  return bytes.findLastIndex((byte) => byte === Byte.BACKSLASH || byte >= 0xc0);
}
