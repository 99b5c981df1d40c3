/**
 * Tries each limit on each way of building a JSON or MessagePack value: with the largest value that
 * it allows, and with the next. It prints one line of JSON for each pair.
 */
import { isDeepStrictEqual } from "node:util";
import { MOST_ELEMENTS, MOST_KEYS } from "../../src/core/value_limits.ts";
import * as json from "../../src/json/mod.ts";
import { encodeMsgpack, parseMsgpack, readMsgpack } from "../../src/msgpack/mod.ts";
import { reusing } from "../support/cuts.js";

const list = (length) => new Array(length).fill(7);
const nested = (depth) => depth === 0 ? 7 : [nested(depth - 1)];
const keyed = (count) => Object.fromEntries(list(count).map((_, index) => [`k${index}`, 7]));

/** `make(size)` gives a value of that size, as `format` counts it. `most` is the size allowed. */
const LIMITS = {
  "depth": { most: 40, code: "depth-limit", make: (size, { around }) => nested(size - around - 1) },
  "a string": {
    most: 300,
    code: "token-limit",
    make: (size, { quotes }) => "a".repeat(size - quotes),
  },
  "a key": {
    most: 300,
    code: "token-limit",
    make: (size, { quotes }) => ({ ["a".repeat(size - quotes)]: 7 }),
  },
  "a value": { most: 999, code: "value-limit", make: valueOfSize },
  "keys": { most: MOST_KEYS, code: "value-limit", make: keyed, isCap: true },
  "elements": { most: MOST_ELEMENTS, code: "value-limit", make: list, isCap: true },
};

/** Its record takes `size` bytes, and no token comes near that. */
function valueOfSize(size, { encode }) {
  const make = (padding) => [list(300), "a".repeat(padding)];
  return make(300 + size - encode({ a: make(300) }).length);
}

const JSON_FORMAT = {
  quotes: 2,
  encode: (value) => new TextEncoder().encode(JSON.stringify(value)),
};
const MSGPACK_FORMAT = { quotes: 0, encode: encodeMsgpack };

const whole = (parse) => (bytes, options) => parse(bytes, options);
const first = (read, size = 4096) => async (bytes, options) =>
  (await Array.fromAsync(read(reusing(bytes, size), options)))[0];

function partially(bytes, options) {
  const parser = new json.PartialJsonParser(options);
  for (const piece of reusing(bytes, 50)) parser.push(piece);
  return parser.end();
}

function collected(bytes, options) {
  const parser = new json.JsonParser(options);
  for (const chunk of reusing(bytes, 4096)) {
    parser.feed(chunk);
    for (let token; (token = parser.next()) !== null;) {
      if (token === "value") return parser.value();
      parser.collect();
    }
  }
}

const entry = async (bytes, options) => (await first(json.readJsonEntries)(bytes, options)).value;

/**
 * Each way builds the record `{ a: value }`. With a `path`, that lies in an array. A row is a name,
 * the format, how to read it, and the sets of options to try.
 */
const WAYS = [
  ["parseMsgpack", MSGPACK_FORMAT, whole(parseMsgpack), [{}]],
  ["readMsgpack", MSGPACK_FORMAT, first(readMsgpack), [{}, { path: "$[*]" }]],
  ["readMsgpack, in small chunks", MSGPACK_FORMAT, first(readMsgpack, 7), [{}]],
  ["parseJson", JSON_FORMAT, whole(json.parseJson), [
    {},
    { number: Number },
    { bigint: true },
    { pick: "$.a" },
    { lenient: true },
  ]],
  [
    "parseJson of a string",
    JSON_FORMAT,
    (bytes, options) => json.parseJson(new TextDecoder().decode(bytes), options),
    [{}],
  ],
  ["readJson", JSON_FORMAT, first(json.readJson), [
    {},
    { lines: true },
    { sequence: true },
    { path: "$[*]" },
    { path: "$[*]", number: Number },
    { path: "$[*]", number: Number, numberAt: "$.a" },
    { path: "$[*]", omit: "$..b" },
    { path: "$[*]", pick: "$.a", throughArrays: true },
    { path: "$[*]", where: "@.a" },
    { path: "$[?@.a]" },
  ]],
  ["readJson, in one chunk", JSON_FORMAT, first(json.readJson, 2 ** 20), [{}, { path: "$[*]" }]],
  ["readJson, in small chunks", JSON_FORMAT, first(json.readJson, 7), [{}]],
  ["readJsonEntries", JSON_FORMAT, entry, [{ path: "$[*]" }]],
  ["collect()", JSON_FORMAT, collected, [{}]],
  ["PartialJsonParser", JSON_FORMAT, partially, [{}, { number: Number }]],
];

async function outcome({ most, code, make, isCap }, size, format, read, options) {
  const record = { a: make(size, { ...format, around: options.path ? 1 : 0 }) };
  const limits = isCap ? {} : { [code.replace("-limit", "")]: most };
  try {
    const value = await read(format.encode(options.path ? [record] : record), {
      ...options,
      limits,
    });
    return isDeepStrictEqual(value, record) ? "built" : "built wrongly";
  } catch (error) {
    return error.code ?? String(error);
  }
}

for (const [name, format, read, optionSets] of WAYS) {
  for (const options of optionSets) {
    for (const [limit, rule] of Object.entries(LIMITS)) {
      const within = await outcome(rule, rule.most, format, read, options);
      const over = await outcome(rule, rule.most + 1, format, read, options);
      const way = `${name} ${JSON.stringify(options, (_, value) => value.name ?? value)}`;
      console.log(JSON.stringify({ way, limit, code: rule.code, within, over }));
    }
  }
}
