/** A document in pieces of 12 characters, with a look at its value after each. */
import { readFileSync } from "node:fs";
import { JSONParser } from "npm:@streamparser/json@0.0.26";
import { parse } from "npm:jsonriver@1.1.1";
import { PartialJsonParser } from "../../../src/json/mod.ts";
import { Random } from "../../support/random.js";
import { CORPUS } from "../corpus.js";

/** Results go here, so that no engine can prove them unused. */
export const sink = { value: null };

const size = (value) => JSON.stringify(Object.keys(value)).length;

/** As cheap as an async iterable can be, since jsonriver takes nothing else. */
function asyncOf(pieces) {
  const iterator = pieces.values();
  return { [Symbol.asyncIterator]: () => ({ next: () => Promise.resolve(iterator.next()) }) };
}

/** Through JSON, so that each is a string of its own, as if it had come in an event. */
const piecesOf = (text) => JSON.parse(JSON.stringify(text.match(/[^]{1,12}/gu)));

function push(pieces, options) {
  const parser = new PartialJsonParser(options);
  for (const piece of pieces) parser.push(piece), sink.value = parser.value;
  return size(parser.end());
}

function workload(text) {
  const pieces = piecesOf(text);
  const contenders = {
    weir: () => push(pieces),
    async jsonriver() {
      for await (sink.value of parse(asyncOf(pieces)));
      return size(sink.value);
    },
    "@streamparser/json"() {
      const parser = new JSONParser({ emitPartialTokens: true, emitPartialValues: true });
      parser.onValue = ({ value }) => sink.value = value;
      for (const piece of pieces) parser.write(piece);
      return size(sink.value);
    },
  };
  return { bytes: text.length, items: pieces.length, contenders };
}

/** Weir gets the text fenced, with raw newlines and a trailing comma. jsonriver gets it clean. */
function modelsAnswer(text) {
  const { contenders: { jsonriver }, ...counts } = workload(text);
  const loose = text.replace(/\\./g, (escape) => escape === "\\n" ? "\n" : escape).replace(
    /}$/,
    ",}",
  );
  const pieces = piecesOf(
    `Here is the file [1]:\n\n\`\`\`json\n${loose}\n\`\`\`\n\nAnything else?`,
  );
  const weir = () => push(pieces, { lenient: true, embedded: true });
  return { ...counts, contenders: { weir, jsonriver } };
}

const fileWith = (content) => JSON.stringify({ path: "a.js", content });

function prose() {
  const random = new Random(8259), word = () => random.text(1, 8, "aeioubcdfglmnrstéü");
  return random.list(60, 60, () => random.list(20, 60, word).join(" ")).join(".\n\n");
}

const TEXTS = {
  "source code in a string": () => fileWith(`${workload}${prose}`.repeat(16)),
  "accented prose": () => fileWith(prose()),
};
if (CORPUS) {
  const real = () => readFileSync(`${CORPUS}/json/apache_builds.json`, "utf8").trimEnd();
  TEXTS["real records"] = () => JSON.stringify(JSON.parse(real()));
  TEXTS["real records, indented"] = real;
}

const workloadsOf = (make) =>
  Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, () => make(text())]));

export default [
  { name: "Partial JSON values", workloads: workloadsOf(workload) },
  { name: "Partial JSON values, lenient and embedded", workloads: workloadsOf(modelsAnswer) },
];
