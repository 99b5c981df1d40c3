/** What the lenient switches cost on valid input, and their speed where they are needed. */
import jsonc from "npm:jsonc-parser@3.3.1";
import { parseJson, readJson } from "../../../src/json/mod.ts";
import { count, RECORDS, sink, workloads } from "../json_records.js";

function validInput({ chunks, list }) {
  const read = (lenient) => count(readJson(chunks, { path: `$.${list}[*]`, lenient }));
  return { weir: () => read(true), "the same, strict": () => read(false) };
}

const COMMENTS = ["// Why this member is here, in a few words.", "/* Kept for older clients. */"];

/** Indents `value`, and puts a comment on every fourth line. */
function commented(value) {
  const text = JSON.stringify(value, null, 2).split("\n")
    .map((line, at) => at % 4 === 3 ? `${line} ${COMMENTS[at % 8 >> 2]}` : line).join("\n");
  const size = (value) => Object.keys(sink.value = value).length;
  const contenders = {
    weir: () => size(parseJson(text, { lenient: true })),
    "jsonc-parser": () => size(jsonc.parse(text, [], { allowTrailingComma: true })),
  };
  return { bytes: text.length, items: 1, contenders };
}

const TSCONFIG = {
  compilerOptions: {
    target: "es2022",
    lib: ["es2023", "dom", "dom.iterable"],
    module: "nodenext",
    rootDir: "./src",
    outDir: "./dist",
    paths: { "@/*": ["./src/*"], "@test/*": ["./tests/*"] },
    ...Object.fromEntries(
      "strict declaration sourceMap skipLibCheck isolatedModules noUnusedLocals resolveJsonModule"
        .split(" ").map((flag) => [flag, true]),
    ),
  },
  include: ["src", "tests"],
  exclude: ["node_modules", "dist"],
};

const withComments = Object.entries(RECORDS).map(([name, make]) => [
  name,
  () => commented(JSON.parse(make().text)),
]);

export default [
  { name: "Lenient JSON, valid input", workloads: workloads(RECORDS, validInput) },
  {
    name: "Lenient JSON, a comment on every fourth line",
    workloads: {
      ...Object.fromEntries(withComments),
      "a tsconfig.json": () => commented(TSCONFIG),
    },
  },
];
