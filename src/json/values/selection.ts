/** Gives the items of a reader: a sieve fills a batch, and a form makes items of each slice of it. */
import { QueryLimit } from "../../core/path_node.ts";
import type { Fault } from "../errors.ts";
import type { Settings } from "../options.ts";
import type { Utf8Reader } from "../text/reader.ts";
import { LINE_FEED } from "../tokens/bytes.ts";
import type { Driver } from "../tokens/driver.ts";
import type { Form } from "./forms.ts";
import { LineSieve } from "./lines.ts";
import { Sieve } from "./sieve.ts";
import { type Query, Tree } from "./tree.ts";

export class Selection<Item> implements Utf8Reader<Item> {
  readonly driver: Driver;
  readonly #tree: Tree;
  readonly #sieve: Sieve | LineSieve;
  readonly #form: Form<Item>;
  /** Whether the sieve can go on without another chunk. */
  #hasInput = false;
  /** What the sieve has thrown. It waits until the values before it have been given. */
  #failure: { error: unknown } | null = null;

  constructor(settings: Settings, query: Query, form: Form<Item>) {
    this.#tree = new Tree(query);
    const sieve = new Sieve(settings, this.#tree, form);
    if (query.pruning === null && form.tape) sieve.kernel.writeTo(form.tape);
    if (form.takesLines) sieve.kernel.separator = LINE_FEED;
    this.#sieve = settings.lines ? new LineSieve(sieve, query.paths, settings.onBadLine) : sieve;
    this.driver = sieve.driver;
    this.#form = form;
  }

  feed(chunk: Uint8Array): void {
    this.#sieve.feed(chunk);
    this.#hasInput = true;
  }

  end(fault?: Fault): void {
    this.#sieve.end(fault);
    this.#hasInput = true;
  }

  next(): Item | undefined {
    try {
      let item;
      while ((item = this.#form.next()) === undefined && this.#openSlice());
      return item;
    } catch (error) {
      throw error instanceof QueryLimit ? error.at(this.driver.input.offset) : error;
    }
  }

  /** False if the next slice takes more input. */
  #openSlice(): boolean {
    let slice;
    while ((slice = this.#sieve.batch.take()) === null) {
      if (this.#failure !== null) throw this.#failure.error;
      if (!this.#hasInput) return false;
      try {
        this.#hasInput = this.#sieve.fill();
      } catch (error) {
        this.#failure = { error };
      }
    }
    this.#form.open(slice, this.#tree);
    return true;
  }
}
