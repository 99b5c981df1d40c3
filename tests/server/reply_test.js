import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { runInNewContext } from "node:vm";
import { Fields } from "@weir/parsers/server";
import { dateLine } from "../../src/server/reply.ts";
import { textOf } from "../support/cuts.js";
import { ask, GET, startRaw, test } from "./support.js";

Deno.test("the Date line follows the clock", () => {
  using time = new FakeTime("2001-02-03T04:05:06.900Z");
  assertEquals(textOf(dateLine()), "Date: Sat, 03 Feb 2001 04:05:06 GMT\r\n");
  time.tick(100);
  assertEquals(textOf(dateLine()), "Date: Sat, 03 Feb 2001 04:05:07 GMT\r\n");
});

test("a reply's own fields are not changed, and an ArrayBuffer gets a length", async () => {
  const fields = new Fields({ Upgrade: "x" });
  await using server = startRaw(() => ({ status: 426, fields, body: new ArrayBuffer(2) }));
  assertEquals((await ask(server, GET)).fields.get("content-length"), "2");
  assertEquals(fields.raw, ["Upgrade", "x"]);
});

test("a buffer that is shared, or from another realm, gets a length too", async () => {
  for (const body of [new SharedArrayBuffer(2), runInNewContext("new ArrayBuffer(2)")]) {
    await using server = startRaw(() => ({ status: 200, body }));
    assertEquals((await ask(server, GET)).fields.get("content-length"), "2");
  }
});
