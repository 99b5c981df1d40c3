/**
 * `omit: "$.users.password"` drops nothing if `users` is an array, which is seldom what was meant.
 * This is for the command, which warns of it.
 */
import type { PathNode } from "../../core/path.ts";
import type { Thread } from "../../core/path_node.ts";
import { isPlain, segmentOf, type Selector, type Step, WILDCARD } from "../../core/path_syntax.ts";
import type { ArrayWatcher } from "./pruning.ts";

/** Calls `advise` once at most: with the path as it was given, and with `[*]` where it met an array. */
export function watchArrays(advise: (given: string, advised: string) => void): ArrayWatcher {
  const stopped = new WeakMap<PathNode, Thread | undefined>();
  let hasAdvised = false;
  return {
    wants(branch) {
      if (!stopped.has(branch)) stopped.set(branch, stoppedAt(branch));
      return !hasAdvised && stopped.get(branch) !== undefined;
    },
    hear(branch) {
      const { text, steps, at = 0 } = stopped.get(branch)!;
      hasAdvised = true;
      advise(text, `$${spell([...steps.slice(0, at), WILDCARD, ...steps.slice(at)])}`);
    },
  };
}

/** A thread that an array stops, unless the caller has given the same path with `[*]` too. */
function stoppedAt({ threads }: PathNode): Thread | undefined {
  const rests = new Set(threads.map(({ steps, at }) => spell(steps.slice(at))));
  return threads.find(({ steps, at = 0 }) => {
    const step = steps[at], isName = isPlain(step) ? step !== WILDCARD : !step.descends;
    return isName && !rests.has(spell([WILDCARD, ...steps.slice(at)]));
  });
}

function spell(steps: readonly Step[]): string {
  return steps.map((step) => {
    const { descends, selectors } = segmentOf(step);
    const [first] = selectors, dots = descends ? ".." : "";
    const isWord = selectors.length === 1 && typeof first === "string" &&
      /^[a-z_]\w*$/i.test(first);
    return isWord ? (dots || ".") + first : `${dots}[${selectors.map(spellSelector)}]`;
  }).join("");
}

function spellSelector(selector: Selector): string {
  return selector === WILDCARD ? "*" : JSON.stringify(selector);
}
