/** Reads structured fields (RFC 9651 §4.2). */
import * as grammar from "../../../gen/header_structured.ts";
import type { Machine } from "../../../gen/runtime.ts";
import { encodeLatin1 } from "../../core/latin1.ts";
import { replaceEach } from "../../core/text_builder.ts";
import type { FieldValue, HeaderOptions, StrictHeaderOptions } from "../options.ts";
import { asUtf8, unescapeBytes } from "../percent.ts";
import { parse, type Syntax } from "../syntax.ts";
import type { Walker } from "../walker.ts";
import type {
  BareItem,
  InnerList,
  StructuredItem,
  StructuredKinds,
  StructuredMember,
} from "./values.ts";

const INTEGER = 1 << grammar.INTEGER, DECIMAL = 1 << grammar.DECIMAL, DATE = 1 << grammar.DATE;
const STRING = 1 << grammar.STRING, TOKEN = 1 << grammar.TOKEN, BYTES = 1 << grammar.BYTES;
const BOOLEAN = 1 << grammar.BOOLEAN, IMPLIED_TRUE = 1 << grammar.IMPLIED_TRUE;
const DISPLAY_STRING = 1 << grammar.DISPLAY_STRING, PARAMETER = 1 << grammar.PARAMETER;
const LIST_OPEN = 1 << grammar.LIST_OPEN, LIST_CLOSE = 1 << grammar.LIST_CLOSE;

const ANY_ITEM = INTEGER | DECIMAL | DATE | STRING | TOKEN | BYTES | BOOLEAN | IMPLIED_TRUE |
  DISPLAY_STRING;

/** A field that fails is ignored as a whole (§4.2), so there is no lenient grammar. */
function syntaxOf<Result>(machine: Machine, build: (walker: Walker) => Result): Syntax<Result> {
  return {
    noun: "structured field",
    strict: machine,
    loose: machine,
    build(walker) {
      const result = build(walker);
      return walker.fault ? undefined : result;
    },
  };
}

const SYNTAXES: { [Kind in keyof StructuredKinds]: Syntax<StructuredKinds[Kind]> } = {
  item: /* @__PURE__ */ syntaxOf(
    grammar.structuredItem,
    (walker) => readList(walker)[0] as StructuredItem,
  ),
  list: /* @__PURE__ */ syntaxOf(grammar.structuredList, readList),
  dictionary: /* @__PURE__ */ syntaxOf(grammar.structuredDictionary, readDictionary),
};

/** Reads a structured field of the `kind` that its definition names. Throws if it is not valid. */
export function parseStructured<Kind extends keyof StructuredKinds>(
  value: string,
  kind: Kind,
  options?: StrictHeaderOptions,
): StructuredKinds[Kind];
/** Gives `undefined` if the field is missing, or if it is read leniently and is not valid. */
export function parseStructured<Kind extends keyof StructuredKinds>(
  value: FieldValue,
  kind: Kind,
  options?: HeaderOptions,
): StructuredKinds[Kind] | undefined;
export function parseStructured<Kind extends keyof StructuredKinds>(
  value: FieldValue,
  kind: Kind,
  options?: HeaderOptions,
): StructuredKinds[Kind] | undefined {
  if (kind !== "item" && kind !== "list" && kind !== "dictionary") {
    throw new TypeError('kind must be "item", "list" or "dictionary"');
  }
  return parse(SYNTAXES[kind], value, options);
}

function readList(walker: Walker): StructuredMember[] {
  const list: StructuredMember[] = [];
  readMembers(walker, (member) => list.push(member));
  return list;
}

function readDictionary(walker: Walker): Map<string, StructuredMember> {
  const dictionary = new Map<string, StructuredMember>();
  readMembers(walker, (member) => dictionary.set(keyOf(walker), member));
  return dictionary;
}

/** Hands over each member as it begins. Its parameters and inner items are added afterwards. */
function readMembers(walker: Walker, add: (member: StructuredMember) => void): void {
  let open: InnerList | undefined, latest: StructuredMember | undefined;
  for (let told; (told = walker.next(ANY_ITEM | PARAMETER | LIST_OPEN | LIST_CLOSE)) !== 0;) {
    if (told === LIST_OPEN) {
      add(open = { type: "inner-list", value: [], parameters: new Map() });
    } else if (told === LIST_CLOSE) {
      latest = open, open = undefined;
    } else if (told & PARAMETER) {
      latest!.parameters.set(keyOf(walker), bareItemOf(walker, told & ANY_ITEM));
    } else {
      const { type, value } = bareItemOf(walker, told);
      latest = { type, value, parameters: new Map() } as StructuredItem;
      if (open) open.value.push(latest);
      else add(latest);
    }
  }
}

function keyOf(walker: Walker): string {
  return walker.between(grammar.KEY_START, grammar.KEY_END);
}

function bareItemOf(walker: Walker, told: number): BareItem {
  // The action that names the type has marked the end.
  const { text } = walker,
    start = walker.marks[grammar.BARE_START],
    end = walker.marks[31 - Math.clz32(told)];
  switch (told) {
    case TOKEN:
      return { type: "token", value: text.slice(start, end) };
    case STRING:
      return { type: "string", value: stringOf(walker, start + 1, end - 1) };
    case INTEGER:
      return { type: "integer", value: numberOf(text.slice(start, end)) };
    case DECIMAL:
      return { type: "decimal", value: numberOf(text.slice(start, end)) };
    case DATE:
      return { type: "date", value: numberOf(text.slice(start + 1, end)) };
    case BYTES:
      return { type: "bytes", value: encodeLatin1(atob(text.slice(start + 1, end - 1))) };
    case DISPLAY_STRING: {
      const value = asUtf8(unescapeBytes(text.slice(start + 2, end - 1)));
      if (value === undefined) walker.refuse(start, "the display string is not UTF-8");
      return { type: "display-string", value: value ?? "" };
    }
    default:
      return { type: "boolean", value: told === IMPLIED_TRUE || text[start + 1] === "1" };
  }
}

function stringOf(walker: Walker, start: number, end: number): string {
  const text = walker.text.slice(start, end);
  const isEscaped = walker.firedSince(grammar.ESCAPE, start);
  return isEscaped ? replaceEach(text, /\\./g, (pair) => pair[1]) : text;
}

/** "-0" is zero. */
function numberOf(digits: string): number {
  return Number(digits) || 0;
}
