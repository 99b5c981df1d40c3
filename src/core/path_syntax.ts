/** The part of JSONPath (RFC 9535) that can be followed in one pass: names, indexes, wildcards. */
import { quote } from "./error.ts";

export const WILDCARD = null;

/** A member's name, an element's index, or every member or element. */
export type Step = string | number | typeof WILDCARD;

// A name after a dot may also hold `-`, `$` and `@`, which the RFC wants in brackets.
const DOTTED = /\.(?:\*|(?<name>[\w\-$@\u0080-\uffff]+))/;
const BRACKETED =
  /\[ *(?:\*|(?<index>0|[1-9]\d*)|(?<quoted>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')) *\]/;
const STEP = new RegExp(`${DOTTED.source}|${BRACKETED.source}`, "y");

/** Errors begin with the name of the `option` that gave the path. */
export function readPath(path: unknown, option: string = "path"): Step[] {
  if (typeof path !== "string") {
    throw new TypeError(`${option} must be a string, or a list of strings`);
  }
  if (!path.startsWith("$")) throw new TypeError(`${option} must begin with "$", as in $.items[*]`);
  const steps: Step[] = [];
  for (let at = 1; at < path.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const groups = STEP.exec(path)?.groups;
    if (!groups) throw unsupported(option, path.slice(at));
    const { name, index, quoted } = groups;
    steps.push(name ?? (quoted ? unquote(quoted, option) : index ? Number(index) : WILDCARD));
  }
  return steps;
}

/** The escapes are JSON's, except that single quotes swap roles with double ones. */
function unquote(quoted: string, option: string): string {
  const respelt = quoted.slice(1, -1)
    .replace(/\\.|"/g, (part) => part === "\\'" ? "'" : part === '"' ? '\\"' : part);
  try {
    return JSON.parse(`"${respelt}"`);
  } catch {
    throw unsupported(option, quoted);
  }
}

function unsupported(option: string, rest: string): TypeError {
  // `pick` and `omit` take no indexes.
  const steps = `.name, ['name'], ${option === "path" ? "[0], " : ""}.* and [*]`;
  return new TypeError(`${option} takes only ${steps}, not ${quote(rest)}`);
}
