import { assertEquals, assertStringIncludes } from "@std/assert";
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as unedited from "../../src/json/mod.ts";
import { needs } from "../support/needs.js";
import { utf8 } from "./support.js";

const ROOT = new URL("../../", import.meta.url);

/** A copy of the JSON module, generated from the grammar with each text of `edits` replaced. */
async function withGrammar(edits) {
  const root = Deno.makeTempDirSync();
  try {
    const files = ["abnf.rl", "utf8.rl", "json.rl", "kernels/json.ts", "kernels/json"].map((name) =>
      `grammar/${name}`
    );
    for (const path of ["src/core", "src/json", "gen/runtime.ts", "scripts/gen", ...files]) {
      cpSync(new URL(path, ROOT), `${root}/${path}`, { recursive: true });
    }
    const grammar = `${root}/grammar/json.rl`;
    let source = Deno.readTextFileSync(grammar);
    for (const [old, edited] of edits) {
      assertStringIncludes(source, old, `json.rl no longer has ${old}, which this test edits`);
      source = source.replace(old, edited);
    }
    Deno.writeTextFileSync(grammar, source);
    const { generate } = await import(pathToFileURL(`${root}/scripts/gen/generate.ts`));
    const { modules } = await generate(`${root}/grammar`);
    for (const [name, text] of modules) Deno.writeTextFileSync(`${root}/gen/${name}`, text);
    return await import(pathToFileURL(`${root}/src/json/mod.ts`));
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
}

function pull({ JsonParser }, text, onArray) {
  const parser = new JsonParser();
  parser.feed(utf8(text));
  parser.end();
  for (let token; (token = parser.next());) if (token === "array") parser[onArray]?.();
}

/** Every way in which `scalar` can be read. It comes late, so that the kernel is the one to meet it. */
function routes(json, scalar) {
  const records = [...Array(20).fill('{"a": [1], "b": 2}'), `{"a": [${scalar}], "b": 2}`, "{}"];
  const array = `[${records}]`, lines = `${records.join("\n")}\n`;
  const read = (text, options, reader = json.readJson) => () =>
    Array.fromAsync(reader([text], options));
  return {
    "parseJson of bytes": () => json.parseJson(utf8(array)),
    "parseJson of text": () => json.parseJson(array),
    "whole records": read(array, { path: "$[*]" }),
    "off the path": read(array, { path: "$[*].b" }),
    "entries": read(array, { path: "$[*].*" }, json.readJsonEntries),
    "picked": read(array, { path: "$[*]", pick: "$.a" }),
    "omitted": read(array, { path: "$[*]", omit: "$.a" }),
    "exact numbers": read(array, { path: "$[*]", number: String }),
    "lines": read(lines, { lines: true }),
    "a sequence": read(lines, { sequence: true }),
    "tokens": () => pull(json, array),
    "skip()": () => pull(json, array, "skip"),
    "collect()": () => pull(json, array, "collect"),
    "partial values": () => new json.PartialJsonParser().push(array),
  };
}

/** The names of the routes that accept `scalar`, or of those that refuse it. */
async function routesThat(accept, json, scalar) {
  const names = [];
  for (const [name, run] of Object.entries(routes(json, scalar))) {
    const error = await Promise.resolve().then(run).then(() => null, (error) => error);
    if (error !== null) assertEquals(error.name, "ParseError");
    if (accept === (error === null)) names.push(name);
  }
  return names;
}

Deno.test("an edit to the grammar changes what every route accepts", needs("ragel"), async () => {
  const edited = await withGrammar([
    ['numeral = "-"? int', "numeral = int"],
    ["0x20..0x7F - DQUOTE", '0x20..0x7F - "~" - DQUOTE'],
    ["| escape | multibyte", "| escape | multibyte - (0xD0 any)"],
  ]);
  for (const isOn of [true, false]) {
    edited.useWebAssembly(isOn);
    assertEquals(await routesThat(false, edited, '1, "éé"'), []);
    for (const scalar of ["-1", '"a~"', '"éж"']) {
      assertEquals(await routesThat(false, unedited, scalar), [], scalar);
      assertEquals(await routesThat(true, edited, scalar), [], scalar);
    }
  }
});
