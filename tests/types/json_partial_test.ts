import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { PartialJsonParser } from "../../src/json/mod.ts";

interface Order {
  state: "paid" | "open";
  lines: { sku: string; amount: number | null }[];
  extra: unknown;
}

interface OrderSoFar {
  state?: string;
  lines?: { sku?: string; amount?: number | null }[];
  extra?: unknown;
}

Deno.test("a partial value has a deep partial of the whole value's type", () => {
  const parser = new PartialJsonParser<Order>();
  parser.push('{"state": "pa');
  assertType<IsExact<typeof parser.value, OrderSoFar | undefined>>(true);
  assertType<IsExact<ReturnType<typeof parser.snapshot>, OrderSoFar | undefined>>(true);
  assertType<IsExact<ReturnType<typeof parser.end>, Order>>(true);
  assertEquals(parser.value?.state, "pa");

  // Programs have cast the value, which was `unknown`.
  const cast = <Whole>(parser: PartialJsonParser<Whole>) => parser.value as Whole;
  assertEquals(cast(parser), parser.value as Order);
  assertEquals(cast(parser), parser.value as Partial<Order>);

  const untyped: PartialJsonParser = parser;
  assertType<IsExact<typeof untyped.value, unknown>>(true);
});
