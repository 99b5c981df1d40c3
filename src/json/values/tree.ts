/**
 * The options `path`, `pick` and `omit` as one tree, which has a node for every value of a document.
 * For the path `$.items[*]` and the pick `$.user.name`:
 *
 * ```text
 * Walk ─ items ─ Walk ─ * ─ Pick ─ user ─ Pick ─ name ─ Take       any other key or index: Skip
 * ```
 *
 * Nodes are made when they are first asked for, since names and wildcards combine in very many ways.
 */
import * as kernel from "../../../gen/json_kernel.ts";
import { NO_MATCH, type PathNode } from "../../core/path.ts";
import type { Filter } from "../options.ts";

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

export class Node {
  readonly kind: Kind;
  /** For Walk and Pick, where the paths lead on. */
  readonly branches: PathNode | null;
  /** For a selected value and the nodes on the way to one: its place on the caller's paths. */
  place: PathNode | null = null;
  /** Such a node's index in `Tree.placed`, and how many keys lead to it. */
  id = 0;
  depth = 0;
  /** Keys that the input has written with escapes, and what they stand for. */
  spellings: Map<string, string> | null = null;
  /** A key that takes more bytes than this, however it is written, is none of the names. */
  readonly longestKey: number;

  constructor(kind: Kind, branches: PathNode | null = null) {
    this.kind = kind;
    this.branches = branches;
    const names = kind === Kind.Pick ? branches!.keys as string[] : [];
    const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
    this.longestKey = '""'.length + "\\u0000".length * longest;
  }

  get entersArrays(): boolean {
    return this.kind === Kind.Walk || this.kind === Kind.Pick && this.branches!.other !== null;
  }
}

const SKIP = /* @__PURE__ */ new Node(Kind.Skip), TAKE = /* @__PURE__ */ new Node(Kind.Take);

const MOST_SPELLINGS = 64;
const LONGEST_SPELLING = 256;

let versions = 0;

export class Tree {
  readonly root: Node;
  /** The nodes that have a `place`. */
  readonly placed: Node[] = [];
  /** No other tree has this number, and it changes when the kernel's copy must. */
  version: number = ++versions;
  readonly #filter: Filter | null;
  readonly #nodes = new Map<PathNode, Node>();

  constructor(paths: PathNode, filter: Filter | null) {
    this.#filter = filter;
    this.root = this.#onPath(paths, 0);
  }

  /** The node for a member or element of a Walk or a Pick. With no `key`, for any that is not named. */
  child(node: Node, key?: string | number): Node {
    const branch = key === undefined ? node.branches!.other : node.branches!.child(key);
    if (node.kind === Kind.Pick) return this.#inValue(branch);
    return branch === null ? SKIP : this.#onPath(branch, node.depth + 1);
  }

  /** Notes that a value begins at `place`. Only then may the kernel go there, as it notes nothing. */
  see(place: PathNode): void {
    if (!place.isSeen) this.change();
    place.isSeen = true;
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
  }

  #onPath(place: PathNode, depth: number): Node {
    const known = this.#nodes.get(place);
    if (known !== undefined) return known;
    const { kind, branches } = place.match === NO_MATCH
      ? { kind: Kind.Walk, branches: place }
      : this.#filter === null
      ? TAKE
      : this.#inValue(this.#filter.root);
    const node = new Node(kind, branches);
    node.place = place;
    node.depth = depth;
    node.id = this.placed.push(node) - 1;
    this.#nodes.set(place, node);
    return node;
  }

  #inValue(branch: PathNode | null): Node {
    const { omits } = this.#filter!;
    if (branch === null) return omits ? TAKE : SKIP;
    if (branch.match !== NO_MATCH) return omits ? SKIP : TAKE;
    if (!this.#nodes.has(branch)) this.#nodes.set(branch, new Node(Kind.Pick, branch));
    return this.#nodes.get(branch)!;
  }
}
