import { assertEquals } from "@std/assert";
import { readMultipart } from "../../src/multipart/mod.ts";
import { openStream } from "../support/open_stream.js";
import { bodyOf, contentType, drain, outcome } from "./support.js";

const trusting = (body, options) => outcome(body, { trustLength: true, ...options });
const counted = (data, length = data.length) => `content-length: ${length}\r\n\r\n${data}`;

Deno.test("a part ends at its length, though no more has come", async () => {
  for (const after of ["", "\r", "\r\n", "\r\n--b", "\r\n--b\r"]) {
    for (const readData of [(part) => part.text(), (part) => drain(part.body)]) {
      const source = openStream(`--b\r\n${counted("one")}${after}`);
      const parts = readMultipart(source, { contentType, trustLength: true });
      assertEquals(await readData((await parts.next()).value), "one");
      source.send(`\r\n--b\r\n${counted("two\r")}`.slice(after.length));
      assertEquals(await readData((await parts.next()).value), "two\r");
      await parts.return();
    }
  }
});

Deno.test("counted data may hold the boundary, and a part with no length is searched", () => {
  assertEquals(trusting(bodyOf(counted("\r\n--b\r\n"), "\r\nx", counted(""))), [
    ["content-length=7", "\r\n--b\r\n"],
    ["x"],
    ["content-length=0"],
  ]);
});

Deno.test("any line ends may lie between counted data and the boundary", () => {
  for (const between of ["", "\n", "\r\n", "\r\n\r\n\n"]) {
    const part = `--b\r\n${counted("x")}${between}`, expected = ["content-length=1", "x"];
    for (const lenient of [false, true]) {
      assertEquals(trusting(`${part}${part}--b--`, { lenient }), [expected, expected]);
    }
  }
});

Deno.test("a length that is wrong is refused, but only if it is trusted", () => {
  for (
    const [part, refusal] of [
      [counted("xy", 1), "bad-length at 27"],
      [counted("x--c", 1), "bad-length at 27"],
      [counted("x\ry", 1), "bad-length at 28"],
      [counted("x", 4), "bad-length at 30"],
      [counted("x", 99), "cut-short at 37"],
      [counted("x", "9".repeat(400)), "cut-short at 435"],
      ...["", "-1", "1, 1", "0x1", "1e0"].map((text) => [counted("x", text), "bad-length at 5"]),
      [`Content-Length: 2\r\n${counted("x")}`, "bad-length at 24"],
    ]
  ) {
    assertEquals(trusting(bodyOf(part)), refusal);
    assertEquals(outcome(bodyOf(part))[0].at(-1), part.split("\r\n\r\n")[1]);
  }
  assertEquals(trusting(bodyOf(`Content-Length: 01\r\n${counted("x")}`))[0].at(-1), "x");
});

Deno.test("the limits bound counted data, and the line ends after it", () => {
  assertEquals(trusting(bodyOf(counted("xyz")), { limits: { part: 2 } }), "part-limit at 28");
  const body = bodyOf(counted("\n".repeat(50), 0));
  assertEquals(trusting(body, { limits: { head: 30 } }), "head-limit at 56");
});
