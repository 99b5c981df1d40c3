/** Walks a value without recursing, and refuses whatever MessagePack could not give back. */
import { asBytes } from "../core/bytes.ts";
import { escapeText, quote } from "../core/error.ts";
import { MsgpackExtension, MsgpackFloat, MsgpackTimestamp } from "./extensions.ts";
import { type EncodeMsgpackOptions, type EncodeSettings, readEncodeSettings } from "./options.ts";
import { Writer } from "./writer.ts";

/** A container that is being written. */
interface Frame {
  readonly container: object;
  /** Its elements, or its keys and values in turn. */
  readonly items: readonly unknown[];
  readonly length: number;
  next: number;
  /** The value that `replace` gave the container for, if it did. */
  replaced?: { readonly value: unknown };
  /** For a map that is sorted once it is written: the bounds of its pairs in the output. */
  readonly pairBounds: number[] | undefined;
}

/** Why a value cannot be written. */
type Refusal = readonly [type: ErrorConstructor, what: string, advice?: string];

/** An error shows this many steps of a path from each end. */
const STEPS_SHOWN = 8;

/** Stops a `replace` that puts a new value to be replaced in each of its results. */
const MOST_NESTED_REPLACEMENTS = 100_000;

/**
 * The shortest encoding of `value`, which may hold `null`, booleans, numbers, bigints, strings,
 * `Uint8Array`, `ArrayBuffer`, arrays, plain objects, `Map`, `Date`, {@linkcode MsgpackFloat},
 * {@linkcode MsgpackTimestamp} and {@linkcode MsgpackExtension}. Anything else goes to
 * `options.replace`. Failing that it throws, as a cycle does, an error that says where it is.
 */
export function encodeMsgpack(
  value: unknown,
  options?: EncodeMsgpackOptions,
): Uint8Array<ArrayBuffer> {
  // `values.map(encodeMsgpack)` passes an index.
  const settings = readEncodeSettings(typeof options === "number" ? undefined : options);
  return new Encoder(settings).encode(value);
}

class Encoder {
  readonly #settings: EncodeSettings;
  readonly #writer = new Writer();
  readonly #frames: Frame[] = [];
  /** The frames' containers, and the values that they replace. */
  readonly #open = new Set<unknown>();

  constructor(settings: EncodeSettings) {
    this.#settings = settings;
  }

  encode(root: unknown): Uint8Array<ArrayBuffer> {
    this.#writeOrReplace(root);
    for (let frame; (frame = this.#frames.at(-1));) {
      if (frame.next % 2 === 0) frame.pairBounds?.push(this.#writer.length);
      if (frame.next < frame.length) this.#writeOrReplace(frame.items[frame.next++]);
      else this.#leave();
    }
    return this.#writer.take();
  }

  #writeOrReplace(value: unknown): void {
    const refusal = this.#write(value);
    if (refusal) this.#replace(value, refusal);
  }

  #replace(value: unknown, refusal: Refusal): void {
    const { replace } = this.#settings, depth = this.#frames.length;
    if (this.#open.has(value)) throw this.#error([TypeError, "a cycle"]);
    if (this.#open.size - depth >= MOST_NESTED_REPLACEMENTS) {
      throw this.#error([RangeError, `over ${MOST_NESTED_REPLACEMENTS} nested replacements`]);
    }
    const replacement = replace?.(value);
    if (replacement === undefined || replacement === value) throw this.#error(refusal);
    const again = this.#write(replacement);
    if (again) throw this.#error([again[0], again[1], "replace() gave it"]);
    if (this.#frames.length === depth) return;
    this.#frames[depth].replaced = { value };
    this.#open.add(value);
  }

  /** Writes a value or a container's header, or else writes nothing and says why. */
  #write(value: unknown): Refusal | void {
    const writer = this.#writer;
    switch (typeof value) {
      case "boolean":
        return writer.boolean(value);
      case "number":
        return Number.isSafeInteger(value) && !Object.is(value, -0)
          ? writer.integer(value)
          : writer.float(value, this.#settings.usesFloat32);
      case "bigint":
        if (value >= -(2 ** 63) && value < 2 ** 64) return writer.integer(value);
        return [RangeError, "a bigint outside -2^63 to 2^64 - 1"];
      case "string":
        if (value.isWellFormed()) return writer.string(value);
        return [TypeError, "a string with a lone surrogate"];
      case "object":
        return value === null ? writer.nil() : this.#object(value);
      case "undefined":
        if (this.#settings.onUndefined !== "error") return writer.nil();
        return [TypeError, "undefined", '{ undefined: "nil" } writes it as nil'];
      default:
        return [TypeError, `a ${typeof value}`];
    }
  }

  #object(value: object): Refusal | void {
    const writer = this.#writer;
    if (Array.isArray(value)) {
      writer.array(value.length);
      return this.#enter(value, value);
    }
    if (isPlain(value)) return this.#plainObject(value as Record<string, unknown>);
    if (value instanceof MsgpackFloat) return writer.float(value.value, false);
    if (value instanceof MsgpackTimestamp) {
      return writer.timestamp(value.seconds, value.nanoseconds);
    }
    if (value instanceof MsgpackExtension) {
      return tooLong(value.data) ?? writer.extension(value.type, value.data);
    }
    return this.#builtIn(value);
  }

  /** These may come from another realm, such as an iframe or `node:vm`. */
  #builtIn(value: object): Refusal | void {
    const bytes = asBytes(value);
    if (bytes !== undefined) return tooLong(bytes) ?? this.#writer.binary(bytes);
    if (value instanceof Map || isForeign(value, Map.prototype.keys)) {
      return this.#map(value as Map<unknown, unknown>);
    }
    if (value instanceof Date || isForeign(value, Date.prototype.getTime)) {
      return this.#date(value as Date);
    }
    const name = escapeText(String(value.constructor?.name || "an unnamed class"));
    return [TypeError, `an instance of ${name}`];
  }

  /** Not by `Object.entries`, whose array for each pair would take more memory than the object. */
  #plainObject(object: Record<string, unknown>): void {
    const keys = Object.keys(object), items: unknown[] = [];
    if (this.#settings.sortsKeys) keys.sort();
    for (const key of keys) this.#addPair(items, key, object[key]);
    this.#writer.map(items.length / 2);
    this.#enter(object, items);
  }

  /** Keys of other types than string have no order until they are written. */
  #map(map: Map<unknown, unknown>): void {
    const { sortsKeys } = this.#settings;
    let items: unknown[] = [];
    for (const [key, value] of map) this.#addPair(items, key, value);
    const keys = sortsKeys ? items.filter((_, index) => index % 2 === 0) : [];
    const hasOtherKeys = keys.some((key) => typeof key !== "string");
    if (sortsKeys && !hasOtherKeys) items = keys.sort().flatMap((key) => [key, map.get(key)]);
    this.#writer.map(items.length / 2);
    this.#enter(map, items, hasOtherKeys ? [] : undefined);
  }

  #addPair(items: unknown[], key: unknown, value: unknown): void {
    if (value !== undefined || this.#settings.onUndefined !== "omit") items.push(key, value);
  }

  #date(date: Date): Refusal | void {
    const time = date.getTime(), seconds = Math.floor(time / 1000);
    if (Number.isNaN(time)) return [RangeError, "an invalid Date"];
    this.#writer.timestamp(seconds, (time - seconds * 1000) * 1e6);
  }

  #enter(container: object, items: readonly unknown[], pairBounds?: number[]): void {
    if (this.#open.has(container)) throw this.#error([TypeError, "a cycle"]);
    this.#open.add(container);
    const { length } = items;
    this.#frames.push({ container, items, length, next: 0, replaced: undefined, pairBounds });
  }

  #leave(): void {
    const { container, replaced, pairBounds } = this.#frames.pop()!;
    if (pairBounds) this.#writer.sortRanges(pairBounds);
    this.#open.delete(container);
    if (replaced) this.#open.delete(replaced.value);
  }

  #error([type, what, advice]: Refusal): Error {
    const steps = this.#frames.map(step);
    const hidden = steps.length - 2 * STEPS_SHOWN;
    if (hidden > 0) steps.splice(STEPS_SHOWN, hidden, "...");
    return new type(`Cannot encode ${what} at $${steps.join("")}${advice ? `; ${advice}` : ""}`);
  }
}

function tooLong(payload: Uint8Array): Refusal | undefined {
  if (payload.length >= 2 ** 32) return [RangeError, "a payload of 4 GiB or more"];
}

/** Whether `value` is an object literal of any realm, or has no prototype. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` is of another realm, and of the built-in kind that alone `method` works on. */
function isForeign(value: object, method: () => unknown): boolean {
  // Catching is slow, and each instance that `replace` is asked about comes this way.
  if (value instanceof Object) return false;
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}

/** The way from a container to the item that is being written. */
function step({ container, items, next }: Frame): string {
  const index = next - 1;
  if (Array.isArray(container)) return `[${index}]`;
  if (index % 2 === 0) return `.keys()[${index / 2}]`;
  const key = items[index - 1];
  if (typeof key !== "string") return `.values()[${index >> 1}]`;
  return /^[A-Za-z_]\w{0,39}$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}
