import { assertEquals, assertThrows } from "@std/assert";
import { runInNewContext, runInThisContext } from "node:vm";
import {
  encodeMsgpack,
  MsgpackExtension,
  MsgpackFloat,
  MsgpackTimestamp,
} from "../../src/msgpack/mod.ts";
import { hex, hexOf } from "./support.js";

/** Checks how each encoding begins. */
function assertStarts(rows) {
  for (const [value, text] of rows) {
    const start = hex(text);
    assertEquals(hexOf(encodeMsgpack(value).subarray(0, start.length)), hexOf(start));
  }
}

Deno.test("integers take the shortest format, as numbers or as bigints", () => {
  const rows = [
    [127, "7f"],
    [128, "cc 80"],
    [256, "cd 0100"],
    [65536, "ce 00010000"],
    [2 ** 32, "cf 0000000100000000"],
    [-32, "e0"],
    [-33, "d0 df"],
    [-129, "d1 ff7f"],
    [-32769, "d2 ffff7fff"],
    [-(2 ** 31) - 1, "d3 ffffffff7fffffff"],
  ];
  assertStarts([...rows, ...rows.map(([value, text]) => [BigInt(value), text])]);
  assertStarts([[2n ** 64n - 1n, "cf ffffffffffffffff"], [-(2n ** 63n), "d3 8000000000000000"]]);
});

Deno.test("other numbers are float 32 when that is exact", () => {
  assertStarts([
    [-0, "ca 80000000"],
    [NaN, "ca"],
    [-Infinity, "ca ff800000"],
    [2 ** 53, "ca 5a000000"],
    [0.1, "cb 3fb999999999999a"],
  ]);
});

Deno.test("lengths take the shortest format on both sides of each boundary", () => {
  const lengths = [15, 16, 31, 32, 255, 256, 65535, 65536];
  const families = [
    [(n) => "a".repeat(n), "af b0 bf d920 d9ff da0100 daffff db00010000"],
    [(n) => "é" + "a".repeat(n - 2), "af b0 bf d920 d9ff da0100 daffff db00010000"],
    [(n) => new Uint8Array(n), "c40f c410 c41f c420 c4ff c50100 c5ffff c600010000"],
    [(n) => new MsgpackExtension(1, new Uint8Array(n)), "c70f d801 c71f c720 c7ff c801 c8ff c900"],
    [(n) => new Array(n).fill(0), "9f dc0010 dc dc dc dc0100 dcffff dd00010000"],
    [(n) => new Map(new Array(n).fill(0).entries()), "8f de0010 de de de de0100 deffff df00010000"],
  ];
  for (const [make, starts] of families) {
    assertStarts(starts.split(" ").map((start, index) => [make(lengths[index]), start]));
  }
});

Deno.test("a Date is a timestamp", () => {
  assertStarts([
    [new Date(1000), "d6 ff 00000001"],
    [new Date(1001), "d7 ff 003d0900 00000001"],
    [new Date(-1), "c7 0c ff 3b8b87c0 ffffffffffffffff"],
  ]);
});

Deno.test("a value may appear twice, and an object may have no prototype", () => {
  const shared = Object.assign(Object.create(null), { a: 1 });
  assertEquals(encodeMsgpack([shared, shared]), hex("92 81a16101 81a16101"));
});

Deno.test("what cannot be encoded gets an error that says what and where", () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  for (
    const [value, type, message] of [
      [cycle, TypeError, "a cycle at $.list[0]"],
      [undefined, TypeError, "undefined at $"],
      [new Array(1), TypeError, "undefined at $[0]"],
      [{ "a\nb": Symbol() }, TypeError, 'a symbol at $["a\\nb"]'],
      [new Map([[1, () => {}]]), TypeError, "a function at $.values()[0]"],
      [{ a: 1, "\ud800": 2 }, TypeError, "a lone surrogate at $.keys()[1]"],
      [[new Set()], TypeError, "an instance of Set at $[0]"],
      [new Float32Array(1), TypeError, "an instance of Float32Array"],
      [{ n: 2n ** 64n }, RangeError, "2^64 - 1 at $.n"],
      [-(2n ** 63n) - 1n, RangeError, "a bigint"],
      [new Date(NaN), RangeError, "an invalid Date"],
    ]
  ) assertThrows(() => encodeMsgpack(value), type, message);
});

Deno.test("timestamps and extensions refuse what the format cannot hold", () => {
  for (const parts of [[0.5], [NaN], [2n ** 63n], [0, -1], [0, 1e9]]) {
    assertThrows(() => new MsgpackTimestamp(...parts), RangeError);
  }
  for (const type of [-1, 128, -129, 0.5]) {
    assertThrows(() => new MsgpackExtension(type, hex("")), RangeError);
  }
  assertThrows(() => new MsgpackTimestamp("1"), TypeError);
  assertThrows(() => new MsgpackExtension(1, [1]), TypeError);
});

Deno.test("floats can be made to take 64 bits, all of them or one", () => {
  assertEquals(encodeMsgpack([0.5, 1], { float32: false }), hex("92 cb3fe0000000000000 01"));
  assertEquals(encodeMsgpack(new MsgpackFloat(1)), hex("cb 3ff0000000000000"));
  assertEquals(encodeMsgpack(new MsgpackFloat(-0), { float32: true }), hex("cb 8000000000000000"));
  assertThrows(() => new MsgpackFloat(1n), TypeError);
});

Deno.test("on request, undefined is nil wherever it stands", () => {
  const value = [undefined, new Array(1), { a: undefined }, new Map([[undefined, 1]])];
  assertEquals(encodeMsgpack(value, { undefined: "nil" }), hex("94 c0 91c0 81a161c0 81c001"));
  assertThrows(() => encodeMsgpack(value), TypeError, '{ undefined: "nil" }');
});

Deno.test("on request, a member that is undefined is left out, as JSON.stringify does", () => {
  const omit = (value) => encodeMsgpack(value, { undefined: "omit" });
  const value = { a: undefined, b: [undefined, { c: undefined }], d: null };
  assertEquals(omit(value), encodeMsgpack(JSON.parse(JSON.stringify(value))));
  assertEquals(omit(new Map([[1, undefined], [undefined, 2]])), hex("81 c0 02"));
  const sixteen = Object.fromEntries([..."abcdefghijklmnop"].map((key) => [key, undefined]));
  assertEquals(omit(sixteen), hex("80"));
});

Deno.test("sortKeys orders strings as sort() does, in an object or a Map", () => {
  const pairs = [["b", 1], ["9", 2], ["aa", { y: 3, x: 4 }], ["10", 5]];
  const sorted = hex("84 a23130 05 a139 02 a26161 82a17804a17903 a162 01");
  for (const value of [Object.fromEntries(pairs), new Map(pairs), new Map(pairs.toReversed())]) {
    assertEquals(encodeMsgpack(value, { sortKeys: true }), sorted);
  }
  const withStray = new Map([[1, undefined], ...pairs]);
  assertEquals(encodeMsgpack(withStray, { sortKeys: true, undefined: "omit" }), sorted);
});

Deno.test("sortKeys orders the pairs of any other Map by their bytes, at any depth", () => {
  const inner = [[2, 0], [1, 0]];
  const make = (order) =>
    new Map(order([["a", 0], [300, 0], [new Map(order(inner)), 0], [1n, 2], [1, 1], [null, 0]]));
  for (const order of [(pairs) => pairs, (pairs) => pairs.toReversed()]) {
    assertEquals(
      encodeMsgpack([7, make(order), 8], { sortKeys: true }),
      hex("93 07 86 0101 0102 8201000200 00 a161 00 c0 00 cd012c 00 08"),
    );
  }
  let deep = 0;
  for (let depth = 0; depth < 10_000; depth++) deep = new Map([[deep, 0]]);
  assertEquals(encodeMsgpack(deep, { sortKeys: true }), encodeMsgpack(deep));
});

Deno.test("unknown options are refused, but the index that map() passes is not", () => {
  for (
    const options of [{ float: true }, { float32: 0 }, { undefined: "null" }, { sortKeys: 1 }, null]
  ) {
    assertThrows(() => encodeMsgpack(1, options), TypeError);
  }
  assertEquals([7, 8].map(encodeMsgpack), [hex("07"), hex("08")]);
});

Deno.test("a value of another realm is written or refused as one of this realm is", () => {
  function outcome(value) {
    try {
      return hexOf(encodeMsgpack(value));
    } catch (error) {
      return error.message;
    }
  }
  for (
    const [code, expected] of [
      ["new Date(1000)", "d6ff00000001"],
      ["new (class extends Date {})(1000)", "d6ff00000001"],
      ["new Map([[1, new Map()]])", "810180"],
      ["({ a: [new Uint8Array(1), new ArrayBuffer(1)] })", "81a16192c40100c40100"],
      ["new Date(NaN)", "Cannot encode an invalid Date at $"],
      ["(map => map.set('m', map))(new Map())", "Cannot encode a cycle at $.m"],
      ...["Set", "WeakMap", "Int8Array", "Number", "String", "Boolean", "Error"]
        .map((name) => [`new ${name}()`, `Cannot encode an instance of ${name} at $`]),
      ["new (class A { [Symbol.toStringTag] = 'Date' })()", "Cannot encode an instance of A at $"],
    ]
  ) {
    assertEquals([runInNewContext(code), runInThisContext(code)].map(outcome), [
      expected,
      expected,
    ]);
  }
});
