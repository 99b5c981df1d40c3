/** Makes the objects of each shape that the kernel has numbered. See grammar/kernels/json/shapes.ts. */
import * as layout from "../../../gen/json_kernel.ts";
import { decodeReplacing } from "../../core/utf8.ts";
import { tape as kernel } from "../tokens/tape.ts";
import { addWithoutGap, isIndex, type JsonObject, mayLeaveGap } from "./members.ts";
import { tuning } from "./tuning.ts";

/** Gives the value of each key in turn. */
interface Members {
  value(): unknown;
}

type Build = (members: Members) => JsonObject;

const MOST_BUILDERS = 512;

/** Generated builders by their keys. They outlive the kernel's tree, and serve any spacing. */
const builders = new Map<string, Build>();
let buildersMade = 0;

export class Shape {
  readonly keys: readonly string[];
  build: Build;
  /** Has each key as its own, so that assigning to a copy can meet no setter, nor `__proto__`. */
  #blank: JsonObject | undefined;
  #membersBuilt = 0;

  constructor(keys: readonly string[]) {
    this.keys = keys;
    const isSparse = keys.some((key) => mayLeaveGap(key) && Number(key) > 2 * keys.length);
    this.build = isSparse ? this.#buildSparse : this.#buildByLoop;
  }

  /** A copy of a blank would have the gap. */
  #buildSparse(members: Members): JsonObject {
    const object = {};
    for (const key of this.keys) addWithoutGap(object, key, members.value());
    return object;
  }

  #buildByLoop(members: Members): JsonObject {
    const { keys } = this, object = { ...this.#blank ??= blankOf(keys) };
    for (let index = 0; index < keys.length; index++) object[keys[index]] = members.value();
    if ((this.#membersBuilt += keys.length + 1) > tuning.membersBeforeCode) this.#generate();
    return object;
  }

  #generate(): void {
    const signature = JSON.stringify(this.keys);
    if (builders.size === MOST_BUILDERS) builders.clear();
    try {
      builders.set(
        signature,
        this.build = builders.get(signature) ?? compile(this.keys, this.#blank!),
      );
    } catch {
      // Generating code is forbidden.
      tuning.membersBeforeCode = Infinity;
    }
  }
}

/** `JSON.parse` gives the most compact object, but V8's may take a key with an escape for another. */
function blankOf(keys: readonly string[]): JsonObject {
  const text = `{${keys.map((key) => `${JSON.stringify(key)}:null`)}}`;
  return text.includes("\\")
    ? Object.fromEntries(keys.map((key) => [key, null]))
    : JSON.parse(text);
}

/**
 * The same as the loop, but each assignment sees one key and one kind of object, which lets the
 * engine reduce it to a store. The source has no text from the input: the keys are arguments.
 */
function compile(keys: readonly string[], blank: JsonObject): Build {
  const names = keys.map((_, index) => `key${index}`);
  const assignments = names.map((name) => `object[${name}] = members.value();`).join("");
  // Functions of the same source would share what the engine learns about them.
  const source = `return (members) => { const object = { ...blank }; ${assignments} return object; }
    // ${++buildersMade}`;
  // A key that has named a property is the engine's own copy, which it compares by address.
  const interned = keys.map((key) => isIndex(key) ? Number(key) : Object.keys({ [key]: 0 })[0]);
  return new Function("blank", ...names, source)(blank, ...interned);
}

let shapes: Shape[] = [], generationOfShapes = -1;

/** The shapes by their numbers. When the kernel clears its tree, a tape keeps the list that it had. */
export function currentShapes(): readonly Shape[] {
  const { cells } = kernel;
  if (generationOfShapes !== cells[layout.GENERATION_CELL]) shapes = [new Shape([])];
  generationOfShapes = cells[layout.GENERATION_CELL];
  while (shapes.length <= cells[layout.SHAPES_NUMBERED_CELL]) {
    shapes.push(new Shape(keysOf(cells[(layout.NUMBERED >> 2) + shapes.length])));
  }
  return shapes;
}

function keysOf(address: number): string[] {
  const { cells, bytes } = kernel, keys = [];
  for (; address !== layout.ROOT_SHAPE; address = cells[(address >> 2) + layout.PARENT_CELL]) {
    const start = address + 4 * layout.SHAPE + cells[(address >> 2) + layout.KEY_START_CELL];
    const stop = start + cells[(address >> 2) + layout.KEY_LENGTH_CELL];
    keys.push(JSON.parse(decodeReplacing(bytes, start, stop)));
  }
  return keys.reverse();
}
