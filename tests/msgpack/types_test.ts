import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { encodeMsgpack, parseMsgpack, readMsgpack } from "../../src/msgpack/mod.ts";

Deno.test("a type argument names what the readers give", async () => {
  type Order = { id: number };
  const bytes = encodeMsgpack({ id: 7 }), parsed = parseMsgpack<Order>(bytes);
  const read = await Array.fromAsync(readMsgpack<Order>(bytes));
  assertType<IsExact<[typeof parsed, typeof read], [Order, Order[]]>>(true);
  assertEquals([parsed.id, read[0].id], [7, 7]);
});
