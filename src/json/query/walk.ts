/** Follows paths through the text of a value, in the order in which its values begin. */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import type { PathNode } from "../../core/path.ts";
import * as Byte from "../tokens/bytes.ts";
import { isOpener, ROOT, type TextIndex } from "./text_index.ts";

interface Level {
  readonly place: PathNode;
  readonly container: number;
  /** The node of its next key or element, and how many elements have come. */
  next: number;
  count: number;
}

export class Walk {
  /** The current value, and its place on the paths. To pass over it, set `place` to `null`. */
  node: number = ROOT;
  place: PathNode | null = null;
  /** The value's index in its array; or `BY_KEY`, and then `key` is the node of its key. */
  index = 0;
  key = 0;
  readonly #text: TextIndex;
  readonly #levels: Level[] = [];

  constructor(text: TextIndex) {
    this.#text = text;
  }

  /** How far the current value lies within the first. */
  get depth(): number {
    return this.#levels.length;
  }

  /** The walk before this one must be over. */
  begin(node: number, place: PathNode): void {
    this.node = node;
    this.place = place;
  }

  /** Moves to the next value that some path reaches, if there is one. */
  next(): boolean {
    const text = this.#text, levels = this.#levels, { node, place } = this;
    if (place?.leadsOn && isOpener(text.kind(node))) {
      levels.push({ place, container: node, next: text.following(node), count: 0 });
    }
    for (this.place = null; this.place === null && levels.length > 0;) {
      const level = levels[levels.length - 1], { place, container, next } = level;
      if (next === text.after(container)) levels.pop();
      else {
        const isMember = text.kind(container) === Byte.BEGIN_OBJECT;
        this.key = next;
        this.node = isMember ? text.following(next) : next;
        this.index = isMember ? BY_KEY : level.count++;
        level.next = text.after(this.node);
        if (!isMember) this.place = place.child(this.index);
        else this.place = place.hasNames ? place.child(text.string(next)) : place.other;
      }
    }
    return this.place !== null;
  }
}
