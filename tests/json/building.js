/** Records whose shapes repeat and drift, and every way of building them, held against `JSON.parse`. */
import { JsonParser, parseJson } from "../../src/json/mod.ts";
import { readerOf } from "../../src/json/read.ts";
import { Entries, Values } from "../../src/json/values/forms.ts";
import { tuning } from "../../src/json/values/tuning.ts";
import { withKernels, withWindows } from "../support/kernels.js";

const encoder = new TextEncoder();

/** As they are written. */
const KEYS = [
  ..."a b c id name __proto__ constructor toString length 0 1 7 01 -1 1.5 4294967294 4294967295"
    .split(" "),
  ...[
    "",
    "é",
    "語",
    "\\\\",
    "\\n",
    '\\"',
    "\\u0061",
    "\\/",
    "\\ud800",
    "\\u005f_proto__",
    "\u2028",
  ],
  ...[
    "];throw 1//",
    "${key0}",
    "`",
    "*/",
    "key0",
    "blank",
    "members",
    "k".repeat(29),
    "k".repeat(70),
  ],
];

const STRINGS = [
  ...["", "a", "twelve bytes", "thirteen byte", "x".repeat(40), ",", '\\",\\"', "\\\\", "\\u0000"],
  ...["é", "語 and more than a few bytes", "🌱", "\\ud83c", "\\ud83c\\udf31", "\ufeff", "]"],
];

const NUMBERS =
  `0 -0 -0.0 1 -1 99999999 100000000 134217727 134217728 -134217728 -134217729 2147483648
  9007199254740991 9007199254740992 9007199254740993 -9007199254740993 9999999999999999999
  18446744073709551616 0.1 0.000000000000000001 0.30000000000000004 4503599627370496.5
  4503599627370497.5 9007199254740991.5 1.0000000000000001 0.99999999999999994 1e0 1E400 5e-324`
    .split(/\s+/);

/** A decimal at, or a last digit away from, the midpoint of two doubles. */
function nearTie(random) {
  const mantissa = BigInt(random.int(2 ** 20, 2 ** 21 - 1)) << 32n |
    BigInt(random.int(0, 2 ** 32 - 1));
  const shift = BigInt(random.int(1, 58)), decimals = random.int(1, 18);
  const digits = ((2n * mantissa + 1n) * 10n ** BigInt(decimals) >> shift) +
    BigInt(random.int(0, 1));
  const text = String(digits).padStart(decimals + 1, "0");
  return `${text.slice(0, -decimals)}.${text.slice(-decimals)}`.slice(0, random.int(18, 21))
    .replace(/\.$/, "");
}

export function someNumber(random) {
  const digits = (least, most) => random.text(least, most, "0123456789");
  const whole = () => random.chance(0.3) ? "0" : random.int(1, 9) + digits(0, random.pick([2, 19]));
  const makers = [whole, () => `${whole()}.${digits(1, 19)}`, () => nearTie(random)];
  if (random.chance(0.2)) return random.pick(NUMBERS);
  return (random.chance(0.3) ? "-" : "") + random.pick(makers)();
}

/** The texts of some records. Most have the keys of the one before, and its spacing. */
export function someRecords(random, count) {
  const someKey = () => random.chance(0.05) ? random.text(1, 6) : random.pick(KEYS);
  const [comma, colon, edge] = random.pick([[",", ":", ""], [", ", ": ", ""], [
    ",\r\t",
    " :  ",
    " ",
  ]]);
  const scalars = [
    () => someNumber(random),
    () => `"${random.pick(STRINGS)}"`,
    () => random.pick(["true", "false", "null"]),
  ];
  function maker(depth) {
    if (depth === 0 || random.chance(0.45)) return random.pick(scalars);
    if (random.chance(0.3)) {
      const element = maker(depth - 1);
      return () => `[${edge}${random.list(0, 3, element).join(comma)}${edge}]`;
    }
    const someMember = () => [someKey(), maker(depth - 1)], members = random.list(0, 4, someMember);
    return () => {
      if (random.chance(0.1)) members.splice(random.int(0, 4), 1, ...random.list(0, 2, someMember));
      const space = () => random.chance(0.02) ? " " : "";
      const texts = members.map(([key, make]) => `"${key}"${colon}${space()}${make()}`);
      return `{${edge}${texts.join(comma)}${edge}}`;
    };
  }
  return random.list(count, count, maker(3));
}

const TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d[\d.eE+-]*/gs;

/**
 * What `JSON.parse` gives, with `number` applied. It is shown each key and number in disguise, since
 * it may misread a key with an escape. Throws if the text is not JSON.
 */
export function expected(text, number) {
  const plain = JSON.parse(text);
  if (!number && !text.includes("\\")) return plain;
  const keys = [], numbers = [];
  const disguised = text.replace(TOKEN, (token, colon) => {
    if (colon) return `"k${keys.push(JSON.parse(token.slice(0, -colon.length))) - 1}":`;
    return token[0] === '"' ? token : numbers.push(number ? number(token) : JSON.parse(token)) - 1;
  });
  function restore(value) {
    if (typeof value === "number") return numbers[value];
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(restore);
    return Object.fromEntries(
      Object.entries(value).map(([k, v]) => [keys[k.slice(1)], restore(v)]),
    );
  }
  return restore(JSON.parse(disguised));
}

/** Bit for bit, with the same prototypes, and the same keys in the same order. */
export function isSame(ours, theirs) {
  if (typeof theirs !== "object" || theirs === null) return Object.is(ours, theirs);
  if (Object.getPrototypeOf(Object(ours)) !== Object.getPrototypeOf(theirs)) return false;
  const keys = Object.keys(theirs), ourKeys = Object.keys(ours);
  return keys.length === ourKeys.length &&
    keys.every((key, at) => key === ourKeys[at] && isSame(ours[key], theirs[key]));
}

const bigOrDouble = (text) =>
  /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);

/** Options for numbers, each with the function that does the same. */
export const NUMBER_OPTIONS = [
  [{}],
  [{}],
  [{ number: (text) => `n${text}` }, (text) => `n${text}`],
  [{ bigint: true }, bigOrDouble],
];

/** Runs with tapes for input of any length, and code for a shape after so many members. */
export function withShapes(membersBeforeCode, run) {
  const usual = { ...tuning };
  Object.assign(tuning, { shortestTaped: 0, membersBeforeCode });
  try {
    return run();
  } finally {
    Object.assign(tuning, usual);
  }
}

/** Runs in one of the ways that the kernel, its windows and generated code can be set. */
export function inSomeWay(random, run) {
  const way = random.int(0, 9);
  if (way === 0) return run();
  const shaped = () => withShapes(random.pick([0, 0, 6, Infinity]), run);
  if (way === 1) return withKernels(false, shaped);
  return way < 6 ? withWindows(random.int(1, 200), shaped) : withKernels(true, shaped);
}

/** Calls `between` after each value. */
export function valuesOf(chunks, options, between, wrap = (form) => form) {
  const reader = readerOf((settings) => wrap(new Values(settings)), options), values = [];
  for (const chunk of [...chunks, null]) {
    if (chunk === null) reader.end();
    else reader.feed(chunk);
    for (let value; (value = reader.next()) !== undefined; between?.()) values.push(value);
  }
  return values;
}

function collected(chunks) {
  const parser = new JsonParser();
  let value;
  for (const chunk of [...chunks, null]) {
    if (chunk === null) parser.end();
    else parser.feed(chunk);
    for (let token; (token = parser.next());) {
      if (token === "value") value = parser.value();
      else parser.collect();
    }
  }
  return value;
}

const RIVAL = encoder.encode('[{"a":0.5,"b":"another reader\'s string"},{"a":1.5,"b":"é"}]');

/** Builds `bytes` in one of the ways. The result is that of the whole text, or an error. */
export function buildSomehow(random, bytes, options, isArray) {
  const chunks = random.chance(0.5) ? [bytes] : random.pieces(bytes, 0, random.pick([4, 60, 400]));
  const between = random.chance(0.3) ? () => parseJson(RIVAL) : undefined;
  const read = (more, wrap) => valuesOf(chunks, { ...options, ...more }, between, wrap);
  const ways = [
    () => parseJson(bytes, options),
    () => read({})[0],
    () => read({ omit: "$.absent" })[0],
    ...Object.keys(options).length === 0 ? [() => collected(chunks)] : [],
    ...isArray
      ? [
        () => read({ path: "$[*]" }),
        () => read({ path: "$[*]" }),
        () => read({ path: "$[*]" }, (form) => new Entries(form)).map(({ value }) => value),
      ]
      : [],
  ];
  return inSomeWay(random, random.pick(ways));
}
