/** Finds the grammar's line ends in text, by the engine's own search. They must be ASCII. */
import { LINE_END_BYTES } from "../../gen/events.ts";

const [USUAL_END, ...OTHER_ENDS] = [...LINE_END_BYTES.keys()]
  .filter((byte) => LINE_END_BYTES[byte]).map((byte) => String.fromCharCode(byte));

/** Goes forward through one text. A stream with no CR is searched for one only once. */
export class LineEndSearch {
  /** The cached positions of the next LF, and of any other end. They are stale when below `from`. */
  #usual = -1;
  #other = -1;

  /** The first line end at or after `from`, or else the length of `text`. */
  next(text: string, from: number): number {
    if (this.#usual < from) this.#usual = find(text, USUAL_END, from);
    if (this.#other < from) this.#other = findOther(text, from);
    return this.#usual < this.#other ? this.#usual : this.#other;
  }
}

function findOther(text: string, from: number): number {
  let first = text.length;
  for (const char of OTHER_ENDS) first = Math.min(first, find(text, char, from));
  return first;
}

function find(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}
