import { assertEquals, assertThrows } from "@std/assert";
import { normalizeUri, ParseError, parseUri, resolveUri } from "../../src/uri/mod.ts";

const BASE = "http://a/b/c/d;p?q";

function checkResolved(cases) {
  for (const [reference, uri] of Object.entries(cases)) {
    assertEquals(resolveUri(BASE, reference), uri, reference);
  }
}

Deno.test("the normal examples of RFC 3986 §5.4.1 resolve", () => {
  checkResolved({
    "g:h": "g:h",
    "g": "http://a/b/c/g",
    "./g": "http://a/b/c/g",
    "g/": "http://a/b/c/g/",
    "/g": "http://a/g",
    "//g": "http://g",
    "?y": "http://a/b/c/d;p?y",
    "g?y": "http://a/b/c/g?y",
    "#s": "http://a/b/c/d;p?q#s",
    "g#s": "http://a/b/c/g#s",
    "g?y#s": "http://a/b/c/g?y#s",
    ";x": "http://a/b/c/;x",
    "g;x": "http://a/b/c/g;x",
    "g;x?y#s": "http://a/b/c/g;x?y#s",
    "": "http://a/b/c/d;p?q",
    ".": "http://a/b/c/",
    "./": "http://a/b/c/",
    "..": "http://a/b/",
    "../": "http://a/b/",
    "../g": "http://a/b/g",
    "../..": "http://a/",
    "../../": "http://a/",
    "../../g": "http://a/g",
  });
});

Deno.test("the abnormal examples of RFC 3986 §5.4.2 resolve, strictly", () => {
  checkResolved({
    "../../../g": "http://a/g",
    "../../../../g": "http://a/g",
    "/./g": "http://a/g",
    "/../g": "http://a/g",
    "g.": "http://a/b/c/g.",
    ".g": "http://a/b/c/.g",
    "g..": "http://a/b/c/g..",
    "..g": "http://a/b/c/..g",
    "./../g": "http://a/b/g",
    "./g/.": "http://a/b/c/g/",
    "g/./h": "http://a/b/c/g/h",
    "g/../h": "http://a/b/c/h",
    "g;x=1/./y": "http://a/b/c/g;x=1/y",
    "g;x=1/../y": "http://a/b/c/y",
    "g?y/./x": "http://a/b/c/g?y/./x",
    "g?y/../x": "http://a/b/c/g?y/../x",
    "g#s/./x": "http://a/b/c/g#s/./x",
    "g#s/../x": "http://a/b/c/g#s/../x",
    "http:g": "http:g",
  });
});

Deno.test("the worked examples of RFC 3986 §5.2.4 lose their dot segments", () => {
  checkResolved({ "/a/b/c/./../../g": "http://a/a/g", "s:mid/content=5/../6": "s:mid/6" });
});

Deno.test("resolving keeps empty components, drops the base's fragment and invents no host", () => {
  assertEquals(resolveUri("s://u:@h:?q#f", "?"), "s://u:@h:?");
  assertEquals(resolveUri("s://h#f", "a"), "s://h/a");
  assertEquals(resolveUri("s:/a", "..//evil"), "s:/.//evil");
  assertEquals(resolveUri(parseUri(BASE), parseUri("é", { lenient: true })), "http://a/b/c/é");
});

Deno.test("a base needs a scheme", () => {
  assertEquals(assertThrows(() => resolveUri("/a", "b"), ParseError).code, "bad-base");
  assertThrows(() => resolveUri(BASE, "b", { start: 1 }), TypeError);
});

Deno.test("normalizing follows RFC 3986 §6.2.2 and no scheme's own rules", () => {
  const cases = {
    "eXAMPLE://a/./b/../b/%63/%7bfoo%7d": "example://a/b/c/%7Bfoo%7D",
    "s:/a/..//b": "s:/.//b",
    "s://h.example/?%7e%2f#%7e%2f": "s://h.example/?~%2F#~%2F",
    "HTTP://U%7e:P@%48.Ex%c3%a9:80": "http://U~:P@h.ex%C3%A9:80",
    "s://[FE80::A]/a/%2e%2E/b%2fc": "s://[fe80::a]/b%2Fc",
    "../a/./%62": "../a/./b",
    "/a/..//b": "/.//b",
    "%61%3Ab": "a%3Ab",
  };
  for (const [text, normal] of Object.entries(cases)) assertEquals(normalizeUri(text), normal);
});

Deno.test("normalizing keeps every delimiter, leaving an empty port to §6.2.3", () => {
  assertEquals(normalizeUri("s://:@:?#"), "s://:@:?#");
  assertEquals(normalizeUri("s://h:0"), "s://h:0");
});

Deno.test("normalizing a quirk keeps its meaning", () => {
  const lenient = true;
  assertEquals(normalizeUri("s://[FE80::7%25En1]/É", { lenient }), "s://[fe80::7%25En1]/É");
  assertEquals(normalizeUri("s:/%%32e%%32e/", { lenient }), "s:/%252e%252e/");
});
