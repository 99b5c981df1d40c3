/** `readJson` and `parseJson` beside `JSON.parse` with its decoding, on real records if there are any. */
import { parseJson, readJson } from "../../../src/json/mod.ts";
import { Random } from "../../support/random.js";
import { DOCUMENTS } from "../json_documents.js";
import { count, documentOf, RECORDS, sink, workloads } from "../json_records.js";

const decoder = new TextDecoder();
const parse = (bytes) => sink.value = JSON.parse(decoder.decode(bytes));

const read = ({ chunks, list }, options) => readJson(chunks, { path: `$.${list}[*]`, ...options });

/** A suite in which `weir` and `peer` each take the input, and count the same things. */
function against(
  name,
  weir,
  { peer = ({ bytes, list }) => parse(bytes)[list].length, documents = RECORDS } = {},
) {
  const contenders = (input) => ({ weir: () => weir(input), "JSON.parse": () => peer(input) });
  return { name, workloads: workloads(documents, contenders) };
}

async function keepAll(input) {
  const records = sink.value = [];
  for await (const record of read(input)) records.push(record);
  return records.length;
}

function countMembers({ bytes, list }) {
  let members = 0;
  for (const item of parse(bytes)[list]) for (sink.value of Object.values(item)) members++;
  return members;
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

function lines(name, optionsOf) {
  const contenders = (input) => ({
    weir: () => count(readJson(input.chunks, { lines: true, ...optionsOf(input) })),
    "split and JSON.parse": () => count(splitAndParse(input.chunks)),
  });
  return { name, workloads: workloads(RECORDS, contenders, { asLines: true }) };
}

const random = new Random(1);
const strangers = () => random.list(6, 6, (at) => [random.text(7, 7), at % 2 ? "text" : at]);

const ODD = {
  "40-byte records": () =>
    documentOf(random.list(2e4, 2e4, (n) => ({ id: n * 7919, name: `u${n}`, ok: n % 3 > 0 }))),
  "1 MB values": () => documentOf(Object.values(DOCUMENTS).map((make) => make())),
  "no shared keys": () => documentOf(random.list(5e3, 5e3, () => Object.fromEntries(strangers()))),
};

/** Each record of about 500 bytes is a document of its own. */
function smallDocuments() {
  const { text, list } = (RECORDS["Amazon phones"] ?? RECORDS["key-heavy"])();
  const documents = JSON.parse(text)[list].map((each) =>
    new TextEncoder().encode(JSON.stringify(each))
  );
  const each = (parse) => () =>
    documents.reduce((sum, bytes) => (sink.value = parse(bytes), sum + 1), 0);
  const contenders = { weir: each(parseJson), "JSON.parse": each(parse) };
  return { bytes: text.length, items: documents.length, contenders };
}

export default [
  against("readJson, whole records", (input) => count(read(input))),
  against("readJson, every record kept", keepAll),
  against("parseJson", ({ bytes, list }) => (sink.value = parseJson(bytes))[list].length),
  against("readJson, number: String", (input) => count(read(input, { number: String }))),
  against(
    "readJson, members of records",
    (input) => count(read(input, { path: `$.${input.list}[*].*` })),
    { peer: countMembers },
  ),
  against("readJson, picked members", (input) => count(read(input, { pick: input.pick }))),
  against(
    "JSON skipped off the path",
    async (input) => await count(read(input, { path: "$.absent" })) + 1,
    { peer: ({ bytes }) => (parse(bytes), 1) },
  ),
  against("readJson, other records", (input) => count(read(input)), { documents: ODD }),
  { name: "parseJson, one small record", workloads: { "about 500 bytes": smallDocuments } },
  lines("JSON Lines", () => ({})),
  lines("JSON Lines, picked members", ({ pick }) => ({ pick })),
];
