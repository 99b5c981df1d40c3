/** Reads and checks the caller's paths. path_node.ts follows them. */
import { quote } from "./error.ts";
import { addTo, type Graph, type Path, PathNode } from "./path_node.ts";
import {
  isPlain,
  type PathSyntax,
  readPlainPath,
  stemLength,
  type Step,
  WILDCARD,
} from "./path_syntax.ts";

export { NO_MATCH, PathNode } from "./path_node.ts";

/**
 * The nodes may hold so many threads, at some 150 bytes each, and a few more for each step. Where
 * there are cycles they may hold fewer, since a short path and the input can then make any number.
 */
const MOST_THREADS = 2 ** 22, MOST_WITH_CYCLES = 2 ** 18, THREADS_PER_STEP = 32;

/** The paths of one reading, and which of the required ones it has yet to see. */
export class PathSet {
  readonly root: PathNode;
  /** Whether the paths have only names, indexes and wildcards. */
  readonly arePlain: boolean;
  readonly areRequired: boolean;
  /** By its index, each required path that is missing, and how many of its steps must be seen. */
  readonly #awaited = new Map<number, { readonly text: string; readonly stem: number }>();
  /** The nodes that have been seen since `confirmSeen()`, if any path is required. */
  readonly #seen: PathNode[] = [];

  /** `path` is the caller's option. Throws a `TypeError` if it is bad. */
  constructor(syntax: PathSyntax, path: unknown = "$", required: boolean = false) {
    const paths = readPaths("path", path, syntax), plain = paths.filter(hasPlainSteps);
    if (paths.length === 0) throw new TypeError("path must not be an empty list");
    if (plain.length > 1) checkApart(plain);
    this.arePlain = plain.length === paths.length;
    this.areRequired = required;
    this.root = rootOf(paths, { seen: required ? this.#seen : undefined });
    for (const { text, steps, index } of required ? paths : []) {
      this.#awaited.set(index, { text, stem: stemLength(steps) });
    }
  }

  /** The detail for a `missing-path` error, if a required path has not been seen. */
  get missing(): string | undefined {
    if (this.#awaited.size === 0) return undefined;
    const found = new Set(this.#seen.flatMap((node) => this.#foundAt(node)));
    for (const [index, { text }] of this.#awaited) {
      if (!found.has(index)) return `the input has nothing at ${quote(text)}`;
    }
    return undefined;
  }

  /** Makes what has been seen so far count for good. */
  confirmSeen(): void {
    while (this.#seen.length > 0) this.confirm(this.#seen.pop()!);
  }

  /** Says that good input has a value at `node`. */
  confirm(node: PathNode): void {
    if (this.#awaited.size === 0) return;
    for (const index of this.#foundAt(node)) this.#awaited.delete(index);
  }

  /** Forgets what bad input has shown since `confirmSeen()`. Returns whether there was any. */
  forgetSeen(): boolean {
    const seen = this.#seen.splice(0).filter((node) => this.#foundAt(node).length > 0);
    for (const node of seen) node.isSeen = false;
    return seen.length > 0;
  }

  #foundAt({ threads }: PathNode): number[] {
    return threads.flatMap(({ index, at = 0 }) =>
      this.#awaited.get(index)?.stem === at ? index : []
    );
  }
}

/** Paths of names, indexes and wildcards, for a format that has no syntax of its own. */
export class Paths extends PathSet {
  constructor(path?: unknown, required?: boolean) {
    super(readPlainPath, path, required);
  }
}

/** Reads the caller's `option`: one path, or a list of them. */
export function readPaths(option: string, given: unknown, syntax: PathSyntax): Path[] {
  return Array.from(Array.isArray(given) ? given : [given], (text, index) => {
    if (typeof text !== "string") {
      throw new TypeError(`${option} must be a string, or a list of strings`);
    }
    if (text[0] !== "$") throw new TypeError(`${option} must begin with "$", as in $.items[*]`);
    return { steps: syntax(text, option), text, index };
  });
}

/** The node for a whole document. */
export function rootOf(paths: readonly Path[], rules: Graph): PathNode {
  const { namesMembers, throughArrays, seen } = rules;
  const known = throughArrays || !paths.every(hasPlainSteps) ? new Map() : undefined;
  let room = known ? MOST_WITH_CYCLES : MOST_THREADS;
  for (const { steps } of paths) {
    for (const step of steps) {
      room += THREADS_PER_STEP * (isPlain(step) ? 1 : step.selectors.length);
    }
  }
  return new PathNode(paths, { namesMembers, throughArrays, seen, known, room });
}

function hasPlainSteps({ steps }: Path): boolean {
  return steps.every(isPlain);
}

/**
 * A value inside another would have to be held twice, and one value has only one `match`. To try
 * every pair would take too long, so this splits the paths by their next step, and goes on with each
 * two groups that have not yet parted.
 */
function checkApart(paths: readonly Path[]): void {
  const waiting: [readonly Path[], readonly Path[], number][] = [[paths, paths, 0]];
  while (waiting.length > 0) {
    const [these, those, depth] = waiting.pop()!;
    if (those.length === 0 || these.every((path) => those.every((other) => other === path))) {
      continue;
    }
    for (const [ending, rivals] of [[these, those], [those, these]]) {
      const path = ending.find(({ steps }) => steps.length === depth);
      const rival = path && rivals.find((other) => other !== path);
      if (rival) throw overlap(path, rival);
    }
    const groups = byStep(those, depth), wildcards = groups.get(WILDCARD) ?? [], named: Path[] = [];
    for (const [step, group] of byStep(these, depth)) {
      waiting.push([group, step === WILDCARD ? those : groups.get(step) ?? [], depth + 1]);
      if (step !== WILDCARD) group.forEach((path) => named.push(path));
    }
    waiting.push([named, wildcards, depth + 1]);
  }
}

function byStep(paths: readonly Path[], depth: number): Map<Step, Path[]> {
  const groups = new Map<Step, Path[]>();
  for (const path of paths) addTo(groups, path.steps[depth], path);
  return groups;
}

function overlap(...paths: Path[]): TypeError {
  const [first, second] = paths.sort((a, b) => a.index - b.index).map(({ text }) => quote(text));
  return new TypeError(
    `path ${first} overlaps ${second}: they could select the same value, or one value inside another`,
  );
}
