/** The steps of a JSONPath (RFC 9535), and the syntax of the plain ones that every format takes. */
import { quote } from "./error.ts";

export const WILDCARD = null;

/** A member's name, an element's index, or every member or element. */
export type PlainStep = string | number | typeof WILDCARD;

/** The indexes that a slice selects. `step` is at least 1. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** A filter. Only the format that has read it can apply it. */
export interface Test {
  /** No other filter of the same path has this number. */
  readonly id: number;
}

export type Selector = PlainStep | Range | Test;

/** Any other step: one at any depth, a slice, a filter or a union. */
export interface Segment {
  readonly descends: boolean;
  readonly selectors: readonly Selector[];
}

export type Step = PlainStep | Segment;

/** Reads one path. Errors begin with the name of the `option` that gave it. */
export type PathSyntax = (path: string, option: string) => Step[];

/** A name after a dot may also hold `-`, `$` and `@`, which the RFC wants in brackets. */
export const NAME = /[\w\-$@\u0080-\uffff]+/y;
export const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;

export function isPlain(step: Step | Selector): step is PlainStep {
  return step === WILDCARD || typeof step !== "object";
}

/** Any step in its general form. */
export function segmentOf(step: Step): Segment {
  return isPlain(step) ? { descends: false, selectors: [step] } : step;
}

/** How many steps come before the first that is no name or index. */
export function stemLength(steps: readonly Step[]): number {
  return [...steps, WILDCARD].findIndex((step) => typeof step === "object");
}

export function covers({ start, end, step }: Range, index: number): boolean {
  return index >= start && index < end && (index - start) % step === 0;
}

export function readPlainPath(path: string, option: string): PlainStep[] {
  const dotted = String.raw`\.(?:\*|(?<name>${NAME.source}))`;
  const bracketed = String.raw`\[ *(?:\*|(?<index>0|[1-9]\d*)|(?<quoted>${QUOTED.source})) *\]`;
  const pattern = new RegExp(`${dotted}|${bracketed}`, "y"), steps: PlainStep[] = [];
  const unsupported = (rest: string): never => {
    throw new TypeError(
      `${option} takes only .name, ['name'], [0], .* and [*], not ${quote(rest)}`,
    );
  };
  for (let at = 1; at < path.length; at = pattern.lastIndex) {
    pattern.lastIndex = at;
    const { name, index, quoted } = pattern.exec(path)?.groups ?? unsupported(path.slice(at));
    if (quoted) steps.push(unquote(quoted) ?? unsupported(quoted));
    else steps.push(name ?? (index ? Number(index) : WILDCARD));
  }
  return steps;
}

/** The escapes are JSON's, but single quotes swap roles with double ones. `undefined` for a bad one. */
export function unquote(quoted: string): string | undefined {
  const respelt = quoted.slice(1, -1)
    .replace(/\\.|"/g, (part) => part === "\\'" ? "'" : part === '"' ? '\\"' : part);
  try {
    return JSON.parse(`"${respelt}"`);
  } catch {
    return undefined;
  }
}
