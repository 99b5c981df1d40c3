/** A value that is built in place, from the outside in, and can be looked at while it grows. */
import { ownText } from "../../core/utf8.ts";
import { addMember, isIndex } from "./members.ts";

type Container = unknown[] | Record<string, unknown>;
type Key = string | number;
type OnValue = (value: unknown, path: Key[]) => void;

/** Engines join strings with a node of 32 bytes. After so many, the pieces are copied into one. */
const MOST_PIECES = 256;

export class GrowingValue {
  /** The innermost open container's elements so far, or its keys that are not indexes. */
  count = 0;
  readonly #onValue: OnValue | undefined;
  /** Its one element is the value, so that every value has a container. */
  readonly #root: unknown[] = [];
  /** The open containers, outermost first, and the key of the latest member of each. */
  readonly #open: Container[] = [this.#root];
  readonly #keys: Key[] = [-1];
  /** The counts of all but the innermost. */
  readonly #counts: number[] = [];
  #isInString = false;
  /** The open string is `#older + #recent`, and `#recent` was joined from `#pieces` pieces. */
  #older = "";
  #recent = "";
  #pieces = 0;
  /** The latest snapshot's copy of each open container, or `null` if the value has grown since. */
  #copies: Container[] | null = null;

  constructor(onValue: OnValue | undefined) {
    this.#onValue = onValue;
  }

  get value(): unknown {
    return this.#root[0];
  }

  get isDone(): boolean {
    return this.#root.length > 0 && this.#open.length === 1 && !this.#isInString;
  }

  /** The keys that lead to the innermost open string or container, or `null` if none is open. */
  get path(): Key[] | null {
    const depth = this.#isInString ? this.#keys.length : this.#keys.length - 1;
    return depth === 0 ? null : this.#keys.slice(1, depth);
  }

  /** Copies the open containers. All else is finished, and so is shared. */
  snapshot(): unknown {
    if (this.#copies === null) {
      const copies = this.#open.map((open) => Array.isArray(open) ? open.slice() : { ...open });
      for (let depth = 1; depth < copies.length; depth++) {
        replace(copies[depth - 1], this.#keys[depth - 1], copies[depth]);
      }
      this.#copies = copies;
    }
    return (this.#copies[0] as unknown[])[0];
  }

  /** Names the next member of the open object. It appears when its value does. */
  setKey(key: string): void {
    this.#keys[this.#keys.length - 1] = key;
    if (!isIndex(key)) this.count++;
  }

  /** Adds a value that is whole. */
  add(value: unknown): void {
    this.#begin(value);
    this.#finish(value);
  }

  open(container: Container): void {
    this.#begin(container);
    this.#open.push(container);
    this.#keys.push(-1);
    this.#counts.push(this.count);
    this.count = 0;
  }

  close(): void {
    let container = this.#open.pop();
    this.#keys.pop();
    this.count = this.#counts.pop()!;
    // A bracket shows nothing new. So the snapshot stays, and its copy becomes the finished part.
    if (this.#copies !== null) this.#replaceLatest(container = this.#copies.pop());
    this.#finish(container);
  }

  openString(): void {
    this.#begin("");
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
    this.#replaceLatest(this.#older + this.#recent);
    this.#copies = null;
  }

  closeString(): void {
    const isRope = this.#pieces > 2;
    const text = this.#older + (isRope ? ownText(this.#recent) : this.#recent);
    if (isRope) this.#replaceLatest(text);
    this.#isInString = false;
    this.#older = this.#recent = "";
    this.#pieces = 0;
    this.#finish(text);
  }

  #begin(value: unknown): void {
    const depth = this.#open.length - 1, container = this.#open[depth];
    if (Array.isArray(container)) this.#keys[depth] = (this.count = container.push(value)) - 1;
    else addMember(container, this.#keys[depth] as string, value);
    this.#copies = null;
  }

  #finish(value: unknown): void {
    const onValue = this.#onValue;
    if (onValue !== undefined) onValue(value, this.#keys.slice(1));
  }

  #replaceLatest(value: unknown): void {
    const depth = this.#open.length - 1;
    replace(this.#open[depth], this.#keys[depth], value);
  }
}

/** The member is the container's own already, so no key needs care. */
function replace(container: Container, key: Key, value: unknown): void {
  (container as Record<Key, unknown>)[key] = value;
}
