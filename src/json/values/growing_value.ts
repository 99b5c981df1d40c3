/** A value that is built in place, from the outside in, and can be looked at while it grows. */
import { ownText } from "../../core/utf8.ts";
import { addMember } from "./members.ts";

type Container = unknown[] | Record<string, unknown>;
type Key = string | number;

/** Engines join strings with a node of 32 bytes. After so many, the pieces are copied into one. */
const MOST_PIECES = 256;

export class GrowingValue {
  /** Its one element is the value, so that every value has a container. */
  readonly #root: unknown[] = [];
  /** The open containers, outermost first, and the key of the latest member of each. */
  readonly #open: Container[] = [this.#root];
  readonly #keys: Key[] = [-1];
  #isInString = false;
  /** The open string is `#older + #recent`, and `#recent` was joined from `#pieces` pieces. */
  #older = "";
  #recent = "";
  #pieces = 0;
  /** The latest snapshot, or `undefined` if the value has changed since. */
  #snapshot: unknown;

  get value(): unknown {
    return this.#root[0];
  }

  /** The keys that lead to the innermost open string or container, or `null` if none is open. */
  get path(): Key[] | null {
    const depth = this.#isInString ? this.#keys.length : this.#keys.length - 1;
    return depth === 0 ? null : this.#keys.slice(1, depth);
  }

  /** Copies the open containers. All else is finished, and so is shared. */
  snapshot(): unknown {
    if (this.#snapshot !== undefined) return this.#snapshot;
    const copies = this.#open.map((open) => Array.isArray(open) ? open.slice() : { ...open });
    for (let depth = 1; depth < copies.length; depth++) {
      replace(copies[depth - 1], this.#keys[depth - 1], copies[depth]);
    }
    return this.#snapshot = (copies[0] as unknown[])[0];
  }

  /** Names the next member of the open object. It appears when its value does. */
  setKey(key: string): void {
    this.#keys[this.#keys.length - 1] = key;
  }

  add(value: unknown): void {
    const depth = this.#open.length - 1, container = this.#open[depth];
    if (Array.isArray(container)) this.#keys[depth] = container.push(value) - 1;
    else addMember(container, this.#keys[depth] as string, value);
    this.#snapshot = undefined;
  }

  open(container: Container): void {
    this.add(container);
    this.#open.push(container);
    this.#keys.push(-1);
  }

  close(): void {
    this.#open.pop();
    this.#keys.pop();
    // The snapshot has a copy of this container, and every later one must have the same object.
    this.#snapshot = undefined;
  }

  openString(): void {
    this.add("");
    this.#isInString = true;
  }

  extendString(piece: string): void {
    if (piece === "") return;
    this.#recent += piece;
    if (++this.#pieces === MOST_PIECES) {
      this.#older += ownText(this.#recent);
      this.#recent = "";
      this.#pieces = 0;
    }
    this.#showString(this.#older + this.#recent);
  }

  closeString(): void {
    if (this.#pieces > 2) this.#showString(this.#older + ownText(this.#recent));
    this.#isInString = false;
    this.#older = this.#recent = "";
    this.#pieces = 0;
  }

  #showString(text: string): void {
    const depth = this.#open.length - 1;
    replace(this.#open[depth], this.#keys[depth], text);
    this.#snapshot = undefined;
  }
}

/** The member is the container's own already, so no key needs care. */
function replace(container: Container, key: Key, value: unknown): void {
  (container as Record<Key, unknown>)[key] = value;
}
