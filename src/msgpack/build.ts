/**
 * Builds a value whose bytes lie in one array. It reads headers by the driver's table but makes no
 * tokens, and where the structure or a limit is at fault it gives up and leaves the driver to say why.
 */
import { copy } from "../core/bytes.ts";
import type { ParseError } from "../core/error.ts";
import { decodeUtf8 } from "../core/utf8.ts";
import { msgpackError, utf8Error } from "./errors.ts";
import { MsgpackExtension, readTimestamp, TIMESTAMP_TYPE } from "./extensions.ts";
import * as headers from "./header.ts";
import { Format, Kind } from "./header.ts";
import * as keys from "./keys.ts";
import type { Limits } from "./options.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { count, extensionLength, extensionType, float, FORMATS, integer, payloadLength } = headers;
const { isPlainKey, plainKey } = keys;

const FIXSTR = 1 << Format.SizeShift | Kind.Str;

/** A longer array grows as its elements come, so that a declared length allocates nothing. */
const MOST_PRESIZED = 64;

/** What the next value is for. */
const enum Slot {
  Root,
  Element,
  /** A map is an object for as long as its keys are plain, and after that a `Map`. */
  ObjectKey,
  ObjectValue,
  MapKey,
  MapValue,
}

type Container = unknown[] | Record<string, unknown> | Map<unknown, unknown> | null;

/** The state of a container while one inside it is built. */
interface Frame {
  readonly outer: Frame | null;
  readonly container: Container;
  readonly slot: Slot;
  readonly key: unknown;
  readonly filled: number;
  readonly length: number;
}

/**
 * The value that takes up all of `bytes[at, end)`, or `undefined` if there is none within the
 * limits. Throws for a bad string or timestamp. `base` is the stream offset of `bytes[0]`.
 */
export function build(
  bytes: Uint8Array,
  at: number,
  end: number,
  base: number,
  limits: Limits,
): unknown {
  let outer: Frame | null = null, container: Container = null, slot: Slot = Slot.Root;
  let key: unknown, filled = 0, length = 0, depth = 0;

  while (at < end) {
    let format = FORMATS[bytes[at]];
    if (slot === Slot.ObjectKey && format === FIXSTR) {
      const keyLength = payloadLength(bytes, at, 1), next = at + 1 + keyLength;
      const fits = keyLength > 0 && keyLength <= limits.token && next < end;
      if (fits && (key = plainKey(bytes, at + 1, keyLength)) !== undefined) {
        slot = Slot.ObjectValue;
        format = FORMATS[bytes[at = next]];
      }
    }

    const start = at, size = format >> Format.SizeShift, kind = format & Format.KindMask;
    if ((at += size) > end) return undefined;
    let value: unknown;
    switch (kind) {
      case Kind.Nil:
        value = null;
        break;
      case Kind.False:
      case Kind.True:
        value = kind === Kind.True;
        break;
      case Kind.PositiveFixint:
      case Kind.NegativeFixint:
        value = bytes[start] << 24 >> 24;
        break;
      case Kind.Uint:
      case Kind.Int:
        value = integer(bytes, start, size, kind === Kind.Int);
        break;
      case Kind.Float:
        value = float(bytes, start, size);
        break;
      case Kind.Str:
      case Kind.Bin:
      case Kind.Ext: {
        const from = at;
        at += kind === Kind.Ext
          ? extensionLength(bytes, start, size)
          : payloadLength(bytes, start, size);
        if (at > end || at - from > limits.token) return undefined;
        if (kind === Kind.Bin) value = copyOf(bytes, from, at);
        else if (kind === Kind.Ext) value = extension(bytes, start, from, at, base);
        else value = decodeUtf8(bytes, from, at) ?? raise(utf8Error(bytes, from, at, base));
        break;
      }
      case Kind.Array:
      case Kind.Map: {
        const declared = count(bytes, start, size);
        if (depth >= limits.depth || declared > end - at) return undefined;
        if (declared === 0) {
          value = kind === Kind.Map ? {} : [];
          break;
        }
        const floatsEnd = kind === Kind.Array ? endOfFloats(bytes, at, end, declared) : -1;
        if (floatsEnd >= 0) {
          value = floats(bytes, at, declared);
          at = floatsEnd;
          break;
        }
        outer = { outer, container, slot, key, filled, length };
        container = kind === Kind.Map ? {} : declared > MOST_PRESIZED ? [] : new Array(declared);
        slot = kind === Kind.Map ? Slot.ObjectKey : Slot.Element;
        filled = 0;
        length = declared;
        depth++;
        continue;
      }
      default:
        return undefined;
    }

    // Puts the value in its place, and likewise each container that is then full.
    for (;;) {
      if (slot === Slot.ObjectValue) {
        (container as Record<string, unknown>)[key as string] = value;
        slot = Slot.ObjectKey;
      } else if (slot === Slot.Element) {
        (container as unknown[])[filled] = value;
      } else if (slot === Slot.MapValue) {
        (container as Map<unknown, unknown>).set(key, value);
        slot = Slot.MapKey;
      } else if (slot === Slot.Root) {
        return at === end ? value : undefined;
      } else {
        key = value;
        const wasObject: boolean = slot === Slot.ObjectKey;
        slot = wasObject && isPlainKey(key) ? Slot.ObjectValue : Slot.MapValue;
        if (wasObject && slot === Slot.MapValue) container = new Map(Object.entries(container!));
        break;
      }
      if (++filled < length) break;
      value = slot === Slot.MapKey ? objectOrMap(container as Map<unknown, unknown>) : container;
      ({ container, slot, key, filled, length, outer } = outer as Frame);
      depth--;
    }
  }
  return undefined;
}

/** Where `length` floats from `at` end, or -1 if they are not all there. */
function endOfFloats(bytes: Uint8Array, at: number, end: number, length: number): number {
  for (; length > 0 && at < end; length--) {
    const format = FORMATS[bytes[at]];
    if ((format & Format.KindMask) !== Kind.Float) break;
    at += format >> Format.SizeShift;
  }
  return length === 0 && at <= end ? at : -1;
}

/** An array that is made here only ever holds floats, so engines store them unboxed. */
function floats(bytes: Uint8Array, at: number, length: number): number[] {
  const array = new Array<number>(length);
  for (let index = 0; index < length; index++) {
    const size = FORMATS[bytes[at]] >> Format.SizeShift;
    array[index] = float(bytes, at, size);
    at += size;
  }
  return array;
}

function objectOrMap(map: Map<unknown, unknown>): unknown {
  for (const key of map.keys()) if (typeof key !== "string") return map;
  // Unlike assignment, this makes `__proto__` an own property.
  return Object.fromEntries(map);
}

function extension(
  bytes: Uint8Array,
  start: number,
  from: number,
  to: number,
  base: number,
): unknown {
  const type = extensionType(bytes, start, from - start);
  if (type !== TIMESTAMP_TYPE) return new MsgpackExtension(type, copyOf(bytes, from, to));
  const timestamp = readTimestamp(bytes, from, to - from);
  if (typeof timestamp === "string") throw msgpackError("bad-timestamp", base + start, timestamp);
  return timestamp;
}

function copyOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const own = new Uint8Array(end - start);
  copy(bytes, start, end, own, 0);
  return own;
}

function raise(error: ParseError): never {
  throw error;
}
