import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as fc from "npm:fast-check@5.0.1";
import {
  escapeUri,
  ParseError,
  parseUri,
  percentDecode,
  percentEncode,
  queryPairs,
} from "../../src/uri/mod.ts";
import { CORPUS, needsCorpus } from "../support/needs.js";
import { checkEscaping } from "./escaping.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 3986, numRuns: 5000 });

const PIECES = [...':/?#[]@%\\ \t\n\0\x7f"<|+&=;a1.é🌱', "//", "%41", "%e9", "%4", "[::1]", ":80"];
const pieces = (more = []) =>
  fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 10 }).map((list) => list.join(""));
const anyText = fc.oneof(pieces(), fc.string({ unit: "binary" }), fc.string());

Deno.test("a link is trimmed, and each place has what it forbids encoded", () => {
  for (
    const [link, uri] of [
      [" /a b/café?q=5%&r=%2F ", "/a%20b/caf%C3%A9?q=5%25&r=%2F"],
      ["\0\t\r\n a\tb \r\n", "a%09b"],
      ["http://a b:c@d@é.example:80/[x]|", "http://a%20b:c%40d@%C3%A9.example:80/%5Bx%5D%7C"],
      ["//[::1]:1/a\\b?[]=?/#a#b?", "//[::1]:1/a%5Cb?%5B%5D=?/#a%23b?"],
      ["my file:2/a:b", "my%20file%3A2/a:b"],
      [":a", "%3Aa"],
      ["mailto:a b@c:d", "mailto:a%20b@c:d"],
      ["%%4%41%e9🌱", "%25%254%41%e9%F0%9F%8C%B1"],
      ["  ", ""],
    ]
  ) assertEquals(escapeUri(link), uri);
});

Deno.test("what encoding cannot mend stays, for parseUri to name", () => {
  for (
    const [link, named] of [
      ["http://h:8o/", "a port may hold only digits"],
      ["http://u@h:8o/", 'found "o"'],
      ["http://[::g]/", 'found "g"'],
      ["http://[fe80::1%en0]/", 'found "%"'],
      ["http://good.example\\@evil.example/", 'found "\\"'],
      ["/\ud800", "found U+D800"],
    ]
  ) {
    assertEquals(escapeUri(link), link);
    assertStringIncludes(assertThrows(() => parseUri(link), ParseError).message, named);
  }
  assert(!assertThrows(() => parseUri("//u:p@h/ ")).message.includes("port"));
});

Deno.test("any text becomes a URI or has an unmendable part, and then stays as it is", () => {
  const start = fc.constantFrom("", "/", "//", "s:", "http://", " http://h/");
  return check(
    start,
    fc.oneof(anyText, pieces(["\ud800"])),
    (head, rest) => checkEscaping(head + rest),
  );
});

Deno.test("every real link becomes a URI that leads where it led", needsCorpus, () => {
  const links = Deno.readTextFileSync(`${CORPUS}/uri/links.txt`).split("\n");
  const mended = links.filter((link) => escapeUri(link) !== link);
  assert(mended.length > 0);
  links.forEach(checkEscaping);
  for (const link of mended) {
    parseUri(escapeUri(link));
    assertEquals(URL.parse(escapeUri(link))?.host, URL.parse(link)?.host, link);
  }
});

Deno.test("each component keeps what it may hold, and no more", () => {
  const marks = "!$&'()*+,-./:;=?@_~ #%[é";
  const tail = "%20%23%25%5B%C3%A9";
  assertEquals(percentEncode(marks, "segment"), `!$&'()*+,-.%2F%3A;=%3F@_~${tail}`);
  assertEquals(percentEncode(marks, "query"), `!$%26'()*%2B,-./:%3B%3D?@_~${tail}`);
  assertEquals(percentEncode(marks, "fragment"), `!$&'()*+,-./:;=?@_~${tail}`);
  assertEquals(percentEncode(marks, "user"), `!$&'()*+,-.%2F%3A;=%3F%40_~${tail}`);
});

Deno.test("encoded text stays in its place, and decodes to itself", () => {
  return check(anyText, (text) => {
    const [user, segment, query, fragment] = ["user", "segment", "query", "fragment"]
      .map((component) => percentEncode(text, component));
    const uri = parseUri(`s://${user}:${user}@h/${segment}?${query}=${query}#${fragment}`);
    const parts = [uri.user, uri.password, ...uri.path.split("/").slice(1), uri.fragment];
    assertEquals(parts.map((part) => percentDecode(part)), [text, text, text, text]);
    assertEquals(queryPairs(uri.query, { plusAsSpace: true }), [[text, text]]);
    assertEquals(parseUri(segment).path, segment);
  });
});

Deno.test("encoding refuses a lone surrogate, an unknown component and what is not text", () => {
  const { code, offset } = assertThrows(() => percentEncode("a\udc00", "query"), ParseError);
  assertEquals([code, offset], ["bad-utf8", 1]);
  for (const component of [undefined, "path", "toString"]) {
    assertThrows(() => percentEncode("a", component), TypeError, "segment, query, fragment, user");
  }
  assertThrows(() => percentEncode(1, "query"), TypeError);
  assertThrows(() => escapeUri(new URL("s:a")), TypeError);
});

Deno.test("escapeUri escapes the bytes of a field as they were sent", () => {
  const rows = [
    ["/caf\xc3\xa9", "/caf%C3%A9"],
    [" //\xe9@\xa0/caf\xe9?\x85%41#\xff\xa0", "//%E9@%A0/caf%E9?%85%41#%FF%A0"],
  ];
  for (const [sent, escaped] of rows) {
    const bytes = Uint8Array.from(sent, (char) => char.charCodeAt(0));
    assertEquals(escapeUri(sent, { latin1: true }), escaped);
    assertEquals([escapeUri(bytes), escapeUri(bytes.buffer)], [escaped, escaped]);
  }
  assertEquals(escapeUri("é€", { latin1: true }), "%E9%E2%82%AC");
  assertEquals(["é", "é"].map(escapeUri), ["%C3%A9", "%C3%A9"]);
  assertThrows(() => escapeUri("a", { latin: true }), TypeError, "latin1");
});
