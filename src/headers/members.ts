/** The general drivers for grammar/header_values.rl, whose values are made of heads and pairs. */
import * as grammar from "../../gen/header_values.ts";
import { quote } from "../core/error.ts";
import { replaceEach } from "../core/text_builder.ts";
import type { Walker } from "./walker.ts";

export const HEAD_TOLD = 1 << grammar.HEAD;
export const PAIR_TOLD = 1 << grammar.PAIR;
export const LONE_VALUE_TOLD = 1 << grammar.LONE_VALUE;
export const MEMBER_TOLD = 1 << grammar.MEMBER;
export const ANY_TOLD = HEAD_TOLD | PAIR_TOLD | LONE_VALUE_TOLD | MEMBER_TOLD;

/** How one kind of member is built. */
export interface Builder<Member> {
  /** Makes a member from its head. */
  begin(walker: Walker): Member;
  addPair(member: Member, walker: Walker): void;
  addLoneValue?(member: Member, walker: Walker): void;
}

/** Builds each member of a list. One that a lenient machine passes over is begun but not kept. */
export function readMembers<Member>(
  walker: Walker,
  builder: Builder<Member>,
): Member[] {
  const members: Member[] = [];
  let member: Member | undefined;
  for (let told; (told = walker.next(ANY_TOLD)) !== 0;) {
    if (told & HEAD_TOLD) member = builder.begin(walker);
    if (member === undefined) continue;
    if (told & PAIR_TOLD) builder.addPair(member, walker);
    if (told & LONE_VALUE_TOLD) builder.addLoneValue!(member, walker);
    if (told & MEMBER_TOLD) members.push(member);
  }
  return members;
}

/** Builds something from each pair of a value that has no heads. */
export function readPairs<Pair>(walker: Walker, build: (walker: Walker) => Pair): Pair[] {
  const pairs: Pair[] = [];
  while (walker.next(PAIR_TOLD) !== 0) pairs.push(build(walker));
  return pairs;
}

/** The text between two marks, in lower case. */
export function caseless(walker: Walker, start: number, end: number): string {
  const text = walker.text.slice(start, end);
  return walker.firedSince(grammar.CAPITAL, start) ? text.toLowerCase() : text;
}

export function headOf(walker: Walker): string {
  return caseless(walker, walker.marks[grammar.HEAD_START], walker.marks[grammar.HEAD_END]);
}

export function nameOf(walker: Walker): string {
  return caseless(walker, walker.marks[grammar.NAME_START], walker.marks[grammar.NAME_END]);
}

export function hasValue(walker: Walker): boolean {
  return walker.firedSince(grammar.VALUE_END, walker.marks[grammar.NAME_START]);
}

/** The latest value as it was written, less its quotes. */
export function rawValueOf(walker: Walker): string {
  return walker.between(grammar.VALUE_START, grammar.VALUE_END);
}

/** The value of the latest pair with its escapes undone, or `""` if it has none. */
export function valueOf(walker: Walker): string {
  if (!hasValue(walker)) return "";
  const text = rawValueOf(walker);
  const isEscaped = walker.firedSince(grammar.BACKSLASH, walker.marks[grammar.VALUE_START]);
  return isEscaped ? replaceEach(text, /\\./gs, (pair) => pair[1]) : text;
}

/** Adds the latest pair. Readers disagree on which of two to believe, so a repeat is a fault. */
export function addOnce({ parameters }: { parameters: Map<string, string> }, walker: Walker): void {
  const name = nameOf(walker);
  if (parameters.has(name)) refuseRepeat(name, walker);
  else parameters.set(name, valueOf(walker));
}

export function refuseRepeat(name: string, walker: Walker): void {
  walker.refuse(walker.marks[grammar.NAME_START], `the parameter ${quote(name)} comes twice`);
}
