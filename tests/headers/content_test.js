import { assertEquals, assertThrows } from "@std/assert";
import { parseDisposition, ParseError, parseLinks, parseMediaType } from "../../src/headers/mod.ts";
import { assertReads, assertRefuses, LENIENT, map } from "./support.js";

function media(essence, parameters) {
  const [type, subtype] = essence.split("/");
  return { type, subtype, parameters: map(parameters) };
}

Deno.test("a media type has its names in lower case, and its values unquoted", () => {
  assertReads(parseMediaType, [
    ["text/plain", media("text/plain")],
    ["text/plain;", media("text/plain")],
    [" text/plain ;; a=1 ; ", media("text/plain", { a: "1" })],
    ["Text/HTML;Charset=UTF-8", media("text/html", { charset: "UTF-8" })],
    ["text/html; charset=UTF-8", media("text/html", { charset: "UTF-8" })],
    ['a/b; x="c/d"', media("a/b", { x: "c/d" })],
    ['a/b; x="1;y=\\"2\\\\"; z=""', media("a/b", { x: '1;y="2\\', z: "" })],
    ['a/b; x="1, c/d"', media("a/b", { x: "1, c/d" })],
    ['a/b; x="\xe9"; constructor=1', media("a/b", { x: "\xe9", constructor: "1" })],
  ]);
});

Deno.test("a bad media type is refused, or read as browsers read it", () => {
  assertRefuses(parseMediaType, "bad-media-type", [
    ["multipart/related; type=text¦/xml", media("multipart/related", { type: "text/xml" })],
    ["a/b; boundary=¦=_x,y z", media("a/b", { boundary: "=_x,y z" })],
    ["a/b; x¦; y=1", media("a/b", { y: "1" })],
    ["a/b; x=¦; y=1", media("a/b", { y: "1" })],
    ["a/b; x¦ =1", media("a/b")],
    ['a/b; x="1"¦junk; y=2', media("a/b", { x: "1", y: "2" })],
    ['a/b; x="1; y=2¦', media("a/b", { x: "1; y=2" })],
    ['a/b; ¦@="1; y=2"', media("a/b")],
    ['a/b; ¦@="\\a"; y=1\\2', media("a/b", { y: "1\\2" })],
    ["a/b; x=1; ¦X=2", media("a/b", { x: "1" })],
    ["a/b; x=1¦\r\nEvil: 1", media("a/b")],
    ["¦", undefined],
    ["text¦", undefined],
    ["text/¦", undefined],
    ["text¦ /plain", undefined],
    ["text/¦\u212a", undefined],
  ]);
});

Deno.test("of Content-Type fields that were joined, the last counts", () => {
  assertRefuses(parseMediaType, "bad-media-type", [
    ["text/plain¦, text/html", media("text/html")],
    ["text/html;charset=gbk¦, text/html", media("text/html", { charset: "gbk" })],
    ["text/plain;charset=gbk¦, text/html", media("text/html")],
    ["text/html¦, */*", media("text/html")],
    ["text/html¦, junk", media("text/html")],
    ["¦, text/html", media("text/html")],
    ["text/html; charset=gbk¦, ", media("text/html", { charset: "gbk" })],
    ["text/html; charset=gbk¦,, junk", media("text/html", { charset: "gbk" })],
    ["text/html; Charset=gbk¦,utf-8", media("text/html", { charset: "gbk" })],
    ["a/b; x=1¦, ,", media("a/b", { x: "1" })],
    ["a/b; x=1¦, , a/b; x=2, , junk", media("a/b", { x: "2, , junk" })],
    ["a/b; x=1¦, , */*", media("a/b", { x: "1" })],
  ]);
});

Deno.test("a media type that was read before means the same again, in each mode", () => {
  for (let round = 0; round < 2; round++) {
    for (let n = 0; n < 2000; n++) {
      assertEquals(parseMediaType(`a/b${n}; charset=c`), media(`a/b${n}`, { charset: "c" }));
    }
    assertEquals(parseMediaType("a/b; x", LENIENT), media("a/b"));
    assertThrows(() => parseMediaType("a/b; x"), ParseError);
  }
});

const attachment = (filename, parameters = { filename }) => ({
  type: "attachment",
  filename,
  parameters: map(parameters),
});

Deno.test("a disposition prefers filename*, wherever that stands", () => {
  const both = { filename: "e", "filename*": "€ é" };
  assertReads(parseDisposition, [
    ["Attachment", attachment(undefined, {})],
    ['attachment ; FileName = "a \\"b\\"; c=%41"', attachment('a "b"; c=%41')],
    ["attachment; filename=e; filename*=UTF-8''%e2%82%ac%20%C3%A9", attachment("€ é", both)],
    ["attachment; filename*=utf-8'de-CH'%e2%82%ac%20%C3%A9; filename=e", attachment("€ é", both)],
    ["attachment; filename*=ISO-8859-1''%E9", attachment("é", { "filename*": "é" })],
    ["attachment; filename*=KOI8-R''%E9; filename=e", attachment("e")],
    ["attachment; filename*=UTF-8''%2541", attachment("%41", { "filename*": "%41" })],
  ]);
});

Deno.test("a bad disposition is refused, or read as browsers read it", () => {
  assertRefuses(parseDisposition, "bad-disposition", [
    ["attachment; filename=my ¦file, v2.txt", attachment("my file, v2.txt")],
    ["attachment; filename=a;¦", attachment("a")],
    [
      'attachment; filename="5"¦x7".jpg"; a=1',
      attachment('5"x7".jpg', { filename: '5"x7".jpg', a: "1" }),
    ],
    ['attachment; filename="a.txt¦', attachment("a.txt")],
    ["attachment; filename=a; ¦filename=b", attachment("a")],
    ["attachment; filename=e; filename*=¦UTF-8''%E9", attachment("e")],
    ["attachment; filename=e; filename*=UTF-8''%¦x", attachment("e")],
    ["attachment; filename=e; filename*=a¦.txt", attachment("e")],
    ["attachment; filename*=UTF-8''a¦(1)", attachment("a(1)", { "filename*": "a(1)" })],
    [`attachment; filename*=¦"UTF-8''a"`, attachment("a", { "filename*": "a" })],
    ["attachment; filename=¦\xc3\xa9", attachment("é", { filename: "\xc3\xa9" })],
    ['¦"attachment"', undefined],
    ["filename¦=a", { ...attachment("a"), type: "inline" }],
  ]);
});

Deno.test("an empty field that is joined to a disposition is no part of its filename", () => {
  for (
    const [value, filename] of [
      ['filename="a", ', "a"],
      ['filename="a" ,,', "a"],
      ['filename="a", , attachment; filename="b"', "a"],
      ['filename="5" disk", ', '5" disk'],
      ["filename=a, b , , ", "a, b"],
      ["filename*=UTF-8''a, ", "a"],
      ["filename=a,", "a,"],
      ['filename="a, ', "a, "],
      ['filename="a\\", "', 'a", '],
    ]
  ) assertEquals(parseDisposition(`attachment; ${value}`, LENIENT).filename, filename, value);
  assertEquals(parseDisposition("attachment, ", LENIENT), attachment(undefined, {}));
});

Deno.test("only a lenient reading takes a plain filename as UTF-8", () => {
  const value = (name) => `attachment; filename="${name}"`;
  assertEquals(parseDisposition(value("\xc3\xa9")).filename, "\xc3\xa9");
  assertEquals(parseDisposition(value("\xc3\xa9%41"), LENIENT).filename, "é%41");
  assertEquals(parseDisposition(value("\xe9"), LENIENT).filename, "é");
  assertEquals(parseDisposition(value("日本"), LENIENT).filename, "日本");
});

const link = (target, rel, parameters) => ({ target, rel, parameters: map(parameters) });

Deno.test("links keep their commas, and list their relations", () => {
  assertReads(parseLinks, [
    ["", []],
    ['</p>; rel="next last"', [link("/p", ["next", "last"], { rel: "next last" })]],
    ['</a,b;c>; title="x, <y>", ,<>', [link("/a,b;c", [], { title: "x, <y>" }), link("", [])]],
    ["</A>; REL = Next; rel=prev; nopush", [link("/A", ["next"], { rel: "Next", nopush: "" })]],
    ["</>; title*=UTF-8'de'n%c3%a4chstes", [link("/", [], { "title*": "nächstes" })]],
  ]);
});

Deno.test("a bad link is refused, or mended or dropped", () => {
  assertRefuses(parseLinks, "bad-link", [
    ["</a¦ b>; type=font/woff2;", [link("/a b", [], { type: "font/woff2" })]],
    ['</a¦"b>, </c>', [link('/a"b', []), link("/c", [])]],
    ["¦/a; rel=next, </b>", [link("/b", [])]],
    ['</a>; rel=x; ¦@="1, </evil>", </b>', [link("/b", [])]],
    ['<a>; rel="next¦', [link("a", ["next"], { rel: "next" })]],
    ['<a>, <b>; x; rel = "¦', [link("a", []), link("b", [], { x: "", rel: "" })]],
    ["</a>, </b¦", [link("/a", [])]],
  ]);
});
