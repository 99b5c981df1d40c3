/**
 * JSON beside `JSON.parse`, @streamparser/json, stream-json and lossless-json. All start from
 * UTF-8. Where WEIR_CORPUS is set, its real documents join the generated ones.
 */
import { parse as parseLosslessly } from "npm:lossless-json@4.3.3";
import { JSONParser as StreamParser } from "npm:@streamparser/json@0.0.26";
import { fun, getManyValues, none } from "npm:stream-chain@4.4.2/core";
import { parser as tokenize } from "npm:stream-json@3.9.0/core/parser.js";
import { pick } from "npm:stream-json@3.9.0/core/filters/pick.js";
import { streamArray } from "npm:stream-json@3.9.0/core/streamers/stream-array.js";
import { JsonParser, readJson, readJsonEntries } from "../../../src/json/mod.ts";
import { count, FROM_CORPUS, GENERATED, sink, workloads } from "../json_records.js";

const ALL = { ...GENERATED, ...FROM_CORPUS };

const decoder = new TextDecoder();

function native({ bytes, list }, parse = JSON.parse) {
  return () => (sink.value = parse(decoder.decode(bytes)))[list].length;
}

const keepSource = (_, value, context) => typeof value === "number" ? context.source : value;

/** Node 20 gives a reviver no source text. */
const HAS_SOURCE = JSON.parse("0", (_key, _value, context) => context !== undefined);

function exactPeers(input) {
  return {
    "lossless-json": native(input, (text) => parseLosslessly(text, null, String)),
    ...HAS_SOURCE && { "a reviver": native(input, (text) => JSON.parse(text, keepSource)) },
  };
}

function weirTokens({ chunks }) {
  const parser = new JsonParser();
  function pull(chunk) {
    let items = 0;
    parser.feed(chunk);
    for (let token; (token = parser.next()) !== null;) {
      if (token === "object-end" && parser.depth === 2) items++;
    }
    return items;
  }
  return () => {
    parser.reset();
    const items = chunks.reduce((sum, chunk) => sum + pull(chunk), 0);
    parser.end();
    sink.value = parser.next();
    return items;
  };
}

/** Validates all of the document, and gives one token of it. */
function weirSkip({ chunks }) {
  const parser = new JsonParser();
  return () => {
    parser.reset();
    for (const chunk of chunks) {
      parser.feed(chunk);
      while (parser.next() !== null) parser.skip();
    }
    parser.end();
    sink.value = parser.next();
    return parser.offset;
  };
}

function nativeSkip({ bytes }) {
  return () => (sink.value = JSON.parse(decoder.decode(bytes)), bytes.length);
}

function weirValues({ chunks, list }, options, read = readJson) {
  return () => count(read(chunks, { path: `$.${list}[*]`, ...options }));
}

/** Tokens do not say which array a record is in, so both sides count those of every array. */
function nativeRecords({ bytes }) {
  const isRecord = (value) => value?.constructor === Object;
  const parse = () => sink.value = JSON.parse(decoder.decode(bytes));
  const records = Object.values(parse()).filter(Array.isArray).flat().filter(isRecord).length;
  return () => (parse(), records);
}

function streamParserValues({ chunks, list }) {
  return () => {
    let items = 0;
    const parser = new StreamParser({ paths: [`$.${list}.*`], keepStack: false });
    parser.onValue = ({ value }) => (sink.value = value, items++);
    for (const chunk of chunks) parser.write(chunk);
    return items;
  };
}

/** Its synchronous pipeline, without the cost of streams or of tokens for parts of values. */
function streamJsonValues({ chunks, list }) {
  return async () => {
    let items = 0;
    const pipeline = fun(
      tokenize({ streamValues: false }),
      pick({ filter: list }),
      streamArray(),
    );
    for (const chunk of [...chunks, none]) {
      for (sink.value of getManyValues(await pipeline(chunk))) items++;
    }
    return items;
  };
}

export default [
  {
    name: "JSON tokens",
    workloads: workloads(ALL, (input) => ({
      weir: weirTokens(input),
      "JSON.parse": nativeRecords(input),
    })),
  },
  {
    name: "JSON skipped by skip()",
    workloads: workloads(
      ALL,
      (input) => ({ weir: weirSkip(input), "JSON.parse": nativeSkip(input) }),
    ),
  },
  {
    name: "readJson, beside other streaming parsers",
    workloads: workloads(ALL, (input) => ({
      weir: weirValues(input),
      "@streamparser/json": streamParserValues(input),
      "stream-json": streamJsonValues(input),
    })),
  },
  {
    name: "readJson, numbers as written",
    workloads: workloads(ALL, (input) => ({
      weir: weirValues(input, { number: String }),
      ...exactPeers(input),
    })),
  },
  {
    name: "readJsonEntries",
    workloads: workloads(ALL, (input) => ({
      weir: weirValues(input, {}, readJsonEntries),
      readJson: weirValues(input),
    })),
  },
];
