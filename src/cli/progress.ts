/** A line on standard error that tells how far a long read has come. */
import { isatty } from "node:tty";
import type { Output } from "./output.ts";
import { STDERR } from "./system.ts";

const INTERVAL_MS = 500;
/** Less is no long read but a slow source, such as someone typing. */
const LEAST_BYTES = 100_000;

export class Progress {
  readonly #total: number;
  readonly #output: Output;
  #done = 0;
  #due = isatty(STDERR) ? performance.now() + INTERVAL_MS : Infinity;

  /** `total` is 0 if the size is not known. */
  constructor(total: number, output: Output) {
    this.#total = total;
    this.#output = output;
  }

  advance(count: number): void {
    const done = this.#done += count;
    if (done < LEAST_BYTES || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS;
    const share = this.#total > 0 ? ` (${Math.floor(100 * done / this.#total)}%)` : "";
    this.#output.showStatus(`read ${(done / 1e6).toFixed(1)} MB${share}`);
  }
}
