/** Writes code that skips a run of one byte class four bytes at a time. */
import { type ByteSet, hex, members, range, ranges } from "./byte_set.ts";
import { POSITION } from "./frame.ts";

/** Each hole costs three operations a word; with more, a table look-up per byte is as quick. */
const MOST_HOLES = 2;

/** Runs of a narrower class (digits, spaces, names) are mostly too short to gain. */
const NARROWEST_SPAN = 64;

/** A span of ASCII with a few bytes left out: the part of a class that bit tricks can test. */
export interface WordClass {
  readonly first: number;
  readonly last: number;
  readonly holes: readonly number[];
}

export function wordClassOf(set: ByteSet): WordClass | undefined {
  const spans = ranges(set & range(0x00, 0x7f));
  const candidates = spans.flatMap(([first], index) =>
    spans.slice(index).map(([, last]) => ({
      first,
      last,
      holes: members(range(first, last) & ~set),
    }))
  );
  const width = ({ first, last }: WordClass): number => last - first + 1;
  return candidates
    .filter((span) => span.holes.length <= MOST_HOLES && width(span) >= NARROWEST_SPAN)
    .sort((a, b) => width(b) - width(a))[0];
}

/**
 * An expression that sets the top bit of the lowest lane of `word` that is outside the class, and
 * of no lane below it. Subtracting `first` borrows from that bit, adding up to 0x7F carries into
 * it, and a hole turns to zero under XOR and then borrows. Only a lane that is itself outside
 * disturbs the lanes above it. With the span 0x20 to 0x7F and a hole at `"`, lowest lane first:
 *
 *     bytes                        a    b    "    c
 *     word                         61   62   22   63
 *     word - 0x20202020            41   42   02   43
 *     (word ^ 0x22222222) - 1s     42   3F   FF   3F
 *     the top bits of all three    00   00   80   00    so the run ends at the third byte
 */
function outsiders({ first, last, holes }: WordClass, word: string): string {
  const terms = [
    `${word} - ${inEveryLane(first)}`,
    last === 0x7f ? word : `${word} + ${inEveryLane(0x7f - last)}`,
    ...holes.map((hole) => `(${word} ^ ${inEveryLane(hole)}) - 0x01010101`),
  ];
  return terms.map((term) => `(${term})`).join(" | ");
}

function inEveryLane(byte: number): string {
  return hex(byte * 0x01010101);
}

/**
 * Moves `at` on by words, but never past a byte outside `span`. A loop over single bytes has to
 * follow, for the rest of the class and for the bytes that fill no word.
 */
export function emitWordLoop(span: WordClass): string[] {
  return `for (const last = end - 4; at <= last; at += 4) {
  const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;
  const stops = (${outsiders(span, "word")}) & TOP_BITS;
  if (stops !== 0) { at = at + 3 - (Math.clz32(stops & -stops) >> 3) & ${POSITION}; break; }
}`.split("\n");
}

/** A function that skips a whole run. `isMember` tests `byte` against all of the class. */
export function emitWordSkip(name: string, span: WordClass, isMember: string): string {
  return `function ${name}(bytes: Uint8Array, at: number, end: number): number {
  ${emitWordLoop(span).join("\n  ")}
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(${isMember})) break;
  }
  return at;
}`;
}
