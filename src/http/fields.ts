/** The fields of a head or of a trailer section. */
import { copyUnframedNote } from "./unframed.ts";

/** What {@linkcode Fields} can be made from: pairs, such as a `Headers`, or a record. */
export type FieldsInit = Iterable<readonly [string, string]> | Readonly<Record<string, string>>;

/**
 * Fields as they were sent: in order, in their own case, and with their duplicates. Look-ups ignore
 * case. Nothing is checked here; a writer refuses what it cannot send.
 */
export class Fields implements Iterable<[name: string, value: string]> {
  /** Name, value, name, value… */
  readonly raw: string[] = [];

  /** Copies `init`, if given. */
  constructor(init?: FieldsInit) {
    if (init === undefined) return;
    if (!(Symbol.iterator in init)) {
      for (const name of Object.keys(init)) this.append(name, init[name]);
      return;
    }
    copyUnframedNote(init, this);
    for (const pair of init as Iterable<readonly [string, string]>) {
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError("Fields are made from [name, value] pairs, or from a record");
      }
      this.append(pair[0], pair[1]);
    }
  }

  /** How many fields there are, duplicates included. */
  get size(): number {
    return this.raw.length / 2;
  }

  /** Whether some field is called `name`. */
  has(name: string): boolean {
    return this.#find(name, 0) >= 0;
  }

  /**
   * The values of `name` joined by `", "` (RFC 9110 §5.3), or for Cookie by `"; "` (RFC 6265
   * §4.2.1). Set-Cookie needs `getAll`.
   */
  get(name: string): string | undefined {
    const at = this.#find(name, 0);
    if (at < 0) return undefined;
    if (this.#find(name, at + 2) < 0) return this.raw[at + 1];
    return this.getAll(name).join(isSameName(name, "cookie") ? "; " : ", ");
  }

  /** The value of each field called `name`, in order. */
  getAll(name: string): string[] {
    const values = [];
    for (let at = this.#find(name, 0); at >= 0; at = this.#find(name, at + 2)) {
      values.push(this.raw[at + 1]);
    }
    return values;
  }

  /** Adds a field at the end. */
  append(name: string, value: string): void {
    checkField(name, value);
    this.raw.push(name, value);
  }

  /** Replaces the first field called `name` where it stands and removes the others, or appends. */
  set(name: string, value: string): void {
    checkField(name, value);
    const at = this.#find(name, 0);
    if (at < 0) return this.append(name, value);
    this.raw[at] = name;
    this.raw[at + 1] = value;
    this.#remove(name, at + 2);
  }

  /** Removes every field called `name`, and returns whether there was one. */
  delete(name: string): boolean {
    const before = this.raw.length;
    this.#remove(name, 0);
    return this.raw.length < before;
  }

  /** Gives each field as a pair. At the end, `value` is `undefined`, whatever its type says. */
  *[Symbol.iterator](): IterableIterator<[name: string, value: string], never, unknown> {
    for (let at = 0; at < this.raw.length; at += 2) yield [this.raw[at], this.raw[at + 1]];
    return undefined as never;
  }

  #find(name: string, from: number): number {
    const { raw } = this;
    for (let at = from; at < raw.length; at += 2) if (isSameName(raw[at], name)) return at;
    return -1;
  }

  #remove(name: string, from: number): void {
    const { raw } = this;
    let kept = from;
    for (let at = from; at < raw.length; at += 2) {
      if (isSameName(raw[at], name)) continue;
      raw[kept++] = raw[at];
      raw[kept++] = raw[at + 1];
    }
    raw.length = kept;
  }
}

function checkField(name: unknown, value: unknown): void {
  if (typeof name !== "string" || typeof value !== "string") {
    throw new TypeError("A field's name and value must be strings");
  }
}

/** Folds only ASCII: `toLowerCase` allocates, and would take the Kelvin sign for a K. */
export function isSameName(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (lowerCase(a.charCodeAt(i)) !== lowerCase(b.charCodeAt(i))) return false;
  }
  return true;
}

function lowerCase(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code | 0x20 : code;
}
