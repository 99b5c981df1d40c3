/** What `pick`, `omit` and `number` should give, worked out from the result of `JSON.parse`. */
import { readerOf } from "../../src/json/read.ts";
import { Entries, Values } from "../../src/json/values/forms.ts";

export const ANY = null;

/** Few names, so that paths meet them often, each with the ways in which it is written. */
const SPELLINGS = new Map([
  ["a", ['"a"', '"a"', '"\\u0061"']],
  ["b", ['"b"']],
  ["0", ['"0"']],
  ["", ['""']],
  ["é/", ['"é/"', '"\\u00E9\\/"']],
  ['"\n', ['"\\"\\n"', '"\\u0022\\u000a"']],
  ["\ud800", ['"\\ud800"', '"\\uD800"']],
  ["\ufffd", ['"\ufffd"']],
  ["__proto__", ['"__proto__"']],
  ["a name of over sixteen bytes: 1", ['"a name of over sixteen bytes: 1"']],
  ["a name of over sixteen bytes: 2", ['"a name of over sixteen bytes: 2"']],
]);
const NAMES = [...SPELLINGS.keys()];
const SCALARS = [
  ..."null true 0 -0 7 -1 19.90 1E+2 -2.5e-7 1e999 123456789012345 9007199254740993".split(" "),
  ...['""', '"-1"', '"語\\\\ [{,"'],
];

const someName = (random) => NAMES[random.int(0, random.chance(0.7) ? 1 : NAMES.length - 1)];

/** The text of a value whose keys repeat, and have escapes. */
export function someText(random, depth, spaces = " \t\r\n") {
  const space = () => random.chance(0.8) ? "" : random.text(1, 3, spaces);
  const inner = () => space() + someText(random, depth - 1, spaces) + space();
  const member = () => `${space()}${random.pick(SPELLINGS.get(someName(random)))}${space()}:`;
  if (depth === 0 || random.chance(0.2)) return random.pick(SCALARS);
  if (random.chance(0.3)) return `[${random.list(0, 3, inner)}${space()}]`;
  return `{${random.list(0, 4, () => member() + inner())}${space()}}`;
}

/** Lists of steps, which may overlap. */
export function somePaths(random) {
  const step = () => random.chance(0.25) ? ANY : someName(random);
  return random.list(0, 4, () => random.list(1, 3, step));
}

export const spell = (steps) =>
  `$${steps.map((step) => `[${step === ANY ? "*" : JSON.stringify(step)}]`).join("")}`;

/** `value` with only the members at `paths`, or with all but those. */
export function prune(value, paths, omits) {
  const isArray = Array.isArray(value);
  if (typeof value !== "object" || value === null) return value;
  if (isArray && !paths.some(([step]) => step === ANY)) return value;
  const kept = (isArray ? [...value.entries()] : Object.entries(value)).flatMap(([key, member]) => {
    const rests = paths.filter(([step]) => step === ANY || step === key).map((path) =>
      path.slice(1)
    );
    if (rests.length === 0) return omits ? [[key, member]] : [];
    if (rests.some((rest) => rest.length === 0)) return omits ? [] : [[key, member]];
    return [[key, prune(member, rests, omits)]];
  });
  return isArray ? kept.map(([, member]) => member) : Object.fromEntries(kept);
}

const tagged = (text) => `#${text}`;

function orBigint(text) {
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(+text) ? BigInt(text) : +text;
}

/** Some options, and the functions that give the same result from a text without the library. */
export function someFilter(random) {
  const option = random.pick(["pick", "pick", "omit", "omit", undefined]),
    paths = somePaths(random);
  const [numbers, build] = random.pick([
    [{}, Number],
    [{ number: tagged }, tagged],
    [{ bigint: true }, orBigint],
  ]);
  const revive = (_, value, { source }) => typeof value === "number" ? build(source) : value;
  return {
    options: { ...numbers, ...option && { [option]: paths.map(spell) } },
    parse: (text) => JSON.parse(text, revive),
    prune: (value) => option ? prune(value, paths, option === "omit") : value,
  };
}

/** The entries and errors that `readJsonEntries` would give, in order, without the waiting. */
export function eventsOf(chunks, options, makeForm = entriesForm) {
  const events = [];
  const note = ({ message, code, line }) => events.push({ message, code, line });
  const reader = readerOf(makeForm, options.lines ? { ...options, onBadLine: note } : options);
  const drain = () => {
    for (let item; (item = reader.next()) !== undefined;) events.push(item);
  };
  try {
    for (const chunk of chunks) reader.feed(chunk), drain();
    reader.end(), drain();
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    note(error);
  }
  return events;
}

/** With this form, `eventsOf` gives what `readJson` would. */
export const valuesForm = (settings) => new Values(settings);

const entriesForm = (settings) => new Entries(valuesForm(settings));
