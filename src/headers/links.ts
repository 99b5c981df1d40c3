/** Link (RFC 8288). */
import * as grammar from "../../gen/header_values.ts";
import { asciiLowerCase } from "../core/text_builder.ts";
import { addDecoded } from "./extended.ts";
import { type Builder, nameOf, readMembers, valueOf } from "./members.ts";
import type { FieldValue, HeaderOptions } from "./options.ts";
import { parse, type Syntax } from "./syntax.ts";

/** One link, such as `</page/2>; rel="next"`. */
export interface Link {
  /** The URI reference as it was sent. Resolve it against the URL of the response. */
  target: string;
  /** The relation types, in lower case. */
  rel: string[];
  /**
   * All parameters by their names in lower case. One without a value has `""`, and those whose
   * names end in `*` are decoded.
   */
  parameters: Map<string, string>;
}

const BUILDER: Builder<Link> = {
  begin: (walker) => ({
    target: walker.between(grammar.HEAD_START, grammar.HEAD_END),
    rel: [],
    parameters: new Map(),
  }),
  addPair(link, walker) {
    // RFC 8288 §3.3, §3.4.1: a parser ignores all but the first.
    const name = nameOf(walker);
    if (link.parameters.has(name)) return;
    addDecoded(link.parameters, name, walker);
    if (name === "rel") link.rel = asciiLowerCase(valueOf(walker)).match(/[^ \t]+/g) ?? [];
  },
};

const SYNTAX: Syntax<Link[]> = {
  noun: "link",
  strict: grammar.links,
  loose: grammar.looseLinks,
  build: (walker) => readMembers(walker, BUILDER),
};

/** Reads a Link field. */
export function parseLinks(value: FieldValue, options?: HeaderOptions): Link[] {
  return parse(SYNTAX, value, options) ?? [];
}
