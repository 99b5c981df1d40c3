/** The comparisons of a filter (RFC 9535 §2.3.5.2.2). */
import * as Byte from "../tokens/bytes.ts";
import { isOpener, type TextIndex } from "./text_index.ts";

/** A number beyond ±(2^53 - 1), which a double may not tell from its neighbours. */
class LargeNumber {
  readonly rounded: number;
  readonly text: string;

  constructor(rounded: number, text: string) {
    this.rounded = rounded;
    this.text = text;
  }
}

/** An array or an object, which is not built. */
export class Container {
  readonly node: number;

  constructor(node: number) {
    this.node = node;
  }
}

/** `undefined` is the RFC's Nothing: there is no value. */
export type Operand = undefined | null | boolean | string | number | LargeNumber | Container;

type Comparison = (a: Operand, b: Operand, text: TextIndex) => boolean;

export const COMPARISONS: Readonly<Record<string, Comparison>> = {
  "==": isEqual,
  "!=": (a, b, text) => !isEqual(a, b, text),
  "<": isLess,
  ">": (a, b) => isLess(b, a),
  "<=": (a, b, text) => isLess(a, b) || isEqual(a, b, text),
  ">=": (a, b, text) => isLess(b, a) || isEqual(a, b, text),
};

export function numberOf(written: string): Operand {
  const rounded = Number(written);
  return Math.abs(rounded) > Number.MAX_SAFE_INTEGER ? new LargeNumber(rounded, written) : rounded;
}

export function operandAt(text: TextIndex, node: number | undefined): Operand {
  if (node === undefined) return undefined;
  const kind = text.kind(node);
  if (kind === Byte.QUOTE) return text.string(node);
  if (isOpener(kind)) return new Container(node);
  if (kind === Byte.LETTER_T || kind === Byte.LETTER_F) return kind === Byte.LETTER_T;
  const written = text.text(node);
  return written === "null" ? null : numberOf(written);
}

function isEqual(a: Operand, b: Operand, text: TextIndex): boolean {
  if (a instanceof LargeNumber && b instanceof LargeNumber) return difference(a, b) === 0;
  return a instanceof Container && b instanceof Container ? areAlike(a, b, text) : a === b;
}

/** Nothing recurses on depth. */
function areAlike(a: Container, b: Container, text: TextIndex): boolean {
  const waiting: (number | undefined)[] = [a.node, b.node];
  while (waiting.length > 0) {
    const y = operandAt(text, waiting.pop()), x = operandAt(text, waiting.pop());
    if (x instanceof Container && y instanceof Container) {
      const kind = text.kind(x.node), isObject = kind === Byte.BEGIN_OBJECT;
      if (kind !== text.kind(y.node)) return false;
      if (isObject) {
        const these = text.members(x.node), those = text.members(y.node);
        if (these.size !== those.size) return false;
        these.forEach((node, name) => waiting.push(node, those.get(name)));
      } else {
        const these = text.children(x.node), those = text.children(y.node);
        if (these.length !== those.length) return false;
        these.forEach((node, index) => waiting.push(node, those[index]));
      }
    } else if (!isEqual(x, y, text)) return false;
  }
  return true;
}

function isLess(a: Operand, b: Operand): boolean {
  if (typeof a === "string" && typeof b === "string") {
    // By code points: `<` would put a surrogate pair before U+FFFF.
    let at = 0;
    while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
    return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
  }
  if (a instanceof LargeNumber && b instanceof LargeNumber) return difference(a, b) < 0;
  const x = a instanceof LargeNumber ? a.rounded : a, y = b instanceof LargeNumber ? b.rounded : b;
  return typeof x === "number" && typeof y === "number" && x < y;
}

/** Has the sign of `a - b`. It compares digits, since to build a long bigint is not linear. */
function difference(a: LargeNumber, b: LargeNumber): number {
  if (a.rounded !== b.rounded) return a.rounded - b.rounded;
  const [aScale, aDigits] = scientific(a.text), [bScale, bDigits] = scientific(b.text);
  const x = aDigits.padEnd(bDigits.length, "0"), y = bDigits.padEnd(aDigits.length, "0");
  return Math.sign(a.rounded) * (aScale - bScale || Number(x > y) - Number(x < y));
}

/** `-0.0120e5` is 0.120 times 10^4, and gives `[4, "120"]`. */
function scientific(written: string): [scale: number, digits: string] {
  if (written.endsWith("Infinity")) return [Infinity, ""];
  const [mantissa, exponent = 0] = written.split(/e/i),
    [whole, fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^[-0]+/, "");
  return [Number(exponent) + digits.length - fraction.length, digits];
}
