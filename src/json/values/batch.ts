/**
 * What a sieve has copied and a form has yet to build: a text of items, each after a comma.
 *
 * If the reader wants paths, there is also a step for each move along one: the id of the node, the
 * index of the element or `BY_KEY`, and the offset. A key is an item too, ahead of its value. So
 * `$.a[*]` on `{"a": [7, 8]}` gives the text `,"a",7,8` and four steps: the root, the key, 0 and 1.
 */
import { ENOUGH_STEPS, ENOUGH_TEXT, STEP } from "../../../gen/json_kernel.ts";
import { Byte } from "../tokens/syntax.ts";
import { ByteBuffer } from "./byte_buffer.ts";

/** Some whole items. Both arrays are good until the next `take()`. */
export interface Slice {
  /** The items as a JSON array. */
  readonly text: Uint8Array;
  readonly steps: Float64Array;
}

/** A place in the batch: so many bytes of its text, and so many cells of its steps. */
interface Mark {
  text: number;
  steps: number;
}

/** A slice is no longer than this unless it is one item, which bounds what is built at once. */
const LONGEST_SLICE = 4 * ENOUGH_TEXT;

/** An array of steps that has grown past so many bytes is not used again. */
const LARGEST_KEPT = 4 * 2 ** 20;

const NO_STEPS = new Float64Array(0);

export class Batch {
  readonly text: ByteBuffer = new ByteBuffer();
  #steps = NO_STEPS;
  #stepsEnd = 0;
  // In order: what has been taken, what may be taken, and the whole items.
  readonly #taken: Mark = { text: 0, steps: 0 };
  readonly #ready: Mark = { text: 0, steps: 0 };
  readonly #whole: Mark = { text: 0, steps: 0 };
  /** Where each slice but the last ends. */
  #cuts: Mark[] = [];

  get isFull(): boolean {
    return this.#ready.text >= ENOUGH_TEXT || this.#ready.steps >= ENOUGH_STEPS * STEP;
  }

  addStep(node: number, index: number, offset: number): void {
    const at = this.#stepsEnd;
    if (at === this.#steps.length) this.#moveSteps(0, Math.max(2 * STEP, 2 * at));
    this.#steps[at] = node;
    this.#steps[at + 1] = index;
    this.#steps[at + 2] = offset;
    this.#stepsEnd = at + STEP;
  }

  /** Takes back the step to `node`, and the text of its key, if it has led to no item. */
  dropIdleStep(node: number, keyLength: number): void {
    const last = this.#stepsEnd - STEP;
    if (last < this.#whole.steps || this.#steps[last] !== node) return;
    this.#stepsEnd = last;
    this.text.length -= keyLength;
  }

  /** Says that the text ends with a whole item. */
  endItem(): void {
    const whole = this.#whole, start = this.#cuts.at(-1)?.text ?? 0;
    if (this.text.length - start > LONGEST_SLICE && whole.text > start) {
      this.#cuts.push({ ...whole });
    }
    whole.text = this.text.length;
    whole.steps = this.#stepsEnd;
  }

  /** Lets the whole items be taken. */
  commit(): void {
    move(this.#ready, this.#whole);
  }

  /** Forgets all since the last `commit()`. */
  rollBack(): void {
    const ready = this.#ready;
    move(this.#whole, ready);
    this.text.length = ready.text;
    this.#stepsEnd = ready.steps;
    this.#cuts = this.#cuts.filter((cut) => cut.text < ready.text);
  }

  /** The next slice, or `null`. Nothing may be added between the first call and that `null`. */
  take(): Slice | null {
    const start = this.#taken, ready = this.#ready;
    if (start.text === ready.text && start.steps === ready.steps) return this.#removeTaken();
    const stop = this.#cuts[0]?.text <= ready.text ? this.#cuts.shift()! : ready;
    const slice = {
      text: this.#bracket(start.text, stop.text),
      steps: stop.steps === 0 ? NO_STEPS : this.#steps.subarray(start.steps, stop.steps),
    };
    move(start, stop);
    return slice;
  }

  /** The brackets go in place of the first comma and of the next slice's, so nothing is copied. */
  #bracket(from: number, to: number): Uint8Array {
    if (from === to) return Uint8Array.of(Byte.BeginArray, Byte.EndArray);
    const { bytes } = this.text;
    bytes[from] = Byte.BeginArray;
    bytes[to] = Byte.EndArray;
    return bytes.subarray(from, to + 1);
  }

  #removeTaken(): null {
    const { text, steps } = this.#taken;
    if (text > 0) this.text.shift(text);
    if (steps > 0) {
      const isKept = this.#steps.byteLength <= LARGEST_KEPT;
      this.#moveSteps(steps, isKept ? this.#steps.length : this.#stepsEnd - steps);
    }
    if (text + steps === 0) return null;
    for (const mark of [this.#taken, this.#ready, this.#whole, ...this.#cuts]) {
      mark.text -= text;
      mark.steps -= steps;
    }
    return null;
  }

  /** Moves the steps from the cell `from` on to the front of an array of `size` cells. */
  #moveSteps(from: number, size: number): void {
    const rest = this.#steps.subarray(from, this.#stepsEnd);
    if (size !== this.#steps.length) this.#steps = new Float64Array(size);
    this.#steps.set(rest);
    this.#stepsEnd = rest.length;
  }
}

function move(mark: Mark, to: Mark): void {
  mark.text = to.text;
  mark.steps = to.steps;
}
