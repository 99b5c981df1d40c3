/** Forwarded (RFC 7239). */
import * as grammar from "../../gen/header_values.ts";
import {
  addOnce,
  ANY_TOLD,
  type Builder,
  HEAD_TOLD,
  MEMBER_TOLD,
  PAIR_TOLD,
  readMembers,
} from "./members.ts";
import type { FieldValue, HeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";
import { walkAll, type Walker } from "./walker.ts";

interface Hop {
  readonly parameters: Map<string, string>;
}

const BUILDER: Builder<Hop> = {
  begin: () => ({ parameters: new Map() }),
  addPair: addOnce,
};

const SYNTAX: Syntax<Map<string, string>[]> = {
  noun: "Forwarded",
  strict: grammar.forwarded,
  loose: grammar.looseForwarded,
  build(walker) {
    const isStrict = walker.machine === grammar.forwarded;
    return (isStrict ? readMembers(walker, BUILDER) : everyHop(walker)).map((hop) =>
      hop.parameters
    );
  },
};

/**
 * Hops are trusted by their place from the end, so one that cannot be read still takes its place.
 * Going back stays linear: a bad quoted string ends where the next one opens, at the latest.
 */
function everyHop(walker: Walker): Hop[] {
  const hops: Hop[] = [];
  let hop: Hop | undefined;
  for (;;) {
    for (let told; (told = walker.next(ANY_TOLD)) !== 0;) {
      if (told & HEAD_TOLD && hop === undefined) hops.push(hop = BUILDER.begin(walker));
      if (told & PAIR_TOLD) addOnce(hop!, walker);
      if (told & MEMBER_TOLD) hop = undefined;
    }
    if (walker.isMatch) return hops;
    walker.restart(walkAll(grammar.misquotedPair, walker.text, walker.marks[grammar.HEAD]).at);
  }
}

/**
 * Reads a Forwarded field: for each hop, from the client on, its parameters by lower-case name. A
 * lenient reading drops bad parameters, but never a hop.
 */
export function parseForwarded(value: FieldValue, options?: HeaderOptions): Map<string, string>[] {
  return parse(SYNTAX, value, options) ?? [];
}
