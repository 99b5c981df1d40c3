/** The values of the scalars that a driver has just matched, and so are known to be valid. */
import { ESCAPED, EXPONENT, FRACTION, NON_ASCII, QUIRK_NON_FINITE } from "../../../gen/json.ts";
import { tokenText } from "../../core/input.ts";
import { decodeLatin1 } from "../../core/latin1.ts";
import { decodeUtf8 } from "../../core/utf8.ts";
import type { Settings } from "../options.ts";
import type { Cursor } from "./cursor.ts";
import * as Byte from "./bytes.ts";
import { needsMending, textOf } from "./mend.ts";
import type { JsonToken } from "./syntax.ts";

const HAS_ESCAPES = 1 << ESCAPED;
const HAS_NON_ASCII = 1 << NON_ASCII;
const NOT_PLAIN_DECIMAL = 1 << EXPONENT | 1 << QUIRK_NON_FINITE;
const NOT_INTEGER = 1 << FRACTION | NOT_PLAIN_DECIMAL;

/** `decodeUtf8` makes a text of this length without a native call. */
const SHORT = 12;

const MINUS = Byte.MINUS, POINT = Byte.POINT, ZERO = Byte.ZERO;

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The scalar as written, less `margin` bytes at each end. It is decoded on its own, since a slice
 * of a longer text would keep all of that alive.
 */
export function writtenText({ input, actions }: Cursor, margin: number = 0): string {
  const from = input.from + margin, to = input.to - margin;
  const isLongAscii = to - from > SHORT && (actions & HAS_NON_ASCII) === 0;
  return isLongAscii ? decodeLatin1(input.bytes, from, to) : decodeUtf8(input.bytes, from, to)!;
}

export function stringValue(driver: Cursor): string {
  if (!hasEscapes(driver)) return writtenText(driver, 1);
  const { input, actions } = driver;
  if (!needsMending(actions)) return JSON.parse(writtenText(driver));
  return textOf(input.bytes, input.from + 1, input.to - 1, actions);
}

export function hasEscapes({ actions }: Cursor): boolean {
  return (actions & HAS_ESCAPES) !== 0;
}

/** Whether each byte of a string is one of its code units. */
export function isPlain({ actions }: Cursor): boolean {
  return (actions & (HAS_ESCAPES | HAS_NON_ASCII)) === 0;
}

export function isInteger({ actions }: Cursor): boolean {
  return (actions & NOT_INTEGER) === 0;
}

/**
 * If the digits and the power of ten are both exact as doubles, then one division rounds as the
 * decimal itself would (Clinger, 1990). Everything else is left to the engine.
 */
export function numberValue(driver: Cursor): number {
  if (driver.actions & NOT_PLAIN_DECIMAL) return roundedByEngine(driver);
  const { bytes, from, to } = driver.input;
  const isNegative = bytes[from] === MINUS;
  let digits = 0, decimals = 0;
  for (let at = isNegative ? from + 1 : from; at < to; at++) {
    if (bytes[at] === POINT) decimals = to - at - 1;
    else digits = digits * 10 + (bytes[at] - ZERO);
  }
  if (digits > Number.MAX_SAFE_INTEGER || decimals >= POWERS_OF_TEN.length) {
    return roundedByEngine(driver);
  }
  const magnitude = decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals];
  return isNegative ? -magnitude : magnitude;
}

function roundedByEngine({ input }: Cursor): number {
  return Number(tokenText(input, input.from, input.to));
}

/** The current number as the option `number` or `bigint` wants it. */
export function exactNumber(driver: Cursor): unknown {
  const { settings } = driver;
  if (settings.number === undefined) {
    const value = numberValue(driver);
    if (!settings.bigint || Number.isSafeInteger(value)) return value;
  }
  return numberFromText(writtenText(driver), isInteger(driver), settings);
}

/** The same for a number's `text`. Without `number`, an integer must be an unsafe one. */
export function numberFromText(text: string, isInteger: boolean, settings: Settings): unknown {
  const { number, bigint } = settings;
  if (number === undefined) return bigint && isInteger ? BigInt(text) : Number(text);
  const value = number(text);
  // To a reader, `undefined` means that no value has come.
  if (value === undefined) throw new TypeError("number must return a value, not undefined");
  return value;
}

export function scalarValue(driver: Cursor, token: JsonToken): unknown {
  if (token === "string") return stringValue(driver);
  if (token === "number") return exactNumber(driver);
  return token === "null" ? null : token === "true";
}
