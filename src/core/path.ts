/**
 * Follows a list of paths through nested values, in any format. A reader keeps one node for each
 * open container, and asks it for the node of each member or element that comes.
 */
import { quote } from "./error.ts";
import { readPath, type Step, WILDCARD } from "./path_syntax.ts";

export interface Path {
  readonly text: string;
  readonly steps: readonly Step[];
  /** Its place in the caller's list. */
  readonly index: number;
}

/** The `match` of a node that only leads to selected values. */
export const NO_MATCH = -1;

/** A place in a document that at least one path reaches. */
export class PathNode {
  /** Which path selects the value here, or `NO_MATCH`. A node that matches has no children. */
  readonly match: number;
  /** Whether some path goes on by a name. If none does, a reader need not decode names. */
  readonly hasNames: boolean;
  /** The child for every key that no path spells out, if a wildcard leads on. */
  readonly other: PathNode | null;
  /** The reader sets this when a value begins here. */
  isSeen = false;

  readonly #depth: number;
  /** The paths that go on by a wildcard, and so lead to every child. */
  readonly #wildcards: Path[] = [];
  /**
   * For each key, the paths that spell it out. They become a node on first use, since names and
   * wildcards can combine in very many ways.
   */
  readonly #children = new Map<unknown, PathNode | Path[]>();
  // Usually there is one key or none, and comparing is quicker than hashing.
  readonly #hasOneKeyAtMost: boolean;
  readonly #firstKey: unknown;

  constructor(paths: readonly Path[], depth: number) {
    this.#depth = depth;
    this.match = paths.find(({ steps }) => steps.length === depth)?.index ?? NO_MATCH;
    for (const path of this.match === NO_MATCH ? paths : []) {
      const step = path.steps[depth];
      const group = step === WILDCARD ? this.#wildcards : this.#children.get(step) as Path[];
      if (group) group.push(path);
      else this.#children.set(step, [path]);
    }
    this.#hasOneKeyAtMost = this.#children.size <= 1;
    [this.#firstKey] = this.#children.keys();
    this.hasNames = this.keys.some((key) => typeof key === "string");
    this.other = this.#wildcards.length > 0 ? new PathNode(this.#wildcards, depth + 1) : null;
  }

  /** The names and indexes that some path spells out here. */
  get keys(): (string | number)[] {
    return [...this.#children.keys()] as (string | number)[];
  }

  /**
   * The node for a member or an element, or `null` if it is off every path. A string is matched by
   * `.name`, a number by `[index]`, and a key of any type by a wildcard.
   */
  child(key: unknown): PathNode | null {
    if (this.#hasOneKeyAtMost && key !== this.#firstKey) return this.other;
    const known = this.#children.get(key);
    if (!Array.isArray(known)) return known ?? this.other;
    const child = new PathNode(known.concat(this.#wildcards), this.#depth + 1);
    this.#children.set(key, child);
    return child;
  }
}

/** The paths of one reading, and which of the required ones it has yet to see. */
export class Paths {
  readonly root: PathNode;
  /** For each such path, the node before its first wildcard. */
  #awaited: { readonly text: string; readonly stem: PathNode }[];

  /** `path` is the caller's option. Throws a `TypeError` if it is bad. */
  constructor(path: unknown = "$", required: boolean = false) {
    const paths = readPaths("path", path);
    if (paths.length === 0) throw new TypeError("path must not be an empty list");
    for (const later of paths) checkApart(paths.slice(0, later.index), later);
    this.root = new PathNode(paths, 0);
    this.#awaited = required
      ? paths.map(({ text, steps }) => ({ text, stem: this.#stem(steps) }))
      : [];
  }

  /** The detail for a `missing-path` error, if a required path has not been seen. */
  get missing(): string | undefined {
    const path = this.#awaited.find(({ stem }) => !stem.isSeen);
    return path && `the input has nothing at ${quote(path.text)}`;
  }

  /** Makes what has been seen so far count for good. */
  confirmSeen(): void {
    if (this.#awaited.length > 0) this.#awaited = this.#awaited.filter(({ stem }) => !stem.isSeen);
  }

  /** Forgets what bad input has shown since `confirmSeen()`. Returns whether there was any. */
  forgetSeen(): boolean {
    const seen = this.#awaited.filter(({ stem }) => stem.isSeen);
    for (const { stem } of seen) stem.isSeen = false;
    return seen.length > 0;
  }

  #stem(steps: readonly Step[]): PathNode {
    let node = this.root;
    for (const step of steps) {
      if (step === WILDCARD) break;
      node = node.child(step)!;
    }
    return node;
  }
}

/** Reads the caller's `option`: one path, or a list of them. */
export function readPaths(option: string, given: unknown): Path[] {
  return Array.from(Array.isArray(given) ? given : [given], (text, index) => {
    return { steps: readPath(text, option), text: text as string, index };
  });
}

/** A value inside another would have to be held twice, and one value has only one `match`. */
function checkApart(earlier: readonly Path[], path: Path): void {
  const rival = earlier.find(({ steps }) =>
    steps.every((step, at) => canMeet(step, path.steps[at]))
  );
  if (rival === undefined) return;
  throw new TypeError(
    `path ${quote(rival.text)} overlaps ${quote(path.text)}: ` +
      "they could select the same value, or one value inside another",
  );
}

function canMeet(step: Step, other: Step | undefined): boolean {
  return other === undefined || step === other || step === WILDCARD || other === WILDCARD;
}
