/** The two forms in which the library gives a selected value: bare, or with its place. */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import { NO_MATCH } from "../../core/path.ts";
import { decodeLoosely } from "../../core/utf8.ts";
import type { Settings } from "../options.ts";
import type { Slice } from "./batch.ts";
import { ExactValues } from "./exact.ts";
import { StepReader } from "./steps.ts";
import type { Node, Tree } from "./tree.ts";

/** A selected value and its place. */
export interface JsonEntry<Value = unknown> {
  /** What {@linkcode readJson} would give. */
  readonly value: Value;
  /** The names and indexes that lead to it from the root of its document. */
  readonly path: (string | number)[];
  /** Which of the paths selected it, from 0. */
  readonly match: number;
  /** Where it begins in the input. */
  readonly offset: number;
}

/** What a reader makes of the slices of a batch. */
export interface Form<Item> {
  readonly wantsSteps: boolean;
  open(slice: Slice, tree: Tree): void;
  /** The next item of the slice, or `undefined` if it has no more. */
  next(): Item | undefined;
}

const NO_VALUES: readonly unknown[] = [];

export class Values<Value> implements Form<Value> {
  readonly wantsSteps = false;
  readonly #exact: ExactValues | null;
  /** What `JSON.parse` has made of the slice, or `null` if its numbers must be exact. */
  #values: readonly unknown[] | null = NO_VALUES;
  #next = 0;

  constructor(settings: Settings) {
    this.#exact = settings.number || settings.bigint ? new ExactValues(settings) : null;
  }

  open({ text }: Slice): void {
    this.#values = this.#exact?.open(text) ? null : JSON.parse(decodeLoosely(text, 0, text.length));
    this.#next = 0;
  }

  next(): Value | undefined {
    const values = this.#values;
    if (values === null) {
      const value = this.#exact!.next();
      if (value === undefined) this.#values = NO_VALUES;
      return value as Value;
    }
    if (this.#next >= values.length) return undefined;
    const value = values[this.#next++];
    // The last may be large, and is the caller's alone from here.
    if (this.#next === values.length) this.#values = NO_VALUES;
    return value as Value;
  }
}

/** Follows the steps of a slice, and takes its keys and values from another form. */
export class Entries<Value> implements Form<JsonEntry<Value>> {
  readonly wantsSteps = true;
  readonly #items: Form<Value>;
  readonly #nameOf: (key: Value) => string;
  readonly #keys: (string | number)[] = [];
  #nodes: readonly Node[] = [];
  readonly #steps = new StepReader();

  /** `nameOf` turns the item of a key into its part of a path. */
  constructor(items: Form<Value>, nameOf: (key: Value) => string = String) {
    this.#nameOf = nameOf;
    this.#items = items;
  }

  open(slice: Slice, tree: Tree): void {
    this.#items.open(slice, tree);
    this.#nodes = tree.placed;
    this.#steps.open(slice.steps);
  }

  next(): JsonEntry<Value> | undefined {
    const step = this.#steps, keys = this.#keys;
    while (step.next()) {
      const { depth, place } = this.#nodes[step.node], { index } = step;
      if (depth > 0) keys[depth - 1] = index === BY_KEY ? this.#nameOf(this.#items.next()!) : index;
      const { match } = place!;
      if (match === NO_MATCH) continue;
      // `slice` takes several times as long for so few.
      const path = new Array(depth);
      for (let level = 0; level < depth; level++) path[level] = keys[level];
      return { value: this.#items.next()!, path, match, offset: step.offset };
    }
  }
}
