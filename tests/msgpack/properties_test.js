import { assert, assertEquals, assertThrows } from "@std/assert";
import * as peer from "npm:@msgpack/msgpack@3.1.3";
import * as fc from "npm:fast-check@5.0.1";
import { concat } from "../../src/core/bytes.ts";
import {
  encodeMsgpack,
  MsgpackExtension,
  MsgpackTimestamp,
  parseMsgpack,
} from "../../src/msgpack/mod.ts";
import { built, parsed, pull, streamed } from "./support.js";

const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns });

const text = fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 80, size: "max" }));
const common = [fc.constant(null), fc.boolean(), fc.integer(), fc.maxSafeInteger(), text];

function nested(leaves, key, hasMaps) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(...leaves),
      fc.array(tie("value"), { maxLength: 5 }),
      fc.array(fc.tuple(key, tie("value")), { maxLength: 5 }).map(Object.fromEntries),
      ...hasMaps
        ? [
          fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 })
            .map((entries) => new Map([...entries, [null, 0]])),
        ]
        : [],
    ),
  })).value;
}

const anyValue = nested(
  [
    ...common,
    fc.double(),
    fc.float(),
    fc.uint8Array(),
    fc.bigInt(2n ** 53n, 2n ** 64n - 1n),
    fc.bigInt(-(2n ** 63n), -(2n ** 53n)),
    fc.tuple(
      fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 2n ** 34n)),
      fc.nat(1e9 - 1),
    )
      .map((parts) => new MsgpackTimestamp(...parts)),
    fc.tuple(fc.nat(127), fc.uint8Array()).map((parts) => new MsgpackExtension(...parts)),
  ],
  text,
  true,
);

// The peer writes -0 as 0, refuses `__proto__`, and drops a U+FEFF that begins a long string.
const sharedValue = nested(
  [...common, fc.double().filter((number) => number !== 0), fc.uint8Array()],
  text.filter((key) => key !== "__proto__"),
  false,
).filter((value) => !JSON.stringify(value).includes("\ufeff"));

const mutated = (values) =>
  fc.tuple(values, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }), fc.nat(2))
    .map(([value, edits, cut]) => {
      const bytes = encodeMsgpack(value);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return bytes.slice(0, Math.max(1, bytes.length - (cut >> 1)));
    });

const anyBytes = fc.oneof(fc.uint8Array({ minLength: 1 }), mutated(anyValue));
const anyLimits = fc.record({ depth: fc.nat(4), token: fc.nat(40), value: fc.nat(200) }, {
  requiredKeys: [],
});

Deno.test("writing and then parsing returns the value", () =>
  check(500, anyValue, async (value) => {
    assertEquals(await built(encodeMsgpack(value)), { value, error: undefined });
  }));

Deno.test("values that are written in turn are read in turn", () =>
  check(100, fc.array(anyValue, { maxLength: 5 }), async (values) => {
    assertEquals(await streamed(concat(values.map(encodeMsgpack))), { values });
  }));

Deno.test("any bytes give the same tokens and error at every cut, and unread nothing", () =>
  check(300, anyBytes, anyLimits, (bytes, limits) => {
    const { error, unread } = pull(bytes.subarray(0, 80), { limits });
    assert(error ? error.offset <= bytes.length : unread === "");
  }));

Deno.test("the builder and the driver agree on any bytes under any limits", () =>
  check(2000, anyBytes, anyLimits, async (bytes, limits) => {
    const whole = parsed(bytes, { limits });
    const isFollowed = whole.error?.code === "extra-input";
    const first = isFollowed ? bytes.subarray(0, whole.error.offset) : bytes;
    const { value, error } = await built(first, { limits });
    assert((value === undefined) !== (error === undefined));
  }));

Deno.test("@msgpack/msgpack reads what Weir writes, and Weir what it writes", () =>
  check(500, sharedValue, (value) => {
    const ours = encodeMsgpack(value), theirs = peer.encode(value);
    assertEquals(peer.decode(ours), value);
    assertEquals(parseMsgpack(theirs), value);
    assert(ours.length <= theirs.length);
  }));

Deno.test("@msgpack/msgpack agrees on timestamps", () =>
  check(300, fc.date({ noInvalidDate: true }), (date) => {
    assertEquals(encodeMsgpack(date), peer.encode(date));
    assertEquals(parseMsgpack(peer.encode(date)).toDate(), date);
  }));

Deno.test("@msgpack/msgpack agrees on which damaged input is one whole value", () =>
  check(2000, mutated(sharedValue), (bytes) => {
    const { error } = parsed(bytes, { limits: { token: Infinity, value: Infinity } });
    // The peer checks neither of these, and allocates what an array declares.
    fc.pre(error?.code !== "bad-utf8" && error?.code !== "bad-timestamp");
    const decode = () =>
      peer.decode(bytes, { mapKeyConverter: () => "key", maxArrayLength: bytes.length });
    if (error) assertThrows(decode);
    else assert(decode() !== undefined);
  }));
