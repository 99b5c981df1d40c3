/**
 * Stands before a form, and finishes a query: it replaces each value that the sieve has held (see
 * held.ts) with what the paths select of it. That may be nothing, the value, or values inside it.
 */
import { NO_MATCH, type PathSet } from "../../core/path.ts";
import { QueryLimit, type Thread } from "../../core/path_node.ts";
import { Batch, type Slice } from "../values/batch.ts";
import type { Form } from "../values/forms.ts";
import type { Tape } from "../values/tape.ts";
import type { RefinerTrail, Trails } from "../values/trails.ts";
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
  readonly trails: Trails | undefined;
  readonly builds: boolean | undefined;
  readonly tape: Tape | undefined;
  readonly #form: Form<Item>;
  readonly #paths: PathSet;
  readonly #where: Filter | null;
  /** How many characters the filters have. Each may cost a pass over the value, or be in a class. */
  readonly #filtersLength: number;
  readonly #prune: (slice: Slice) => Slice;
  readonly #batch = new Batch();
  readonly #text = new TextIndex();
  readonly #walk = new Walk(this.#text);
  readonly #trail: RefinerTrail | undefined;
  #slices: Iterator<Slice> | null = null;
  #tree: Tree | null = null;
  /** Where the current held value lies in the slice and in the input. */
  #start = 0;
  #end = 0;
  #offset = -0;

  /** `prune` applies `pick` or `omit`, which the sieve has not done to what it held. */
  constructor(
    form: Form<Item>,
    paths: PathSet,
    where: Filter | null,
    prune: (slice: Slice) => Slice,
  ) {
    const trails = this.trails = form.trails;
    this.#trail = trails && new trails.RefinerTrail(this.#batch, this.#text, this.#walk);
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
    this.#trail?.open(steps);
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
          this.#trail?.stepIn();
        }
      }
    } catch (error) {
      yield* this.#flush();
      throw error instanceof QueryLimit ? error.at(this.#offset) : error;
    }
    text.close();
    this.#trail?.copyUpTo(Infinity);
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
      if (mark !== at) this.#batch.addItem(bytes, at, mark < 0 ? last : mark - 1);
      if (mark < 0) break;
      const start = this.#start = preview + fields.getInt32(mark + PREVIEW_FIELD, true);
      end = this.#end = start + fields.getInt32(mark + LENGTH_FIELD, true);
      this.#offset = fields.getFloat64(mark + OFFSET_FIELD, true);
      this.#trail?.copyUpTo(this.#offset);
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
    batch.addItem(text.bytes, from, to);
    this.#trail?.select(match, from - this.#start);
    batch.endItem();
    batch.commit();
  }

  *#flush(): Generator<Slice> {
    this.#batch.commit();
    for (let slice; (slice = this.#batch.take()) !== null;) yield slice;
  }
}
