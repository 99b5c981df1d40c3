import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { inspect } from "node:util";
import { RequestParser } from "../../src/http/mod.ts";
import { parseHost } from "../../src/uri/host.ts";
import { ParseError, parseTarget, parseUri } from "../../src/uri/mod.ts";
import { COMPONENTS } from "../../src/uri/uri.ts";
import { bytesOf } from "../support/cuts.js";

const present = (uri) =>
  Object.fromEntries(COMPONENTS.map((n) => [n, uri[n]]).filter(([, text]) => text !== undefined));
const refusal = (parse) => assertThrows(parse, ParseError);

Deno.test("components are given as written, and empty is not absent", () => {
  const cases = {
    "HTTP://Al:p:w@H.example:080/a/../%7e?q=/?#f?/": {
      scheme: "HTTP",
      user: "Al",
      password: "p:w",
      host: "H.example",
      port: "080",
      path: "/a/../%7e",
      query: "q=/?",
      fragment: "f?/",
    },
    "": { path: "" },
    "//:@:?#": { user: "", password: "", host: "", port: "", path: "", query: "", fragment: "" },
    "//u:1@h": { user: "u", password: "1", host: "h", path: "" },
    "//u@h:1": { user: "u", host: "h", port: "1", path: "" },
    "file:///etc": { scheme: "file", host: "", path: "/etc" },
    "mailto:a@b.example": { scheme: "mailto", path: "a@b.example" },
    "urn:a:b": { scheme: "urn", path: "a:b" },
    "./a:b": { path: "./a:b" },
    "#?": { path: "", fragment: "?" },
    "s://h.example:65616/": { scheme: "s", host: "h.example", port: "65616", path: "/" },
    "s://h.example:/": { scheme: "s", host: "h.example", port: "", path: "/" },
  };
  for (const [text, parts] of Object.entries(cases)) {
    assertEquals(present(parseUri(text)), parts, text);
    assertEquals(present(parseUri(bytesOf(text))), parts, text);
    assertEquals(JSON.stringify(parseUri(text)), JSON.stringify(text));
  }
});

Deno.test("the grammar decides the kind of host", () => {
  const kinds = {
    ipv4: ["0.0.0.0", "192.0.2.255"],
    name: ["", "h", "1.2.3", "1.2.3.256", "01.2.3.4", "0x7f.1", "1.2.3.4.", "%31.2.3.4"],
    ipv6: ["[::]", "[::1]", "[1:2:3:4:5:6:7:8]", "[1:2:3:4:5:6:7::]", "[::ffff:192.0.2.1]"],
    ipvfuture: ["[v7.a:b]", "[VF.x]"],
  };
  for (const [kind, hosts] of Object.entries(kinds)) {
    for (const host of hosts) assertEquals(parseUri(`//u@${host}:1/`).hostKind, kind, host);
  }
  assertEquals(parseUri("/a").hostKind, undefined);
});

Deno.test("an error points at the first byte that no URI could have, whatever the switches", () => {
  const offsets = {
    "a b": 1,
    "1a:b": 2,
    ":": 0,
    "//h:8x/": 6,
    "//a@b@c": 5,
    "//h\\@evil/": 3,
    "/a\\b": 2,
    "//h%zz": 4,
    "//[1::2::3]": 8,
    "//[1:2:3:4:5:6:7]": 16,
    "//[::1.2.3.256]": 13,
    "//[::1]x": 7,
    "//[::1": 6,
    "/a\r\n": 2,
    "/<": 1,
  };
  for (const [text, offset] of Object.entries(offsets)) {
    for (const lenient of [false, true]) {
      const error = refusal(() => parseUri(text, { lenient }));
      assertEquals({ ...error }, { name: "ParseError", code: "bad-uri", offset }, text);
    }
  }
});

Deno.test("each quirk is refused naming its switch, and is unchanged with it", () => {
  const cases = [
    ["http://h.example/?t[]=1", "unescaped", 19],
    ["/a|b#c#d", "unescaped", 2],
    ["/?p=5%", "unescaped", 6],
    ["/%4g", "unescaped", 3],
    ["http://h.example/é", "nonAscii", 17],
    ["//例.example/🌱", "nonAscii", 2],
    ["s://[fe80::7%25en1]/", "ipv6Zone", 12],
  ];
  for (const [text, name, offset] of cases) {
    const others = { unescaped: true, nonAscii: true, ipv6Zone: true, [name]: false };
    for (const lenient of [undefined, others]) {
      const error = refusal(() => parseUri(text, { lenient }));
      assertEquals([error.lenient, error.offset], [name, offset], text);
    }
    assertEquals(String(parseUri(text, { lenient: { [name]: true } })), text);
  }
});

Deno.test("a wide code unit is not taken for its low byte", () => {
  assertStringIncludes(refusal(() => parseUri("a\u012fb")).message, "found U+012F");
  assertEquals(parseUri("a\u013ab", { lenient: true }).scheme, undefined);
});

Deno.test("text of any length is read alike, and nothing of an earlier URI shows through", () => {
  for (const length of [95, 96, 97, 8191, 8192, 8193]) {
    const path = "/".padEnd(length - 2, "a");
    assertEquals(parseUri(` ${path}?q`, { start: 1 }).range("query"), [length, length + 1]);
    assertEquals(refusal(() => parseUri(`${path}?é`)).offset, length - 1);
    assertEquals(parseUri(`é${path}#`, { lenient: true }).range("fragment"), [length, length]);
  }
});

Deno.test("a target is parsed where it lies, and outlives the buffer", () => {
  const bytes = bytesOf("GET /a/b?c HTTP/1.1\r\n");
  const parser = new RequestParser();
  parser.feed(bytes);
  parser.next();
  const range = { start: parser.targetStart, end: parser.targetEnd };
  const parsed = [parseTarget(parser.bytes, "GET", range), parseUri(parser.bytes, range)];
  assertEquals(refusal(() => parseUri(bytes, { start: 4 })).offset, 10);
  bytes.fill(0x21);
  for (const uri of parsed) {
    assertEquals([String(uri), uri.path, uri.range("query")], ["/a/b?c", "/a/b", [9, 10]]);
  }
});

Deno.test("the length limit takes its own size and refuses one more", () => {
  const limits = { length: 4 };
  assertEquals(parseUri("/abc", { limits }).path, "/abc");
  const { code, offset, limit } = refusal(() => parseUri("/abcd", { limits }));
  assertEquals([code, offset, limit], ["length-limit", 4, "length"]);
  assertEquals(refusal(() => parseTarget("/abcd", "GET", { limits })).status, 414);
});

Deno.test("a target has the form that its method allows", () => {
  const cases = [
    ["GET", "//a/b?c", "origin", { path: "//a/b", query: "c" }],
    ["OPTIONS", "/", "origin", { path: "/" }],
    ["GET", "http://h:1?q", "absolute", {
      scheme: "http",
      host: "h",
      port: "1",
      path: "",
      query: "q",
    }],
    ["CONNECT", "h.example:443", "authority", { host: "h.example", port: "443", path: "" }],
    ["CONNECT", "[::1]:22", "authority", { host: "[::1]", port: "22", path: "" }],
    ["OPTIONS", "*", "asterisk", { path: "*" }],
  ];
  for (const [method, text, form, parts] of cases) {
    const target = parseTarget(text, method);
    assertEquals([target.form, present(target)], [form, parts]);
  }
  const refused = {
    GET: ["", "*", "a/b", "?q", "/a#f", "http://h/#f"],
    OPTIONS: ["**", "*?q"],
    CONNECT: ["/", "h", "h:", ":1", "u@h:1", "h:1/", "http://h:1"],
  };
  for (const [method, texts] of Object.entries(refused)) {
    for (const text of texts) {
      const { code, status } = refusal(() => parseTarget(text, method, { lenient: true }));
      assertEquals([code, status], ["bad-target", 400], text);
    }
  }
  assertStringIncludes(refusal(() => parseTarget("*", "GET")).message, "only OPTIONS");
});

Deno.test("a Host value is a host and perhaps a port", () => {
  assertEquals(parseHost("h.example:80"), { host: "h.example", port: "80" });
  assertEquals(parseHost("[::1]"), { host: "[::1]", port: undefined });
  assertEquals(parseHost("%41:"), { host: "%41", port: "" });
  assertEquals(parseHost(""), { host: "", port: undefined });
  for (const text of ["u@h", "h/", "h:x", "a b", "é", "::1", "[fe80::1%25e]", "h:1:2"]) {
    assertEquals(parseHost(text), undefined, text);
  }
});

Deno.test("logging a URI shows its components", () => {
  assertStringIncludes(inspect(parseUri("//h.example")), "h.example");
});

Deno.test("misuse is a TypeError or a RangeError", () => {
  assertThrows(() => parseUri(7), TypeError);
  assertThrows(() => parseUri("/", { strict: true }), TypeError);
  assertThrows(() => parseUri("/", { lenient: { zone: true } }), TypeError);
  assertThrows(() => parseUri("/", { end: 2 }), RangeError);
  assertThrows(() => parseUri("/a", { start: 2, end: 1 }), RangeError);
  assertThrows(() => parseUri("/").range("hostKind"), TypeError);
  assertThrows(() => parseTarget("/"), TypeError);
});

Deno.test("more bytes than a string can hold are refused", () => {
  const { code, limit } = assertThrows(() => parseUri(new Uint8Array(2 ** 29)), ParseError);
  assertEquals([code, limit], ["length-limit", undefined]);
});

Deno.test("a range may lie past 2 GiB in its array", () => {
  const text = "http://u:p@host:8/some/longer/path?q#f";
  const bytes = new Uint8Array(2 ** 31 + 100);
  for (const start of [2 ** 30, 2 ** 31 - 12, 2 ** 31 + 40]) {
    bytes.set(new TextEncoder().encode(text), start);
    const uri = parseUri(bytes, { start, end: start + text.length });
    assertEquals(
      [uri.scheme, uri.password, uri.host, uri.port, uri.path, uri.query, uri.fragment],
      ["http", "p", "host", "8", "/some/longer/path", "q", "f"],
    );
    assertEquals(uri.range("host"), [start + 11, start + 15]);
  }
});
