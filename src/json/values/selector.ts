/**
 * Finds the values at some paths in a stream of JSON. Only the value that it is in the middle of is
 * held, with the keys that lead to it; everything else is validated and dropped.
 */
import { NO_MATCH, type PathNode } from "../../core/path.ts";
import { Collector } from "./collector.ts";
import { Driver } from "../tokens/driver.ts";
import { type Fault, overLimit } from "../errors.ts";
import { Feeder } from "../tokens/feeder.ts";
import type { Settings } from "../options.ts";
import { stringValue } from "../tokens/scalars.ts";
import { ElementBatch } from "./shortcut.ts";

/** What a reader makes of each selected value. No item is `undefined`. */
export interface Form<Item> {
  /** Whether `fromSelected` asks for `path()`. */
  readonly hasPath: boolean;
  fromSelected(selector: Selector<Item>): Item;
  /** The same for a whole document that is already built. A form that builds nothing has none. */
  fromDocument?(value: unknown, offset: number): Item;
}

const enum Task {
  Seek,
  /** Get to the end of an object or array that is off the paths. */
  Skip,
  /** Get to the end of one that is selected. */
  Collect,
}

/** In place of an index, for an object: a key comes next, or the value of a member. */
const AT_KEY = -1;
const AT_MEMBER = -2;

export class Selector<Item> {
  readonly driver: Driver;
  /** Holds the selected value while the form makes an item of it. */
  readonly collector: Collector;
  /** Which path selected that value. */
  match = NO_MATCH;

  readonly #feeder: Feeder;
  readonly #root: PathNode;
  readonly #form: Form<Item>;
  /** The shortcut for arrays whose every element is selected, if values are simply built. */
  readonly #batch: ElementBatch | null;
  // For each open container on a path: its node, the next index or `AT_…`, and the latest key.
  readonly #nodes: PathNode[] = [];
  readonly #places: number[] = [];
  readonly #keys: (string | number)[] = [];
  /** The node of the member whose key has just been read. */
  #member: PathNode | null = null;
  /** How many more bytes of keys the paths of this line's values may hold. */
  #keyRoom: number;
  #task = Task.Seek;
  #skipTo = 0;

  constructor(settings: Settings, root: PathNode, form: Form<Item>) {
    this.driver = new Driver(settings);
    this.collector = new Collector(this.driver, form.fromDocument !== undefined);
    this.#feeder = new Feeder(this.driver);
    this.#root = root;
    this.#form = form;
    this.#keyRoom = settings.value;
    const buildsPlainly = form.fromDocument && !settings.bigint && !settings.lines;
    this.#batch = buildsPlainly ? new ElementBatch() : null;
  }

  feed(chunk: Uint8Array): void {
    this.#feeder.feed(chunk);
  }

  end(fault?: Fault): void {
    this.#feeder.end(fault);
  }

  /** Forgets all input and any error, to read the line that begins at `offset`. */
  beginLine(offset: number, line: number): void {
    this.driver.restart(offset, line);
    this.#feeder.reset();
    this.collector.release();
    this.collector.room = this.#keyRoom = this.driver.settings.value;
    this.#task = Task.Seek;
  }

  /** The item for the next selected value, or `undefined` if that takes more input. */
  next(): Item | undefined {
    const { collector } = this, batch = this.#batch;
    if (batch !== null && !batch.isEmpty) return this.#nextOf(batch);
    while (!(this.#task === Task.Collect ? collector.resume() : this.#seek())) {
      if (!this.#feeder.handOn()) return undefined;
    }
    if (batch !== null && !batch.isEmpty) return this.#nextOf(batch);
    this.#task = Task.Seek;
    const item = this.#form.fromSelected(this);
    // The values of a line are all held until it ends, so they share the limit.
    if (this.driver.settings.lines) collector.room -= collector.to - collector.from;
    collector.release();
    return item;
  }

  /** The names and indexes that lead to the selected value. */
  path(): (string | number)[] {
    // `slice` takes several times as long for so few.
    const keys = this.#keys, path = new Array(this.driver.depth);
    for (let level = 0; level < path.length; level++) path[level] = keys[level];
    return path;
  }

  #nextOf(batch: ElementBatch): Item {
    const { collector } = this, { offset } = batch, level = this.driver.depth - 1;
    collector.adopt(batch.take(), offset);
    this.#keys[level] = this.#places[level]++;
    const item = this.#form.fromSelected(this);
    collector.release();
    return item;
  }

  /** True when the collector or the batch has a whole value; false if that takes more input. */
  #seek(): boolean {
    const { driver, collector } = this;
    const nodes = this.#nodes, places = this.#places;
    for (;;) {
      if (this.#task === Task.Skip) {
        if (!driver.finish(this.#skipTo)) return false;
        this.#task = Task.Seek;
      }
      const { depth } = driver, level = depth - 1;
      const place = depth > 0 ? places[level] : AT_MEMBER;
      if (place === AT_KEY) {
        if (!this.#readKey(level)) return false;
        continue;
      }
      const node = depth === 0 ? this.#root : place < 0 ? this.#member : nodes[level].child(place);
      const isSelected = node !== null && node.match !== NO_MATCH;
      const areAllSelected = isSelected && place >= 0 && node === nodes[level].other;
      if (areAllSelected && this.#batch?.fill(driver, collector.room, this.#form.hasPath)) {
        this.match = node.match;
        return node.isSeen = true;
      }
      driver.discards = !isSelected;
      driver.room = isSelected
        ? Math.min(driver.settings.token, collector.room)
        : driver.settings.token;

      const token = driver.next();
      if (token === null) return false;
      if (driver.depth < depth) continue;
      if (depth > 0) places[level] = place < 0 ? AT_KEY : place + 1;
      if (node === null) {
        if (driver.depth > depth) this.#task = Task.Skip;
        this.#skipTo = depth;
        continue;
      }
      node.isSeen = true;
      if (place >= 0) this.#keys[level] = place;
      if (isSelected) {
        this.match = node.match;
        this.#task = Task.Collect;
        return collector.begin(token);
      }
      nodes[depth] = node;
      places[depth] = token === "array" ? 0 : AT_KEY;
    }
  }

  /** Reads a key, or the end of the object. False if that takes more input. */
  #readKey(level: number): boolean {
    const { driver } = this;
    const node = this.#nodes[level], { hasPath } = this.#form;
    driver.discards = !(node.hasNames || hasPath && node.other !== null);
    driver.room = driver.settings.token;
    const token = driver.next();
    if (token !== "key") return token !== null;
    this.#places[level] = AT_MEMBER;
    if (driver.discards) {
      this.#member = node.other;
      return true;
    }
    const key = stringValue(driver);
    this.#member = node.child(key);
    if (hasPath && this.#member !== null) this.#keep(level, key);
    return true;
  }

  #keep(level: number, key: string): void {
    const { input, settings } = this.driver;
    this.#keys[level] = key;
    if (settings.lines && (this.#keyRoom -= input.to - input.from) < 0) {
      throw this.driver.fail(
        overLimit(settings, "value"),
        input.offsetOf(input.to + this.#keyRoom),
      );
    }
  }
}
