import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { MultipartParser, ParseError, readMultipart } from "../../src/multipart/mod.ts";
import { bytesOf, reusing } from "../support/cuts.js";
import { bodyOf, outcome, partsOf, traceOf } from "./support.js";

const TWO = bodyOf("A: 1\r\n\r\nx", "\r\ny");
const PARTS = [["A=1", "x"], ["y"]];

/** Each is `TWO` with one quirk: the switch, the body, what a strict parser says, and its boundary. */
const QUIRKS = {
  "LF throughout": ["bareLf", TWO.replaceAll("\r", ""), "bad-boundary at 3"],
  "LF throughout, after a preamble": [
    "bareLf",
    `pre\n${TWO.replaceAll("\r", "")}`,
    "bad-boundary at 7",
  ],
  "LF after a field": ["bareLf", TWO.replace("1\r", "1"), "bad-field at 9"],
  "LF for the blank line": ["bareLf", TWO.replace("\r\nx", "\nx"), "bad-field at 11"],
  "LF after a padded boundary": [
    "bareLf",
    TWO.replace("x\r\n--b\r", "x\r\n--b "),
    "bad-boundary at 20",
  ],
  "a doubled first boundary": ["looseBoundary", `--b\r\n${TWO}`, "bad-field at 5"],
  "a tripled boundary": ["looseBoundary", TWO.replace("x", "x\r\n--b \r\n--b"), "bad-field at 22"],
  "a boundary before the last": ["looseBoundary", TWO.replace("y", "y\r\n--b"), "bad-field at 31"],
  "no line ends before boundaries": [
    "looseBoundary",
    `pre${TWO.replaceAll("\r\n--", "--")}`,
    "cut-short at 32",
  ],
  "a parameter that has its dashes": ["looseBoundary", TWO, "cut-short at 33", "--b"],
};

for (const [kind, [name, body, refusal, boundary = "b"]] of Object.entries(QUIRKS)) {
  Deno.test(`${kind} needs ${name}, and the error says so`, () => {
    const other = { bareLf: true, looseBoundary: true, [name]: false };
    for (const lenient of [undefined, false, other]) {
      assertEquals(outcome(body, { boundary, lenient }), refusal);
      assertEquals(traceOf(body, { boundary, lenient }).error.lenient, name);
    }
    for (const lenient of [true, { [name]: true }]) {
      assertEquals(outcome(body, { boundary, lenient }), PARTS);
    }
  });
}

Deno.test("bareLf unfolds a value, and takes one line end from the data", () => {
  const body = "--b\nA: 1\n 2\r\n\t3\n\nx\n\n--b\n\n\r\r\n--b\n\n--b--";
  assertEquals(outcome(body, { lenient: { bareLf: true } }), [["A=1 2\t3", "x\n"], ["\r"], []]);
});

Deno.test("a long preamble is blamed on the boundary where a switch would find that", () => {
  const errorOf = (body) => traceOf(body, { boundary: "--b", limits: { preamble: 9 } }).error;
  const { code, lenient, limit } = errorOf(TWO);
  assertEquals([code, lenient, limit], ["preamble-limit", "looseBoundary", undefined]);
  assertEquals(errorOf(TWO.replaceAll("b", "c")).limit, "preamble");
});

Deno.test("doubled boundary lines count against limits.head, since they are no parts", () => {
  const options = { lenient: true, limits: { head: 10 } };
  const part = `${"--b\r\n".repeat(4)}\r\nx\r\n`;
  assertEquals(outcome(`${part}${part}--b--`, options), [["x"], ["x"]]);
  assertEquals(outcome("--b\r\n".repeat(9), options), "head-limit at 20");
});

Deno.test("a lenient reading gives what a strict one gives", () => {
  for (const boundary of ["b", "--b", "----WebKit", "-", "--", "a:b"]) {
    const line = `--${boundary}`, short = `\r\n${boundary}\r\n`;
    const near = ["x\n", "x\r", "x--", `x${line} y`, `\n${line}--y`, `x${line}y\r\n`, short];
    const body = `Content-Type: multipart/mixed; boundary=${boundary}\r\n\r\n` +
      `${near.map((data) => `${line}\r\n-A: 1\r\n\r\n${data}\r\n`).join("")}${line}--`;
    assertEquals(outcome(body, { boundary }), near.map((data) => ["-A=1", data]));
    assertEquals(traceOf(body, { boundary, lenient: true }), traceOf(body, { boundary }));
  }
});

Deno.test("a field that begins like the boundary is still a field", () => {
  const body = "--bc\r\n--b: 1\r\n\r\nx--bc--";
  assertEquals(outcome(body, { boundary: "bc", lenient: true }), [["--b=1", "x"]]);
});

Deno.test("a loose boundary is found where it overlaps what only begins like it", () => {
  const body = "--a--a-b\r\n\r\n--a--a--a-b\r\n\r\n-----a--a-b--";
  assertEquals(outcome(body, { boundary: "a--a-b", lenient: true }), [["--a"], ["---"]]);
});

Deno.test("a boundary that may lack its dashes may also have them", () => {
  const body = "--b\r\n\r\nx\r\n----b\r\n\r\ny---b\r\n\r\nz\n--b--";
  assertEquals(outcome(body, { boundary: "--b", lenient: true }), [["x"], ["y-"], ["z"]]);
});

const dataOf = async (contentType, lenient) =>
  (await partsOf(reusing(bytesOf(TWO), 3), { contentType, lenient })).map((part) => part[2]);

Deno.test("x-mixed-replace has looseBoundary on, unless it is turned off", async () => {
  const camera = "multipart/X-Mixed-Replace; boundary=--b";
  for (const lenient of [undefined, {}, { bareLf: true }]) {
    assertEquals(await dataOf(camera, lenient), ["x", "y"]);
  }
  for (const lenient of [false, { looseBoundary: false }]) {
    await assertRejects(() => dataOf(camera, lenient), ParseError, "lenient.looseBoundary");
  }
});

Deno.test("looseBoundary takes spaces by the parameter's equals sign", async () => {
  for (const written of [" =b", "= b", " = --b ;a=1", '\t= "b"', '= "--b"; boundary =c']) {
    const contentType = `multipart/mixed; x=";boundary =c"; Boundary${written}`;
    assertEquals(await dataOf(contentType, { looseBoundary: true }), ["x", "y"]);
  }
  const refusal = (contentType) => assertThrows(() => readMultipart([], { contentType }));
  assertEquals(refusal("multipart/mixed; boundary =b").lenient, "looseBoundary");
  assertEquals(refusal("multipart/mixed; boundary =").lenient, undefined);
});

Deno.test("a switch that is misspelt or is no boolean is a TypeError", () => {
  const mistakes = [{ lenient: { bareLF: true } }, { lenient: { bareLf: 1 } }, { lenient: null }];
  for (const options of [...mistakes, { trustLength: "yes" }]) {
    assertThrows(() => new MultipartParser({ boundary: "b", ...options }), TypeError);
    assertThrows(() => readMultipart([], { contentType: "text/plain", ...options }), TypeError);
  }
});
