/** Puts into words the bytes that a state expects, for error messages. */
import { type ByteSet, hex, members, range, ranges } from "./byte_set.ts";

const DIGITS = range(0x30, 0x39);

/** Larger sets first: each is named if the state expects all of it. */
const NAMED_SETS: readonly (readonly [string, ByteSet])[] = [
  ["any byte", range(0x00, 0xff)],
  ["a visible ASCII character", range(0x21, 0x7e)],
  ["a letter", range(0x41, 0x5a) | range(0x61, 0x7a)],
  ["a hex digit", DIGITS | range(0x41, 0x46) | range(0x61, 0x66)],
  ["a digit", DIGITS],
  ["a byte over 0x7F", range(0x80, 0xff)],
  ["a space", range(0x20)],
  ["a tab", range(0x09)],
  ["CR", range(0x0d)],
  ["LF", range(0x0a)],
];

/** A list of more characters than this is hard to read. */
const LONG = 100;

export function describeExpected(expected: ByteSet): string {
  const listed = listOf(expected);
  const excepted = `any byte but ${listOf(range(0x00, 0xff) & ~expected)}`;
  return listed.length > LONG && excepted.length < listed.length ? excepted : listed;
}

function listOf(bytes: ByteSet): string {
  const phrases: string[] = [];
  let rest = bytes;
  for (const [name, set] of NAMED_SETS) {
    if ((rest & set) !== set) continue;
    phrases.push(name);
    rest &= ~set;
  }
  const visible = members(rest & range(0x21, 0x7e)).map((byte) => String.fromCharCode(byte));
  if (visible.length > 4) phrases.push(`one of ${visible.join("")}`);
  else phrases.push(...visible.map((char) => char === '"' ? `'"'` : `"${char}"`));
  for (const [first, last] of ranges(rest & ~range(0x21, 0x7e))) {
    phrases.push(first === last ? byteName(first) : `${byteName(first)} to ${byteName(last)}`);
  }
  const last = phrases.pop() ?? "nothing more";
  return phrases.length === 0 ? last : `${phrases.join(", ")} or ${last}`;
}

function byteName(byte: number): string {
  return `0x${hex(byte).slice(2).toUpperCase()}`;
}
