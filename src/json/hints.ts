/** What a byte that is out of place may be the start of, and how to read that. */
import type { Switch } from "./lenience.ts";
import type { Settings } from "./options.ts";
import { Phase } from "./tokens/syntax.ts";

/** Where a byte has come between tokens that has no business there. */
export interface Gap {
  readonly settings: Settings;
  readonly phase: Phase;
  readonly depth: number;
}

/** What would get the input past an error. */
export interface WayOut {
  readonly switches?: readonly Switch[];
  readonly option?: string;
  readonly advice?: string;
}

interface Hint extends WayOut {
  readonly hint?: string;
}

const NO_COMMENTS = "JSON has no comments";
const CURLY = "this is a curly quote, and JSON takes straight ones";
const FENCE = "```", THINK = "<think>", RS = "\x1e";

/** By how the input goes on, one code unit per byte. */
const BY_START: Readonly<Record<string, string>> = {
  "//": NO_COMMENTS,
  "/*": NO_COMMENTS,
  "#": NO_COMMENTS,
  "'": "JSON takes double quotes, not single quotes",
  "\xe2\x80\x98": CURLY,
  "\xe2\x80\x99": CURLY,
  "\xe2\x80\x9c": CURLY,
  "\xe2\x80\x9d": CURLY,
  "\xc2\xa0": "this is a no-break space, and JSON takes plain ones",
  "\xef\xbb\xbf": "a byte-order mark may only come first",
  [RS]: "RS begins a record of RFC 7464",
  [FENCE]: "this looks like a Markdown code fence",
  [THINK]: "this looks like a model's reasoning",
};

const NON_FINITE = ["NaN", "Infinity"];
const WORDS = [...NON_FINITE, "None", "True", "TRUE", "False", "FALSE", "Null", "NULL"];

/** What an error waits to see the end of. One byte is a sign by itself, and needs no waiting. */
export const SIGNS: readonly string[] = [...Object.keys(BY_START), ...WORDS, "\xff\xfe", "\xfe\xff"]
  .filter((sign) => sign.length > 1);

/** `remedy` is a switch that would take the first byte of `ahead`, though perhaps not the rest. */
export function hintFor({ settings, phase, depth }: Gap, ahead: string, remedy?: Switch): Hint {
  if (remedy === "trailingCommas") {
    return { hint: "JSON allows no trailing comma", switches: [remedy] };
  }
  if ((phase === Phase.FirstKey || phase === Phase.Key) && /^\w/.test(ahead)) {
    return { hint: "a key needs double quotes" };
  }
  const sign = Object.keys(BY_START).find((sign) => ahead.startsWith(sign));
  if (sign === undefined) {
    if (/^<[a-z!?]/i.test(ahead)) return { hint: "this looks like HTML or XML" };
    const { hint, switches } = wordHint(ahead);
    return { hint, switches: remedy && switches };
  }
  const hint = BY_START[sign];
  if (remedy) return { hint, switches: [remedy] };
  const isAtStart = depth === 0 && phase === Phase.Value && !settings.sequence && !settings.lines;
  if (isAtStart && (sign === FENCE || sign === THINK)) return { hint, option: "embedded" };
  if (!isAtStart || sign !== RS) return { hint };
  return { hint, advice: "To read such records, set sequence and lenient.recordSeparators." };
}

/** For a whole word that other languages have for a value. */
export function wordHint(ahead: string): Hint {
  const [word] = /^\w*/.exec(ahead)!;
  if (!WORDS.includes(word)) return {};
  if (NON_FINITE.includes(word)) return { hint: `JSON has no ${word}`, switches: ["nonFinite"] };
  if (word === "None") return { hint: "JSON has no None, but has null" };
  return { hint: `${word.toLowerCase()} is written in lower case` };
}
