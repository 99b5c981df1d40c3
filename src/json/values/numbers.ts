/**
 * Gets numbers past `JSON.parse` unrounded. Each that it could spoil is set aside as text, and a
 * negative number stands in for it. So with `number: String`:
 *
 * ```text
 * [7, 19.90, -3]   becomes   [7, -1, -2] and ["19.90", "-3"],   and then   ["7", "19.90", "-3"]
 * ```
 */
import { LONGEST_TEXT } from "../../core/value_limits.ts";
import type { Settings } from "../options.ts";
import { Driver } from "../tokens/driver.ts";
import { buildNumber, isInteger, writtenText } from "../tokens/scalars.ts";
import { Byte } from "../tokens/syntax.ts";
import { ByteBuffer } from "./byte_buffer.ts";

type Container = Record<string | number, unknown>;

/** A double holds every integer of this many digits. */
const SAFE_DIGITS = 15;

const LARGEST_KEPT = 256 * 1024;

export class ExactNumbers {
  readonly #number: Settings["number"];
  readonly #driver: Driver;
  readonly #rewritten = new ByteBuffer();
  /** What the stand-ins stand for: a text, or with `bigint` the value itself. */
  #aside: (string | number | bigint)[] = [];

  constructor(settings: Settings) {
    this.#number = settings.number;
    // The text has been held to the limits already.
    const unlimited = { depth: Infinity, token: LONGEST_TEXT, lines: false };
    this.#driver = new Driver({ ...settings, ...unlimited });
  }

  /** Returns the valid `text` with stand-ins. That is good until the next call. */
  setAside(text: Uint8Array): Uint8Array {
    const driver = this.#driver, { input } = driver, rewritten = this.#rewritten;
    const aside: (string | number | bigint)[] = this.#aside = [];
    const wantsAll = this.#number !== undefined;
    let copied = 0, isNeeded = wantsAll;
    rewritten.shift(rewritten.length, LARGEST_KEPT);
    driver.reset();
    driver.feed(text);
    for (let token; (token = driver.next()) !== null;) {
      if (token !== "number") continue;
      const { start, at } = input, isLong = at - start > SAFE_DIGITS;
      const isExact = wantsAll ? isInteger(driver) && !isLong : !(isInteger(driver) && isLong);
      if (isExact && text[start] !== Byte.Minus) continue;
      isNeeded ||= !isExact;
      aside.push(wantsAll ? writtenText(driver) : numberOrBigint(driver));
      rewritten.append(text, copied, start);
      rewritten.push(Byte.Minus);
      pushDigits(rewritten, aside.length);
      copied = at;
    }
    if (!isNeeded) this.#aside = [];
    if (this.#aside.length === 0) return text;
    rewritten.append(text, copied, text.length);
    return rewritten.bytes.subarray(0, rewritten.length);
  }

  /** Builds the numbers of a value that was parsed from that text, in place and with no recursion. */
  putBack(value: unknown): unknown {
    if (typeof value === "number") return this.#build(value);
    if (this.#number === undefined && this.#aside.length === 0) return value;
    const waiting = [value];
    while (waiting.length > 0) {
      const container = waiting.pop() as Container;
      if (Array.isArray(container)) {
        for (let index = 0; index < container.length; index++) {
          const element = container[index];
          if (typeof element === "number") container[index] = this.#build(element);
          else if (typeof element === "object") waiting.push(element);
        }
      } else if (typeof container === "object") {
        for (const key in container) {
          if (!hasOwnProperty.call(container, key)) continue;
          const member = container[key];
          if (typeof member === "number") container[key] = this.#build(member);
          else if (typeof member === "object") waiting.push(member);
        }
      }
    }
    return value;
  }

  #build(parsed: number): unknown {
    const aside = this.#aside, number = this.#number;
    const exact = parsed < 0 && aside.length > 0 ? aside[-1 - parsed] : parsed;
    return number === undefined ? exact : buildNumber(number, `${exact}`);
  }
}

// Engines drop this call from a `for…in` loop, which they do not do for `Object.hasOwn`.
const { hasOwnProperty } = Object.prototype;

function numberOrBigint(driver: Driver): number | bigint {
  const text = writtenText(driver), value = Number(text);
  return isInteger(driver) && !Number.isSafeInteger(value) ? BigInt(text) : value;
}

function pushDigits(target: ByteBuffer, count: number): void {
  if (count >= 10) pushDigits(target, count / 10 | 0);
  target.push(Byte.Zero + count % 10);
}
