/** Has the kernel do a sieve's work on whole members, documents or lines. */
import * as layout from "../../../gen/json_kernel.ts";
import type { Input } from "../../core/input.ts";
import { NO_MATCH } from "../../core/path.ts";
import type { Clue } from "../query/clue.ts";
import { viewOf } from "../query/held.ts";
import { COMMA, LINE_FEED } from "../tokens/bytes.ts";
import { DEEPEST } from "../tokens/nesting.ts";
import { tape } from "../tokens/tape.ts";
import type { Batch } from "./batch.ts";
import type { Tape } from "./tape.ts";
import type { SieveTrail } from "./trails.ts";
import type { Node, Tree } from "./tree.ts";
import { tuning } from "./tuning.ts";

/** The `version` of the tree that is in the kernel's memory, which all readers share. */
let loadedVersion = 0;

/** The kernel counts in 32 bits. The sieve offers it no array past half of this. */
const HIGHEST_INDEX = 2 ** 31 - 1;

let encoder: TextEncoder | undefined;

export class SieveKernel {
  /** After a run that got anywhere: the next index, or how many lines were read. */
  count = 0;
  /** And how many bytes it copied, counting the whitespace that it left out of them. */
  copied = 0;
  /** With a line feed, whole items go to the batch as its `lines`. */
  separator: number = COMMA;

  readonly #tree: Tree;
  readonly #batch: Batch;
  readonly #trail: SieveTrail | undefined;
  #addresses = new Map<Node, number>();
  #valueTape: Tape | null = null;
  /** The offset at which the latest run for that tape gave up. */
  #tapedTo = -1;

  constructor(tree: Tree, batch: Batch, trail?: SieveTrail) {
    this.#tree = tree;
    this.#batch = batch;
    this.#trail = trail;
  }

  /** Has whole values go to `valueTape` in place of text, unless little input is at hand. */
  writeTo(valueTape: Tape | null): void {
    this.#valueTape = valueTape;
    // A longer text is built by the kernel too, so it had better be done before the tape is written.
    this.#batch.enough = valueTape ? tuning.shortestTaped || 1 : layout.ENOUGH_TEXT;
  }

  /**
   * Sifts members of an open container into the batch, and returns how far in the chunk it got. The
   * window must show `input`. `depth` levels are open, so many more `levels` may open, and `room`
   * bytes are within all limits.
   */
  members(
    input: Input,
    node: Node,
    isObject: boolean,
    index: number,
    depth: number,
    levels: number,
    room: number,
  ): number {
    const address = this.#prepare(input, node, room), at = tape.origin + input.at;
    if (address === 0) return input.at;
    tape.calls.members(at, address, Number(isObject), index, limitFor(levels));
    return this.#collect(input, depth);
  }

  /** Like `members`, for documents that follow one another or that have a line each. */
  documents(input: Input, byLine: boolean, levels: number, room: number): number {
    const address = this.#prepare(input, this.#tree.root, room);
    if (address === 0) return input.at;
    tape.calls.documents(tape.origin + input.at, address, Number(byLine), limitFor(levels));
    return this.#collect(input, 0);
  }

  /** Returns the address of `node`, or 0 if the kernel does not have it. */
  #prepare(input: Input, node: Node, room: number): number {
    const { cells, bytes } = tape, { text } = this.#batch;
    // It has given up there once already.
    if (input.base + input.at === this.#tapedTo) return 0;
    if (loadedVersion !== this.#tree.version) this.#addresses = load(this.#tree);
    cells[layout.END_CELL] = tape.end;
    cells[layout.ROOM_CELL] = room;
    cells[layout.WANTS_STEPS_CELL] = this.#trail ? 1 : 0;
    cells[layout.SEPARATOR_CELL] = this.separator;
    const wantsTape = this.#valueTape && input.windowEnd - input.at >= tuning.shortestTaped;
    cells[layout.WANTS_TAPE_CELL] = wantsTape ? 1 : 0;
    if (wantsTape) this.#valueTape!.prepare();
    const base = input.base - tape.origin;
    cells[layout.BASE_LOW_CELL] = base;
    cells[layout.BASE_HIGH_CELL] = Math.floor(base / 2 ** 32);
    // The last byte so far says whether a picked member needs a comma before it.
    if (text.length > 0) bytes[layout.TEXT - 1] = text.bytes[text.length - 1];
    return this.#addresses.get(node) ?? 0;
  }

  #collect(input: Input, depth: number): number {
    const { bytes, cells, origin } = tape, batch = this.#batch;
    const reached = cells[layout.SIFTED_CELL] - origin;
    if (reached === input.at) return reached;
    this.count = cells[layout.SIFTED_COUNT_CELL];
    const textEnd = cells[layout.SIFTED_TEXT_CELL];
    this.copied = textEnd - layout.TEXT + cells[layout.SIFTED_DROPPED_CELL];
    if (textEnd > layout.TEXT && bytes[layout.TEXT] === LINE_FEED) {
      bytes[textEnd] = LINE_FEED;
      batch.lines = bytes.subarray(layout.TEXT + 1, textEnd + 1);
    } else batch.text.append(bytes, layout.TEXT, textEnd);
    if (cells[layout.WANTS_TAPE_CELL] !== 0) {
      this.#valueTape!.load();
      batch.hasTape = this.#valueTape!.hasMore;
      if (reached < input.windowEnd) this.#tapedTo = input.base + reached;
    }
    this.#trail?.copyKernelSteps(depth, input.base - origin);
    return reached;
  }
}

/** The kernel's limit of nesting is 2, doubled for each level that may open: 3 levels give 16. */
function limitFor(levels: number): number {
  return 2 << Math.min(levels, DEEPEST - 1);
}

/** `label` is what the kernel compares: an index, or a key as written. `key` is what it stands for. */
type Branch = [label: number | string, key: number | string];

/** Any key that has no escape is written as `JSON.stringify` writes it. */
function branchesOf({ branches, spellings }: Node): Branch[] {
  const keys = branches?.keys.filter((key) => typeof key === "string" || key <= HIGHEST_INDEX) ??
    [];
  const label = (key: string | number) => typeof key === "string" ? JSON.stringify(key) : key;
  return [...keys.map((key): Branch => [label(key), key]), ...spellings ?? []];
}

/** Writes to the kernel's memory as much of `tree` as fits, nearest the root first. */
function load(tree: Tree): Map<Node, number> {
  const { cells } = tape, addresses = new Map<Node, number>();
  const waiting: [Node, number, Branch[]][] = [];
  // Nodes fill the room from its start, and names from its end.
  let nodesEnd = layout.TREE, namesStart = layout.TREE_END;

  /**
   * 0 leaves the node to the sieve: it does not fit, it has several ranges, or the sieve has yet to
   * note a value there.
   */
  function addressOf(node: Node): number {
    if (addresses.has(node) || node.place?.isSeen === false) return addresses.get(node) ?? 0;
    if (node.branches && node.branches.ranges.length > 1) return 0;
    const branches = branchesOf(node), size = 4 * (layout.NODE + layout.BRANCH * branches.length);
    const namesSize = branches.reduce(
      (sum, [label]) => sum + mostBytes(label),
      mostBytes(node.clue ?? 0),
    );
    const address = nodesEnd + size + namesSize <= namesStart ? nodesEnd : 0;
    addresses.set(node, address);
    if (address === 0) return 0;
    nodesEnd += size;
    waiting.push([node, namesStart -= namesSize, branches]);
    return address;
  }

  // To make a child may fail, which leaves no tree whole.
  loadedVersion = 0;
  addressOf(tree.root);
  for (let [node, name, branches] of waiting) {
    const cell = addresses.get(node)! >> 2;
    let branch = cell + layout.NODE, lengths = 0;
    for (const [label, key] of branches) {
      // A name's length in bytes, or for an index a negative number: 0 is -1, and 1 is -2.
      const length = typeof label === "number" ? -1 - label : write(label, name);
      cells[branch + layout.LABEL_CELL] = length;
      cells[branch + layout.NAME_CELL] = name;
      cells[branch + layout.CHILD_CELL] = node.branches!.isCostly(key)
        ? 0
        : addressOf(tree.below(node, node.branches!.child(key)));
      lengths |= 1 << length;
      name += mostBytes(label);
      branch += layout.BRANCH;
    }
    cells[cell + layout.KIND_CELL] = node.kind;
    cells[cell + layout.ID_CELL] = node.id;
    cells[cell + layout.MATCH_CELL] = node.place?.match ?? NO_MATCH;
    cells[cell + layout.HOLD_CELL] = node.hold;
    cells[cell + layout.PREVIEW_CELL] = node.preview ? addressOf(node.preview) : 0;
    cells[cell + layout.CLUE_CELL] = name;
    cells[cell + layout.CLUE_LENGTH_CELL] = node.clue ? write(node.clue, name) : 0;
    cells[cell + layout.ENTERS_ARRAYS_CELL] = node.isWatched
      ? layout.LEAVES_ARRAYS
      : Number(node.entersArrays);
    const range = node.branches?.ranges[0];
    cells[cell + layout.RANGE_STEP_CELL] = Math.min(range?.step ?? 0, HIGHEST_INDEX);
    if (range) {
      const child = tree.below(node, node.branches!.element(range.start));
      cells[cell + layout.RANGE_START_CELL] = Math.min(range.start, HIGHEST_INDEX);
      cells[cell + layout.RANGE_END_CELL] = Math.min(range.end, HIGHEST_INDEX);
      cells[cell + layout.RANGE_CHILD_CELL] = addressOf(child);
    }
    cells[cell + layout.OTHER_CELL] = node.branches ? addressOf(tree.child(node)) : 0;
    cells[cell + layout.LENGTHS_CELL] = range ? lengths | 1 : lengths;
    cells[cell + layout.BRANCHES_END_CELL] = branch << 2;
  }
  loadedVersion = tree.version;
  return addresses;
}

/** Writes a name or a clue. Returns how many bytes a text takes, or else `BOUNDS`. */
function write(clue: Clue, address: number): number {
  const target = tape.bytes.subarray(address);
  if (typeof clue === "string") {
    return (encoder ??= new TextEncoder()).encodeInto(clue, target).written;
  }
  clue.forEach((bound, at) => viewOf(target).setBigInt64(8 * at, BigInt(bound), true));
  return layout.BOUNDS;
}

/** UTF-8 takes at most three bytes for a code unit, and a bound takes eight. */
function mostBytes(label: number | Clue): number {
  return typeof label === "number" ? 0 : label.length * (typeof label === "string" ? 3 : 8);
}
