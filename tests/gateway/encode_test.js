import { assertEquals, assertThrows } from "@std/assert";
import {
  encodeChannelMessage,
  encodeScgiRequest,
  encodeSessionRequest,
} from "../../src/gateway/mod.ts";
import { bytesOf, textOf } from "../support/cuts.js";

Deno.test("SCGI's two variables go first, even before a name that is a number", () => {
  const request = encodeScgiRequest({ 7: "x", SCGI: "1" }, bytesOf("ok"));
  assertEquals(
    textOf(request),
    ["28:CONTENT_LENGTH", "2", "SCGI", "1", "7", "x", ",ok"].join("\0"),
  );
});

Deno.test("without a body, only the head is written", () => {
  const head = encodeSessionRequest({ CONTENT_LENGTH: "9" });
  assertEquals(textOf(head), "\0\0\0\x11CONTENT_LENGTH\x009\0");
});

Deno.test("no text can add a variable or a string, or lose its high bits", () => {
  const bad = [{ A: "x\0B\0y" }, { "A\0x\0B": "y" }, { "": "x" }, { A: "\u0100" }, { A: 1 }];
  for (const encode of [encodeScgiRequest, encodeSessionRequest]) {
    for (const environment of [...bad, { CONTENT_LENGTH: "1e3" }, new Map(), null]) {
      assertThrows(() => encode(environment), TypeError);
    }
    assertThrows(() => encode({ CONTENT_LENGTH: "3" }, bytesOf("ok")), RangeError);
  }
  for (const message of [["a\0b"], ["\u0100"], [1], new Array(1), "text"]) {
    assertThrows(() => encodeChannelMessage(message), TypeError);
  }
});

Deno.test("an array message holds 65,535 bytes and no more", () => {
  assertEquals([...encodeChannelMessage(["a".repeat(65_534)]).subarray(0, 3)], [255, 255, 97]);
  assertThrows(() => encodeChannelMessage(["a".repeat(65_535)]), RangeError);
});
