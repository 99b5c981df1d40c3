import { assertEquals, assertThrows } from "@std/assert";
import {
  formatSetCookie,
  parseCookies,
  parseHttpDate,
  parseRetryAfter,
  parseSetCookie,
} from "../../src/headers/mod.ts";
import { assertReads, assertRefuses, LENIENT, map } from "./support.js";

Deno.test("cookies come as they were sent, with their repeats, quotes and escapes", () => {
  const long = "x".repeat(500);
  assertReads(parseCookies, [
    ["", []],
    ['a=1; a="2"; B=%41=; c=', [["a", "1"], ["a", '"2"'], ["B", "%41="], ["c", ""]]],
    [`a=${long}; b=${long}`, [["a", long], ["b", long]]],
  ]);
  assertRefuses(parseCookies, "bad-cookie", [
    ["¦; a=1", [["a", "1"]]],
    ["a=1; ¦", [["a", "1"]]],
    ["a=1;¦b = 2 ;", [["a", "1"], ["b", "2"]]],
    ['a={¦"x":"\\n y"}; b[0]=\xe9', [["a", '{"x":"\\n y"}'], ["b[0]", "\xe9"]]],
    ['a="1¦; b=2"', [["a", '"1'], ["b", '2"']]],
    [`a=${long}¦,`, [["a", `${long},`]]],
    ["a=1; flag¦; =2; b=", [["a", "1"], ["b", ""]]],
    [`a=${long} ¦; b=${long}\u20ac\t`, [["a", long], ["b", `${long}\u20ac`]]],
  ]);
});

const cookie = (attributes) => ({
  name: "a",
  value: "1",
  expires: undefined,
  maxAge: undefined,
  domain: undefined,
  path: undefined,
  secure: false,
  httpOnly: false,
  sameSite: undefined,
  partitioned: false,
  parameters: map(),
  ...attributes,
});

Deno.test("a Set-Cookie's attributes are read as a browser reads them", () => {
  assertReads(parseSetCookie, [
    ["a=1", cookie()],
    ["a=; Path=/;", cookie({ value: "", path: "/" })],
    [
      "a=1; SECURE=no;httponly ; Partitioned",
      cookie({ secure: true, httpOnly: true, partitioned: true }),
    ],
    [
      "a=1; Domain = .Example.COM; Domain=; SameSite=LAX",
      cookie({ domain: "example.com", sameSite: "lax" }),
    ],
    ["a=1; Max-Age=5; Max-Age=-1; Max-Age=1e3; Max-Age", cookie({ maxAge: -1 })],
    [`a=1; Max-Age=${"9".repeat(400)}`, cookie({ maxAge: Number.MAX_SAFE_INTEGER })],
    ["a=1; expires=Thu, 01-Jan-70 00:00:10 GMT; Expires=0", cookie({ expires: new Date(10_000) })],
    ["a=1; Path=/a; Path=b; SameSite=maybe", cookie()],
    ["a=1; Priority=High; x", cookie({ parameters: map({ priority: "High", x: "" }) })],
  ]);
  assertRefuses(parseSetCookie, "bad-set-cookie", [
    ['a="delete¦ me"; Secure', cookie({ value: '"delete me"', secure: true })],
    ["a¦ = 1", cookie()],
    ["a=1; Path=/¦\xe9", cookie({ path: "/\xe9" })],
    ["a=1; Domain=¦\xc3\x89.COM", cookie({ domain: "\xc3\x89.com" })],
    ["a¦; b=1", undefined],
    ["¦=1", undefined],
    ["a=1; Path=/¦\r\nEvil: 1", undefined],
  ]);
});

const utc = (text) => new Date(`${text}Z`);

Deno.test("a date may have any of HTTP's three formats", () => {
  const date = utc("1994-11-06T08:49:37");
  assertReads(parseHttpDate, [
    ["Sun, 06 Nov 1994 08:49:37 GMT", date],
    ["Sun Nov  6 08:49:37 1994", date],
    ["Thursday, 29-Feb-24 23:59:59 GMT", utc("2024-02-29T23:59:59")],
    ["Mon, 01 Jan 0001 00:00:00 GMT", utc("0001-01-01T00:00:00")],
    ["Sat, 31 Dec 2016 23:59:60 GMT", utc("2016-12-31T23:59:59")],
  ]);
});

Deno.test("a year of two digits lies at most 50 years ahead", () => {
  const now = new Date().getUTCFullYear();
  for (const [ahead, meant] of [[49, 49], [51, -49]]) {
    const value = `Monday, 15-Jun-${String(now + ahead).slice(2)} 00:00:00 GMT`;
    assertEquals(parseHttpDate(value).getUTCFullYear(), now + meant);
  }
  assertEquals(parseHttpDate("1 Jan 69 0:0:0", LENIENT), utc("2069-01-01T00:00:00"));
  assertEquals(parseHttpDate("1 Jan 70 0:0:0", LENIENT), new Date(0));
});

Deno.test("any other date is refused, or read by the cookie algorithm", () => {
  const date = utc("2012-11-03T08:04:05");
  assertRefuses(parseHttpDate, "bad-date", [
    ["¦-1", undefined],
    ["¦0", undefined],
    ["Sat, 03¦-Nov-2012 08:04:05 GMT", date],
    ["Sat, 3¦ november 12 8:4:5 +0900", date],
    ["Sat, 03 Nov 2012 08:04:05 GMT¦; length=12", date],
    ["Mon, 01 Jan 0001 00:00:00 GMT¦, Sat, 03 Nov 2012", utc("0001-01-01T00:00:00")],
    ["¦2012 08:04:05pm 3rd NOV", date],
    ["Tue, ¦29 Feb 2100 00:00:00 GMT", undefined],
    ["Sat, 03 Nov 2012 2¦4:00:00 GMT", undefined],
    ["¦1 Jan 1600 00:00:00", undefined],
    ["¦2012-11-03T08:04:05Z", undefined],
  ]);
});

Deno.test("a Retry-After is a number of seconds, or a date", () => {
  const date = utc("2012-11-03T08:04:05");
  assertReads(parseRetryAfter, [
    ["0", 0],
    [" 0120 ", 120],
    ["9".repeat(400), Number.MAX_SAFE_INTEGER],
    ["Sat, 03 Nov 2012 08:04:05 GMT", date],
  ]);
  assertRefuses(parseRetryAfter, "bad-retry-after", [
    ["1¦.5", 1.5],
    ["¦.25", 0.25],
    ["120¦, 120", 120],
    ["3 ¦Nov 2012 08:04:05", date],
    ["Tue, ¦29 Feb 2100 00:00:00 GMT", undefined],
    ...["¦", "¦-1", "1¦e3", "5 ¦minutes"].map((value) => [value, undefined]),
  ]);
});

Deno.test("a lenient writer writes what a lenient reading gave", () => {
  const fields = [
    'prefs={"a": [1, 2]}; Path=/caf\xe9 x; HttpOnly',
    "cart[0] x=a\\b,\tc; Domain=b\xdccher.example; X Y\xc0=\xff, 1; flag?",
    "a=; Domain=[::1]",
    "a=1; Domain=. b",
  ];
  for (const field of fields) {
    const cookie = parseSetCookie(field, LENIENT);
    assertThrows(() => formatSetCookie(cookie), TypeError);
    assertEquals(parseSetCookie(formatSetCookie(cookie, LENIENT), LENIENT), cookie);
  }
  assertEquals(formatSetCookie(parseSetCookie(fields[0], LENIENT), LENIENT), fields[0]);
});

Deno.test("even a lenient writer lets no text add an attribute or a line", () => {
  const places = [
    (text) => ({ name: text }),
    (text) => ({ value: text }),
    (text) => ({ domain: text }),
    (text) => ({ path: `/${text}` }),
    (text) => ({ parameters: { [text]: "" } }),
    (text) => ({ parameters: { x: text } }),
  ];
  const write = (parts) => formatSetCookie({ name: "a", value: "b", ...parts }, LENIENT);
  for (const place of places) {
    write(place("x y"));
    for (const text of ["x; Secure", "x\r\nA: b", "x\ny", "x\0", "x\x7f", "x\u010ay", "x "]) {
      assertThrows(() => write(place(text)), TypeError);
    }
  }
  for (const name of ["", "a=b", " a"]) assertThrows(() => write({ name }), TypeError);
  for (const name of ["Domain", " domain", "domain=evil", "SECURE"]) {
    assertThrows(() => write({ parameters: { [name]: "" } }), TypeError);
  }
  assertThrows(() => write({ path: "x" }), TypeError);
  assertThrows(() => write({ domain: "" }), TypeError);
});

Deno.test("formatSetCookie checks its options, and can still be passed to map()", () => {
  const cookie = { name: "a", value: "b" };
  assertEquals([cookie, cookie].map(formatSetCookie), ["a=b", "a=b"]);
  assertThrows(() => formatSetCookie(cookie, { lenent: true }), TypeError, "lenent");
});
