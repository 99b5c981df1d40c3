import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import * as peer from "npm:@msgpack/msgpack@3.1.3";
import {
  encodeMsgpack,
  MsgpackExtension,
  MsgpackTimestamp,
  parseMsgpack,
  readMsgpack,
} from "../../src/msgpack/mod.ts";
import { reusing } from "../support/cuts.js";

const ext = (type, ...bytes) => new MsgpackExtension(type, Uint8Array.from(bytes));
const toArray = (value) => value instanceof Set ? [...value] : undefined;
const replaced = (value, replace) => parseMsgpack(encodeMsgpack(value, { replace }));

// Each calls Weir again, in the middle of another call.
const replace = (value) =>
  value instanceof Set
    ? new MsgpackExtension(1, encodeMsgpack([...value], { replace }))
    : undefined;
const extension = ({ type, data }) =>
  type === 1 ? new Set(parseMsgpack(data, { extension })) : undefined;

const NESTED = {
  items: [1.1, new Set([{ items: 2.2 }, new Set(["long ".repeat(99)])]), ext(2, 7), 3.3],
  byKey: new Map([[new Set([1]), new MsgpackTimestamp(5)]]),
};

Deno.test("the caller's types come back at any depth, from both readers, for any cuts", async () => {
  const bytes = encodeMsgpack(NESTED, { replace });
  assertEquals(parseMsgpack(bytes, { extension }), NESTED);
  for (const size of [1, 7, 9999]) {
    const read = (path) => Array.fromAsync(readMsgpack(reusing(bytes, size), { extension, path }));
    assertEquals(await read("$"), [NESTED]);
    assertEquals(await read("$.items[*]"), NESTED.items);
  }
});

Deno.test("@msgpack/msgpack reads what replace wrote, and the reverse", () => {
  const extensionCodec = new peer.ExtensionCodec();
  extensionCodec.register({
    type: 1,
    encode: (value) => value instanceof Set ? peer.encode([...value], { extensionCodec }) : null,
    decode: (data) => new Set(peer.decode(data, { extensionCodec })),
  });
  const value = { tags: [new Set(["a", new Set([1])])] };
  assertEquals(peer.decode(encodeMsgpack(value, { replace }), { extensionCodec }), value);
  assertEquals(parseMsgpack(peer.encode(value, { extensionCodec }), { extension }), value);
});

Deno.test("extension is asked once about each extension that is built, and may give null", async () => {
  const asked = [], note = ({ type }) => (asked.push(type), null);
  const bytes = encodeMsgpack({ a: ext(1), b: [ext(2), ext(3)], c: new Date(0) });
  const values = readMsgpack(bytes, { extension: note, path: ["$.b[*]", "$.c"] });
  assertEquals(await Array.fromAsync(values), [null, null, new MsgpackTimestamp(0)]);
  assertEquals(asked, [2, 3]);
});

Deno.test("a key that extension makes cannot set a prototype", () => {
  const bytes = encodeMsgpack(new Map([[ext(1), { admin: true }]]));
  const value = parseMsgpack(bytes, { extension: () => "__proto__" });
  assertEquals([Object.keys(value), value.admin], [["__proto__"], undefined]);
});

Deno.test("replace is asked about just the values that would be refused", () => {
  const refused = [undefined, Symbol.iterator, toArray, 2n ** 64n, "\ud800", new Date(NaN), /a/];
  const written = [null, 1n, "a", new Date(0), new Map(), new Uint8Array(1), {}, ext(1)];
  const asked = [];
  const value = replaced([refused, written], (value) => asked.push(value));
  assertEquals([asked, value[0]], [refused, [1, 2, 3, 4, 5, 6, 7]]);
  assertEquals(replaced(new Set([new Set([1])]), toArray), [[1]]);
});

Deno.test("what replace declines, or cannot mend, is refused with its place", () => {
  for (const decline of [() => undefined, (value) => value]) {
    assertThrows(() => replaced({ a: [/a/] }, decline), TypeError, "RegExp at $.a[0]");
  }
  assertThrows(() => replaced([/a/], () => new Set()), TypeError, "Set at $[0]; replace() gave it");
});

Deno.test("replacing cannot go on for ever, though one value may be replaced twice", () => {
  const once = new Set([1]), cyclic = new Set();
  assertEquals(replaced([once, once], toArray), [[1], [1]]);
  assertThrows(() => replaced(cyclic.add(cyclic), toArray), TypeError, "a cycle at $[0]");
  assertThrows(() => replaced(undefined, (value) => [value]), TypeError, "a cycle");
  assertThrows(() => replaced(/a/, () => [/a/]), RangeError, "nested replacements");
});

Deno.test("a getter may use Weir while a value is written or options are read", () => {
  const meddle = (result) => (parseMsgpack(encodeMsgpack({ other: [9.9, "text"] })), result);
  const getter = (name, result) =>
    Object.defineProperty({}, name, { enumerable: true, get: () => meddle(result) });
  const bytes = encodeMsgpack([1.1, getter("a", 2.2)], getter("float32", false));
  assertEquals(parseMsgpack(bytes, getter("limits", {})), [1.1, { a: 2.2 }]);
});

Deno.test("a callback's error comes through, and a callback must be a function", async () => {
  const error = new Error("mine"), bytes = encodeMsgpack([ext(1)]);
  function fail() {
    throw error;
  }
  assertStrictEquals(assertThrows(() => replaced(/a/, fail)), error);
  assertStrictEquals(assertThrows(() => parseMsgpack(bytes, { extension: fail })), error);
  assertStrictEquals(
    await assertRejects(() => readMsgpack(bytes, { extension: fail }).next()),
    error,
  );
  assertThrows(() => encodeMsgpack(1, { replace: {} }), TypeError, "must be a function");
  assertThrows(() => readMsgpack(bytes, { extension: 1 }), TypeError, "must be a function");
});
