/** ETag, If-Match and If-None-Match (RFC 9110 §8.8.3, §13.1). */
import * as grammar from "../../gen/header_values.ts";
import { rawValueOf, readPairs } from "./members.ts";
import type { FieldValue, HeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";

/** An entity tag, such as `W/"v1"`. */
export interface EntityTag {
  /** What lies between the quotes. */
  tag: string;
  /** Whether it has the prefix `W/`. */
  weak: boolean;
}

const SYNTAX: Syntax<EntityTag[] | "*"> = {
  noun: "entity tag",
  strict: grammar.entityTags,
  loose: grammar.looseEntityTags,
  build(walker) {
    const tags = readPairs(walker, () => ({
      tag: rawValueOf(walker),
      weak: walker.firedSince(grammar.WEAK, walker.marks[grammar.NAME_START]),
    }));
    return walker.firedSince(grammar.LONE_VALUE, 0) ? "*" : tags;
  },
};

/** Reads an ETag, If-Match or If-None-Match. `"*"` stands for any tag. */
export function parseEntityTags(value: FieldValue, options?: HeaderOptions): EntityTag[] | "*" {
  return parse(SYNTAX, value, options) ?? [];
}
