/** Writes code that skips a run of one byte class four bytes at a time. */
import { type ByteSet, hex, members, range, ranges } from "./byte_set.ts";
import { indent, POSITION } from "./frame.ts";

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
 * disturbs the lanes above it.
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
 * Moves `at` on by words, but never past a byte outside `span`. Where the source has no view of
 * words, they are put together from bytes. A loop over single bytes has to follow, for the rest of
 * the class and for the bytes that fill no word.
 */
export function emitWordLoop(span: WordClass): string[] {
  return [
    "if (source.words !== null) {",
    ...indent(viewedWords(span)),
    "} else {",
    ...indent(joinedWords(span, [])),
    "}",
  ];
}

/** Moves `at` on likewise for a resumer, which copies each word, even the one that ends the run. */
export function emitCopyingWordLoop(span: WordClass): string[] {
  return [...copiedPairs(span), ...joinedWords(span, [COPY_WORD])];
}

const JOIN_WORD =
  "const word = bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;";
const COPY_WORD = "view.setInt32(held + at, word, true);";
const LANES_AFTER_STOP = "(Math.clz32(stops & -stops) >> 3)";

function stopsIn(span: WordClass, ...words: string[]): string {
  return `(${words.map((word) => outsiders(span, word)).join(" | ")}) & TOP_BITS`;
}

function viewedWords(span: WordClass): string[] {
  return `const { words, skew } = source;
const last = ((end + skew) >>> 2) - 1;
let index = (at + skew) >>> 2;
if (index <= last) {
  const ahead = -1 << ((at + skew) << 3), filler = ${inEveryLane(span.first)};
  for (let word = (words[index] ^ filler) & ahead ^ filler;; word = words[++index]) {
    const stops = ${stopsIn(span, "word")};
    if (stops !== 0) { at = (index << 2) + 3 - skew - ${LANES_AFTER_STOP} & ${POSITION}; break; }
    if (index >= last) { at = (index << 2) + 4 - skew & ${POSITION}; break; }
  }
}`.split("\n");
}

/**
 * Copies two words of the view a step, to halve the cost of the loop itself. A pair that holds an
 * outsider is left to the joined words. One of those also comes first, to reach a word's boundary.
 */
function copiedPairs(span: WordClass): string[] {
  return `pairs: if (source.words !== null && at <= end - 4) {
  const { words, skew } = source;
  ${JOIN_WORD}
  if (${stopsIn(span, "word")}) break pairs;
  ${COPY_WORD}
  let index = (at + skew + 4) >>> 2;
  for (const last = ((end + skew) >>> 2) - 2; index <= last; index += 2) {
    const low = words[index], high = words[index + 1], to = held - skew + (index << 2) & ${POSITION};
    if (${stopsIn(span, "low", "high")}) break;
    view.setInt32(to, low, true);
    view.setInt32(to + 4, high, true);
  }
  at = (index << 2) - skew & ${POSITION};
}`.split("\n");
}

/**
 * Where the run stops is worked out after the loop. Otherwise V8 does not peel the loop, and a
 * resumer reloads the carry for each word.
 */
function joinedWords(span: WordClass, withWord: readonly string[]): string[] {
  return [
    "let stops = 0;",
    "for (const last = end - 4; at <= last; at += 4) {",
    ...indent([
      JOIN_WORD,
      ...withWord,
      `stops = ${stopsIn(span, "word")};`,
      "if (stops !== 0) break;",
    ]),
    "}",
    `if (stops !== 0) at = at + 3 - ${LANES_AFTER_STOP} & ${POSITION};`,
  ];
}

/** A function that skips a whole run. `isMember` tests `byte` against all of the class. */
export function emitWordSkip(name: string, span: WordClass, isMember: string): string {
  return `function ${name}(source: Source, at: number, end: number): number {
  const bytes = source.chunk;
  ${emitWordLoop(span).join("\n  ")}
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!(${isMember})) break;
  }
  return at;
}`;
}
