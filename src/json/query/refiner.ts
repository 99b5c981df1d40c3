/**
 * Stands before a form, and finishes a query: it replaces each value that the sieve has held (see
 * held.ts) with what the paths select of it. That may be nothing, the value, or values inside it.
 */
import { BY_KEY } from "../../../gen/json_kernel.ts";
import { NO_MATCH, type Paths } from "../../core/path.ts";
import { QueryLimit, type Thread } from "../../core/path_node.ts";
import * as Byte from "../tokens/bytes.ts";
import { Batch, type Slice } from "../values/batch.ts";
import type { Form } from "../values/forms.ts";
import { SAME_PLACE, SHIFT, StepReader, writeStep } from "../values/steps.ts";
import type { Tape } from "../values/tape.ts";
import type { Tree } from "../values/tree.ts";
import { type Filter, filtersIn } from "./filter.ts";
import * as held from "./held.ts";
import { CLASS_COST } from "./pattern.ts";
import { ROOT, TextIndex } from "./text_index.ts";
import { Walk } from "./walk.ts";

// Engines fold local constants into the code, which they do not do for imports.
const MARK = held.MARK, HEADER = held.HEADER, NODE_FIELD = held.NODE_FIELD;
const PREVIEW_FIELD = held.PREVIEW_FIELD, LENGTH_FIELD = held.LENGTH_FIELD;
const OFFSET_FIELD = held.OFFSET_FIELD;

const NO_THREADS: readonly Thread[] = [];

/**
 * The work allowed for each byte of a held value, and for the query itself. Within the default limit
 * of depth, a byte lies in at most 1,024 matches of `..name`, so that alone is never refused.
 */
const WORK_PER_BYTE = 2048, LEAST_WORK = 2 ** 16;

export class Refiner<Item> implements Form<Item> {
  readonly wantsSteps: boolean;
  readonly builds: boolean | undefined;
  readonly tape: Tape | undefined;
  readonly #form: Form<Item>;
  readonly #paths: Paths;
  readonly #where: Filter | null;
  /** How many characters the filters have. Each may cost a pass over the value, or be in a class. */
  readonly #filtersLength: number;
  readonly #prune: (slice: Slice) => Slice;
  readonly #batch = new Batch();
  readonly #text = new TextIndex();
  readonly #walk = new Walk(this.#text);
  /** Stands on the first step that has not been handed on, if it `hasStep`. */
  readonly #steps = new StepReader();
  #hasStep = false;
  #slices: Iterator<Slice> | null = null;
  #tree: Tree | null = null;
  /** Where the current held value lies in the slice and in the input, and how deep. */
  #start = 0;
  #end = 0;
  #offset = -0;
  #depth = 0;
  /** How much further a byte lies into the value in the input than in its copy. */
  #shift = 0;

  /** `prune` applies `pick` or `omit`, which the sieve has not done to what it held. */
  constructor(
    form: Form<Item>,
    paths: Paths,
    where: Filter | null,
    prune: (slice: Slice) => Slice,
  ) {
    this.wantsSteps = form.wantsSteps;
    this.builds = form.builds;
    this.tape = form.tape;
    this.#form = form;
    this.#paths = paths;
    this.#where = where;
    this.#prune = prune;
    this.#filtersLength = paths.root.threads.flatMap(({ steps }) => steps.flatMap(filtersIn))
      .reduce((sum, { length }) => sum + length, where?.length ?? 0);
  }

  open(slice: Slice, tree: Tree): void {
    this.#tree = tree;
    if (slice.text.includes(MARK)) this.#slices = this.#refine(slice);
    else this.#form.open(slice, tree);
  }

  next(): Item | undefined {
    let item;
    while ((item = this.#form.next()) === undefined && this.#slices !== null) {
      const { done, value } = this.#slices.next();
      if (done) this.#slices = null;
      else this.#form.open(this.#prune(value), this.#tree!);
    }
    return item;
  }

  /** Matches may be far longer than the slice, so they are copied only as they are asked for. */
  *#refine({ text: bytes, steps }: Slice): Generator<Slice> {
    const text = this.#text, walk = this.#walk, batch = this.#batch, fields = held.viewOf(bytes);
    this.#steps.open(steps);
    this.#hasStep = this.#steps.next();
    this.#end = 0;
    try {
      for (let threads; (threads = this.#nextHeld(bytes, fields)) !== null;) {
        for (let from = this.#start, to = this.#end;; threads = this.#test()) {
          for (const { index, count = 1 } of threads) {
            for (let times = 0; times < count; times++) {
              this.#give(index, from, to);
              if (batch.isFull) yield* this.#flush();
            }
          }
          if (!walk.next()) break;
          from = text.start(walk.node);
          to = text.end(walk.node);
          if (this.wantsSteps) this.#stepIn();
        }
      }
    } catch (error) {
      yield* this.#flush();
      throw error instanceof QueryLimit ? error.at(this.#offset) : error;
    }
    text.close();
    this.#copySteps(Infinity);
    batch.endItem();
    yield* this.#flush();
  }

  /**
   * Moves to the next held value that is selected or that a path leads into, and hands on the other
   * items before it. Returns the threads that select it, or `null` at the end of the slice.
   */
  #nextHeld(bytes: Uint8Array, fields: DataView): readonly Thread[] | null {
    const text = this.#text, walk = this.#walk, nodes = this.#tree!.placed, last = bytes.length - 1;
    for (let at = this.#end + 1, end; at < last; at = end + 1) {
      const mark = bytes[at] === MARK ? at : bytes.indexOf(MARK, at), preview = mark + HEADER;
      if (mark !== at) this.#copy(bytes, at, mark < 0 ? last : mark - 1);
      if (mark < 0) break;
      const start = this.#start = preview + fields.getInt32(mark + PREVIEW_FIELD, true);
      end = this.#end = start + fields.getInt32(mark + LENGTH_FIELD, true);
      this.#offset = fields.getFloat64(mark + OFFSET_FIELD, true);
      if (this.wantsSteps) this.#copySteps(this.#offset);
      text.room = LEAST_WORK + WORK_PER_BYTE * (end - start) +
        this.#filtersLength * (end - start + CLASS_COST);
      text.open(bytes, preview, preview < start ? start : end);
      walk.begin(ROOT, nodes[fields.getInt32(mark + NODE_FIELD, true)].place!);
      const threads = this.#test(), leadsOn = walk.place?.leadsOn;
      if (leadsOn && preview < start) text.open(bytes, start, end);
      if (leadsOn || threads.length > 0) return threads;
    }
    return null;
  }

  /** Applies the filters to the walk's value, and returns the threads that select it. */
  #test(): readonly Thread[] {
    const text = this.#text, walk = this.#walk, { node } = walk;
    let place = walk.place;
    this.#paths.confirm(place!);
    if (place!.tests.length > 0) {
      let outcome = "";
      for (const test of place!.tests) outcome += (test as Filter).passes(text, node) ? "1" : "0";
      place = walk.place = place!.resolve(outcome);
    }
    if (place === null || place.match === NO_MATCH) return NO_THREADS;
    return this.#where === null || this.#where.passes(text, node) ? place.matches : NO_THREADS;
  }

  /** Gives `bytes[from, to)` of the held value, as a match of one path. */
  #give(match: number, from: number, to: number): void {
    const text = this.#text, batch = this.#batch;
    text.spend(to - from);
    this.#copy(text.bytes, from, to);
    if (this.wantsSteps) {
      const depth = this.#depth + this.#walk.depth;
      writeStep(batch.steps, match, depth, SAME_PLACE, this.#offsetOf(from - this.#start));
    }
    batch.endItem();
    batch.commit();
  }

  #stepIn(): void {
    const text = this.#text, { index, key, depth } = this.#walk;
    if (index === BY_KEY) this.#copy(text.bytes, text.start(key), text.end(key));
    writeStep(this.#batch.steps, NO_MATCH, this.#depth + depth, index, 0);
  }

  #copy(bytes: Uint8Array, from: number, to: number): void {
    const { text } = this.#batch;
    text.push(Byte.COMMA);
    text.append(bytes, from, to);
  }

  /** Hands on the sieve's steps, through the one to the value at `last`. */
  #copySteps(last: number): void {
    const step = this.#steps;
    for (; this.#hasStep && step.offset <= last; this.#hasStep = step.next()) {
      const { match, depth, index, offset } = step;
      if (index !== SHIFT) writeStep(this.#batch.steps, match, this.#depth = depth, index, offset);
    }
    this.#shift = 0;
  }

  /** `position` is in the copy of the held value, and is never less than the one before. */
  #offsetOf(position: number): number {
    const step = this.#steps;
    while (this.#hasStep && step.index === SHIFT && step.depth <= position) {
      this.#shift = step.offset - step.depth - this.#offset;
      this.#hasStep = step.next();
    }
    return this.#offset + position + this.#shift;
  }

  *#flush(): Generator<Slice> {
    this.#batch.commit();
    for (let slice; (slice = this.#batch.take()) !== null;) yield slice;
  }
}
