import { assertThrows } from "@std/assert";
import {
  parseCacheControl,
  parseChallenges,
  parseContentRange,
  parseEntityTags,
  parseForwarded,
  parseRange,
} from "../../src/headers/mod.ts";
import { assertReads, assertRefuses, map } from "./support.js";

Deno.test("a cache directive has its argument, or true", () => {
  assertReads(parseCacheControl, [
    ["", map()],
    ["Max-Age=60,, no-store", map({ "max-age": "60", "no-store": true })],
    ['private="a, b", x=""', map({ private: "a, b", x: "" })],
    ["max-age=1, max-age=2, max-age", map({ "max-age": "1" })],
    ["no-cache=a, no-cache, private, private=b", map({ "no-cache": true, private: true })],
  ]);
  assertRefuses(parseCacheControl, "bad-cache-control", [
    ["private¦; max-age = 0", map({ private: true, "max-age": "0" })],
    ['no-store, private="a¦', map({ "no-store": true, private: "a" })],
    ["max-age¦:5, no-store", map({ "no-store": true })],
    ['¦@="a, public", no-store', map({ "no-store": true })],
  ]);
});

const strong = (tag) => ({ tag, weak: false }), weak = (tag) => ({ tag, weak: true });

Deno.test("entity tags hold commas and backslashes as they are", () => {
  assertReads(parseEntityTags, [
    [" * ", "*"],
    ['W/"a,b", "", "c\\", "*"', [weak("a,b"), strong(""), strong("c\\"), strong("*")]],
  ]);
  assertRefuses(parseEntityTags, "bad-entity-tag", [
    ["¦abc, W/d, Web", [strong("abc"), weak("d"), strong("Web")]],
    ['¦w/"a b"', [weak("a b")]],
    ['*¦, "a"', [strong("a")]],
    ['W/"a"¦x, "b", "c', [strong("b")]],
  ]);
});

const ofTen = (value, options) =>
  parseRange(value, 10, options)?.map((r) => `${r.first}-${r.last}`);

Deno.test("ranges are cut to the size, and those beyond it left out", () => {
  assertReads(ofTen, [
    ["bytes=-20", ["0-9"]],
    ["Bytes=0-0, -1,,5-,2-99 ", ["0-0", "9-9", "5-9", "2-9"]],
    ["bytes=10-, -0", []],
    [`bytes=1-${"9".repeat(400)},-${"9".repeat(400)},${"9".repeat(400)}-`, ["1-9", "0-9"]],
  ]);
  assertReads((value, options) => parseRange(value, 0, options), [["bytes=0-,-5", []]]);
  assertRefuses(ofTen, "bad-range", [
    ["bytes=5-¦2", undefined],
    ["bytes=5-¦2,1-2", ["1-2"]],
    ["bytes¦ = 1 - 2, x", ["1-2"]],
    ["bytes=1-2¦x,3-", ["3-9"]],
    ["bytes=¦", undefined],
    ["bytes=-¦", undefined],
    ["¦items=0-5", undefined],
  ]);
  assertThrows(() => parseRange("bytes=0-"), TypeError, "size");
  assertThrows(() => parseRange("bytes=0-", -1), RangeError, "size");
});

const part = (first, last, size, unit = "bytes") => ({ unit, first, last, size });

Deno.test("a Content-Range must lie within its size", () => {
  assertReads(parseContentRange, [
    ["bytes 0-9/10", part(0, 9, 10)],
    ["Items 5-5/*", part(5, 5, undefined, "items")],
    ["bytes */0", part(undefined, undefined, 0)],
  ]);
  assertRefuses(parseContentRange, "bad-content-range", [
    ["bytes¦=0-9/10", part(0, 9, 10)],
    ["0-4¦/230", part(0, 4, 230)],
    ["*¦/230", part(undefined, undefined, 230)],
    ["bytes 0-4/230¦, 0-4/230, ", part(0, 4, 230)],
    ["bytes 0-4/230¦, bytes 5-9/230", undefined],
    ["bytes 0-9/¦9", undefined],
    ["bytes 5-¦4/10", undefined],
    ["bytes */¦*", undefined],
    ["bytes 0-9¦", undefined],
    ["bytes 0-1/¦9007199254740992", undefined],
  ]);
});

const auth = (scheme, parameters, token) => ({ scheme, token, parameters: map(parameters) });

Deno.test("a comma ends a challenge only if a scheme follows it", () => {
  assertReads(parseChallenges, [
    ['DPoP algs="A, B", Bearer scope="x"', [
      auth("dpop", { algs: "A, B" }),
      auth("bearer", { scope: "x" }),
    ]],
    ["A x=1, Y = 2,, B, C , z=3", [
      auth("a", { x: "1", y: "2" }),
      auth("b"),
      auth("c", { z: "3" }),
    ]],
    ["Basic YQ==, Negotiate , NTLM a/B+=", [
      auth("basic", {}, "YQ=="),
      auth("negotiate"),
      auth("ntlm", {}, "a/B+="),
    ]],
    ["Bearer  abc ", [auth("bearer", {}, "abc")]],
  ]);
  assertRefuses(parseChallenges, "bad-challenge", [
    ["AWS key¦:sig=", [auth("aws", {}, "key:sig=")]],
    ["S a=x¦/y, b=c;d", [auth("s", { a: "x/y", b: "c;d" })]],
    ["Basic realm=a, ¦realm=b", [auth("basic", { realm: "a" })]],
    ['A x=1, B ¦"?", y=2', [auth("a", { x: "1" }), auth("b", { y: "2" })]],
    ["realm¦=x, Basic", [auth("basic")]],
    ['Basic realm="a b¦', [auth("basic", { realm: "a b" })]],
    ['A x=1, y="2¦', [auth("a", { x: "1", y: "2" })]],
    ['A x="1, B¦', [auth("a")]],
  ]);
});

Deno.test("Forwarded gives a map for each hop", () => {
  assertReads(parseForwarded, [
    ['For="[::1]:80";proto=https, ,for=_a;', [
      map({ for: "[::1]:80", proto: "https" }),
      map({ for: "_a" }),
    ]],
    ['host="a,for=b"', [map({ host: "a,for=b" })]],
  ]);
  assertRefuses(parseForwarded, "bad-forwarded", [
    ["for=¦[::1]:80; by=b", [map({ for: "[::1]:80", by: "b" })]],
    ["for=a;¦for=b", [map({ for: "a" })]],
  ]);
});

Deno.test("a lenient Forwarded drops bad parameters, but never a hop", () => {
  const [a, c] = [map({ for: "a" }), map({ for: "c" })];
  assertRefuses(parseForwarded, "bad-forwarded", [
    ["for=a, for=c;proto-version=¦", [a, c]],
    ["for=a;by¦, for=c", [a, c]],
    ["for=a, ¦=;for=c", [a, c]],
    ["for=a, unknown¦, ,\0", [a, map(), map()]],
    ['for=a;x="1, for=c¦', [a, c]],
    ['for=a;x="1, for="¦c"', [a, c]],
    ['for=a;x=1¦"2, for="c"', [a, c]],
    ['for="\\, for=c¦', [map(), c]],
    ['for=a;¦@="1, for=evil", for=c', [a, c]],
  ]);
});
