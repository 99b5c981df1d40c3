import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "npm:fast-check@5.0.1";
import { marks } from "../../gen/runtime.ts";
import * as grammar from "../../gen/uri.ts";
import { matchText } from "../../src/uri/match.ts";
import {
  normalizeUri,
  ParseError,
  parseTarget,
  parseUri,
  percentDecode,
  percentDecodeBytes,
  queryPairs,
  resolveUri,
} from "../../src/uri/mod.ts";
import { COMPONENTS } from "../../src/uri/uri.ts";
import { bytesOf } from "../support/cuts.js";
import { REFERENCE, removeDotSegments, split } from "./rfc3986.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 3986, numRuns: 3000 });
const joined = (pieces, maxLength, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((p) => p.join(separator));

const PIECES = [..."aZ19:://@?#.-+=&", "//", "..", "%41", "%2e", "%c3%A9", "1.2.3.4", "[::1]"];
const groups = joined(["", "1", "1", "a", "fFf0", "12345", "1.2.3.4"], 9, ":");
const uriLike = fc.oneof(
  fc.tuple(fc.constantFrom("", "/", "s:", "//", "s://"), joined(PIECES, 9)),
  fc.tuple(fc.constantFrom("/", "s://h/", ""), joined([...PIECES, ..."%%[]| \\é\0", "[v1.a]"], 7)),
  fc.tuple(fc.constant("//["), groups, fc.constantFrom("]", "]:1", "%25e]")),
).map((parts) => parts.join(""));

/** The result, or the `ParseError`. Any other exception fails the test. */
function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    assert(!/[^ -~]/.test(error.message), error.message);
    return error;
  }
}

const around = (before, text, after = "") => text === undefined ? "" : before + text + after;

Deno.test("exactly the references of RFC 3986's appendix A are accepted", async () => {
  await check(uriLike, (text) => {
    assertEquals(!(attempt(() => parseUri(text)) instanceof ParseError), REFERENCE.test(text));
  });
  for (let code = 0; code < 0x180; code++) {
    for (const shape of ["_:", "a_:", "//_@", "//u:_@", "//_", "//h:_", "_", "/a_", "?_", "#_"]) {
      const text = shape.split("_").join(String.fromCharCode(code));
      const isAccepted = !(attempt(() => parseUri(text)) instanceof ParseError);
      assertEquals(isAccepted, REFERENCE.test(text), text);
    }
  }
});

Deno.test("components split as in appendix B, for text and for a range of bytes", () => {
  return check(uriLike, (text) => {
    const whole = attempt(() => parseUri(text, { lenient: true }));
    const padded = `%:${text}41`;
    const options = { start: 2, end: 2 + text.length, lenient: true };
    for (const input of [padded, bytesOf(padded)]) {
      const uri = attempt(() => parseUri(input, options));
      if (whole instanceof ParseError) {
        assertEquals(uri.offset, whole.offset + 2);
        continue;
      }
      const { scheme, user, password, host, port, path, query, fragment } = uri;
      const userinfo = around("", user, `${around(":", password)}@`);
      const authority = host === undefined ? undefined : userinfo + host + around(":", port);
      assertEquals({ scheme, authority, path, query, fragment }, split(text));
      for (const name of COMPONENTS) {
        const range = uri.range(name);
        assertEquals(range && padded.slice(...range), whole[name]);
      }
    }
  });
});

Deno.test("what a scanner accepts, the tables accept with the same marks", () => {
  const firedMarks = () => [...marks].map((mark, n) => n === 0 || marks[0] & 1 << n ? mark : 0);
  const scanners = [
    [grammar.uriReference, grammar.isUriReference, bytesOf],
    [grammar.requestTarget, grammar.isRequestTarget, bytesOf],
    [grammar.authorityForm, grammar.isAuthorityForm, bytesOf],
    [grammar.hostField, grammar.isHostFieldText, String],
  ];
  return check(uriLike, (text) => {
    for (const [machine, scan, toInput] of scanners) {
      if (!scan(toInput(text), 0, text.length)) continue;
      const scanned = firedMarks();
      assert(matchText(machine, text, grammar.QUIRKS));
      assertEquals(firedMarks(), scanned);
    }
  });
});

Deno.test("ordinary URIs, escapes included, never need the tables", () => {
  for (const text of ["https://u:p@h:1/%20a%20/b?%20c=%20#%20d%20", "/a%20", "a/%20", "s:a%20"]) {
    assert(grammar.isUriReference(bytesOf(text), 0, text.length), text);
  }
});

Deno.test("any input gives a result or a ParseError", () => {
  return check(fc.oneof(uriLike, fc.string({ unit: "binary" })), fc.boolean(), (text, lenient) => {
    for (const use of [parseUri, normalizeUri, percentDecode, percentDecodeBytes, queryPairs]) {
      attempt(() => use(text, { lenient }));
    }
    for (const method of ["GET", "OPTIONS", "CONNECT"]) {
      const target = attempt(() => parseTarget(text, method, { lenient }));
      assert(target instanceof ParseError ? target.offset <= text.length : `${target}` === text);
    }
  });
});

Deno.test("dot segments go as in §5.2.4", () => {
  return check(joined(["", ".", "..", "a", ".b"], 7, "/"), (path) => {
    fc.pre(!path.startsWith("//"));
    const expected = removeDotSegments(path);
    assertEquals(resolveUri("s:", `s:${path}`), `s:${expected.replace(/^\/\//, "/.//")}`);
  });
});

Deno.test("normalizing twice changes nothing more, and no component comes or goes", () => {
  const shape = (uri) => COMPONENTS.map((name) => uri[name] === undefined);
  const options = { lenient: true };
  return check(uriLike, (text) => {
    const uri = attempt(() => parseUri(text, options));
    if (uri instanceof ParseError) return;
    const normal = normalizeUri(uri);
    assertEquals(normalizeUri(normal, options), normal);
    assertEquals(shape(parseUri(normal, options)), shape(uri));
  });
});

Deno.test("encoding and then decoding returns the text", () => {
  const text = fc.string({ unit: "binary" });
  return check(text, text, (name, value) => {
    assertEquals(percentDecode(encodeURIComponent(name)), name);
    assertEquals(percentDecodeBytes(encodeURIComponent(name)), new TextEncoder().encode(name));
    const query = String(new URLSearchParams([[name, value]]));
    assertEquals(queryPairs(query, { plusAsSpace: true }), [[name, value]]);
  });
});

// At this size, work that grew with the square of the input would never finish.
Deno.test("a million repeats of what invites rescanning are got through", () => {
  const many = (text) => text.repeat(1e6 / 2);
  const lenient = true;
  assertEquals(parseUri(`//${many("1:")}@h`).host, "h");
  assertEquals(parseUri(many("%%"), { lenient }).path.length, 1e6);
  assertEquals(resolveUri(`s:${many("/a")}/`, many("../")), "s:/");
  assertEquals(normalizeUri(`s:${many("/%2e")}`), "s:/");
  assertEquals(queryPairs(many("a&")).length, 1e6 / 2);
  assertEquals(percentDecode(many("%%"), { lenient }).length, 1e6);
  assertEquals(assertThrows(() => percentDecode(`%C3%A9${many("%41")}%FF`)).offset, 1.5e6 + 6);
});
