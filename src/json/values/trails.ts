/**
 * A **trail** writes to a batch the steps that say where each value came from. Only a form that gives
 * paths has trails, so other readers do not bundle them.
 */
import * as layout from "../../../gen/json_kernel.ts";
import { NO_MATCH } from "../../core/path.ts";
import { overLimit } from "../errors.ts";
import type { TextIndex } from "../query/text_index.ts";
import type { Walk } from "../query/walk.ts";
import { COMMA } from "../tokens/bytes.ts";
import type { Driver } from "../tokens/driver.ts";
import { tape } from "../tokens/tape.ts";
import type { Batch, Mark } from "./batch.ts";
import { appendScalar } from "./copier.ts";
import { SAME_PLACE, SHIFT, StepReader, writeStep } from "./steps.ts";

/** The kernel's nesting begins as 2 or 3, and gains a bit for each level. */
const OUTERMOST_ZEROS = 30;

/** Follows a sieve through the input. */
export class SieveTrail {
  readonly #driver: Driver;
  readonly #batch: Batch;
  /** For each depth, what the latest step to it has added to the batch, with any key. */
  readonly #added: Mark[] = [];
  #keyLength = 0;
  /** How many more bytes the keys in the paths of a line may take. */
  #keyRoom: number;

  constructor(driver: Driver, batch: Batch) {
    this.#driver = driver;
    this.#batch = batch;
    this.#keyRoom = driver.settings.value;
  }

  beginLine(): void {
    this.#keyLength = 0;
    this.#keyRoom = this.#driver.settings.value;
  }

  /** Copies the driver's key, which the next step goes by. */
  copyKey(): void {
    const driver = this.#driver, { input, settings } = driver, { from, to } = input;
    if (settings.lines && (this.#keyRoom -= to - from) < 0) {
      throw driver.fail(overLimit(settings, "value"), input.offsetOf(to + this.#keyRoom));
    }
    const { text } = this.#batch, { length } = text;
    text.push(COMMA);
    appendScalar(text, driver);
    this.#keyLength = text.length - length;
  }

  /** Steps to the value that the driver's token begins. */
  stepTo(match: number, depth: number, index: number): void {
    const { steps } = this.#batch, { length } = steps;
    writeStep(steps, match, depth, index, this.#driver.input.offset);
    this.#added[depth] = { text: this.#keyLength, steps: steps.length - length };
    this.#keyLength = 0;
  }

  /** The value at `depth` is over. Takes back the step to it, unless that has led to an item. */
  stepBack(depth: number): void {
    const batch = this.#batch, { text, steps } = this.#added[depth];
    if (batch.unfinishedSteps < steps) return;
    batch.text.length -= text;
    batch.steps.length -= steps;
  }

  /** After a mend: the byte at `position` in the copy of a held value has this `offset`. */
  noteShift(position: number, offset: number): void {
    writeStep(this.#batch.steps, NO_MATCH, position, SHIFT, offset);
  }

  /** Copies the steps of a run of the kernel, below `depth`. Its address 0 has the offset `base`. */
  copyKernelSteps(depth: number, base: number): void {
    const { cells } = tape, { steps } = this.#batch, end = cells[layout.SIFTED_STEPS_CELL] >> 2;
    for (let step = layout.STEPS >> 2; step < end; step += layout.STEP) {
      writeStep(
        steps,
        cells[step + layout.STEP_MATCH_CELL],
        depth + OUTERMOST_ZEROS - Math.clz32(cells[step + layout.STEP_NESTING_CELL]),
        cells[step + layout.STEP_INDEX_CELL],
        cells[step + layout.STEP_OFFSET_CELL] + base,
      );
    }
  }
}

/** Hands on a sieve's steps, and adds those of a refiner's walk through each held value. */
export class RefinerTrail {
  readonly #batch: Batch;
  readonly #text: TextIndex;
  readonly #walk: Walk;
  /** Stands on the first step that has not been handed on, if it `hasStep`. */
  readonly #steps = new StepReader();
  #hasStep = false;
  /** Where the current held value lies in the input, and how deep. */
  #offset = -0;
  #depth = 0;
  /** How much further a byte lies into the value in the input than in its copy. */
  #shift = 0;

  constructor(batch: Batch, text: TextIndex, walk: Walk) {
    this.#batch = batch;
    this.#text = text;
    this.#walk = walk;
  }

  open(steps: Uint8Array): void {
    this.#steps.open(steps);
    this.#hasStep = this.#steps.next();
  }

  /** Hands on the sieve's steps, through the one to the held value at `last`. */
  copyUpTo(last: number): void {
    const step = this.#steps;
    for (; this.#hasStep && step.offset <= last; this.#hasStep = step.next()) {
      const { match, depth, index, offset } = step;
      if (index !== SHIFT) writeStep(this.#batch.steps, match, this.#depth = depth, index, offset);
    }
    this.#offset = last;
    this.#shift = 0;
  }

  /** Steps to the value that the walk has moved to. */
  stepIn(): void {
    const batch = this.#batch, text = this.#text, { index, key, depth } = this.#walk;
    if (index === layout.BY_KEY) batch.addItem(text.bytes, text.start(key), text.end(key));
    writeStep(batch.steps, NO_MATCH, this.#depth + depth, index, 0);
  }

  /** Says that a path selects that value. Its `position` in the held one never goes down. */
  select(match: number, position: number): void {
    const step = this.#steps;
    while (this.#hasStep && step.index === SHIFT && step.depth <= position) {
      this.#shift = step.offset - step.depth - this.#offset;
      this.#hasStep = step.next();
    }
    const offset = this.#offset + position + this.#shift;
    writeStep(this.#batch.steps, match, this.#depth + this.#walk.depth, SAME_PLACE, offset);
  }
}

export const TRAILS = { SieveTrail, RefinerTrail } as const;

export type Trails = typeof TRAILS;
