/**
 * Follows a list of paths through nested values, in any format. A reader keeps one node for each
 * open container, and asks it for the node of each member or element that comes.
 *
 * A node is a set of **threads**, each of which is a path and how far it has got. Nodes are made when
 * they are first asked for, since threads combine in very many ways. Plain paths make a tree. A
 * thread that looks at any depth also stays where it is, so then there are cycles. For `$..a.b`:
 *
 * ```text
 * {..a} ─ a ─ {..a, .b} ─ b ─ {..a, done}      from all three, `a` leads to the second
 *                                              and any other key to the first
 * ```
 */
import { type ParseError, parseError } from "./error.ts";
import {
  covers,
  isPlain,
  type Range,
  segmentOf,
  type Step,
  type Test,
  WILDCARD,
} from "./path_syntax.ts";

export interface Path {
  readonly text: string;
  readonly steps: readonly Step[];
  /** Its place in the caller's list. */
  readonly index: number;
}

export interface Thread extends Path {
  /** How many steps it has taken; none by default. */
  readonly at?: number;
  /** In how many ways it has come here, each of which gives a value again; one by default. */
  readonly count?: number;
  /** It goes on only if the value here passes this. */
  readonly test?: Test;
}

/** What the nodes of one list of paths share. */
export interface Graph {
  /** The paths only say which members are meant: what lies in one is meant too, and only once. */
  readonly namesMembers?: boolean;
  /** A name that meets an array applies to its elements. */
  readonly throughArrays?: boolean;
  /** If there may be cycles: the nodes, by their threads. */
  readonly known?: Map<string, PathNode>;
  /** How many more threads the nodes may hold. */
  room?: number;
  /** If anyone asks: the nodes that have been seen since this was last emptied. */
  readonly seen?: PathNode[];
}

/** The input has made a query cost more than it may. A reader says where. */
export class QueryLimit extends RangeError {
  at(offset: number): ParseError {
    return parseError("Query too costly", this.message, { code: "query-limit", offset });
  }
}

/** The `match` of a node that only leads to selected values. */
export const NO_MATCH = -1;

/** A node takes about as much memory as so many threads. */
const NODE_COST = 16;

/** A node of more threads than this is not worth making before the input leads to it. */
const FEW_THREADS = 8;

const NONE: readonly never[] = [];

const EVERY_INDEX: Range = { start: 0, end: Infinity, step: 1 };

export class PathNode {
  readonly threads: readonly Thread[];
  /** The threads that select the value here, if it passes their tests. */
  readonly matches: readonly Thread[];
  /** The index of the first of those, or `NO_MATCH`. */
  readonly match: number;
  /** Whether some thread goes on into the value. */
  readonly leadsOn: boolean;
  /** Whether some thread goes on by a name. If none does, a reader need not decode names. */
  hasNames = false;
  /** Whether some thread goes on into an array. */
  hasElements = false;
  /** The tests that threads are waiting for. A reader must `resolve` them before it goes on. */
  readonly tests: readonly Test[];
  /** The ranges by which threads go on. */
  readonly ranges: readonly Range[];

  readonly #graph: Graph;
  #isSeen = false;
  /** For each key, the threads that spell it out. They become a node on first use. */
  readonly #children = new Map<unknown, PathNode | Thread[]>();
  /** The threads of each range, and those that lead to every child. */
  #ranged: Map<Range, Thread[]> | undefined;
  readonly #wildcards: Thread[] = [];
  #other: PathNode | null | undefined;
  /** Nodes by the outcomes of the tests, such as `"10"`, or else by those of the ranges. */
  #outcomes: Map<string, PathNode | null> | undefined;
  // Usually there is one key or none, and comparing is quicker than hashing.
  readonly #hasOneKeyAtMost: boolean;
  #firstKey: unknown;

  constructor(threads: readonly Thread[], graph: Graph) {
    this.threads = threads;
    this.#graph = graph;
    this.matches = threads.filter(isDone);
    this.match = this.matches[0]?.index ?? NO_MATCH;
    this.leadsOn = this.matches.length < threads.length;
    const hasTests = threads.some(({ test }) => test);
    this.tests = hasTests ? [...new Set(threads.flatMap(({ test }) => test ?? []))] : NONE;
    if (!hasTests) { for (const thread of threads) this.#file(thread); }
    this.ranges = this.#ranged ? [...this.#ranged.keys()] : NONE;
    this.hasElements ||= this.#wildcards.length + this.ranges.length > 0;
    this.#hasOneKeyAtMost = this.#children.size <= 1;
  }

  /** The reader sets this when a value begins here. */
  get isSeen(): boolean {
    return this.#isSeen;
  }

  set isSeen(isSeen: boolean) {
    if (isSeen && !this.#isSeen) this.#graph.seen?.push(this);
    this.#isSeen = isSeen;
  }

  /** The names and indexes that some path spells out here. */
  get keys(): (string | number)[] {
    return [...this.#children.keys()] as (string | number)[];
  }

  /** The child for every key that is neither spelt out nor in a range. */
  get other(): PathNode | null {
    return this.#other === undefined ? this.#other = this.#nodeOf(this.#wildcards) : this.#other;
  }

  /**
   * The node for a member or an element, or `null` if it is off every path. A string is matched by
   * `.name`, a number by `[index]`, and a key of any type by a wildcard.
   */
  child(key: unknown): PathNode | null {
    const known = this.#hasOneKeyAtMost && key !== this.#firstKey
      ? undefined
      : this.#children.get(key);
    if (known === undefined) {
      return this.ranges.length > 0 && typeof key === "number" ? this.element(key) : this.other;
    }
    if (!Array.isArray(known)) return known;
    const child = this.#nodeOf(this.#meansAll(known) ? known : known.concat(this.#unnamed(key)))!;
    this.#children.set(key, child);
    return child;
  }

  /** Whether the child for `key` has yet to be made, and would take many threads. */
  isCostly(key: unknown): boolean {
    if (this.#wildcards.length <= FEW_THREADS) return false;
    const known = this.#children.get(key);
    return Array.isArray(known) && !this.#meansAll(known);
  }

  /** The child for an element, as if no path spelt out its index. */
  element(index: number): PathNode | null {
    let outcome = "";
    for (const range of this.ranges) outcome += covers(range, index) ? "1" : "0";
    const known = this.#outcomes?.get(outcome);
    return known === undefined ? this.#remember(outcome, this.#unnamed(index)) : known;
  }

  /** The node of the threads that are left, given a `"1"` or a `"0"` for each of the `tests`. */
  resolve(outcome: string): PathNode | null {
    const known = this.#outcomes?.get(outcome);
    if (known !== undefined) return known;
    const passed = new Set(this.tests.filter((_, at) => outcome[at] === "1"));
    const left = this.threads.filter(({ test }) => !test || passed.has(test));
    return this.#remember(outcome, left.map((thread) => ({ ...thread, test: undefined })));
  }

  #file(thread: Thread): void {
    const { text, steps, index, at = 0, count } = thread, step = steps[at];
    if (step === undefined) return;
    const { descends, selectors } = segmentOf(step);
    const next = { text, steps, index, at: at + 1, count };
    for (const selector of selectors) {
      if (selector === WILDCARD) this.#wildcards.push(next);
      else if (isPlain(selector)) {
        addTo(this.#children as Map<unknown, Thread[]>, selector, next);
        this.#firstKey ??= selector;
      } else if ("step" in selector) addTo(this.#ranged ??= new Map(), selector, next);
      else this.#wildcards.push({ ...next, test: selector });
      if (typeof selector === "string") this.hasNames = true;
      else this.hasElements = true;
    }
    if (descends) this.#wildcards.push(thread);
    else if (this.#graph.throughArrays && typeof selectors[0] === "string") {
      addTo(this.#ranged ??= new Map(), EVERY_INDEX, thread);
    }
  }

  #meansAll(threads: readonly Thread[]): boolean {
    return this.#graph.namesMembers === true && threads.some(isDone);
  }

  #unnamed(key: unknown): Thread[] {
    if (this.ranges.length === 0 || typeof key !== "number") return this.#wildcards;
    const ranges = this.ranges.filter((range) => covers(range, key));
    return ranges.flatMap((range) => this.#ranged!.get(range)!).concat(this.#wildcards);
  }

  #remember(outcome: string, threads: readonly Thread[]): PathNode | null {
    this.#spend(1 + (outcome.length >> 5));
    const node = this.#nodeOf(threads);
    (this.#outcomes ??= new Map()).set(outcome, node);
    return node;
  }

  #nodeOf(threads: readonly Thread[]): PathNode | null {
    if (threads.length === 0) return null;
    const graph = this.#graph, done = graph.namesMembers && threads.find(isDone);
    if (done || !graph.known) return this.#make(done ? [done] : threads);

    const merged = new Map<string, Thread>();
    for (const thread of threads) {
      const { index, at = 0, test, count = 1 } = thread, place = `${index}.${at}.${test?.id}`;
      const earlier = graph.namesMembers ? 0 : merged.get(place)?.count ?? 0;
      merged.set(place, { ...thread, count: earlier + count });
    }
    const name = [...merged].map(([place, { count }]) => `${place}*${count}`).sort().join();
    if (!graph.known.has(name)) {
      graph.known.set(name, this.#make([...merged.values()].sort((a, b) => a.index - b.index)));
    }
    return graph.known.get(name)!;
  }

  #make(threads: readonly Thread[]): PathNode {
    this.#spend(NODE_COST + threads.length);
    return new PathNode(threads, this.#graph);
  }

  #spend(cost: number): void {
    const graph = this.#graph;
    if (graph.room === undefined || (graph.room -= cost) >= 0) return;
    throw new QueryLimit("the paths combine in too many ways");
  }
}

function isDone({ steps, at = 0 }: Thread): boolean {
  return at === steps.length;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
