/** The parts of a filter (RFC 9535 §2.3.5 and §2.4), as functions of the text of a value. */
import {
  covers,
  isPlain,
  type Range,
  segmentOf,
  type Selector,
  stemLength,
  type Step,
  type Test,
  WILDCARD,
} from "../../core/path_syntax.ts";
import * as Byte from "../tokens/bytes.ts";
import type { Clue } from "./clue.ts";
import { Container, type Operand, operandAt } from "./compare.ts";
import { compilePattern, type Pattern } from "./pattern.ts";
import type { TextIndex } from "./text_index.ts";

/** `node` is the value that `@` stands for. */
type Expression<Result> = (text: TextIndex, node: number) => Result;

export interface Logical extends Expression<boolean> {
  /** It lies at one of the filter's stems. */
  readonly clue?: Clue;
}

/** The names and indexes with which a query begins. */
export type Stem = readonly (string | number)[];

export interface Filter extends Test {
  readonly passes: Logical;
  /** It looks at nothing but the values at these places. */
  readonly stems: readonly Stem[];
  /** How many characters it is written in. */
  readonly length: number;
}

export function filtersIn(step: Step): Filter[] {
  if (isPlain(step)) return [];
  return step.selectors.filter((selector) => !isPlain(selector) && "id" in selector) as Filter[];
}

/** A literal, a query or a call, in each of the RFC's types that it may be used as. */
export interface Term {
  readonly value?: Expression<Operand>;
  readonly test?: Logical;
  readonly literal?: Operand;
  readonly nodes?: Expression<number[]>;
}

/** Also adds the query's stem to `stems`. */
export function queryOf(steps: readonly Step[], stems: Stem[]): Term {
  const length = stemLength(steps);
  const stem = steps.slice(0, length) as Stem, rest = steps.slice(length);
  stems.push(stem);
  const find: Expression<number | undefined> = (text, node) => {
    let found: number | undefined = node;
    for (let at = 0; at < stem.length && found !== undefined; at++) {
      found = text.child(found, stem[at]);
    }
    return found;
  };
  const nodes: Expression<number[]> = (text, node) => {
    const found = find(text, node);
    return found === undefined ? [] : rest.reduce((all, step) => follow(text, all, step), [found]);
  };
  if (rest.length > 0) return { nodes, test: (text, node) => nodes(text, node).length > 0 };
  return {
    nodes,
    test: (text, node) => find(text, node) !== undefined,
    value: (text, node) => operandAt(text, find(text, node)),
  };
}

/** In no set order, which no filter can tell. It uses up `nodes`. */
function follow(text: TextIndex, nodes: number[], step: Step): number[] {
  const { descends, selectors } = segmentOf(step);
  const found: number[] = [];
  for (let node; (node = nodes.pop()) !== undefined;) {
    for (const selector of selectors) text.gather(found, select(text, node, selector));
    if (descends) text.gather(nodes, text.children(node));
  }
  return found;
}

function select(text: TextIndex, node: number, selector: Selector): number[] {
  if (selector === WILDCARD) return text.children(node);
  if (isPlain(selector)) {
    const child = text.child(node, selector);
    return child === undefined ? [] : [child];
  }
  const children = text.children(node);
  if (!("step" in selector)) return children.filter((at) => (selector as Filter).passes(text, at));
  if (text.kind(node) !== Byte.BEGIN_ARRAY) return [];
  const sign = Math.sign(selector.step), range = forwards(selector, children.length);
  return children.filter((_, index) => covers(range, sign * index));
}

/** §2.3.4.2.2. If the slice goes backwards, the range is that of the negated indexes. */
function forwards({ start, end, step }: Range, length: number): Range {
  const first = start < 0 ? start + length : start, last = end < 0 ? end + length : end;
  if (step > 0) return { start: Math.max(first, 0), end: last, step };
  return { start: -Math.min(first, length - 1), end: -last, step: -step };
}

/** Each gives `undefined` for an argument of the wrong type. */
export const FUNCTIONS: ReadonlyMap<string, (...terms: Term[]) => Term | undefined> = new Map([
  ["length", ({ value }) => value && { value: (text, node) => lengthOf(value(text, node), text) }],
  ["count", ({ nodes }) => nodes && { value: (text, node) => nodes(text, node).length }],
  ["value", ({ nodes }) => nodes && { value: (text, node) => onlyOf(nodes(text, node), text) }],
  ["match", matching(true)],
  ["search", matching(false)],
] as [string, (...terms: Term[]) => Term | undefined][]);

function lengthOf(operand: Operand, text: TextIndex): Operand {
  if (operand instanceof Container) return text.size(operand.node);
  if (typeof operand !== "string") return undefined;
  let length = 0;
  for (const _ of operand) length++;
  return length;
}

function onlyOf(nodes: readonly number[], text: TextIndex): Operand {
  return nodes.length === 1 ? operandAt(text, nodes[0]) : undefined;
}

function matching(isWhole: boolean) {
  return ({ value: subjectAt }: Term, { value: sourceAt }: Term): Term | undefined => {
    // The input may give the pattern, but it is nearly always the same one.
    let latest: string | undefined, pattern: Pattern | null = null;
    return subjectAt && sourceAt && {
      test(text, node) {
        const subject = subjectAt(text, node), source = sourceAt(text, node);
        if (typeof subject !== "string" || typeof source !== "string") return false;
        if (source !== latest) pattern = compilePattern(source, text);
        latest = source;
        return pattern !== null && pattern(subject, isWhole);
      },
    };
  };
}
