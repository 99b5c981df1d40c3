import { assert, assertEquals } from "@std/assert";
import { encodeMsgpack, MsgpackExtension, MsgpackTimestamp } from "../../src/msgpack/mod.ts";
import { CORPUS, needsCorpus } from "../support/needs.js";
import { built, hex, hexOf, pull } from "./support.js";

function valueOf({ msgpack: _, ...row }) {
  if ("bignum" in row && !("number" in row)) return BigInt(row.bignum);
  if ("number" in row) return row.number;
  if ("binary" in row) return hex(row.binary);
  if ("timestamp" in row) return new MsgpackTimestamp(...row.timestamp);
  if ("ext" in row) return new MsgpackExtension(row.ext[0], hex(row.ext[1]));
  return Object.values(row)[0];
}

Deno.test("msgpack-test-suite is read at every cut, and written", needsCorpus, async () => {
  const groups = JSON.parse(Deno.readTextFileSync(`${CORPUS}/msgpack/msgpack-test-suite.json`));
  let count = 0;
  for (const row of Object.values(groups).flat()) {
    const value = valueOf(row), encodings = row.msgpack.map(hex);
    for (const bytes of encodings) {
      assertEquals(pull(bytes).error, undefined);
      assertEquals(await built(bytes), { value, error: undefined });
      count++;
    }
    const written = encodeMsgpack(value);
    assert(encodings.map(hexOf).includes(hexOf(written)), row.msgpack[0]);
    assertEquals(written.length, encodings[0].length, row.msgpack[0]);
  }
  assertEquals(count, 233);
});
