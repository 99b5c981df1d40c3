import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { MultipartParser, ParseError } from "../../src/multipart/mod.ts";
import { bytesOf, reusing, textOf } from "../support/cuts.js";
import { bodyOf, outcome, traceOf } from "./support.js";

const BOM = "\xef\xbb\xbf";

Deno.test("a body gives its tokens, with their offsets", () => {
  assertEquals(traceOf("pre\r\n--b\r\nA: 1\r\n\r\nxy\r\n--b \r\n\r\n\r\n--b--\r\npost").tokens, [
    [10, "part", null],
    [10, "field", "A=1"],
    [16, "head-end", null],
    [18, "data", "xy"],
    [20, "part-end", null],
    [28, "part", null],
    [28, "head-end", null],
    [30, "part-end", null],
  ]);
});

const CASES = {
  "there may be no parts": ["--b--\r\n", []],
  "the last boundary needs no CRLF": ["--b\r\n\r\nx\r\n--b--", [["x"]]],
  "boundaries may be padded": ["--b \t\r\n\r\nx\r\n--b-- ", [["x"]]],
  "the last boundary may end in LF": ["--b\r\n\r\nx\r\n--b-- \nend", [["x"]]],
  "a part may end with its head": ["--b\r\nA: 1\r\n\r\n--b\r\n\r\n--b--", [["A=1"], []]],
  "a preamble may look like a boundary": ["--bb\r\n--b-\r\nx--b\r\n--b--", []],
  "an epilogue may hold boundaries": ["--b--\r\n--b\r\n\r\nx\r\n--b--", []],
  "values are trimmed and unfolded": [
    bodyOf("A: \t1 2 \r\nB:\r\nC:\r\n 3;\r\n\t4\r\n \r\n\r\n"),
    [["A=1 2", "B=", "C=3;\t4"]],
  ],
  "a value may hold control characters": [bodyOf("A: \x1b\x7f\xff\r\n\r\n"), [["A=\x1b\x7f\xff"]]],
  "a value may not hold NUL": [bodyOf("A: \0\r\n\r\n"), "bad-field at 8"],
  "a field needs a colon": [bodyOf("A 1\r\n\r\n"), "bad-field at 6"],
  "a head may not begin with a space": [bodyOf(" A: 1\r\n\r\n"), "bad-field at 5"],
  "a head needs CRLF": [bodyOf("A: 1\n\n"), "bad-field at 9"],
  "a head needs its blank line": [bodyOf("A: 1"), "bad-field at 16"],
  "a boundary needs CRLF": ["--b\nA: 1\n\nx\n--b--\n", "bad-boundary at 3"],
  "only padding may follow a boundary": ["--b\r\n\r\nx\r\n--b y\r\n", "bad-boundary at 14"],
  "only padding may follow the last boundary": ["--b--x", "bad-boundary at 5"],
};

for (const [name, [text, expected]] of Object.entries(CASES)) {
  Deno.test(name, () => assertEquals(outcome(text), expected));
}

Deno.test("the first boundary may follow any line end, spaces or a byte-order mark", () => {
  for (const before of ["\n", "\r", " ", "\t", BOM, `${BOM} `, `${BOM}\n`, "pre\n", "pre\r\n  "]) {
    for (const padding of ["", " \t"]) {
      const body = `${before}--b${padding}\r\n\r\nx\r\n--b\r\n\r\ny\r\n--b--`;
      assertEquals(outcome(body), [["x"], ["y"]]);
      assertEquals(outcome(body.replaceAll("--b", "----b"), { boundary: "--b" }), [["x"], ["y"]]);
    }
  }
});

Deno.test("a body without parts may begin so too, but no text passes for one", () => {
  for (const before of ["\n", "\r", " ", BOM, `${BOM}\n `, "pre\n"]) {
    assertEquals(outcome(`${before}--b--`), []);
  }
  for (const lenient of [false, true]) {
    assertEquals(outcome(`It ends in\r\n  --b--\r\n${bodyOf("\r\nx")}`, { lenient }), [["x"]]);
    assertEquals(outcome(bodyOf("\r\nx").replaceAll("\n", ""), { lenient }), "bad-boundary at 4");
  }
});

Deno.test("a preamble may speak of the boundary", () => {
  for (const before of ["it is --b", " --b is it", "\n--b--, it ends", "\xef--b"]) {
    assertEquals(outcome(`${before}\r\n${bodyOf("\r\nx")}`), [["x"]]);
  }
});

Deno.test("data that is almost a boundary comes back whole", () => {
  const nearly = ["\r", "\r\n", "\r\n-", "\r\n--", "\r\n--bc", "\r\n--b-c", "\n--b\n", "-", "--bb"];
  nearly.push("\n--b\ry", "\r\n--b-\r", "x--b\r\n", "\r--b\r\n");
  for (const first of nearly) {
    for (const second of ["", "x", "\r", "\r\n--a"]) {
      assertEquals(outcome(bodyOf(`\r\n${first}${second}`)), [[first + second]]);
    }
  }
});

Deno.test("a boundary whose line ends in CR alone is refused, so that no part is lost", () => {
  const part = 'Content-Disposition: form-data; name="a"\r\n\r\n1';
  for (const lenient of [false, true, { bareLf: true }, { looseBoundary: true }]) {
    assertEquals(outcome(`--b\r${part}\r\n--b--\r\n`, { lenient }), "bad-boundary at 4");
    assertEquals(outcome(`pre\n--b\r${part}\r\n--b--\r\n`, { lenient }), "bad-boundary at 8");
    for (const damaged of ["\r", "\rx\n", "\r\r\n", "\r \n"]) {
      const body = `--b\r\n\r\nx\r\n--b${damaged}${part}\r\n--b--\r\n`;
      assertEquals(outcome(body, { lenient }), "bad-boundary at 14");
    }
  }
  assertEquals(outcome("--b\n\nx\n--b\r\ry\n--b--\n", { lenient: true }), "bad-boundary at 11");
  assertEquals(outcome(bodyOf("\r\nx--b\ry"), { lenient: true }), [["x--b\ry"]]);
});

Deno.test("a boundary is found at any distance, whatever its length", () => {
  for (const boundary of ["-", "a b:c", "-".repeat(30) + "7MA4", "x".repeat(250)]) {
    for (let length = 0; length < 2 * boundary.length + 12; length++) {
      const parser = new MultipartParser({ boundary });
      parser.feed(bytesOf(`--${boundary}\r\n\r\n${"\r".repeat(length)}\r\n--${boundary}--`));
      while (parser.next() !== "part-end");
      assertEquals(parser.offset, boundary.length + 6 + length);
    }
  }
});

Deno.test("a boundary with a colon does not pass for a field", () => {
  assertEquals(outcome("--a:b\r\n--a:b\r\n\r\n--a:b--", { boundary: "a:b" }), "bad-field at 7");
});

Deno.test("a body that ends before its last boundary is cut short", () => {
  const body = "x\r\n--b\r\nA: 1\r\n\r\ny\r\n--b \r\n\r\n\r\n--b--";
  for (let length = 0; length < body.length; length++) {
    assertEquals(outcome(body.slice(0, length)), `cut-short at ${length}`);
  }
});

Deno.test("each limit fires at the first byte over it", () => {
  const body = "pre\r\n--b\r\nA: 1\r\n\r\nx\r\n-y\r\n--b\r\n\r\n\r\n--b--\r\npost";
  const exact = { preamble: 3, head: 8, part: 5, parts: 2, epilogue: 4, body: 45 };
  assertEquals(outcome(body, { limits: exact }), [["A=1", "x\r\n-y"], []]);
  const offsets = { preamble: 2, head: 17, part: 22, parts: 30, epilogue: 44, body: 44 };
  for (const [limit, offset] of Object.entries(offsets)) {
    const { error } = traceOf(body, { limits: { [limit]: exact[limit] - 1 } });
    assertEquals([error.code, error.offset], [`${limit}-limit`, offset]);
    assertEquals([error.limit, error.status], [limit, 413]);
  }
  for (const part of [0, 1, 2, 3]) {
    assertEquals(outcome(body, { limits: { part } }), `part-limit at ${18 + part}`);
  }
  assertEquals(outcome(`--b${" ".repeat(9)}`, { limits: { head: 8 } }), "head-limit at 11");
});

Deno.test("limits.body gives the tokens that lie within it, and keeps the rest unread", () => {
  const body = "x\r\n--b\r\nA: 1\r\n\r\ny\r\n--b \r\n\r\n\r\n--b--\r\n";
  for (let most = 0; most < body.length; most++) {
    assertEquals(outcome(body, { limits: { body: most } }), `body-limit at ${most}`);
  }
  const parser = new MultipartParser({ boundary: "b", limits: { body: 9 } });
  parser.feed(bytesOf("--b\r\n\r\nwxyz"));
  assertEquals([parser.next(), parser.next(), parser.next()], ["part", "head-end", "data"]);
  assertEquals([textOf(parser.data()), textOf(parser.unread())], ["wx", "yz"]);
});

Deno.test("unread() has a boundary until its line is whole", () => {
  const parser = new MultipartParser({ boundary: "b" });
  for (const text of ["--b\r\n\r\nx\r\n-", "-b ", "\r"]) {
    parser.feed(bytesOf(text));
    while (parser.next() !== null);
  }
  assertEquals(textOf(parser.unread()), "\r\n--b \r");
});

Deno.test("fields and data are ranges of the chunk", () => {
  const parser = new MultipartParser({ boundary: "b" }), chunk = bytesOf(bodyOf("Ab: c\r\n\r\n-5"));
  const range = (start, end) => textOf(parser.bytes.subarray(start, end));
  parser.feed(chunk);
  parser.next();
  assertThrows(() => parser.data(), TypeError, 'the token is "part"');
  parser.next();
  assertEquals(range(parser.nameStart, parser.nameEnd), "Ab");
  assertEquals(range(parser.valueStart, parser.valueEnd), "c");
  parser.next();
  parser.next();
  assertEquals(range(parser.dataStart, parser.dataEnd), "-5");
  assertStrictEquals(parser.data().buffer, chunk.buffer);
});

Deno.test("unread() has what may become a boundary, and changing data harms nothing", () => {
  const parser = new MultipartParser({ boundary: "b" });
  parser.feed(bytesOf("--b\r\n\r\nx\r\n-"));
  while (parser.next() !== null);
  assertEquals(textOf(parser.unread()), "\r\n-");
  parser.feed(bytesOf("y\r\n--b--"));
  assertEquals(parser.next(), "data");
  assertEquals(textOf(parser.bytes.subarray(parser.dataStart, parser.dataEnd)), "\r\n-");
  parser.data().fill(0);
  assertEquals([parser.next(), parser.next()], ["data", "part-end"]);
});

Deno.test("reset() forgets an error, and keeps the boundary", () => {
  const parser = new MultipartParser({ boundary: "b" });
  parser.feed(bytesOf("--b\n"));
  assertThrows(() => parser.next(), ParseError, "found LF");
  parser.reset();
  parser.feed(bytesOf("--b\r\n"));
  assertEquals([parser.next(), parser.offset], ["part", 5]);
});

Deno.test("a boundary that no body can have is a TypeError", () => {
  for (const boundary of [undefined, 1, "", "a\r\nb", "€", "x".repeat(251)]) {
    assertThrows(() => new MultipartParser({ boundary }), TypeError, "options.boundary");
  }
});

Deno.test("a field with no colon is told so, however it is cut", () => {
  const lines = { "name": true, "a b": true, " a: b": false, "a@: b": false, "\r b": false };
  for (const [line, lacksColon] of Object.entries({ ...lines, "a: b\n": false })) {
    const bytes = bytesOf(`--b\r\n${line}\r\n\r\n`);
    for (const size of [1, bytes.length]) {
      const parser = new MultipartParser({ boundary: "b" });
      const { message } = assertThrows(() => {
        for (const chunk of reusing(bytes, size)) for (parser.feed(chunk); parser.next(););
      }, ParseError);
      assertEquals(message.includes("expected a colon"), lacksColon, message);
    }
  }
});
