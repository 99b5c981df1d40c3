/**
 * Tells the first boundary from the text before it. To pass over that boundary would lose a part
 * without a word, so it is searched for in its loosest form, and each find is judged here.
 */
import * as grammar from "../../gen/multipart.ts";
import { beginWalk, endWalk, fired, FIRST_STATE, stoppedIn, walk } from "../core/walk.ts";
import type { Content } from "./content.ts";
import { Delimiter } from "./delimiter.ts";
import type { Settings } from "./options.ts";

export class Preamble {
  /** Finds what may be the first boundary. */
  readonly delimiter: Delimiter;
  /** Whether it has held a line that `looseBoundary` would take for the first boundary. */
  hasLooseBoundary = false;
  readonly #settings: Settings;
  readonly #usual: Delimiter;
  #state = FIRST_STATE;

  /** `usual` finds the boundaries of a body in which they have their dashes. */
  constructor(settings: Settings, usual: Delimiter) {
    this.#usual = usual;
    const { boundary } = this.#settings = settings;
    // If it were all dashes, its line with two more would pass for the last boundary.
    const bringsDashes = boundary.startsWith("--") && boundary !== "-".repeat(boundary.length);
    this.delimiter = new Delimiter(boundary, bringsDashes ? "" : "--");
  }

  /** Takes what `content` has found as part of the preamble. */
  add({ bytes, start, end }: Content): void {
    beginWalk(this.#state);
    walk(grammar.preamble, bytes, start, end, 0, 0);
    this.#state = stoppedIn();
  }

  /** If the delimiter that was just found is the first, returns what finds the others. */
  end(isLast: boolean): Delimiter | null {
    const { looseBoundary } = this.#settings;
    const { beginsLine, hasDashes } = this.delimiter;
    beginWalk(this.#state);
    endWalk(grammar.preamble);
    if (!beginsLine && fired(grammar.PARAMETER)) return null;
    // A guess that there are no parts at all would turn the whole body into preamble and epilogue.
    if (!beginsLine && isLast && !fired(grammar.NO_TEXT)) return null;
    if (looseBoundary) return hasDashes ? this.#usual : this.delimiter;
    if (hasDashes && (beginsLine || fired(grammar.LINE_START))) return this.#usual;
    this.hasLooseBoundary = true;
    return null;
  }
}
