/**
 * What has been seen at each path of a document, as a tree. The keys of an object that serves as a
 * map would each get a branch, so those are **folded**: their branches are merged into one, `*`.
 */

export type JsonType = "object" | "array" | "string" | "number" | "boolean" | "null";

/** A number, a date, a UUID or hash, an address, or what is too long for a name. */
const ID = /^[-+]?\d[\d\-+.:,/TZ ]*$|^[\da-f-]{16,}$|\w@\w|:\/\/|^.{100}/is;

/** So many objects of one shape under different keys are rows, and not fields. */
const LEAST_ROWS = 8;
/** So many keys are a dictionary, unless they come again and again as a record's do. */
const LEAST_WORDS = 33;
const MOST_SAMPLES = 3;

export class Place {
  count = 0;
  /** How many of the values had each type, in the order of first sight. */
  readonly types = new Map<JsonType, number>();
  readonly members = new Map<string, Place>();
  /** The elements of the arrays here and, once it is folded, the members of the objects too. */
  every: Place | null = null;
  /** Some of the keys that were folded, or `null` if none has been. */
  samples: string[] | null = null;

  add(type: JsonType, count: number = 1): void {
    this.count += count;
    this.types.set(type, (this.types.get(type) ?? 0) + count);
  }

  /** The place of a member, or without a `key` of an element. It is made if it is new. */
  child(key?: string): Place {
    if (key === undefined || this.samples !== null) return this.every ??= new Place();
    let member = this.members.get(key);
    if (member === undefined) this.members.set(key, member = new Place());
    return member;
  }

  /**
   * Folds, here and below, the keys that serve as ids, and those of any object with more than
   * `mostKeys`. Returns how many places are left.
   */
  foldIds(mostKeys: number): number {
    if (this.members.size > mostKeys || this.#hasIds()) this.fold();
    let places = 1 + (this.every?.foldIds(mostKeys) ?? 0);
    for (const member of this.members.values()) places += member.foldIds(mostKeys);
    return places;
  }

  fold(samples: Iterable<string> = []): void {
    this.samples ??= [...this.members.keys(), ...samples].slice(0, MOST_SAMPLES);
    for (const member of this.members.values()) this.child().#merge(member);
    this.members.clear();
  }

  #merge(other: Place): void {
    for (const [type, count] of other.types) this.add(type, count);
    if (other.samples !== null) this.fold(other.samples);
    for (const [key, member] of other.members) this.child(key).#merge(member);
    if (other.every !== null) this.child().#merge(other.every);
  }

  #hasIds(): boolean {
    const keys = [...this.members.keys()], members = [...this.members.values()];
    if (keys.length === 0) return false;
    if (keys.every((key) => ID.test(key))) return true;
    const types = new Set(members.flatMap((member) => [...member.types.keys()]));
    types.delete("null");
    if (types.size !== 1) return false;
    const areNumbered = keys.length > 1 && keys.every((key) => /\d/.test(key));
    if (types.has("object") && (areNumbered || keys.length >= LEAST_ROWS) && areAlike(members)) {
      return true;
    }
    const objects = this.types.get("object")!;
    const values = members.reduce((sum, member) => sum + member.count, 0);
    const isRecord = objects > 1 && values >= Math.max(2, objects / 4) * keys.length;
    return keys.length >= LEAST_WORDS && !isRecord;
  }
}

/** Whether the average key is in a quarter of the objects, and in two at least. */
function areAlike(objects: readonly Place[]): boolean {
  const keys = objects.flatMap(({ members, samples }) => samples ? ["*"] : [...members.keys()]);
  return keys.length >= Math.max(2, objects.length / 4) * new Set(keys).size;
}
