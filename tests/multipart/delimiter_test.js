import { assert, assertEquals } from "@std/assert";
import { Delimiter } from "../../src/multipart/delimiter.ts";
import { Search } from "../../src/multipart/search.ts";
import { bytesOf } from "../support/cuts.js";

const BOUNDARIES = ["b", "--", "abab", "----WebKitFormBoundary7MA4YWxkTrZu0gWq", "-x".repeat(125)];

Deno.test("a delimiter is found at every place, whole or cut, among near misses", () => {
  for (const boundary of BOUNDARIES) {
    const delimiter = new Delimiter(boundary), line = `\r\n--${boundary}\r\n`;
    for (const filler of ["z", "-", `\r\n--${boundary}z`]) {
      const data = filler.repeat(1500);
      for (let place = 0; place < 1400; place += filler.length) {
        // The range begins at 1 in a view that begins at 2, after a delimiter that it must not see.
        const bytes = bytesOf(`zz${line}z${data.slice(0, place)}${line}${"z".repeat(99)}`).subarray(
          2,
        );
        const start = line.length + 1 + place;
        for (const end of [start + 1, start + 4, start + line.length - 1, bytes.length]) {
          assertEquals(delimiter.find(bytes, 1, end), start);
        }
      }
    }
  }
});

Deno.test("a search finds what indexOf finds, overlapping or not, while another takes turns", () => {
  const rival = new Search("some other text"), noise = bytesOf("some text ".repeat(20));
  for (const text of ["--b", "----", "--a--a--", "-".repeat(40) + "a", "-a".repeat(127)]) {
    const search = new Search(text);
    const pieces = [text, text.slice(1), text.slice(0, -1), "-", "a", "z".repeat(300), text];
    const data = pieces.flatMap((first) => pieces.map((second) => first + second)).join("");
    const bytes = bytesOf(`${data}z`), found = [], expected = [];
    for (let at = -1; (at = data.indexOf(text, at + 1)) >= 0;) expected.push(at + text.length);
    let at = search.first(bytes, 0, bytes.length);
    for (; search.matched === text.length; at = search.next(bytes, at, bytes.length)) {
      found.push(at);
      rival.first(noise, 0, noise.length);
    }
    assertEquals(found, expected);
  }
});

Deno.test("the search reads no byte more than a few times, whatever the data", () => {
  for (
    const boundary of [`${"-".repeat(69)}x`, `${"-".repeat(35)}x${"-".repeat(34)}`, "-x".repeat(35)]
  ) {
    const units = ["\r", "-", "\r\n", "-x", `\r\n--${boundary}y`, `\r\n${"-".repeat(71)}`];
    for (const prefix of ["\r\n--", "\n--", "--", ""]) {
      for (const unit of units) {
        let reads = 0;
        const bytes = bytesOf(unit.repeat(Math.ceil(5000 / unit.length)) + "y");
        const counted = new Proxy(bytes, { get: (_, index) => (reads++, bytes[index]) });
        assertEquals(new Delimiter(boundary, prefix).find(counted, 0, bytes.length), bytes.length);
        assert(reads < 6 * bytes.length, `${reads} reads`);
      }
    }
  }
});
