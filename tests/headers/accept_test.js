import { assertEquals, assertThrows } from "@std/assert";
import { negotiate, parseAccept, ParseError } from "../../src/headers/mod.ts";
import { assertReads, assertRefuses, LENIENT, map } from "./support.js";

const want = (value, q = 1, parameters) => ({ value, q, parameters: map(parameters) });

Deno.test("the members of an Accept field keep their order, and q is no parameter", () => {
  assertReads(parseAccept, [
    [" , ", []],
    ["text/*;q=0.3, Text/HTML;Level=1", [
      want("text/*", 0.3),
      want("text/html", 1, { level: "1" }),
    ]],
    ['a/b ; Q=0 ; qs="1,2"', [want("a/b", 0, { qs: "1,2" })]],
    ["en-GB,,*;q=1.000,gzip;q=0.", [want("en-gb"), want("*"), want("gzip", 0)]],
  ]);
});

Deno.test("a bad weight is refused, or mended or dropped with its member", () => {
  assertRefuses(parseAccept, "bad-accept", [
    ["*; q=¦.2, */*; q=.2", [want("*", 0.2), want("*/*", 0.2)]],
    ["a;q=1.¦5, b;q=0.1234", [want("a"), want("b", 0.1234)]],
    ["a;q=¦high, b;q=-1, c;q=, d;q, e", [want("e")]],
    ['a;q=¦"0.5"', [want("a", 0.5)]],
    ['a¦@;x="1,b", c', [want("c")]],
    ['a, b;x="1¦', [want("a"), want("b", 1, { x: "1" })]],
    ['a, b;x="1, c¦', [want("a")]],
  ]);
});

function assertChooses(name, rows) {
  for (const [value, offers, best] of rows) {
    assertEquals(negotiate(name, value, offers), best, `${value}: ${offers}`);
  }
}

Deno.test("the most specific media range gives an offer its weight", () => {
  // RFC 9110 §12.5.1, from the heaviest down.
  const value = "text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, " +
    "text/plain;format=fixed;q=0.4, */*;q=0.5";
  const ranked = [
    "text/plain;format=flowed",
    "text/plain",
    "image/jpeg",
    "text/plain;format=fixed",
    "text/html",
  ];
  assertChooses("Accept", ranked.map((best, n) => [value, ranked.slice(n).reverse(), best]));
  assertChooses("accept", [
    ["*/*, text/html;q=0", ["text/html"], undefined],
    ["*/*, text/html", ["image/png", "Text/HTML"], "Text/HTML"],
    ["a/b, c/d", ["c/d", "a/b"], "c/d"],
    ["text/*", ["textual/x"], undefined],
    ["a/b;charset=UTF-8", ['a/b; charset="utf-8"'], 'a/b; charset="utf-8"'],
    [null, ["a/b", "c/d"], "a/b"],
    ["", ["a/b"], "a/b"],
    ["*/*", [], undefined],
  ]);
});

Deno.test("a charset counts only if the offer names one", () => {
  assertChooses("accept", [
    ["application/json; charset=utf-8", ["application/json"], "application/json"],
    ["*/*; charset=utf-8", ["a/b"], "a/b"],
    ["a/b;charset=x, c/d", ["a/b", "c/d"], "a/b"],
    ["a/b;charset=x", ["a/b;charset=y"], undefined],
    ["a/b;charset=x;v=1", ["a/b"], undefined],
    ["a/b;charset=x", ["a/b", "a/b;charset=x"], "a/b;charset=x"],
    ["a/b;charset=x, a/b;q=0", ["a/b"], undefined],
    ["a/b;charset=x;q=0, */*", ["a/b"], "a/b"],
    ["a/b;charset=x;q=0.1, a/b;charset=y, c/d;q=0.5", ["c/d", "a/b"], "a/b"],
    ["a/b;charset=y, a/b;charset=x;q=0.1, c/d;q=0.5", ["c/d", "a/b"], "a/b"],
  ]);
});

Deno.test("identity is acceptable unless it is refused", () => {
  assertChooses("accept-encoding", [
    ["gzip;q=0.001", ["identity", "gzip"], "gzip"],
    ["gzip", ["br", "identity"], "identity"],
    ["gzip, identity;q=0", ["identity"], undefined],
    ["*;q=0", ["gzip", "identity"], undefined],
    ["*;q=0, identity", ["gzip", "identity"], "identity"],
    ["x-gzip", ["gzip"], "gzip"],
    ["", ["gzip", "identity"], "identity"],
    ["", ["gzip"], undefined],
    [undefined, ["gzip", "identity"], "identity"],
    [undefined, ["gzip", "br"], "gzip"],
  ]);
});

Deno.test("a language range covers longer tags, and falls back on shorter ones", () => {
  assertChooses("accept-language", [
    ["en", ["eng", "en-GB"], "en-GB"],
    ["en", ["en-GB", "en"], "en"],
    ["en-GB, de;q=0.5", ["de", "en"], "en"],
    ["en-GB", ["en-US"], undefined],
    ["en, en-GB;q=0", ["en-GB"], undefined],
    ["en-GB, en;q=0", ["en"], undefined],
    ["*, en-GB;q=0", ["en"], "en"],
    ["*, en-GB;q=0.1", ["en", "de"], "de"],
    ["zh-Hant", ["zh-Hans", "zh-Hant-TW"], "zh-Hant-TW"],
  ]);
  assertChooses("accept-charset", [["utf-8;q=0.5, *", ["UTF-8", "koi8-r"], "koi8-r"]]);
});

Deno.test("negotiate tells the client's faults from the caller's", () => {
  assertThrows(() => negotiate("accept", "a/b;q=x, c/d", ["c/d"]), ParseError);
  assertEquals(negotiate("accept", "a/b;q=x, c/d", ["a/b", "c/d"], LENIENT), "c/d");
  assertThrows(() => negotiate("constructor", "", []), TypeError, "accept-language");
  assertThrows(() => negotiate("accept", "", "a/b"), TypeError, "array");
  for (const offer of ["json", "a/b, c/d", "a/", "", 1]) {
    assertThrows(() => negotiate("accept", "*/*", [offer], LENIENT), TypeError, "An offer");
  }
  assertEquals(negotiate("accept-encoding", "*", ["gzip"]), "gzip");
  assertThrows(() => negotiate("accept", "*/*", ["gzip"]), TypeError, "media type");
});
