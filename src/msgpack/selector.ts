/** Follows paths through a stream of values: builds those that are selected, and passes the rest. */
import { NO_MATCH, type PathNode, type Paths } from "../core/path.ts";
import type { ValueReader } from "../core/reader_iterator.ts";
import { Driver, type MsgpackToken } from "./driver.ts";
import { msgpackError, overLimit } from "./errors.ts";
import { HeldBytes } from "./held_bytes.ts";
import type { Settings } from "./options.ts";

/** What is being done with the value that the driver is in. */
const enum Task {
  /** The driver is between values. */
  None,
  Pass,
  BuildKey,
  Select,
}

/** An open container that a path leads into. */
interface Level {
  readonly node: PathNode;
  readonly isMap: boolean;
  /** The index or the key of the current item; `undefined` for a key that was not built. */
  key: unknown;
  awaitsKey: boolean;
}

export class Selector<Value = unknown> implements ValueReader<Value> {
  readonly #driver: Driver;
  readonly #settings: Settings;
  /** A key that is not UTF-8 is no error, since nobody asked for it. It just equals no name. */
  readonly #keySettings: Settings;
  readonly #paths: Paths;
  readonly #buildsEveryKey: boolean;
  readonly #levels: Level[] = [];
  readonly #held = new HeldBytes();
  #task = Task.None;
  /** The stream offset of the value that the task is about. */
  #start = 0;

  /** Only with `buildsEveryKey` is `path()` complete. */
  constructor(settings: Settings, paths: Paths, buildsEveryKey: boolean = false) {
    this.#driver = new Driver(settings.limits);
    this.#settings = settings;
    this.#keySettings = { ...settings, keepsBadStrings: true };
    this.#paths = paths;
    this.#buildsEveryKey = buildsEveryKey;
  }

  feed(chunk: Uint8Array): void {
    this.#driver.input.feed(chunk);
    this.#held.feed(chunk);
  }

  end(): void {
    this.#driver.input.close();
  }

  next(): Value | undefined {
    const driver = this.#driver, { input } = driver, levels = this.#levels;
    for (let token; (token = driver.next()) !== null;) {
      if (this.#task === Task.None) this.#task = this.#begin(token);
      const task = this.#task;
      if (task === Task.None) continue;
      const isNested = driver.depth > levels.length;
      // A key that is a string or a number is bounded by the token limit alone.
      if (task === Task.Select || task === Task.BuildKey && isNested) {
        checkValueSize(driver, this.#start);
      }
      if (isNested || driver.remaining > 0) continue;
      this.#task = Task.None;
      const end = input.base + input.at;
      if (task === Task.Select) return this.#held.build(this.#start, end, this.#settings) as Value;
      if (task === Task.BuildKey) {
        levels.at(-1)!.key = this.#held.build(this.#start, end, this.#keySettings);
      }
    }
    this.#awaitInput();
  }

  /** The keys and indexes that lead to the value that `next()` has just given. */
  path(): unknown[] {
    return this.#levels.map(({ key }) => key);
  }

  /** Decides on the first token of a value, or on the end of a level. */
  #begin(token: MsgpackToken): Task {
    if (token === "array-end" || token === "map-end") {
      this.#levels.pop();
      return Task.None;
    }
    this.#start = this.#driver.input.offset;
    const level = this.#levels.at(-1);
    if (level === undefined) return this.#arrive(this.#paths.root, token);
    if (level.awaitsKey) return this.#beginKey(level, token);
    if (level.isMap) level.awaitsKey = true;
    else (level.key as number)++;
    return this.#arrive(level.node.child(level.key), token);
  }

  #beginKey(level: Level, token: MsgpackToken): Task {
    level.awaitsKey = false;
    level.key = undefined;
    const canMatch = token === "string" ? level.node.hasNames : isNumber(token);
    return canMatch || this.#buildsEveryKey ? Task.BuildKey : Task.Pass;
  }

  #arrive(node: PathNode | null, token: MsgpackToken): Task {
    if (node === null) return Task.Pass;
    node.isSeen = true;
    if (node.match !== NO_MATCH) return Task.Select;
    if (token !== "array" && token !== "map") return Task.Pass;
    const isMap = token === "map";
    this.#levels.push({ node, isMap, key: -1, awaitsKey: isMap });
    return Task.None;
  }

  #awaitInput(): void {
    // The offset is that of a header which the chunk has cut, or else of the chunk's end.
    const { offset, ended } = this.#driver.input;
    if (this.#task === Task.Pass) this.#held.holdNothing();
    else this.#held.holdFrom(this.#task === Task.None ? offset : this.#start);
    const missing = ended ? this.#paths.missing : undefined;
    if (missing !== undefined) throw msgpackError("missing-path", offset, missing);
  }
}

function isNumber(token: MsgpackToken): boolean {
  return token === "integer" || token === "float";
}

/** Throws if the current token takes the value that began at the offset `start` over its limit. */
export function checkValueSize(driver: Driver, start: number): void {
  const { input, limits, token } = driver;
  // Each value in a container takes a byte at least, so a header can already be too much.
  const declared = token === "array" || token === "map" ? driver.left : driver.remaining;
  if (input.base + input.at + declared - start > limits.value) {
    throw overLimit(limits, "value", input.offset);
  }
}
