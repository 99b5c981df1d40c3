/**
 * Builds a value whose bytes lie in one array. It reads headers by the driver's table but makes no
 * tokens, and where the structure or a limit is at fault it gives up and leaves the driver to say why.
 */
import { copy } from "../core/bytes.ts";
import type { ParseError } from "../core/error.ts";
import { decodeUtf8 } from "../core/utf8.ts";
import { LONGEST_TEXT, MOST_ELEMENTS, MOST_KEYS } from "../core/value_limits.ts";
import { beyondBuilding, msgpackError, utf8Error } from "./errors.ts";
import { MsgpackExtension, readTimestamp, TIMESTAMP_TYPE } from "./extensions.ts";
import * as headers from "./header.ts";
import * as keys from "./keys.ts";
import type { Settings } from "./options.ts";

// Engines fold local constants into the code, which they do not do for imports.
const { count, extensionType, float, Format, FORMATS, integer, Kind, payloadLength } = headers;
const { isPlainKey, plainKey } = keys;
const LONGEST_STRING = LONGEST_TEXT;
const MOST_PAIRS = MOST_KEYS;

/** In fewer bytes than this, a `DataView` costs more than it saves. */
const WORTH_VIEW = 128;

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
 * limits. Throws for what only building shows. `base` is the stream offset of `bytes[0]`.
 */
export function build(
  bytes: Uint8Array,
  at: number,
  end: number,
  base: number,
  { limits, keepsBadStrings, extension: convert }: Settings,
): unknown {
  let outer: Frame | null = null, container: Container = null, slot: Slot = Slot.Root;
  let key: unknown, filled = 0, length = 0, depth = 0;
  let view: DataView | undefined;

  while (at < end) {
    let format = FORMATS[bytes[at]];
    if (slot === Slot.ObjectKey && format === Format.Fixstr) {
      const keyLength = payloadLength(bytes, at, 1, Kind.Str), next = at + 1 + keyLength;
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
        at += payloadLength(bytes, start, size, kind);
        if (at > end || at - from > limits.token) return undefined;
        if (kind === Kind.Bin) value = copyOf(bytes, from, at);
        else if (kind === Kind.Ext) value = extension(bytes, start, from, at, base, convert);
        else if (at - from > LONGEST_STRING) throw stringTooLong(at - from, base + start);
        else value = decodeUtf8(bytes, from, at);
        if (value !== undefined) break;
        if (!keepsBadStrings) throw utf8Error(bytes, from, at, base);
        value = copyOf(bytes, from, at);
        break;
      }
      case Kind.Array:
      case Kind.Map: {
        const declared = count(bytes, start, size);
        if (depth >= limits.depth || declared > end - at) return undefined;
        if (declared > MOST_PAIRS) checkBuildable(kind, declared, base + start);
        if (declared === 0) {
          value = kind === Kind.Map ? {} : [];
          break;
        }
        if (kind === Kind.Array && FORMATS[bytes[at]] === Format.Float64 && end - at > WORTH_VIEW) {
          view ??= new DataView(bytes.buffer, bytes.byteOffset, end);
          if (areDoubles(bytes, at, end, declared)) {
            value = doubles(view, at, declared);
            at += 9 * declared;
            break;
          }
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

function checkBuildable(kind: number, declared: number, offset: number): void {
  const [most, items] = kind === Kind.Map ? [MOST_PAIRS, "pairs"] : [MOST_ELEMENTS, "elements"];
  if (declared > most) throw beyondBuilding("value-limit", offset, `${declared} ${items}`, most);
}

function stringTooLong(length: number, offset: number): ParseError {
  return beyondBuilding("token-limit", offset, `${length} bytes`, LONGEST_STRING);
}

/** Whether `length` values in the float 64 format follow. */
function areDoubles(bytes: Uint8Array, at: number, end: number, length: number): boolean {
  const stop = at + 9 * length;
  if (stop > end) return false;
  while (at < stop && FORMATS[bytes[at]] === Format.Float64) at += 9;
  return at === stop;
}

/** An array that is made here only ever holds floats, so engines store them unboxed. */
function doubles(view: DataView, at: number, length: number): number[] {
  // Not an array literal, even for two numbers: V8 may take to making those in the old heap, at twice the cost.
  const array = new Array<number>(length);
  for (let index = 0; index < length; index++) array[index] = view.getFloat64(at + 1 + 9 * index);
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
  convert: Settings["extension"],
): unknown {
  const type = extensionType(bytes, start, from - start);
  if (type !== TIMESTAMP_TYPE) {
    const sent = new MsgpackExtension(type, copyOf(bytes, from, to)), converted = convert?.(sent);
    return converted === undefined ? sent : converted;
  }
  const timestamp = readTimestamp(bytes, from, to - from);
  if (typeof timestamp === "string") throw msgpackError("bad-timestamp", base + start, timestamp);
  return timestamp;
}

function copyOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const own = new Uint8Array(end - start);
  copy(bytes, start, end, own, 0);
  return own;
}
