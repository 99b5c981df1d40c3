/**
 * What a sieve has copied and a form has yet to build: a text of items, each after a comma.
 *
 * If the reader wants paths, there is also a step for each move along one, and a key is an item too,
 * ahead of its value. So `$.a[*]` on `{"a": [7, 8]}` gives the text `,"a",7,8` and four steps: to the
 * root, by the key, to element 0 and to element 1.
 *
 * An item that a query has yet to settle is not bare JSON: see ../query/held.ts.
 */
import { ENOUGH_TEXT } from "../../../gen/json_kernel.ts";
import { NO_BYTES } from "../../core/bytes.ts";
import * as Byte from "../tokens/bytes.ts";
import { ByteBuffer } from "./byte_buffer.ts";

/** Some whole items. Both arrays are good until the next `take()`. */
export interface Slice {
  /** The items as a JSON array. */
  readonly text: Uint8Array;
  readonly steps: Uint8Array;
  /** Whether more items follow those of the text, on the form's tape. */
  readonly hasTape?: boolean;
  /** Or more items as strict JSON Lines with no spaces. They lie in the kernel, until it next sifts. */
  readonly lines?: Uint8Array;
}

/** A place in the batch, or a length: so many bytes of its text, and of its steps. */
export interface Mark {
  text: number;
  steps: number;
}

/** A slice is no longer than this unless it is one item, which bounds what is built at once. */
const LONGEST_SLICE = 4 * ENOUGH_TEXT;

const NO_ITEMS = /* @__PURE__ */ Uint8Array.of(Byte.BEGIN_ARRAY, Byte.END_ARRAY);

export class Batch {
  readonly text: ByteBuffer = new ByteBuffer();
  readonly steps: ByteBuffer = new ByteBuffer();
  // The kernel has written items to the form's tape, or as lines. They come last, and fill the batch.
  hasTape = false;
  lines: Uint8Array | undefined = undefined;
  /** So many bytes fill the batch. */
  enough: number = ENOUGH_TEXT;
  // In order: the end of what has been taken, of what may be taken, and of the whole items.
  readonly #taken: Mark = { text: 0, steps: 0 };
  readonly #ready: Mark = { text: 0, steps: 0 };
  readonly #whole: Mark = { text: 0, steps: 0 };
  /** Where each slice but the last ends. */
  #cuts: Mark[] = [];

  get isFull(): boolean {
    return this.#hasTail || this.#ready.text + this.#ready.steps >= this.enough;
  }

  /** How much text there is after the whole items. */
  get unfinished(): number {
    return this.text.length - this.#whole.text;
  }

  /** And how many bytes of steps. */
  get unfinishedSteps(): number {
    return this.steps.length - this.#whole.steps;
  }

  /** Adds `bytes[from, to)` to the text, after a comma. */
  addItem(bytes: Uint8Array, from: number, to: number): void {
    this.text.push(Byte.COMMA);
    this.text.append(bytes, from, to);
  }

  /** Says that the text ends with a whole item. */
  endItem(): void {
    const whole = this.#whole, start = this.#cuts.at(-1)?.text ?? 0;
    if (this.text.length - start > LONGEST_SLICE && whole.text > start) {
      this.#cuts.push({ ...whole });
    }
    whole.text = this.text.length;
    whole.steps = this.steps.length;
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
    this.steps.length = ready.steps;
    this.#cuts = this.#cuts.filter((cut) => cut.text < ready.text);
  }

  /** The next slice, or `null`. Nothing may be added between the first call and that `null`. */
  take(): Slice | null {
    const start = this.#taken, ready = this.#ready;
    const isAllTaken = start.text === ready.text && start.steps === ready.steps;
    if (isAllTaken && !this.#hasTail) return this.#removeTaken();
    const stop = this.#cuts[0]?.text <= ready.text ? this.#cuts.shift()! : ready;
    const slice = {
      text: this.#bracket(start.text, stop.text),
      steps: stop.steps === 0 ? NO_BYTES : this.steps.bytes.subarray(start.steps, stop.steps),
      hasTape: this.hasTape && stop === ready,
      lines: stop === ready ? this.lines : undefined,
    };
    if (stop === ready) [this.hasTape, this.lines] = [false, undefined];
    move(start, stop);
    return slice;
  }

  get #hasTail(): boolean {
    return this.hasTape || this.lines !== undefined;
  }

  /** The brackets go in place of the first comma and of the next slice's, so nothing is copied. */
  #bracket(from: number, to: number): Uint8Array {
    if (from === to) return NO_ITEMS;
    const { bytes } = this.text;
    bytes[from] = Byte.BEGIN_ARRAY;
    bytes[to] = Byte.END_ARRAY;
    return bytes.subarray(from, to + 1);
  }

  #removeTaken(): null {
    const { text, steps } = this.#taken;
    if (text + steps === 0) return null;
    this.text.shift(text);
    this.steps.shift(steps);
    for (const mark of [this.#taken, this.#ready, this.#whole, ...this.#cuts]) {
      mark.text -= text;
      mark.steps -= steps;
    }
    return null;
  }
}

function move(mark: Mark, to: Mark): void {
  mark.text = to.text;
  mark.steps = to.steps;
}
