/** Every way of reading one document, for the tests of `lenient` and `embedded`. */
import { assertEquals } from "@std/assert";
import { JsonParser, ParseError, parseJson, PartialJsonParser } from "../../src/json/mod.ts";
import { reusing } from "../support/cuts.js";
import { eventsOf, valuesForm } from "./pruning.js";
import { utf8 } from "./support.js";

function drain(parser, chunks, take) {
  for (const chunk of [...chunks, null]) {
    if (chunk === null) parser.end();
    else parser.feed(chunk);
    for (let token; (token = parser.next());) take(token);
  }
}

/** Builds a value of the tokens, as a caller would. */
function fromTokens(chunks, options) {
  const parser = new JsonParser(options), open = [[]];
  const SCALARS = { true: true, false: false, null: null };
  drain(parser, chunks, (token) => {
    const items = open.at(-1);
    if (token === "object" || token === "array") open.push([]);
    else if (token === "array-end") open.at(-2).push(open.pop());
    else if (token === "object-end") {
      const pairs = open.pop().flatMap((key, at) => at % 2 ? [] : [[key, items[at + 1]]]);
      open.at(-1).push(Object.fromEntries(pairs));
    } else if (token === "data") items[items.length - 1] += parser.string();
    else if (token === "string" && options.pieces) items.push("");
    else if (token === "number") items.push(parser.number());
    else if (token !== "string-end") {
      items.push(token in SCALARS ? SCALARS[token] : parser.string());
    }
  });
  return open[0][0];
}

function collected(chunks, options) {
  const parser = new JsonParser(options);
  let value;
  drain(parser, chunks, (token) => token === "value" ? value = parser.value() : parser.collect());
  return value;
}

function read(chunks, options) {
  const events = eventsOf(chunks, options, valuesForm), { message, code } = events.at(-1) ?? {};
  if (code) throw new ParseError(message, { code, offset: 0 });
  return events[0];
}

function partially(chunks, options) {
  const parser = new PartialJsonParser(options);
  for (const chunk of chunks) parser.push(chunk);
  return parser.end();
}

const WAYS = {
  "tokens": fromTokens,
  "tokens in pieces": (chunks, options) => fromTokens(chunks, { ...options, pieces: true }),
  "collect()": collected,
  "collect() in pieces": (chunks, options) => collected(chunks, { ...options, pieces: true }),
  "readJson": read,
  "readJson with omit": (chunks, options) => read(chunks, { ...options, omit: "$.*.absent" }),
  "PartialJsonParser": partially,
};

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { error };
  }
}

/** What `parseJson` gives or throws, which every way of reading must agree on in chunks of `sizes`. */
export function outcomeOf(input, options = {}, sizes = [1, 2, 3, 7, 4096]) {
  const bytes = typeof input === "string" ? utf8(input) : input;
  const outcome = attempt(() => parseJson(input, options));
  for (const [name, way] of Object.entries(WAYS)) {
    for (const size of sizes) {
      const chunks = Array.from(reusing(bytes, size), (chunk) => chunk.slice());
      const { value, error } = attempt(() => way(chunks, options));
      const what = `${name}, in chunks of ${size}: ${JSON.stringify(input).slice(0, 200)}`;
      assertEquals([value, error?.message], [outcome.value, outcome.error?.message], what);
    }
  }
  return outcome;
}
