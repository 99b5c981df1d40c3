/** The options `pick` and `omit`, which say what to keep of each value. */
import { quote } from "../../core/error.ts";
import { readFlag } from "../../core/options.ts";
import { type PathNode, readPaths, rootOf } from "../../core/path.ts";
import type { Path } from "../../core/path_node.ts";
import { isPlain, type Step, WILDCARD } from "../../core/path_syntax.ts";
import type { ParseJsonOptions } from "../options.ts";
import type { Stem } from "./filter.ts";
import { readQuery } from "./syntax.ts";

/** Hears of arrays that a name of `pick` or `omit` meets, and so is not applied to. */
export interface ArrayWatcher {
  /** Whether it would hear of an array at `branch`. */
  wants(branch: PathNode): boolean;
  hear(branch: PathNode): void;
}

export interface Pruning {
  readonly paths: readonly Path[];
  readonly root: PathNode;
  readonly omits: boolean;
  readonly throughArrays: boolean;
  readonly watcher?: ArrayWatcher;
}

/** A preview keeps all elements up to the one that a filter names, unless they are more than this. */
const MOST_ELEMENTS = 64;

/** `null` if all of each value is kept. It is not among the settings, as tokens need no paths. */
export function readPruning(options: ParseJsonOptions, watcher?: ArrayWatcher): Pruning | null {
  const { pick, omit } = options, throughArrays = readFlag("throughArrays", options.throughArrays);
  if (pick === undefined && omit === undefined) return null;
  if (pick !== undefined && omit !== undefined) {
    throw new TypeError("Set either pick or omit, not both");
  }
  const omits = pick === undefined, option = omits ? "omit" : "pick";
  const paths = readPaths(option, omits ? omit : pick, readQuery);
  for (const { text, steps } of paths) {
    const excess = steps.map((step) => excessOf(step, omits)).find(Boolean);
    if (excess) {
      throw new TypeError(`${option} takes names and wildcards, but ${quote(text)} has ${excess}`);
    }
    if (omits && steps.length === 0) throw new TypeError('omit takes members, and "$" names none');
  }
  return pruningOf(paths, omits, throughArrays, throughArrays ? undefined : watcher);
}

/** To keep only some elements would change the indexes of the rest. */
function excessOf(step: Step, omits: boolean): string | undefined {
  if (isPlain(step)) return typeof step === "number" ? "an index" : undefined;
  if (step.descends && !omits) return '"..", which only omit takes';
  const isMember = step.selectors.every((key) => key === WILDCARD || typeof key === "string");
  return isMember ? undefined : "an index, a slice or a filter";
}

/** Like `pruning`, but keeps all that lies at `stems` too. */
export function widen(pruning: Pruning, stems: readonly Stem[]): Pruning | null {
  const { paths, omits, throughArrays } = pruning;
  const names = stems.map((stem) => until(stem, (key) => typeof key === "number"));
  const touches = (steps: readonly Step[], stem: Stem) =>
    stem.every((name, at) => typeof steps[at] !== "string" || steps[at] === name) ||
    steps.some((step) => !isPlain(step));
  const kept = omits
    ? paths.filter(({ steps }) => !names.some((stem) => touches(steps, stem)))
    : [...paths.map(({ steps }) => steps), ...names].map(pathOf);
  return pruningOf(kept, omits, throughArrays);
}

/** Keeps what lies at `stems`, with the indexes that it had. */
export function previewOf(stems: readonly Stem[]): Pruning {
  const kept = stems.flatMap((whole) => {
    const stem = until(whole, (key) => typeof key === "number" && (key < 0 || key > MOST_ELEMENTS));
    const earlier = stem.flatMap((key, at) =>
      Array.from({ length: typeof key === "number" ? key : 0 }, (_, n) => [...stem.slice(0, at), n])
    );
    return [stem, ...earlier];
  });
  return pruningOf(kept.map(pathOf), false, false)!;
}

function until(stem: Stem, isEnd: (key: string | number) => boolean): Stem {
  const end = stem.findIndex(isEnd);
  return end < 0 ? stem : stem.slice(0, end);
}

function pathOf(steps: readonly Step[], index: number): Path {
  return { text: "", steps, index };
}

function pruningOf(
  paths: readonly Path[],
  omits: boolean,
  throughArrays: boolean,
  watcher?: ArrayWatcher,
): Pruning | null {
  if (omits && paths.length === 0) return null;
  const root = rootOf(paths, { namesMembers: true, throughArrays });
  return { paths, root, omits, throughArrays, watcher };
}
