/**
 * Finds its way in the text of one value, which the sieve has validated, without building it. A
 * **node** stands for a value or a key. A container's node is followed by those of what it holds.
 */
import { WHITESPACE } from "../../../gen/json.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import { QueryLimit } from "../../core/path_node.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import { MOST_KEYS } from "../../core/value_limits.ts";
import * as Byte from "../tokens/bytes.ts";

// Engines fold local constants into the code, which they do not do for imports.
const QUOTE = Byte.QUOTE, BACKSLASH = Byte.BACKSLASH;
const BEGIN_ARRAY = Byte.BEGIN_ARRAY, BEGIN_OBJECT = Byte.BEGIN_OBJECT;
const END_ARRAY = Byte.END_ARRAY, END_OBJECT = Byte.END_OBJECT;

/** A node is the index of three cells: where its text starts, where it ends, and the node after it. */
const END = 1, NEXT = 2, CELLS = 3;

/** The cells of so many nodes take 400 MB. */
const MOST_NODES = 2 ** 25;
const FIRST_CELLS = 16 * CELLS, MOST_KEPT_CELLS = 2 ** 16;

/** What may stand between two values, and so ends a number or a literal. */
const GAPS = /* @__PURE__ */ WHITESPACE.map((isSpace, byte) =>
  isSpace || Number(byte === Byte.COMMA || byte === Byte.COLON)
);

/** Where the string, number or literal at `bytes[at]` ends, which is at `limit` at the latest. */
export function endOfScalar(bytes: Uint8Array, at: number, limit: number): number {
  if (bytes[at++] === QUOTE) {
    for (let byte; (byte = bytes[at++]) !== QUOTE;) if (byte === BACKSLASH) at++;
  } else while (at < limit && GAPS[bytes[at]] === 0 && !isCloser(bytes[at])) at++;
  return at;
}

export function isOpener(byte: number): boolean {
  return byte === BEGIN_OBJECT || byte === BEGIN_ARRAY;
}

export function isCloser(byte: number): boolean {
  return byte === END_OBJECT || byte === END_ARRAY;
}

export const ROOT = 0;

export class TextIndex {
  bytes: Uint8Array = NO_BYTES;
  /** How much more work a query may do here. A visit to a node counts as one, and so does a byte. */
  room = -0;
  #cells = new Int32Array(FIRST_CELLS);

  /** Makes the value in `bytes[from, to)` the `ROOT`. */
  open(bytes: Uint8Array, from: number, to: number): void {
    let cells = this.#cells, node = 0, container = -1;
    for (let at = from; at < to;) {
      const byte = bytes[at];
      if (GAPS[byte] !== 0) at++;
      else if (isCloser(byte)) {
        const outer = cells[container + NEXT];
        cells[container + END] = ++at;
        cells[container + NEXT] = node;
        container = outer;
      } else {
        if (node === cells.length) cells = this.#grow();
        cells[node] = at;
        if (isOpener(byte)) {
          // Until it closes, the cell links to the container around it.
          cells[node + NEXT] = container;
          container = node;
          at++;
        } else {
          cells[node + END] = at = endOfScalar(bytes, at, to);
          cells[node + NEXT] = node + CELLS;
        }
        node += CELLS;
      }
    }
    this.bytes = bytes;
  }

  close(): void {
    this.bytes = NO_BYTES;
    if (this.#cells.length > MOST_KEPT_CELLS) this.#cells = new Int32Array(FIRST_CELLS);
  }

  spend(work: number): void {
    if ((this.room -= work) < 0) throw new QueryLimit("the query takes too long on this value");
  }

  start(node: number): number {
    return this.#cells[node];
  }

  end(node: number): number {
    return this.#cells[node + END];
  }

  /** The first byte, which says what kind of value it is. */
  kind(node: number): number {
    return this.bytes[this.#cells[node]];
  }

  /** The node that begins next: the first in a container, or the value of a key. */
  following(node: number): number {
    return node + CELLS;
  }

  /** The node after this one and all that it holds. */
  after(node: number): number {
    return this.#cells[node + NEXT];
  }

  /** As written, less `margin` bytes at each end. */
  text(node: number, margin: number = 0): string {
    const from = this.start(node) + margin, to = this.end(node) - margin;
    this.spend(to - from);
    return decodeReplacing(this.bytes, from, to);
  }

  string(node: number): string {
    const text = this.text(node, 1);
    return text.includes("\\") ? JSON.parse(`"${text}"`) : text;
  }

  /** Whether the string or key is `wanted`. ASCII without escapes is not decoded for that. */
  isString(node: number, wanted: string): boolean {
    const { bytes } = this, from = this.start(node) + 1, length = this.end(node) - 1 - from;
    if (length < wanted.length) return false;
    for (let at = 0; at < wanted.length; at++) {
      const byte = bytes[from + at];
      if (byte === BACKSLASH || byte >= 0x80) return this.string(node) === wanted;
      if (byte !== wanted.charCodeAt(at)) return false;
    }
    return length === wanted.length;
  }

  /** The member that `JSON.parse` would keep for a name, or the element at an index. */
  child(node: number, key: string | number): number | undefined {
    if (typeof key === "number") {
      return this.kind(node) === BEGIN_ARRAY ? this.#element(node, key) : undefined;
    }
    if (this.kind(node) !== BEGIN_OBJECT) return undefined;
    let found;
    for (let name = node + CELLS; name < this.after(node); name = this.after(name + CELLS)) {
      this.spend(1);
      if (this.isString(name, key)) found = name + CELLS;
    }
    return found;
  }

  /** The elements of an array, or the members of an object. A scalar has none. */
  children(node: number): number[] {
    if (this.kind(node) === BEGIN_OBJECT) return [...this.members(node).values()];
    const elements = [];
    for (let at = node + CELLS; at < this.after(node); at = this.after(at)) elements.push(at);
    this.spend(1 + elements.length);
    return elements;
  }

  /** How many `children` a container has. */
  size(node: number): number {
    if (this.kind(node) === BEGIN_OBJECT) return this.members(node).size;
    let size = 0;
    for (let at = node + CELLS; at < this.after(node); at = this.after(at)) size++;
    this.spend(1 + size);
    return size;
  }

  /** Of members with one name, only the last is there. */
  members(object: number): Map<string, number> {
    const members = new Map<string, number>();
    for (let name = object + CELLS; name < this.after(object); name = this.after(name + CELLS)) {
      if (members.size === MOST_KEYS) throw tooManyValues();
      members.set(this.string(name), name + CELLS);
      this.spend(1);
    }
    return members;
  }

  /** Adds `nodes` to `list`. A query may find each many times, so a list can outgrow the text. */
  gather(list: number[], nodes: readonly number[]): void {
    if (list.length + nodes.length > MOST_NODES) throw tooManyValues();
    for (const node of nodes) list.push(node);
  }

  /** A negative index counts from the end. */
  #element(array: number, index: number): number | undefined {
    let left = index < 0 ? index + this.size(array) : index;
    for (let at = array + CELLS; at < this.after(array); at = this.after(at)) {
      this.spend(1);
      if (left-- === 0) return at;
    }
    return undefined;
  }

  #grow(): Int32Array<ArrayBuffer> {
    const cells = this.#cells;
    if (cells.length === MOST_NODES * CELLS) throw tooManyValues();
    (this.#cells = new Int32Array(2 * cells.length)).set(cells);
    return this.#cells;
  }
}

function tooManyValues(): QueryLimit {
  return new QueryLimit("the value has too many parts to query");
}
