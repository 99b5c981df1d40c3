/** What it takes to build an object from tokens. */
import type { Cursor } from "../tokens/cursor.ts";
import { isPlain, stringValue } from "../tokens/scalars.ts";

export type JsonObject = Record<string, unknown>;

const SLOT_BITS = 11;
const LONGEST_KEPT = 40;
const FAR_INDEX = 10_000;

/** Keys repeat, and an engine finds a property faster by a string that it has used for one before. */
const recentKeys: (string | undefined)[] = /* @__PURE__ */ new Array(1 << SLOT_BITS);

/** The current key. */
export function keyValue(driver: Cursor): string {
  const { bytes, from, to } = driver.input, first = from + 1, length = to - from - 2;
  if (length > LONGEST_KEPT || !isPlain(driver)) return stringValue(driver);
  // The hash mixes the length with the first, the middle and the last byte.
  const sample = length << 24 | bytes[first] << 16 | bytes[from + to >> 1] << 8 | bytes[to - 2];
  const slot = Math.imul(sample, 0x9e3779b1) >>> 32 - SLOT_BITS, known = recentKeys[slot];
  if (known?.length === length) {
    let at = 0;
    while (at < length && known.charCodeAt(at) === bytes[first + at]) at++;
    if (at === length) return known;
  }
  return recentKeys[slot] = stringValue(driver);
}

/** Whether engines store the member of this key as they do an array's element. */
export function isIndex(key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && String(Number(key) >>> 0) === key;
}

/** Whether an engine may make room for all the indexes below `key`: 12 KB for `{"1000": 1}`. */
export function mayLeaveGap(key: string): boolean {
  return key.length <= 4 && isIndex(key) && Number(key) >= 32;
}

/** Call this before assigning to `key`. Given a far index, an engine hashes them all instead. */
export function avoidGap(object: JsonObject, key: string): void {
  if (!mayLeaveGap(key) || Number(key) - 1 in object || FAR_INDEX in object) return;
  object[FAR_INDEX] = null;
  delete object[FAR_INDEX];
}

export function addWithoutGap(object: JsonObject, key: string, value: unknown): void {
  avoidGap(object, key);
  addMember(object, key, value);
}

export function addMember(object: JsonObject, key: string, value: unknown): void {
  if (!(key in Object.prototype)) object[key] = value;
  else {
    // Assigning would run the setter of `__proto__`, or fail where the prototype is frozen.
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, property);
  }
}
