/** Reads JSONPath (RFC 9535 §2), and refuses what one pass over the input cannot do. */
import { quote } from "../../core/error.ts";
import {
  covers,
  isPlain,
  NAME,
  QUOTED,
  type Range,
  type Selector,
  type Step,
  unquote,
  WILDCARD,
} from "../../core/path_syntax.ts";
import { clueTo } from "./clue.ts";
import { COMPARISONS, numberOf, type Operand } from "./compare.ts";
import { type Filter, FUNCTIONS, type Logical, queryOf, type Stem, type Term } from "./filter.ts";

const BLANK = /[ \t\n\r]*/y;
const INTEGER = /0|-?[1-9]\d*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const LITERAL = /true|false|null/y;
const CALL = /[a-z]\w*(?=\()/y;
const COMPARISON = /[=!]=|[<>]=?/y;

/** Reading a filter recurses, and so does applying it. */
const DEEPEST_FILTER = 64;

/** Two slices are followed for so many steps. If they meet later, the value just comes twice. */
const MOST_TRIES = 256;

export function readQuery(path: string, option: string): Step[] {
  const reader = new QueryReader(path, option);
  reader.take("$");
  return reader.finish(reader.steps());
}

/** Reads the option `where`, which is a filter without its `[?` and `]`. */
export function readWhere(where: unknown): Filter | null {
  if (where === undefined) return null;
  if (typeof where !== "string") throw new TypeError(`where must be a string, such as "@.n > 0"`);
  const reader = new QueryReader(where, "where"), filter = reader.filter();
  reader.match(BLANK);
  return reader.finish(filter);
}

class QueryReader {
  readonly #text: string;
  readonly #option: string;
  #at = 0;
  /** How many expressions are open. Within one, the whole value is at hand. */
  #depth = 0;
  /** Those of the innermost filter. */
  #stems: Stem[] = [];

  constructor(text: string, option: string) {
    this.#text = text;
    this.#option = option;
  }

  finish<Result>(result: Result): Result {
    return this.#at === this.#text.length ? result : this.#expected("the end");
  }

  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  /** Takes `symbol` and any blank space before it, or else nothing. */
  take(symbol: string): boolean {
    const start = this.#at;
    this.match(BLANK);
    const isThere = this.#text.startsWith(symbol, this.#at);
    this.#at = isThere ? this.#at + symbol.length : start;
    return isThere;
  }

  steps(): Step[] {
    for (const steps: Step[] = [];;) {
      const descends = this.take("..");
      let selectors: Selector[];
      if (descends ? this.#text[this.#at] !== "[" : this.take(".")) {
        selectors = [
          this.match(/\*/y) ? WILDCARD : this.match(NAME) ?? this.#expected("a name or *"),
        ];
      } else if (this.take("[")) selectors = this.#union();
      else return steps;
      const [first] = selectors;
      steps.push(
        !descends && selectors.length === 1 && isPlain(first) ? first : { descends, selectors },
      );
    }
  }

  filter(): Filter {
    const outer = this.#stems, stems = this.#stems = [], id = this.#at, passes = this.#or();
    this.#stems = outer;
    return { id, passes, stems, length: this.#at - id };
  }

  #union(): Selector[] {
    const start = this.#at - 1, selectors = this.#list(",", () => this.#selector());
    this.#close("]");
    if (this.#depth > 0 || !selectsTwice(selectors)) return selectors;
    return this.#refuse("has a union that selects a value twice", start);
  }

  #selector(): Selector {
    if (this.take("*")) return WILDCARD;
    if (this.take("?")) return this.filter();
    const start = this.#integer();
    if (!this.take(":")) return start ?? this.#string() ?? this.#expected("a selector");
    const end = this.#integer(), step = (this.take(":") ? this.#integer() : undefined) ?? 1;
    if (![start ?? 0, end ?? 0, step].every(Number.isSafeInteger)) {
      this.#refuse("has a slice beyond ±(2^53 - 1)");
    }
    if (step === 0) return { start: 0, end: 0, step: 1 };
    const [first, last] = step > 0 ? [0, Infinity] : [Infinity, -Infinity];
    return { start: start ?? first, end: end ?? last, step };
  }

  #integer(): number | undefined {
    this.match(BLANK);
    const start = this.#at, digits = this.match(INTEGER);
    if (digits?.[0] === "-" && this.#depth === 0) {
      this.#refuse("cannot count from the end in one pass", start);
    }
    return digits === undefined ? undefined : Number(digits);
  }

  #string(): string | undefined {
    const start = this.#at, quoted = this.match(QUOTED);
    return quoted && (unquote(quoted) ?? this.#refuse("has a bad string", start));
  }

  #or(): Logical {
    return this.#nested(() => {
      const choices = this.#list("||", () => this.#list("&&", () => this.#condition()));
      if (choices.length === 1 && choices[0].length === 1) return choices[0][0];
      const any: Logical = (text, node) =>
        choices.some((all) => all.every((passes) => passes(text, node)));
      const clue = choices.length === 1 ? choices[0].find(({ clue }) => clue)?.clue : undefined;
      return Object.assign(any, { clue });
    });
  }

  #condition(): Logical {
    if (this.take("!")) {
      const passes = this.#parenthesized() ?? this.#term().test ?? this.#expected("( after !");
      return (text, node) => !passes(text, node);
    }
    const inner = this.#parenthesized();
    if (inner) return inner;
    const start = this.#at, left = this.#term();
    this.match(BLANK);
    const operator = this.match(COMPARISON);
    if (operator === undefined) return left.test ?? this.#expected("a comparison");
    const right = this.#term(), a = left.value, b = right.value, compare = COMPARISONS[operator];
    if (!a || !b) return this.#refuse("can compare only single values", start);
    const passes: Logical = (text, node) => compare(a(text, node), b(text, node), text);
    return Object.assign(passes, { clue: clueTo(left, operator, right) });
  }

  #parenthesized(): Logical | undefined {
    if (!this.take("(")) return undefined;
    const passes = this.#or();
    this.#close(")");
    return passes;
  }

  #term(): Term {
    this.match(BLANK);
    const start = this.#at;
    if (this.take("$")) this.#refuse("cannot look back at $ in one pass; use @", start);
    if (this.take("@")) return queryOf(this.steps(), this.#stems);
    const name = this.match(CALL);
    if (name === undefined) {
      const literal = this.#literal();
      return { literal, value: () => literal };
    }
    const call = FUNCTIONS.get(name) ?? this.#refuse("has an unknown function", start);
    this.take("(");
    const terms = this.#nested(() => this.#list(",", () => this.#term()));
    this.#close(")");
    const term = terms.length === call.length && call(...terms);
    return term || this.#refuse(`gives ${name}() the wrong arguments`, start);
  }

  #literal(): Operand {
    const word = this.match(LITERAL), digits = word ? undefined : this.match(NUMBER);
    if (word) return JSON.parse(word);
    return digits
      ? numberOf(digits)
      : this.#string() ?? this.#expected("@, a literal or a function");
  }

  #list<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  #nested<Result>(read: () => Result): Result {
    if (++this.#depth > DEEPEST_FILTER) this.#refuse(`nests more than ${DEEPEST_FILTER} deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  #close(bracket: string): void {
    if (!this.take(bracket)) this.#expected(`"${bracket}"`);
  }

  #expected(what: string): never {
    return this.#refuse(`is not valid JSONPath: expected ${what}`);
  }

  #refuse(problem: string, at: number = this.#at): never {
    const rest = this.#text.slice(at);
    const place = rest ? quote(rest) : `the end of ${quote(this.#text)}`;
    throw new TypeError(`${this.#option} ${problem}, at ${place}`);
  }
}

/** Whether two selectors name the same member or element. What a filter will select is not known. */
function selectsTwice(selectors: readonly Selector[]): boolean {
  const keys = selectors.filter(isPlain);
  const ranges = selectors.filter((selector) =>
    !isPlain(selector) && "step" in selector
  ) as Range[];
  if (keys.includes(WILDCARD)) return keys.length + ranges.length > 1;
  return new Set(keys).size < keys.length ||
    ranges.some((range, at) =>
      keys.some((key) => typeof key === "number" && covers(range, key)) ||
      ranges.slice(0, at).some((other) => meet(range, other))
    );
}

function meet(a: Range, b: Range): boolean {
  if (a.step < b.step) return meet(b, a);
  // After as many of its longer steps as the shorter one is long, their distances repeat.
  let index = a.start + Math.max(0, Math.ceil((b.start - a.start) / a.step)) * a.step;
  for (
    let tries = Math.min(b.step, MOST_TRIES);
    tries > 0 && covers(a, index);
    tries--, index += a.step
  ) {
    if (covers(b, index)) return true;
  }
  return false;
}
