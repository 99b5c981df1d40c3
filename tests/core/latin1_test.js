import { assertEquals } from "@std/assert";
import { decodeByWidening, decodeLatin1, encodeLatin1 } from "../../src/core/latin1.ts";

Deno.test("every byte is the code unit of the same number, natively and in a browser", () => {
  const bytes = Uint8Array.from({ length: 258 }, (_, at) => 256 - at);
  const text = String.fromCharCode(...bytes.subarray(1, 257));
  assertEquals(decodeLatin1(bytes, 1, 257), text);
  assertEquals(decodeByWidening(bytes, 1, 257), text);
  assertEquals(encodeLatin1(text), bytes.slice(1, 257));
});
