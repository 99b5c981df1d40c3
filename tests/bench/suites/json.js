/**
 * JSON beside `JSON.parse`, @streamparser/json, stream-json and lossless-json. All start from
 * UTF-8. Where WEIR_CORPUS is set, its real documents join the generated ones.
 */
import { readFileSync } from "node:fs";
import { parse as parseLosslessly } from "npm:lossless-json@4.3.3";
import { JSONParser as StreamParser } from "npm:@streamparser/json@0.0.26";
import { fun, getManyValues, none } from "npm:stream-chain@4.4.2/core";
import { parser as tokenize } from "npm:stream-json@3.9.0/core/parser.js";
import { pick } from "npm:stream-json@3.9.0/core/filters/pick.js";
import { streamArray } from "npm:stream-json@3.9.0/core/streamers/stream-array.js";
import { JsonParser, readJson, readJsonEntries } from "../../../src/json/mod.ts";
import { DOCUMENTS } from "../json_documents.js";
import { CORPUS } from "../corpus.js";

const CHUNK = 64 * 1024;

/** Results go here, so that no engine can prove them unused. */
export const sink = { value: null };

const decoder = new TextDecoder();

async function count(values) {
  let items = 0;
  for await (sink.value of values) items++;
  return items;
}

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

function weirOffPath({ chunks, bytes }) {
  return async () => await count(readJson(chunks, { path: "$.absent" })) + bytes.length;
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

function nativeMembers({ bytes, list }) {
  return () => {
    let members = 0;
    for (const item of JSON.parse(decoder.decode(bytes))[list]) {
      for (sink.value of Object.values(item)) members++;
    }
    return members;
  };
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

/** What people write to read JSON Lines without a library. */
async function* splitAndParse(source) {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of source) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop();
    for (const line of lines) if (line !== "") yield JSON.parse(line);
  }
  if (rest !== "") yield JSON.parse(rest);
}

/** A document's text, the name of its `list` of records, and some members that all of those have. */
const documentOf = (value, pick, indent) => ({
  text: JSON.stringify(value, null, indent),
  list: "items",
  pick,
});

const GENERATED = {
  "text-heavy": () => documentOf(DOCUMENTS["text-heavy"](), ["$.id", "$.author.name", "$.link"]),
  "key-heavy": () => {
    const { items, ...rest } = DOCUMENTS["key-heavy"]();
    const records = items.map((item, id) => ({ id, ...item, state: id % 7 ? "open" : "closed" }));
    return documentOf({ ...rest, items: records }, ["$.id", "$.state"], 2);
  },
  "float-dense": () => documentOf(DOCUMENTS["float-dense"](), ["$.id", "$.error"]),
};

const fromCorpus = (name) => readFileSync(`${CORPUS}/json/${name}`, "utf8");

const REAL = {
  // A job has only three members, so here to pick two saves little.
  "Apache builds": () => ({
    text: fromCorpus("apache_builds.json"),
    list: "jobs",
    pick: ["$.name", "$.color"],
  }),
  // The file is a table, whose first line names the columns.
  "Amazon phones": () => {
    const lines = fromCorpus("amazon_cellphones.ndjson").trim().split("\n");
    const [names, ...rows] = lines.map((line) => JSON.parse(line));
    const items = rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
    return documentOf({ items }, ["$.asin", "$.rating", "$.prices"]);
  },
};

const SIZES = {
  "40-byte records": () =>
    documentOf({
      items: Array.from(
        { length: 20_000 },
        (_, n) => ({ id: n * 7919, name: `u${n}`, ok: n % 3 > 0 }),
      ),
    }),
  "1 MB values": () => documentOf({ items: Object.values(DOCUMENTS).map((make) => make()) }),
};

const ALL = { ...GENERATED, ...CORPUS && REAL };

function workloads(contenders, { documents = ALL, asLines = false } = {}) {
  return Object.fromEntries(
    Object.entries(documents).map(([name, make]) => [name, () => {
      const { text, list, pick } = make(), records = JSON.parse(text)[list];
      const lines = () => records.map((record) => `${JSON.stringify(record)}\n`).join("");
      const bytes = new TextEncoder().encode(asLines ? lines() : text);
      const chunks = [];
      for (let at = 0; at < bytes.length; at += CHUNK) chunks.push(bytes.slice(at, at + CHUNK));
      const input = { bytes, chunks, list, pick };
      return { bytes: bytes.length, items: records.length, contenders: contenders(input) };
    }]),
  );
}

function linesWorkloads(optionsOf) {
  return workloads((input) => ({
    weir: () => count(readJson(input.chunks, { lines: true, ...optionsOf(input) })),
    "split and JSON.parse": () => count(splitAndParse(input.chunks)),
  }), { asLines: true });
}

export default [
  {
    name: "JSON tokens",
    workloads: workloads((input) => ({
      weir: weirTokens(input),
      "JSON.parse": nativeRecords(input),
    })),
  },
  {
    name: "JSON skipped by skip()",
    workloads: workloads((input) => ({ weir: weirSkip(input), "JSON.parse": nativeSkip(input) })),
  },
  {
    name: "JSON skipped off the path",
    workloads: workloads((input) => ({
      weir: weirOffPath(input),
      "JSON.parse": nativeSkip(input),
    })),
  },
  {
    name: "readJson, picked members",
    workloads: workloads((input) => ({
      weir: weirValues(input, { pick: input.pick }),
      "JSON.parse": native(input),
    })),
  },
  {
    name: "readJson values",
    againstEach: true,
    workloads: workloads((input) => ({
      weir: weirValues(input),
      "JSON.parse": native(input),
      "@streamparser/json": streamParserValues(input),
      "stream-json": streamJsonValues(input),
    })),
  },
  {
    name: "readJson, other sizes",
    workloads: workloads(
      (input) => ({ weir: weirValues(input), "JSON.parse": native(input) }),
      { documents: SIZES },
    ),
  },
  {
    name: "readJson, members of records",
    workloads: workloads((input) => ({
      weir: weirValues(input, { path: `$.${input.list}[*].*` }),
      "JSON.parse": nativeMembers(input),
    })),
  },
  {
    name: "readJson, numbers as written",
    workloads: workloads((input) => ({
      weir: weirValues(input, { number: String }),
      ...exactPeers(input),
    })),
  },
  {
    name: "readJsonEntries",
    workloads: workloads((input) => ({
      weir: weirValues(input, {}, readJsonEntries),
      readJson: weirValues(input),
    })),
  },
  { name: "JSON Lines", workloads: linesWorkloads(() => ({})) },
  { name: "JSON Lines, picked members", workloads: linesWorkloads(({ pick }) => ({ pick })) },
];
