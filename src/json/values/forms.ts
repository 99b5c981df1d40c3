/** The two forms in which the library gives a selected value: bare, or with its place. */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import { NO_MATCH } from "../../core/path.ts";
import type { Settings } from "../options.ts";
import type { Slice } from "./batch.ts";
import { Builder } from "./builder.ts";
import { SAME_PLACE, StepReader } from "./steps.ts";
import { Tape } from "./tape.ts";
import { TRAILS, type Trails } from "./trails.ts";
import type { Tree } from "./tree.ts";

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
  /** With these, the batch also says where each value came from. */
  readonly trails?: Trails;
  /** Whether it builds values, which the engine's caps then apply to. */
  readonly builds?: boolean;
  /** If it has one, the kernel may write whole items there, and not as text. */
  readonly tape?: Tape;
  /** Whether the kernel may give it whole items as `lines`. Not with trails. */
  readonly takesLines?: boolean;
  open(slice: Slice, tree: Tree): void;
  /** The next item of the slice, or `undefined` if it has no more. */
  next(): Item | undefined;
}

export class Values<Value> implements Form<Value> {
  readonly builds = true;
  readonly tape: Tape;
  readonly #builder: Builder;
  #hasText = false;
  #hasTape = false;

  constructor(settings: Settings) {
    this.tape = new Tape(settings);
    this.#builder = new Builder(settings);
  }

  open({ text, hasTape }: Slice): void {
    this.#hasText = text.length > "[]".length;
    this.#hasTape = hasTape === true;
    if (this.#hasText) this.#builder.open(text);
  }

  next(): Value | undefined {
    if (this.#hasText) {
      const value = this.#builder.next();
      if (value !== undefined) return value as Value;
      this.#hasText = false;
    }
    if (!this.#hasTape) return undefined;
    const { tape } = this, value = tape.value();
    if (!(this.#hasTape = tape.hasMore)) tape.release();
    return value as Value;
  }
}

/** Follows the steps of a slice, and takes its keys and values from another form. */
export class Entries<Value> implements Form<JsonEntry<Value>> {
  readonly trails = TRAILS;
  readonly builds: boolean | undefined;
  readonly tape: Tape | undefined;
  readonly #items: Form<Value>;
  readonly #nameOf: (key: Value) => string;
  readonly #keys: (string | number)[] = [];
  readonly #steps = new StepReader();

  /** `nameOf` turns the item of a key into its part of a path. */
  constructor(items: Form<Value>, nameOf: (key: Value) => string = String) {
    this.#nameOf = nameOf;
    this.#items = items;
    this.builds = items.builds;
    this.tape = items.tape;
  }

  open(slice: Slice, tree: Tree): void {
    this.#items.open(slice, tree);
    this.#steps.open(slice.steps);
  }

  next(): JsonEntry<Value> | undefined {
    const step = this.#steps, keys = this.#keys;
    while (step.next()) {
      const { match, depth, index } = step;
      if (index === BY_KEY) keys[depth - 1] = this.#nameOf(this.#items.next()!);
      else if (depth > 0 && index !== SAME_PLACE) keys[depth - 1] = index;
      if (match === NO_MATCH) continue;
      // `slice` takes several times as long for so few.
      const path = new Array(depth);
      for (let level = 0; level < depth; level++) path[level] = keys[level];
      return { value: this.#items.next()!, path, match, offset: step.offset };
    }
  }
}
