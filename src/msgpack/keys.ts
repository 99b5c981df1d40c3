/**
 * The keys of maps. Short ones are remembered, which saves decoding them again and, more than
 * that, saves the engine looking up a new string among its property names.
 */
import { decodeUtf8 } from "../core/utf8.ts";

/** The longest fixstr. */
const LONGEST_KEY = 31;

const SLOT_BITS = 12;
const SLOT_SIZE = LONGEST_KEY + 1;

const keys: string[] = /* @__PURE__ */ new Array(1 << SLOT_BITS).fill("");
/** For each slot, the length of its key and then the bytes. */
const spellings = /* @__PURE__ */ new Uint8Array(SLOT_SIZE << SLOT_BITS);

/** Whether assigning `key` to an object does no more than add it after the others. */
export function isPlainKey(key: unknown): key is string {
  if (typeof key !== "string") return false;
  const first = key.charCodeAt(0);
  const mayBeIndex = first >= 0x30 && first <= 0x39;
  return !mayBeIndex && !(key in Object.prototype);
}

/** The text of 1 to `LONGEST_KEY` bytes, if they are UTF-8 and a plain key. */
export function plainKey(bytes: Uint8Array, at: number, length: number): string | undefined {
  // The hash mixes four of the bytes with the length. Its top bits pick an even slot.
  const sample = bytes[at] << 24 | bytes[at + (length >> 2)] << 16 |
    bytes[at + (length >> 1)] << 8 | bytes[at + length - 1];
  const slot = Math.imul(sample + (length << 27), 0x9e3779b1) >>> 32 - SLOT_BITS & ~1;
  return holds(slot, bytes, at, length) ? keys[slot] : secondChoice(slot, bytes, at, length);
}

/**
 * A hash picks a pair of slots, so that two keys with one hash do not keep evicting each other. The
 * newer key is in the first.
 */
function secondChoice(
  slot: number,
  bytes: Uint8Array,
  at: number,
  length: number,
): string | undefined {
  if (holds(slot + 1, bytes, at, length)) return keys[slot + 1];
  const key = decodeUtf8(bytes, at, at + length);
  if (!isPlainKey(key)) return undefined;
  keys[slot + 1] = keys[slot];
  keys[slot] = key;
  const start = slot * SLOT_SIZE;
  for (let i = start; i < start + SLOT_SIZE; i++) spellings[i + SLOT_SIZE] = spellings[i];
  spellings[start] = length;
  for (let i = 0; i < length; i++) spellings[start + 1 + i] = bytes[at + i];
  return key;
}

function holds(slot: number, bytes: Uint8Array, at: number, length: number): boolean {
  const start = slot * SLOT_SIZE;
  if (spellings[start] !== length) return false;
  for (let i = 0; i < length; i++) if (spellings[start + 1 + i] !== bytes[at + i]) return false;
  return true;
}
