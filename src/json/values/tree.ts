/**
 * The options `path`, `where`, `pick` and `omit` as one tree, which has a node for every value of a
 * document. For the path `$.items[*]` and the pick `$.user.name`:
 *
 * ```text
 * Walk ─ items ─ Walk ─ * ─ Pick ─ user ─ Pick ─ name ─ Take       any other key or index: Skip
 * ```
 *
 * Nodes are made when they are first asked for, since names and wildcards combine in very many ways.
 * A path with `..` or `throughArrays` makes cycles among them.
 */
import * as kernel from "../../../gen/json_kernel.ts";
import { NO_MATCH, type PathNode, type PathSet } from "../../core/path.ts";
import type { Clue } from "../query/clue.ts";
import type { Filter } from "../query/filter.ts";
import { previewOf, type Pruning, widen } from "../query/pruning.ts";

export interface Query {
  readonly paths: PathSet;
  readonly where: Filter | null;
  readonly pruning: Pruning | null;
}

export const Kind = {
  /** Validate the value, and drop it. */
  Skip: kernel.SKIP,
  /** Copy all of it. */
  Take: kernel.TAKE,
  /** Look inside it for selected values, and copy nothing of its own. */
  Walk: kernel.WALK,
  /** Copy it, but ask about each member. What cannot be entered is taken. */
  Pick: kernel.PICK,
} as const;

type Kind = typeof Kind[keyof typeof Kind];

/** Which values at a node are held for the refiner. See ../query/held.ts. */
export const Hold = {
  None: kernel.HOLD_NONE,
  /** The value is selected, and if it has members then so may they be. */
  Containers: kernel.HOLD_CONTAINERS,
  All: kernel.HOLD_ALL,
} as const;

export class Node {
  readonly kind: Kind;
  /** For Walk and Pick, where the paths lead on. */
  readonly branches: PathNode | null;
  /** For Pick, what the branches are of. */
  readonly pruning: Pruning | null;
  /** For a selected value and the nodes on the way to one: its place on the caller's paths. */
  place: PathNode | null = null;
  /** Such a node's index in `Tree.placed`. */
  id = 0;
  hold: number = Hold.None;
  /** What the kernel writes of a held value before all of it. */
  preview: Node | null = null;
  /** The kernel drops a held value that lacks this. */
  clue: Clue | undefined;
  /** Keys that the input has written with escapes, and what they stand for. */
  spellings: Map<string, string> | null = null;
  /** A key that takes more bytes than this, however it is written, is none of the names. */
  readonly longestKey: number;

  constructor(kind: Kind, branches: PathNode | null = null, pruning: Pruning | null = null) {
    this.kind = kind;
    this.pruning = pruning;
    this.branches = branches;
    const names = kind === Kind.Pick ? branches!.keys.map(String) : [];
    const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
    this.longestKey = '""'.length + "\\u0000".length * longest;
  }

  get entersArrays(): boolean {
    return this.kind === Kind.Walk || this.kind === Kind.Pick && this.branches!.hasElements;
  }

  /** Whether someone wants to hear of an array here. */
  get isWatched(): boolean {
    return this.pruning?.watcher?.wants(this.branches!) ?? false;
  }
}

const SKIP = /* @__PURE__ */ new Node(Kind.Skip), TAKE = /* @__PURE__ */ new Node(Kind.Take);

const MOST_SPELLINGS = 64;
const LONGEST_SPELLING = 256;

/** To load so many nodes into the kernel takes about as long as a step of the sieve may. */
const NODES_PER_STEP = 16;

let versions = 0;

export class Tree {
  readonly root: Node;
  /** The nodes that have a `place`. */
  readonly placed: Node[] = [];
  /** No other tree has this number, and it changes when the kernel's copy must. */
  version: number = ++versions;
  readonly #query: Query;
  readonly #nodes = new Map<PathNode, Node>();
  /** How many steps the sieve has taken since it saw a place that the kernel still lacks. */
  #staleSteps = 0;
  /** How many nodes and branches there are on the paths. */
  #size = 0;

  constructor(query: Query) {
    this.#query = query;
    this.root = this.#onPath(query.paths.root);
  }

  /** The node for a member or element of a Walk or a Pick. With no `key`, for any that is not named. */
  child(node: Node, key?: string | number): Node {
    const branches = node.branches!;
    if (key === undefined) return this.below(node, branches.other);
    // The kernel leaves a costly child to the sieve, until it is loaded again.
    if (branches.isCostly(key) || this.#staleSteps > 0 && node.pruning !== null) this.#stepStale();
    return this.below(node, branches.child(key));
  }

  /** The node for one of the branches of `node`. */
  below({ pruning }: Node, branch: PathNode | null): Node {
    if (pruning !== null) return this.#inValue(pruning, branch);
    return branch === null ? SKIP : this.#onPath(branch);
  }

  /** Notes that a value begins at `place`. Only then may the kernel go there, as it notes nothing. */
  see(place: PathNode): void {
    if (place.isSeen && this.#staleSteps === 0) return;
    place.isSeen = true;
    this.#stepStale();
  }

  /** Lets the kernel, which decodes no escapes, know a key as it was `written`. */
  learn(node: Node, written: string, key: string): void {
    const spellings = node.spellings ??= new Map();
    if (spellings.size === MOST_SPELLINGS || written.length > LONGEST_SPELLING) return;
    if (!spellings.has(written)) this.change();
    spellings.set(written, key);
  }

  change(): void {
    this.version = ++versions;
    this.#staleSteps = 0;
  }

  #stepStale(): void {
    // To load the tree again for each of very many paths would take quadratic time.
    if (++this.#staleSteps * NODES_PER_STEP >= this.#size) this.change();
  }

  #onPath(place: PathNode): Node {
    const known = this.#nodes.get(place);
    if (known !== undefined) return known;
    const isWalked = place.match === NO_MATCH && place.tests.length === 0;
    const node = isWalked ? new Node(Kind.Walk, place) : this.#selected(place);
    const { arePlain, areRequired } = this.#query.paths;
    // Nobody asks what has been seen, and the nodes have an end, so the kernel may have all at once.
    if (arePlain && !areRequired) place.isSeen = true;
    node.place = place;
    node.id = this.placed.push(node) - 1;
    this.#size += 1 + place.keys.length;
    this.#nodes.set(place, node);
    return node;
  }

  /** A node for values that are selected, or that a filter must judge. */
  #selected({ threads, tests, matches, leadsOn }: PathNode): Node {
    let { where, pruning } = this.#query;
    const filters = (where && matches.length > 0 ? [...tests, where] : tests) as readonly Filter[];
    const stems = filters.length > 0 ? filters.flatMap(({ stems }) => stems) : [];
    const isSettled = filters.length === 0 && matches.length === 1 && (matches[0].count ?? 1) === 1;
    const hold = !isSettled ? Hold.All : leadsOn ? Hold.Containers : Hold.None;
    // The refiner must see what `pick` and `omit` drop, if a path or a filter leads there.
    if (hold !== Hold.None) pruning = pruning && !leadsOn ? widen(pruning, stems) : null;
    const { kind, branches } = pruning ? this.#inValue(pruning, pruning.root) : TAKE;
    const node = new Node(kind, branches, branches && pruning);
    node.hold = hold;
    if (hold !== Hold.None) {
      const preview = previewOf(stems), root = this.#inValue(preview, preview.root);
      node.preview = stems.length > 0 && root !== TAKE ? root : SKIP;
      const isDecisive = tests.length > 0 ? threads.every(({ test }) => test) : !leadsOn;
      if (filters.length === 1 && isDecisive) node.clue = filters[0].passes.clue;
    }
    return node;
  }

  #inValue(pruning: Pruning, branch: PathNode | null): Node {
    if (branch === null) return pruning.omits ? TAKE : SKIP;
    if (branch.match !== NO_MATCH) return pruning.omits ? SKIP : TAKE;
    if (!this.#nodes.has(branch)) {
      this.#size += 1 + branch.keys.length;
      this.#nodes.set(branch, new Node(Kind.Pick, branch, pruning));
    }
    return this.#nodes.get(branch)!;
  }
}
