/**
 * Matches I-Regexp (RFC 9485). An engine's `RegExp` backtracks, so that `(a*)*b` takes exponential
 * time. This follows all ways through the pattern at once (Thompson, 1968), and asks the engine only
 * whether one character is in a class.
 */
import { QueryLimit } from "../../core/path_node.ts";

/** Whether all of `subject` matches, or else some part of it. */
export type Pattern = (subject: string, isWhole: boolean) => boolean;

interface Budget {
  spend(work: number): void;
}

/** Takes one character if it `accepts` that. Without `accepts`, it leads on at once. */
interface State {
  readonly accepts?: (character: number) => boolean;
  /** The RFC's mapping to other dialects leaves `^` and `$` as anchors, and its test suite follows. */
  readonly anchor?: string;
  readonly next: State[];
  /** The latest round in which it was reached. */
  round: number;
}

/** Makes the states of a part of the pattern, given what follows it. A repeated part has several. */
type Part = (next: State) => State;

const ESCAPE = String.raw`\\[-(-+.?[-^nrt{-}]`;
const CATEGORY = String
  .raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const LISTED = String.raw`(?:[^-[-\]\p{Cs}]|${ESCAPE})`;
const CLASS = String.raw`\[(?!\^?\])\^?-?(?:${LISTED}(?:-${LISTED})?|${CATEGORY})*-?\]`;
const ATOM = `[^(-+?[-\\]{-}\\p{Cs}]|${ESCAPE}|${CATEGORY}|${CLASS}`;
const QUANTIFIER = /[*+?]|\{(\d+)(?:(,)(\d*))?\}/y;

const LONGEST_PATTERN = 10_000, MOST_STATES = 10_000, DEEPEST_GROUP = 64;

/** The engine takes as long to compile a class as this takes for so many steps. */
export const CLASS_COST = 100;

let atoms: RegExp | undefined;

/** `null` if `source` is not I-Regexp. */
export function compilePattern(source: string, budget: Budget): Pattern | null {
  let at = 0, size = 0;
  if (source.length > LONGEST_PATTERN) throw tooLarge();

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    at += found?.[0].length ?? 0;
    return found;
  }

  function state(next: State[], accepts?: State["accepts"], anchor?: string): State {
    if (++size > MOST_STATES) throw tooLarge();
    budget.spend(1);
    return { accepts, anchor, next, round: 0 };
  }

  function alternatives(depth: number): Part {
    if (depth > DEEPEST_GROUP) throw tooLarge();
    const branches: Part[][] = [[]];
    while (at < source.length && source[at] !== ")") {
      if (take(/\|/y)) branches.push([]);
      else branches.at(-1)!.push(repeated(take(/\(/y) ? group(depth) : atom()));
    }
    const sequence = (parts: Part[], next: State) =>
      parts.reduceRight((to, part) => part(to), next);
    return (next) => state(branches.map((parts) => sequence(parts, next)));
  }

  function group(depth: number): Part {
    const part = alternatives(depth + 1);
    if (!take(/\)/y)) throw new SyntaxError();
    return part;
  }

  function atom(): Part {
    const text = take(atoms ??= new RegExp(ATOM, "uy"))?.[0];
    if (text === undefined) throw new SyntaxError();
    if (text === "^" || text === "$") return (next) => state([next], undefined, text);
    const accepts = testFor(text, budget);
    return (next) => state([next], accepts);
  }

  function repeated(part: Part): Part {
    const [sign, from, comma, to] = take(QUANTIFIER) ?? [];
    if (sign === undefined) return part;
    const least = Number(from ?? sign === "+");
    const most = sign === "?" ? 1 : to ? Number(to) : from && !comma ? least : Infinity;
    if (most < least) throw new SyntaxError();
    return (next) => {
      let first = next;
      if (most === Infinity) (first = state([next])).next.push(part(first));
      else for (let count = least; count < most; count++) first = state([part(first), next]);
      for (let count = 0; count < least; count++) first = part(first);
      return first;
    };
  }

  try {
    const part = alternatives(0), last = state([]);
    return at === source.length ? matcher(part(last), last, budget) : null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function testFor(atom: string, budget: Budget): (character: number) => boolean {
  if (!/^[.[\\]/.test(atom) || atom === "\\-") {
    const only = atom === "\\-" ? atom.codePointAt(1) : atom.codePointAt(0);
    return (character) => character === only;
  }
  budget.spend(CLASS_COST * atom.length);
  const native = new RegExp(atom === "." ? "[^\n\r]" : atom, "u"), known: boolean[] = [];
  const test = (character: number) => native.test(String.fromCodePoint(character));
  return (character) => character < 0x80 ? known[character] ??= test(character) : test(character);
}

function matcher(first: State, last: State, budget: Budget): Pattern {
  let round = 0;
  return (subject, isWhole) => {
    let waiting = [first], reached: State[] = [];
    for (let at = 0;;) {
      const character = subject.codePointAt(at), isAtEnd = character === undefined;
      let work = 0;
      round++;
      for (let state; (state = waiting.pop()); work++) {
        if (state.round === round) continue;
        state.round = round;
        const { accepts, anchor, next } = state;
        if (accepts) {
          if (!isAtEnd && accepts(character)) reached.push(next[0]);
        } else if (!anchor || (anchor === "^" ? at === 0 : isAtEnd)) {
          for (const target of next) waiting.push(target);
        }
      }
      budget.spend(work);
      if (last.round === round && (isAtEnd || !isWhole)) return true;
      if (!isWhole) reached.push(first);
      if (isAtEnd || reached.length === 0) return false;
      [waiting, reached] = [reached, waiting];
      at += character > 0xffff ? 2 : 1;
    }
  };
}

function tooLarge(): QueryLimit {
  return new QueryLimit("a pattern of match() or search() is too large");
}
