/**
 * Queries beside `JSON.parse` and a loop. All start from UTF-8. Where WEIR_CORPUS is set, its real
 * records take the place of the generated ones.
 */
import { readFileSync } from "node:fs";
import { readJson } from "../../../src/json/mod.ts";
import { CORPUS } from "../corpus.js";
import { DOCUMENTS } from "../json_documents.js";

const CHUNK = 64 * 1024;

/** The records are repeated up to this size. */
const LEAST_BYTES = 1e6;

/** Results go here, so that no engine can prove them unused. */
export const sink = { value: null };

const decoder = new TextDecoder();

const fromCorpus = (name) => readFileSync(`${CORPUS}/json/${name}`, "utf8");

/** The file is a table, whose first line names the columns. */
function phones() {
  const lines = fromCorpus("amazon_cellphones.ndjson").trim().split("\n");
  const [names, ...rows] = lines.map((line) => JSON.parse(line));
  return rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
}

/** Records; the `member` that the filter looks at; and the name that serves them as an `id`. */
const RECORDS = CORPUS
  ? {
    "Apache builds": () => ({
      items: JSON.parse(fromCorpus("apache_builds.json")).jobs,
      member: "color",
      id: "name",
    }),
    "Amazon phones": () => ({ items: phones(), member: "brand", id: "asin" }),
    "CITM performances": () => ({
      items: JSON.parse(fromCorpus("citm_catalog.json")).performances,
      member: "venueCode",
      id: "id",
    }),
  }
  : {
    "text-heavy": () => ({ items: DOCUMENTS["text-heavy"]().items, member: "link", id: "id" }),
    "float-dense": () => ({ items: DOCUMENTS["float-dense"]().items, member: "state", id: "id" }),
  };

async function count(values) {
  let items = 0;
  for await (sink.value of values) items++;
  return items;
}

function workloads(contenders, write = (items) => JSON.stringify({ items })) {
  return Object.fromEntries(
    Object.entries(RECORDS).map(([name, make]) => [name, () => {
      const { items: some, member, id } = make();
      const items = Array(Math.ceil(LEAST_BYTES / JSON.stringify(some).length)).fill(some).flat();
      const marked = items.map((item, at) =>
        at % 100 === 50 ? { ...item, [member]: "~paid" } : item
      );
      const bytes = new TextEncoder().encode(write(marked)), chunks = [];
      for (let at = 0; at < bytes.length; at += CHUNK) chunks.push(bytes.slice(at, at + CHUNK));
      const input = { bytes, chunks, member, id };
      return { bytes: bytes.length, items: items.length, contenders: contenders(input) };
    }]),
  );
}

function countPaid(items, member) {
  let paid = 0;
  for (const item of items) if (item[member] === "~paid") sink.value = item, paid++;
  return paid;
}

function countMembers(value, name) {
  if (typeof value !== "object" || value === null) return 0;
  let found = 0;
  if (Array.isArray(value)) { for (const element of value) found += countMembers(element, name); }
  else {
    for (const key in value) {
      if (key === name) sink.value = value[key], found++;
      found += countMembers(value[key], name);
    }
  }
  return found;
}

export default [
  {
    name: "JSON query: where keeps 1 in 100",
    workloads: workloads(({ bytes, chunks, member }) => ({
      weir: () => count(readJson(chunks, { path: "$.items[*]", where: `@.${member} == "~paid"` })),
      "JSON.parse and a filter": () => countPaid(JSON.parse(decoder.decode(bytes)).items, member),
    })),
  },
  {
    name: "JSON query: where keeps 1 in 100, by a number",
    workloads: workloads(
      ({ bytes, chunks }) => ({
        weir: () => count(readJson(chunks, { path: "$.items[*]", where: "@.score > 98.5" })),
        "JSON.parse and a filter": () => {
          const { items } = JSON.parse(decoder.decode(bytes));
          return (sink.value = items.filter(({ score }) => score > 98.5)).length;
        },
      }),
      (items) => JSON.stringify({ items: items.map((item, at) => ({ ...item, score: at % 100 })) }),
    ),
  },
  {
    // This gives the kernel no clue to screen the records for.
    name: "JSON query: where keeps 1 in 100, by the order of strings",
    workloads: workloads(({ bytes, chunks, member }) => ({
      weir: () => count(readJson(chunks, { path: "$.items[*]", where: `@.${member} > "~"` })),
      "JSON.parse and a filter": () => {
        const items = JSON.parse(decoder.decode(bytes)).items;
        return (sink.value = items.filter((item) => item[member] > "~")).length;
      },
    })),
  },
  {
    name: "JSON query: where keeps 1 line in 100",
    workloads: workloads(({ bytes, chunks, member }) => ({
      weir: () => count(readJson(chunks, { lines: true, where: `@.${member} == "~paid"` })),
      "JSON.parse and a filter": () =>
        countPaid(decoder.decode(bytes).split("\n").map((line) => JSON.parse(line)), member),
    }), (items) => items.map((item) => JSON.stringify(item)).join("\n")),
  },
  {
    name: "JSON query: $..id",
    workloads: workloads(({ bytes, chunks, id }) => ({
      weir: () => count(readJson(chunks, { path: `$..${id}` })),
      "JSON.parse and a walk": () => countMembers(JSON.parse(decoder.decode(bytes)), id),
    })),
  },
];
