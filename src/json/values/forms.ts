/** The two forms in which the library gives a selected value: bare, or with its place. */
import type { Form } from "./selector.ts";

/** A selected value and its place. */
export interface JsonEntry {
  /** What {@linkcode readJson} would give. */
  readonly value: unknown;
  /** The names and indexes that lead to it from the root of its document. */
  readonly path: (string | number)[];
  /** Which of the paths selected it, from 0. */
  readonly match: number;
  /** Where it begins in the input. */
  readonly offset: number;
}

export const VALUES: Form<unknown> = {
  hasPath: false,
  fromSelected: ({ collector }) => collector.value(),
  fromDocument: (value) => value,
};

export const ENTRIES: Form<JsonEntry> = {
  hasPath: true,
  fromSelected(selector): JsonEntry {
    const { collector, match } = selector;
    return { value: collector.value(), path: selector.path(), match, offset: collector.offset };
  },
  fromDocument: (value, offset) => ({ value, path: [], match: 0, offset }),
};
