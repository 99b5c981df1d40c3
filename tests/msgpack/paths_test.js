import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "npm:fast-check@5.0.1";
import { concat } from "../../src/core/bytes.ts";
import { encodeMsgpack, MsgpackParser, parseMsgpack, readMsgpack } from "../../src/msgpack/mod.ts";
import { reusing } from "../support/cuts.js";
import { heldBytes } from "../support/held_bytes.js";
import { pathText, valuesAt } from "./selection.js";
import { hex, streamed } from "./support.js";

const sequence = (...values) => concat(values.map((value) => encodeMsgpack(value)));
const at = (path, value, options) => streamed(encodeMsgpack(value), { path, ...options });

Deno.test("several paths are read in one pass, in the order of the input", async () => {
  const document = { users: { u7: { n: 1 }, u8: [] }, other: [{ meta: 0 }], meta: "m" };
  assertEquals(await at(["$.meta", "$.users.*"], document), { values: [{ n: 1 }, [], "m"] });
});

Deno.test("a path applies to each value of a stream", async () => {
  const bytes = sequence({ n: 1 }, 2, [{ n: 3 }], { n: null });
  assertEquals(await streamed(bytes, { path: "$.n" }), { values: [1, null] });
});

Deno.test("a name matches a str key, an index a number, and a wildcard any key", async () => {
  const map = new Map([["1", "str"], [1, "int"], [[1], "array"], [Uint8Array.of(0x31), "bin"]]);
  assertEquals((await at("$['1']", map)).values, ["str"]);
  assertEquals((await at("$[1]", map)).values, ["int"]);
  assertEquals((await at("$.*", map)).values, ["str", "int", "array", "bin"]);
  assertEquals((await streamed(hex("82 a161 01 a161 02"), { path: "$.a" })).values, [1, 2]);
});

Deno.test("a required path is missing only if its stem was never seen", async () => {
  const { values, error } = await at(["$.errors", "$.data[*]"], { errors: 1 }, { required: true });
  assertEquals([values, error.code, error.offset], [[1], "missing-path", 9]);
  assert(error.message.includes('"$.data[*]"'));
  assertEquals(await at("$.data[*]", { data: [] }, { required: true }), { values: [] });
  assertEquals(await at("$.data[*]", { errors: [1] }), { values: [] });
  const cut = await streamed(hex("81 a1 61"), { path: "$.b", required: true });
  assertEquals(cut.error.code, "cut-short");
});

Deno.test("off the path, structure and limits are checked, and strings are not", async () => {
  const read = (text, limits) => streamed(hex(text), { path: "$.a", limits });
  assertEquals(await read("83 a1ff a1ff a162 d4ff00 a161 07"), { values: [7] });
  const late = await read("82 a161 07 a162 c1");
  assertEquals([late.values, late.error.code, late.error.offset], [[7], "bad-format", 6]);
  assertEquals((await read("81 a162 91 90", { depth: 2 })).error.code, "depth-limit");
  assertEquals((await read("81 a162 a26262", { token: 1 })).error.code, "token-limit");
  assertEquals((await read("81 a161 a2 41ff")).error.offset, 5);
});

Deno.test("the value limit bounds each selected value, and nothing else", async () => {
  const document = { ["k".repeat(99)]: "x".repeat(99), items: ["abc", "abc", "abcd"] };
  const { values, error } = await at("$.items[*]", document, { limits: { value: 4 } });
  assertEquals([values, error.code], [["abc", "abc"], "value-limit"]);
});

Deno.test("no more than one selected value is held", async () => {
  const item = "y".repeat(300);
  const bytes = encodeMsgpack({ blob: new Uint8Array(1e6), items: new Array(3000).fill(item) });
  let count = 0;
  const { most } = await heldBytes(async () => {
    for await (const _ of readMsgpack(reusing(bytes, 1000), { path: "$.items[*]" })) count++;
  });
  assertEquals([count, most], [3000, encodeMsgpack(item).length]);
});

Deno.test("preventCancel leaves the source open for the next reader", async () => {
  const source = ReadableStream.from([hex("01"), hex("02")]);
  for await (const _ of readMsgpack(source, { preventCancel: true })) break;
  assertEquals((await readMsgpack(source).next()).value, 2);
});

Deno.test("bad options are refused before the source is touched", () => {
  const source = new ReadableStream();
  for (const options of [{ path: "a" }, { path: ["$.a", "$.*"] }, { required: 1 }, null]) {
    assertThrows(() => readMsgpack(source, options), TypeError);
  }
  assert(!source.locked);
  assertThrows(() => parseMsgpack(hex("01"), { path: "$" }), TypeError);
  assertThrows(() => new MsgpackParser({ invalidUtf8: "bytes" }), TypeError);
});

Deno.test("any paths select what a walk of the whole values finds, at any cuts", async () => {
  const name = fc.constantFrom("a", "b", "é".repeat(20));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.constant(null), fc.double(), fc.string(), fc.uint8Array()),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(fc.tuple(fc.oneof(name, fc.nat(1), tie("value")), tie("value")), { maxLength: 3 })
        .map((entries) => new Map(entries)),
    ),
  }));
  const steps = fc.array(fc.oneof(name, fc.nat(1), fc.constant(null)), { maxLength: 2 });
  // Paths that differ in their first step cannot overlap.
  const paths = fc.oneof(
    steps.map((path) => [path]),
    fc.tuple(steps, steps, steps).map(([a, b, c]) => [["a", ...a], [0, ...b], [1, ...c]]),
  );
  let selected = 0;
  const agrees = async (documents, list) => {
    const values = documents.flatMap((one) => valuesAt(parseMsgpack(encodeMsgpack(one)), list));
    assertEquals(await streamed(sequence(...documents), { path: list.map(pathText) }), { values });
    selected += values.length;
  };
  const documents = fc.array(value, { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(documents, paths, agrees), { seed: 1, numRuns: 600 });
  assert(selected > 300, `only ${selected} values were selected`);
});
